/* From where a monster or a breakable prop is sure to be hit. */
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/map/ray.h"

#include "internal.h"

#define NEAR_RANGE 16.0F
#define FAR_RANGE 46.0F     /* a little less than the pistol's */
#define SHOOTING_SLOPE 0.7F /* a little less than the view tilts */
#define BLOW_HEIGHT 0.65F   /* the highest bottom, and below it the lowest top, that a blow is sure to meet */
#define BLOW_DEPTH 0.1F

/* In units of the budget. */
enum { WORK_OF_VISIBLE_SET = 20000 };

typedef struct Target {
    const Placement *thing;
    Vec3 feet;
    float height;
} Target;

/* A monster falls to the floor, or flies at its own height. */
static Target target_of(const Puzzle *puzzle, const Task *task)
{
    const Map *map = puzzle->nav.map;
    const Placement *thing = &map->things.items[task->thing_id];
    const ThingKind *kind = placement_kind(map, thing);
    const float height = placement_height(thing, kind);
    if (kind->role != ROLE_MONSTER) {
        const Gap heights = grid_gap(&puzzle->nav.grid, task->pos);
        return (Target){thing, vec3_make(thing->position, placement_bottom(map, thing, heights)), height};
    }
    /* One that moves is taken to be in the middle of its cell, unless a prop may be there. */
    const bool crowded =
        (nav_flags(&puzzle->nav, task->node) & (NAV_OBSTRUCTED | NAV_PARTIAL)) == NAV_OBSTRUCTED;
    const bool at_home =
        (kind->speed == 0 || crowded) && cell_pos_equal(task->pos, cell_pos_at(thing->position));
    Vec2 spot = at_home ? thing->position : cell_pos_centre(task->pos);
    if (!at_home && (nav_flags(&puzzle->nav, task->node) & NAV_PARTIAL)) {
        nav_stand_point(&puzzle->nav, task->node, &spot);
    }
    const Gap gap = nav_gap_at(&puzzle->nav, task->node, spot);
    const float hover =
        kind->ai_params.hover > 0 ? max_float(kind->ai_params.hover, placement_hover(map, thing)) : 0;
    return (Target){thing, vec3_make(spot, clamp_float(gap.ceiling - height, gap.floor, gap.floor + hover)),
                    height};
}

/* Whether a prop that cannot be broken stands between two points of one cell. */
static bool is_screened(const Puzzle *puzzle, CellPos pos, Vec3 from, Vec3 to)
{
    const Map *map = puzzle->nav.map;
    const Grid *grid = &puzzle->nav.grid;
    for (const Solid *solid = NULL;
         (solid = solids_next(&puzzle->internal->solids, grid_index(grid, pos), solid));) {
        const Placement *thing = solid->thing;
        const ThingKind *kind = placement_kind(map, thing);
        const Cell *cell = grid_cell(grid, cell_pos_at(thing->position));
        const float bottom = placement_bottom(map, thing, (Gap){cell->floor, cell->ceiling});
        puzzle->internal->work++;
        if (kind->health == 0 && max_float(from.z, to.z) >= bottom &&
            min_float(from.z, to.z) <= bottom + placement_height(thing, kind) &&
            vec2_distance_to_segment(thing->position, vec3_xy(from), vec3_xy(to)) <
                placement_radius(thing, kind)) {
            return true;
        }
    }
    return false;
}

bool shot_is_point_blank(const Puzzle *puzzle, const Task *task)
{
    const NavGrid *nav = &puzzle->nav;
    const Target target = target_of(puzzle, task);
    const Vec3 middle = vec3_add(target.feet, (Vec3){0, 0, target.height / 2});
    Vec2 stand_point;
    nav_stand_point(nav, task->node, &stand_point);
    const Gap gap = nav_gap_at(nav, task->node, stand_point);
    const Vec3 eye = vec3_make(stand_point, gap.floor + PLAYER_EYE_HEIGHT);
    return flood_stands(puzzle, task->node) &&
           target.feet.z <= min_float(gap.floor + BLOW_HEIGHT, gap.ceiling) &&
           target.feet.z + target.height >= gap.floor + BLOW_DEPTH &&
           (!(nav_flags(nav, task->node) & NAV_PARTIAL) ||
            ray_connects(&nav->grid, RAY_TOUCH, eye, middle, &TRANSFORM_IDENTITY)) &&
           (placement_kind(nav->map, target.thing)->speed > 0 ||
            !is_screened(puzzle, task->pos, middle, middle));
}

static bool line_hits(const Puzzle *puzzle, Vec3 eye, Vec3 point, const PortalTransform *to_shooter)
{
    const Vec3 line = vec3_sub(transform_point(to_shooter, point), eye);
    const PortalTransform to_target = transform_inverse(to_shooter);
    if (fabsf(line.z) > SHOOTING_SLOPE * vec2_length(vec3_xy(line)) ||
        !ray_connects(&puzzle->nav.grid, RAY_BULLET, eye, point, &to_target)) {
        return false;
    }
    for (Ray ray = ray_begin(&puzzle->nav.grid, RAY_BULLET, eye, line, 1);; ray_step(&ray)) {
        puzzle->internal->work++;
        if (is_screened(puzzle, ray.walk.pos, ray_point(&ray, ray.walk.enter), ray_point(&ray, ray.reach))) {
            return false;
        }
        if (ray.end != RAY_GOING) {
            return true;
        }
    }
}

float shot_length(const Puzzle *puzzle, const Task *task, const VisibleCell *from, NavNode node)
{
    const float shares[] = {0.55F, 0.88F}; /* of its height: its middle and its head */
    const Target target = target_of(puzzle, task);
    Vec2 stand_point;
    nav_stand_point(&puzzle->nav, node, &stand_point);
    const Vec3 eye = vec3_make(stand_point, nav_gap(&puzzle->nav, node).floor + PLAYER_EYE_HEIGHT);
    for (int i = 0; i < COUNT_OF(shares); i++) {
        const Vec3 point = vec3_add(target.feet, (Vec3){0, 0, target.height * shares[i]});
        if (line_hits(puzzle, eye, point, &from->transform)) {
            return vec3_length(vec3_sub(transform_point(&from->transform, point), eye));
        }
    }
    return INFINITY;
}

const VisibleSet *shot_sources(Puzzle *puzzle, const Task *task, bool far)
{
    PuzzleInternal *internal = puzzle->internal;
    visible_set_build(&internal->visible, &puzzle->nav.grid, vec3_xy(target_of(puzzle, task).feet),
                      far ? FAR_RANGE : NEAR_RANGE);
    internal->work += WORK_OF_VISIBLE_SET + internal->visible.cells.count;
    return &internal->visible;
}
