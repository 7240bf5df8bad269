/* One physical event in a sound (a struck body, a rush of air, a throat, a scraping axle), perhaps repeated.
 * Effects, ambiences, drums and the struck instruments are all lists of these. */
#ifndef FORGE_AUDIO_LAYER_H
#define FORGE_AUDIO_LAYER_H

#include "audio/wave.h"

typedef enum Source {
    SOURCE_STRIKE,
    SOURCE_HISS,
    SOURCE_RUMBLE,
    SOURCE_THUMP,
    SOURCE_THROAT,
    SOURCE_GRIND
} Source;

/* What is struck, which decides the overtones. */
typedef enum Resonance {
    RESONANCE_BELL,
    RESONANCE_PLATE,
    RESONANCE_BAR,
    RESONANCE_GLASS,
    RESONANCE_WOOD,
    RESONANCE_TINE,
    RESONANCE_GUT,
    RESONANCE_WIRE,
    RESONANCE_BUBBLE,
    RESONANCE_COUNT
} Resonance;

typedef enum Vowel { VOWEL_AH, VOWEL_EH, VOWEL_EE, VOWEL_OH, VOWEL_OO, VOWEL_UH, VOWEL_COUNT } Vowel;

enum { VOWEL_FORMANTS = 4, LAYERS_MAX = 12 };

/* Any field after `hz` may be left 0. Ratios then count as 1. */
typedef struct SoundLayer {
    Source source;
    float at, seconds;
    float gain; /* peak; 0 ends a list of layers */
    float hz, to_hz;

    float attack, hold; /* seconds before the decay begins */
    bool swell;         /* rises and falls in one arch; two that overlap by half keep a steady power */
    float flutter_hz;   /* chops the level, as a wing or a rotor does */

    Resonance body;
    float q;        /* narrowness of a hiss */
    float ring_hz;  /* lowest resonance of the thing that grinds */
    Vowel from, to; /* a throat's shape at its start and end */
    float breath;   /* 0 sung, 1 whispered */
    float rough;    /* 0..1: uneven pulses of a throat or a grind */

    int count;
    float gap;                             /* seconds between the first two */
    float gap_ratio, hz_ratio, gain_ratio; /* from each repeat to the next */
    float scatter;                         /* 0..1: chance in the time, pitch and level of each */
} SoundLayer;

/* Each takes its start and length in seconds, its gain and its pitch, then any other fields by name. */
#define LAYER(kind, start, length, level, ...)                                                      \
    {                                                                                               \
        .source = (kind), .at = (float)(start), .seconds = (float)(length), .gain = (float)(level), \
        .hz = __VA_ARGS__                                                                           \
    }
#define STRIKE(what, ...) LAYER(SOURCE_STRIKE, __VA_ARGS__, .body = RESONANCE_##what)
#define HISS(...) LAYER(SOURCE_HISS, __VA_ARGS__)
#define RUMBLE(...) LAYER(SOURCE_RUMBLE, __VA_ARGS__)
#define THUMP(...) LAYER(SOURCE_THUMP, __VA_ARGS__)
#define THROAT(first, last, ...) LAYER(SOURCE_THROAT, __VA_ARGS__, .from = VOWEL_##first, .to = VOWEL_##last)
/* Its pitch is the number of slips a second. */
#define GRIND(ring, ...) LAYER(SOURCE_GRIND, __VA_ARGS__, .ring_hz = (ring))
#define REPEAT(times, apart) .count = (times), .gap = (float)(apart)

/* Adds a list of up to LAYERS_MAX layers to `wave`, with every frequency multiplied by `pitch`. */
void layers_play(const SoundLayer *layers, float pitch, NoiseSource *noise_source, Wave *wave);

float vowel_formant_hz(Vowel vowel, int formant);

#endif
