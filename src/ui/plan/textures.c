/* Floors and walls that have the map's own images, such as a Tiled map's tiles. They are how its maker knows
 * it. A PlanView shows the game's textures too. */
#include "page.h"

#include "gloamgate/map/texture_pieces.h"

#include <string.h>

/* A wall keeps its picture, but is darker than the floor beside it. */
#define WALL_SHADE 0.3F

/* A PlanView lays every texture over the colour of its floor's height, or of a wall. */
#define PICTURE_OPACITY 0.5F
#define DIM_PICTURE_OPACITY 0.2F

typedef struct PlanTextures {
    Image *sources; /* by texture id, as the files have them */
    Image *cells;   /* by texture id, one repeat at the size that it has on the sheet */
} PlanTextures;

static bool has_pieces(const Catalogue *catalogue)
{
    bool found = false;
    ARRAY_EACH(const TextureKind, texture, &catalogue->textures) {
        found |= texture->pieces.count > 0;
    }
    return found;
}

/* Among tiles, a flat colour is their background. */
static bool is_own(const Map *map, const TextureKind *texture, bool among_tiles)
{
    return (texture->image || among_tiles) && texture->size.x == 1 && texture->size.y == 1 &&
           texture->entry.place.file && strcmp(texture->entry.place.file, map->path) == 0;
}

static const Image *cell_picture(const PlanPage *page, const PlanTextures *textures, TextureId id)
{
    if (textures->cells[id].pixels) {
        return &textures->cells[id];
    }
    const Catalogue *catalogue = &page->map->catalogue;
    const TexturePiece whole = {.from = id, .across = {1, 0}, .down = {0, 1}, .tint = COLOR_WHITE};
    TextureKind texture = catalogue->textures.items[id];
    texture.pieces = texture.pieces.count > 0 ? texture.pieces : (TexturePieces){&whole, 1};
    texture.pixels[0] = texture.pixels[1] = (int)page->map_view.cell_size;
    texture.color |= COLOR_BLACK;
    for (int i = 0; i < texture.pieces.count; i++) {
        const TextureId from = texture.pieces.items[i].from;
        const char *path = catalogue->textures.items[from].image;
        Diagnostics unheard = {0};
        if (path && !textures->sources[from].pixels &&
            !page->plan->loader(path, &textures->sources[from], &unheard)) {
            textures->sources[from] = image_make(1, 1);
        }
        diagnostics_free(&unheard);
    }
    textures->cells[id] = texture_pieces_draw(catalogue, &texture, textures->sources);
    return &textures->cells[id];
}

static TextureId shown_texture(const PlanPage *page, const Cell *cell)
{
    return cell_is_wall(cell) ? grid_style(&page->map->grid, cell)->wall[SIDE_SOUTH]
                              : panel_zone(page, cell, false).storey.floor.texture;
}

void draw_texture_picture(PlanPage *page, CellPos pos, const Cell *cell)
{
    if (page->pictures && page->map_view.cell_size >= LEGIBLE_CELL / 3) {
        const bool dim = cell_is_wall(cell) || panel_zone(page, cell, false).below;
        page->painter.opacity = dim ? DIM_PICTURE_OPACITY : PICTURE_OPACITY;
        page->pictures->paint(
            page->pictures->context, &page->painter, page->map, SECTION_TEXTURES,
            catalogue_name(&page->map->catalogue, SECTION_TEXTURES, shown_texture(page, cell)),
            map_view_cell_rect(&page->map_view, pos));
        page->painter.opacity = 1;
    }
}

void draw_textures(PlanPage *page)
{
    const Map *map = page->map;
    const int count = map->catalogue.textures.count;
    const PlanTextures textures = {memory_make((size_t)count, sizeof(Image)),
                                   memory_make((size_t)count, sizeof(Image))};
    const bool among_tiles = has_pieces(&map->catalogue);
    const int size = (int)page->map_view.cell_size;
    for (int index = 0; index < map->grid.width * map->grid.height && page->plan->loader; index++) {
        const Cell *cell = &map->grid.cells[index];
        const bool wall = cell_is_wall(cell);
        const TextureId id = shown_texture(page, cell);
        if (!is_own(map, &map->catalogue.textures.items[id], among_tiles)) {
            continue;
        }
        const Image *picture = cell_picture(page, &textures, id);
        const CellPos pos = grid_pos(&map->grid, index);
        /* Where floors differ in height, their colour for it shows through. */
        const float share = wall ? WALL_SHADE : page->measures.highest > page->measures.lowest ? 0.5F : 0;
        for (int y = 0; y < size; y++) {
            Color *row = image_row(page->painter.image, (int)page->map_view.area.y + pos.y * size + y) +
                         (int)page->map_view.area.x + (ptrdiff_t)pos.x * size;
            for (int x = 0; x < size; x++) {
                row[x] = color_mix(image_row(picture, y)[x], row[x], share);
            }
        }
    }
    for (int id = 0; id < count; id++) {
        image_free(&textures.sources[id]);
        image_free(&textures.cells[id]);
    }
    free(textures.sources);
    free(textures.cells);
}
