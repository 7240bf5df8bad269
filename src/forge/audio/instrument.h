/* The band. The caller frees the mono wave that instrument_play returns. */
#ifndef FORGE_AUDIO_INSTRUMENT_H
#define FORGE_AUDIO_INSTRUMENT_H

#include "audio/wave.h"

typedef enum Instrument {
    /* Held for as long as the note lasts. */
    PLAY_FLUTE,
    PLAY_PEDAL,
    PLAY_ORGAN,
    PLAY_REED,
    PLAY_CHOIR,
    PLAY_HUM,
    PLAY_STRINGS,
    PLAY_VIOL,
    PLAY_SPICCATO,
    PLAY_GLASS_HARMONICA,
    PLAY_BOWED_SAW,
    PLAY_BOWED_PLATE,
    /* Struck or plucked, and left to ring. */
    PLAY_MUSIC_BOX,
    PLAY_BELL,
    PLAY_GLASS,
    PLAY_HARP,
    PLAY_WIRE,
    PLAY_TIMPANI,
    PLAY_BOWL,
    PLAY_SLATE,
    /* Without pitch. */
    PLAY_DRUM,
    PLAY_ANVIL,
    PLAY_TICK,
    PLAY_TOCK,
    PLAY_STEAM,
    PLAY_WINDER,
    PLAY_GONG,
    PLAY_TOM,
    PLAY_SHAKER,
    PLAY_TIDE,
    PLAY_COUNT
} Instrument;

/* The pitch at which the unpitched instruments sound as designed. */
#define INSTRUMENT_NATURAL_HZ 440

/* One note, with its release. */
Wave instrument_play(Instrument instrument, float hz, float seconds, NoiseSource *noise_source);

#endif
