/* What Tiled's layers pass on or hide, and the advice that messages give. */
#include "tiled_trial.h"

#include <string.h>

#define PROPERTY(name, value) "<properties><property name='" name "' value='" value "'/></properties>"
#define TILE(x, y, gid) \
    "<data encoding='csv'><chunk x='" x "' y='" y "' width='1' height='1'>" gid "</chunk></data>"
#define PORTAL(id, x, properties)             \
    "<object id='" id "' type='portal' x='" x \
    "' y='24'><properties><property name='side' value='north'/>" properties "</properties></object>"
#define TO(id) "<property name='to' type='object' value='" id "'/>"
#define ONE_WAY "<property name='one_way' type='bool' value='true'/>"

/* Tile 1 is a wall, 2 a floor, 3 a monster, 4 a pickup, 5 plain and 6 another program's. */
static const char room[] =
    "<map width='6' height='3' tilewidth='16' tileheight='16'>"
    "<tileset firstgid='1' tilewidth='16' tileheight='16'><image source='sets/sheet.png'/>"
    "<tile id='0'><properties><property name='wall' value='rock'/></properties></tile>"
    "<tile id='1'><properties><property name='floor' value='grass'/></properties></tile>"
    "<tile id='2' type='mite'/><tile id='3' type='coins'/>"
    "<tile id='5'><properties><property name='group' value='trees'/></properties></tile></tileset>"
    "<!--below--><layer name='Walls'><data encoding='csv'>1,1,1,1,1,1, 1,0,0,0,0,1, "
    "1,1,1,1,1,1</data></layer>"
    "<objectgroup name='Things'><object id='1' type='player' x='24' y='24'/><!--objects--></objectgroup>"
    "<!--above--></map>";

static void read_quietly(TiledTrial *trial, const char *find, const char *replacement)
{
    tiled_trial_read(trial, room, find, replacement);
    diagnostics_print(&trial->diagnostics, stderr);
    assert_int_equal(trial->diagnostics.list.count, 0);
}

/* The only message, which ends with `end`. */
static void expect_only(const char *find, const char *replacement, Severity severity, const char *words,
                        const char *end)
{
    TiledTrial trial;
    tiled_trial_read(&trial, room, find, replacement);
    assert_true(text_ends_with(reading_expect_message(&trial.diagnostics, severity, words)->message, end));
    assert_int_equal(trial.diagnostics.list.count, 1);
    tiled_trial_free(&trial);
}

static const Placement *thing_in_column(const Map *map, int x)
{
    int index = 0;
    while (index < map->things.count && floor_int(map->things.items[index].position.x) != x) {
        index++;
    }
    assert_true(index < map->things.count);
    return &map->things.items[index];
}

static void a_layers_properties_reach_what_they_suit(void **state)
{
    (void)state;
    TiledTrial trial;
    read_quietly(
        &trial, "<!--above-->",
        "<group><properties><property name='difficulty' value='hard'/>"
        "<property name='ambush' type='bool' value='true'/>"
        "<property name='ceiling_height' type='float' value='2'/></properties>"
        "<layer name='Monsters'><data encoding='csv'>0,0,0,0,0,0, 0,2,3,4,0,0, 0,0,0,0,0,0</data></layer>"
        "<objectgroup><object type='mite' x='72' y='24'/></objectgroup></group>");
    for (int x = 2; x <= 4; x++) {
        assert_int_equal(thing_in_column(&trial.map, x)->difficulties,
                         1 << DIFFICULTY_HARD | 1 << DIFFICULTY_NIGHTMARE);
        assert_int_equal(thing_in_column(&trial.map, x)->ambush, x != 3);
    }
    assert_float_equal(grid_cell(&trial.map.grid, (CellPos){2, 1})->ceiling, 2, 0);
    tiled_trial_free(&trial);
    read_quietly(&trial, "<!--objects-->", PROPERTY("difficulty", "hard") "<object gid='3' x='32' y='32'/>");
    assert_int_equal(thing_in_column(&trial.map, 2)->difficulties,
                     1 << DIFFICULTY_HARD | 1 << DIFFICULTY_NIGHTMARE);
    tiled_trial_free(&trial);
}

static void a_layers_tag_names_both_a_lift_and_the_monster_on_it(void **state)
{
    (void)state;
    TiledTrial trial;
    tiled_trial_read(
        &trial, room, "<!--above-->",
        "<layer name='Trap'><properties><property name='tag' value='trap'/>"
        "<property name='lift.floor_height' value='-1'/></properties>" TILE("2", "1", "3") "</layer>");
    assert_string_equal(trial.map.tags.items[thing_in_column(&trial.map, 2)->tag], "trap");
    assert_string_equal(trial.map.tags.items[reading_style(&trial.map, 2, 1)->tag], "trap");
    tiled_trial_free(&trial);
}

static void a_property_that_reaches_nothing_is_named(void **state)
{
    (void)state;
    expect_only("<!--above-->",
                "<layer name='Loot'>" PROPERTY("ambush", "true") TILE("2", "1", "4") "</layer>",
                SEVERITY_WARNING, "layer \"Loot\": the property \"ambush\" suits none", "");
    expect_only("1,1,1,1,1,1,", "6,1,1,1,1,1,", SEVERITY_WARNING, "\"group\" is left out", "");
}

static void a_tint_that_is_left_out_is_named(void **state)
{
    (void)state;
    expect_only("name='Walls'", "name='Walls' tintcolor='#ff0000'", SEVERITY_WARNING,
                "layer \"Walls\", cell 0,0: Tint Color and Opacity", "");
    expect_only("<!--above-->",
                "<group opacity='0.5'><objectgroup name='Ghosts'><object id='2' gid='3' x='32' y='32'/>"
                "</objectgroup></group>",
                SEVERITY_WARNING, "layer \"Ghosts\", object 2: Tint Color and Opacity", "");
    TiledTrial trial;
    read_quietly(&trial, "<!--below-->", "<layer name='Floor' opacity='0.5'>" TILE("2", "1", "5") "</layer>");
    tiled_trial_free(&trial);
}

static void a_floor_that_hides_a_wall_is_named(void **state)
{
    (void)state;
    static const char *const layers[] = {
        "<layer name='Floors'>" TILE("2", "0", "2") "</layer>",
        "<layer name='Floors'>" TILE("2", "0", "5") "</layer>",
        "<objectgroup name='Floors'><object gid='2' x='32' y='16'/></objectgroup>"};
    for (int i = 0; i < COUNT_OF(layers); i++) {
        expect_only("<!--above-->", layers[i], SEVERITY_WARNING,
                    "layer \"Floors\", cell 2,0: this floor hides the wall on the layer \"Walls\"", "");
        TiledTrial trial;
        read_quietly(&trial, "<!--below-->", layers[i]);
        tiled_trial_free(&trial);
    }
}

static void a_one_way_portal_runs_from_the_end_with_to(void **state)
{
    (void)state;
    TiledTrial trial;
    read_quietly(&trial, "<!--objects-->", PORTAL("2", "40", ONE_WAY) PORTAL("3", "72", TO("2")));
    assert_int_equal(trial.map.grid.link_count, 1);
    assert_int_equal(trial.map.grid.links[0].from.x, 4);
    tiled_trial_free(&trial);
    expect_only("<!--objects-->", PORTAL("2", "40", TO("3") ONE_WAY) PORTAL("3", "72", TO("2")),
                SEVERITY_ERROR, "remove \"to\" from object 3", "");
}

static void only_a_layer_of_guessed_walls_is_to_be_renamed(void **state)
{
    (void)state;
    static const char *const objects[] = {"<object type='mite' x='8' y='24'/>",
                                          PORTAL("2", "8", TO("3")) PORTAL("3", "72", "")};
    for (int i = 0; i < COUNT_OF(objects); i++) {
        expect_only("<!--objects-->", objects[i], SEVERITY_ERROR, "in the wall at 0,1",
                    "on the layer \"Walls\": in Tiled, erase it, or move this object");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_layers_properties_reach_what_they_suit),
        cmocka_unit_test(a_layers_tag_names_both_a_lift_and_the_monster_on_it),
        cmocka_unit_test(a_property_that_reaches_nothing_is_named),
        cmocka_unit_test(a_tint_that_is_left_out_is_named),
        cmocka_unit_test(a_floor_that_hides_a_wall_is_named),
        cmocka_unit_test(a_one_way_portal_runs_from_the_end_with_to),
        cmocka_unit_test(only_a_layer_of_guessed_walls_is_to_be_renamed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
