#include "commands.h"
#include "content.h"

#include "gloamgate/formats/legend.h"
#include "gloamgate/formats/schema.h"

enum { TOPIC_LEGEND = SECTION_COUNT, TOPIC_COUNT };

static const char *topic_name(int topic)
{
    return topic == TOPIC_LEGEND ? "legend" : catalogue_section_name((Section)topic);
}

static void list_topic(const Catalogue *catalogue, int topic, const char *indent)
{
    if (topic == TOPIC_LEGEND) {
        for (const BuiltinSymbol *builtin = builtin_legend; builtin->symbol; builtin++) {
            printf("%s\"%c\": %s\n", indent, builtin->symbol, builtin->cell);
        }
        return;
    }
    const Section section = (Section)topic;
    for (int id = 1; id < catalogue_count(catalogue, section); id++) {
        const Entry *entry = catalogue_entry(catalogue, section, id);
        if (catalogue_is_for_maps(catalogue, section, id)) {
            Text line = {0};
            text_format(&line, "%s%-*s %s", indent, *entry->about ? 22 : 0, entry->name, entry->about);
            text_cut(&line, line.size - !*entry->about);
            puts(line.data);
            text_free(&line);
        }
    }
}

static Status run(Arguments *arguments)
{
    bool schema = false;
    const Flag flags[] = {{"--schema", .on = &schema}};
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 0, 1)) {
        return STATUS_USAGE_ERROR;
    }
    int wanted = 0;
    while (wanted < TOPIC_COUNT &&
           !(arguments->count > 0 && text_same(arguments->words[0], topic_name(wanted)))) {
        wanted++;
    }
    if (arguments->count > 0 && wanted == TOPIC_COUNT) {
        return arguments_refuse(
            arguments, "\"%s\" is not one of textures, sprites, sounds, music, things, weapons and legend",
            arguments->words[0]);
    }
    Content content;
    const bool opened = content_open(&content);
    if (opened && schema) {
        content_print_json(schema_make(&content.catalogue));
    } else if (opened && wanted < TOPIC_COUNT) {
        list_topic(&content.catalogue, wanted, "");
    } else if (opened) {
        for (int topic = 0; topic < TOPIC_COUNT; topic++) {
            printf("%s%s:\n", topic > 0 ? "\n" : "", topic_name(topic));
            list_topic(&content.catalogue, topic, "  ");
        }
    }
    content_close(&content);
    return opened ? STATUS_OK : STATUS_FAILED;
}

const Command command_list = {
    .name = "list",
    .usage = "[textures|sprites|sounds|music|things|weapons|legend] [--schema]",
    .summary = "Prints the names that a map can use, and the built-in legend.",
    .options = "  --schema  print the JSON Schema of maps instead\n",
    .run = run,
};
