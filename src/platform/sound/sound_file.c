#include "decoder.h"

#include "gloamgate/base/sound_header.h"

#include <string.h>

enum {
    FILE_LIMIT = 64 << 20,
    RATE_LIMIT = 384000,
    SOUND_SECONDS_LIMIT = 300,
    MUSIC_FRAME_LIMIT = 1 << 28 /* 101 minutes at 44,100 a second; a small file can hold years */
};

typedef struct SoundReader {
    const Codec *codec;
    SoundDecoder decoder;
    int64_t position; /* frames before the next block */
    bool ended;
} SoundReader;

/* Going back is slow, and is done at most once a second: what is shorter loops in memory. */
struct MusicStream {
    SoundReader reader;
    Pcm opening; /* the first second or so */
    bool opening_played, opening_is_all;
    int64_t loop_start, loop_end;
};

static const Codec *codec_for(SoundFormat format)
{
    static const Codec *const codecs[SOUND_FLAC + 1] = {
        [SOUND_WAV] = &wav_codec,
#ifdef GLOAMGATE_HAS_SOUND
        [SOUND_OGG] = &vorbis_codec,
        [SOUND_MP3] = &mp3_codec,
        [SOUND_FLAC] = &flac_codec,
#endif
    };
    return codecs[format];
}

static bool refuse(const char *path, const char *reason, Diagnostics *diagnostics)
{
    diagnostics_error(diagnostics, (FileLocation){.file = path}, "this sound cannot be played: %s", reason);
    return false;
}

/* The reader must not move, and must be closed whatever this returns. */
static bool reader_open(SoundReader *reader, const Files *files, const char *path, Diagnostics *diagnostics)
{
    SoundDecoder *decoder = &reader->decoder;
    if (!files->read(files->context, path, FILE_LIMIT, &decoder->file, diagnostics)) {
        return false;
    }
    const SoundFormat format = sound_header_read(path, &decoder->file, diagnostics);
    reader->codec = codec_for(format);
    if (!reader->codec) {
        return format != SOUND_UNKNOWN && refuse(path, "this build has no decoder for it", diagnostics);
    }
    decoder->source = SDL_RWFromConstMem(decoder->file.data, (int)decoder->file.size);
    if (!decoder->source) {
        memory_run_out();
    }
    Pcm *block = &decoder->block;
    block->samples = memory_make(DECODER_BLOCK_FRAMES, 2 * sizeof *block->samples);
    const char *reason = reader->codec->open(decoder);
    if (reason) {
        return refuse(path, reason, diagnostics);
    }
    if (block->rate < 1 || block->rate > RATE_LIMIT) {
        diagnostics_error(diagnostics, (FileLocation){.file = path},
                          "this sound has %d samples a second; the limit is 1 to %d", block->rate,
                          RATE_LIMIT);
        return false;
    }
    block->channels = block->channels == 2 ? 2 : 1;
    return true;
}

static void reader_close(SoundReader *reader)
{
    if (reader->codec) {
        reader->codec->close(&reader->decoder);
        SDL_RWclose(reader->decoder.source);
    }
    free(reader->decoder.block.samples);
    free(reader->decoder.file.data);
}

/* Refills the block, with no frame from `end` on. False if there is nothing to put in it. */
static bool reader_next(SoundReader *reader, int64_t end)
{
    SoundDecoder *decoder = &reader->decoder;
    decoder->block.frames = 0;
    while (decoder->block.frames == 0 && !reader->ended && reader->position < end) {
        reader->ended = !reader->codec->read(decoder);
    }
    decoder->block.frames = (int)SDL_min(decoder->block.frames, SDL_max(end - reader->position, 0));
    reader->position += decoder->block.frames;
    return decoder->block.frames > 0;
}

/* Joins blocks until there are more than `frames`, or no more. The caller frees the samples. */
static Pcm reader_gather(SoundReader *reader, int64_t frames)
{
    const Pcm *block = &reader->decoder.block;
    Pcm whole = {.channels = block->channels, .rate = block->rate};
    size_t capacity = 0;
    while (whole.frames <= frames && reader_next(reader, INT64_MAX)) {
        const size_t size = pcm_bytes(&whole);
        if (size + pcm_bytes(block) >= capacity) {
            capacity = size + size / 2 + pcm_bytes(block);
            whole.samples = memory_resize(whole.samples, capacity, 1);
        }
        memcpy((char *)whole.samples + size, block->samples, pcm_bytes(block));
        whole.frames += block->frames;
    }
    if (whole.frames > 0) {
        whole.samples = memory_resize(whole.samples, pcm_bytes(&whole), 1);
    }
    return whole;
}

static bool has_frames(const Pcm *pcm, const char *path, Diagnostics *diagnostics)
{
    return pcm->frames > 0 || refuse(path, "it is empty or cut short", diagnostics);
}

static void warn_of_damage(const SoundReader *reader, const char *path, Diagnostics *diagnostics)
{
    if (reader->decoder.damaged || reader->position < reader->decoder.promised_frames) {
        diagnostics_warning(diagnostics, (FileLocation){.file = path},
                            "this sound is cut short or damaged; %.1f seconds of it play",
                            (double)reader->position / reader->decoder.block.rate);
    }
}

static bool read_whole(SoundReader *reader, const char *path, size_t room, Pcm *sound,
                       Diagnostics *diagnostics)
{
    const Pcm *block = &reader->decoder.block;
    const int64_t longest = (int64_t)SOUND_SECONDS_LIMIT * block->rate;
    const int64_t fitting = (int64_t)(room / sizeof *block->samples) / block->channels;
    int64_t frames = reader->decoder.promised_frames;
    if (frames <= SDL_min(longest, fitting)) {
        *sound = reader_gather(reader, SDL_min(longest, fitting));
        frames = sound->frames;
    }
    if (frames > longest) {
        diagnostics_error(diagnostics, (FileLocation){.file = path},
                          "this sound is longer than the limit of %d seconds; only music can be longer",
                          SOUND_SECONDS_LIMIT);
        return false;
    }
    if (frames > fitting) {
        diagnostics_error(diagnostics, (FileLocation){.file = path},
                          "with this one, the map's sounds pass the limit of %d MiB once they are decoded",
                          MAP_SOUNDS_LIMIT >> 20);
        return false;
    }
    return has_frames(sound, path, diagnostics);
}

bool sound_file_load(const Files *files, const char *path, size_t room, Pcm *sound, Diagnostics *diagnostics)
{
    SoundReader reader = {0};
    *sound = (Pcm){0};
    const bool loaded =
        reader_open(&reader, files, path, diagnostics) && read_whole(&reader, path, room, sound, diagnostics);
    if (loaded) {
        warn_of_damage(&reader, path, diagnostics);
    } else {
        free(sound->samples);
        *sound = (Pcm){0};
    }
    reader_close(&reader);
    return loaded;
}

MusicStream *music_stream_open(const Files *files, const char *path, Diagnostics *diagnostics)
{
    MusicStream *music = memory_make(1, sizeof *music);
    const SoundDecoder *decoder = &music->reader.decoder;
    const bool opened = reader_open(&music->reader, files, path, diagnostics);
    if (opened) {
        music->opening = reader_gather(&music->reader, decoder->block.rate);
    }
    if (!opened || !has_frames(&music->opening, path, diagnostics)) {
        music_stream_close(music);
        return NULL;
    }
    music->opening_is_all = music->opening.frames <= decoder->block.rate;
    const int64_t end = decoder->loop_end > 0 ? decoder->loop_end : decoder->promised_frames;
    const bool marked = (decoder->loop_start > 0 || decoder->loop_end > 0) &&
                        end <= decoder->promised_frames && end <= MUSIC_FRAME_LIMIT &&
                        end >= decoder->loop_start + decoder->block.rate;
    music->loop_start = marked ? decoder->loop_start : 0;
    music->loop_end = marked ? end : MUSIC_FRAME_LIMIT;
    music->opening.frames = (int)SDL_min(music->opening.frames, music->loop_end);
    return music;
}

void music_stream_close(MusicStream *music)
{
    if (music) {
        reader_close(&music->reader);
        free(music->opening.samples);
        free(music);
    }
}

Pcm music_stream_next(MusicStream *music)
{
    SoundReader *reader = &music->reader;
    if (!music->opening_played) {
        music->opening_played = !music->opening_is_all;
        return music->opening;
    }
    if (!reader_next(reader, music->loop_end)) {
        /* Damage can leave less of the loop than the file promised. */
        if (reader->position < music->loop_start + music->opening.rate) {
            music->loop_start = 0;
        }
        const bool long_enough = reader->position >= music->opening.rate;
        reader->ended = !long_enough || !reader->codec->seek(&reader->decoder, music->loop_start);
        reader->position = music->loop_start;
        reader_next(reader, music->loop_end);
    }
    return reader->decoder.block;
}

bool music_file_check(const Files *files, const char *path, Diagnostics *diagnostics)
{
    MusicStream *music = music_stream_open(files, path, diagnostics);
    if (!music) {
        return false;
    }
    SoundReader *reader = &music->reader;
    bool too_long = reader->decoder.promised_frames > MUSIC_FRAME_LIMIT;
    while (!too_long && reader_next(reader, INT64_MAX)) {
        too_long = reader->position > MUSIC_FRAME_LIMIT;
    }
    if (too_long) {
        diagnostics_warning(diagnostics, (FileLocation){.file = path},
                            "this music is longer than the limit; it starts again after %d minutes",
                            MUSIC_FRAME_LIMIT / music->opening.rate / 60);
    } else {
        warn_of_damage(reader, path, diagnostics);
    }
    music_stream_close(music);
    return true;
}

/* The frames in one turn of the loop; 0 if the file does not open. It is decoded, since a header may be
 * wrong. */
static int64_t measure_loop(const Files *files, const char *path, int *rate)
{
    Diagnostics told_elsewhere = {0};
    MusicStream *music = music_stream_open(files, path, &told_elsewhere);
    diagnostics_free(&told_elsewhere);
    if (!music) {
        return 0;
    }
    for (bool more = true; more;) {
        more = reader_next(&music->reader, music->loop_end);
    }
    const int64_t frames = SDL_min(music->reader.position, music->loop_end) - music->loop_start;
    *rate = music->opening.rate;
    music_stream_close(music);
    return frames;
}

void music_layer_check(const Files *files, const char *path, const char *layer_path, Diagnostics *diagnostics)
{
    int rate = 0, layer_rate = 0;
    const int64_t frames = measure_loop(files, path, &rate);
    const int64_t layer_frames = measure_loop(files, layer_path, &layer_rate);
    if (frames > 0 && layer_frames > 0 && frames * layer_rate % (layer_frames * rate) != 0) {
        diagnostics_warning(diagnostics, (FileLocation){.file = layer_path},
                            "this fight layer will drift out of step: its loop, %lld samples at %d a second, "
                            "does not divide the music's, %lld at %d",
                            (long long)layer_frames, layer_rate, (long long)frames, rate);
    }
}
