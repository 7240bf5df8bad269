#include "scene_internal.h"

static void use_texture(Scene *scene, TextureCache *textures, TextureId texture)
{
    scene->surfaces[texture].sheet = texture_cache_texture(textures, texture, 0);
    scene->surfaces[texture].reflects = scene->map->catalogue.textures.items[texture].reflects;
}

static void use_weather(Scene *scene, TextureCache *textures, TextureId sky)
{
    use_texture(scene, textures, scene->map->catalogue.textures.items[sky].clouds);
    use_texture(scene, textures, scene->map->catalogue.textures.items[sky].lightning);
}

static void use_style(Scene *scene, TextureCache *textures, const CellStyle *style)
{
    const TextureId used[] = {style->floor,       style->sky ? scene_panorama(scene, style) : style->ceiling,
                              style->side,        style->thrown_decal,
                              style->panel,       style->jamb,
                              style->ceiling_side};
    for (int i = 0; i < COUNT_OF(used); i++) {
        use_texture(scene, textures, used[i]);
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        use_texture(scene, textures, style->wall[side]);
        use_texture(scene, textures, style->decal[side]);
    }
    for (int i = 0; i < style->slab_count; i++) {
        use_texture(scene, textures, style->slabs[i].floor);
        use_texture(scene, textures, style->slabs[i].ceiling);
        use_texture(scene, textures, style->slabs[i].side);
    }
}

Scene *scene_make(const Map *map, TextureCache *textures)
{
    Scene *scene = memory_make(1, sizeof *scene);
    scene->map = map;
    scene->grid = grid_copy(&map->grid);
    scene->surfaces = memory_make((size_t)map->catalogue.textures.count, sizeof(Surface));
    scene->billboards = billboards_make(&scene->grid);
    ARRAY_EACH(const CellStyle, style, &map->styles) {
        use_style(scene, textures, style);
        if (style->sky) {
            use_weather(scene, textures, scene_panorama(scene, style));
        }
    }
    ARRAY_EACH(const Action, action, &map->actions) {
        use_texture(scene, textures, action->sky);
        use_weather(scene, textures, action->sky);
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

void scene_bake(Scene *scene, const Scene *earlier, Difficulty difficulty, Workers *workers)
{
    lightmap_bake(&scene->lightmap, earlier ? &earlier->lightmap : NULL, scene->map, difficulty, workers);
    lightmap_set_time(&scene->lightmap, scene->seconds);
}

void scene_set_sky(Scene *scene, TextureId sky)
{
    scene->sky = sky;
}

Grid *scene_grid(Scene *scene)
{
    return &scene->grid;
}

void scene_update_portals(Scene *scene)
{
    for (int id = 0; id < scene->billboards.entries.count; id++) {
        const BillboardEntry *placed = &scene->billboards.entries.items[id];
        if (placed->links != 0) {
            scene_place(scene, id, &placed->billboard);
        }
    }
}

static void animate(Surface *surface, const TextureKind *kind, double seconds)
{
    const SpriteSheet *sheet = surface->sheet;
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
        lightmap_set_doors(&scene->lightmap, &scene->grid);
    }
}

void scene_place(Scene *scene, int id, const Billboard *billboard)
{
    billboards_place(&scene->billboards, &scene->grid, id, billboard);
}

void scene_remove(Scene *scene, int id)
{
    billboards_remove(&scene->billboards, id);
}

void scene_set_lamp(Scene *scene, int placement, float strength)
{
    Lightmap *lightmap = &scene->lightmap;
    if (lightmap->cells && lightmap->dimmer_of[placement] != DIMMER_STEADY) {
        lightmap->dimmers.items[lightmap->dimmer_of[placement]] = strength;
    }
}

void scene_set_lights(Scene *scene, const DynamicLight *flashes, int count)
{
    if (scene->lightmap.cells) {
        lightmap_set_lights(&scene->lightmap, &scene->grid, flashes, min_int(count, SCENE_LIGHT_LIMIT));
    }
}

void scene_set_lightning(Scene *scene, const Lightning *lightning)
{
    scene->lightning = *lightning;
    if (scene->lightmap.cells) {
        scene->lightmap.dimmers.items[DIMMER_LIGHTNING] = lightning->flash;
    }
}

void scene_set_weapon(Scene *scene, const WeaponSprite *held)
{
    scene->held = *held;
}

void scene_set_off_hand(Scene *scene, const WeaponSprite *held)
{
    scene->off_hand = *held;
}
