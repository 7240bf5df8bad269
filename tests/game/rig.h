/* The real game in this process, on SDL's drivers that need no display or sound card. Time is the test's own:
 * every frame is one tick. */
#ifndef GLOAMGATE_TESTS_RIG_H
#define GLOAMGATE_TESTS_RIG_H

#include "gloamgate/base/image_tiles.h"
#include "gloamgate/game/game.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <SDL.h>

/* A corridor that runs east from the player to an exit, four cells away. */
extern const char rig_corridor[];

/* Room to walk in every direction; the player faces east. */
extern const char rig_hall[];

/* `folder` is the user's folder. Free the game with game_free. */
Game *rig_open(const char *folder, GameOptions options);

/* Writes the map as map.json, and plays it. */
Game *rig_play(const char *folder, const char *map);

/* Opens the title screen on a campaign of two corridors, "First" and "Second", with a story and an ending. */
Game *rig_title(const char *folder);

/* False if the game ended. */
bool rig_frames(Game *game, int count);

/* Runs frames until that screen is on top; "" is the play. Fails the test after a minute of the game's time.
 */
void rig_await(Game *game, const char *screen);

/* These only send events. */
void rig_key(SDL_Scancode key, bool down);
void rig_mouse_button(int button, bool down, int x, int y);
void rig_mouse_move(int x, int y); /* by that much in play, and to there in a menu */
void rig_wheel(int steps);
void rig_window_event(SDL_WindowEventID event);

/* Presses and releases each key in turn, with a frame after each. The list ends with 0. */
void rig_type(Game *game, const SDL_Scancode *keys);
#define TYPE(game, ...) rig_type(game, (const SDL_Scancode[]){__VA_ARGS__, 0})

void rig_hold(Game *game, SDL_Scancode key, int frames);

/* A hash of part of the last picture. */
uint64_t rig_picture_sum(const Game *game, PixelBox box);

SDL_Window *rig_window(void);

static inline const Thing *rig_player(const Game *game)
{
    return world_player_thing(game_world(game));
}

#define UP SDL_SCANCODE_UP
#define DOWN SDL_SCANCODE_DOWN
#define LEFT SDL_SCANCODE_LEFT
#define RIGHT SDL_SCANCODE_RIGHT
#define ENTER SDL_SCANCODE_RETURN
#define ESCAPE SDL_SCANCODE_ESCAPE
#define TAB SDL_SCANCODE_TAB

#endif
