/* What the browser offers, and the groups that it is sorted into. */
#ifndef GLOAMGATE_EDITOR_PANELS_BROWSER_ITEMS_H
#define GLOAMGATE_EDITOR_PANELS_BROWSER_ITEMS_H

#include "gloamgate/map/map.h"

typedef enum BrowserGroup {
    BROWSE_ALL,
    BROWSE_USED,
    BROWSE_OWN,
    BROWSE_SURFACES,
    BROWSE_DOORS,
    BROWSE_WINDOWS,
    BROWSE_DECALS,
    BROWSE_SKIES,
    BROWSE_MONSTERS,
    BROWSE_PICKUPS,
    BROWSE_PROPS,
    BROWSE_LIGHTS,
    BROWSE_GROUP_COUNT
} BrowserGroup;

typedef struct BrowserItem {
    const char *name, *about;
    unsigned groups; /* bit 1 << BrowserGroup */
} BrowserItem;

/* It owns its text; end it with browser_items_free. */
typedef struct BrowserItems {
    ARRAY(BrowserItem) list;
    unsigned groups; /* those that are not empty */
    Arena arena;
} BrowserItems;

/* The level's own come first, and for textures the images in its folder. */
BrowserItems browser_items_list(const Map *map, const Catalogue *builtin, Section section);
void browser_items_free(BrowserItems *items);

/* The path by which the level at `level_path` can name an image, which is copied to its folder if it lies
 * elsewhere. The caller frees it. NULL, with an error added, if it is no image or cannot be copied. */
char *image_import(const char *level_path, const char *image_path, Diagnostics *diagnostics);

#endif
