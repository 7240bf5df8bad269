/* The input is an image file. What is decoded must have the size that the limit was held against. */
#include "trial.h"

#include "gloamgate/base/image_header.h"
#include "gloamgate/platform/image_file.h"

bool trial_run(const uint8_t *data, size_t size)
{
    Diagnostics diagnostics = {0};
    Bytes bytes = trial_bytes(data, size);
    ImageHeader header = {0};
    image_header_read("trial.png", &bytes, &header, &diagnostics);
    Image image = {0};
    const bool decoded = image_file_decode("trial.png", &bytes, &image, &diagnostics);
    TRIAL_REQUIRE(decoded == (diagnostics.errors == 0));
    TRIAL_REQUIRE(!decoded || (image.width == header.width && image.height == header.height));
    image_free(&image);
    free(bytes.data);
    diagnostics_free(&diagnostics);
    return decoded;
}
