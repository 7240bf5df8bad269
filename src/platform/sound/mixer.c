#include "gloamgate/platform/mixer.h"

#include "gloamgate/base/vec.h"

#include <string.h>

#define BLOCK_SECONDS ((float)MIXER_BLOCK_FRAMES / MIXER_RATE)
#define FADE_IN_SECONDS 0.6F
#define FADE_OUT_SECONDS 0.4F
#define LAYER_RISE_SECONDS 1.0F
#define LAYER_FALL_SECONDS 5.0F
#define RELEASE_SECONDS 0.15F

/* Under full scale, for a device whose own resampling overshoots. */
#define CEILING (0.94F * INT16_MAX)

void mixer_play(Mixer *mixer, int channel, const Pcm *sound, Stereo loudness, bool loops)
{
    mixer->channels[channel] = (MixerChannel){.pcm = *sound, .loops = loops, .loudness = loudness};
}

static MixerChannel stream_channel(MusicStream *stream)
{
    return (MixerChannel){.pcm = stream ? music_stream_next(stream) : (Pcm){0}, .music = stream};
}

void mixer_play_music(Mixer *mixer, MusicStream *music, MusicStream *layer)
{
    mixer->music = stream_channel(music);
    mixer->layer = stream_channel(layer);
    mixer->music_fade = mixer->layer_fade = 0;
    mixer->music_fades_out = false;
}

static void take_frame(MixerChannel *channel)
{
    const int16_t *frame = channel->pcm.samples + channel->next_frame * channel->pcm.channels;
    memmove(channel->recent, channel->recent + 1, sizeof channel->recent - sizeof *channel->recent);
    channel->recent[3] = (Stereo){frame[0], frame[channel->pcm.channels - 1]};
    if (++channel->next_frame == channel->pcm.frames) {
        channel->next_frame = 0;
        channel->pcm = channel->music   ? music_stream_next(channel->music)
                       : channel->loops ? channel->pcm
                                        : (Pcm){0};
    }
}

/* The Catmull-Rom curve from `b` to `c`. */
static float interpolate(float a, float b, float c, float d, float t)
{
    return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

static void add_channel(MixerChannel *channel, Stereo *block)
{
    const Stereo *recent = channel->recent;
    for (int i = 0; i < MIXER_BLOCK_FRAMES && channel->pcm.frames > 0; i++) {
        for (channel->phase += channel->pcm.rate; channel->phase >= MIXER_RATE && channel->pcm.frames > 0;
             channel->phase -= MIXER_RATE) {
            take_frame(channel);
        }
        const float t = min_float((float)channel->phase / MIXER_RATE, 1);
        block[i].left += channel->loudness.left *
                         interpolate(recent[0].left, recent[1].left, recent[2].left, recent[3].left, t);
        block[i].right += channel->loudness.right *
                          interpolate(recent[0].right, recent[1].right, recent[2].right, recent[3].right, t);
    }
}

static void fade_music(Mixer *mixer)
{
    mixer->music_fade = mixer->music_fades_out
                            ? approach(mixer->music_fade, 0, BLOCK_SECONDS / FADE_OUT_SECONDS)
                            : approach(mixer->music_fade, 1, BLOCK_SECONDS / FADE_IN_SECONDS);
    mixer->layer_fade = mixer->layer_rises
                            ? approach(mixer->layer_fade, 1, BLOCK_SECONDS / LAYER_RISE_SECONDS)
                            : approach(mixer->layer_fade, 0, BLOCK_SECONDS / LAYER_FALL_SECONDS);
    const float loudness = mixer->music_fade * mixer->music_volume;
    mixer->music.loudness = (Stereo){loudness, loudness};
    mixer->layer.loudness = (Stereo){loudness * mixer->layer_fade, loudness * mixer->layer_fade};
}

static float reduction_needed(const Stereo *block)
{
    float peak = CEILING;
    for (int i = 0; i < MIXER_BLOCK_FRAMES; i++) {
        peak = max_float(peak, max_float(fabsf(block[i].left), fabsf(block[i].right)));
    }
    return 1 - CEILING / peak;
}

/* The reduction slides across each block between two values that are both enough for it, so a peak is turned
 * down before it comes, and never cut off. */
void mixer_render(Mixer *mixer, int16_t *samples)
{
    Stereo next[MIXER_BLOCK_FRAMES] = {0};
    fade_music(mixer);
    add_channel(&mixer->music, next);
    add_channel(&mixer->layer, next);
    for (int channel = 0; channel < MIXER_CHANNELS; channel++) {
        add_channel(&mixer->channels[channel], next);
    }
    const float released =
        approach(mixer->reduction, 0, max_float(mixer->reduction, 0.01F) * BLOCK_SECONDS / RELEASE_SECONDS);
    const float reduction =
        max_float(released, max_float(reduction_needed(mixer->ahead), reduction_needed(next)));
    for (int i = 0; i < MIXER_BLOCK_FRAMES; i++) {
        const float gain = 1 - lerp(mixer->reduction, reduction, (float)i / MIXER_BLOCK_FRAMES);
        *samples++ = (int16_t)(mixer->ahead[i].left * gain);
        *samples++ = (int16_t)(mixer->ahead[i].right * gain);
    }
    mixer->reduction = reduction;
    memcpy(mixer->ahead, next, sizeof next);
}
