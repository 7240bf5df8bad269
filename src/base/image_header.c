#include "gloamgate/base/image_header.h"

#include "gloamgate/base/byte_order.h"
#include "gloamgate/base/image.h"

#include <string.h>

enum { SHORTEST_HEADER = 26, OLD_BMP_HEADER = 12, JPEG_FRAME_BYTES = 10 };
enum { JPEG_APP1 = 0xE1, TIFF_HEADER_BYTES = 8, TIFF_ENTRY_BYTES = 12, ORIENTATION_TAG = 0x112 };

/* As the file stores it. */
typedef struct Extent {
    long long width, height;
    ImageOrientation orientation;
    bool cmyk;
} Extent;

/* Exif is a TIFF file in either byte order. What is missing or damaged there leaves the picture as it is. */
static ImageOrientation exif_orientation(const unsigned char *tiff, size_t size)
{
    static const ImageOrientation by_number[] = {
        {0},
        {0},
        {.flips_x = true},
        {.flips_x = true, .flips_y = true},
        {.flips_y = true},
        {.transposes = true},
        {.transposes = true, .flips_x = true},
        {.transposes = true, .flips_x = true, .flips_y = true},
        {.transposes = true, .flips_y = true},
    };
    uint32_t (*const read)(const void *, int) = tiff[0] == 'I' ? read_little_endian : read_big_endian;
    size_t at = read(tiff + 4, 4);
    uint32_t entries = at <= size - 2 ? read(tiff + at, 2) : 0;
    for (at += 2; entries > 0 && at + TIFF_ENTRY_BYTES <= size; entries--, at += TIFF_ENTRY_BYTES) {
        const uint32_t number = read(tiff + at + 8, 2);
        if (read(tiff + at, 2) == ORIENTATION_TAG && number < COUNT_OF(by_number)) {
            return by_number[number];
        }
    }
    return by_number[0];
}

/* Steps from segment to segment as far as the start-of-frame. */
static Extent jpeg_extent(const unsigned char *bytes, size_t size)
{
    static const char exif[] = "Exif\0";
    ImageOrientation orientation = {0};
    for (size_t at = 2; at + JPEG_FRAME_BYTES <= size && bytes[at] == 0xFF;) {
        const unsigned marker = bytes[at + 1];
        if (marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
            return (Extent){read_big_endian(bytes + at + 7, 2), read_big_endian(bytes + at + 5, 2),
                            orientation, .cmyk = bytes[at + 9] == 4};
        }
        if (marker < 0xC0 || (marker >= 0xD0 && marker <= 0xDA)) {
            break;
        }
        const size_t end = at + (marker == 0xFF ? 1 : 2 + read_big_endian(bytes + at + 2, 2));
        const size_t tiff = at + 4 + sizeof exif;
        if (marker == JPEG_APP1 && tiff + TIFF_HEADER_BYTES <= end && end <= size &&
            memcmp(bytes + at + 4, exif, sizeof exif) == 0) {
            orientation = exif_orientation(bytes + tiff, end - tiff);
        }
        at = end;
    }
    return (Extent){0};
}

static Extent find_extent(const unsigned char *bytes, size_t size)
{
    if (size < SHORTEST_HEADER) {
        return (Extent){0};
    }
    if (memcmp(bytes, "\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16) == 0) {
        return (Extent){.width = read_big_endian(bytes + 16, 4), .height = read_big_endian(bytes + 20, 4)};
    }
    if (memcmp(bytes, "BM", 2) == 0 && read_little_endian(bytes + 14, 4) == OLD_BMP_HEADER) {
        return (Extent){.width = read_little_endian(bytes + 18, 2),
                        .height = read_little_endian(bytes + 20, 2)};
    }
    if (memcmp(bytes, "BM", 2) == 0) {
        /* A negative height means that the rows run downwards. */
        return (Extent){.width = read_little_endian(bytes + 18, 4),
                        .height = llabs((int32_t)read_little_endian(bytes + 22, 4))};
    }
    return memcmp(bytes, "\xFF\xD8", 2) == 0 ? jpeg_extent(bytes, size) : (Extent){0};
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
    const bool transposes = extent.orientation.transposes;
    *header =
        (ImageHeader){format, (int)(transposes ? extent.height : extent.width),
                      (int)(transposes ? extent.width : extent.height), extent.orientation, extent.cmyk};
    return true;
}
