/* The files in tiled/ are one level, as Tiled 1.8.2 exported it with different settings. */
#include "reading.h"

#include "gloamgate/platform/file.h"

#define TILED_FOLDER GLOAMGATE_SOURCE_DIR "/tests/formats/tiled/"

static void every_way_of_saving_gives_the_level_that_was_painted(void **state)
{
    (void)state;
    static const char *const paths[] = {
        TILED_FOLDER "csv.tmj",      TILED_FOLDER "base64.tmj",      TILED_FOLDER "zlib.tmj",
        TILED_FOLDER "gzip.tmj",     TILED_FOLDER "embedded.tmj",    TILED_FOLDER "zstd.tmj",
        TILED_FOLDER "infinite.tmj", TILED_FOLDER "xml_tileset.tmj", TILED_FOLDER "csv.tmx"};
    Map expected;
    reading_load(&expected, TILED_FOLDER "expected.json");
    for (int i = 0; i < COUNT_OF(paths); i++) {
        Map map;
        reading_load(&map, paths[i]);
        reading_expect_same(&map, &expected);
        map_free(&map);
    }
    map_free(&expected);
}

static void expect_refusal(const char *path, const char *words)
{
    Diagnostics diagnostics = {0};
    Bytes bytes;
    assert_true(file_read(path, JSON_SIZE_LIMIT, &bytes, &diagnostics));
    reading_expect_error(path, bytes.data, words);
    free(bytes.data);
}

static void what_is_not_covered_is_refused_with_the_setting_to_change(void **state)
{
    (void)state;
    expect_refusal(TILED_FOLDER "isometric.tmj", "Orientation");
    expect_refusal(TILED_FOLDER "sets/sheet.tsj", "if it is a tileset");
    expect_refusal(TILED_FOLDER "sets/sheet.tsx", "if it is a tileset");
}

/* Two cells, with a player from the "class" that Tiled 1.9 writes. */
static Text with_layer(const char *layer)
{
    Text json = {0};
    text_format(&json,
                "{\"width\": 2, \"height\": 1, \"tilewidth\": 8, \"tileheight\": 8, \"tilesets\": [%s], "
                "\"layers\": [%s, %s]}",
                JSON({"firstgid" : 1, "tilecount" : 1, "tiles" : [ {"id" : 0, "class" : "wall"} ]}),
                JSON({"type" : "objectgroup", "objects" : [ {"class" : "player", "x" : 4, "y" : 4} ]}),
                layer);
    return json;
}

static void classes_and_nested_properties_are_keys(void **state)
{
    (void)state;
    Text json = with_layer(JSON({
        "type" : "tilelayer",
        "data" : [ 0, 1 ],
        "properties" : [
            {"name" : "switch", "type" : "class", "value" : {"exit" : true}},
            {"name" : "switch.message", "value" : "Bye"}
        ]
    }));
    Map map;
    fixture_map(&map, json.data);
    const Action *action = &map.actions.items[reading_style(&map, 1, 0)->on_use];
    assert_int_equal(action->exit, EXIT_NORMAL);
    assert_string_equal(action->message, "Bye");
    map_free(&map);
    text_free(&json);
}

static void damaged_layers_and_objects_are_named(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {JSON({"type" : "tilelayer", "data" : [0]}), "damaged"},
        {JSON({"type" : "tilelayer", "data" : "AAAA"}), "damaged"},
        {JSON({"type" : "tilelayer", "compression" : "zlib", "data" : "eJxjYEAAAAAMAAE="}), "damaged"},
        {JSON({"type" : "tilelayer", "data" : [ 0, 2 ]}), "none of the map's tilesets"},
        {JSON({"type" : "objectgroup", "objects" : [ {"type" : "portal"} ]}), "leads nowhere"},
        {JSON({"type" : "objectgroup", "objects" : [ {"type" : "exit", "polygon" : []} ]}),
         "Insert Rectangle"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Text json = with_layer(cases[i][0]);
        reading_expect_error("test.tmj", json.data, cases[i][1]);
        text_free(&json);
    }
}

static void a_pile_of_large_layers_is_refused_unread(void **state)
{
    (void)state;
    Text json = {0};
    text_add(&json, "{\"width\": 1024, \"height\": 1024, \"tilewidth\": 1, \"tileheight\": 1, \"layers\": [");
    for (int i = 0; i < 9; i++) {
        text_add(&json, JSON({"type" : "tilelayer", "data" : "unread"}, ));
    }
    text_add(&json, "]}");
    reading_expect_error("test.tmj", json.data, "too many layers");
    text_free(&json);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_saving_gives_the_level_that_was_painted),
        cmocka_unit_test(what_is_not_covered_is_refused_with_the_setting_to_change),
        cmocka_unit_test(classes_and_nested_properties_are_keys),
        cmocka_unit_test(damaged_layers_and_objects_are_named),
        cmocka_unit_test(a_pile_of_large_layers_is_refused_unread),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
