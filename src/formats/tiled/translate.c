/* One translation of a map, from its properties through its layers to a level in format 1. */
#include "tiled.h"

#include "format1/reader.h"

static void paint_layers(Tiled *tiled)
{
    const TiledSource *source = tiled->source;
    LayerRole *roles = memory_make((size_t)source->layers.count, sizeof *roles);
    for (int i = 0; i < source->layers.count && !tiled->stopped; i++) {
        const TiledLayer *layer = &source->layers.items[i];
        roles[i] = tiled_layer_role(tiled, layer, layer->group >= 0 ? &roles[layer->group] : NULL);
        if (layer->type == LAYER_TILES) {
            tiled_paint_tiles(tiled, &roles[i]);
        } else if (layer->type == LAYER_OBJECTS) {
            tiled_read_objects(tiled, &roles[i]);
        } else if (layer->type == LAYER_IMAGE) {
            tiled_paint_image(tiled, &roles[i]);
        }
    }
    for (int i = 0; i < source->layers.count; i++) {
        if (!tiled->stopped) {
            tiled_warn_of_idle_keys(tiled, &roles[i]);
        }
        json_free(roles[i].keys);
    }
    free(roles);
}

static void begin(Tiled *tiled, TiledSource *source, const TiledReading *reading)
{
    const size_t area = (size_t)source->width * (size_t)source->height;
    *tiled = (Tiled){.source = source,
                     .reading = reading,
                     .cells = memory_make(area, sizeof(uint32_t)),
                     .memo = {.exact = true},
                     .image_numbers = {.exact = true},
                     .things = json_add_list(NULL, NULL),
                     .textures = json_add_object(NULL, NULL),
                     .cells_painted = source->cells};
    draft_begin(&tiled->draft, &source->labelled, NULL, source->width, source->height);
    for (int surface = 0; surface < TILED_NO_SURFACE; surface++) {
        tiled->stacks[surface] = memory_make(area, sizeof(uint32_t));
    }
    /* Item 0 of each is blank. */
    ARRAY_PUSH(&tiled->recipes,
               (CellRecipe){.keys = json_add_object(NULL, NULL), .painter.json = source->json});
    ARRAY_PUSH(&tiled->areas, (TiledArea){.recipe = 0});
    ARRAY_PUSH(&tiled->pictures, (TilePicture){.image = NULL});
    ARRAY_PUSH(&tiled->stack_list, (PictureStack){.height = 0});
}

void tiled_translate(Tiled *tiled, TiledSource *source, const TiledReading *reading)
{
    const TiledOrigin origin = {.json = source->json};
    begin(tiled, source, reading);
    Json *level = tiled->draft.level;
    tiled_add_properties(tiled, level, tiled_properties(source->json, NULL), origin);
    tiled_keep_known(tiled, level, &level_table);
    paint_layers(tiled);
    if (!tiled->stopped) {
        tiled_pair_portals(tiled);
        tiled_place_player(tiled);
        tiled_make_legend(tiled);
        tiled_finish_textures(tiled);
    }
    if (tiled->things->child) {
        json_add_copy(level, "things", tiled->things);
    }
    tiled->level = tiled_stamp(source, draft_finish(&tiled->draft, NULL), origin);
    /* With a layer or an object lost, the level's other messages would only mislead. */
    if (source->pending.errors > 0) {
        json_free(tiled->level);
        tiled->level = NULL;
    }
}

void tiled_free(Tiled *tiled)
{
    ARRAY_EACH(PortalMark, mark, &tiled->portals) {
        json_free(mark->keys);
    }
    ARRAY_EACH(CellRecipe, recipe, &tiled->recipes) {
        json_free(recipe->keys);
    }
    for (int surface = 0; surface < TILED_NO_SURFACE; surface++) {
        free(tiled->stacks[surface]);
    }
    free(tiled->cells);
    ARRAY_FREE(&tiled->recipes);
    ARRAY_FREE(&tiled->areas);
    ARRAY_FREE(&tiled->pictures);
    ARRAY_FREE(&tiled->stack_list);
    ARRAY_FREE(&tiled->images);
    ARRAY_FREE(&tiled->portals);
    ARRAY_FREE(&tiled->start_hints);
    name_index_free(&tiled->memo);
    name_index_free(&tiled->image_numbers);
    name_index_free(&tiled->told);
    json_free(tiled->things);
    json_free(tiled->textures);
    json_free(tiled->level);
    arena_free(&tiled->arena);
}
