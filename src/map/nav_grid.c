/* Builds a NavGrid. */
#include "gloamgate/map/placement_room.h"

#include "nav_internal.h"

#include <string.h>

/* A prop to climb by is at least this wide round the middle of its cell. */
#define PERCH_RADIUS 0.15F

static CellPos round_cell(CellPos pos, int number)
{
    return (CellPos){pos.x + number % 3 - 1, pos.y + number / 3 - 1};
}

/* Whether a top can be jumped onto, with head room, from level floors in every cell round it. */
static bool is_hurdle(const Grid *grid, CellPos pos, float top)
{
    for (int i = 0; i < 9; i++) {
        const CellPos near = round_cell(pos, i);
        const Cell *cell = grid_cell(grid, near);
        const CellStyle *style = grid_style(grid, cell);
        const Storey storey = grid_storey_at(grid, near, vec3_make(cell_pos_centre(near), top));
        if (!cell_is_wall(cell) &&
            (top > face_lowest(&storey.floor) + PLAYER_JUMP_REACH - PROP_MARGIN ||
             !gap_fits((Gap){top, face_lowest(&storey.ceiling)}, PLAYER_HEIGHT) || cell->linked ||
             style->lift.start != LIFT_NONE || storey_is_partial(grid, (Spot){near, storey.number}))) {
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

/* From its bottom to its top, as the level starts. */
static Gap heights_of(const Map *map, const Placement *thing)
{
    const float bottom = placement_bottom(map, thing, grid_gap(&map->grid, cell_pos_at(thing->position)));
    return (Gap){bottom, bottom + placement_height(thing, placement_kind(map, thing))};
}

static bool is_among_shapes(const Grid *grid, CellPos pos)
{
    bool shaped = false;
    for (int i = 0; i < 9; i++) {
        shaped = shaped || grid_cell(grid, round_cell(pos, i))->shaped;
    }
    return shaped;
}

/* The radius of a thing that the player can neither break, jump over nor walk under; otherwise 0. */
static float prop_radius(const Map *map, const Placement *thing)
{
    const ThingKind *kind = placement_kind(map, thing);
    const CellPos pos = cell_pos_at(thing->position);
    if (!is_lasting_solid(kind, thing)) {
        return 0;
    }
    const Gap heights = heights_of(map, thing);
    const bool overhead = heights.floor - grid_cell(&map->grid, pos)->floor >= PLAYER_HEIGHT &&
                          !is_among_shapes(&map->grid, pos);
    return overhead || is_hurdle(&map->grid, pos, heights.ceiling) ? 0 : placement_radius(thing, kind);
}

/* The height of a low prop that cannot be broken and stands in the middle of its cell; otherwise 0. */
static float perch_height(const Map *map, const Placement *thing)
{
    const ThingKind *kind = placement_kind(map, thing);
    const CellPos pos = cell_pos_at(thing->position);
    const float off_centre = vec2_length(vec2_sub(thing->position, cell_pos_centre(pos)));
    return is_lasting_solid(kind, thing) && placement_hover(map, thing) == 0 && !kind->hangs &&
                   placement_radius(thing, kind) - off_centre >= PERCH_RADIUS &&
                   is_hurdle(&map->grid, pos, heights_of(map, thing).ceiling)
               ? placement_height(thing, kind)
               : 0;
}

static bool is_lift(const Grid *grid, CellPos pos)
{
    return grid_style(grid, grid_cell(grid, pos))->lift.start != LIFT_NONE;
}

static void add_prop(NavGrid *nav, int thing_id, float radius)
{
    const Placement *thing = &nav->map->things.items[thing_id];
    const Grid *grid = &nav->grid;
    const Vec2 centre = thing->position;
    const float clearance = radius + PLAYER_RADIUS + PROP_MARGIN;
    const CellPos low = cell_pos_at(vec2_sub(centre, (Vec2){clearance, clearance}));
    const CellPos high = cell_pos_at(vec2_add(centre, (Vec2){clearance, clearance}));
    const bool settled = is_among_shapes(grid, cell_pos_at(centre)) && !is_lift(grid, cell_pos_at(centre));
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x; pos.x++) {
            if (grid_contains(grid, pos)) {
                const Gap heights = settled && !is_lift(grid, pos) ? heights_of(nav->map, thing)
                                                                   : (Gap){-ENDLESS_HEIGHT, ENDLESS_HEIGHT};
                ARRAY_PUSH(&nav->props,
                           (NavProp){grid_index(grid, pos), thing_id, centre, clearance, heights});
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

static bool is_placed(const Map *map, const Placement *thing, Difficulty difficulty)
{
    return placement_is_on(thing, difficulty) && grid_contains(&map->grid, cell_pos_at(thing->position));
}

static void list_props(NavGrid *nav, Difficulty difficulty)
{
    const Map *map = nav->map;
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        const Placement *thing = &map->things.items[thing_id];
        const float radius = is_placed(map, thing, difficulty) ? prop_radius(map, thing) : 0;
        if (radius > 0) {
            add_prop(nav, thing_id, radius);
        }
    }
    if (nav->props.count > 1) {
        qsort(nav->props.items, (size_t)nav->props.count, sizeof(NavProp), compare_props);
    }
}

static void crowd_node(NavGrid *nav, NavNode node)
{
    nav->flags[node] |= NAV_OBSTRUCTED;
    int number = 0;
    for (; number < NO_STAND_POINT; number++) {
        const Vec2 point = box_stand_point(nav_pos(nav, node), number);
        if (!nav_prop_between(nav, node, point, point, 0)) {
            break;
        }
    }
    nav->stand_points[node] = (uint8_t)number;
}

static void place_things(NavGrid *nav, Difficulty difficulty)
{
    const Map *map = nav->map;
    ARRAY_EACH(const NavProp, prop, &nav->props) {
        NAV_EACH_NODE(node, nav, grid_pos(&nav->grid, prop->cell)) {
            if (!(nav->flags[node] & NAV_OBSTRUCTED) && nav_prop_crowds(nav, node, prop)) {
                crowd_node(nav, node);
            }
        }
    }
    ARRAY_EACH(const Placement, thing, &map->things) {
        if (!is_placed(map, thing, difficulty)) {
            continue;
        }
        if (placement_stops_push_walls(map, thing)) {
            nav->flags[grid_index(&map->grid, cell_pos_at(thing->position))] |= NAV_OCCUPIED;
        }
        const float perch = perch_height(map, thing);
        if (perch > 0) {
            float *highest = &nav->perches[nav_node_at(nav, placement_point(map, thing))];
            *highest = max_float(*highest, perch);
        }
    }
}

/* Marks every cell that a push-wall could slide over, in one sweep of each row and column each way. */
static void mark_push_tracks(NavGrid *nav, Side heading)
{
    const Grid *grid = &nav->grid;
    const bool rows = side_is_east_or_west(heading);
    for (int line = 0; line < (rows ? grid->height : grid->width); line++) {
        CellPos pos = rows ? (CellPos){heading == SIDE_EAST ? 0 : grid->width - 1, line}
                           : (CellPos){line, heading == SIDE_SOUTH ? 0 : grid->height - 1};
        for (int left = 0; grid_contains(grid, pos); pos = cell_pos_step(pos, heading)) {
            const Cell *cell = grid_cell(grid, pos);
            const int own = cell_is_wall(cell) ? grid_style(grid, cell)->push_cells : 0;
            left = own > 0 ? max_int(left - 1, own + 1) : cell_is_empty(cell) ? left - 1 : 0;
            if (left > 0) {
                nav->flags[grid_index(grid, pos)] |= NAV_DYNAMIC;
            }
        }
    }
}

static bool has_push_walls(const Map *map)
{
    ARRAY_EACH(const CellStyle, style, &map->styles) {
        if (style->push_cells > 0) {
            return true;
        }
    }
    return false;
}

/* Makes room for the nodes that shaped cells have added. */
static void index_patches(NavGrid *nav)
{
    uint8_t *flags = memory_make((size_t)nav->node_count, 1);
    memcpy(flags, nav->flags, (size_t)grid_area(&nav->grid));
    free(nav->flags);
    nav->flags = flags;
    nav->patch_of = memory_make((size_t)nav->node_count, sizeof(int));
    for (int i = 0; i < nav->patches.count; i++) {
        const NavNode node = nav->patches.items[i].node;
        nav->patch_of[node] = i + 1;
        flags[node] |= storey_is_partial(&nav->grid, nav_spot(nav, node)) ? NAV_PARTIAL : 0;
    }
}

void nav_grid_make(NavGrid *nav, const Map *map, Difficulty difficulty)
{
    const int area = grid_area(&map->grid);
    *nav = (NavGrid){
        .map = map, .grid = grid_copy(&map->grid), .node_count = area, .flags = memory_make((size_t)area, 1)};
    for (Side heading = 0; heading < SIDE_COUNT && has_push_walls(map); heading++) {
        mark_push_tracks(nav, heading);
    }
    list_props(nav, difficulty);
    patches_make(nav);
    if (nav->patches.count > 0) {
        index_patches(nav);
    }
    nav->stand_points = memory_make((size_t)nav->node_count, 1);
    nav->perches = memory_make((size_t)nav->node_count, sizeof(float));
    for (NavNode node = 0; node < nav->node_count; node++) {
        const LiftStart start = nav_style(nav, node)->lift.start;
        if ((start == LIFT_ON_STEP || start == LIFT_ALWAYS) && nav_rides_lift(nav, node)) {
            nav->flags[node] |= NAV_LIFT;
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
    ARRAY_FREE(&nav->patches);
    free(nav->patch_of);
    *nav = (NavGrid){0};
}

int nav_push_length(const NavGrid *nav, CellPos wall, Side heading)
{
    const Grid *grid = &nav->grid;
    const Cell *home = grid_cell(grid, wall);
    int length = 0;
    for (CellPos pos = cell_pos_step(wall, heading);
         length < grid_style(grid, home)->push_cells &&
         !(nav_cell_flags(nav, pos) & (NAV_OCCUPIED | NAV_PORTAL)) &&
         cell_takes_push_wall(grid, grid_cell(grid, pos), home);
         pos = cell_pos_step(pos, heading)) {
        length++;
    }
    return length;
}
