/* An image file's size, read from its first bytes, so that the limit holds before anything is decoded. */
#ifndef GLOAMGATE_BASE_IMAGE_HEADER_H
#define GLOAMGATE_BASE_IMAGE_HEADER_H

#include "gloamgate/base/files.h"

/* Enough for any JPEG that a camera or an editor writes; the other formats need 26 bytes. */
enum { IMAGE_HEADER_BYTES = 1024 * 1024 };

typedef enum ImageFormat { IMAGE_PNG, IMAGE_JPEG, IMAGE_BMP } ImageFormat;

/* What turns the stored pixels upright, in this order. */
typedef struct ImageOrientation {
    bool transposes, flips_x, flips_y;
} ImageOrientation;

typedef struct ImageHeader {
    ImageFormat format;
    int width, height; /* once it is upright */
    ImageOrientation orientation;
    bool cmyk;
} ImageHeader;

/* False, with an error about `path`, unless it is a PNG, JPEG or BMP within IMAGE_SIZE_LIMIT. */
bool image_header_read(const char *path, const Bytes *bytes, ImageHeader *header, Diagnostics *diagnostics);

#endif
