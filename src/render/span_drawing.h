/* What the files that draw column spans share. `column` is one whole column of the frame, from the top. */
#ifndef GLOAMGATE_RENDER_SPAN_DRAWING_H
#define GLOAMGATE_RENDER_SPAN_DRAWING_H

#include "strip.h"

/* A wall seen at a slant is squeezed only sideways, so only this share of that counts in choosing its mip. */
#define WALL_SQUEEZE_SHARE 0.6F

/* The last coordinate that is still inside a picture. */
#define BITMAP_END 0.99998F

/* What multiplies a billboard's texels, with its opacity in the alpha, and the fog in front of it. */
typedef struct BillboardLight {
    LightRgb lit, glow;
    Color fog;
} BillboardLight;

BillboardLight billboard_span_light(const Strip *strip, const ColumnSpan *span);
void mark_span_draw(const Strip *strip, const ColumnSpan *span, Color *column);
void billboard_span_draw(const Strip *strip, const ColumnSpan *span, Color *column);
void sky_span_draw(const Strip *strip, const ColumnSpan *sky, Color *column);

static inline const Mip *span_mip(const ColumnSpan *span, const Bitmap *bitmap)
{
    const float down = span->v_per_pixel * (float)bitmap->mips[0].height / bitmap->extent.y;
    const float across = span->u_per_pixel * (float)bitmap->mips[0].width / bitmap->extent.x;
    return bitmap_mip(bitmap, max_float(down, WALL_SQUEEZE_SHARE * across));
}

static inline LightRgb span_air_light(const FrameContext *context, const ColumnSpan *span, float z)
{
    const Probe probe = {.point = vec3_make(span->point, z)};
    const CellPos pos = grid_pos(&context->scene->grid, span->cell);
    return span->face == FACE_DOOR
               ? lightmap_door(context->lightmap, span->cell, span->room, pos, &probe)
               : lightmap_level(context->lightmap, span->cell, span->room, pos, PATCH_AIR, &probe);
}

#endif
