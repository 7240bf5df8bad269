/* Ogg Vorbis, through libvorbisfile. */
#include "decoder.h"

#include <string.h>

#define OV_EXCLUDE_STATIC_CALLBACKS
#include <vorbis/vorbisfile.h>

enum { FIRST_PACKET_AT = 28, FRAMES_AT_ONCE = 4096 };

static size_t read_source(void *into, size_t size, size_t count, void *source)
{
    return SDL_RWread(source, into, size, count);
}

static int seek_source(void *source, ogg_int64_t offset, int whence)
{
    return SDL_RWseek(source, offset, whence) < 0 ? -1 : 0;
}

static long tell_source(void *source)
{
    return (long)SDL_RWtell(source);
}

/* The frame in a comment such as LOOPSTART=88200 or LOOP_START=0:02.0; 0 if there is none. */
static int64_t loop_comment(OggVorbis_File *ogg, const char *word)
{
    static const char *const separators[] = {"", "_", "-"};
    char *text = NULL;
    for (int i = 0; i < COUNT_OF(separators) && !text; i++) {
        char key[sizeof "LOOP_LENGTH"];
        snprintf(key, sizeof key, "LOOP%s%s", separators[i], word);
        text = vorbis_comment_query(ov_comment(ogg, 0), key, 0);
    }
    double frame = text ? SDL_strtod(text, &text) : 0;
    const bool is_time = text && *text == ':';
    while (text && *text == ':') {
        frame = frame * 60 + SDL_strtod(text + 1, &text);
    }
    frame *= is_time ? (double)ov_info(ogg, 0)->rate : 1;
    return frame > 0 && frame < INT32_MAX ? (int64_t)frame : 0;
}

static const char *why_refused(const Bytes *file)
{
    const char *packet = file->size > FIRST_PACKET_AT ? file->data + FIRST_PACKET_AT : "";
    return strncmp(packet, "Opus", 4) == 0       ? "it holds Opus; convert it to Ogg Vorbis"
           : strncmp(packet, "\177FLAC", 5) == 0 ? "it holds FLAC inside Ogg; convert it to plain FLAC"
                                                 : "it is cut short, damaged, or holds no Vorbis";
}

static const char *open_vorbis(SoundDecoder *decoder)
{
    OggVorbis_File *ogg = decoder->state = memory_make(1, sizeof *ogg);
    const ov_callbacks callbacks = {
        .read_func = read_source, .seek_func = seek_source, .tell_func = tell_source};
    if (ov_open_callbacks(decoder->source, ogg, NULL, 0, callbacks) != 0) {
        return why_refused(&decoder->file);
    }
    decoder->block.rate = (int)SDL_min(ov_info(ogg, 0)->rate, INT32_MAX);
    decoder->block.channels = ov_info(ogg, 0)->channels;
    decoder->promised_frames = ov_pcm_total(ogg, -1);
    decoder->loop_start = loop_comment(ogg, "START");
    const int64_t length = loop_comment(ogg, "LENGTH");
    decoder->loop_end = length > 0 ? decoder->loop_start + length : loop_comment(ogg, "END");
    return NULL;
}

/* Streams can be chained in one file, each with its own channels and rate. */
static bool read_vorbis(SoundDecoder *decoder)
{
    OggVorbis_File *ogg = decoder->state;
    float **planes = NULL;
    const long frames = ov_read_float(ogg, &planes, FRAMES_AT_ONCE, NULL);
    if (frames <= 0) {
        decoder->damaged |= frames < 0 || !ogg->os.e_o_s;
        return frames == OV_HOLE;
    }
    const vorbis_info *stream = ov_info(ogg, -1);
    if (stream->rate != decoder->block.rate) {
        decoder->damaged = true;
        return false;
    }
    float values[UINT8_MAX];
    for (long frame = 0; frame < frames; frame++) {
        for (int channel = 0; channel < stream->channels; channel++) {
            values[channel] = planes[channel][frame];
        }
        decoder_add_frame(decoder, values, stream->channels);
    }
    return true;
}

static bool seek_vorbis(SoundDecoder *decoder, int64_t frame)
{
    return ov_pcm_seek(decoder->state, frame) == 0;
}

static void close_vorbis(SoundDecoder *decoder)
{
    ov_clear(decoder->state);
    free(decoder->state);
}

const Codec vorbis_codec = {open_vorbis, read_vorbis, seek_vorbis, close_vorbis};
