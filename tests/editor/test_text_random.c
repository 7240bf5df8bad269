/* Random edits of every shipped level, and of oddly saved copies. Each operation also changes a plain model
 * of the level, and the text must then read back as that model. GLOAMGATE_TEST_LEVELS=N makes N rounds. */
#include "gloamgate/base/hash.h"
#include "gloamgate/base/random.h"
#include "gloamgate/platform/file.h"
#include "level_checks.h"
#include "level_model.h"
#include "support/fixture.h"
#include "support/random_level.h"

#include <string.h>

enum { EDITS = 12, ODD_EDITS = 6, SMALL_LEVEL_EDITS = 40 };

/* All the places where a cell or a thing can be written, at once. */
static const char tangled_level[] =
    "{\n  \"grid\": [\"##########\", \"#@..kk..m#\", \"#.,,UU=..#\", \"#.,,UU=.x#\", \"#....1#D##\", \"#~~_.....#\", \"#~~_..OO.#\", \"####T#####\"],\n"
    "  \"thing_grid\": [\"##########\", \"#@+.k...m#\", \"#..y.....#\", \"#.....y..#\", \"#.....#.##\", \"#m.......#\", \"#...o....#\", \"##########\"],\n"
    "  \"sky_cells\": [\"##########\", \"#__......#\", \"#_.......#\", \"#........#\", \"#.....#.##\", \"#..._....#\", \"#........#\", \"####.#####\"],\n"
    "  \"floor_step\": 0.1, \"floor_base\": -0.2,\n"
    "  \"floor_heights\": [\"##########\", \"#..3.....#\", \"#...2....#\", \"#.......7#\", \"#.....#.##\", \"#0.......#\", \"#........#\", \"####.#####\"],\n"
    JSON("defaults": {"ceiling_height": 3, "decal": "ivy", "jamb": "crypt_trim"},
    "legend": {
        "#": {"like": "2", "ceiling_height": 4}, ",": {"floor": "grass", "side": "crypt_trim"},
        "k": {"like": ",", "thing": ["coins", {"type": "light", "radius": 3}]},
        "x": {"like": "k", "floor": "water", "comment": "wet"}, "y": {"thing": "medkit"},
        "=": {"slabs": {"bottom": 1, "top": 1.25}, "storey": 1, "thing": "oil"},
        "U": {"lift": {"floor_height": 1.25}}, "D": {"like": "D", "tag": "gate"},
        "O": {"wall": true, "ring": {"x": 7, "y": 7, "outer": 0.9}}, "T": {"switch": {"open": "gate"}}},
    "areas": [
        {"x": 1, "y": 4, "width": 6, "height": 2, "trigger": {"message": "Hello"}, "ceiling": "works_ceiling"},
        {"x": 1, "y": 1, "width": 4, "height": 3, "floor": "carpet", "secret": true},
        {"x": 7, "y": 1, "height": 3, "thing": "bullets", "ceiling_height": 2.5},
        {"x": 1, "y": 6, "width": 3, "lift": {"floor_height": 0.5}, "tag": "gate"},
        {"x": 8, "y": 5, "height": 2, "wall": {"west": "works_pipes"}}],
    "portals": [{"a": {"x": 1, "y": 2, "side": "west"}, "b": {"x": 8, "y": 2, "side": "east"}, "width": 1}]) "\n}";

static uint64_t hash_of(const LevelText *text)
{
    size_t size = 0;
    const char *bytes = level_text_bytes(text, &size);
    return hash_bytes(HASH_START, bytes, size);
}

/* A refusal must be about the level that was asked for, never about how it was written down. */
static void check_refusal(Trial *trial)
{
    static const char *const faults[] = {
        "comma",           "colon",         "closed",     "duplicate",          "no legend entry",
        "ragged",          "is missing",    "rows, but",  "does not go with a", "does not go with \"",
        "is not a height", "not a thing's", "not a mark", "area reaches",       "unknown"};
    const char *refusal = level_text_refusal(trial->text);
    for (int i = 0; i < COUNT_OF(faults); i++) {
        if (strstr(refusal, faults[i]) && !strstr(refusal, "would be in a wall")) {
            trial_fail(trial, refusal);
        }
    }
}

typedef struct Tally {
    int edits, refused;
} Tally;

static void try_level(Tally *tally, LevelOrigin origin, const char *json, Oddity oddity, int edits,
                      uint64_t seed)
{
    Text bytes = {0};
    write_oddly(&bytes, json, oddity);
    origin.number = oddity == ODDITY_SECOND_IN_LIST ? 2 : 0;
    Trial trial = {level_text_open(&origin, bytes.data, bytes.size), {seed}, {0}, {0}};
    text_format(&trial.story, "%s, oddity %d, seed %llu\n", origin.path, oddity, (unsigned long long)seed);
    if (!level_text_map(trial.text)) {
        diagnostics_print(level_text_diagnostics(trial.text), stderr);
        fail_msg("%s", trial.story.data);
    }
    Text comments[2] = {{0}};
    list_comments(trial.text, &comments[0]);
    uint64_t hashes[SMALL_LEVEL_EDITS + 1] = {hash_of(trial.text)};
    int steps = 0;
    for (int i = 0; i < edits; i++, tally->edits++) {
        if (!trial_edit(&trial)) {
            check_refusal(&trial);
            assert_int_equal(hash_of(trial.text), hashes[steps]);
            tally->refused++;
        } else if (hash_of(trial.text) != hashes[steps]) {
            hashes[++steps] = hash_of(trial.text);
        }
        if (i % ODD_EDITS == ODD_EDITS - 1) {
            check_level_is_as_told(trial.text);
        }
    }
    list_comments(trial.text, &comments[1]);
    assert_string_equal(text_string(&comments[0]), text_string(&comments[1]));
    size_t size = 0;
    const char *now = level_text_bytes(trial.text, &size);
    check_oddity(now, size, oddity);

    for (int step = steps; step > 0; step--) {
        assert_true(level_text_undo(trial.text));
        assert_int_equal(hash_of(trial.text), hashes[step - 1]);
    }
    assert_false(level_text_undo(trial.text));
    now = level_text_bytes(trial.text, &size);
    assert_true(size == bytes.size && memcmp(now, bytes.data, size) == 0);
    for (int step = 1; step <= steps; step++) {
        assert_true(level_text_redo(trial.text));
        assert_int_equal(hash_of(trial.text), hashes[step]);
    }
    level_text_close(trial.text);
    text_free(&trial.story);
    text_free(&comments[0]);
    text_free(&comments[1]);
    text_free(&bytes);
}

static int rounds(void)
{
    const char *wanted = getenv("GLOAMGATE_TEST_LEVELS");
    return wanted ? (int)strtol(wanted, NULL, 10) : 1;
}

static void check_tally(Tally tally)
{
    print_message("%d edits, of which %d were refused\n", tally.edits, tally.refused);
    assert_true(tally.edits > 0 && 2 * tally.refused < tally.edits);
}

static void try_folder(const char *name)
{
    Text folder = {0};
    Text campaign = {0};
    text_format(&folder, "%s/maps/%s", GLOAMGATE_SOURCE_DIR, name);
    text_format(&campaign, "%s/campaign.json", folder.data);
    const Files files = file_system();
    FolderList list = folder_list(folder.data);
    Tally tally = {0};
    for (int i = 0; i < list.names.count * rounds(); i++) {
        Text path = {0};
        text_format(&path, "%s/%s", folder.data, list.names.items[i % list.names.count]);
        Bytes bytes = {0};
        Diagnostics unheard = {0};
        if (text_ends_with(path.data, ".json") && file_read(path.data, JSON_SIZE_LIMIT, &bytes, &unheard) &&
            strstr(bytes.data, "\"grid\"")) {
            const LevelOrigin origin = {path.data, 0, campaign.data, fixture_catalogue(), &files};
            try_level(&tally, origin, bytes.data, ODDITY_NONE, EDITS, (uint64_t)i);
            try_level(&tally, origin, bytes.data,
                      (Oddity)(1 + (i + i / list.names.count) % (ODDITY_COUNT - 1)), ODD_EDITS,
                      (uint64_t)i + 1000000);
        }
        free(bytes.data);
        diagnostics_free(&unheard);
        text_free(&path);
    }
    check_tally(tally);
    folder_list_free(&list);
    text_free(&campaign);
    text_free(&folder);
}

static void edits_of_the_campaign_read_back_and_undo(void **state)
{
    (void)state;
    try_folder("campaign");
}

static void edits_of_the_examples_read_back_and_undo(void **state)
{
    (void)state;
    try_folder("examples");
}

static void edits_of_a_tangled_level_read_back_and_undo(void **state)
{
    (void)state;
    Tally tally = {0};
    for (int i = 0; i < ODDITY_COUNT * rounds(); i++) {
        const LevelOrigin origin = {.path = "tangled.json", .builtin = fixture_catalogue()};
        try_level(&tally, origin, tangled_level, (Oddity)(i % ODDITY_COUNT), SMALL_LEVEL_EDITS, (uint64_t)i);
    }
    check_tally(tally);
}

static void edits_of_random_levels_read_back_and_undo(void **state)
{
    (void)state;
    Tally tally = {0};
    for (int i = 0; i < 4 * rounds(); i++) {
        Text json = {0};
        random_level(&json, (uint64_t)i, LEVEL_MONSTERS | LEVEL_SHAPES | LEVEL_LANTERN);
        const LevelOrigin origin = {.path = "random.json", .builtin = fixture_catalogue()};
        try_level(&tally, origin, json.data, ODDITY_NONE, EDITS, (uint64_t)i);
        text_free(&json);
    }
    check_tally(tally);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edits_of_a_tangled_level_read_back_and_undo),
        cmocka_unit_test(edits_of_random_levels_read_back_and_undo),
        cmocka_unit_test(edits_of_the_examples_read_back_and_undo),
        cmocka_unit_test(edits_of_the_campaign_read_back_and_undo),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
