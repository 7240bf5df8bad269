/* An amount of light for each channel, 1 being the picture's own colour. It is one of the compiler's portable
 * vectors, so + and * work on all four at once. */
#ifndef GLOAMGATE_RENDER_LIGHT_RGB_H
#define GLOAMGATE_RENDER_LIGHT_RGB_H

#include "gloamgate/base/image.h"

/* In the order of a Color's bytes, lowest first. */
typedef enum Channel { CHANNEL_BLUE, CHANNEL_GREEN, CHANNEL_RED, CHANNEL_ALPHA, CHANNEL_COUNT } Channel;

typedef float LightRgb __attribute__((vector_size(16)));
typedef int32_t LightBits __attribute__((vector_size(16)));

#define RGB_BLACK ((LightRgb){0, 0, 0, 0})
#define RGB_WHITE ((LightRgb){1, 1, 1, 0})

/* Its alpha is 0. */
static inline LightRgb rgb_from_color(Color color)
{
    return (LightRgb){(float)color_blue(color), (float)color_green(color), (float)color_red(color), 0} / 255;
}

/* For channels in 0..1. */
static inline Color rgb_to_color(LightRgb rgb)
{
    const LightBits bytes = __builtin_convertvector(rgb * 255 + 0.5F, LightBits);
    return color_make(bytes[CHANNEL_RED], bytes[CHANNEL_GREEN], bytes[CHANNEL_BLUE], bytes[CHANNEL_ALPHA]);
}

static inline LightRgb rgb_mix(LightRgb from, LightRgb to, float t)
{
    return from + (to - from) * t;
}

static inline LightRgb rgb_at_most(LightRgb rgb, float limit)
{
    const LightRgb limits = {limit, limit, limit, limit};
    const LightBits under = rgb < limits;
    return (LightRgb)(((LightBits)rgb & under) | ((LightBits)limits & ~under));
}

static inline LightRgb rgb_at_least(LightRgb rgb, float limit)
{
    return -rgb_at_most(-rgb, -limit);
}

#endif
