/* Sound files: WAV, Ogg Vorbis, MP3 and FLAC. Play and `check` both read them here, with no sound device. A
 * file that gives no sound is an error; one that is damaged further on plays, with a warning. */
#ifndef GLOAMGATE_PLATFORM_SOUND_FILE_H
#define GLOAMGATE_PLATFORM_SOUND_FILE_H

#include "gloamgate/base/files.h"

#include <stdint.h>

/* A build without sound reads only WAV, and opens no device. */
#ifdef GLOAMGATE_HAS_SOUND
enum { SOUND_IS_BUILT = true };
#else
enum { SOUND_IS_BUILT = false };
#endif

enum { MAP_SOUNDS_LIMIT = 256 << 20 }; /* bytes, for a map's own sounds once they are decoded */

/* A frame is one sample for each channel. */
typedef struct Pcm {
    int16_t *samples;
    int frames;
    int channels; /* 1 or 2 */
    int rate;     /* frames a second */
} Pcm;

static inline size_t pcm_bytes(const Pcm *pcm)
{
    return (size_t)pcm->frames * (size_t)pcm->channels * sizeof *pcm->samples;
}

/* Decodes a whole sound into at most `room` bytes. On success the caller frees its samples. */
bool sound_file_load(const Files *files, const char *path, size_t room, Pcm *sound, Diagnostics *diagnostics);

/* Music is decoded as it plays. */
typedef struct MusicStream MusicStream;

/* NULL on an error. Closing accepts NULL. */
MusicStream *music_stream_open(const Files *files, const char *path, Diagnostics *diagnostics);
void music_stream_close(MusicStream *music);

/* The next stretch, valid until the next call. The music loops; no frames means that it could not. */
Pcm music_stream_next(MusicStream *music);

/* Opens music and decodes it once through. */
bool music_file_check(const Files *files, const char *path, Diagnostics *diagnostics);

/* Warns, at the layer, if its loop would drift against that of the music. It is silent about a file that does
 * not open. */
void music_layer_check(const Files *files, const char *path, const char *layer_path,
                       Diagnostics *diagnostics);

#endif
