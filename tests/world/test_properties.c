#include "trial.h"

#include "gloamgate/map/ray.h"
#include "gloamgate/world/history.h"
#include "gloamgate/world/snapshot.h"

#include <string.h>

enum { SIZE = 14, PORTALS = 5, AXIS_SAMPLES = 12, RIM_SAMPLES = 16 };

static const char *const LEGEND =
    "'defaults': {'ceiling_height': 2}, 'legend': {"
    "'1': {'floor_height': 0.25}, '2': {'floor_height': 0.5}, '3': {'floor_height': -1},"
    "'4': {'ceiling_height': 0.75}, '5': {'floor_height': 0.25, 'ceiling_height': 0.75},"
    "'M': {'wall': 'mirror_frame', 'mirror': true}, 'P': {'wall': 'crypt_brick', 'push': 3},"
    "'D': {'door': 'door', 'slides': 'east'}, 'W': {'window': 'glass_plain', 'slides': 'south'},"
    "'L': {'lift': {'floor_height': 1.75, 'start': 'always', 'wait': 0.5}},"
    "'l': {'lift': {'floor_height': -1, 'speed': 4, 'wait': 0.5}},"
    "'C': {'lift': {'ceiling_height': 0, 'start': 'always', 'wait': 0.5}},"
    "'#': {'wall': true, 'portal_stone': true},"
    "'T': {'trigger': {'toggle': 'gate'}, 'secret': true}, 'x': {'damage': 3},"
    "'a': {'thing': 'mite'}, 'b': {'thing': 'sexton'}, 'c': {'thing': 'thurifer'}, 'd': {'thing': 'moth'},"
    "'e': {'thing': {'type': 'shade', 'patrol': true}}, 'f': {'thing': 'oculus'}, 'g': {'thing': 'bulwark'},"
    "'h': {'thing': 'abbot'}, 'o': {'thing': 'oil_drum'}, 'k': {'thing': 'shells'},";

static const char *const SHAPES_LEGEND =
    "'q': {'wall': 'crypt_brick', 'corner': 'north_east'}, 'r': {'wall': 'crypt_brick', 'corner': "
    "'south_west'},"
    "'s': {'wall': 'crypt_brick', 'corner': 'north_west', 'curve': 'convex'},"
    "'t': {'wall': 'crypt_brick', 'corner': 'south_east', 'curve': 'concave', 'slabs': [{'bottom': 0.9, "
    "'top': 1}]},"
    "'O': {'wall': 'crypt_brick', 'round': 0.5}, 'i': {'wall': 'crypt_brick', 'round': 0.1},"
    "'w': {'window': 'glass_plain', 'corner': 'north_west'},"
    "'>': {'floor_slope': {'towards': 'east', 'rise': 0.5}}, '^': {'floor_slope': {'towards': 'north', "
    "'rise': 1}},"
    "'<': {'floor_slope': {'towards': 'west', 'rise': 1.75}}, 'v': {'floor_slope': {'towards': 'south', "
    "'rise': -0.5}},"
    "'u': {'ceiling_height': 0.25, 'ceiling_slope': {'towards': 'west', 'rise': 1.5}},"
    "'A': {'ceiling_height': 1, 'arch': {'head': 'round', 'through': 'east'}},"
    "'V': {'arch': {'head': 'pointed', 'rise': 1.75, 'through': 'south'}},"
    "'B': {'slabs': [{'bottom': 0.875, 'top': 1}]}, 'E': {'slabs': [{'bottom': 0.375, 'top': 0.5}]},"
    "'F': {'slabs': [{'bottom': 0.125, 'top': 0.25}, {'bottom': 1, 'top': 1.125}]},"
    "'G': {'corner': 'south_east', 'slabs': [{'bottom': 0, 'top': 0.5}]},"
    "'H': {'round': 0.4, 'slabs': [{'bottom': 0.75, 'top': 1}]},"
    "'J': {'slabs': [{'bottom': 0.4, 'top': 0.5, 'slope': {'towards': 'south', 'rise': 0.5}}]},"
    "'K': {'door': 'door', 'slides': 'south', 'storey': 1, 'slabs': [{'bottom': 0.875, 'top': 1}]},"
    "'N': {'lift': {'floor_height': 0.75, 'start': 'always'}, 'floor_slope': {'towards': 'east', 'rise': "
    "0.25}},"
    "'y': {'slabs': [{'bottom': 0.875, 'top': 1}], 'storey': 1, 'thing': 'mite'},";

static const char *const BOXES =
    "..........................................................######112345MMPPDDWLlCTTxabcdefghook";
static const char *const SHAPES = "..................................................##"
                                  "######1234MPDWLlCTxabbcddeokqqrrstOiw>>>^^<vuAAVBBBBEFGHJKNy";

/* Levels of odd seeds have every shape, and the rest only boxes. No two portals share a cell. The first two
 * can be shut, and among shapes the last three start on a slope, or on one storey of a slab's cell. */
static Trial *begin_random(Random *random, uint64_t seed)
{
    const bool shaped = seed % 2 == 1;
    const char *mix = shaped ? SHAPES : BOXES;
    const char *mouths = shaped ? "....>.BBB." : "..........";
    const char *const storeys[2 * PORTALS] = {[6] = "'storey': 0, ", "'storey': 1, ", "'storey': 0, "};
    char rows[SIZE][SIZE + 1] = {0};
    for (int i = 0; i < SIZE * SIZE; i++) {
        rows[i / SIZE][i % SIZE] = mix[random_int(random, 0, (int)strlen(mix) - 1)];
    }
    Text json = {0};
    text_format(&json, "{%s%s}, 'portals': [", LEGEND, shaped ? SHAPES_LEGEND : "");
    for (int end = 0; end < 2 * PORTALS; end++) {
        const int x = random_int(random, 0, SIZE - 1);
        rows[end + 2][x] = mouths[end];
        if (end % 2 == 0) {
            text_format(&json, "{%s'one_way': %s, ", end < 4 ? "'tag': 'gate', " : "",
                        random_chance(random, 0.3F) ? "true" : "false");
        }
        text_format(&json, "'%c': {%s'x': %d, 'y': %d, 'side': '%s'}%s,", "ab"[end % 2],
                    shaped && storeys[end] ? storeys[end] : "", x, end + 2,
                    side_names[random_int(random, 0, 3)], end % 2 ? "}" : "");
    }
    rows[1][SIZE / 2] = '@';
    text_format(&json, "], 'grid': [");
    for (int y = 0; y < SIZE; y++) {
        text_format(&json, "'%s',", rows[y]);
    }
    text_format(&json, "]}");
    const Inventory armed = {
        .health = 5000, .ammo = {0, 200, 50, 40}, .weapons = 0x7E, .weapon_slot = 2, .lantern = true};
    Trial *trial = trial_begin_with(
        json.data,
        (WorldOptions){.difficulty = DIFFICULTY_HARD, .seed = random_bits(random), .inventory = &armed});
    text_free(&json);
    return trial;
}

static void vary(Random *random, Input *input)
{
    input->use = random_chance(random, 0.2F);
    input->portal = random_chance(random, 0.2F);
    if (random_chance(random, 0.08F)) {
        input->forward = random_float(random, -0.5F, 2);
        input->strafe = random_float(random, -1, 1);
        input->turn = random_float(random, -5, 5);
        input->pitch = random_float(random, -0.02F, 0.02F);
        input->run = random_chance(random, 0.7F);
        input->jump = random_chance(random, 0.3F);
        input->fire = random_chance(random, 0.3F);
        input->weapon_slot = random_int(random, 1, 30);
    }
}

static bool is_inside(Box box, Vec2 point)
{
    return point.x > box.low.x && point.x < box.high.x && point.y > box.low.y && point.y < box.high.y;
}

static bool has_fixture_at(const World *world, CellPos pos, const Thing *thing, Box *box)
{
    const Vec3 waist = vec3_add(thing->position, (Vec3){0, 0, world_kind(world, thing)->height / 2});
    return cell_fixture(grid_cell(&world->grid, pos), pos, box) &&
           fixture_blocks_at(&world->grid, pos, BLOCKS_BODIES, waist);
}

static void assert_in_open_space(const World *world, const Thing *thing)
{
    const Vec2 spot = vec3_xy(thing->position);
    const Cell *cell = grid_cell(&world->grid, cell_pos_at(spot));
    Box box;
    assert_int_not_equal(cell->shape, SHAPE_WALL);
    assert_false(has_fixture_at(world, cell_pos_at(spot), thing, &box) && is_inside(box, spot));
    const float height = world_kind(world, thing)->height;
    for (int i = 0; i <= AXIS_SAMPLES; i++) {
        const float z = thing->position.z + lerp(0.001F, height - 0.002F, (float)i / AXIS_SAMPLES);
        assert_true(grid_is_open_at(&world->grid, vec3_make(spot, z)));
    }
    assert_true(thing->position.z + height <= grid_gap_at(&world->grid, thing->position).ceiling + 0.002F);
}

/* The straight way between two ticks' places meets no wall and no pane, and is no longer than speed allows.
 */
static void assert_came_by_open_space(const World *world, const Thing *thing)
{
    const Vec2 back = vec3_xy(vec3_sub(thing->previous, thing->position));
    assert_true(vec2_length(back) < 0.3F + (world->changes.links ? THING_RADIUS_LIMIT : 0));
    const Vec2 before = vec3_xy(thing->previous);
    const CellPos from = cell_pos_at(before);
    const CellPos to = cell_pos_at(vec3_xy(thing->position));
    if (thing->through_portal) {
        return;
    }
    if (from.x != to.x && from.y != to.y) {
        assert_false(grid_cell(&world->grid, (CellPos){from.x, to.y})->shape == SHAPE_WALL &&
                     grid_cell(&world->grid, (CellPos){to.x, from.y})->shape == SHAPE_WALL);
    }
    if (grid_cell(&world->grid, to)->shape == SHAPE_WINDOW && cell_pos_equal(from, to)) {
        assert_true((before.x - (float)to.x - 0.5F) * (thing->position.x - (float)to.x - 0.5F) > 0);
    }
}

static void no_input_takes_a_body_into_or_through_a_solid(void **state)
{
    (void)state;
    int crossings = 0;
    int ends_opened = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        Random random = {seed};
        Trial *trial = begin_random(&random, seed);
        Input input = {0};
        for (int tick = 0; tick < 15 * SECOND; tick++) {
            vary(&random, &input);
            trial_run(trial, input, 1);
            ARRAY_EACH(const int, thing_id, &trial->world.changes.thing_ids) {
                const Thing *thing = &trial->world.things[*thing_id];
                if (world_is_solid(&trial->world, thing)) {
                    assert_in_open_space(&trial->world, thing);
                    assert_came_by_open_space(&trial->world, thing);
                    crossings += thing->through_portal;
                }
            }
        }
        ends_opened += trial->seen[EVENT_PORTAL_END];
        trial_end(trial);
    }
    assert_true(crossings > 20);
    assert_true(ends_opened > 100);
}

static float distance_to_box(Box box, Vec2 point)
{
    return vec2_length((Vec2){point.x - clamp_float(point.x, box.low.x, box.high.x),
                              point.y - clamp_float(point.y, box.low.y, box.high.y)});
}

static void assert_rim_is_clear(const World *world, const Thing *thing)
{
    const Vec2 spot = vec3_xy(thing->position);
    for (int i = 0; i < 9; i++) {
        const CellPos pos = {cell_pos_at(spot).x + i % 3 - 1, cell_pos_at(spot).y + i / 3 - 1};
        const Cell *cell = grid_cell(&world->grid, pos);
        Box box = {cell_pos_corner(pos), vec2_add(cell_pos_corner(pos), (Vec2){1, 1})};
        if (cell->shape == SHAPE_WALL || has_fixture_at(world, pos, thing, &box)) {
            assert_true(distance_to_box(box, spot) > world_kind(world, thing)->radius - 0.004F);
        }
    }
    /* A slope may cover the rim lower down, so it is the crown of the head that must be clear all round. */
    const ThingKind *kind = world_kind(world, thing);
    const Vec3 crown = vec3_add(thing->position, (Vec3){0, 0, kind->height - 0.004F});
    for (int i = 0; i < RIM_SAMPLES && thing == world_player_thing(world); i++) {
        const Vec3 spoke = vec3_make(vec2_from_angle(360 * (float)i / RIM_SAMPLES), 0);
        assert_int_equal(ray_cast(&world->grid, RAY_TOUCH, crown, spoke, kind->radius - 0.004F).end,
                         RAY_ARRIVED);
    }
}

/* At the end of a portal a rim may overlap what lies beside it, so these levels have theirs shut. */
static void no_rim_overlaps_a_wall_a_door_a_pane_or_a_push_wall(void **state)
{
    (void)state;
    for (uint64_t seed = 50; seed < 70; seed++) {
        Random random = {seed};
        Trial *trial = begin_random(&random, seed);
        trial->world.grid.link_count = 0;
        trial->inventory->lantern = false;
        Input input = {0};
        for (int tick = 0; tick < 15 * SECOND; tick++) {
            vary(&random, &input);
            trial_run(trial, input, 1);
            for (int thing_id = 0; thing_id < trial->world.thing_count; thing_id++) {
                if (world_is_solid(&trial->world, &trial->world.things[thing_id])) {
                    assert_rim_is_clear(&trial->world, &trial->world.things[thing_id]);
                }
            }
        }
        trial_end(trial);
    }
}

static bool looks_the_same(const Thing *a, const Thing *b)
{
    return a->present == b->present &&
           (!a->present || (a->kind == b->kind && vec3_length(vec3_sub(a->position, b->position)) == 0 &&
                            vec3_length(vec3_sub(a->previous, b->previous)) == 0 && a->angle == b->angle &&
                            a->pose == b->pose && a->pose_tick == b->pose_tick &&
                            a->hurt_tick == b->hurt_tick && a->lit == b->lit));
}

static void the_lists_of_changes_are_enough_to_keep_a_copy_in_step(void **state)
{
    (void)state;
    for (uint64_t seed = 100; seed < 105; seed++) {
        Random random = {seed};
        Trial *trial = begin_random(&random, seed);
        const World *world = &trial->world;
        Thing *things = memory_copy(world->things, (size_t)world->thing_capacity, sizeof *things);
        Grid grid = grid_copy(&world->grid);
        Input input = {0};
        for (int tick = 0; tick < 10 * SECOND; tick++) {
            vary(&random, &input);
            trial_run(trial, input, 1);
            ARRAY_EACH(const int, thing_id, &world->changes.thing_ids) {
                things[*thing_id] = world->things[*thing_id];
            }
            ARRAY_EACH(const int, index, &world->changes.cells) {
                grid.cells[*index] = world->grid.cells[*index];
            }
            for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
                assert_true(looks_the_same(&things[thing_id], &world->things[thing_id]));
            }
            assert_memory_equal(grid.cells, world->grid.cells, sizeof(Cell) * SIZE * SIZE);
        }
        grid_free(&grid);
        free(things);
        trial_end(trial);
    }
}

static Text saved_text(const World *world)
{
    Json *json = world_save(world, json_add_object(NULL, NULL));
    Text text = {0};
    json_print_compact(&text, json);
    json_free(json);
    return text;
}

static bool load_text(World *world, const Map *map, const Text *text)
{
    Diagnostics diagnostics = {0};
    JsonFile file;
    *world = (World){0};
    const bool loaded = json_parse(&file, "save", text->data, text->size, &diagnostics) &&
                        world_load(world, map, &file, file.root);
    json_close(&file);
    assert_int_equal(loaded, diagnostics.errors == 0);
    diagnostics_free(&diagnostics);
    return loaded;
}

static void saving_at_any_tick_loading_and_going_on_gives_the_same_hash(void **state)
{
    (void)state;
    for (uint64_t seed = 200; seed < 208; seed++) {
        Random random = {seed};
        Trial *trial = begin_random(&random, seed);
        World resumed = {0};
        Input input = {0};
        for (int tick = 0; tick < 12 * SECOND; tick++) {
            if (tick == 0 || random_chance(&random, 0.03F)) {
                Text text = saved_text(&trial->world);
                world_free(&resumed);
                assert_true(load_text(&resumed, &trial->map, &text));
                text_free(&text);
            }
            const uint64_t before = world_hash(&trial->world);
            assert_int_equal(world_hash(&resumed), before);
            vary(&random, &input);
            world_tick(&resumed, &input, &trial->events);
            trial_run(trial, input, 1);
            assert_int_not_equal(world_hash(&trial->world), before);
        }
        world_free(&resumed);
        trial_end(trial);
    }
}

static void going_back_to_any_tick_and_giving_the_same_inputs_gives_the_same_hash(void **state)
{
    (void)state;
    enum { TICKS = 8 * SECOND };
    for (uint64_t seed = 400; seed < 406; seed++) {
        Random random = {seed};
        Trial *trial = begin_random(&random, seed);
        World *world = &trial->world;
        History *history = history_make(world);
        Input inputs[TICKS] = {0};
        uint64_t hashes[TICKS + 1] = {world_hash(world)};
        for (int known = 0; known < TICKS;) {
            const int tick = world->tick;
            if (tick == known) {
                inputs[tick] = inputs[max_int(tick - 1, 0)];
                vary(&random, &inputs[tick]);
            }
            trial_run(trial, inputs[tick], 1);
            history_record(history, world);
            if (tick == known) {
                hashes[++known] = world_hash(world);
            }
            assert_int_equal(world_hash(world), hashes[tick + 1]);
            const int back =
                random_chance(&random, 0.01F) ? random_int(&random, 1, min_int(tick + 1, 99)) : 0;
            for (int i = 1; i <= back; i++) {
                assert_true(history_undo(history, world));
                assert_int_equal(world_hash(world), hashes[tick + 1 - i]);
            }
        }
        history_free(history);
        trial_end(trial);
    }
}

static void a_history_reaches_back_thirty_seconds_or_as_far_as_its_bytes_last(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['@..']}");
    World *world = &trial->world;
    History *history = history_make(world);
    for (int tick = 0; tick < HISTORY_TICKS + SECOND; tick++) {
        trial_run(trial, (Input){.turn = 1}, 1);
        history_record(history, world);
    }
    assert_int_equal(history_ticks(history), HISTORY_TICKS);

    /* Unused ids stand in for a crowd in which every byte changes. */
    enum { CROWD = 2000, TICKS = 2 * HISTORY_BYTES / (CROWD * sizeof(Thing)) };
    world->thing_count = 1 + CROWD;
    for (int tick = 0; tick < TICKS; tick++) {
        memset(&world->things[1], tick % 2, CROWD * sizeof(Thing));
        world->tick++;
        history_record(history, world);
    }
    assert_in_range(history_ticks(history), TICKS / 3, TICKS / 2);
    history_free(history);
    trial_end(trial);
}

static void a_damaged_save_is_refused_or_is_safe_to_play(void **state)
{
    (void)state;
    Random random = {300};
    Trial *trial = begin_random(&random, 1);
    Input input = {0};
    for (int tick = 0; tick < 4 * SECOND; tick++) {
        vary(&random, &input);
        trial_run(trial, input, 1);
    }
    Text whole = saved_text(&trial->world);
    const char *const values[] = {"-1",   "0",         "1",    "5",    "13", "999",
                                  "4999", "400000000", "1e39", "null", "[]", "\"abbot\""};
    int refused = 0;
    enum { ROUNDS = 300 };
    for (int round = 0; round < ROUNDS; round++) {
        const char *from = whole.data + random_int(&random, 0, (int)whole.size - 1);
        const char *start = from + strcspn(from, ":[");
        start += strspn(start, ":[");
        Text text = {0};
        text_format(&text, "%.*s%s%s", (int)(start - whole.data), whole.data,
                    values[round % COUNT_OF(values)], start + strcspn(start, ",]}"));
        World world;
        const bool loaded = load_text(&world, &trial->map, &text);
        for (int tick = 0; loaded && tick < 20; tick++) {
            world_tick(&world, &input, &trial->events);
        }
        refused += !loaded;
        world_free(&world);
        text_free(&text);
    }
    assert_in_range(refused, ROUNDS / 4, ROUNDS - 1);
    text_free(&whole);
    trial_end(trial);
}

static void shots_in_a_box_of_portals_and_mirrors_all_come_to_an_end(void **state)
{
    (void)state;
    const char *const weapons[] = {"pistol", "shotgun", "mortar", "prism"};
    for (int round = 0; round < 32; round++) {
        Trial *trial = trial_begin(
            "{'grid': ['MMM', 'M@M', 'MMM'], 'defaults': {'ceiling_height': 9},"
            "'legend': {'M': {'wall': 'mirror_frame', 'mirror': true}},"
            "'portals': [{'a': {'x': 1, 'y': 1, 'side': 'east'}, 'b': {'x': 1, 'y': 1, 'side': 'west'}}]}");
        trial->world.player.invulnerable = true;
        trial_arm(trial, weapons[round % 4]);
        trial_run(trial, (Input){.turn = (float)(round - round % 4) * 3.75F, .pitch = 0.4F}, 1);
        trial_run(trial, (Input){.fire = true, .forward = 1}, SECOND);
        trial_run(trial, WAIT, 9 * SECOND);
        assert_true(trial->seen[EVENT_SHOT] > 0);
        assert_int_equal(trial_count(trial, "flask") + trial_count(trial, "prism_bolt"), 0);
        trial_end(trial);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_input_takes_a_body_into_or_through_a_solid),
        cmocka_unit_test(no_rim_overlaps_a_wall_a_door_a_pane_or_a_push_wall),
        cmocka_unit_test(the_lists_of_changes_are_enough_to_keep_a_copy_in_step),
        cmocka_unit_test(saving_at_any_tick_loading_and_going_on_gives_the_same_hash),
        cmocka_unit_test(going_back_to_any_tick_and_giving_the_same_inputs_gives_the_same_hash),
        cmocka_unit_test(a_history_reaches_back_thirty_seconds_or_as_far_as_its_bytes_last),
        cmocka_unit_test(a_damaged_save_is_refused_or_is_safe_to_play),
        cmocka_unit_test(shots_in_a_box_of_portals_and_mirrors_all_come_to_an_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
