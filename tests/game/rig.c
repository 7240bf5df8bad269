#include "rig.h"

#include <string.h>

/* A hair over a tick, so that rounding never leaves a frame without one. */
#define FRAME_SECONDS (1.0000001 / TICKS_PER_SECOND)

const char rig_corridor[] = "{\"grid\": [\"#######\", \"#@...E#\", \"#######\"]}";
const char rig_hall[] =
    "{\"name\": \"Hall\", \"grid\": [\"###########\", \"#.........#\", \"#.........#\","
    "\"#.........#\", \"#....@....#\", \"#.........#\", \"#.........#\", \"###########\"]}";

Game *rig_open(const char *folder, GameOptions options)
{
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    SDL_setenv("SDL_AUDIODRIVER", "dummy", 1);
    SDL_setenv("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS", "1", 1);
    options.user_folder = folder;
    options.difficulty = DIFFICULTY_NORMAL;
    if (options.width == 0) {
        options.width = 112;
        options.height = 72;
    }
    Diagnostics diagnostics = {0};
    Game *game = game_make(&options, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    diagnostics_free(&diagnostics);
    assert_non_null(game);
    rig_frames(game, 1);
    return game;
}

Game *rig_play(const char *folder, const char *map)
{
    const ScratchPath path = scratch_write(folder, "map.json", map);
    return rig_open(folder, (GameOptions){.map = path.text});
}

Game *rig_title(const char *folder)
{
    scratch_write(folder, "first.json",
                  JSON({"name" : "First", "grid" : [ "#########", "#@.....E#", "#########" ]}));
    scratch_write(folder, "second.json", JSON({"name" : "Second", "grid" : [ "#####", "#@.E#", "#####" ]}));
    const ScratchPath path =
        scratch_write(folder, "campaign.json", JSON({
                          "name" : "Two",
                          "levels" : [ "first.json", {"map" : "second.json", "story" : "On."} ],
                          "ending" : "Done."
                      }));
    return rig_open(folder, (GameOptions){.campaign = path.text});
}

bool rig_frames(Game *game, int count)
{
    Diagnostics diagnostics = {0};
    bool going = true;
    for (int frame = 0; going && frame < count; frame++) {
        going = game_frame(game, FRAME_SECONDS, &diagnostics);
    }
    assert_int_equal(diagnostics.errors, 0);
    return going;
}

void rig_await(Game *game, const char *screen)
{
    for (int frame = 0; frame < 60 * TICKS_PER_SECOND && strcmp(game_screen_name(game), screen) != 0;
         frame++) {
        rig_frames(game, 1);
    }
    assert_string_equal(game_screen_name(game), screen);
}

static void send(SDL_Event event)
{
    assert_int_equal(SDL_PushEvent(&event), 1);
}

void rig_key(SDL_Scancode key, bool down)
{
    send((SDL_Event){.key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP, .state = down, .keysym.scancode = key}});
}

void rig_mouse_button(int button, bool down, int x, int y)
{
    send((SDL_Event){.button = {.type = down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP,
                                .button = (Uint8)button,
                                .state = down,
                                .x = x,
                                .y = y}});
}

void rig_mouse_move(int x, int y)
{
    send((SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = x, .y = y, .xrel = x, .yrel = y}});
}

void rig_wheel(int steps)
{
    send((SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = steps}});
}

void rig_window_event(SDL_WindowEventID event)
{
    send((SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = (Uint8)event}});
}

void rig_type(Game *game, const SDL_Scancode *keys)
{
    for (; *keys; keys++) {
        rig_key(*keys, true);
        rig_key(*keys, false);
        rig_frames(game, 1);
    }
}

void rig_hold(Game *game, SDL_Scancode key, int frames)
{
    rig_key(key, true);
    rig_frames(game, frames);
    rig_key(key, false);
}

uint64_t rig_picture_sum(const Game *game, PixelBox box)
{
    uint64_t sum = 0;
    for (int y = box.top; y < box.bottom; y++) {
        for (int x = box.left; x < box.right; x++) {
            sum = sum * 31 + (image_row(game_picture(game), y)[x] & 0xFFFFFFU);
        }
    }
    return sum;
}

SDL_Window *rig_window(void)
{
    SDL_Window *window = NULL;
    for (Uint32 id = 1; !window && id < 10000; id++) {
        window = SDL_GetWindowFromID(id);
    }
    assert_non_null(window);
    return window;
}
