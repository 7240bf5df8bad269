#include "audio/instrument.h"

#include "audio/effects.h"

enum { CYCLE_SIZE = 2048, HARMONICS_MAX = 48, STOPS = 16, CONTROL_FRAMES = 32 };

static const float highest_harmonic_hz = 9000;

typedef enum Timbre {
    TIMBRE_FLUTE,
    TIMBRE_PEDAL,
    TIMBRE_ORGAN,
    TIMBRE_REED,
    TIMBRE_AH,
    TIMBRE_OO,
    TIMBRE_GLASS,
    TIMBRE_PLATE,
    TIMBRE_BOWED
} Timbre;

typedef struct Sustained {
    Timbre timbre;
    float attack, release; /* seconds */
    int players;
    float spread, vibrato; /* as shares of the pitch */
    float breath;          /* wind or bow noise */
} Sustained;

static const Sustained sustained[PLAY_MUSIC_BOX] = {
    [PLAY_FLUTE] = {TIMBRE_FLUTE, 0.05F, 0.16F, 1, 0, 0.002F, 0.12F},
    [PLAY_PEDAL] = {TIMBRE_PEDAL, 0.08F, 0.2F, 1, 0, 0, 0.04F},
    [PLAY_ORGAN] = {TIMBRE_ORGAN, 0.03F, 0.14F, 2, 0.0012F, 0, 0.06F},
    [PLAY_REED] = {TIMBRE_REED, 0.018F, 0.07F, 2, 0.002F, 0, 0.05F},
    [PLAY_CHOIR] = {TIMBRE_AH, 0.3F, 0.6F, 4, 0.005F, 0.006F, 0.12F},
    [PLAY_HUM] = {TIMBRE_OO, 0.6F, 0.9F, 4, 0.004F, 0.004F, 0.1F},
    [PLAY_STRINGS] = {TIMBRE_BOWED, 0.25F, 0.5F, 4, 0.004F, 0.004F, 0.06F},
    [PLAY_VIOL] = {TIMBRE_BOWED, 0.09F, 0.18F, 1, 0, 0.007F, 0.1F},
    [PLAY_SPICCATO] = {TIMBRE_BOWED, 0.012F, 0.06F, 3, 0.004F, 0, 0.25F},
    [PLAY_GLASS_HARMONICA] = {TIMBRE_GLASS, 0.22F, 1.1F, 2, 0.0035F, 0, 0.025F},
    [PLAY_BOWED_SAW] = {TIMBRE_FLUTE, 0.16F, 0.45F, 1, 0, 0.014F, 0.05F},
    [PLAY_BOWED_PLATE] = {TIMBRE_PLATE, 0.7F, 1.2F, 3, 0.003F, 0.001F, 0.07F},
};

/* Written as they sound at INSTRUMENT_NATURAL_HZ. The first layer is the longest. */
static const SoundLayer struck[PLAY_COUNT][LAYERS_MAX] = {
    [PLAY_MUSIC_BOX] = {STRIKE(TINE, 0, 2.6, 1, 440)},
    [PLAY_BELL] = {STRIKE(BELL, 0, 6, 1, 440, .attack = 0.002F)},
    [PLAY_GLASS] = {STRIKE(TINE, 0, 3.5, 1, 440, .attack = 0.03F, .flutter_hz = 4),
                    STRIKE(GLASS, 0, 1, 0.3, 880)},
    [PLAY_HARP] = {STRIKE(GUT, 0, 2.2, 1, 440, .attack = 0.003F)},
    [PLAY_WIRE] = {STRIKE(WIRE, 0, 0.55, 1, 440, .attack = 0.001F)},
    [PLAY_TIMPANI] = {THUMP(0, 1.4, 0.8, 500, .to_hz = 440), STRIKE(WOOD, 0, 0.8, 0.5, 660, .attack = 0.004F),
                      RUMBLE(0, 0.15, 0.5, 3000)},
    [PLAY_BOWL] = {STRIKE(GLASS, 0, 4, 1, 440, .attack = 0.004F)},
    [PLAY_SLATE] = {STRIKE(TINE, 0, 0.6, 1, 440, .attack = 0.002F), STRIKE(BAR, 0, 0.09, 0.5, 440)},
    [PLAY_DRUM] = {THUMP(0, 0.32, 1, 150, .to_hz = 50), STRIKE(WOOD, 0, 0.07, 0.4, 210)},
    [PLAY_ANVIL] = {STRIKE(PLATE, 0, 0.3, 0.7, 590), HISS(0, 0.16, 1, 2100, .q = 0.6F),
                    THUMP(0, 0.09, 0.5, 280, .to_hz = 170)},
    [PLAY_TICK] = {STRIKE(PLATE, 0, 0.045, 1, 2300, .scatter = 0.05F)},
    [PLAY_TOCK] = {STRIKE(WOOD, 0, 0.09, 1, 640, .scatter = 0.03F)},
    [PLAY_STEAM] = {STEAM(0, 0.3, 1)},
    [PLAY_WINDER] = {GRIND(1300, 0, 0.4, 0.4, 24, .to_hz = 60, .attack = 0.3F),
                     RATCHET(0, 1, 1300, 8, 0.055, 0.92, 1.04)},
    [PLAY_GONG] = {STRIKE(PLATE, 0, 4.5, 1, 98, .attack = 0.01F),
                   HISS(0, 3.5, 0.35, 3500, .to_hz = 1800, .attack = 0.12F)},
    [PLAY_TOM] = {THUMP(0, 0.26, 1, 240, .to_hz = 125), STRIKE(WOOD, 0, 0.12, 0.6, 310),
                  HISS(0, 0.06, 0.4, 1300)},
    [PLAY_SHAKER] = {HISS(0, 0.08, 1, 4600, .q = 1.2F, .attack = 0.012F)},
    [PLAY_TIDE] = {HISS(0, 6.5, 0.5, 2200, .to_hz = 700, .q = 0.6F, .attack = 2.6F),
                   RUMBLE(0, 4.5, 1, 220, .to_hz = 800, .swell = true)},
};

static float resonance(float hz, float centre, float width)
{
    const float off = (hz - centre) / width;
    return 1 / (1 + off * off);
}

static float sung_strength(Vowel vowel, float hz)
{
    static const float strengths[VOWEL_FORMANTS] = {1, 0.6F, 0.22F, 0.12F};
    float sum = 0.35F * resonance(hz, 220, 200);
    for (int f = 0; f < VOWEL_FORMANTS; f++) {
        sum += strengths[f] * resonance(hz, vowel_formant_hz(vowel, f), 110 + 25 * (float)f);
    }
    return sum;
}

static float harmonic_strength(Timbre timbre, int harmonic, float fundamental)
{
    static const float flute[STOPS] = {1, 0.28F, 0.2F, 0.07F, 0.04F, 0.015F};
    /* The octave is strongest, so that small loudspeakers still carry the line. */
    static const float pedal[STOPS] = {0.8F, 1, 0.25F, 0.35F, 0.05F, 0.12F, 0, 0.06F};
    /* Ranks at the unison, octave, twelfth and fifteenth, and a mixture. */
    static const float plenum[STOPS] = {1,     0.8F,  0.42F, 0.5F,  0.08F, 0.26F, 0.04F, 0.24F,
                                        0.03F, 0.04F, 0,     0.12F, 0,     0,     0,     0.08F};
    static const float glass[STOPS] = {1, 0.06F, 0.16F, 0, 0.03F, 0, 0.012F};
    /* The seventh and the eleventh harmonic are the two notes that colour the far side's scale. */
    static const float plate[STOPS] = {1, 0.2F, 0.5F, 0.05F, 0.22F, 0, 0.16F, 0, 0.05F, 0, 0.08F};
    const float n = (float)harmonic;
    const float hz = n * fundamental;
    switch (timbre) {
    case TIMBRE_FLUTE:
        return harmonic <= STOPS ? flute[harmonic - 1] : 0;
    case TIMBRE_PEDAL:
        return harmonic <= STOPS ? pedal[harmonic - 1] : 0;
    case TIMBRE_ORGAN:
        return harmonic <= STOPS ? plenum[harmonic - 1] : 0;
    case TIMBRE_GLASS:
        return harmonic <= STOPS ? glass[harmonic - 1] : 0;
    case TIMBRE_PLATE:
        return harmonic <= STOPS ? plate[harmonic - 1] : 0;
    case TIMBRE_REED:
        return (harmonic % 2 ? 1 : 0.6F) / n * (0.5F + 1.5F * resonance(hz, 1300, 900)) *
               resonance(hz, 0, 5000);
    case TIMBRE_AH:
        return sung_strength(VOWEL_AH, hz) / sqrtf(n);
    case TIMBRE_OO:
        return sung_strength(VOWEL_OO, hz) / n;
    case TIMBRE_BOWED:
        break;
    }
    /* A sawtooth through the air, wood and bridge resonances of a fiddle. */
    return (0.35F + resonance(hz, 280, 90) + resonance(hz, 500, 130) + 0.6F * resonance(hz, 1100, 250) +
            0.9F * resonance(hz, 2500, 600)) *
           resonance(hz, 0, 4500) / n;
}

/* One period of the tone at a power of 1, and its first sample again for interpolation. */
static Wave make_cycle(Timbre timbre, float hz, NoiseSource *noise_source)
{
    Wave cycle = wave_make(1, CYCLE_SIZE + 1, false);
    float power = 0;
    for (int h = 1; h <= HARMONICS_MAX && (float)h * hz < highest_harmonic_hz; h++) {
        const float strength = harmonic_strength(timbre, h, hz);
        const float phase = noise_source_throw(noise_source);
        power += strength * strength / 2;
        for (int i = 0; i <= CYCLE_SIZE && strength > 0; i++) {
            cycle.samples[0][i] += strength * sinf(TAU * ((float)(h * i % CYCLE_SIZE) / CYCLE_SIZE + phase));
        }
    }
    wave_scale(&cycle, 1 / sqrtf(power));
    return cycle;
}

/* Each player has a vibrato of their own, and drifts a little in pitch. */
static void add_player(const Sustained *voice, float hz, float gain, NoiseSource *noise_source, Wave *out)
{
    Wave cycle = make_cycle(voice->timbre, hz, noise_source);
    const float vibrato_hz = 5.2F + 0.7F * noise_source_throw(noise_source);
    const float own_time = 50 + 50 * noise_source_throw(noise_source);
    float phase = 0;
    float step = 0;
    for (int i = 0; i < out->frames; i++) {
        if (i % CONTROL_FRAMES == 0) {
            const float time = wave_seconds(i);
            const float wobble = sinf(TAU * (vibrato_hz * time + own_time)) * smoothstep(0.05F, 0.5F, time);
            const float drift = noise_solid(own_time + 3 * time, 0, 0, noise_source->seed) - 0.5F;
            step = hz * (1 + voice->vibrato * (wobble + drift)) * CYCLE_SIZE / WAVE_RATE;
        }
        const int whole = (int)phase;
        out->samples[0][i] +=
            gain * mix(cycle.samples[0][whole], cycle.samples[0][whole + 1], phase - (float)whole);
        phase += step;
        phase -= phase >= CYCLE_SIZE ? CYCLE_SIZE : 0;
    }
    wave_free(&cycle);
}

static Wave play_sustained(const Sustained *voice, float hz, float seconds, NoiseSource *noise_source)
{
    Wave out = wave_make(1, wave_frames(seconds + voice->release), false);
    for (int p = 0; p < voice->players; p++) {
        /* The leader is in tune and strongest, so the others can never cancel the note. */
        const float off = p ? (p % 2 ? 1 : -1) * (0.7F + 0.3F * noise_source_throw(noise_source)) : 0;
        add_player(voice, hz * (1 + voice->spread * off), p ? 0.45F : 1, noise_source, &out);
    }
    Resonator air = {0};
    Resonator opening = {0};
    resonator_tune(&air, fminf(4 * hz, 3000), 1.5F);
    for (int i = 0; i < out.frames; i++) {
        const float time = wave_seconds(i);
        const float level =
            smoothstep(0, voice->attack, time) * smoothstep(seconds + voice->release, 0.9F * seconds, time);
        if (i % CONTROL_FRAMES == 0) {
            /* A note is dull while it is soft. */
            resonator_tune(&opening, mix(2 * hz, 12000, level * level), RESONATOR_FLAT_Q);
        }
        const float chiff = 1 + 6 * smoothstep(0.09F, 0, time);
        const float wind =
            voice->breath * chiff * resonator_run(&air, 2 * noise_source_throw(noise_source)).band;
        const float arch = voice->vibrato > 0 ? 0.75F + smoothstep(0, seconds / 2, time) / 4 : 1;
        out.samples[0][i] = level * arch * resonator_run(&opening, out.samples[0][i] + wind).low;
    }
    return out;
}

Wave instrument_play(Instrument instrument, float hz, float seconds, NoiseSource *noise_source)
{
    if (instrument < PLAY_MUSIC_BOX) {
        return play_sustained(&sustained[instrument], hz, seconds, noise_source);
    }
    Wave out = wave_make(1, wave_frames(struck[instrument][0].seconds), false);
    layers_play(struck[instrument], hz / INSTRUMENT_NATURAL_HZ, noise_source, &out);
    return out;
}
