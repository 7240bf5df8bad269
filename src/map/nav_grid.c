/* Builds a NavGrid, and answers where its props leave room. */
#include "gloamgate/map/nav_grid.h"

#include "gloamgate/map/player_metrics.h"

/* A prop to climb by is at least this wide round the middle of its cell. */
#define PERCH_RADIUS 0.15F

/* Places to stand, from the centre of a cell, in units of STAND_OFFSET. */
static const Vec2 stand_offsets[] = {{0, 0}, {1, 0},  {0, 1},   {-1, 0}, {0, -1},
                                     {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
enum { NO_STAND_POINT = COUNT_OF(stand_offsets) };

static Vec2 stand_point_at(CellPos pos, int stand_point)
{
    return vec2_along(cell_pos_centre(pos), stand_offsets[stand_point], STAND_OFFSET);
}

/* Whether something `top` above its floor can be jumped onto, with head room, from every cell round it. */
static bool is_hurdle(const Grid *grid, CellPos pos, float top)
{
    top += grid_cell(grid, pos)->floor;
    for (int i = 0; i < 9; i++) {
        const Cell *cell = grid_cell(grid, (CellPos){pos.x + i % 3 - 1, pos.y + i / 3 - 1});
        if (!cell_is_wall(cell) && (top > cell->floor + PLAYER_JUMP_REACH - PROP_MARGIN ||
                                    !gap_fits((Gap){top, cell->ceiling}, PLAYER_HEIGHT) || cell->linked ||
                                    grid_style(grid, cell)->lift.start != LIFT_NONE)) {
            return false;
        }
    }
    return true;
}

static bool is_lasting_solid(const ThingKind *kind, const Placement *thing)
{
    return kind->role == ROLE_SCENERY ? thing->scenery.solid
                                      : kind->role == ROLE_PROP && kind->solid && kind->health == 0;
}

/* The radius of a thing that the player can neither break, jump over nor walk under; otherwise 0. */
static float prop_radius(const Map *map, const Placement *thing)
{
    const ThingKind *kind = placement_kind(map, thing);
    if (!is_lasting_solid(kind, thing)) {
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

/* The height of a low prop that cannot be broken and stands in the middle of its cell; otherwise 0. */
static float perch_height(const Map *map, const Placement *thing)
{
    const ThingKind *kind = placement_kind(map, thing);
    const CellPos pos = cell_pos_at(thing->position);
    const float height = placement_height(thing, kind);
    const float off_centre = vec2_length(vec2_sub(thing->position, cell_pos_centre(pos)));
    return is_lasting_solid(kind, thing) && thing->z == 0 && !kind->hangs &&
                   placement_radius(thing, kind) - off_centre >= PERCH_RADIUS &&
                   is_hurdle(&map->grid, pos, height)
               ? height
               : 0;
}

static void add_prop(NavGrid *nav, int thing_id, Vec2 centre, float radius)
{
    const float clearance = radius + PLAYER_RADIUS + PROP_MARGIN;
    const CellPos low = cell_pos_at(vec2_sub(centre, (Vec2){clearance, clearance}));
    const CellPos high = cell_pos_at(vec2_add(centre, (Vec2){clearance, clearance}));
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x; pos.x++) {
            if (grid_contains(&nav->grid, pos)) {
                const int cell = grid_index(&nav->grid, pos);
                nav->flags[cell] |= NAV_OBSTRUCTED;
                ARRAY_PUSH(&nav->props, (NavProp){cell, thing_id, centre, clearance});
            }
        }
    }
}

static int compare_props(const void *left, const void *right)
{
    const NavProp *a = left;
    const NavProp *b = right;
    return a->cell != b->cell ? a->cell - b->cell : a->thing_id - b->thing_id;
}

static void choose_stand_point(NavGrid *nav, int cell)
{
    const CellPos pos = grid_pos(&nav->grid, cell);
    uint8_t stand_point = 0;
    while (stand_point < NO_STAND_POINT && nav_prop_between(nav, pos, stand_point_at(pos, stand_point),
                                                            stand_point_at(pos, stand_point), 0)) {
        stand_point++;
    }
    nav->stand_points[cell] = stand_point;
}

static void place_things(NavGrid *nav, Difficulty difficulty)
{
    const Map *map = nav->map;
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        const Placement *thing = &map->things.items[thing_id];
        const CellPos pos = cell_pos_at(thing->position);
        if (!placement_is_on(thing, difficulty) || !grid_contains(&map->grid, pos)) {
            continue;
        }
        if (placement_stops_push_walls(map, thing)) {
            nav->flags[grid_index(&map->grid, pos)] |= NAV_OCCUPIED;
        }
        const float perch = perch_height(map, thing);
        if (perch > nav->perches[grid_index(&map->grid, pos)]) {
            nav->perches[grid_index(&map->grid, pos)] = perch;
        }
        const float radius = prop_radius(map, thing);
        if (radius > 0) {
            add_prop(nav, thing_id, thing->position, radius);
        }
    }
    if (nav->props.count > 1) {
        qsort(nav->props.items, (size_t)nav->props.count, sizeof(NavProp), compare_props);
    }
    int last = -1;
    ARRAY_EACH(const NavProp, prop, &nav->props) {
        if (prop->cell != last) {
            last = prop->cell;
            choose_stand_point(nav, last);
        }
    }
}

void nav_grid_make(NavGrid *nav, const Map *map, Difficulty difficulty)
{
    const int cells = map->grid.width * map->grid.height;
    *nav = (NavGrid){.map = map,
                     .grid = grid_copy(&map->grid),
                     .flags = memory_make((size_t)cells, 1),
                     .stand_points = memory_make((size_t)cells, 1),
                     .perches = memory_make((size_t)cells, sizeof(float))};
    for (int i = 0; i < cells; i++) {
        const LiftStart start = grid_style(&map->grid, &map->grid.cells[i])->lift.start;
        if (start == LIFT_ON_STEP || start == LIFT_ALWAYS) {
            nav->flags[i] |= NAV_LIFT;
        }
    }
    for (int i = 0; i < map->grid.link_count; i++) {
        nav->flags[grid_index(&map->grid, map->grid.links[i].from)] |= NAV_PORTAL;
        nav->flags[grid_index(&map->grid, map->grid.links[i].to)] |= NAV_PORTAL;
    }
    place_things(nav, difficulty);
}

void nav_grid_free(NavGrid *nav)
{
    grid_free(&nav->grid);
    free(nav->flags);
    free(nav->stand_points);
    free(nav->perches);
    ARRAY_FREE(&nav->props);
    *nav = (NavGrid){0};
}

bool nav_stand_point(const NavGrid *nav, CellPos pos, Vec2 *stand_point)
{
    const int index = grid_contains(&nav->grid, pos) ? nav->stand_points[grid_index(&nav->grid, pos)] : 0;
    *stand_point = stand_point_at(pos, index == NO_STAND_POINT ? 0 : index);
    return index != NO_STAND_POINT;
}

bool nav_prop_between(const NavGrid *nav, CellPos pos, Vec2 from, Vec2 to, float slack)
{
    if (!(nav_flags(nav, pos) & NAV_OBSTRUCTED)) {
        return false;
    }
    const int cell = grid_index(&nav->grid, pos);
    const NavProp *props = nav->props.items;
    int first = 0;
    for (int high = nav->props.count; first < high;) {
        const int middle = (first + high) / 2;
        if (props[middle].cell < cell) {
            first = middle + 1;
        } else {
            high = middle;
        }
    }
    for (int i = first; i < nav->props.count && props[i].cell == cell; i++) {
        if (vec2_distance_to_segment(props[i].centre, from, to) < props[i].clearance - slack) {
            return true;
        }
    }
    return false;
}
