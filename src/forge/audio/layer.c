#include "audio/layer.h"

enum { MODES_MAX = 12, RETUNE_FRAMES = 16, GRIND_MODES = 6 };

static const float highest_hz = 16000;
static const float shortest_attack = 0.0004F;
static const float decay_nepers = 4.5F; /* over a layer's length, before its end is tapered to nothing */

typedef struct Mode {
    float ratio, gain;
    float damping; /* nepers over the layer's length, beyond the layer's own decay */
} Mode;

typedef struct Spectrum {
    float click; /* noise of the contact */
    Mode modes[MODES_MAX];
} Spectrum;

/* Modes in close pairs beat, as those of a real casting do. */
static const Spectrum spectra[RESONANCE_COUNT] = {
    [RESONANCE_BELL] = {0.5F,
                        {{0.5F, 0.45F, 0},
                         {1, 0.8F, 0.5F},
                         {1.004F, 0.35F, 0.5F},
                         {1.19F, 0.5F, 2},
                         {1.5F, 0.2F, 3},
                         {2, 0.9F, 2},
                         {2.007F, 0.3F, 2},
                         {2.52F, 0.2F, 6},
                         {3.01F, 0.5F, 5},
                         {4.16F, 0.35F, 8},
                         {5.43F, 0.25F, 12},
                         {6.8F, 0.15F, 18}}},
    [RESONANCE_PLATE] = {2,
                         {{1, 1, 0},
                          {1.47F, 0.8F, 0.5F},
                          {2.09F, 0.9F, 1},
                          {2.56F, 0.7F, 1},
                          {3.18F, 0.7F, 2},
                          {3.91F, 0.6F, 3},
                          {4.73F, 0.6F, 3},
                          {5.87F, 0.5F, 5},
                          {7.13F, 0.4F, 6},
                          {8.71F, 0.4F, 8},
                          {10.9F, 0.3F, 10},
                          {13.7F, 0.25F, 13}}},
    [RESONANCE_BAR] = {0.9F,
                       {{1, 1, 0},
                        {1.012F, 0.4F, 0},
                        {2.76F, 0.8F, 2},
                        {2.79F, 0.3F, 2},
                        {5.4F, 0.5F, 6},
                        {8.93F, 0.3F, 12}}},
    [RESONANCE_GLASS] = {0.3F,
                         {{1, 1, 0},
                          {1.005F, 0.6F, 0},
                          {2.32F, 0.5F, 2},
                          {2.335F, 0.3F, 2},
                          {4.25F, 0.3F, 4},
                          {6.63F, 0.15F, 7}}},
    [RESONANCE_WOOD] = {1.6F,
                        {{1, 1, 0}, {1.58F, 0.6F, 2}, {2.41F, 0.6F, 4}, {3.7F, 0.4F, 8}, {5.3F, 0.25F, 12}}},
    [RESONANCE_TINE] =
        {0.12F,
         {{1, 1, 0}, {1.002F, 0.3F, 0}, {2, 0.22F, 3}, {3, 0.08F, 6}, {6.27F, 0.3F, 18}, {17.5F, 0.1F, 60}}},
    [RESONANCE_GUT] = {0.1F,
                       {{1, 1, 0},
                        {2, 0.65F, 1.5F},
                        {3.001F, 0.42F, 3},
                        {4.003F, 0.24F, 5},
                        {5.005F, 0.1F, 8},
                        {6.01F, 0.12F, 11},
                        {7.02F, 0.11F, 15},
                        {8.03F, 0.07F, 20},
                        {9.04F, 0.04F, 26}}},
    [RESONANCE_WIRE] = {0.5F,
                        {{1, 1, 0},
                         {2, 0.9F, 0.4F},
                         {3.002F, 0.8F, 0.8F},
                         {4.004F, 0.7F, 1.3F},
                         {5.007F, 0.6F, 2},
                         {6.01F, 0.45F, 2.6F},
                         {7.02F, 0.3F, 3.3F},
                         {9.04F, 0.3F, 4},
                         {10.05F, 0.3F, 5},
                         {12.08F, 0.3F, 6},
                         {14.1F, 0.2F, 8},
                         {17.2F, 0.15F, 10}}},
    [RESONANCE_BUBBLE] = {0.05F, {{1, 1, 0}, {2.1F, 0.08F, 5}}},
};

float vowel_formant_hz(Vowel vowel, int formant)
{
    static const float hz[VOWEL_COUNT][VOWEL_FORMANTS] = {
        [VOWEL_AH] = {730, 1120, 2550, 3400}, [VOWEL_EH] = {530, 1800, 2500, 3450},
        [VOWEL_EE] = {290, 2250, 2950, 3600}, [VOWEL_OH] = {470, 820, 2600, 3300},
        [VOWEL_OO] = {320, 760, 2400, 3200},  [VOWEL_UH] = {600, 1200, 2400, 3350},
    };
    return hz[vowel][formant];
}

static float ratio_or_one(float ratio)
{
    return ratio > 0 ? ratio : 1;
}

static float progress(const Wave *wave, int frame)
{
    return (float)frame / (float)wave->frames;
}

static float glide_hz(const SoundLayer *layer, float along)
{
    return layer->to_hz > 0 ? layer->hz * powf(layer->to_hz / layer->hz, along) : layer->hz;
}

/* A decaying sine, made by turning a point about the origin. */
static void ring_mode(const SoundLayer *layer, const Mode *mode, float sign, Wave *out)
{
    const float keep = expf(-mode->damping / (float)out->frames);
    float x = mode->gain * sign;
    float y = 0;
    float cosine = 1;
    float sine = 0;
    for (int i = 0; i < out->frames && fabsf(x) + fabsf(y) > 1e-4F; i++) {
        if (i == 0 || (layer->to_hz > 0 && i % RETUNE_FRAMES == 0)) {
            const float hz = glide_hz(layer, progress(out, i)) * mode->ratio;
            if (hz > highest_hz) {
                return;
            }
            cosine = keep * cosf(TAU * hz / WAVE_RATE);
            sine = keep * sinf(TAU * hz / WAVE_RATE);
        }
        const float next_x = x * cosine - y * sine;
        y = x * sine + y * cosine;
        x = next_x;
        out->samples[0][i] += y;
    }
}

static void sound_strike(const SoundLayer *layer, NoiseSource *noise_source, Wave *out)
{
    const Spectrum *spectrum = &spectra[layer->body];
    for (int m = 0; m < MODES_MAX; m++) {
        /* Upper modes start in either direction, so that they do not pile up into one spike. */
        ring_mode(layer, &spectrum->modes[m], m > 1 && noise_source_throw(noise_source) < 0 ? -1 : 1, out);
    }
    const int contact = wave_frames(0.006F);
    for (int i = 0; i < contact && i < out->frames; i++) {
        const float left = 1 - (float)i / (float)contact;
        out->samples[0][i] += spectrum->click * left * left * noise_source_throw(noise_source);
    }
}

static void sound_noise(const SoundLayer *layer, NoiseSource *noise_source, Wave *out)
{
    const bool low = layer->source == SOURCE_RUMBLE;
    Resonator filter = {0};
    Resonator air = {0};
    for (int i = 0; i < out->frames; i++) {
        if (i % RETUNE_FRAMES == 0) {
            const float hz = glide_hz(layer, progress(out, i));
            resonator_tune(&filter, hz, ratio_or_one(layer->q));
            resonator_tune(&air, 3 * hz, RESONATOR_FLAT_Q);
        }
        const Bands bands = resonator_run(&filter, noise_source_throw(noise_source));
        out->samples[0][i] = low ? bands.low : resonator_run(&air, bands.band).low;
    }
}

/* A drum skin or a blast: the pitch falls fastest at first. */
static void sound_thump(const SoundLayer *layer, Wave *out)
{
    float phase = 0;
    for (int i = 0; i < out->frames; i++) {
        const float fresh = expf(-9 * progress(out, i));
        out->samples[0][i] = tanhf((1 + 2 * fresh) * sinf(TAU * phase));
        phase += glide_hz(layer, 1 - fresh) / WAVE_RATE;
        phase -= floorf(phase);
    }
}

/* Pulses at the layer's pitch, each shared between two frames so that its time is exact. */
static void sound_pulses(const SoundLayer *layer, NoiseSource *noise_source, Wave *out)
{
    for (float frame = 0; frame < (float)(out->frames - 1);) {
        const int whole = (int)frame;
        const float strength = 1 + 0.7F * layer->rough * noise_source_throw(noise_source);
        out->samples[0][whole] += strength * (1 - (frame - (float)whole));
        out->samples[0][whole + 1] += strength * (frame - (float)whole);
        const float unevenness =
            (0.004F + 0.25F * layer->rough * layer->rough) * noise_source_throw(noise_source);
        frame += WAVE_RATE / glide_hz(layer, progress(out, whole)) * (1 + unevenness);
    }
}

static void sound_throat(const SoundLayer *layer, NoiseSource *noise_source, Wave *out)
{
    static const float strengths[VOWEL_FORMANTS] = {1, -0.6F, 0.25F, -0.12F};
    Resonator formants[VOWEL_FORMANTS] = {0};
    Resonator chest = {0};
    resonator_tune(&chest, layer->hz * 1.3F, 1.5F);
    sound_pulses(layer, noise_source, out);
    /* The noise that has as much power as the pulses. */
    const float air = sqrtf(3 * layer->hz / WAVE_RATE);
    for (int i = 0; i < out->frames; i++) {
        const float in = mix(out->samples[0][i], air * noise_source_throw(noise_source), layer->breath);
        float sum = 0.5F * (1 - layer->breath) * resonator_run(&chest, in).band;
        for (int f = 0; f < VOWEL_FORMANTS; f++) {
            if (i % RETUNE_FRAMES == 0) {
                const float along = smoothstep(0, 0.7F, progress(out, i));
                const float hz = mix(vowel_formant_hz(layer->from, f), vowel_formant_hz(layer->to, f), along);
                resonator_tune(&formants[f], hz, 6 + 4 * (float)f);
            }
            sum += strengths[f] * resonator_run(&formants[f], in).band;
        }
        out->samples[0][i] = sum;
    }
}

static void sound_grind(const SoundLayer *layer, NoiseSource *noise_source, Wave *out)
{
    Resonator modes[GRIND_MODES] = {0};
    for (int m = 0; m < GRIND_MODES; m++) {
        resonator_tune(&modes[m], layer->ring_hz * spectra[RESONANCE_PLATE].modes[m].ratio, 16);
    }
    sound_pulses(layer, noise_source, out);
    for (int i = 0; i < out->frames; i++) {
        float sum = 0;
        for (int m = 0; m < GRIND_MODES; m++) {
            sum += resonator_run(&modes[m], out->samples[0][i]).band / (1 + 0.5F * (float)m);
        }
        out->samples[0][i] = sum;
    }
}

static float envelope(const SoundLayer *layer, float time)
{
    if (layer->swell) {
        return sinf(TAU / 2 * time / layer->seconds);
    }
    const float attack = fmaxf(layer->attack, shortest_attack);
    if (time < attack) {
        return time * time / (attack * attack);
    }
    const float fallen = saturate((time - attack - layer->hold) / (layer->seconds - attack - layer->hold));
    return expf(-decay_nepers * fallen) * (1 - fallen * fallen * fallen);
}

/* One occurrence of a layer, with a peak of 1. */
static Wave sound_once(const SoundLayer *layer, NoiseSource *noise_source)
{
    Wave out = wave_make(1, wave_frames(layer->seconds), false);
    switch (layer->source) {
    case SOURCE_STRIKE:
        sound_strike(layer, noise_source, &out);
        break;
    case SOURCE_HISS:
    case SOURCE_RUMBLE:
        sound_noise(layer, noise_source, &out);
        break;
    case SOURCE_THUMP:
        sound_thump(layer, &out);
        break;
    case SOURCE_THROAT:
        sound_throat(layer, noise_source, &out);
        break;
    case SOURCE_GRIND:
        sound_grind(layer, noise_source, &out);
        break;
    }
    for (int i = 0; i < out.frames; i++) {
        const float time = wave_seconds(i);
        const float flutter = layer->flutter_hz > 0 ? 0.6F + 0.4F * cosf(TAU * layer->flutter_hz * time) : 1;
        out.samples[0][i] *= envelope(layer, time) * flutter;
    }
    wave_normalise(&out, 1);
    return out;
}

static void layer_play(const SoundLayer *layer, float pitch, NoiseSource *noise_source, Wave *wave)
{
    const float widest_pan = 0.8F;
    float at = layer->at;
    float gap = layer->gap;
    float gain = layer->gain;
    for (int n = 0; n == 0 || n < layer->count; n++) {
        const float tuning = pitch * exp2f(0.7F * layer->scatter * noise_source_throw(noise_source));
        SoundLayer tuned = *layer;
        tuned.hz *= tuning;
        tuned.to_hz *= tuning;
        tuned.ring_hz *= tuning;
        const float late = n ? 0.6F * gap * layer->scatter * noise_source_throw(noise_source) : 0;
        const float softer = 0.7F * layer->scatter * fabsf(noise_source_throw(noise_source));
        const float pan = widest_pan * layer->scatter * noise_source_throw(noise_source);
        Wave once = sound_once(&tuned, noise_source);
        wave_add(wave, &once, wave_frames(at + late), gain * (1 - softer), pan);
        wave_free(&once);
        at += gap;
        gap *= ratio_or_one(layer->gap_ratio);
        pitch *= ratio_or_one(layer->hz_ratio);
        gain *= ratio_or_one(layer->gain_ratio);
    }
}

void layers_play(const SoundLayer *layers, float pitch, NoiseSource *noise_source, Wave *wave)
{
    for (int i = 0; i < LAYERS_MAX && layers[i].gain > 0; i++) {
        layer_play(&layers[i], pitch, noise_source, wave);
    }
}
