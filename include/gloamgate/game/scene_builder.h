/* The stage shows a world: it keeps the renderer's Scene between the last two ticks, and adds what is only
 * for the eye, such as sparks, muzzle light, bob and the held weapon. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_H
#define GLOAMGATE_GAME_SCENE_BUILDER_H

#include "gloamgate/render/renderer.h"
#include "gloamgate/world/world.h"

typedef struct Stage Stage;

/* How the player's own view is to be taken. */
typedef struct Viewing {
    float between_ticks; /* 0 shows the tick before the last, 1 the last */
    float turn, pitch;   /* mouse look that no tick has had yet, in the units of Input */
    float fov_degrees;   /* across a 16:9 picture; a wider one shows more */
    bool bob, shake;
    bool weapon;
    bool bodiless; /* leaves out the lamplighter, for a camera that is somewhere else */
} Viewing;

/* Loads the level's pictures and bakes its light. A picture that cannot be read is an error in `diagnostics`
 * and shows as a chequer, so there is always a stage. The map must outlive it. Free it with stage_free. */
Stage *stage_make(const Map *map, const World *world, Workers *workers, Diagnostics *diagnostics);

/* The same, but sooner: it shares the pictures of an earlier stage, or of none, whose files have not changed
 * since. */
Stage *stage_make_after(const Stage *earlier, const Map *map, const World *world, Workers *workers,
                        Diagnostics *diagnostics);

void stage_free(Stage *stage);

/* Call after every tick, with that tick's events. */
void stage_follow(Stage *stage, const World *world, const Events *events);

/* Brings the scene to a moment between two ticks and returns the player's camera for a picture of this shape.
 */
Camera stage_pose(Stage *stage, const World *world, const Viewing *viewing, float aspect);

/* The scene as last posed, with the held weapon if that was asked for. The stage owns it. */
const Scene *stage_scene(const Stage *stage);

#endif
