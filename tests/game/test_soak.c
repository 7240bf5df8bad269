/* Random input on every level that comes with the game, with saves, loads and reloads. GLOAMGATE_SOAK_TICKS
 * sets how many ticks are shared between the levels. */
#include "gloamgate/base/path.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/game/save.h"
#include "gloamgate/game/scene_builder.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/thread_pool.h"
#include "support/fixture.h"

#include <string.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#define MAPS GLOAMGATE_SOURCE_DIR "/maps"

enum {
    USUAL_TICKS = 20000,
    LONGEST_STINT = 6000, /* ticks between one load or reload and the next */
    TICKS_BETWEEN_FRAMES = 64,
    TICKS_BETWEEN_JAUNTS = 300,
    THREADS = 3,
    FRAME_WIDTH = 264, /* a strip for each thread */
    FRAME_HEIGHT = 24,
    /* Lists grow to their working size, and the allocator keeps some freed blocks at hand. */
    HEAP_SLACK = 1 << 20,
};

/* Do not move it. */
typedef struct Soak {
    Workers *workers;
    Random random;
    int ticks_each;
    int levels, ticks, loads, reloads;
    Map map;
    World world;
} Soak;

#ifdef __GLIBC__
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming) */
__attribute__((weak)) size_t __sanitizer_get_current_allocated_bytes(void);

static size_t heap_in_use(void)
{
    if (__sanitizer_get_current_allocated_bytes) {
        return __sanitizer_get_current_allocated_bytes();
    }
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}
#else
/* There is no portable way to ask, so elsewhere growth goes unchecked. */
static size_t heap_in_use(void)
{
    return 0;
}
#endif

static Input random_input(Random *random)
{
    Input input = {.forward = random_float(random, -0.6F, 1.4F)};
    input.strafe = random_float(random, -1, 1);
    input.turn = random_chance(random, 0.5F) ? random_float(random, -9, 9) : 0;
    input.pitch = random_float(random, -0.02F, 0.02F);
    input.run = random_chance(random, 0.7F);
    input.jump = random_chance(random, 0.2F);
    input.fire = random_chance(random, 0.4F);
    input.use = random_chance(random, 0.5F);
    input.weapon_step = random_chance(random, 0.1F);
    return input;
}

static void arm(World *world)
{
    for (WeaponId id = 1; id < world->map->catalogue.weapons.count; id++) {
        const WeaponKind *weapon = &world->map->catalogue.weapons.items[id];
        world->player.inventory.weapons |= 1 << weapon->slot;
        world->player.inventory.ammo[weapon->ammo] = 20 * weapon->ammo_per_shot;
    }
}

/* Random input alone would seldom leave the first room, or live to find a second weapon. */
static void jaunt(Soak *soak)
{
    World *world = &soak->world;
    const Placement *sight =
        &soak->map.things.items[random_int(&soak->random, 0, soak->map.things.count - 1)];
    const float floor = grid_cell(&world->grid, cell_pos_at(sight->position))->floor;
    world_place_player(world, vec3_make(sight->position, floor), random_float(&soak->random, 0, 360), 0);
    world->player.invulnerable = random_chance(&soak->random, 0.8F);
    arm(world);
}

static void assert_inside(const World *world, const Thing *thing)
{
    const CellPos pos = cell_pos_at(vec3_xy(thing->position));
    const Role role = world_kind(world, thing)->role;
    const bool walks = role == ROLE_MONSTER || thing == world_player_thing(world);
    const Cell *cell = grid_cell(&world->grid, pos);
    if (thing->present && walks && !thing->dead &&
        !(cell->shape != SHAPE_WALL && thing->position.z > cell->floor - 0.01F &&
          thing->position.z < cell->ceiling)) {
        fail_msg("%s, tick %d: %s is at %g, %g, %g", world->map->path, world->tick,
                 world_kind(world, thing)->entry.name, (double)thing->position.x, (double)thing->position.y,
                 (double)thing->position.z);
    }
    assert_true(!thing->present || grid_contains(&world->grid, pos));
}

/* Ends early at an exit, or a little after a death. Returns how many ticks it played. */
static int play_stint(Soak *soak, int ticks)
{
    World *world = &soak->world;
    Diagnostics diagnostics = {0};
    arm(world);
    SceneBuilder *builder = scene_builder_make(&soak->map, world, soak->workers, &diagnostics);
    assert_int_equal(diagnostics.errors, 0);
    Renderer *renderer = renderer_make(soak->workers, SIMD_BEST);
    Image frame = image_make(FRAME_WIDTH, FRAME_HEIGHT);
    size_t heap = 0; /* after the first frame */
    Input input = {0};
    int tick = 0;
    for (bool over = false; tick < ticks && !over; tick++) {
        if (tick % TICKS_BETWEEN_JAUNTS == TICKS_BETWEEN_JAUNTS - 1) {
            over = world->outcome != OUTCOME_PLAYING;
            jaunt(soak);
        }
        input = random_chance(&soak->random, 0.06F) ? random_input(&soak->random) : input;
        Events events;
        world_tick(world, &input, &events);
        scene_builder_tick(builder, world, &events);
        ARRAY_EACH(const int, thing_id, &world->changes.thing_ids) {
            assert_inside(world, &world->things[*thing_id]);
        }
        over |= world->outcome == OUTCOME_EXITED || world->outcome == OUTCOME_SECRET_EXIT;
        if (tick % TICKS_BETWEEN_FRAMES == 0) {
            const ViewParams view_params = {.between_ticks = random_float(&soak->random, 0, 1),
                                            .fov_degrees = 100,
                                            .bob = 1,
                                            .shake = 1,
                                            .flashes = 1,
                                            .weapon = true};
            const Camera camera = scene_builder_build(builder, world, &view_params, 2);
            renderer_draw(renderer, scene_builder_scene(builder), &camera, &(RenderOptions){.brightness = 1},
                          &frame);
            heap = tick == 0 ? heap_in_use() : heap;
        }
    }
    assert_in_range(heap_in_use(), 0, heap + HEAP_SLACK);
    image_free(&frame);
    renderer_free(renderer);
    scene_builder_free(builder);
    return tick;
}

static void close_level(Soak *soak)
{
    world_free(&soak->world);
    map_free(&soak->map);
}

static void save_and_load(Soak *soak)
{
    const uint64_t hash = world_hash(&soak->world);
    Diagnostics diagnostics = {0};
    Text file = {0};
    Save save;
    save_encode(&file, &soak->world, &(SaveInfo){0});
    close_level(soak);
    const bool loaded =
        save_decode(&save, "soak.save", (Bytes){file.data, file.size}, &diagnostics) &&
        save_restore(&save, fixture_plain_catalogue(), &soak->map, &soak->world, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    assert_true(loaded);
    assert_int_equal(world_hash(&soak->world), hash);
    save_close(&save);
    diagnostics_free(&diagnostics);
    soak->loads++;
}

static void open_level(Soak *soak, const Campaign *campaign, int index)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    assert_true(campaign_load(campaign, index, &soak->map, fixture_plain_catalogue(), &files, &diagnostics));
    WorldOptions options = {.difficulty = (Difficulty)random_int(&soak->random, 0, DIFFICULTY_COUNT - 1)};
    options.seed = random_bits(&soak->random);
    world_make(&soak->world, &soak->map, &options);
    diagnostics_free(&diagnostics);
}

static void reload(Soak *soak, const Campaign *campaign, int index)
{
    const Thing body = *world_player_thing(&soak->world);
    const bool playing = soak->world.outcome == OUTCOME_PLAYING;
    close_level(soak);
    open_level(soak, campaign, index);
    if (playing) {
        world_place_player(&soak->world, body.position, body.angle, 0);
    }
    soak->reloads++;
}

static void soak_level(Soak *soak, const Campaign *campaign, int index)
{
    open_level(soak, campaign, index);
    const int stint = min_int(soak->ticks_each / 3 + 1, LONGEST_STINT);
    for (int played = 0, turn = 0; played < soak->ticks_each; turn++) {
        const int ticks = play_stint(soak, stint);
        played += ticks;
        soak->ticks += ticks;
        save_and_load(soak);
        if (turn % 2 == 1 || soak->world.outcome != OUTCOME_PLAYING) {
            reload(soak, campaign, index);
        }
    }
    close_level(soak);
}

typedef void LevelTask(Soak *soak, const Campaign *campaign, int index);

static void count_level(Soak *soak, const Campaign *campaign, int index)
{
    (void)campaign, (void)index;
    soak->levels++;
}

static void for_levels_in(Soak *soak, const char *path, LevelTask *task)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Campaign campaign;
    assert_true(campaign_open(&campaign, path, &files, &diagnostics));
    for (int index = 0; index < campaign.levels.count; index++) {
        task(soak, &campaign, index);
    }
    campaign_free(&campaign);
    diagnostics_free(&diagnostics);
}

static void for_all_levels(Soak *soak, LevelTask *task)
{
    FolderList examples = folder_list(MAPS "/examples");
    ARRAY_EACH(const char *, name, &examples.names) {
        char *path = path_join(MAPS "/examples", *name);
        if (text_ends_with(path, ".json") && strcmp(*name, "campaign.json") != 0) {
            for_levels_in(soak, path, task);
        }
        free(path);
    }
    folder_list_free(&examples);
    for_levels_in(soak, MAPS "/campaign/campaign.json", task);
}

static void nobody_leaves_the_map_and_memory_does_not_grow(void **state)
{
    (void)state;
    const char *asked = getenv("GLOAMGATE_SOAK_TICKS");
    const int ticks = asked ? (int)strtol(asked, NULL, 10) : USUAL_TICKS;
    Soak soak = {.workers = thread_pool_make(THREADS), .random = {(uint64_t)ticks}, .ticks_each = 1};
    for_all_levels(&soak, count_level);

    /* The first level loads what then stays: the catalogue, and the image decoders. */
    for_levels_in(&soak, MAPS "/starter.json", soak_level);
    const size_t heap = heap_in_use();
    soak.ticks_each = ticks / max_int(soak.levels, 1) + 1;
    for_all_levels(&soak, soak_level);
    print_message("%d ticks, %d loads and %d reloads on %d levels; heap %zu KiB before, %zu KiB after\n",
                  soak.ticks, soak.loads, soak.reloads, soak.levels, heap >> 10, heap_in_use() >> 10);
    assert_in_range(heap_in_use(), 0, heap + HEAP_SLACK);
    assert_true(soak.ticks >= ticks);
    thread_pool_free(soak.workers);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(nobody_leaves_the_map_and_memory_does_not_grow)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
