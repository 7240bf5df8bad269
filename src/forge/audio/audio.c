#include "audio/audio.h"

#include "audio/effects.h"
#include "audio/encode.h"
#include "audio/pieces/pieces.h"

#include <stdio.h>

enum { EFFECT_SECONDS_MAX = 6 };

#define LOOP_CEILING 0.76F /* Vorbis overshoots */

static const float effect_peak = 0.84F;       /* leaves room for the mixer's resampling */
static const float full_rate_seconds = 0.25F; /* longer effects are saved at half the rate, for size */
static const float take_pitch_step = 0.07F;
static const float second_drive_share = 0.4F;
static const float ambience_lufs = -24;
static const OggQuality ambience_quality = {0, 0};

typedef struct Mastering {
    float lufs, ceiling;
    OggQuality quality;
} Mastering;

/* The chapters have most of the minutes, so they get fewer bits. A fight layer is mono, and gains 3 dB from
 * being played to both ears. */
static const Mastering story_mastering = {-18, LOOP_CEILING, {0.15F, 0}};
static const Mastering chapter_mastering = {-18, LOOP_CEILING, {-0.05F, 10}};
static const Mastering fight_mastering = {-21.5F, 0.5F, {-0.1F, 7.5F}};

static const Reverb ambience_reverb = {3, 0.55F, 1};
static const Reverb acoustics[ACOUSTIC_COUNT] = {
    [ACOUSTIC_CLOSE] = {0.3F, 0.12F, 0.25F},
    [ACOUSTIC_ROOM] = {0.7F, 0.2F, 0.45F},
    [ACOUSTIC_VAULT] = {1.3F, 0.28F, 0.8F},
};

static bool forge_take(const Forge *forge, const SoundRecipe *effect, int take)
{
    char file[FORGE_PATH_SIZE];
    if (effect->takes > 1) {
        snprintf(file, sizeof file, "sounds/%s_%d.wav", effect->name, take + 1);
    } else {
        snprintf(file, sizeof file, "sounds/%s.wav", effect->name);
    }
    if (!forge_wants(forge, file)) {
        return true;
    }
    NoiseSource noise_source = noise_source_from_name(file);
    Wave wave = wave_make(1, EFFECT_SECONDS_MAX * WAVE_RATE, false);
    layers_play(effect->layers, 1 + take_pitch_step * ((float)take - (float)(effect->takes - 1) / 2),
                &noise_source, &wave);
    mastering_cut_rumble(&wave);
    mastering_saturate(&wave, effect->drive);
    mastering_reverberate(&wave, acoustics[effect->acoustic]);
    mastering_cut_rumble(&wave); /* saturation makes DC of its own */
    mastering_trim(&wave);
    const bool halved = wave_seconds(wave.frames) > full_rate_seconds;
    if (halved) {
        mastering_halve_rate(&wave);
    }
    /* Filters and echoes have raised new spikes, which would cost a shot its loudness. */
    mastering_saturate(&wave, effect->drive * second_drive_share);
    wave_normalise(&wave, effect_peak);
    const bool ok = encode_wav(&wave, halved ? WAVE_RATE / 2 : WAVE_RATE, forge_path(forge, file).text);
    wave_free(&wave);
    return ok;
}

static bool forge_effects(const Forge *forge, const SoundRecipe *effects)
{
    for (const SoundRecipe *effect = effects; effect->name; effect++) {
        for (int take = 0; take < effect->takes; take++) {
            if (!forge_take(forge, effect, take)) {
                return false;
            }
        }
    }
    return true;
}

static bool forge_ambience(const Forge *forge, const Ambience *ambience)
{
    char file[FORGE_PATH_SIZE];
    snprintf(file, sizeof file, "sounds/%s.ogg", ambience->name);
    if (!forge_wants(forge, file)) {
        return true;
    }
    NoiseSource noise_source = noise_source_from_name(file);
    Wave loop = wave_make(2, AMBIENCE_SECONDS * WAVE_RATE, true);
    layers_play(ambience->layers, 1, &noise_source, &loop);
    mastering_reverberate(&loop, ambience_reverb);
    mastering_master(&loop, ambience_lufs, LOOP_CEILING);
    const bool ok = encode_ogg_loop(&loop, ambience_quality, forge_path(forge, file).text);
    wave_free(&loop);
    return ok;
}

static bool forge_music(const Forge *forge, const Score *score, bool fight, Mastering mastering)
{
    char file[FORGE_PATH_SIZE];
    snprintf(file, sizeof file, "music/%s%s.ogg", score->name, fight ? "_fight" : "");
    if (!forge_wants(forge, file)) {
        return true;
    }
    Wave loop;
    bool ok = fight ? score_perform_fight(score, &loop) : score_perform(score, &loop);
    if (ok) {
        mastering_master(&loop, mastering.lufs, mastering.ceiling);
        ok = encode_ogg_loop(&loop, mastering.quality, forge_path(forge, file).text);
    }
    wave_free(&loop);
    return ok;
}

static bool forge_pieces(const Forge *forge, const Score *pieces, Mastering mastering)
{
    for (const Score *score = pieces; score->name; score++) {
        if (!forge_music(forge, score, false, mastering) ||
            (score->fight[0].chords && !forge_music(forge, score, true, fight_mastering))) {
            return false;
        }
    }
    return true;
}

bool audio_forge(const Forge *forge)
{
    bool ok = forge_effects(forge, effects_of_weapons) && forge_effects(forge, effects_of_monsters) &&
              forge_effects(forge, effects_of_world) && forge_effects(forge, effects_of_interface);
    for (const Ambience *ambience = effects_of_rooms; ok && ambience->name; ambience++) {
        ok = forge_ambience(forge, ambience);
    }
    return ok && forge_pieces(forge, pieces_of_story, story_mastering) &&
           forge_pieces(forge, pieces_of_crypts, chapter_mastering) &&
           forge_pieces(forge, pieces_of_works, chapter_mastering) &&
           forge_pieces(forge, pieces_of_heights, chapter_mastering) &&
           forge_pieces(forge, pieces_of_far_side, chapter_mastering);
}
