/* The scene builder shows a world: it keeps the renderer's Scene between the last two ticks, and adds what is
 * only for the eye, such as sparks, muzzle light, bob and the held weapon. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_H
#define GLOAMGATE_GAME_SCENE_BUILDER_H

#include "gloamgate/render/renderer.h"
#include "gloamgate/world/world.h"

typedef struct SceneBuilder SceneBuilder;

/* How the player's own view is to be taken. */
typedef struct ViewParams {
    float between_ticks;       /* 0 shows the tick before the last, 1 the last */
    float turn, pitch;         /* mouse look that no tick has had yet, in the units of Input */
    float fov_degrees;         /* across a 16:9 picture; a wider one shows more */
    float bob, shake, flashes; /* each from 0 for none to 1 for all */
    bool weapon;
    bool bodiless; /* leaves out the player, for a camera that is somewhere else */
} ViewParams;

/* Loads the level's pictures and bakes its light. A picture that cannot be read is an error in `diagnostics`
 * and shows as a chequer, so there is always a scene builder. The map must outlive it. Free it with
 * scene_builder_free. */
SceneBuilder *scene_builder_make(const Map *map, const World *world, Workers *workers,
                                 Diagnostics *diagnostics);

/* The same, but sooner: it shares the pictures of an earlier scene builder, or of none, whose files have not
 * changed since, and bakes only the light that differs. */
SceneBuilder *scene_builder_make_after(const SceneBuilder *earlier, const Map *map, const World *world,
                                       Workers *workers, Diagnostics *diagnostics);

void scene_builder_free(SceneBuilder *builder);

/* Call after every tick, with that tick's events. */
void scene_builder_tick(SceneBuilder *builder, const World *world, const Events *events);

/* Call after every tick that is taken back. Particles vanish, and so do the marks that the tick made. */
void scene_builder_undo(SceneBuilder *builder, const World *world);

/* Brings the scene to a moment between two ticks and returns the player's camera for a picture of this shape.
 */
Camera scene_builder_build(SceneBuilder *builder, const World *world, const ViewParams *view_params,
                           float aspect);

/* Camera.half_width for a picture of this shape. */
float scene_builder_half_width(float fov_degrees, float aspect);

/* The scene as last posed, with the held weapon if that was asked for. The scene builder owns it. */
const Scene *scene_builder_scene(const SceneBuilder *builder);

#endif
