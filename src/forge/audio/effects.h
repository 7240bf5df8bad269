/* The recipes of the sound effects and room ambiences. Each list is static and ends with a nameless entry. */
#ifndef FORGE_AUDIO_EFFECTS_H
#define FORGE_AUDIO_EFFECTS_H

#include "audio/layer.h"

typedef enum Acoustic { ACOUSTIC_CLOSE, ACOUSTIC_ROOM, ACOUSTIC_VAULT, ACOUSTIC_COUNT } Acoustic;

typedef struct SoundRecipe {
    const char *name;
    int takes; /* more than one are saved as NAME_1, NAME_2... at slightly different pitches */
    Acoustic acoustic;
    float drive; /* 1 is nearly clean, 4 is a gunshot */
    SoundLayer layers[LAYERS_MAX];
} SoundRecipe;

enum { AMBIENCE_SECONDS = 16 };

typedef struct Ambience {
    const char *name;
    SoundLayer layers[LAYERS_MAX];
} Ambience;

extern const SoundRecipe effects_of_weapons[];
extern const SoundRecipe effects_of_monsters[];
extern const SoundRecipe effects_of_world[];
extern const SoundRecipe effects_of_interface[];
extern const Ambience effects_of_rooms[];

/* Gestures that many recipes share. */

/* The first few milliseconds of a shot. */
#define CRACK(start, level) HISS(start, 0.035, level, 4200, .q = 0.4F)
/* A catch or a pawl dropping home. */
#define LATCH(start, level, pitch) \
    STRIKE(PLATE, start, 0.05, level, pitch, REPEAT(2, 0.022), .hz_ratio = 0.8F)
/* A ratchet; `pace` below 1 speeds it up. */
#define RATCHET(start, level, pitch, teeth, apart, pace, climb)                                 \
    STRIKE(PLATE, start, 0.035, level, pitch, REPEAT(teeth, apart), .gap_ratio = (float)(pace), \
           .hz_ratio = (float)(climb), .scatter = 0.08F)
/* Pieces falling, ever fewer and softer. */
#define DEBRIS(what, start, length, level, pitch, pieces, apart)                                             \
    STRIKE(what, start, length, level, pitch, REPEAT(pieces, apart), .gap_ratio = 1.1F, .gain_ratio = 0.89F, \
           .scatter = 1)
#define CHAIN(start, level, links, apart) \
    STRIKE(BAR, start, 0.07, level, 2100, REPEAT(links, apart), .scatter = 0.7F)
#define STEAM(start, length, level) \
    HISS(start, length, level, 5600, .to_hz = 3200, .attack = 0.015F, .q = 1.3F)
#define EMBERS(start, level, sparks, apart) \
    HISS(start, 0.008, level, 2800, REPEAT(sparks, apart), .gain_ratio = 0.95F, .scatter = 1)

#endif
