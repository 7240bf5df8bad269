/* MP3, through libmpg123. */
#include "decoder.h"

#include <mpg123.h>

enum { FRAMES_AT_ONCE = 2304, PADDING_LIMIT = 1 << 20 };

static ssize_t read_source(void *source, void *into, size_t size)
{
    return (ssize_t)SDL_RWread(source, into, 1, size);
}

static off_t seek_source(void *source, off_t offset, int whence)
{
    return (off_t)SDL_RWseek(source, offset, whence);
}

/* Left alone, the library would follow each change of format in a file. Told of one, it converts to that. */
static bool keep_first_format(mpg123_handle *mp3, Pcm *block)
{
    long rate = 0;
    int encoding = 0;
    const bool kept = mpg123_getformat(mp3, &rate, &block->channels, &encoding) == MPG123_OK &&
                      encoding == MPG123_ENC_SIGNED_16 && mpg123_format_none(mp3) == MPG123_OK &&
                      mpg123_format(mp3, rate, block->channels, encoding) == MPG123_OK;
    block->rate = (int)rate;
    return kept;
}

static const char *open_mp3(SoundDecoder *decoder)
{
    mpg123_handle *mp3 = decoder->state = mpg123_new(NULL, NULL);
    if (!mp3) {
        memory_run_out();
    }
    mpg123_param(mp3, MPG123_ADD_FLAGS, MPG123_QUIET | MPG123_SKIP_ID3V2, 0);
    mpg123_param(mp3, MPG123_RESYNC_LIMIT, PADDING_LIMIT, 0);
    if (mpg123_replace_reader_handle(mp3, read_source, seek_source, NULL) != MPG123_OK ||
        mpg123_open_handle(mp3, decoder->source) != MPG123_OK || !keep_first_format(mp3, &decoder->block)) {
        return "it is cut short, damaged, or holds no MP3";
    }
    /* Without the encoder's own header, the length is a guess. */
    long delay = -1;
    mpg123_getstate(mp3, MPG123_ENC_DELAY, &delay, NULL);
    decoder->promised_frames = delay >= 0 ? mpg123_length(mp3) : 0;
    return NULL;
}

static bool read_mp3(SoundDecoder *decoder)
{
    Pcm *block = &decoder->block;
    const size_t frame_bytes = (size_t)block->channels * sizeof *block->samples;
    size_t size = 0;
    const int status = mpg123_read(decoder->state, block->samples, FRAMES_AT_ONCE * frame_bytes, &size);
    block->frames = (int)(size / frame_bytes);
    const bool goes_on = status == MPG123_OK || status == MPG123_NEW_FORMAT;
    decoder->damaged |= !goes_on && status != MPG123_DONE;
    return goes_on;
}

static bool seek_mp3(SoundDecoder *decoder, int64_t frame)
{
    return mpg123_seek(decoder->state, (off_t)frame, SEEK_SET) >= 0;
}

static void close_mp3(SoundDecoder *decoder)
{
    mpg123_delete(decoder->state);
}

const Codec mp3_codec = {open_mp3, read_mp3, seek_mp3, close_mp3};
