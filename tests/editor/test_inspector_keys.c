/* Every key of every table is given a value with the mouse and the keyboard, and read back from the bytes. */
#include "panel_rig.h"

#include "gloamgate/base/hash.h"
#include "gloamgate/formats/format1.h"

#include <stdio.h>
#include <string.h>

/* It has a cell and a thing of each sort that some key needs. */
static const char level[] = JSON({
    "grid" : [
        "###########", "#@........#", "#.1.2.3.4.#", "#.........#", "#.5.6.7.8.#", "##D##W##9##",
        "#........E#", "###########"
    ],
    "defaults" : {"ceiling_height" : 3},
    "legend" : {
        "1" : {"wall" : {"north" : "rock", "all" : "crypt_brick"}},
        "2" : {"lift" : {"floor_height" : 0.5}},
        "3" : {"wall" : true, "ring" : {"x" : 6.5, "y" : 2.5, "outer" : 1.25}},
        "4" : {"floor_slope" : {"towards" : "west", "rise" : 0.125}},
        "5" : {"arch" : {"head" : "pointed", "rise" : 0.5, "through" : "south"}},
        "6" : {"slabs" : [ {"bottom" : 1, "top" : 1.25}, {"bottom" : 2.5, "top" : 2.75} ]},
        "7" : {"wall" : true, "corner" : "south_west"},
        "8" : {"trigger" : {"message" : "Hello"}},
        "9" : {"wall" : true, "switch" : {"open" : "vault"}}
    },
    "areas" : [
        {"x" : 3, "y" : 3}, {"x" : 2, "y" : 5}, {"x" : 5, "y" : 5}, {"x" : 6, "y" : 4}, {"x" : 8, "y" : 5}
    ],
    "things" : [
        {"type" : "mite", "x" : 3.5, "y" : 1.5},
        {"type" : "moth", "x" : 2.5, "y" : 1.5, "tag" : "vault", "absent" : true},
        {"type" : "waylamp", "x" : 6.5, "y" : 1.5}, {"type" : "medkit", "x" : 7.5, "y" : 1.5},
        {"type" : "spawn_point", "x" : 8.5, "y" : 1.5},
        {"type" : "shade", "x" : 9.5, "y" : 1.5, "tag" : "vault"}, {"type" : "brazier", "x" : 4.5, "y" : 1.5},
        {"type" : "sprite", "image" : "ivy", "x" : 5.5, "y" : 1.5}
    ],
    "waves" : {"monsters" : [ {"type" : "mite"}, {"type" : "sexton"} ]},
    "portals" : [ {"a" : {"x" : 1, "y" : 3, "side" : "west"}, "b" : {"x" : 9, "y" : 3, "side" : "east"}} ],
    "catalogue" : {
        "textures" : {"own" : {"like" : "rock"}, "flat" : {"color" : "#102030"}},
        "sprites" : {"own" : {"like" : "fireball"}},
        "sounds" : {"own" : {"like" : "pistol_fire"}},
        "music" : {"own" : {"like" : "crypt"}},
        "things" : {"own" : {"like" : "sexton"}},
        "weapons" : {"own" : {"like" : "pistol"}}
    }
});

/* An object in the level: the selection, and the path to it from there. */
typedef struct KeySite {
    Selection selection;
    const char *path;
} KeySite;

#define CELL_SITE(x, y, path)                   \
    {                                           \
        {SELECTED_CELLS, {x, y, 1, 1}, 0}, path \
    }
#define LEVEL_SITE(path)               \
    {                                  \
        {.type = SELECTED_LEVEL}, path \
    }

static Json *written_at(const EditState *state, const char *path)
{
    Subject subject = subject_read(state);
    const Json *value = json_at(subject.written, path);
    Json *copy = value ? json_add_copy(NULL, NULL, value) : NULL;
    subject_free(&subject);
    return copy;
}

enum { ANSWER_COUNT = 6 };

/* Answers whatever the row has opened. Not every answer suits every key, so there are several. */
static void answer(PanelRig *rig, const char *path, int attempt)
{
    static const char *const numbers[ANSWER_COUNT] = {"1", "2", "0.25", "0", "8", "1.5"};
    static const char *const texts[ANSWER_COUNT] = {".",           "own.png", "own.wav",
                                                    "crypt_brick", "star",    "shotgun"};
    static const char *const more_texts[ANSWER_COUNT] = {"#",    "works",   "snuffer_hit",
                                                         "mite", "own.ogg", "\"x\""};
    static const char *const things[] = {"moth", "urn", "shotgun"};
    for (int step = 0; step < 2 && gui_has_keyboard(&rig->gui); step++) {
        const KeyRow *row = rig_row(rig, path);
        if (rig->gui.focus) {
            const char *const *answers = row->form.type == FORM_NUMBER ? numbers
                                         : attempt < ANSWER_COUNT      ? texts
                                                                       : more_texts;
            rig_enter(rig, row->form.type == FORM_COLOR ? "#405060" : answers[attempt % ANSWER_COUNT]);
        } else if (rig->gui.popup.owner && rig->gui.popup.type == GUI_POPUP_COLOR) {
            rig_pick_red(rig);
        } else if (row && row->form.type == FORM_TAG) {
            rig_enter(rig, "vault");
        } else if (row && row->form.type == FORM_NAME && row->form.section == SECTION_THINGS) {
            rig_enter(rig, things[attempt % COUNT_OF(things)]);
        } else {
            for (int i = 0; i < attempt; i++) {
                rig_press(rig, BUTTON_DOWN);
            }
            rig_press(rig, BUTTON_ENTER);
        }
    }
}

static void give_value(PanelRig *rig, const KeySite *site, const char *key, const char *path, int attempt)
{
    rig_unfold(rig, site->path);
    const KeyRow *row = rig_row(rig, path);
    if (row && row->removable) {
        rig_click_reset(rig, path);
        row = rig_row(rig, path);
    }
    if (row) {
        rig_click_field(rig, path);
    } else {
        char adder[256];
        snprintf(adder, sizeof adder, "%s+", site->path);
        rig_click_field(rig, adder);
        rig_enter(rig, key);
    }
    answer(rig, path, attempt);
}

static uint64_t bytes_hash(const PanelRig *rig)
{
    size_t size = 0;
    const char *bytes = level_text_bytes(rig->state.text, &size);
    return hash_bytes(HASH_START, bytes, size);
}

static bool sets_and_reads_back(PanelRig *rig, const KeySite *site, const char *key, int attempt)
{
    char path[256];
    snprintf(path, sizeof path, "%s%s", site->path, key);
    rig_select(rig, site->selection);
    key_tree_drop_draft(&rig->inspector->tree);
    rig_pass(rig);
    const uint64_t hash = bytes_hash(rig);
    Json *before = written_at(&rig->state, path);
    give_value(rig, site, key, path, attempt);
    const KeyRow *row = rig_row(rig, path);

    size_t size = 0;
    const char *bytes = level_text_bytes(rig->state.text, &size);
    EditState reopened = rig->state;
    reopened.text = level_text_open(level_text_origin(rig->state.text), bytes, size);
    Json *after = written_at(&reopened, path);
    const bool set =
        after && !cJSON_Compare(after, before, true) && row && row->status == KEY_STATUS_SET &&
        (cJSON_Compare(row->value, after, true) || json_first(row->value) || cJSON_IsTrue(after));
    level_text_close(reopened.text);
    json_free(before);
    json_free(after);
    while (bytes_hash(rig) != hash && level_text_undo(rig->state.text)) {
    }
    return set;
}

/* Returns 1, and says so, if it can be set at none of the sites. */
static int count_failure(PanelRig *rig, const KeySite *sites, int count, const char *key)
{
    for (int attempt = 0; attempt < 2 * ANSWER_COUNT; attempt++) {
        for (int i = 0; i < count; i++) {
            if (sets_and_reads_back(rig, &sites[i], key, attempt)) {
                return 0;
            }
        }
    }
    print_error("%s%s was not set: %s\n", sites[0].path, key, rig->inspector->tree.refusal);
    return 1;
}

static int count_failures(PanelRig *rig, const FieldTable *table, const KeySite *sites, int count)
{
    int failures = 0;
    for (const Field *field = table->fields; field < table->fields + table->count; field++) {
        /* These cannot be taken away, so their parts are changed instead. */
        const bool has_parts =
            field->required && (field->type == FIELD_STRUCT || strcmp(field->key, "grid") == 0);
        failures += has_parts ? 0 : count_failure(rig, sites, count, field->key);
    }
    return failures;
}

#define FAILURES(table, ...) \
    count_failures(rig, table, (const KeySite[]){__VA_ARGS__}, COUNT_OF(((const KeySite[]){__VA_ARGS__})))

static void every_key_of_a_cell_can_be_set(void **state)
{
    (void)state;
    PanelRig *rig = rig_open(NULL, level);
    /* A cell shows what "like" gave it, and its things are selected by themselves: those two are the
     * legend's. */
    int failures = FAILURES(&cell_table, CELL_SITE(3, 3, ""), CELL_SITE(2, 5, ""), CELL_SITE(5, 5, ""),
                            CELL_SITE(8, 5, ""), CELL_SITE(6, 4, ""), CELL_SITE(4, 4, ""),
                            CELL_SITE(2, 2, ""), LEVEL_SITE("legend/8/"));
    failures += FAILURES(&faces_table, CELL_SITE(2, 2, "wall/"), LEVEL_SITE("legend/1/wall/"));
    failures += FAILURES(&lift_table, CELL_SITE(4, 2, "lift/"));
    failures += FAILURES(&ring_table, CELL_SITE(6, 2, "ring/"), LEVEL_SITE("legend/3/ring/"));
    failures += FAILURES(&slope_table, CELL_SITE(8, 2, "floor_slope/"));
    failures += FAILURES(&arch_table, CELL_SITE(2, 4, "arch/"));
    failures += FAILURES(&slab_table, CELL_SITE(4, 4, "slabs/0/"));
    failures += FAILURES(&action_table, CELL_SITE(8, 4, "trigger/"), CELL_SITE(8, 5, "switch/"));
    assert_int_equal(failures, 0);
    rig_close(rig);
}

static KeySite thing_site(const PanelRig *rig, const char *type)
{
    int index = 0;
    while (strcmp(json_text(json_get(level_text_thing(rig->state.text, index), "type")), type) != 0) {
        index++;
    }
    return (KeySite){{.type = SELECTED_THING, .index = index}, ""};
}

static void every_key_of_a_thing_and_a_portal_can_be_set(void **state)
{
    (void)state;
    PanelRig *rig = rig_open(NULL, level);
    int failures = FAILURES(&thing_table, thing_site(rig, "mite"), thing_site(rig, "brazier"),
                            thing_site(rig, "sprite"), thing_site(rig, "moth"), thing_site(rig, "shade"),
                            thing_site(rig, "waylamp"), thing_site(rig, "medkit"));
    failures += FAILURES(&portal_table, {{.type = SELECTED_PORTAL}, ""});
    const FieldTable *end = fields_find(&portal_table, "a")->table;
    failures +=
        FAILURES(end, {{.type = SELECTED_PORTAL}, "a/"}) + FAILURES(end, {{.type = SELECTED_PORTAL}, "b/"});
    assert_int_equal(failures, 0);
    rig_close(rig);
}

static void every_key_of_the_level_and_an_area_can_be_set(void **state)
{
    (void)state;
    PanelRig *rig = rig_open(NULL, level);
    Field fields[FIELD_LIMIT];
    const FieldTable area = area_table(fields);
    int failures = FAILURES(&area, LEVEL_SITE("areas/0/"), LEVEL_SITE("areas/1/"), LEVEL_SITE("areas/2/"),
                            LEVEL_SITE("areas/3/"), LEVEL_SITE("areas/4/"));
    const FieldTable *waves = fields_find(&level_table, "waves")->table;
    failures += FAILURES(waves, LEVEL_SITE("waves/")) +
                FAILURES(fields_find(waves, "monsters")->table, LEVEL_SITE("waves/monsters/0/"));
    rig_close(rig);
    rig = rig_open(NULL, JSON({
                       "grid" : [ "######", "#@.E.#", "######" ],
                       "things" : [ {"type" : "spawn_point", "x" : 4.5, "y" : 1.5} ]
                   }));
    failures += FAILURES(&level_table, LEVEL_SITE(""));
    assert_int_equal(failures, 0);
    rig_unfold(rig, "grid");
    rig_click_field(rig, "grid/1");
    rig_enter(rig, "#@mE.#");
    assert_int_equal(level_text_map(rig->state.text)->things.count, 3);
    rig_close(rig);
}

/* The catalogue's tables are private to its reader, so this goes by the schema that is made of them. */
static int count_entry_failures(PanelRig *rig, const char *path)
{
    int failures = 0;
    rig_unfold(rig, path);
    const Form form = rig_row(rig, path)->form;
    const KeySite sites[] = {LEVEL_SITE(path), LEVEL_SITE("catalogue/textures/flat/")};
    JSON_EACH(property, json_get(form.schema, "properties")) {
        failures += count_failure(rig, sites, strstr(path, "textures") ? 2 : 1, property->string);
        const Forms forms = forms_of(rig->inspector->tree.schema, property);
        if (forms.items[0].type == FORM_OBJECT) {
            char inner[256];
            snprintf(inner, sizeof inner, "%s%s/%s", path, property->string, forms.count > 1 ? "0/" : "");
            char own[256];
            snprintf(own, sizeof own, "%s%s", path, property->string);
            rig_pass(rig);
            give_value(rig, sites, property->string, own, 0);
            failures += count_entry_failures(rig, inner);
            level_text_undo(rig->state.text);
        }
    }
    return failures;
}

static void every_key_of_the_catalogue_can_be_set(void **state)
{
    (void)state;
    PanelRig *rig = rig_open(NULL, level);
    int failures = 0;
    for (Section section = 0; section < SECTION_COUNT; section++) {
        char path[64];
        snprintf(path, sizeof path, "catalogue/%s/own/", catalogue_section_name(section));
        rig_pass(rig);
        failures += count_entry_failures(rig, path);
    }
    assert_int_equal(failures, 0);
    rig_close(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_key_of_a_cell_can_be_set),
        cmocka_unit_test(every_key_of_a_thing_and_a_portal_can_be_set),
        cmocka_unit_test(every_key_of_the_level_and_an_area_can_be_set),
        cmocka_unit_test(every_key_of_the_catalogue_can_be_set),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
