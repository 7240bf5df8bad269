/* Small pictures of textures and things, each decoded when it is first drawn, and only a few in a frame. Zero
 * has none. */
#ifndef GLOAMGATE_EDITOR_PANELS_THUMBNAILS_H
#define GLOAMGATE_EDITOR_PANELS_THUMBNAILS_H

#include "gloamgate/map/map.h"
#include "gloamgate/ui/theme.h"

typedef struct Thumbnail {
    uint64_t key;
    char *path;
    uint64_t stamp; /* of the file as it was read */
    Picture picture;
} Thumbnail;

typedef struct Thumbnails {
    ARRAY(Thumbnail) made;
    int pixels_read; /* in this frame; the owner zeroes it */
} Thumbnails;

/* `name` is as a map would write it: an entry's name, a colour or an image's path. */
void thumbnail_paint(Thumbnails *thumbnails, Painter *painter, const Map *map, Section section,
                     const char *name, Rect rect);

/* Forgets those whose files have changed. */
void thumbnails_refresh(Thumbnails *thumbnails);
void thumbnails_free(Thumbnails *thumbnails);

#endif
