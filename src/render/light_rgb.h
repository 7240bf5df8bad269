/* An amount of light for each channel, 1 being the picture's own colour. It is one of the compiler's portable
 * vectors, so + and * work on all four at once. */
#ifndef GLOAMGATE_RENDER_LIGHT_RGB_H
#define GLOAMGATE_RENDER_LIGHT_RGB_H

#include "gloamgate/base/image.h"

/* In the order of a Color's bytes, lowest first. */
typedef enum Channel { CHANNEL_BLUE, CHANNEL_GREEN, CHANNEL_RED, CHANNEL_ALPHA, CHANNEL_COUNT } Channel;

typedef float Tone __attribute__((vector_size(16)));
typedef int32_t ToneBits __attribute__((vector_size(16)));

#define TONE_BLACK ((Tone){0, 0, 0, 0})
#define TONE_WHITE ((Tone){1, 1, 1, 0})

/* Its alpha is 0. */
static inline Tone tone_from_color(Color color)
{
    return (Tone){(float)color_blue(color), (float)color_green(color), (float)color_red(color), 0} / 255;
}

/* For channels in 0..1. */
static inline Color tone_to_color(Tone tone)
{
    const ToneBits bytes = __builtin_convertvector(tone * 255 + 0.5F, ToneBits);
    return color_make(bytes[CHANNEL_RED], bytes[CHANNEL_GREEN], bytes[CHANNEL_BLUE], bytes[CHANNEL_ALPHA]);
}

static inline Tone tone_mix(Tone from, Tone to, float t)
{
    return from + (to - from) * t;
}

static inline Tone tone_at_most(Tone tone, float limit)
{
    const Tone limits = {limit, limit, limit, limit};
    const ToneBits under = tone < limits;
    return (Tone)(((ToneBits)tone & under) | ((ToneBits)limits & ~under));
}

#endif
