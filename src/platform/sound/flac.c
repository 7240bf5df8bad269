/* FLAC, through libFLAC. */
#include "decoder.h"

#include <FLAC/stream_decoder.h>

static FLAC__StreamDecoderReadStatus read_source(const FLAC__StreamDecoder *flac, FLAC__byte *into,
                                                 size_t *size, void *context)
{
    (void)flac;
    *size = SDL_RWread(((SoundDecoder *)context)->source, into, 1, *size);
    return *size > 0 ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE
                     : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
}

/* It comes again at each return to the start, and a damaged file may hold several. */
static void take_stream_info(const FLAC__StreamDecoder *flac, const FLAC__StreamMetadata *metadata,
                             void *context)
{
    (void)flac;
    SoundDecoder *decoder = context;
    if (decoder->block.channels == 0) {
        decoder->block.rate = (int)metadata->data.stream_info.sample_rate;
        decoder->block.channels = (int)metadata->data.stream_info.channels;
        decoder->promised_frames = (int64_t)metadata->data.stream_info.total_samples;
    }
}

/* After a gap the library gives several blocks of silence in one go; those that do not fit are dropped. */
static FLAC__StreamDecoderWriteStatus take_block(const FLAC__StreamDecoder *flac, const FLAC__Frame *block,
                                                 const FLAC__int32 *const planes[], void *context)
{
    (void)flac;
    SoundDecoder *decoder = context;
    decoder->damaged |= decoder->out_of_step;
    const FLAC__FrameHeader *header = &block->header;
    const float scale = 2 / (float)(1ULL << header->bits_per_sample);
    float values[FLAC__MAX_CHANNELS];
    for (uint32_t frame = 0; frame < header->blocksize && decoder->block.frames < DECODER_BLOCK_FRAMES;
         frame++) {
        for (uint32_t channel = 0; channel < header->channels; channel++) {
            values[channel] = (float)planes[channel][frame] * scale;
        }
        decoder_add_frame(decoder, values, (int)header->channels);
    }
    return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
}

/* What follows the last frame, such as a tag, is no damage. */
static void note_damage(const FLAC__StreamDecoder *flac, FLAC__StreamDecoderErrorStatus status, void *context)
{
    (void)flac;
    SoundDecoder *decoder = context;
    decoder->damaged |= status == FLAC__STREAM_DECODER_ERROR_STATUS_FRAME_CRC_MISMATCH;
    decoder->out_of_step = true;
}

static const char *open_flac(SoundDecoder *decoder)
{
    FLAC__StreamDecoder *flac = decoder->state = FLAC__stream_decoder_new();
    if (!flac) {
        memory_run_out();
    }
    const bool opened = FLAC__stream_decoder_init_stream(flac, read_source, NULL, NULL, NULL, NULL,
                                                         take_block, take_stream_info, note_damage,
                                                         decoder) == FLAC__STREAM_DECODER_INIT_STATUS_OK &&
                        FLAC__stream_decoder_process_until_end_of_metadata(flac) &&
                        decoder->block.channels > 0;
    return opened ? NULL : "it is cut short, damaged, or holds no FLAC";
}

static bool read_flac(SoundDecoder *decoder)
{
    return FLAC__stream_decoder_process_single(decoder->state) &&
           FLAC__stream_decoder_get_state(decoder->state) < FLAC__STREAM_DECODER_END_OF_STREAM;
}

static bool seek_flac(SoundDecoder *decoder, int64_t frame)
{
    decoder->out_of_step = false;
    return frame == 0 && SDL_RWseek(decoder->source, 0, RW_SEEK_SET) == 0 &&
           FLAC__stream_decoder_reset(decoder->state);
}

static void close_flac(SoundDecoder *decoder)
{
    FLAC__stream_decoder_delete(decoder->state);
}

const Codec flac_codec = {open_flac, read_flac, seek_flac, close_flac};
