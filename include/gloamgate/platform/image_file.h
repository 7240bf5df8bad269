/* Image files. These need no window. */
#ifndef GLOAMGATE_PLATFORM_IMAGE_FILE_H
#define GLOAMGATE_PLATFORM_IMAGE_FILE_H

#include "gloamgate/base/files.h"
#include "gloamgate/base/image.h"

#include <stdbool.h>

/* Call this first if several threads are to load images at once. */
void image_file_prepare(void);

/* Reads a PNG, JPEG or BMP of any depth, and turns a JPEG as its Exif says. On success the caller frees the
 * image with image_free. */
bool image_file_load(const char *path, Image *image, Diagnostics *diagnostics);

/* The same from a file's bytes, which it may change and reallocate. */
bool image_file_decode(const char *path, Bytes *bytes, Image *image, Diagnostics *diagnostics);

/* An opaque PNG, whose data the caller frees. `path` is for the message. */
bool image_file_encode(const char *path, const Image *image, Bytes *png, Diagnostics *diagnostics);

/* Writes one. */
bool image_file_save(const char *path, const Image *image, Diagnostics *diagnostics);

#endif
