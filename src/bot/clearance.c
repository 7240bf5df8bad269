/* Where the bot can run in a straight line without thinking about it, and what it stands on. */
#include "internal.h"

enum { WAYS_DOWN = 8 };
#define SAMPLE_SPACING 0.2F
#define MARGIN_GROWTH 0.25F /* for each cell run, so that it can start from against a wall */
#define FIRST_MARGIN (PLAYER_RADIUS - 0.03F)

/* Whether a cell is plain walking for feet at `level`. */
static bool is_easy(const Bot *bot, CellPos pos, float level)
{
    const Grid *grid = &bot->world->grid;
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    if (!cell_lets_bodies_through(grid, cell, 1) ||
        !gap_is_level_with((Gap){level, ENDLESS_HEIGHT}, cell_gap(cell, 0), PLAYER_STEP_HEIGHT,
                           PLAYER_HEIGHT)) {
        return false;
    }
    const NavGrid *nav = &bot->puzzle.nav;
    const Cell *own = grid_cell(grid, bot->here);
    const Cell *settled = grid_cell(&nav->grid, pos);
    const bool like_own = grid_same_entry(grid, cell, own);
    const bool lift = (nav_flags(nav, pos) & NAV_LIFT) || settled->floor != cell->floor ||
                      settled->ceiling != cell->ceiling;
    const bool stops = (nav_flags(nav, pos) & NAV_IRREVERSIBLE) &&
                       !(cell_pos_equal(pos, bot->here) || (like_own && style->on_enter && !style->exit));
    const Barrier barrier = nav_barrier(nav, pos);
    return !stops && (like_own || !lift) &&
           (!cell_hurts(grid, cell) || (like_own && cell_hurts(grid, own))) &&
           (barrier == BARRIER_NONE || barrier == BARRIER_PROP);
}

/* Whether going from one cell to a neighbour, straight or diagonal, could mean going through a portal. */
static bool meets_portal(const Grid *grid, CellPos from, CellPos to)
{
    const Side across = to.x > from.x ? SIDE_EAST : SIDE_WEST;
    const Side down = to.y > from.y ? SIDE_SOUTH : SIDE_NORTH;
    return (to.x != from.x &&
            (grid_link(grid, from, across) || grid_link(grid, (CellPos){from.x, to.y}, across))) ||
           (to.y != from.y &&
            (grid_link(grid, from, down) || grid_link(grid, (CellPos){to.x, from.y}, down)));
}

/* The cells under a square round the point must all be easy, and have head room together. */
static bool is_easy_round(const Bot *bot, Vec2 point, float margin, float level)
{
    const Grid *grid = &bot->world->grid;
    const CellPos centre = cell_pos_at(point);
    const CellPos low = cell_pos_at(vec2_sub(point, (Vec2){margin, margin}));
    const CellPos high = cell_pos_at(vec2_add(point, (Vec2){margin, margin}));
    Gap room = {level, ENDLESS_HEIGHT};
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x; pos.x++) {
            if (!is_easy(bot, pos, level) || meets_portal(grid, centre, pos)) {
                return false;
            }
            room = gap_overlap(room, grid_gap(grid, pos));
        }
    }
    return gap_fits(room, PLAYER_HEIGHT);
}

bool line_is_clear(const Bot *bot, Vec2 to, float margin)
{
    const Grid *grid = &bot->world->grid;
    const Vec2 from = bot_spot(bot);
    const Vec2 line = vec2_sub(to, from);
    const float length = vec2_length(line);
    const int samples = 1 + floor_int(length / SAMPLE_SPACING);
    float level = bot->body->position.z;
    CellPos last = cell_pos_at(from);
    for (int sample = 0; sample <= samples; sample++) {
        const float t = (float)sample / (float)samples;
        const Vec2 point = vec2_along(from, line, t);
        const CellPos pos = cell_pos_at(point);
        if (sample == 0 || !cell_pos_equal(pos, last)) {
            if (!is_easy(bot, pos, level) || meets_portal(grid, last, pos) ||
                nav_prop_between(&bot->puzzle.nav, pos, from, to, PROP_SLACK)) {
                return false;
            }
            level = grid_cell(grid, pos)->floor;
            last = pos;
        }
        if (sample > 0 &&
            !is_easy_round(bot, point, min_float(margin, FIRST_MARGIN + t * length * MARGIN_GROWTH), level)) {
            return false;
        }
    }
    return true;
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
        const Cell *cell = grid_cell(grid, cell_pos_at(corner));
        if (cell_is_wall(cell) || !gap_fits((Gap){bot->body->position.z, cell->ceiling}, PLAYER_HEIGHT)) {
            return false;
        }
        floor = max_float(floor, cell->floor);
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
