/* What Tiled shows is what the game builds, or a message says where and why not. */
#include "tiled_trial.h"

#include <string.h>

#define PROPERTY(name, value) "<property name='" name "' value='" value "'/>"
#define PROPERTIES(list) "<properties>" list "</properties>"
#define AREA(properties) \
    "<object id='9' x='32' y='16' width='32' height='16'>" PROPERTIES(properties) "</object>"

/* Tile 1 is plain, 2 and 3 are floors, 4 is a door and 5 a portal; 11 is an image of its own. */
static const char room[] =
    "<map width='6' height='4' tilewidth='16' tileheight='16'><!--map-->"
    "<tileset firstgid='1' tilewidth='16' tileheight='16'><image source='sets/sheet.png'/><!--tileset-->"
    "<tile id='0'><!--tile--></tile>"
    "<tile id='1'>" PROPERTIES(PROPERTY(
        "floor",
        "grass")) "</tile>"
                  "<tile id='2'>" PROPERTIES(PROPERTY(
                      "floor",
                      "water")) "</tile>"
                                "<tile id='3' type='door'>" PROPERTIES(PROPERTY(
                                    "jamb",
                                    "jamb")) "</tile>"
                                             "<tile id='4' type='portal'>" PROPERTIES(PROPERTY(
                                                 "side",
                                                 "north")) "</tile></tileset>"
                                                           "<tileset firstgid='11'><tile id='0'><image "
                                                           "source='sets/sheet.png'/><!--image--></tile></"
                                                           "tileset>"
                                                           "<layer name='Floors'><data "
                                                           "encoding='csv'>0,0,0,0,0,0, 0,0,2,3,0,0, "
                                                           "0,0,0,0,0,0, 0,0,0,0,0,0</data></layer>"
                                                           "<layer name='Walls'><!--layer--><data "
                                                           "encoding='csv'>1,1,1,1,1,11, 1,0,0,0,0,1, "
                                                           "1,0,0,0,0,1, "
                                                           "1,1,1,1,1,1</data></layer><!--layers-->"
                                                           "<objectgroup name='Things'><object id='1' "
                                                           "type='player' x='24' "
                                                           "y='24'/><!--objects--></objectgroup></map>";

static void open_room(TiledTrial *trial, const char *find, const char *replacement)
{
    tiled_trial_read(trial, room, find, replacement);
    if (trial->diagnostics.errors > 0) {
        diagnostics_print(&trial->diagnostics, stderr);
    }
    assert_int_equal(trial->diagnostics.errors, 0);
}

static const Cell *cell_of(const TiledTrial *trial, int x, int y)
{
    return grid_cell(&trial->map.grid, (CellPos){x, y});
}

static void no_property_turns_a_wall_into_floor(void **state)
{
    (void)state;
    static const char *const places[] = {"<!--tile-->", "<!--layer-->", "<!--image-->"};
    static const char *const properties[] = {
        PROPERTIES(PROPERTY("_note", "repaint")),    PROPERTIES(PROPERTY("comment", "repaint")),
        PROPERTIES(PROPERTY("material", "stone")),   PROPERTIES(PROPERTY("decal", "mirror_frame")),
        PROPERTIES(PROPERTY("ceiling_height", "2")), PROPERTIES(PROPERTY("secret", "false")),
        PROPERTIES(PROPERTY("door", "false"))};
    for (int i = 0; i < COUNT_OF(places) * COUNT_OF(properties); i++) {
        TiledTrial trial;
        open_room(&trial, places[i % COUNT_OF(places)], properties[i / COUNT_OF(places)]);
        assert_true(cell_is_wall(cell_of(&trial, 0, 0)) && cell_is_wall(cell_of(&trial, 5, 0)));
        tiled_trial_free(&trial);
    }
}

static void a_tile_with_only_a_lock_or_a_mirror_is_a_sign_for_it(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, "<!--layers-->",
              "<tileset firstgid='21'><image source='sets/sheet.png'/>"
              "<tile id='0'>" PROPERTIES(
                  PROPERTY("lock", "brass")) "</tile><tile id='1' type='mirror'/></tileset>"
                                             "<layer name='Doors'><data encoding='csv'><chunk x='2' y='0' "
                                             "width='1' height='1'>4</chunk></data></layer>"
                                             "<layer name='Signs'><data encoding='csv'><chunk x='2' y='0' "
                                             "width='2' height='1'>21,22</chunk></data></layer>");
    assert_int_equal(reading_style(&trial.map, 2, 0)->lock, KEY_BRASS);
    assert_int_equal(reading_style(&trial.map, 3, 0)->wall[0], reading_style(&trial.map, 4, 0)->wall[0]);
    tiled_trial_free(&trial);
}

static void a_portal_tile_turns_and_flips_with_its_picture(void **state)
{
    (void)state;
    static const struct {
        const char *attributes;
        Side side;
    } cases[] = {{"gid='5' x='32' y='32'", SIDE_NORTH},
                 {"gid='5' x='32' y='16' rotation='90'", SIDE_EAST},
                 {"gid='5' x='48' y='32' rotation='-90'", SIDE_WEST},
                 {"gid='1073741829' x='32' y='32'", SIDE_SOUTH},
                 {"gid='2147483653' x='32' y='32'", SIDE_NORTH},
                 {"gid='1073741829' x='32' y='16' rotation='90'", SIDE_WEST}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Text objects = {0};
        text_format(&objects, "<object id='2' %s>%s</object><object id='3' gid='5' x='64' y='32'/>",
                    cases[i].attributes, PROPERTIES(PROPERTY("to", "3")));
        TiledTrial trial;
        open_room(&trial, "<!--objects-->", objects.data);
        assert_true(cell_pos_equal(trial.map.portals.items[0].a.pos, (CellPos){2, 1}));
        assert_int_equal(trial.map.portals.items[0].a.side, cases[i].side);
        tiled_trial_free(&trial);
        text_free(&objects);
    }
}

static void one_area_over_two_floors_is_one_mechanism_in_a_save_too(void **state)
{
    (void)state;
    static const char *const areas[] = {AREA(PROPERTY("lift.floor_height", "0.25")),
                                        AREA(PROPERTY("trigger.message", "Once"))};
    for (int i = 0; i < COUNT_OF(areas); i++) {
        TiledTrial trial;
        TiledTrial saved;
        open_room(&trial, "<!--objects-->", areas[i]);
        tiled_trial_read(&saved, trial.map.text, "", "");
        assert_true(grid_same_entry(&trial.map.grid, cell_of(&trial, 2, 1), cell_of(&trial, 3, 1)));
        assert_true(grid_same_entry(&saved.map.grid, cell_of(&saved, 2, 1), cell_of(&saved, 3, 1)));
        assert_false(grid_same_entry(&saved.map.grid, cell_of(&saved, 3, 1), cell_of(&saved, 4, 1)));
        assert_string_equal(reading_texture(&saved.map, reading_style(&saved.map, 3, 1)->floor), "water");
        tiled_trial_free(&saved);
        tiled_trial_free(&trial);
    }
}

static void offsets_move_things_and_tiles(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, "<!--layers-->",
              "<tileset firstgid='21' tilewidth='16' tileheight='16'><tileoffset x='0' y='-16'/>"
              "<image source='sets/sheet.png'/><tile id='0' type='coins'/></tileset>"
              "<objectgroup><object gid='21' x='32' y='48' width='16' height='16'/></objectgroup>"
              "<layer name='More walls' offsetx='16'><data encoding='csv'>"
              "<chunk x='3' y='3' width='1' height='1'>22</chunk></data></layer>");
    assert_float_equal(trial.map.things.items[0].position.y, 1.5, 0);
    assert_true(cell_is_wall(cell_of(&trial, 4, 2)));
    tiled_trial_free(&trial);
}

static void a_wall_shows_its_rectangle_of_the_image(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, "'11'><tile id='0'", "'11'><tile id='0' x='32' y='0' width='16' height='16'");
    const TextureKind *textures = trial.map.catalogue.textures.items;
    const TexturePieces *pieces = &textures[reading_style(&trial.map, 5, 0)->wall[0]].pieces;
    assert_int_equal(pieces->count, 1);
    assert_memory_equal(pieces->items[0].rect, ((int[]){32, 0, 16, 16}), sizeof pieces->items[0].rect);
    assert_true(text_ends_with(textures[pieces->items[0].from].image, "sets/sheet.png"));
    tiled_trial_free(&trial);
}

static void colours_and_paths_in_a_class_are_as_with_dots(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, "<!--map-->",
              PROPERTIES("<property name='defaults' type='class' propertytype='Cell'>" PROPERTIES(
                  "<property name='floor' type='color' value='#ff0000ff'/>") "</property>"));
    assert_int_equal(trial.map.catalogue.textures.items[reading_style(&trial.map, 1, 1)->floor].color,
                     0xFF0000FFU);
    tiled_trial_free(&trial);
    open_room(&trial, "<!--layers-->",
              "<tileset firstgid='21' source='sets/classes.tsj'/><layer name='Walls'><data encoding='csv'>"
              "<chunk x='0' y='0' width='1' height='1'>21</chunk></data></layer>");
    assert_string_equal(reading_texture(&trial.map, reading_style(&trial.map, 0, 0)->wall[0]),
                        "sets/brick.png");
    tiled_trial_free(&trial);
}

static void lists_are_read_item_by_item(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, "<!--objects-->",
              "<object type='mite' x='72' y='40'>" PROPERTIES(
                  "<property name='difficulty' type='list'><item value='easy'/><item type='string' "
                  "value='hard'/></property>") "</object>");
    assert_int_equal(trial.map.things.items[1].difficulties,
                     1 << DIFFICULTY_EASY | 1 << DIFFICULTY_HARD | 1 << DIFFICULTY_NIGHTMARE);
    tiled_trial_free(&trial);
}

static void a_capsule_covers_the_cells_of_an_ellipse(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, "<!--objects-->",
              "<object x='0' y='0' width='96' height='64'><capsule/>" PROPERTIES(
                  PROPERTY("ceiling_height", "2")) "</object>");
    assert_float_equal(cell_of(&trial, 1, 1)->ceiling, 2, 0);
    assert_float_equal(cell_of(&trial, 0, 0)->ceiling, 1, 0);
    tiled_trial_free(&trial);
}

static void an_object_overrides_its_template(void **state)
{
    (void)state;
    TiledTrial trial;
    open_room(&trial, "<!--objects-->",
              "<object template='sets/guard.tj' x='64' y='48'>" PROPERTIES(
                  PROPERTY("patrol", "false")) "</object>");
    const Placement *guard = &trial.map.things.items[1];
    assert_string_equal(placement_kind(&trial.map, guard)->entry.name, "sexton");
    assert_string_equal(trial.map.tags.items[guard->tag], "guard");
    assert_true(guard->ambush && !guard->patrol && fabsf(guard->angle) == 180 && guard->position.y == 2.5F);
    /* Live reload watches the map's files. */
    assert_true(text_ends_with(trial.map.files.items[0], "sets/guard.tj"));
    assert_true(text_ends_with(trial.map.files.items[1], "sets/sheet.tsj"));
    tiled_trial_free(&trial);
    reading_load(&trial.map, GLOAMGATE_SOURCE_DIR "/tests/formats/tiled/template.tmj");
    assert_string_equal(
        placement_kind(&trial.map, &trial.map.things.items[trial.map.things.count - 1])->entry.name,
        "silver_key");
    map_free(&trial.map);
}

#define ONE_TILE(name, x, y, gid)                                                                      \
    "<layer name='" name "'><data encoding='csv'><chunk x='" x "' y='" y "' width='1' height='1'>" gid \
    "</chunk></data></layer>"

static void messages_name_the_layer_and_the_cell_or_object(void **state)
{
    (void)state;
    static const struct {
        const char *find, *replacement;
        Severity severity;
        const char *words;
    } cases[] = {
        {"type='player'", "name='start'", SEVERITY_WARNING,
         "layer \"Things\", object 1 \"start\", cell 1,1: there is no player, so one is placed here; in "
         "Tiled"},
        {"<!--tile-->", PROPERTIES(PROPERTY("materal", "stone")), SEVERITY_WARNING,
         "layer \"Walls\", cell 0,0: the property \"materal\" means nothing"},
        {"<!--objects-->", "<object id='2' type='medkti'/>", SEVERITY_WARNING,
         "object 2: the class \"medkti\" means nothing to the game, and is left out; did you mean "
         "\"medkit\""},
        {"<!--layers-->", ONE_TILE("ceil", "1", "1", "1"), SEVERITY_ERROR,
         "The wall is on the layer \"ceil\": in Tiled, erase it, or start that layer's name with"},
        {"0,0,0,0,0,0, 0,0,2", "0,0,4,0,0,0, 0,0,2", SEVERITY_WARNING,
         "layer \"Walls\", cell 2,0: this wall covers the door on the layer \"Floors\""},
        {"<!--layers-->", ONE_TILE("Doors", "2", "2", "4"), SEVERITY_ERROR,
         "layer \"Doors\", cell 2,2: the door at 2,2 has no frame"},
        {"<!--layers-->", ONE_TILE("Odd", "2", "2", "9999") "<tileset firstgid='99' tilecount='1'/>",
         SEVERITY_ERROR, "layer \"Odd\", cell 2,2: tile 9999"},
        {"<!--objects-->", AREA(PROPERTY("floor", "gras")), SEVERITY_ERROR,
         "layer \"Things\", object 9: unknown texture"},
        {"<!--objects-->", "<object id='2' type='exit' x='0' y='16' width='32' height='16'/>", SEVERITY_ERROR,
         "layer \"Things\", object 2, cell 0,1: \"exit\" does not go with a wall"},
        {"<!--objects-->", AREA("<property name='trigger' type='class' propertytype='Trap'/>"),
         SEVERITY_WARNING, "object 9: the members of the class \"Trap\" that are left at their defaults"},
        {"name='Walls'", "name='Walls' visible='0'", SEVERITY_WARNING,
         "layer \"Walls\", cell 0,0: the layer is not Visible"},
        {"</map>", "", SEVERITY_ERROR, "the XML is damaged"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        TiledTrial trial;
        tiled_trial_read(&trial, room, cases[i].find, cases[i].replacement);
        const Diagnostic *message =
            reading_expect_message(&trial.diagnostics, cases[i].severity, cases[i].words);
        assert_true(message->place.line == 1 && message->place.column > 0 && message->source);
        assert_int_equal(trial.diagnostics.errors, cases[i].severity == SEVERITY_ERROR);
        tiled_trial_free(&trial);
    }
}

static const char meadow[] = "<map infinite='1' tilewidth='16' tileheight='16'>" PROPERTIES(PROPERTY(
    "music",
    "theme.mid")) "<tileset firstgid='1' tilewidth='16' tileheight='16'><image source='sets/sheet.png'/>"
                  "<tile id='1'>" PROPERTIES(
                      PROPERTY("collides", "true")) "</tile></tileset>"
                                                    "<layer name='Tile Layer 1'><data encoding='csv'>"
                                                    "<chunk x='-4' y='-2' width='4' height='3'>1,1,1,1, "
                                                    "1,1,1,2, 1,1,1,1</chunk></data></layer>"
                                                    "<objectgroup name='Things'><object id='1' type='door' "
                                                    "x='-40' y='-8'/><!--objects--></objectgroup></map>";

static void another_programs_map_opens_without_what_does_not_fit(void **state)
{
    (void)state;
    static const char *const objects[] = {"", "<object id='2' class='Player' x='-56' y='-24'/>"};
    for (int i = 0; i < COUNT_OF(objects); i++) {
        TiledTrial trial;
        tiled_trial_read(&trial, meadow, "<!--objects-->", objects[i]);
        reading_expect_message(&trial.diagnostics, SEVERITY_WARNING,
                               "object 1, cell -3,-1: left out, because the door");
        reading_expect_message(&trial.diagnostics, SEVERITY_WARNING, "theme.mid");
        assert_int_equal(trial.diagnostics.errors, 0);
        assert_int_equal(trial.map.grid.width, 4);
        for (int index = 0; index < 12; index++) {
            assert_int_equal(cell_is_wall(&trial.map.grid.cells[index]), index == 7);
        }
        assert_true(reading_style(&trial.map, 0, 0)->sky);
        tiled_trial_free(&trial);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_property_turns_a_wall_into_floor),
        cmocka_unit_test(a_tile_with_only_a_lock_or_a_mirror_is_a_sign_for_it),
        cmocka_unit_test(a_portal_tile_turns_and_flips_with_its_picture),
        cmocka_unit_test(one_area_over_two_floors_is_one_mechanism_in_a_save_too),
        cmocka_unit_test(offsets_move_things_and_tiles),
        cmocka_unit_test(a_wall_shows_its_rectangle_of_the_image),
        cmocka_unit_test(colours_and_paths_in_a_class_are_as_with_dots),
        cmocka_unit_test(lists_are_read_item_by_item),
        cmocka_unit_test(a_capsule_covers_the_cells_of_an_ellipse),
        cmocka_unit_test(an_object_overrides_its_template),
        cmocka_unit_test(messages_name_the_layer_and_the_cell_or_object),
        cmocka_unit_test(another_programs_map_opens_without_what_does_not_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
