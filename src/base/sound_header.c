#include "gloamgate/base/sound_header.h"

#include <string.h>

enum { ID3_HEADER_BYTES = 10, ID3_SIZE_AT = 6 };

static bool has_at(const Bytes *bytes, size_t offset, const char *mark)
{
    return bytes->size >= offset + strlen(mark) && memcmp(bytes->data + offset, mark, strlen(mark)) == 0;
}

/* An ID3 tag gives its size in bytes of seven bits. */
static size_t end_of_tag(const Bytes *bytes)
{
    size_t size = 0;
    for (size_t at = ID3_SIZE_AT; at < ID3_HEADER_BYTES && at < bytes->size; at++) {
        size = size << 7 | (size_t)(bytes->data[at] & 0x7F);
    }
    return ID3_HEADER_BYTES + size;
}

/* Some programs pad the start with zeros. A frame opens with eleven set bits, and its layer is not 0. */
static bool starts_as_mpeg(const Bytes *bytes)
{
    const unsigned char *data = (const unsigned char *)bytes->data;
    size_t at = 0;
    while (at < bytes->size && data[at] == 0) {
        at++;
    }
    if (at + 2 > bytes->size) {
        return at > 0;
    }
    return data[at] == 0xFF && data[at + 1] >= 0xE0 && (data[at + 1] & 6) != 0;
}

SoundFormat sound_header_read(const char *path, const Bytes *bytes, Diagnostics *diagnostics)
{
    if (has_at(bytes, 0, "RIFF")) {
        return SOUND_WAV;
    }
    if (has_at(bytes, 0, "OggS")) {
        return SOUND_OGG;
    }
    const bool tagged = has_at(bytes, 0, "ID3");
    if (has_at(bytes, tagged ? end_of_tag(bytes) : 0, "fLaC")) {
        return SOUND_FLAC;
    }
    if (tagged || starts_as_mpeg(bytes)) {
        return SOUND_MP3;
    }
    diagnostics_error(diagnostics, (FileLocation){.file = path}, "not a WAV, Ogg Vorbis, MP3 or FLAC sound");
    return SOUND_UNKNOWN;
}
