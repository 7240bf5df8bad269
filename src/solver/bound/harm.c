/* Whether a monster or a breakable prop may be destroyed: by the player's weapons, by a blast, by a monster
 * or by a push-wall. */
#include "bound/internal.h"

#define STEEPEST_AIM (VIEW_SLOPE_LIMIT + 2 * SLACK)
#define EYE_LAG 0.35F /* the eye follows the feet down a stair this late */

typedef struct Victim {
    Box box;
    MinMax height;
    bool encased; /* a prop takes every shot, and only blasts get through */
} Victim;

static Box box_grown(Box box, float by)
{
    return (Box){vec2_sub(box.low, (Vec2){by, by}), vec2_add(box.high, (Vec2){by, by})};
}

bool harm_meets_shooter(const BeamCast *cast, const Beam *beam)
{
    Bound *bound = cast->bound;
    const int cell = grid_index(&bound->map->grid, beam->pos);
    if (!bound->cells[cell].entered ||
        (beam->squares != ALL_SQUARES && !(beam->squares & reach_squares(bound, cell)))) {
        return false;
    }
    const MinMax eye = {heights_of(bound, beam->pos, bound->unlocks).low_floor,
                        reach_highest_feet(bound, cell) + PLAYER_EYE_HEIGHT + EYE_LAG};
    return beam_meets_heights(cast, beam, eye);
}

/* The flight of a weapon's shot, with no target yet. */
static BeamCast shot_of(Bound *bound, const Strike *strike)
{
    const ThingKind *missile = &bound->map->catalogue.things.items[strike->missile];
    const float slope = STEEPEST_AIM + strike->spread * RADIANS_PER_DEGREE;
    BeamCast shot = {.bound = bound,
                     .climb = {-slope, slope},
                     .range = strike->range,
                     .what = strike->melee ? BLOCKS_BODIES : BLOCKS_BULLETS,
                     .path = BEAM_STRAIGHT,
                     .visit = harm_meets_shooter};
    if (strike->missile) {
        const float gravity = missile->flight.gravity;
        shot.range = missile->speed * missile->flight.lifetime + 1;
        shot.what = BLOCKS_BULLETS;
        shot.bounces = missile->flight.bounces > 0;
        shot.path = gravity == 0 ? BEAM_STRAIGHT : gravity > 0 ? BEAM_LOBBED : BEAM_ANY_HEIGHT;
        shot.climb.high = gravity == 0 ? slope : ENDLESS_HEIGHT;
    }
    return shot;
}

/* The context is the shot that would have to burst in the beam's cell. */
static bool meets_burst(const BeamCast *cast, const Beam *beam)
{
    BeamCast shot = *(const BeamCast *)cast->context;
    const Vec2 corner = cell_pos_corner(beam->pos);
    const float rise = beam->transform.shift.z;
    shot.box = (Box){corner, vec2_add(corner, (Vec2){1, 1})};
    shot.height = (MinMax){cast->height.low + rise - cast->range, cast->height.high + rise + cast->range};
    shot.path = beam->any_height ? BEAM_ANY_HEIGHT : shot.path;
    /* It bursts on the target's side of a pane. */
    const Squares west = squares_along(SIDE_WEST);
    const Squares north = squares_along(SIDE_NORTH);
    const Squares east = squares_along(SIDE_EAST);
    const Squares south = squares_along(SIDE_SOUTH);
    const float half = 0.75F;
    shot.box.low =
        vec2_add(shot.box.low, (Vec2){beam->squares & west ? 0 : half, beam->squares & north ? 0 : half});
    shot.box.high =
        vec2_sub(shot.box.high, (Vec2){beam->squares & east ? 0 : half, beam->squares & south ? 0 : half});
    return beam_cast_from(&shot, beam->pos);
}

static bool meets_explosive(const BeamCast *cast, const Beam *beam)
{
    Bound *bound = cast->bound;
    const Map *map = bound->map;
    for (const Solid *solid = NULL;
         (solid = solids_next(&bound->solids, grid_index(&map->grid, beam->pos), solid)); bound->work++) {
        if (placement_kind(map, solid->thing)->burst.damage > 0 &&
            bound->destroyed[solid->thing - map->things.items] &&
            cell_pos_equal(cell_pos_at(solid->thing->position), beam->pos)) {
            return true;
        }
    }
    return false;
}

static BeamCast blast_at(Bound *bound, const Victim *victim, float radius)
{
    return (BeamCast){.bound = bound,
                      .box = victim->box,
                      .height = victim->height,
                      .range = radius,
                      .what = BLOCKS_BULLETS};
}

/* A victim that fills one cell is cast from that cell alone, since it cannot reach into the walls round it.
 */
static bool cast_at(const BeamCast *cast, const CellPos *only)
{
    return only ? beam_cast_from(cast, *only) : beam_cast(cast);
}

static bool may_be_hit(Bound *bound, const Victim *victim, const CellPos *only)
{
    const Threats *threats = &bound->threats;
    for (int i = 0; i < threats->weapons.count; i++) {
        const Strike *strike = &threats->weapons.items[i];
        const ThingKind *missile = &bound->map->catalogue.things.items[strike->missile];
        const float breadth = strike->missile ? missile->radius : strike->melee ? MELEE_BREADTH : 0;
        BeamCast shot = shot_of(bound, strike);
        shot.box = box_grown(victim->box, breadth);
        shot.height =
            (MinMax){victim->height.low - breadth - AIM_SLACK, victim->height.high + breadth + AIM_SLACK};
        BeamCast burst = blast_at(bound, victim, missile->burst.radius);
        burst.visit = meets_burst;
        burst.context = &shot;
        if ((!victim->encased && cast_at(&shot, only)) ||
            (missile->burst.damage > 0 && cast_at(&burst, only))) {
            return true;
        }
    }
    BeamCast blast = blast_at(bound, victim, threats->prop_blast_radius);
    blast.visit = meets_explosive;
    return blast.range > 0 && cast_at(&blast, only);
}

static bool may_be_hit_roaming(Bound *bound, const ThingKind *kind, unsigned deadly)
{
    const Spread *spread = &bound->spread;
    ARRAY_EACH(const int, cell, &spread->cells) {
        if (bound->cells[*cell].entered || (bound->marks[*cell] & deadly)) {
            return true;
        }
    }
    for (int i = 0; i < spread->cells.count && !bound_gave_up(bound); i++) {
        const int cell = spread->cells.items[i];
        const CellPos pos = grid_pos(&bound->map->grid, cell);
        const Heights heights = heights_of(bound, pos, bound->unlocks);
        const Victim victim = {
            {cell_pos_corner(pos), vec2_add(cell_pos_corner(pos), (Vec2){1, 1})},
            {heights.low_floor, min_float(spread->levels[cell], heights.ceiling) + kind->height},
            false};
        if (may_be_hit(bound, &victim, &pos)) {
            return true;
        }
    }
    return false;
}

static bool is_encased(Bound *bound, const Placement *thing)
{
    const Map *map = bound->map;
    const ThingKind *kind = placement_kind(map, thing);
    const CellPos pos = cell_pos_at(thing->position);
    for (const Solid *solid = NULL; (solid = solids_next(&bound->solids, grid_index(&map->grid, pos), solid));
         bound->work++) {
        const Placement *cover = solid->thing;
        const ThingKind *cover_kind = placement_kind(map, cover);
        const float apart = vec2_length(vec2_sub(cover->position, thing->position));
        if (cover_kind->health == 0 && cover_kind->role != ROLE_PICKUP && !cover_kind->hangs &&
            !kind->hangs && !grid_cell(&map->grid, pos)->shaped &&
            cell_pos_equal(cell_pos_at(cover->position), pos) &&
            apart + placement_radius(thing, kind) + SLACK < placement_radius(cover, cover_kind) &&
            cover->z <= max_float(thing->z - SLACK, 0) &&
            thing->z + placement_height(thing, kind) + SLACK <
                cover->z + placement_height(cover, cover_kind)) {
            return true;
        }
    }
    return false;
}

bool harm_is_possible(Bound *bound, const Placement *thing)
{
    const Map *map = bound->map;
    const ThingKind *kind = placement_kind(map, thing);
    const CellPos pos = cell_pos_at(thing->position);
    const bool monster = kind->role == ROLE_MONSTER;
    /* Monsters are proof against their own kind. */
    const unsigned deadly =
        (monster ? MARK_CRUSHED : 0U) | (!monster || bound->threats.monster_kinds > 1 ? MARK_UNDER_FIRE : 0U);
    if (bound->sparked > 0) {
        return true; /* shots and monsters go through the portal too */
    }
    if (monster && roam_monster(bound, thing)) {
        return may_be_hit_roaming(bound, kind, deadly);
    }
    const float home = placement_bottom(map, thing, lift_gap(&map->grid, pos, 0));
    const float far = placement_bottom(map, thing, lift_gap(&map->grid, pos, 1));
    Victim victim = {box_grown((Box){thing->position, thing->position}, placement_radius(thing, kind)),
                     {min_float(home, far), max_float(home, far) + placement_height(thing, kind)},
                     !monster && is_encased(bound, thing)};
    if (monster) {
        const Heights heights = heights_of(bound, pos, bound->unlocks);
        victim.height =
            (MinMax){heights.low_floor, kind->ai_params.hover > 0
                                            ? heights.ceiling
                                            : max_float(victim.height.high, heights.top + kind->height)};
    }
    return (bound->marks[grid_index(&map->grid, pos)] & deadly) || may_be_hit(bound, &victim, NULL);
}
