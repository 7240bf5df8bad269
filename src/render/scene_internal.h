/* What a Scene is made of. */
#ifndef GLOAMGATE_RENDER_SCENE_INTERNAL_H
#define GLOAMGATE_RENDER_SCENE_INTERNAL_H

#include "billboards.h"
#include "bitmap.h"
#include "gloamgate/map/material.h"
#include "lightmap.h"

/* A texture as it looks at this moment. */
typedef struct Surface {
    const SpriteSheet *sheet; /* NULL if no cell uses it */
    const Bitmap *bitmap;
    Vec2 repeats; /* in one cell */
    Vec2 offset;  /* in repeats, from scrolling */
    float reflects;
} Surface;

struct Scene {
    const Map *map;
    TextureId sky; /* in place of the map's, or 0 */
    Grid grid;
    Surface *surfaces; /* by TextureId */
    Billboards billboards;
    Lightmap lightmap;
    WeaponSprite held, off_hand;
    Lightning lightning;
    double seconds;
};

static inline float surface_texels_per_cell(const Surface *surface)
{
    const Mip *finest = surface->bitmap->mips;
    return max_float((float)finest->width * surface->repeats.x, (float)finest->height * surface->repeats.y);
}

static inline TextureId scene_panorama(const Scene *scene, const CellStyle *style)
{
    const TextureId own = style_panorama(scene->map, style);
    return scene->sky && own == scene->map->atmosphere.sky ? scene->sky : own;
}

#endif
