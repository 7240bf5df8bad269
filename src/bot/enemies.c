/* What the bot sees to fight, directly or through portals, and which of it comes first. */
#include "internal.h"

#include "gloamgate/map/grid_walk.h"

enum { FAN_LINES = 120, VIEW_DEPTH = 3 };
#define SIGHT_RANGE 22.0F
#define NOTICE_ANGLE 70.0F /* to either side; what hunts it is heard from anywhere */
#define IDLE_RANGE 13.0F   /* it starts no fight further off than this */

/* In cells: how much nearer or further an enemy counts as being. */
#define LOYALTY 2.5F
#define SHIELD_PENALTY 5.0F
#define IDLE_PENALTY 4.0F
#define PROP_PENALTY 12.0F
#define BOSS_PENALTY 3.0F

static void add_view(BotState *state, const PortalTransform *outward)
{
    const PortalTransform view = transform_inverse(outward);
    for (int i = 0; i < state->view_count; i++) {
        if (transform_equal(&state->views[i], &view)) {
            return;
        }
    }
    if (state->view_count < VIEW_LIMIT) {
        state->views[state->view_count++] = view;
    }
}

/* A fan of lines finds the portals in view, the shallowest first. */
static void find_views(Bot *bot)
{
    BotState *state = &bot->state;
    const Grid *grid = &bot->world->grid;
    state->views[0] = TRANSFORM_IDENTITY;
    state->view_count = 1;
    for (int depth = 1; depth <= VIEW_DEPTH && grid_has_links(grid); depth++) {
        bool deeper = false;
        for (int line = 0; line < FAN_LINES; line++) {
            GridWalk walk;
            grid_walk_begin(&walk, grid, bot_spot(bot),
                            vec2_from_angle(bot->body->angle + 360 * (float)line / FAN_LINES));
            while (walk.enter < SIGHT_RANGE && !cell_is_wall(walk.cell) && walk.crossings < depth) {
                grid_walk_step(&walk);
            }
            if (walk.crossings == depth) {
                add_view(state, &walk.transform);
                deeper = true;
            }
        }
        if (!deeper) {
            return;
        }
    }
}

static int risky_kill_of(const Bot *bot, int thing_id)
{
    for (int number = 0; number < bot->puzzle.tasks.count; number++) {
        const Task *task = &bot->puzzle.tasks.items[number];
        if (task->thing_id == thing_id && task_is_risky_kill(task)) {
            return number;
        }
    }
    return NO_TASK;
}

bool is_spared(const Bot *bot, int thing_id)
{
    for (int i = 0; i < bot->state.enemy_count; i++) {
        if (bot->state.enemies[i].thing_id == thing_id) {
            return false;
        }
    }
    return risky_kill_of(bot, thing_id) != NO_TASK;
}

/* The first of its middle, head and feet that a shot would get to. */
static bool find_aim_point(const Bot *bot, const Enemy *enemy, Vec3 *point)
{
    const float heights[] = {0.55F, 0.88F, 0.2F};
    const World *world = bot->world;
    const Vec3 eye = world_player_eye(world);
    for (int i = 0; i < COUNT_OF(heights); i++) {
        *point = vec3_add(enemy_feet(bot, enemy), (Vec3){0, 0, enemy_height(bot, enemy) * heights[i]});
        const Vec3 line = vec3_sub(*point, eye);
        const bool steep =
            fabsf(line.z) > VIEW_SLOPE_LIMIT * vec2_length(vec3_xy(line)) + enemy_height(bot, enemy) / 2;
        const LineOfFire shot = world_line_of_fire(world, line, 1, 0);
        const bool other_monster = shot.thing_id != NO_THING &&
                                   world_kind(world, &world->things[shot.thing_id])->role == ROLE_MONSTER &&
                                   !is_spared(bot, shot.thing_id);
        if (!steep &&
            (shot.thing_id == enemy->thing_id || (other_monster && shot.distance > vec3_length(line) - 1))) {
            return true;
        }
    }
    return false;
}

/* Where an edge hides half of something that keeps still, the middle of the half that shows. */
static Vec3 clear_of_edges(const Bot *bot, const Enemy *enemy, Vec3 point)
{
    const ThingKind *kind = enemy_kind(bot, enemy);
    const Vec3 line = vec3_sub(point, world_player_eye(bot->world));
    const Vec3 right = vec3_make(vec2_right(vec2_unit(vec3_xy(line))), 0);
    float shift = 0;
    for (int hand = -1; hand <= 1 && kind->speed == 0; hand += 2) {
        const float aside = (float)hand * kind->radius / 2;
        if (world_line_of_fire(bot->world, vec3_along(line, right, aside), 1, 0).thing_id ==
            enemy->thing_id) {
            shift += aside;
        }
    }
    return vec3_along(point, right, shift);
}

Vec3 enemy_aim_point(const Bot *bot, const Enemy *enemy)
{
    Vec3 point;
    return find_aim_point(bot, enemy, &point)
               ? clear_of_edges(bot, enemy, point)
               : vec3_add(enemy_feet(bot, enemy), (Vec3){0, 0, enemy_height(bot, enemy) / 2});
}

bool enemy_is_shielded(const Bot *bot, const Enemy *enemy, Vec2 from)
{
    const float facing =
        transform_angle(&bot->state.views[enemy->view], bot->world->things[enemy->thing_id].angle);
    const Vec2 line = vec2_sub(from, vec3_xy(enemy_feet(bot, enemy)));
    return fabsf(angle_between(facing, vec2_angle(line))) < enemy_kind(bot, enemy)->ai_params.shield_arc / 2;
}

/* Whether the plan, or the path, needs this thing dead. */
static bool is_kill_task(const Bot *bot, int thing_id)
{
    const BotState *state = &bot->state;
    const Task *task = state->plan_count > 0 ? &bot->puzzle.tasks.items[state->plan[0].task] : NULL;
    if (!task || task->type != TASK_KILL || task->thing_id != thing_id) {
        return thing_id == state->obstruction;
    }
    /* A prop whose loss may close a way waits until the bot is where the plan wants it, or up against it. */
    const Thing *thing = &bot->world->things[thing_id];
    return task->harmless || task->exit || world_kind(bot->world, thing)->role == ROLE_MONSTER ||
           puzzle_same_region(&bot->puzzle, bot->here, state->plan[0].stand) ||
           vec2_length(vec2_sub(vec3_xy(thing->position), bot_spot(bot))) <
               PLAYER_RADIUS + THING_RADIUS_LIMIT + PROP_SLACK;
}

static bool is_worth_a_look(const Bot *bot, int thing_id)
{
    const Thing *thing = &bot->world->things[thing_id];
    if (!is_alive(thing) || !thing_has_arrived(thing) || world_kind(bot->world, thing)->health == 0 ||
        thing == bot->body) {
        return false;
    }
    return is_kill_task(bot, thing_id) ||
           (world_kind(bot->world, thing)->role == ROLE_MONSTER && thing->ai.mode != AI_ASLEEP);
}

/* Whether destroying the thing from here would leave no way to an exit. */
static bool must_spare(Bot *bot, int thing_id)
{
    const PlanStep kill = {.task = risky_kill_of(bot, thing_id), .stand = bot->here};
    if (kill.task == NO_TASK) {
        return false;
    }
    perception_explore(bot); /* which starts the search's budget afresh */
    const bool dead_end = puzzle_is_dead_end(&bot->puzzle, bot->facts, &kill);
    perception_explore(bot);
    return dead_end;
}

static bool is_noticed(const Bot *bot, const Enemy *enemy)
{
    const Vec2 line = vec2_sub(vec3_xy(enemy_feet(bot, enemy)), bot_spot(bot));
    if (vec2_dot(line, line) > SIGHT_RANGE * SIGHT_RANGE && !is_kill_task(bot, enemy->thing_id)) {
        return false;
    }
    const bool alert =
        bot->world->things[enemy->thing_id].ai.mode == AI_HUNTING || is_kill_task(bot, enemy->thing_id);
    Vec3 point;
    return (alert || (vec2_length(line) < IDLE_RANGE &&
                      fabsf(angle_between(bot->body->angle, vec2_angle(line))) < NOTICE_ANGLE)) &&
           find_aim_point(bot, enemy, &point);
}

/* The lowest comes first. */
static float rank_of(const Bot *bot, const Enemy *enemy)
{
    const Thing *thing = &bot->world->things[enemy->thing_id];
    const ThingKind *kind = enemy_kind(bot, enemy);
    return enemy_distance(bot, enemy) - (enemy->thing_id == bot->state.target_id ? LOYALTY : 0) +
           (thing->warded || enemy_is_shielded(bot, enemy, bot_spot(bot)) ? SHIELD_PENALTY : 0) +
           (kind->ai_params.boss ? BOSS_PENALTY : 0) +
           (kind->role != ROLE_MONSTER     ? PROP_PENALTY
            : thing->ai.mode != AI_HUNTING ? IDLE_PENALTY
                                           : 0) +
           (is_ignored(bot, enemy->thing_id) ? SIGHT_RANGE : 0);
}

static void add_enemy(Bot *bot, Enemy enemy, float ranks[ENEMY_LIMIT])
{
    BotState *state = &bot->state;
    const float rank = rank_of(bot, &enemy);
    int at = state->enemy_count;
    for (; at > 0 && rank < ranks[at - 1]; at--) {
        if (at < ENEMY_LIMIT) {
            state->enemies[at] = state->enemies[at - 1];
            ranks[at] = ranks[at - 1];
        }
    }
    if (at < ENEMY_LIMIT) {
        state->enemies[at] = enemy;
        ranks[at] = rank;
    }
    state->enemy_count = min_int(state->enemy_count + 1, ENEMY_LIMIT);
}

static bool is_out_of_date(const Bot *bot)
{
    const BotState *state = &bot->state;
    for (int i = 0; i < state->enemy_count; i++) {
        const Thing *thing = &bot->world->things[state->enemies[i].thing_id];
        if (!is_alive(thing) || thing->through_portal) {
            return true;
        }
    }
    return bot->body->through_portal || bot->world->tick % LOOK_PAUSE == 0;
}

void enemies_review(Bot *bot)
{
    BotState *state = &bot->state;
    if (!is_out_of_date(bot)) {
        return;
    }
    state->enemy_count = 0;
    bool viewed = false;
    float ranks[ENEMY_LIMIT];
    for (int thing_id = 0; thing_id < bot->world->thing_count; thing_id++) {
        if (!is_worth_a_look(bot, thing_id)) {
            continue;
        }
        if (!viewed) {
            find_views(bot);
            viewed = true;
        }
        for (int view = 0; view < state->view_count; view++) {
            if (is_noticed(bot, &(Enemy){thing_id, view}) && !must_spare(bot, thing_id)) {
                add_enemy(bot, (Enemy){thing_id, view}, ranks);
            }
        }
    }
}
