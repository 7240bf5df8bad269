/* Builds a Terrain, and answers where its posts leave room. */
#include "gloamgate/map/nav_grid.h"

#include "gloamgate/map/player_metrics.h"

/* A gap has to be this much wider than the player on each side to count as one. */
#define POST_MARGIN 0.02F

/* Places to stand, from the centre of a cell, in units of FOOTING_SHIFT. */
static const Vec2 footing_offsets[] = {{0, 0}, {1, 0},  {0, 1},   {-1, 0}, {0, -1},
                                       {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
enum { NO_FOOTING = COUNT_OF(footing_offsets) };

static Vec2 footing_point(CellPos pos, int footing)
{
    return vec2_along(cell_pos_centre(pos), footing_offsets[footing], FOOTING_SHIFT);
}

/* Whether something `top` above its floor can be jumped onto, with head room, from every cell round it. */
static bool is_hurdle(const Grid *grid, CellPos pos, float top)
{
    top += grid_cell(grid, pos)->floor;
    for (int i = 0; i < 9; i++) {
        const Cell *cell = grid_cell(grid, (CellPos){pos.x + i % 3 - 1, pos.y + i / 3 - 1});
        if (cell->shape != SHAPE_WALL &&
            (top > cell->floor + PLAYER_JUMP_REACH - POST_MARGIN || top + PLAYER_HEIGHT > cell->ceiling ||
             cell->linked || grid_style(grid, cell)->lift.start != LIFT_NONE)) {
            return false;
        }
    }
    return true;
}

/* The radius of a thing that the player can neither break, jump over nor walk under; otherwise 0. */
static float post_radius(const Map *map, const Placement *thing)
{
    const ThingKind *kind = placement_kind(map, thing);
    const bool scenery = kind->role == ROLE_SCENERY;
    if (scenery ? !thing->scenery.solid : kind->role != ROLE_PROP || !kind->solid || kind->health > 0) {
        return 0;
    }
    const Cell *cell = grid_cell(&map->grid, cell_pos_at(thing->position));
    const float room = cell->ceiling - cell->floor;
    const float height = placement_height(thing, kind);
    const float bottom = kind->hangs && thing->z == 0 ? room - height : thing->z;
    if (bottom >= PLAYER_HEIGHT || is_hurdle(&map->grid, cell_pos_at(thing->position), bottom + height)) {
        return 0;
    }
    return placement_radius(thing, kind);
}

static void add_post(Terrain *terrain, int slot, Vec2 centre, float radius)
{
    const float clearance = radius + PLAYER_RADIUS + POST_MARGIN;
    const CellPos low = cell_pos_at(vec2_sub(centre, (Vec2){clearance, clearance}));
    const CellPos high = cell_pos_at(vec2_add(centre, (Vec2){clearance, clearance}));
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x; pos.x++) {
            if (grid_contains(&terrain->grid, pos)) {
                const int cell = grid_index(&terrain->grid, pos);
                terrain->ground[cell] |= GROUND_CROWDED;
                ARRAY_PUSH(&terrain->posts, (Post){cell, slot, centre, clearance});
            }
        }
    }
}

static int compare_posts(const void *left, const void *right)
{
    const Post *a = left;
    const Post *b = right;
    return a->cell != b->cell ? a->cell - b->cell : a->slot - b->slot;
}

static void choose_footing(Terrain *terrain, int cell)
{
    const CellPos pos = grid_pos(&terrain->grid, cell);
    uint8_t footing = 0;
    while (footing < NO_FOOTING &&
           terrain_post_between(terrain, pos, footing_point(pos, footing), footing_point(pos, footing), 0)) {
        footing++;
    }
    terrain->footings[cell] = footing;
}

static void place_things(Terrain *terrain, Difficulty difficulty)
{
    const Map *map = terrain->map;
    for (int slot = 0; slot < map->things.count; slot++) {
        const Placement *thing = &map->things.items[slot];
        const CellPos pos = cell_pos_at(thing->position);
        if (!placement_is_on(thing, difficulty) || !grid_contains(&map->grid, pos)) {
            continue;
        }
        if (placement_is_goods(map, thing)) {
            terrain->ground[grid_index(&map->grid, pos)] |= GROUND_GOODS;
        }
        const float radius = post_radius(map, thing);
        if (radius > 0) {
            add_post(terrain, slot, thing->position, radius);
        }
    }
    if (terrain->posts.count > 1) {
        qsort(terrain->posts.items, (size_t)terrain->posts.count, sizeof(Post), compare_posts);
    }
    int last = -1;
    ARRAY_EACH(const Post, post, &terrain->posts) {
        if (post->cell != last) {
            last = post->cell;
            choose_footing(terrain, last);
        }
    }
}

void terrain_make(Terrain *terrain, const Map *map, Difficulty difficulty)
{
    const int cells = map->grid.width * map->grid.height;
    *terrain = (Terrain){.map = map,
                         .grid = grid_copy(&map->grid),
                         .ground = memory_make((size_t)cells, 1),
                         .footings = memory_make((size_t)cells, 1)};
    for (int i = 0; i < cells; i++) {
        const LiftStart start = grid_style(&map->grid, &map->grid.cells[i])->lift.start;
        if (start == LIFT_ON_STEP || start == LIFT_ALWAYS) {
            terrain->ground[i] |= GROUND_ROAMS;
        }
    }
    for (int i = 0; i < map->grid.link_count; i++) {
        terrain->ground[grid_index(&map->grid, map->grid.links[i].from)] |= GROUND_PORTAL;
        terrain->ground[grid_index(&map->grid, map->grid.links[i].to)] |= GROUND_PORTAL;
    }
    place_things(terrain, difficulty);
}

void terrain_free(Terrain *terrain)
{
    grid_free(&terrain->grid);
    free(terrain->ground);
    free(terrain->footings);
    ARRAY_FREE(&terrain->posts);
    *terrain = (Terrain){0};
}

bool terrain_footing(const Terrain *terrain, CellPos pos, Vec2 *footing)
{
    const int index =
        grid_contains(&terrain->grid, pos) ? terrain->footings[grid_index(&terrain->grid, pos)] : 0;
    *footing = footing_point(pos, index == NO_FOOTING ? 0 : index);
    return index != NO_FOOTING;
}

bool terrain_post_between(const Terrain *terrain, CellPos pos, Vec2 from, Vec2 to, float slack)
{
    if (!(terrain_ground(terrain, pos) & GROUND_CROWDED)) {
        return false;
    }
    const int cell = grid_index(&terrain->grid, pos);
    const Post *posts = terrain->posts.items;
    int first = 0;
    for (int high = terrain->posts.count; first < high;) {
        const int middle = (first + high) / 2;
        if (posts[middle].cell < cell) {
            first = middle + 1;
        } else {
            high = middle;
        }
    }
    for (int i = first; i < terrain->posts.count && posts[i].cell == cell; i++) {
        if (vec2_distance_to_segment(posts[i].centre, from, to) < posts[i].clearance - slack) {
            return true;
        }
    }
    return false;
}
