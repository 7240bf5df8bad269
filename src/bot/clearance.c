/* Where the bot can run in a straight line without thinking about it, and what it stands on. */
#include "internal.h"

enum { WAYS_DOWN = 8 };
#define SAMPLE_SPACING 0.2F
#define MARGIN_GROWTH 0.25F /* for each cell run, so that it can start from against a wall */
#define FIRST_MARGIN (PLAYER_RADIUS - 0.03F)
#define SHAPE_MARGIN (PLAYER_RADIUS - 0.005F) /* two pillars may be only just too close together */

Vec2 stand_point_of(const Bot *bot, NavNode node)
{
    Vec2 stand_point;
    nav_stand_point(&bot->puzzle.nav, node, &stand_point);
    return stand_point;
}

bool lift_is_moving(const Bot *bot, NavNode node)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const Cell *cell = grid_cell(&bot->world->grid, nav_pos(nav, node));
    const Cell *settled = nav_cell(nav, node);
    return (nav_flags(nav, node) & NAV_LIFT) ||
           (nav_rides_lift(nav, node) &&
            (cell->floor != settled->floor || cell->ceiling != settled->ceiling));
}

/* The room that a cell leaves feet that keep `margin` from its shapes; NO_GAP if that is by a drop. */
static Gap level_room(const Grid *grid, CellPos pos, Vec3 feet, float margin)
{
    int storey;
    const Gap brink = cell_room(grid, pos, feet, -margin, &storey);
    if (brink.floor < feet.z - PLAYER_STEP_HEIGHT) {
        return NO_GAP;
    }
    return grid_cell(grid, pos)->shaped ? cell_room(grid, pos, feet, max_float(margin, SHAPE_MARGIN), &storey)
                                        : brink;
}

bool lets_bot_through(const Bot *bot, NavNode node, float least_slide)
{
    const Grid *grid = &bot->world->grid;
    const Cell *cell = grid_cell(grid, nav_pos(&bot->puzzle.nav, node));
    return !(cell_is_filled(cell) || cell_has_panel(cell)) || !nav_has_features(&bot->puzzle.nav, node) ||
           cell_lets_bodies_through(grid, cell, least_slide);
}

/* Whether nothing but its heights keeps the bot from running over a node. */
static bool is_easy(const Bot *bot, NavNode node)
{
    const NavGrid *nav = &bot->puzzle.nav;
    if (node == NO_NODE || !lets_bot_through(bot, node, 1)) {
        return false;
    }
    const CellStyle *style = nav_style(nav, node);
    const bool like_own = style->entry == nav_style(nav, bot->here)->entry &&
                          nav_has_features(nav, node) == nav_has_features(nav, bot->here);
    const bool stops = (nav_flags(nav, node) & NAV_IRREVERSIBLE) &&
                       !(node == bot->here || (like_own && style->on_enter && !style->exit));
    const Barrier barrier = nav_barrier(nav, node);
    return !stops && (like_own || !lift_is_moving(bot, node)) &&
           (nav_damage(nav, node) == 0 || (like_own && nav_damage(nav, bot->here) > 0)) &&
           (barrier == BARRIER_NONE || barrier == BARRIER_PROP ||
            ((nav_flags(nav, node) & NAV_PARTIAL) && !cell_is_door(nav_cell(nav, node))));
}

static bool has_portal(const Grid *grid, CellPos pos, Side side, float level)
{
    return grid_cell(grid, pos)->linked &&
           grid_link(grid, pos,
                     grid_spot_at(grid, vec3_make(cell_pos_centre(pos), level + PLAYER_EYE_HEIGHT)).storey,
                     side);
}

/* Whether going from one cell to a neighbour, straight or diagonal, could mean going through a portal. */
static bool meets_portal(const Grid *grid, CellPos from, CellPos to, float level)
{
    const Side across = to.x > from.x ? SIDE_EAST : SIDE_WEST;
    const Side down = to.y > from.y ? SIDE_SOUTH : SIDE_NORTH;
    return (to.x != from.x && (has_portal(grid, from, across, level) ||
                               has_portal(grid, (CellPos){from.x, to.y}, across, level))) ||
           (to.y != from.y &&
            (has_portal(grid, from, down, level) || has_portal(grid, (CellPos){to.x, from.y}, down, level)));
}

/* The cells under a square round the feet must all be easy, and have head room together above `highest`. */
static bool is_easy_round(const Bot *bot, Vec3 feet, float highest, float margin)
{
    const Grid *grid = &bot->world->grid;
    const Vec2 point = vec3_xy(feet);
    const CellPos low = cell_pos_at(vec2_sub(point, (Vec2){margin, margin}));
    const CellPos high = cell_pos_at(vec2_add(point, (Vec2){margin, margin}));
    Gap room = {highest, ENDLESS_HEIGHT};
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x; pos.x++) {
            if (!is_easy(bot, nav_node_under(&bot->puzzle.nav, pos, feet.z)) ||
                meets_portal(grid, cell_pos_at(point), pos, feet.z)) {
                return false;
            }
            room = gap_overlap(room, level_room(grid, pos, feet, margin));
        }
    }
    return gap_fits(room, PLAYER_HEIGHT);
}

/* `level` becomes that of the floor at the end. */
static bool follow_line(const Bot *bot, Vec2 to, float margin, float *level)
{
    const Grid *grid = &bot->world->grid;
    const NavGrid *nav = &bot->puzzle.nav;
    const Vec2 from = bot_spot(bot);
    const Vec2 line = vec2_sub(to, from);
    const float length = vec2_length(line);
    const int samples = 1 + floor_int(length / SAMPLE_SPACING);
    CellPos last = cell_pos_at(from);
    *level = bot->body->position.z;
    for (int sample = 0; sample <= samples; sample++) {
        const float t = (float)sample / (float)samples;
        const Vec2 point = vec2_along(from, line, t);
        const CellPos pos = cell_pos_at(point);
        /* On the way down a slope, the head met what is ahead a little higher up. */
        const float before = grid_cell(grid, last)->shaped ? *level : -ENDLESS_HEIGHT;
        if (sample == 0 || !cell_pos_equal(pos, last) || grid_cell(grid, pos)->shaped) {
            const NavNode node = nav_node_under(nav, pos, *level);
            int storey;
            const Gap gap = cell_room(grid, pos, vec3_make(point, *level), 0, &storey);
            if (!gap_is_level_with((Gap){*level, ENDLESS_HEIGHT}, gap, PLAYER_STEP_HEIGHT, PLAYER_HEIGHT) ||
                !is_easy(bot, node) || meets_portal(grid, last, pos, *level) ||
                nav_prop_between(nav, node, from, to, PROP_SLACK)) {
                return false;
            }
            *level = gap.floor;
            last = pos;
        }
        if (sample > 0 && !is_easy_round(bot, vec3_make(point, *level), max_float(before, *level),
                                         min_float(margin, FIRST_MARGIN + t * length * MARGIN_GROWTH))) {
            return false;
        }
    }
    return true;
}

bool line_is_clear(const Bot *bot, Vec2 to, float margin)
{
    float level;
    return follow_line(bot, to, margin, &level);
}

bool line_leads_to(const Bot *bot, NavNode node, float margin)
{
    const NavGrid *nav = &bot->puzzle.nav;
    float level;
    const Vec2 to = stand_point_of(bot, node);
    return follow_line(bot, to, margin, &level) &&
           grid_spot_at(&bot->world->grid, vec3_make(to, level)).storey == nav_spot(nav, node).storey;
}

int line_thing_in_way(const Bot *bot, Vec2 from, Vec2 to, bool monsters)
{
    const World *world = bot->world;
    const float reach = PLAYER_RADIUS + THING_RADIUS_LIMIT;
    const CellPos low = cell_pos_at((Vec2){min_float(from.x, to.x) - reach, min_float(from.y, to.y) - reach});
    const CellPos high =
        cell_pos_at((Vec2){max_float(from.x, to.x) + reach, max_float(from.y, to.y) + reach});
    const Vec2 ahead = vec2_sub(to, from);
    int first = NO_THING;
    float nearest = 0;
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x; pos.x++) {
            for (int thing_id = world_first_in_cell(world, pos); thing_id != NO_THING;
                 thing_id = world->things[thing_id].next_in_cell) {
                const Thing *thing = &world->things[thing_id];
                const ThingKind *kind = world_kind(world, thing);
                const float along = vec2_dot(vec2_sub(vec3_xy(thing->position), from), ahead);
                if (thing != bot->body && world_is_solid(world, thing) &&
                    (monsters || kind->role != ROLE_MONSTER) && along > 0 &&
                    (first == NO_THING || along < nearest) &&
                    thing->position.z < bot->body->position.z + PLAYER_HEIGHT &&
                    thing->position.z + world_thing_height(world, thing) >
                        bot->body->position.z + PROP_SLACK &&
                    vec2_distance_to_segment(vec3_xy(thing->position), from, to) <
                        world_thing_radius(world, thing) + PLAYER_RADIUS - PROP_SLACK) {
                    first = thing_id;
                    nearest = along;
                }
            }
        }
    }
    return first;
}

int thing_underfoot(const Bot *bot)
{
    const World *world = bot->world;
    const CellPos centre = cell_of(bot->body);
    for (int i = 0; i < 9 && bot->body->grounded; i++) {
        const CellPos pos = {centre.x + i % 3 - 1, centre.y + i / 3 - 1};
        for (int thing_id = world_first_in_cell(world, pos); thing_id != NO_THING;
             thing_id = world->things[thing_id].next_in_cell) {
            const Thing *thing = &world->things[thing_id];
            if (world_is_solid(world, thing) &&
                fabsf(thing->position.z + world_thing_height(world, thing) - bot->body->position.z) <
                    PROP_SLACK &&
                vec2_length(vec2_sub(vec3_xy(thing->position), bot_spot(bot))) <
                    world_thing_radius(world, thing) + PLAYER_RADIUS) {
                return thing_id;
            }
        }
    }
    return NO_THING;
}

/* Whether a body comes down at a point onto a floor at about `level`, with nothing higher in its way. */
static bool has_footing(const Bot *bot, Vec2 point, float level)
{
    const Grid *grid = &bot->world->grid;
    float floor = -ENDLESS_HEIGHT;
    for (int i = 0; i < 4; i++) {
        const Vec2 corner = vec2_along(point, (Vec2){i % 2 ? 1 : -1, i / 2 ? 1 : -1}, FIRST_MARGIN);
        int storey;
        const Gap gap = cell_room(grid, cell_pos_at(corner), vec3_make(point, bot->body->position.z),
                                  PLAYER_RADIUS, &storey);
        if (!gap_fits((Gap){bot->body->position.z, gap.ceiling}, PLAYER_HEIGHT)) {
            return false;
        }
        floor = max_float(floor, gap.floor);
    }
    return fabsf(floor - level) <= PLAYER_STEP_HEIGHT;
}

bool spot_beside(const Bot *bot, const Thing *thing, Vec2 *spot)
{
    const float distance = world_thing_radius(bot->world, thing) + PLAYER_RADIUS + PROP_SLACK;
    float nearest = INFINITY;
    for (int way = 0; way < WAYS_DOWN; way++) {
        const Vec2 point =
            vec2_along(vec3_xy(thing->position), vec2_from_angle(360 * (float)way / WAYS_DOWN), distance);
        const float length = vec2_length(vec2_sub(point, bot_spot(bot)));
        if (length < nearest && has_footing(bot, point, thing->position.z)) {
            nearest = length;
            *spot = point;
        }
    }
    return isfinite(nearest);
}
