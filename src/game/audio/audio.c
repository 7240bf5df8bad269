#include "gloamgate/game/audio.h"

#include "gloamgate/game/music.h"
#include "gloamgate/game/sound_paths.h"

enum { AMBIENCE_CHANNEL = MIXER_CHANNELS - 1, VOICES = AMBIENCE_CHANNEL, TICKS_BETWEEN_LISTENS = 12 };

/* Below the first a sound is not started. A crowd making one sound at once is heard as a few, or it would
 * drown the rest. */
#define FAINTEST 0.01F
enum { SAME_SOUND_LIMIT = 3 };

#define NOTICEABLE 0.05F
#define IN_THE_HEAD ((Stereo){0.7071F, 0.7071F})

typedef struct Voice {
    bool placed, of_level;
    Vec3 source;
    float volume;
    int priority;
    float weight; /* what it would cost to drop it */
} Voice;

typedef struct Variations {
    const Sample *samples[SOUND_VARIATION_LIMIT];
    int last;
    bool read;
} Variations;

struct Audio {
    const Catalogue *builtin;
    const Settings *settings;
    Diagnostics *diagnostics;
    Speaker *speaker;
    bool told_of_silence;
    const Map *map;
    ARRAY(Variations) loaded; /* by SoundId */
    SoundId read_ahead;       /* the next to be read before it is needed */
    Voice voices[VOICES];
    Random random;
    SoundPaths paths;
    Spot listened_in;
    int listened_at; /* a tick */
    FightMeter fight;
    SoundId ambience; /* as of the last tick */
};

static const Catalogue *catalogue_of(const Audio *sounds)
{
    return sounds->map ? &sounds->map->catalogue : sounds->builtin;
}

Audio *audio_make(const Catalogue *builtin, const Settings *settings, Diagnostics *diagnostics)
{
    Audio *sounds = memory_make(1, sizeof *sounds);
    sounds->builtin = builtin;
    sounds->settings = settings;
    sounds->diagnostics = diagnostics;
    audio_reopen(sounds);
    return sounds;
}

void audio_free(Audio *sounds)
{
    if (sounds) {
        speaker_close(sounds->speaker);
        sound_paths_free(&sounds->paths);
        ARRAY_FREE(&sounds->loaded);
        free(sounds);
    }
}

bool audio_is_silent(const Audio *sounds)
{
    return !sounds->speaker;
}

void audio_reopen(Audio *sounds)
{
    Diagnostics told_already = {0};
    speaker_close(sounds->speaker);
    sounds->speaker = speaker_open(sounds->told_of_silence ? &told_already : sounds->diagnostics);
    sounds->told_of_silence |= !sounds->speaker;
    diagnostics_free(&told_already);
    audio_set_map(sounds, sounds->map);
}

void audio_stop_level_sounds(Audio *sounds)
{
    sounds->listened_at = LONG_AGO;
    sounds->fight = (FightMeter){0};
    sounds->ambience = 0;
    speaker_stop(sounds->speaker, AMBIENCE_CHANNEL);
    for (int channel = 0; channel < VOICES; channel++) {
        if (sounds->voices[channel].of_level) {
            speaker_stop(sounds->speaker, channel);
        }
    }
}

void audio_set_map(Audio *sounds, const Map *map)
{
    sounds->map = map;
    audio_stop_level_sounds(sounds);
    speaker_make_room(sounds->speaker);
    sounds->loaded.count = 0;
    sounds->read_ahead = 0;
    for (int id = 0; id < catalogue_of(sounds)->sounds.count; id++) {
        ARRAY_PUSH(&sounds->loaded, (Variations){0});
    }
}

static Variations *variations_of(Audio *sounds, SoundId id)
{
    const SoundKind *kind = &catalogue_of(sounds)->sounds.items[id];
    Variations *variations = &sounds->loaded.items[id];
    for (int i = 0; !variations->read && i < kind->file_count; i++) {
        variations->samples[i] = speaker_load(sounds->speaker, kind->files[i], sounds->diagnostics);
    }
    variations->read = true;
    return variations;
}

/* Reading every sound at once would hold up the first frame, so they are read one a frame. Compressed
 * files are slow, and wait until they are needed. */
static void read_one_ahead(Audio *sounds)
{
    if (sounds->read_ahead < sounds->loaded.count) {
        const SoundId id = sounds->read_ahead++;
        const SoundKind *kind = &catalogue_of(sounds)->sounds.items[id];
        if (kind->file_count > 0 && text_ends_with(kind->files[0], ".wav")) {
            variations_of(sounds, id);
        }
    }
}

static float volume_of(const Settings *settings, int per_cent)
{
    return (float)(settings->volume * per_cent) / (100 * 100);
}

static Stereo effect_loudness(const Audio *sounds, Stereo place, float volume)
{
    volume *= volume_of(sounds->settings, sounds->settings->effects_volume);
    return (Stereo){place.left * volume, place.right * volume};
}

static HeardSound trace(Audio *sounds, const World *world, Vec3 source)
{
    const Vec3 ear = world_player_eye(world);
    const Spot spot = grid_spot_at(&world->grid, ear);
    if (!cell_pos_equal(spot.pos, sounds->listened_in.pos) || spot.storey != sounds->listened_in.storey ||
        world->tick - sounds->listened_at >= TICKS_BETWEEN_LISTENS) {
        sound_paths_build(&sounds->paths, &world->grid, ear);
        sounds->listened_in = spot;
        sounds->listened_at = world->tick;
    }
    return sound_paths_locate(&sounds->paths, &world->grid, ear, source);
}

static Stereo locate(Audio *sounds, const World *world, Vec3 source)
{
    return heard_loudness(trace(sounds, world, source), world_player_thing(world)->angle);
}

bool audio_hears(Audio *sounds, const World *world, Vec3 source, Vec2 *offset)
{
    const HeardSound heard = trace(sounds, world, source);
    const Stereo loudness = heard_loudness(heard, world_player_thing(world)->angle);
    *offset = heard.offset;
    return loudness.left + loudness.right > NOTICEABLE;
}

/* Priority comes first; among equals the faintest goes. */
static float weight_of(int priority, Stereo place)
{
    return (float)priority + max_float(place.left, place.right);
}

/* A free channel, or that of the least important sound if it matters no more than `weight`; otherwise -1. */
static int find_channel(const Audio *sounds, float weight)
{
    int least = 0;
    for (int channel = 0; channel < VOICES; channel++) {
        if (!speaker_is_playing(sounds->speaker, channel)) {
            return channel;
        }
        least = sounds->voices[channel].weight < sounds->voices[least].weight ? channel : least;
    }
    return sounds->voices[least].weight <= weight ? least : -1;
}

static bool start(Audio *sounds, SoundId id, Voice voice, Stereo place)
{
    const SoundKind *kind = &catalogue_of(sounds)->sounds.items[id];
    voice.volume = kind->volume;
    voice.priority = kind->priority;
    voice.weight = weight_of(kind->priority, place);
    const int channel = place.left + place.right > FAINTEST ? find_channel(sounds, voice.weight) : -1;
    if (channel < 0 || kind->file_count == 0) {
        return false;
    }
    Variations *variations = variations_of(sounds, id);
    variations->last += random_int(&sounds->random, 1, max_int(kind->file_count - 1, 1));
    variations->last %= kind->file_count;
    sounds->voices[channel] = voice;
    speaker_play(sounds->speaker, channel, variations->samples[variations->last],
                 effect_loudness(sounds, place, voice.volume), false);
    return true;
}

void audio_play_events(Audio *sounds, const World *world, const Events *events)
{
    fight_meter_tick(&sounds->fight, world, events);
    if (sounds->ambience != world_ambience(world)) {
        sounds->ambience = world_ambience(world);
        speaker_stop(sounds->speaker, AMBIENCE_CHANNEL);
    }
    for (int channel = 0; channel < VOICES; channel++) {
        Voice *voice = &sounds->voices[channel];
        if (voice->placed && speaker_is_playing(sounds->speaker, channel)) {
            const Stereo place = locate(sounds, world, voice->source);
            voice->weight = weight_of(voice->priority, place);
            speaker_set_loudness(sounds->speaker, channel, effect_loudness(sounds, place, voice->volume));
        }
    }
    SoundId started[EVENT_LIMIT];
    int started_count = 0;
    for (int i = 0; sounds->speaker && i < events->count; i++) {
        const Event *event = &events->items[i];
        int alike = 0;
        for (int other = 0; other < started_count; other++) {
            alike += started[other] == event->sound;
        }
        if (event->type == EVENT_SOUND && alike < SAME_SOUND_LIMIT &&
            start(sounds, event->sound,
                  (Voice){.placed = !event->at_player, .of_level = true, .source = event->position},
                  event->at_player ? IN_THE_HEAD : locate(sounds, world, event->position))) {
            started[started_count++] = event->sound;
        }
    }
}

void audio_update(Audio *sounds, const MusicKind *music, bool in_play)
{
    read_one_ahead(sounds);
    const MusicRequest request = {.path = music ? music->file : NULL,
                                  .layer_path = music ? music->fight_layer : NULL,
                                  .volume = volume_of(sounds->settings, sounds->settings->music_volume),
                                  .with_layer = in_play && fight_meter_is_on(&sounds->fight)};
    speaker_update_music(sounds->speaker, &request, sounds->diagnostics);
    const SoundId ambience = in_play ? sounds->ambience : 0;
    if (!ambience) {
        speaker_stop(sounds->speaker, AMBIENCE_CHANNEL);
    } else if (!speaker_is_playing(sounds->speaker, AMBIENCE_CHANNEL)) {
        speaker_play(
            sounds->speaker, AMBIENCE_CHANNEL, variations_of(sounds, ambience)->samples[0],
            effect_loudness(sounds, IN_THE_HEAD, catalogue_of(sounds)->sounds.items[ambience].volume), true);
    }
}

void audio_cue(Audio *sounds, const char *name)
{
    start(sounds, catalogue_find(catalogue_of(sounds), SECTION_SOUNDS, name), (Voice){0}, IN_THE_HEAD);
}
