/* How the world's things look as billboards. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_THING_SPRITES_H
#define GLOAMGATE_GAME_SCENE_BUILDER_THING_SPRITES_H

#include "gloamgate/render/scene.h"
#include "gloamgate/world/world.h"

/* The Billboard.least_depth of what comes at the player's face. */
#define CLOSE_UP_DEPTH 1.2F

/* Ticks for which a hurt thing is lit up. */
enum { FLUSH_TICKS = 6 };

/* A place between two ticks, on whichever side of a portal it then is. */
typedef struct BlendedPose {
    Vec3 position;
    float angle;
} BlendedPose;

BlendedPose pose_between(const Grid *grid, Vec3 previous, Vec3 position, const PortalTransform *crossed,
                         float angle, float between);

static inline BlendedPose thing_pose_between(const World *world, const Thing *thing, float angle,
                                             float between)
{
    return pose_between(&world->grid, thing->previous, thing->position,
                        thing->through_portal ? &thing->crossed : NULL, angle, between);
}

/* Asks the texture cache for every picture that the level's things, and what comes of them, can show. */
void thing_sprites_request(TextureCache *textures, const World *world);

/* Finds one of the sprites that the game shows by itself, and asks for its picture. 0 for NULL, or if the
 * catalogue has none. */
SpriteId sprite_by_name(TextureCache *textures, const Catalogue *catalogue, const char *name);

/* A sprite at its own size, in its idle pose, with its foot at `position`. */
Billboard sprite_billboard(TextureCache *textures, const Catalogue *catalogue, SpriteId sprite, Vec3 position,
                           float scale);

/* A sprite as a mark with its middle at `point`. A `width` of 0 keeps its own size. */
Billboard sprite_mark(TextureCache *textures, const Catalogue *catalogue, SpriteId sprite, Vec3 point,
                      Vec3 normal, float width);

/* A place on a floor. */
typedef struct Ground {
    Vec3 point, normal;
    TextureId texture;
} Ground;

Ground ground_under(const Grid *grid, Vec3 feet);

/* Fixes a clip at the step that is `progress` of the way through it. */
Clip clip_at(Clip clip, float progress);

/* False for a thing that shows nothing. */
bool thing_billboard(TextureCache *textures, const World *world, int thing_id, float between,
                     Billboard *billboard);

/* The mark under a thing that shows as `body`, made of the sprite `shadow`. False for what does not stand or
 * fly. */
bool thing_shadow(TextureCache *textures, const World *world, int thing_id, SpriteId shadow,
                  const Billboard *body, float between, Billboard *mark);

/* The shell round a warded thing that shows as `body`. */
Billboard thing_ward(TextureCache *textures, const World *world, const Thing *thing, SpriteId shell,
                     const Billboard *body);

/* How strongly a fixed lamp shines: 0 is out and 1 is usual. A waylamp swells past that as it catches. */
float thing_lamp_strength(const World *world, const Thing *thing);

/* How far a living monster is through the warning before an attack: above 0 while it lasts. */
float thing_windup(const World *world, const Thing *thing);

/* Whether the thing's look will go on changing although the world has nothing more to say of it. */
bool thing_is_animating(const World *world, const Thing *thing);

#endif
