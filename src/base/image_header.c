#include "gloamgate/base/image_header.h"

#include "gloamgate/base/image.h"

#include <string.h>

enum { SHORTEST_HEADER = 26, OLD_BMP_HEADER = 12, JPEG_FRAME_BYTES = 9 };

typedef struct Extent {
    long long width, height;
} Extent;

static uint32_t big_endian(const unsigned char *bytes, int count)
{
    return count == 0 ? 0 : big_endian(bytes, count - 1) << 8 | bytes[count - 1];
}

static uint32_t little_endian(const unsigned char *bytes, int count)
{
    return count == 0 ? 0 : little_endian(bytes + 1, count - 1) << 8 | bytes[0];
}

/* Steps from segment to segment as far as the start-of-frame. */
static Extent jpeg_extent(const unsigned char *bytes, size_t size)
{
    for (size_t at = 2; at + JPEG_FRAME_BYTES <= size && bytes[at] == 0xFF;) {
        const unsigned marker = bytes[at + 1];
        if (marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
            return (Extent){big_endian(bytes + at + 7, 2), big_endian(bytes + at + 5, 2)};
        }
        if (marker < 0xC0 || (marker >= 0xD0 && marker <= 0xDA)) {
            break;
        }
        at += marker == 0xFF ? 1 : 2 + big_endian(bytes + at + 2, 2);
    }
    return (Extent){0, 0};
}

static Extent find_extent(const unsigned char *bytes, size_t size)
{
    if (size < SHORTEST_HEADER) {
        return (Extent){0, 0};
    }
    if (memcmp(bytes, "\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16) == 0) {
        return (Extent){big_endian(bytes + 16, 4), big_endian(bytes + 20, 4)};
    }
    if (memcmp(bytes, "BM", 2) == 0 && little_endian(bytes + 14, 4) == OLD_BMP_HEADER) {
        return (Extent){little_endian(bytes + 18, 2), little_endian(bytes + 20, 2)};
    }
    if (memcmp(bytes, "BM", 2) == 0) {
        /* A negative height means that the rows run downwards. */
        return (Extent){little_endian(bytes + 18, 4), llabs((int32_t)little_endian(bytes + 22, 4))};
    }
    return memcmp(bytes, "\xFF\xD8", 2) == 0 ? jpeg_extent(bytes, size) : (Extent){0, 0};
}

bool image_header_read(const char *path, const Bytes *bytes, ImageHeader *header, Diagnostics *diagnostics)
{
    const Extent extent = find_extent((const unsigned char *)bytes->data, bytes->size);
    if (extent.width == 0 || extent.height == 0) {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "not a PNG, JPEG or BMP image");
        return false;
    }
    if (extent.width > IMAGE_SIZE_LIMIT || extent.height > IMAGE_SIZE_LIMIT) {
        diagnostics_error(diagnostics, (FileLocation){.file = path},
                          "the image is %lldx%lld; the limit is %dx%d", extent.width, extent.height,
                          IMAGE_SIZE_LIMIT, IMAGE_SIZE_LIMIT);
        return false;
    }
    const ImageFormat format = bytes->data[0] == 'B'   ? IMAGE_BMP
                               : bytes->data[1] == 'P' ? IMAGE_PNG
                                                       : IMAGE_JPEG;
    *header = (ImageHeader){format, (int)extent.width, (int)extent.height};
    return true;
}
