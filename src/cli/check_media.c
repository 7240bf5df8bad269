#include "check_media.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/image_file.h"

/* The reader saw only their headers. */
void check_media(const Map *map, Diagnostics *diagnostics)
{
    for (int i = 0; i < map->files.count; i++) {
        const char *path = map->files.items[i];
        Image image = {0};
        if (path_is_image(path) && image_file_load(path, &image, diagnostics)) {
            image_free(&image);
        }
    }
}
