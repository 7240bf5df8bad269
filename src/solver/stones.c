#include "stones.h"

#include "gloamgate/map/nav_moves.h"
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/map/spark.h"

#define SURE_RANGE 46.0F
#define SURE_SLOPE 0.75F  /* a little less than the view tilts */
#define STAND_SLACK 0.04F /* by which the eye may miss its place */
#define AIM_INSET 0.15F   /* from the top of a face */
#define AIM_ASIDE 0.3F    /* from its middle */

enum { FACE_LIMIT = 1024 }; /* the rest are left alone */
enum {
    THINNING = 250
}; /* of the cells in view of a face, each further lot of this many is tried more thinly */

void stones_find(Stones *stones, const NavGrid *nav)
{
    const Map *map = nav->map;
    const Grid *grid = &map->grid;
    *stones = (Stones){0};

    for (int cell = 0; cell < grid_area(grid); cell++) {
        for (Side side = 0; side < SIDE_COUNT && grid_style(grid, &grid->cells[cell])->portal_stone; side++) {
            const CellPos front = cell_pos_step(grid_pos(grid, cell), side_opposite(side));
            NAV_EACH_NODE(node, nav, front) {
                const PortalEnd end = {front, side, nav_spot(nav, node).storey};
                const bool listed = stones->faces.count > 0 &&
                                    portal_end_equal(stones->faces.items[stones->faces.count - 1].end, end);
                if (!listed && stones->faces.count < FACE_LIMIT && spark_takes(map, grid, end)) {
                    ARRAY_PUSH(&stones->faces, (StoneFace){.end = end, .node = node});
                }
            }
        }
    }
}

void stones_free(Stones *stones)
{
    ARRAY_EACH(StoneFace, face, &stones->faces) {
        ARRAY_FREE(&face->vantages);
    }
    ARRAY_FREE(&stones->faces);
    grid_free(&stones->opened);
    visible_set_free(&stones->visible);
}

static Grid grid_opened(const Grid *start)
{
    Grid grid = grid_copy(start);
    for (int index = 0; index < grid_area(&grid); index++) {
        Cell *cell = &grid.cells[index];
        const CellStyle *style = grid_style(&grid, cell);
        if (style->lift.start == LIFT_ON_TAG) {
            const Gap far = lift_gap(start, grid_pos(&grid, index), 1);
            cell->floor = far.floor;
            cell->ceiling = far.ceiling;
        }
        cell->slide = cell_is_door(cell) && style->tag ? 1 : cell->slide;
        cell->shape = style->push_cells > 0 ? SHAPE_OPEN : cell->shape;
    }
    for (int i = 0; i < grid.link_count; i++) {
        grid.links[i].open ^= grid.links[i].tag != 0;
    }
    return grid;
}

static bool spark_meets(const Map *map, const Grid *grid, const StoneFace *face, Vec3 eye, Vec3 aim)
{
    const Vec3 line = vec3_sub(aim, eye);
    if (fabsf(line.z) >= SURE_SLOPE * vec2_length(vec3_xy(line))) {
        return false;
    }
    const Spark spark = spark_cast(map, grid, eye, vec3_scale(line, 1 / vec3_length(line)));
    return spark.takes && portal_end_equal(spark.end, face->end);
}

static bool holds_in(const NavGrid *nav, const Grid *grid, const StoneFace *face, const Vantage *vantage)
{
    const Spot spot = nav_spot(nav, vantage->node);
    const float floor = storey_room(grid, grid_cell(grid, spot.pos), spot, vantage->stand, 0).floor;
    const Vec2 right = vec2_right(vec2_unit(vec2_sub(vec3_xy(vantage->aim), vantage->stand)));
    bool holds = true;
    for (int aside = -1; aside <= 1 && holds; aside += 2) {
        const Vec3 eye = vec3_make(vec2_along(vantage->stand, right, (float)aside * STAND_SLACK),
                                   floor + PLAYER_EYE_HEIGHT + (float)aside * STAND_SLACK);
        holds = spark_meets(nav->map, grid, face, eye, vantage->aim);
    }
    return holds;
}

bool vantage_holds(const NavGrid *nav, const StoneFace *face, const Vantage *vantage)
{
    return holds_in(nav, &nav->grid, face, vantage);
}

/* It tries the face at eye height first, and then higher up, as it shows over the edge of a gallery. */
static bool find_aim(const NavGrid *nav, const Grid *grid, const StoneFace *face, const VisibleCell *cell,
                     Vantage *vantage)
{
    static const float asides[] = {0, AIM_ASIDE, -AIM_ASIDE};
    const Vec2 middle = stone_face_middle(face);
    const Gap gap = nav_gap_at(nav, face->node, middle);
    const float top = gap.ceiling - AIM_INSET;
    const float heights[] = {min_float(gap.floor + PLAYER_EYE_HEIGHT, top), (gap.floor + top) / 2, top};
    nav_stand_point(nav, vantage->node, &vantage->stand);
    for (int i = 0; i < COUNT_OF(heights) * COUNT_OF(asides); i++) {
        const Vec2 point =
            vec2_along(middle, vec2_right(side_direction(face->end.side)), asides[i / COUNT_OF(heights)]);
        vantage->aim = transform_point(&cell->transform, vec3_make(point, heights[i % COUNT_OF(heights)]));
        if (holds_in(nav, grid, face, vantage)) {
            return true;
        }
    }
    return false;
}

typedef struct Candidate {
    float distance;
    int number; /* in the visible set */
} Candidate;

static int compare_candidates(const void *left, const void *right)
{
    const Candidate *a = left;
    const Candidate *b = right;
    return a->distance != b->distance ? (a->distance < b->distance ? -1 : 1) : a->number - b->number;
}

static bool serves_region(const NavGrid *nav, const Grid *grid, const StoneFace *face, const int *region_of,
                          NavNode node)
{
    ARRAY_EACH(const Vantage, vantage, &face->vantages) {
        if (region_of[vantage->node] == region_of[node] &&
            (grid == &nav->map->grid || holds_in(nav, grid, face, vantage))) {
            return true;
        }
    }
    return false;
}

static bool is_clear_of_edges(Vec2 point, CellPos pos)
{
    const Vec2 offset = vec2_sub(point, cell_pos_centre(pos));
    return max_float(fabsf(offset.x), fabsf(offset.y)) <= PLAYER_RADIUS;
}

static bool is_on_a_prop(const NavGrid *nav, Vec2 point)
{
    const Map *map = nav->map;
    const int count = nav_cell_flags(nav, cell_pos_at(point)) & NAV_OCCUPIED ? map->things.count : 0;
    for (int thing_id = 0; thing_id < count; thing_id++) {
        const Placement *thing = &map->things.items[thing_id];
        const ThingKind *kind = placement_kind(map, thing);
        if (kind->role != ROLE_PICKUP && placement_stops_push_walls(map, thing) &&
            vec2_length(vec2_sub(thing->position, point)) < placement_radius(thing, kind) + PLAYER_RADIUS) {
            return true;
        }
    }
    return false;
}

/* A place where the eye is at a known height, and stays there: not in a doorway, on a prop, on the rim of the
 * next cell or on a lift that goes by itself. */
static bool is_steady(const NavGrid *nav, NavNode node)
{
    const LiftStart lift = nav_style(nav, node)->lift.start;
    Vec2 stand_point;
    return !(cell_has_panel(nav_cell(nav, node)) && nav_has_features(nav, node)) &&
           nav_stand_point(nav, node, &stand_point) && !is_on_a_prop(nav, stand_point) &&
           is_clear_of_edges(stand_point, nav_pos(nav, node)) &&
           (lift == LIFT_ON_TAG || !nav_rides_lift(nav, node));
}

static void survey_in(Stones *stones, StoneFace *face, const NavGrid *nav, const Grid *grid,
                      const int *region_of)
{
    const Vec2 viewer = vec2_along(stone_face_middle(face), side_direction(face->end.side), -STAND_SLACK);
    visible_set_build(&stones->visible, grid, viewer, SURE_RANGE);
    const int count = stones->visible.cells.count;
    Candidate *candidates = memory_make((size_t)count, sizeof(Candidate));
    for (int i = 0; i < count; i++) {
        const VisibleCell *cell = &stones->visible.cells.items[i];
        const Vec2 there = vec3_xy(transform_point(&cell->transform, vec3_make(viewer, 0)));
        candidates[i] = (Candidate){vec2_length(vec2_sub(cell_pos_centre(cell->pos), there)), i};
    }
    qsort(candidates, (size_t)count, sizeof(Candidate), compare_candidates);
    for (int i = 0; i < count; i += 1 + i / THINNING) {
        const VisibleCell *cell = &stones->visible.cells.items[candidates[i].number];
        NAV_EACH_NODE(node, nav, cell->pos) {
            const bool direct = transform_equal(&cell->transform, &TRANSFORM_IDENTITY);
            Vantage vantage = {.node = node, .needs_opening = direct && grid == &stones->opened};
            if (region_of[node] >= 0 && is_steady(nav, node) &&
                !serves_region(nav, grid, face, region_of, node) &&
                find_aim(nav, grid, face, cell, &vantage)) {
                ARRAY_PUSH(&face->vantages, vantage);
            }
        }
    }
    free(candidates);
}

static bool has_machinery(const Map *map)
{
    bool pushes = false;
    ARRAY_EACH(const CellStyle, style, &map->styles) {
        pushes = pushes || style->push_cells > 0;
    }
    return pushes || map->tags.count > 1;
}

const StoneFace *stones_survey(Stones *stones, int face, const NavGrid *nav, const int *region_of)
{
    StoneFace *stone = &stones->faces.items[face];
    if (!stone->surveyed) {
        stone->surveyed = true;
        survey_in(stones, stone, nav, &nav->map->grid, region_of);
        if (has_machinery(nav->map)) {
            stones->opened = stones->opened.cells ? stones->opened : grid_opened(&nav->map->grid);
            survey_in(stones, stone, nav, &stones->opened, region_of);
        }
    }
    return stone;
}
