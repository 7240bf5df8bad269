/* Whether a layer's plain tiles are floors, walls or ceilings. */
#include "tiled.h"

#include <string.h>

bool tiled_mentions(const char *name, const char *const *words)
{
    char lower[128];
    text_copy(lower, sizeof lower, name);
    for (char *letter = lower; *letter; letter++) {
        *letter = (char)(*letter >= 'A' && *letter <= 'Z' ? *letter - 'A' + 'a' : *letter);
    }
    while (*words && !strstr(lower, *words)) {
        words++;
    }
    return *words != NULL;
}

static bool starts_with(const char *name, const char *word)
{
    char start[sizeof "ceiling"];
    text_copy(start, strlen(word) + 1, name);
    return text_same(start, word);
}

static TiledSurface named_surface(const char *name, const LayerRole *group)
{
    static const char *const walls[] = {"wall", "collision", "collide", "solid", "obstacle", NULL};
    const TiledSurface inherited = group && group->named ? group->surface : TILED_NO_SURFACE;
    if (starts_with(name, "ceiling") || inherited == TILED_CEILING) {
        return TILED_CEILING;
    }
    if (starts_with(name, "floor") || starts_with(name, "ground")) {
        return TILED_FLOOR;
    }
    return tiled_mentions(name, walls) ? TILED_WALL : inherited;
}

/* Whether the tiles make lines, as the walls of rooms do, rather than areas. */
static bool is_outline(const TiledLayer *layer)
{
    long long tiles = 0;
    long long inner = 0;
    ARRAY_EACH(const TiledChunk, chunk, &layer->chunks) {
        const int width = chunk->width;
        const int area = width * chunk->height;
        for (int i = 0; i < area; i++) {
            const uint32_t *gid = &chunk->gids[i];
            tiles += *gid != 0;
            inner += *gid && (i % width == 0 || gid[-1]) && (i % width == width - 1 || gid[1]) &&
                     (i < width || gid[-width]) && (i + width >= area || gid[width]);
        }
    }
    return inner * 4 < tiles;
}

static TiledSurface guess_surface(const Tiled *tiled, const TiledLayer *layer)
{
    static const char *const ceilings[] = {"ceil", NULL};
    static const char *const flat[] = {"floor", "ground", "terrain", "grass",  "water",
                                       "path",  "road",   "deco",    "detail", "fringe",
                                       "over",  "above",  "below",   "shadow", NULL};
    const char *name = tiled_text(layer->json, "name");
    if (!tiled->reading->foreign) {
        return TILED_WALL;
    }
    if (layer->type != LAYER_TILES || tiled_mentions(name, flat)) {
        return TILED_FLOOR;
    }
    if (!tiled->reading->guess_floors) {
        return TILED_WALL;
    }
    /* On top of other pictures, lines are as likely to be paths or trimmings. */
    return tiled_mentions(name, ceilings)                    ? TILED_CEILING
           : tiled->pictures.count == 1 && is_outline(layer) ? TILED_WALL
                                                             : TILED_FLOOR;
}

LayerRole tiled_layer_role(Tiled *tiled, const TiledLayer *layer, const LayerRole *group)
{
    const TiledSurface named = named_surface(tiled_text(layer->json, "name"), group);
    const LayerRole role = {.layer = layer,
                            .keys = json_add_object(NULL, NULL),
                            .surface = named != TILED_NO_SURFACE ? named : guess_surface(tiled, layer),
                            .named = named != TILED_NO_SURFACE};
    tiled_merge(tiled, role.keys, group ? group->keys : NULL);
    tiled_add_properties(tiled, role.keys, tiled_properties(layer->json, NULL),
                         (TiledOrigin){.json = layer->json, .layer = layer->json});
    return role;
}
