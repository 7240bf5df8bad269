/* The frames round portals that are opened in play. Without one, a hole in a wall is hard to see. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_PORTAL_FRAMES_H
#define GLOAMGATE_GAME_SCENE_BUILDER_PORTAL_FRAMES_H

#include "thing_sprites.h"

enum { PORTAL_FRAME_LIMIT = 2 * TEMPORARY_PORTAL_LIMIT + 2 * LANTERN_ENDS };

typedef struct PortalFrames {
    Scene *scene;
    TextureCache *textures;
    int first_id; /* they take PORTAL_FRAME_LIMIT of the scene's ids from this one on */
    SpriteId rim;
    SpriteId emblems[LANTERN_ENDS], end_rims[LANTERN_ENDS];
} PortalFrames;

/* Asks the texture cache for their pictures. */
PortalFrames portal_frames_make(Scene *scene, TextureCache *textures, const Catalogue *catalogue,
                                int first_id);

void portal_frames_show(const PortalFrames *frames, const World *world, float between);

/* The light of one of the lantern's open ends. */
DynamicLight portal_end_light(const World *world, int index, float between);

#endif
