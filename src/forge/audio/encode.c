#include "audio/encode.h"

#include <stdio.h>
#include <vorbis/vorbisenc.h>

enum { STREAM_SERIAL = 0x474C4F4D, FRAMES_PER_FEED = 4096, WAV_HEADER_REST = 36, WAV_FORMAT_SIZE = 16 };
enum { NUDGE_FRAMES = 256, NUDGE_TRIALS = 60, TRIAL_FRAMES = 4 * FRAMES_PER_FEED };

static FILE *open_output(const char *path)
{
    FILE *file = fopen(path, "wb");
    if (!file) {
        perror(path);
    }
    return file;
}

static bool close_output(FILE *file, const char *path)
{
    const bool failed = ferror(file) != 0;
    if (fclose(file) != 0 || failed) {
        perror(path);
        return false;
    }
    return true;
}

static void put_little_endian(FILE *file, long value, int bytes)
{
    for (int i = 0; i < bytes; i++) {
        fputc((int)((unsigned long)value >> 8 * i & 255), file);
    }
}

bool encode_wav(const Wave *wave, int rate, const char *path)
{
    FILE *file = open_output(path);
    if (!file) {
        return false;
    }
    fputs("RIFF", file);
    put_little_endian(file, WAV_HEADER_REST + 2L * wave->frames, 4);
    fputs("WAVEfmt ", file);
    put_little_endian(file, WAV_FORMAT_SIZE, 4);
    put_little_endian(file, 1, 2); /* PCM */
    put_little_endian(file, 1, 2); /* channels */
    put_little_endian(file, rate, 4);
    put_little_endian(file, 2L * rate, 4); /* bytes a second */
    put_little_endian(file, 2, 2);         /* bytes a frame */
    put_little_endian(file, 16, 2);        /* bits a sample */
    fputs("data", file);
    put_little_endian(file, 2L * wave->frames, 4);
    for (int i = 0; i < wave->frames; i++) {
        put_little_endian(file, lroundf(wave->samples[0][i] * INT16_MAX), 2);
    }
    return close_output(file, path);
}

/* What a player will decode on each side of the join. */
typedef struct LoopSeam {
    float first[WAVE_MAX_CHANNELS][2], last[WAVE_MAX_CHANNELS][2];
} LoopSeam;

/* Takes the encoder's packets, writes them if there is a file, and decodes them again to find the join. */
typedef struct Sink {
    FILE *file;
    ogg_stream_state stream;
    vorbis_info info;
    vorbis_dsp_state decoder;
    vorbis_block block;
    int decoded;
    LoopSeam join;
} Sink;

static void sink_write_pages(Sink *sink, bool flush)
{
    ogg_page page;
    while (sink->file &&
           (flush ? ogg_stream_flush(&sink->stream, &page) : ogg_stream_pageout(&sink->stream, &page))) {
        fwrite(page.header, 1, (size_t)page.header_len, sink->file);
        fwrite(page.body, 1, (size_t)page.body_len, sink->file);
    }
}

static void sink_open(Sink *sink, vorbis_dsp_state *coder, FILE *file)
{
    *sink = (Sink){.file = file};
    vorbis_comment comment;
    ogg_packet headers[3];
    ogg_stream_init(&sink->stream, STREAM_SERIAL);
    vorbis_info_init(&sink->info);
    vorbis_comment_init(&comment);
    vorbis_analysis_headerout(coder, &comment, &headers[0], &headers[1], &headers[2]);
    for (int i = 0; i < 3; i++) {
        ogg_stream_packetin(&sink->stream, &headers[i]);
        vorbis_synthesis_headerin(&sink->info, &comment, &headers[i]);
    }
    vorbis_comment_clear(&comment);
    sink_write_pages(sink, true);
    vorbis_synthesis_init(&sink->decoder, &sink->info);
    vorbis_block_init(&sink->decoder, &sink->block);
}

static void sink_take(Sink *sink, ogg_packet *packet)
{
    ogg_stream_packetin(&sink->stream, packet);
    sink_write_pages(sink, packet->e_o_s != 0);
    vorbis_synthesis(&sink->block, packet);
    vorbis_synthesis_blockin(&sink->decoder, &sink->block);
    float **samples = NULL;
    const int count = vorbis_synthesis_pcmout(&sink->decoder, &samples);
    for (int i = 0; i < count; i++, sink->decoded++) {
        for (int c = 0; c < sink->info.channels; c++) {
            if (sink->decoded < 2) {
                sink->join.first[c][sink->decoded] = samples[c][i];
            }
            sink->join.last[c][0] = sink->join.last[c][1];
            sink->join.last[c][1] = samples[c][i];
        }
    }
    vorbis_synthesis_read(&sink->decoder, count);
}

static void sink_close(Sink *sink)
{
    vorbis_block_clear(&sink->block);
    vorbis_dsp_clear(&sink->decoder);
    vorbis_info_clear(&sink->info);
    ogg_stream_clear(&sink->stream);
}

/* An offset for each channel's first frame, which dies away over NUDGE_FRAMES. */
typedef struct Nudge {
    float offset[WAVE_MAX_CHANNELS];
} Nudge;

/* Encodes the wave's first `frames`. `file` may be NULL, for a trial. */
static LoopSeam run_encoder(const Wave *wave, int frames, Nudge nudge, vorbis_info *mode, FILE *file)
{
    vorbis_dsp_state coder;
    vorbis_block block;
    Sink sink;
    vorbis_analysis_init(&coder, mode);
    vorbis_block_init(&coder, &block);
    sink_open(&sink, &coder, file);
    /* The last feed is empty, which ends the stream. */
    for (int at = 0, count = 1; count > 0; at += count) {
        count = frames - at < FRAMES_PER_FEED ? frames - at : FRAMES_PER_FEED;
        float **feed = vorbis_analysis_buffer(&coder, FRAMES_PER_FEED);
        for (int c = 0; c < wave->channels; c++) {
            for (int i = 0; i < count; i++) {
                feed[c][i] =
                    wave->samples[c][at + i] + nudge.offset[c] * smoothstep(NUDGE_FRAMES, 0, (float)(at + i));
            }
        }
        vorbis_analysis_wrote(&coder, count);
        while (vorbis_analysis_blockout(&coder, &block) == 1) {
            ogg_packet packet;
            vorbis_analysis(&block, &packet);
            sink_take(&sink, &packet);
        }
    }
    sink_close(&sink);
    vorbis_block_clear(&block);
    vorbis_dsp_clear(&coder);
    return sink.join;
}

/* The coding noise at the end of a file has nothing to do with that at its start, so a perfect loop decodes
 * with a step at the join. This looks for the nudge with which the decoded start carries on from the decoded
 * end. Quantising makes the answer jumpy, hence a search and not a formula. */
static Nudge find_nudge(const Wave *wave, vorbis_info *mode)
{
    Nudge nudge = {0};
    Nudge best = {0};
    float least_bend = INFINITY;
    NoiseSource noise_source = {0};
    const LoopSeam whole = run_encoder(wave, wave->frames, nudge, mode, NULL);
    for (int trial = 0; trial < NUDGE_TRIALS; trial++) {
        const LoopSeam start = run_encoder(wave, TRIAL_FRAMES, nudge, mode, NULL);
        const Nudge tried = nudge;
        float bend = 0;
        for (int c = 0; c < wave->channels; c++) {
            const float step = start.first[c][0] - whole.last[c][1];
            const float into = step - (whole.last[c][1] - whole.last[c][0]);
            const float out_of = step - (start.first[c][1] - start.first[c][0]);
            bend = fmaxf(bend, fmaxf(fabsf(into), fabsf(out_of)));
            nudge.offset[c] -= (into + out_of) / 2 * (0.6F + 0.5F * noise_source_throw(&noise_source));
        }
        if (bend < least_bend) {
            least_bend = bend;
            best = tried;
        }
    }
    return best;
}

bool encode_ogg_loop(const Wave *wave, OggQuality quality, const char *path)
{
    vorbis_info mode;
    vorbis_info_init(&mode);
    double top_khz = quality.top_khz;
    if (vorbis_encode_setup_vbr(&mode, wave->channels, WAVE_RATE, quality.level) != 0 ||
        (top_khz > 0 && vorbis_encode_ctl(&mode, OV_ECTL_LOWPASS_SET, &top_khz) != 0) ||
        vorbis_encode_setup_init(&mode) != 0) {
        fprintf(stderr, "%s: Vorbis has no mode for quality %g\n", path, (double)quality.level);
        vorbis_info_clear(&mode);
        return false;
    }
    const Nudge nudge = find_nudge(wave, &mode);
    FILE *file = open_output(path);
    if (file) {
        run_encoder(wave, wave->frames, nudge, &mode, file);
    }
    vorbis_info_clear(&mode);
    return file && close_output(file, path);
}
