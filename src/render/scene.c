#include "scene_internal.h"

static void use_texture(Scene *scene, Gallery *gallery, TextureId texture)
{
    scene->surfaces[texture].sheet = gallery_texture(gallery, texture, 0);
}

static void use_style(Scene *scene, Gallery *gallery, const CellStyle *style)
{
    const TextureId textures[] = {
        style->floor,       style->sky ? scene_panorama(scene, style) : style->ceiling,
        style->side,        style->thrown_decal,
        style->panel,       style->jamb,
        style->ceiling_side};
    for (int i = 0; i < COUNT_OF(textures); i++) {
        use_texture(scene, gallery, textures[i]);
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        use_texture(scene, gallery, style->wall[side]);
        use_texture(scene, gallery, style->decal[side]);
    }
}

Scene *scene_make(const Map *map, Gallery *gallery)
{
    Scene *scene = memory_make(1, sizeof *scene);
    scene->map = map;
    scene->grid = grid_copy(&map->grid);
    scene->surfaces = memory_make((size_t)map->catalogue.textures.count, sizeof(Surface));
    scene->billboards = billboards_make(&scene->grid);
    ARRAY_EACH(const CellStyle, style, &map->styles) {
        use_style(scene, gallery, style);
    }
    return scene;
}

void scene_free(Scene *scene)
{
    if (scene) {
        lightmap_free(&scene->lightmap);
        billboards_free(&scene->billboards);
        grid_free(&scene->grid);
        free(scene->surfaces);
        free(scene);
    }
}

void scene_bake(Scene *scene, Difficulty difficulty, Workers *workers)
{
    lightmap_bake(&scene->lightmap, scene->map, difficulty, workers);
    lightmap_set_time(&scene->lightmap, scene->seconds);
}

Grid *scene_grid(Scene *scene)
{
    return &scene->grid;
}

void scene_refold(Scene *scene)
{
    for (int slot = 0; slot < scene->billboards.slots.count; slot++) {
        const BillboardSlot *placed = &scene->billboards.slots.items[slot];
        if (placed->presences != 0) {
            scene_place(scene, slot, &placed->billboard);
        }
    }
}

static void animate(Surface *surface, const TextureKind *kind, double seconds)
{
    const Sheet *sheet = surface->sheet;
    surface->bitmap = &sheet->frames[(int)fmod(fabs(seconds * kind->fps), sheet->frame_count)];
    surface->repeats =
        (Vec2){kind->size.x > 0 ? 1 / kind->size.x : 1, kind->size.y > 0 ? 1 / kind->size.y : 1};
    surface->offset = (Vec2){(float)fmod(-seconds * kind->scroll.x * surface->repeats.x, 1),
                             (float)fmod(-seconds * kind->scroll.y * surface->repeats.y, 1)};
}

void scene_set_time(Scene *scene, double seconds)
{
    const Catalogue *catalogue = &scene->map->catalogue;
    scene->seconds = seconds;
    for (TextureId texture = 0; texture < catalogue->textures.count; texture++) {
        if (scene->surfaces[texture].sheet) {
            animate(&scene->surfaces[texture], &catalogue->textures.items[texture], seconds);
        }
    }
    if (scene->lightmap.cells) {
        lightmap_set_time(&scene->lightmap, seconds);
    }
}

void scene_place(Scene *scene, int slot, const Billboard *billboard)
{
    billboards_place(&scene->billboards, &scene->grid, slot, billboard);
}

void scene_remove(Scene *scene, int slot)
{
    billboards_remove(&scene->billboards, slot);
}

void scene_set_lamp(Scene *scene, int placement, bool lit)
{
    Lightmap *lightmap = &scene->lightmap;
    if (lightmap->cells && lightmap->dimmer_of[placement] != DIMMER_STEADY) {
        lightmap->dimmers.items[lightmap->dimmer_of[placement]] = lit ? 1 : 0;
    }
}

void scene_set_flashes(Scene *scene, const Flash *flashes, int count)
{
    if (scene->lightmap.cells) {
        lightmap_set_flashes(&scene->lightmap, &scene->grid, flashes, min_int(count, SCENE_FLASH_LIMIT));
    }
}

void scene_hold(Scene *scene, const Held *held)
{
    scene->held = *held;
}
