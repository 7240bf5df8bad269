/* Tags, and the actions that work what carries them. */
#include "reader.h"

#include <string.h>

enum { VERB_COUNT = VERB_TOGGLE + 1, VERB_TAG_LIMIT = 32, TAG_LIMIT = 20000, TAG_SIZE = 64 };

bool read_tag(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    Reader *reader = reader_of(fields);
    Map *map = reader->map;
    char name[TAG_SIZE] = "";
    if (cJSON_IsNumber(value)) {
        snprintf(name, sizeof name, "%.15g", value->valuedouble);
    } else if (!read_as(fields, field, (Field){.type = FIELD_CHARS, .size = sizeof name}, value, name)) {
        return false;
    }
    TagId tag = name_index_find(&reader->tag_ids, name);
    if (tag == 0 && (!name[0] || map->tags.count > TAG_LIMIT)) {
        json_error(reader->file, value, "a tag cannot be empty, and the limit is %d tags", TAG_LIMIT);
        return false;
    }
    if (tag == 0) {
        tag = map->tags.count;
        ARRAY_PUSH(&map->tags, arena_text(&map->arena, name));
        ARRAY_PUSH(&reader->tag_uses, (TagUse){.has_target = false});
        name_index_set(&reader->tag_ids, map->tags.items[tag], tag);
    }
    if (field->capacity > 0 && !reader->tag_uses.items[tag].named.file) {
        reader->tag_uses.items[tag].named = json_place(reader->file, value);
    }
    *(TagId *)member = tag;
    return true;
}

bool read_exit(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    bool exits = false;
    if (read_if_bool(fields, field, value, &exits)) {
        *(Exit *)member = exits ? EXIT_NORMAL : EXIT_NONE;
    } else if (json_text(value) && text_same(value->valuestring, "secret")) {
        *(Exit *)member = EXIT_SECRET;
    } else {
        json_error(fields->file, value, "\"exit\" takes true, false or \"secret\"");
        return false;
    }
    return true;
}

typedef struct ActionSpec {
    Action action;
    TagId tags[VERB_COUNT][VERB_TAG_LIMIT];
    int tag_counts[VERB_COUNT];
    int repeat;
} ActionSpec;

#define VERB_FIELD(name, verb, sentence)                                                     \
    FIELD_LIST(name, ActionSpec, tags[verb], tag_counts[verb], FIELD_JSON, .read = read_tag, \
               .schema = SCHEMA_REF("tag"), .help = (sentence))

static const Field action_fields[] = {
    VERB_FIELD(
        "open", VERB_OPEN,
        "Tags whose doors and portals open, lifts go, push-walls slide, lights come on and monsters wake."),
    VERB_FIELD("close", VERB_CLOSE, "Tags whose doors and portals close, lifts come back and lights go out."),
    VERB_FIELD("toggle", VERB_TOGGLE, "Tags to open if closed, and to close if open."),
    FIELD_AS("message", ActionSpec, action.message, FIELD_TEXT, .help = "A line of text to show."),
    FIELD_AS("ambience", ActionSpec, action.ambience, FIELD_REFERENCE, .section = SECTION_SOUNDS,
             .help = "The sound that loops from then on."),
    FIELD_AS("music", ActionSpec, action.music, FIELD_REFERENCE, .section = SECTION_MUSIC,
             .help = "The level's music from then on."),
    FIELD_AS("sky", ActionSpec, action.sky, FIELD_REFERENCE, .section = SECTION_TEXTURES,
             .help = "The level's panorama from then on. The light stays as it is."),
    FIELD_AS("exit", ActionSpec, action.exit, FIELD_JSON, .read = read_exit, .schema = EXIT_SCHEMA,
             .help = "Ends the level; \"secret\" leads to the campaign's secret level."),
    FIELD_AS("lock", ActionSpec, action.lock, FIELD_NAME, .names = key_names,
             .help = "The key without which nothing happens."),
    FIELD(ActionSpec, repeat, FIELD_BOOL, .help = "It works more than once. True by default if it toggles."),
};
const FieldTable action_table = FIELD_TABLE(action_fields);

bool read_action(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    Reader *reader = reader_of(fields);
    Action *action = member;
    if (cJSON_IsFalse(value) || cJSON_IsNull(value)) {
        *action = (Action){0};
        return true;
    }
    if (!cJSON_IsObject(value)) {
        json_error(reader->file, value, "\"%s\" takes an action such as {\"open\": \"gate\"}, not %s",
                   field->key, json_kind_name(value));
        return false;
    }
    ActionSpec spec = {.action.place = json_place(reader->file, value), .repeat = FIELD_UNSET};
    const bool read = fields_read(fields, &action_table, value, &spec);
    *action = spec.action;
    const int count = spec.tag_counts[VERB_OPEN] + spec.tag_counts[VERB_CLOSE] + spec.tag_counts[VERB_TOGGLE];
    TagCommand *commands = arena_make(&reader->map->arena, (size_t)count, sizeof *commands);
    for (int verb = 0; verb < VERB_COUNT; verb++) {
        for (int i = 0; i < spec.tag_counts[verb]; i++) {
            commands[action->command_count++] = (TagCommand){(Verb)verb, spec.tags[verb][i]};
        }
    }
    action->commands = commands;
    action->repeats = spec.repeat == FIELD_UNSET ? spec.tag_counts[VERB_TOGGLE] > 0 : spec.repeat;
    return read;
}

ActionId action_add(Reader *reader, const Action *action)
{
    ARRAY_PUSH(&reader->map->actions, *action);
    return reader->map->actions.count - 1;
}

void tag_note_target(Reader *reader, TagId tag, FileLocation place, bool awaits_action)
{
    TagUse *use = &reader->tag_uses.items[tag];
    use->has_target = true;
    if (awaits_action && !use->awaited.file) {
        use->awaited = place;
    }
}

static void note_action(Reader *reader, ActionId id)
{
    const Action *action = &reader->map->actions.items[id];
    for (int i = 0; i < action->command_count; i++) {
        reader->tag_uses.items[action->commands[i].tag].has_action = true;
    }
}

static void report_no_target(const Reader *reader, TagId tag)
{
    const Map *map = reader->map;
    Diagnostics *diagnostics = reader->file->diagnostics;
    Suggestion suggestion = {.word = map->tags.items[tag]};
    for (TagId other = 1; other < map->tags.count && !diagnostics_full(diagnostics); other++) {
        if (reader->tag_uses.items[other].has_target) {
            suggestion_offer(&suggestion, map->tags.items[other]);
        }
    }
    const FileLocation place = reader->tag_uses.items[tag].named;
    if (suggestion.best) {
        diagnostics_error(diagnostics, place, "the tag \"%s\" has no target; did you mean \"%s\"?",
                          suggestion.word, suggestion.best);
    } else {
        diagnostics_error(
            diagnostics, place,
            "the tag \"%s\" has no target; give \"tag\": \"%s\" to a door, lift, push-wall, portal, "
            "light or monster that is in the level",
            suggestion.word, suggestion.word);
    }
}

void tags_check(Reader *reader)
{
    const Map *map = reader->map;
    ARRAY_EACH(const CellStyle, style, &map->styles) {
        note_action(reader, style->on_use);
        note_action(reader, style->on_enter);
    }
    ARRAY_EACH(const Placement, thing, &map->things) {
        for (int i = 0; i < thing->then_count; i++) {
            note_action(reader, thing->then + i);
        }
    }
    for (TagId tag = 1; tag < map->tags.count; tag++) {
        const TagUse *use = &reader->tag_uses.items[tag];
        if (use->has_action && !use->has_target) {
            report_no_target(reader, tag);
        } else if (!use->has_action && use->awaited.file) {
            diagnostics_warning(reader->file->diagnostics, use->awaited,
                                "nothing works the tag \"%s\", so this never moves; add a \"switch\" or "
                                "\"trigger\" with {\"open\": \"%s\"}",
                                map->tags.items[tag], map->tags.items[tag]);
        }
    }
}
