#include "gloamgate/map/map.h"

const char *const difficulty_names[] = {"easy", "normal", "hard", "nightmare", NULL};
const char *const key_names[] = {"", "brass", "silver", "glass", NULL};

FileLocation map_cell_place(const Map *map, CellPos pos)
{
    const TextPosition spot =
        grid_contains(&map->grid, pos) ? map->spots[grid_index(&map->grid, pos)] : (TextPosition){0, 0};
    return (FileLocation){map->path, spot.line, spot.column};
}

void map_free(Map *map)
{
    grid_free(&map->grid);
    ARRAY_FREE(&map->styles);
    ARRAY_FREE(&map->things);
    ARRAY_FREE(&map->portals);
    ARRAY_FREE(&map->actions);
    ARRAY_FREE(&map->tags);
    ARRAY_FREE(&map->files);
    free(map->spots);
    catalogue_free(&map->catalogue);
    arena_free(&map->arena);
    *map = (Map){0};
}
