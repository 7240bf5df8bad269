/* Every compiler, processor and level of optimisation must play the same game. The level defines all that is
 * in it, so tuning the catalogue leaves the hash alone. A deliberate change to the rules needs a new one. */
#include "trial.h"

#include <string.h>

#define RECORDED_HASH 0xD73261173F33C875U

static const char level[] =
    "{'grid': ['##########', '#@..1....#', '#..#..^..#', '#....#...#', '#.2....#.#', '##########'],"
    " 'defaults': {'ceiling_height': 2},"
    " 'legend': {'1': {'floor_height': 0.25}, '2': {'floor_height': -0.125},"
    "            '^': {'lift': {'floor_height': 0.7, 'start': 'always'}}},"
    " 'portals': [{'a': {'x': 8, 'y': 1, 'side': 'east'}, 'b': {'x': 3, 'y': 4, 'side': 'south'}}],"
    " 'things': [{'type': 'tosser', 'x': 7.3, 'y': 1.6, 'angle': 170}, {'type': 'tosser', 'x': 4.4, 'y': "
    "4.2},"
    "            {'type': 'tosser', 'x': 1.5, 'y': 3.7, 'angle': 270}],"
    " 'catalogue': {"
    "  'things': {"
    "   'player': {'radius': 0.25, 'height': 0.7, 'mass': 1, 'rules': {'normal':"
    "              {'damage_taken': 1, 'ammo_found': 1, 'monster_cooldown': 1, 'missile_speed': 1}}},"
    "   'ball': {'role': 'missile', 'radius': 0.1, 'speed': 5, 'flight': {'damage': 3, 'knock_back': 0.3}},"
    "   'tosser': {'role': 'monster', 'radius': 0.3, 'height': 0.8, 'health': 90, 'mass': 1, 'speed': 2,"
    "              'habits': {'keep_distance': 2, 'weave': 0.5, 'cooldown': 1, 'attacks': [{'max_range': 9,"
    "                'windup': 0.4, 'lead': 0.5, 'strike': {'missile': 'ball', 'count': 2, 'fan': 15}}]}}},"
    "  'weapons': {'sling': {'slot': 9, 'cycle': 0.4, 'noise': 9,"
    "              'strike': {'damage': 4, 'range': 20, 'count': 3, 'spread': 9, 'knock_back': 0.2}}}}}";

static uint64_t mixed(uint64_t hash, float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return (hash ^ bits) * 0x100000001B3U;
}

static void a_recorded_fight_ends_the_same_to_the_bit(void **state)
{
    (void)state;
    const Inventory inventory = {.health = 5000, .weapons = 1 << 9, .weapon_slot = 9};
    Trial *trial = trial_begin_with(
        level, (WorldOptions){.difficulty = DIFFICULTY_NORMAL, .seed = 7, .inventory = &inventory});
    Random random = {7};
    uint64_t hash = 0;
    for (int step = 0; step < 200; step++) {
        Input input = {.forward = 1, .run = step % 3 > 0, .jump = step % 7 == 0, .fire = true};
        input.turn = random_float(&random, -6, 6);
        input.strafe = random_float(&random, -1, 1);
        trial_run(trial, input, SECOND / 4);
        for (const Thing *thing = trial->world.things; thing < trial->world.things + trial->world.thing_count;
             thing++) {
            const float values[] = {thing->position.x, thing->position.y, thing->position.z, thing->angle,
                                    (float)thing->health};
            for (int i = 0; thing->present && i < COUNT_OF(values); i++) {
                hash = mixed(hash, values[i]);
            }
        }
    }
    assert_true(trial->seen[EVENT_HURT] > 0 && trial->seen[EVENT_HIT] > 0);
    assert_int_equal(hash, RECORDED_HASH);
    trial_end(trial);
}

/* `spare` is written before the kinds that are placed, and so changes their ids too. */
static uint64_t hash_after_a_chase(const char *spare)
{
    Text text = {0};
    text_format(&text,
                "{'grid': ['@.#....', '..#.#..', '....#.t', '..x.#.m'], 'legend': {'x': {'thing': 'own'}},"
                " 'catalogue': {'things': {%s 'own': {'like': 'mite'}}}}",
                spare);
    Trial *trial = trial_begin(text.data);
    trial_run(trial, (Input){.fire = true, .turn = 1}, 5 * SECOND);
    assert_true(trial->seen[EVENT_HURT] > 0);
    const uint64_t hash = world_hash(&trial->world);
    trial_end(trial);
    text_free(&text);
    return hash;
}

static void kinds_that_are_not_placed_leave_a_run_alone(void **state)
{
    (void)state;
    Text spare = {0};
    for (int i = 0; i < 20; i++) {
        text_format(&spare, "'spare_%d': {'like': 'mite', 'habits': {'sight': 32}},", i);
    }
    assert_int_equal(hash_after_a_chase(spare.data), hash_after_a_chase(""));
    text_free(&spare);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_recorded_fight_ends_the_same_to_the_bit),
                                       cmocka_unit_test(kinds_that_are_not_placed_leave_a_run_alone)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
