#include "regions/region.h"
#include "regions/transform.h"
#include "support/fixture.h"
#include "support/random_level.h"

#include "gloamgate/map/storeys.h"
#include "gloamgate/platform/file.h"

#include <string.h>

#define TOLERANCE 0.002F

enum { RANDOM_LEVELS = 12 };

static EditState open_level(const char *path, const char *json)
{
    const LevelOrigin origin = {.path = path, .builtin = fixture_catalogue()};
    const EditState state = {.text = level_text_open(&origin, json, strlen(json))};
    assert_non_null(level_text_map(state.text));
    return state;
}

static const Map *map_of(const EditState *state)
{
    return level_text_map(state->text);
}

static const CellStyle *style_at(const EditState *state, int x, int y)
{
    return grid_style(&map_of(state)->grid, grid_cell(&map_of(state)->grid, (CellPos){x, y}));
}

static PortalTransform shift_by(int x, int y)
{
    return transform_shifted(TRANSFORM_IDENTITY, (CellPos){x, y});
}

static void move(EditState *state, CellRect rect, PortalTransform transform)
{
    if (!region_move(state, rect, &transform)) {
        fail_msg("%s", state->status.text);
    }
}

static void copy_to(EditState *state, CellRect rect, PortalTransform transform)
{
    Region region = region_copy(state->text, rect);
    if (!region_paste(state, &region, &transform)) {
        fail_msg("%s", state->status.text);
    }
    region_free(&region);
}

/* '#' for a wall, 'D' for a door, '@' for the player, 't' for another thing, and '/' between rows. */
static void assert_plan(const EditState *state, const char *expected)
{
    const Map *map = map_of(state);
    Text plan = {0};
    for (int i = 0; i < grid_area(&map->grid); i++) {
        text_add(&plan, i > 0 && i % map->grid.width == 0 ? "/" : "");
        text_add(&plan, cell_is_wall(&map->grid.cells[i])   ? "#"
                        : cell_is_door(&map->grid.cells[i]) ? "D"
                                                            : ".");
    }
    for (int i = 0; i < map->things.count; i++) {
        const CellPos pos = cell_pos_at(map->things.items[i].position);
        plan.data[pos.y * (map->grid.width + 1) + pos.x] = i == map->player ? '@' : 't';
    }
    assert_string_equal(plan.data, expected);
    text_free(&plan);
}

/* Two maps, of which the second should be the first as `transform` carries it. This looks only at the Maps,
 * and so shares nothing with the code that turns the text's keys. */
typedef struct MapPair {
    const Map *before, *after;
    PortalTransform transform;
} MapPair;

static Vec2 carried(const MapPair *pair, Vec2 point)
{
    return vec3_xy(transform_point(&pair->transform, vec3_make(point, 0)));
}

static void assert_same_texture(const MapPair *pair, TextureId before, TextureId after)
{
    assert_string_equal(catalogue_name(&pair->before->catalogue, SECTION_TEXTURES, before),
                        catalogue_name(&pair->after->catalogue, SECTION_TEXTURES, after));
}

static void assert_same_action(const MapPair *pair, ActionId before, ActionId after)
{
    const Action *a = &pair->before->actions.items[before], *b = &pair->after->actions.items[after];
    assert_int_equal(before != 0, after != 0);
    assert_int_equal(a->command_count, b->command_count);
    for (int i = 0; i < a->command_count; i++) {
        assert_string_equal(pair->before->tags.items[a->commands[i].tag],
                            pair->after->tags.items[b->commands[i].tag]);
    }
}

static void assert_same_tag(const MapPair *pair, TagId before, TagId after)
{
    assert_string_equal(before ? pair->before->tags.items[before] : "",
                        after ? pair->after->tags.items[after] : "");
}

static void assert_same_space(const MapPair *pair, Vec2 point)
{
    const Vec2 there = carried(pair, point);
    /* Round a raised floor lies that of the lowest neighbour, and the reader breaks a tie by the compass. */
    const CellStyle *style =
        grid_style(&pair->before->grid, grid_cell(&pair->before->grid, cell_pos_at(point)));
    const bool borrows_floor = style->outline.type && !style->filling;
    Storeys a, b;
    grid_storeys(&pair->before->grid, cell_pos_at(point), point, &a);
    grid_storeys(&pair->after->grid, cell_pos_at(there), there, &b);
    assert_int_equal(a.count, b.count);
    for (int i = 0; i < 2 * a.count; i++) {
        const CellFace *one = i % 2 ? &a.items[i / 2].ceiling : &a.items[i / 2].floor;
        const CellFace *other = i % 2 ? &b.items[i / 2].ceiling : &b.items[i / 2].floor;
        if (fabsf(face_height(one, cell_pos_at(point), point) -
                  face_height(other, cell_pos_at(there), there)) > TOLERANCE) {
            fail_msg("%s: the heights differ at %g,%g", pair->before->path, (double)point.x, (double)point.y);
        }
        if (i > 0 || !borrows_floor) {
            assert_same_texture(pair, one->texture, other->texture);
        }
        assert_int_equal(a.items[i / 2].sky, b.items[i / 2].sky);
    }
}

static void assert_same_side(const MapPair *pair, CellPos pos, Side side)
{
    const Grid *before = &pair->before->grid, *after = &pair->after->grid;
    const CellPos there = cell_pos_at(carried(pair, cell_pos_centre(pos)));
    const Side turned = transform_side(&pair->transform, side);
    const Cell *a = grid_cell(before, pos), *b = grid_cell(after, there);
    const CellStyle *style = grid_style(before, a);
    if (cell_is_wall(a) || style->filling == FILLING_WALL) {
        assert_same_texture(pair, style->wall[side], grid_style(after, b)->wall[turned]);
    }
    assert_same_texture(pair, style->decal[side], grid_style(after, b)->decal[turned]);
    for (int storey = 0; storey < cell_storey_count(before, a); storey++) {
        const CellPos beyond = grid_neighbour(before, pos, storey, side).pos;
        assert_true(cell_pos_equal(cell_pos_at(carried(pair, cell_pos_centre(beyond))),
                                   grid_neighbour(after, there, storey, turned).pos));
    }
    if (style->lift.start || style->on_enter) {
        assert_int_equal(grid_same_entry(before, a, grid_cell(before, cell_pos_step(pos, side))),
                         grid_same_entry(after, b, grid_cell(after, cell_pos_step(there, turned))));
    }
}

static void assert_same_cell(const MapPair *pair, CellPos pos)
{
    static const Vec2 samples[] = {
        {0.13F, 0.29F}, {0.81F, 0.11F}, {0.88F, 0.73F}, {0.31F, 0.92F}, {0.47F, 0.56F}};
    const Cell *a = grid_cell(&pair->before->grid, pos);
    const Cell *b = grid_cell(&pair->after->grid, cell_pos_at(carried(pair, cell_pos_centre(pos))));
    const CellStyle *one = grid_style(&pair->before->grid, a), *other = grid_style(&pair->after->grid, b);
    assert_int_equal(a->shape, b->shape);
    assert_true(one->lock == other->lock && one->exit == other->exit && one->secret == other->secret &&
                one->lift.start == other->lift.start && one->push_cells == other->push_cells);
    if (cell_has_panel(a)) {
        assert_int_equal(side_is_east_or_west(transform_side(&pair->transform, (Side)a->heading)),
                         side_is_east_or_west((Side)b->heading));
    }
    assert_same_tag(pair, one->tag, other->tag);
    assert_same_action(pair, one->on_use, other->on_use);
    assert_same_action(pair, one->on_enter, other->on_enter);
    for (int i = 0; i < COUNT_OF(samples); i++) {
        assert_same_space(pair, vec2_add(cell_pos_corner(pos), samples[i]));
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        assert_same_side(pair, pos, side);
    }
}

static bool is_same_thing(const MapPair *pair, const Placement *a, const Placement *b)
{
    const Role role = placement_kind(pair->before, a)->role;
    const float turn = angle_between(transform_angle(&pair->transform, a->angle), b->angle);
    return a->kind == b->kind && a->difficulties == b->difficulties && fabsf(a->z - b->z) < TOLERANCE &&
           vec2_length(vec2_sub(carried(pair, a->position), b->position)) < 3 * TOLERANCE &&
           (fabsf(turn) < TOLERANCE || (role != ROLE_MONSTER && role != ROLE_PLAYER));
}

static void assert_carried(const Map *before, const Map *after, PortalTransform transform)
{
    const MapPair pair = {before, after, transform};
    for (int i = 0; i < grid_area(&before->grid); i++) {
        assert_same_cell(&pair, grid_pos(&before->grid, i));
    }
    assert_int_equal(before->portals.count, after->portals.count);
    assert_int_equal(before->things.count, after->things.count);
    ARRAY_EACH(const Placement, thing, &before->things) {
        bool found = false;
        ARRAY_EACH(const Placement, other, &after->things) {
            found |= is_same_thing(&pair, thing, other);
        }
        if (!found) {
            fail_msg("%s: the thing from %g,%g is lost", before->path, (double)thing->position.x,
                     (double)thing->position.y);
        }
    }
}

/* Moves the whole of the original level by each of `turns` in turn, and checks it after each. */
static void check_turns(const char *path, const char *json, const PortalTransform *turns, int count)
{
    EditState state = open_level(path, json);
    const Map *original = level_text_hold_map(state.text);
    const CellRect whole = grid_rect(&original->grid);
    PortalTransform total = TRANSFORM_IDENTITY;
    for (int i = 0; i < count; i++) {
        const CellRect rect = transform_rect(&total, whole);
        const PortalTransform turn =
            transform_shifted(transform_in_place(turns[i], rect), cell_pos_at(vec3_xy(turns[i].shift)));
        const CellPos old = level_text_shift(state.text);
        move(&state, rect, turn);
        const CellPos now = level_text_shift(state.text);
        total = transform_shifted(transform_then(&total, &turn), (CellPos){now.x - old.x, now.y - old.y});
        assert_carried(original, map_of(&state), total);
    }
    const PortalTransform home = transform_shifted(TRANSFORM_IDENTITY, level_text_shift(state.text));
    assert_true(transform_equal(&total, &home));
    for (int i = 0; i < count; i++) {
        assert_true(level_text_undo(state.text));
    }
    size_t size = 0;
    const char *bytes = level_text_bytes(state.text, &size);
    assert_int_equal(size, strlen(json));
    assert_memory_equal(bytes, json, size);
    level_text_release_map(original);
    level_text_close(state.text);
}

static void check_round_trips(const char *path, const char *json)
{
    const PortalTransform turns[] = {TURN_RIGHT,     TURN_RIGHT,     TURN_RIGHT,       TURN_RIGHT,
                                     FLIP_EAST_WEST, FLIP_EAST_WEST, FLIP_NORTH_SOUTH, TURN_LEFT,
                                     FLIP_EAST_WEST, TURN_RIGHT,     shift_by(-3, 2),  shift_by(3, -2)};
    check_turns(path, json, turns, COUNT_OF(turns));
}

static void random_levels_turn_flip_and_move_whole_and_come_back(void **unused)
{
    (void)unused;
    for (int seed = 1; seed <= RANDOM_LEVELS; seed++) {
        Text json = {0};
        random_level(&json, (uint64_t)seed, LEVEL_MONSTERS | LEVEL_SHAPES | LEVEL_LANTERN);
        check_round_trips("random.json", json.data);
        text_free(&json);
    }
}

static void a_level_with_every_shape_does_too(void **unused)
{
    (void)unused;
    const char *path = GLOAMGATE_SOURCE_DIR "/maps/examples/monastery.json";
    const Files files = file_system();
    JsonFile file;
    Diagnostics diagnostics = {0};
    assert_true(json_open(&file, path, &files, &diagnostics));
    check_round_trips(path, file.source.data);
    json_close(&file);
    diagnostics_free(&diagnostics);
}

static void so_do_wide_portals_faces_defaults_areas_and_things_on_edges(void **unused)
{
    (void)unused;
    check_round_trips(
        "small.json", JSON({
            "grid" : [ "##F#####", "#@..#..#", "#.,.#d.#", "#...#..#", "########" ],
            "defaults" : {"wall" : {"north" : "works_brick", "all" : "crypt_stone"}},
            "legend" : {
                "F" : {"wall" : {"south" : "crypt_trim"}, "decal" : {"south" : "#ff0000"}},
                "," : {"floor" : "grass"},
                "d" : {"door" : true, "slides" : "south"}
            },
            "areas" : [ {"x" : 1, "y" : 2, "width" : 2, "lift" : {"floor_height" : 0.25}} ],
            "things" : [
                {"type" : "mite", "x" : 1.3, "y" : 3.6, "angle" : 30}, {"type" : "coins", "x" : 6, "y" : 1}
            ],
            "portals" : [ {
                "a" : {"x" : 3, "y" : 1, "side" : "east"},
                "b" : {"x" : 5, "y" : 3, "side" : "south"},
                "width" : 2
            } ]
        }));
}

static void a_moved_room_leaves_wall_and_takes_its_end_of_a_portal(void **unused)
{
    (void)unused;
    EditState state = open_level(
        "level.json", JSON({
            "grid" : [ "#######", "#@#m.##", "#######", "#######" ],
            "portals" :
                [ {"a" : {"x" : 1, "y" : 1, "side" : "east"}, "b" : {"x" : 3, "y" : 1, "side" : "west"}} ]
        }));
    state.camera.eye = (Vec3){4.5F, 1.5F, 0.5F};
    move(&state, (CellRect){3, 1, 2, 1}, shift_by(3, 1));
    assert_float_equal(state.camera.eye.x, 7.5, 0);
    assert_plan(&state, "########/#@######/######t./########");
    assert_true(cell_pos_equal(grid_neighbour(&map_of(&state)->grid, (CellPos){1, 1}, 0, SIDE_EAST).pos,
                               (CellPos){6, 2}));
    assert_int_equal(state.selection.cells.x, 6);
    level_text_close(state.text);
}

static void a_moved_pillar_leaves_floor_and_replaces_what_it_lands_on(void **unused)
{
    (void)unused;
    EditState state = open_level("level.json", JSON({"grid" : [ "@....", ".#.m.", "....." ]}));
    move(&state, (CellRect){1, 1, 1, 1}, shift_by(2, 0));
    assert_plan(&state, "@..../...#./.....");
    const PortalTransform onto_player = shift_by(-3, -1);
    assert_false(region_move(&state, (CellRect){3, 1, 1, 1}, &onto_player));
    assert_true(state.status.refusal);
    assert_plan(&state, "@..../...#./.....");
    level_text_close(state.text);
}

static void a_move_that_would_cut_a_portal_in_two_is_refused(void **unused)
{
    (void)unused;
    EditState state = open_level("level.json", JSON({
                                     "grid" : [ "@#.", ".#." ],
                                     "portals" : [ {
                                         "a" : {"x" : 0, "y" : 0, "side" : "east"},
                                         "b" : {"x" : 2, "y" : 0, "side" : "west"},
                                         "width" : 2
                                     } ]
                                 }));
    const PortalTransform away = shift_by(2, 0);
    assert_false(region_move(&state, (CellRect){2, 1, 1, 1}, &away));
    assert_non_null(strstr(state.status.text, "1b"));
    level_text_close(state.text);
}

static const char linked_level[] = JSON({
    "grid" : [ "#T#####", "#@d.#o.", "#######" ],
    "legend" : {
        "T" : {"switch" : {"open" : [ "inner", "outer" ]}},
        "d" : {"door" : true, "tag" : "inner"},
        "o" : {"door" : true, "tag" : "outer"}
    }
});

static void a_copy_has_no_player_and_new_tags_only_for_its_own_links(void **unused)
{
    (void)unused;
    EditState state = open_level("level.json", linked_level);
    copy_to(&state, (CellRect){0, 0, 4, 3}, shift_by(0, 3));
    assert_plan(&state, "#######/#@D.#D./#######/#######/#.D.###/#######");
    const Action *action = &map_of(&state)->actions.items[style_at(&state, 1, 3)->on_use];
    assert_int_equal(action->command_count, 2);
    assert_int_equal(action->commands[0].tag, style_at(&state, 2, 4)->tag);
    assert_int_not_equal(action->commands[0].tag, style_at(&state, 2, 1)->tag);
    assert_int_equal(action->commands[1].tag, style_at(&state, 5, 1)->tag);
    assert_true(level_text_undo(state.text));
    assert_null(level_text_undo_label(state.text));
    level_text_close(state.text);
}

static void deleting_or_cropping_a_door_unlinks_its_switch(void **unused)
{
    (void)unused;
    EditState state = open_level("level.json", linked_level);
    assert_true(region_resize_grid(&state, (GridMargins){{[SIDE_EAST] = -2, [SIDE_WEST] = 1}}));
    assert_int_equal(map_of(&state)->actions.items[style_at(&state, 2, 0)->on_use].command_count, 1);
    assert_true(region_delete(&state, (CellRect){2, 1, 3, 1}));
    assert_plan(&state, "######/##@###/######");
    assert_int_equal(map_of(&state)->actions.items[style_at(&state, 2, 0)->on_use].command_count, 0);
    assert_false(region_resize_grid(&state, (GridMargins){{[SIDE_WEST] = -3}}));
    level_text_close(state.text);
}

static void the_grid_stops_growing_at_its_limit(void **unused)
{
    (void)unused;
    EditState state = open_level("level.json", JSON({"grid" : ["@."]}));
    const PortalTransform far = shift_by(MAP_SIZE_LIMIT - 1, 0);
    assert_false(region_move(&state, (CellRect){1, 0, 1, 1}, &far));
    move(&state, (CellRect){1, 0, 1, 1}, shift_by(MAP_SIZE_LIMIT - 2, 0));
    assert_int_equal(map_of(&state)->grid.width, MAP_SIZE_LIMIT);
    level_text_close(state.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_levels_turn_flip_and_move_whole_and_come_back),
        cmocka_unit_test(a_level_with_every_shape_does_too),
        cmocka_unit_test(so_do_wide_portals_faces_defaults_areas_and_things_on_edges),
        cmocka_unit_test(a_moved_room_leaves_wall_and_takes_its_end_of_a_portal),
        cmocka_unit_test(a_moved_pillar_leaves_floor_and_replaces_what_it_lands_on),
        cmocka_unit_test(a_move_that_would_cut_a_portal_in_two_is_refused),
        cmocka_unit_test(a_copy_has_no_player_and_new_tags_only_for_its_own_links),
        cmocka_unit_test(deleting_or_cropping_a_door_unlinks_its_switch),
        cmocka_unit_test(the_grid_stops_growing_at_its_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
