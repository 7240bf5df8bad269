/* Nothing allocates in a steady frame. The linker sends the game's calls of the allocator here; SDL's own are
 * not counted. */
#include "rig.h"

#include <stdatomic.h>

#ifdef GLOAMGATE_WRAPS_ALLOCATOR

static atomic_int allocations; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming) */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *memory, size_t size);

void *__wrap_malloc(size_t size)
{
    allocations++;
    return __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    allocations++;
    return __real_calloc(count, size);
}

void *__wrap_realloc(void *memory, size_t size)
{
    allocations++;
    return __real_realloc(memory, size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming) */

/* Runs in circles, firing, jumping and using. */
static void brawl(Game *game, int seconds)
{
    rig_key(SDL_SCANCODE_W, true);
    rig_key(SDL_SCANCODE_LCTRL, true);
    for (int second = 0; second < seconds; second++) {
        TYPE(game, SDL_SCANCODE_SPACE, SDL_SCANCODE_E);
        rig_hold(game, RIGHT, TICKS_PER_SECOND / 2);
        rig_frames(game, TICKS_PER_SECOND / 2);
    }
}

static void a_fight_allocates_nothing_once_it_is_under_way(void **state)
{
    static const char arena[] = JSON({
        "grid" : [
            "#########", "#L..^..L#", "#.......#", "#..@....#", "#.......#", "####D####", "#.......#",
            "#########"
        ],
        "music" : "works",
        "legend" : {"^" : {"lift" : {"floor_height" : 0.2, "start" : "always"}}},
        "portals" :
            [ {"a" : {"x" : 1, "y" : 3, "side" : "west"}, "b" : {"x" : 7, "y" : 3, "side" : "east"}} ],
        "things" : [
            {"type" : "thurifer", "x" : 6.5, "y" : 2.5}, {"type" : "bulwark", "x" : 6.5, "y" : 4.5},
            {"type" : "sexton", "x" : 1.5, "y" : 6.5}, {"type" : "mite", "x" : 1.5, "y" : 4.5},
            {"type" : "oil_drum", "x" : 2.5, "y" : 1.5}, {"type" : "bullet_box", "x" : 4.5, "y" : 3.5}
        ]
    });
    scratch_write(*state, "settings.json", JSON({"captions" : true}));
    const ScratchPath path = scratch_write(*state, "map.json", arena);
    Game *game = rig_open(*state, (GameOptions){.map = path.text, .mapping = true});
    assert_true(allocations > 0);
    /* Sounds are read ahead in the first frames, and the automap makes its list when it first opens. */
    TYPE(game, TAB, TAB);
    brawl(game, 3);
    const int before = allocations;
    const int tick = game_world(game)->tick;
    brawl(game, 8);
    TYPE(game, TAB, SDL_SCANCODE_T);
    brawl(game, 1);
    assert_true(game_world(game)->tick >= tick + 9 * TICKS_PER_SECOND);
    assert_int_equal(allocations - before, 0);
    game_free(game);
}

#else

static void a_fight_allocates_nothing_once_it_is_under_way(void **state)
{
    (void)state;
    skip();
}

#endif

int main(void)
{
    const struct CMUnitTest tests[] = {SCRATCH_TEST(a_fight_allocates_nothing_once_it_is_under_way)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
