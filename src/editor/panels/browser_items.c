#include "browser_items.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"

#include <string.h>

/* A level may lie in a folder that holds all of someone's photographs. */
enum { ITEM_LIMIT = 500, FOLDER_ENTRY_LIMIT = 2000, IMAGE_FILE_BYTES = 128 << 20 };

static void add_item(BrowserItems *items, const char *name, const char *about, unsigned groups)
{
    const BrowserItem item = {arena_text(&items->arena, name), arena_text(&items->arena, about ? about : ""),
                              groups | 1U << BROWSE_ALL};
    ARRAY_PUSH(&items->list, item);
    items->groups |= item.groups;
}

static bool starts_with(const char *text, const char *start)
{
    return text && strncmp(text, start, strlen(start)) == 0;
}

/* The catalogue has no key for a texture's use, but the game's names and notes keep to a pattern. */
static BrowserGroup texture_group(const TextureKind *texture)
{
    const Entry *entry = &texture->entry;
    return starts_with(entry->name, "sky_") || starts_with(entry->name, "clouds_") ? BROWSE_SKIES
           : starts_with(entry->about, "Decoration")                               ? BROWSE_DECALS
           : strstr(entry->name, "door")                                           ? BROWSE_DOORS
           : texture->stops_sight >= 0                                             ? BROWSE_WINDOWS
                                                                                   : BROWSE_SURFACES;
}

static BrowserGroup thing_group(const ThingKind *kind)
{
    return kind->role == ROLE_MONSTER  ? BROWSE_MONSTERS
           : kind->role == ROLE_PICKUP ? BROWSE_PICKUPS
           : kind->role == ROLE_PLAYER ? BROWSE_ALL
           : kind->light.radius > 0    ? BROWSE_LIGHTS
                                       : BROWSE_PROPS;
}

static void mark_cell_textures(const Cell *cell, const CellStyle *style, bool *used)
{
    const bool wall = cell->shape == SHAPE_WALL;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        used[wall || style->filling == FILLING_WALL ? style->wall[side] : 0] = used[style->decal[side]] =
            true;
    }
    for (const Slab *slab = style->slabs; slab && slab < style->slabs + style->slab_count; slab++) {
        used[slab->floor] = used[slab->ceiling] = used[slab->side] = true;
    }
    if (!wall) {
        used[style->floor] = used[style->sky ? style->panorama : style->ceiling] = used[style->side] = true;
        used[cell->shape != SHAPE_OPEN || style->filling == FILLING_PANE ? style->panel : 0] = true;
    }
}

/* By id. The caller frees it. */
static bool *find_used(const Map *map, Section section)
{
    bool *used = memory_make((size_t)catalogue_count(&map->catalogue, section), sizeof *used);
    ARRAY_EACH(const Placement, thing, &map->things) {
        used[section == SECTION_THINGS ? thing->kind : thing->scenery.image] = true;
    }
    for (int i = 0; section == SECTION_TEXTURES && i < map->grid.width * map->grid.height; i++) {
        const Cell *cell = grid_cell(&map->grid, (CellPos){i % map->grid.width, i / map->grid.width});
        mark_cell_textures(cell, grid_style(&map->grid, cell), used);
    }
    return used;
}

static void add_entry(BrowserItems *items, const Catalogue *catalogue, Section section, int id,
                      unsigned groups)
{
    const Entry *entry = catalogue_entry(catalogue, section, id);
    if (section == SECTION_THINGS && catalogue->things.items[id].role != ROLE_MISSILE) {
        add_item(items, entry->name, entry->about, groups | 1U << thing_group(&catalogue->things.items[id]));
    } else if (section == SECTION_TEXTURES && catalogue_is_for_maps(catalogue, section, id)) {
        add_item(items, entry->name, entry->about,
                 groups | 1U << texture_group(&catalogue->textures.items[id]));
    }
}

/* Those in the level's folder, which `inner` is "" for, and in the folders directly inside it. */
static void add_images(BrowserItems *items, const Map *map, const char *inner, int *looked_at)
{
    char *folder = path_beside(map->path, *inner ? inner : ".");
    FolderList files = folder_list(folder);
    Text name = {0};
    for (int images = 1; images >= (*inner ? 1 : 0); images--) {
        for (int i = 0; i < files.names.count && items->list.count < ITEM_LIMIT; i++) {
            text_cut(&name, 0);
            text_format(&name, "%s%s", inner, files.names.items[i]);
            if (images && path_is_image(name.data) &&
                !catalogue_find(&map->catalogue, SECTION_TEXTURES, name.data)) {
                add_item(items, name.data, "An image in the level's folder.", 1U << BROWSE_OWN);
            } else if (!images && !path_is_image(name.data) && ++*looked_at < FOLDER_ENTRY_LIMIT) {
                text_add(&name, "/");
                add_images(items, map, name.data, looked_at);
            }
        }
    }
    text_free(&name);
    folder_list_free(&files);
    free(folder);
}

BrowserItems browser_items_list(const Map *map, const Catalogue *builtin, Section section)
{
    BrowserItems items = {0};
    bool *used = find_used(map, section);
    const int first_own = catalogue_count(builtin, section);
    for (int id = first_own; id < catalogue_count(&map->catalogue, section); id++) {
        add_entry(&items, &map->catalogue, section, id, 1U << BROWSE_OWN | (unsigned)used[id] << BROWSE_USED);
    }
    for (int id = 1; id < first_own; id++) {
        add_entry(&items, &map->catalogue, section, id, (unsigned)used[id] << BROWSE_USED);
    }
    if (section == SECTION_TEXTURES) {
        add_images(&items, map, "", &(int){0});
        items.groups |= 1U << BROWSE_OWN;
    }
    free(used);
    return items;
}

void browser_items_free(BrowserItems *items)
{
    ARRAY_FREE(&items->list);
    arena_free(&items->arena);
}

static bool file_holds(const char *path, const Bytes *bytes)
{
    Bytes held = {0};
    Diagnostics ignored = {0};
    const bool same = file_read(path, bytes->size, &held, &ignored) && held.size == bytes->size &&
                      memcmp(held.data, bytes->data, held.size) == 0;
    diagnostics_free(&ignored);
    free(held.data);
    return same;
}

/* As "moss.png", or else "moss-2.png" and so on. An equal file that is there already serves. */
static char *copy_into(const char *folder, const char *path, Diagnostics *diagnostics)
{
    const char *original = path_name(path), *ending = strrchr(original, '.');
    Bytes bytes = {0};
    Text name = {0};
    bool copied = false, failed = !file_read(path, IMAGE_FILE_BYTES, &bytes, diagnostics);
    for (int number = 1; !copied && !failed; number++) {
        text_cut(&name, 0);
        text_add_bytes(&name, original, (size_t)(ending - original));
        if (number > 1) {
            text_format(&name, "-%d", number);
        }
        text_add(&name, ending);
        char *target = path_join(folder, name.data);
        const bool taken = file_exists(target);
        copied =
            taken ? file_holds(target, &bytes) : file_create(target, bytes.data, bytes.size, diagnostics);
        failed = !taken && !copied;
        free(target);
    }
    free(bytes.data);
    if (failed) {
        text_free(&name);
    }
    return failed ? NULL : name.data;
}

char *image_import(const char *level_path, const char *image_path, Diagnostics *diagnostics)
{
    Image image = {0};
    if (!path_is_image(image_path)) {
        diagnostics_error(diagnostics, (FileLocation){.file = image_path},
                          "it is not a .png, .jpg or .bmp image");
        return NULL;
    }
    char *folder = path_folder(level_path), *name = NULL;
    if (image_file_load(image_path, &image, diagnostics) && folder_make(folder, diagnostics)) {
        char *real_folder = file_real_path(folder), *real_image = file_real_path(image_path);
        name = real_folder && real_image ? path_relative(real_folder, real_image) : NULL;
        if (!name || starts_with(name, "../") || path_is_absolute(name)) {
            free(name);
            name = copy_into(folder, image_path, diagnostics);
        }
        free(real_folder);
        free(real_image);
    }
    image_free(&image);
    free(folder);
    return name;
}
