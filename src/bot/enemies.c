/* What the bot sees to fight, directly or through portals, and which of it comes first. */
#include "internal.h"

#include "gloamgate/map/grid_walk.h"

enum { FAN_LINES = 120, VIEW_DEPTH = 3 };
#define SIGHT_RANGE 22.0F
#define NOTICE_ANGLE 70.0F /* to either side; what hunts it is heard from anywhere */
#define IDLE_RANGE 13.0F   /* it starts no fight further off than this */

/* In cells: how much nearer or further a foe counts as being. */
#define LOYALTY 2.5F
#define SHIELD_PENALTY 5.0F
#define IDLE_PENALTY 4.0F
#define PROP_PENALTY 12.0F
#define BOSS_PENALTY 3.0F

static void add_view(Memory *memory, const Fold *outward)
{
    const Fold view = fold_inverse(outward);
    for (int i = 0; i < memory->view_count; i++) {
        if (fold_equal(&memory->views[i], &view)) {
            return;
        }
    }
    if (memory->view_count < VIEW_LIMIT) {
        memory->views[memory->view_count++] = view;
    }
}

/* A fan of lines finds the portals in view, the shallowest first. */
static void find_views(Bot *bot)
{
    Memory *memory = &bot->memory;
    const Grid *grid = &bot->world->grid;
    memory->views[0] = FOLD_NONE;
    memory->view_count = 1;
    for (int depth = 1; depth <= VIEW_DEPTH && grid->link_count > 0; depth++) {
        bool deeper = false;
        for (int line = 0; line < FAN_LINES; line++) {
            Walk walk;
            walk_begin(&walk, grid, bot_spot(bot),
                       vec2_from_angle(bot->body->angle + 360 * (float)line / FAN_LINES));
            while (walk.enter < SIGHT_RANGE && walk.cell->shape != SHAPE_WALL && walk.folds < depth) {
                walk_step(&walk);
            }
            if (walk.folds == depth) {
                add_view(memory, &walk.fold);
                deeper = true;
            }
        }
        if (!deeper) {
            return;
        }
    }
}

/* The first of its middle, head and feet that a shot would get to. */
static bool find_aim_point(const Bot *bot, const Foe *foe, Vec3 *point)
{
    const float heights[] = {0.55F, 0.88F, 0.2F};
    const World *world = bot->world;
    const Vec3 eye = world_player_eye(world);
    for (int i = 0; i < COUNT_OF(heights); i++) {
        *point = vec3_add(foe_feet(bot, foe), (Vec3){0, 0, foe_height(bot, foe) * heights[i]});
        const Vec3 line = vec3_sub(*point, eye);
        const bool steep =
            fabsf(line.z) > VIEW_SLOPE_LIMIT * vec2_length(vec3_xy(line)) + foe_height(bot, foe) / 2;
        const LineOfFire shot = world_line_of_fire(world, line, 1, 0);
        const bool other_monster =
            shot.slot != NO_SLOT && world_kind(world, &world->things[shot.slot])->role == ROLE_MONSTER;
        if (!steep && (shot.slot == foe->slot || (other_monster && shot.distance > vec3_length(line) - 1))) {
            return true;
        }
    }
    return false;
}

Vec3 foe_aim_point(const Bot *bot, const Foe *foe)
{
    Vec3 point;
    return find_aim_point(bot, foe, &point)
               ? point
               : vec3_add(foe_feet(bot, foe), (Vec3){0, 0, foe_height(bot, foe) / 2});
}

bool foe_is_shielded(const Bot *bot, const Foe *foe, Vec2 from)
{
    const float facing = fold_angle(&bot->memory.views[foe->view], bot->world->things[foe->slot].angle);
    const Vec2 line = vec2_sub(from, vec3_xy(foe_feet(bot, foe)));
    return fabsf(angle_between(facing, vec2_angle(line))) < foe_kind(bot, foe)->habits.shield_arc / 2;
}

/* Whether the plan, or the path, needs this thing dead. */
static bool is_quarry(const Bot *bot, int slot)
{
    const Memory *memory = &bot->memory;
    const Task *task = memory->plan_count > 0 ? &bot->puzzle.tasks.items[memory->plan[0].task] : NULL;
    return slot == memory->hindrance || (task && task->type == TASK_KILL && task->slot == slot);
}

static bool is_worth_a_look(const Bot *bot, int slot)
{
    const Thing *thing = &bot->world->things[slot];
    if (!is_alive(thing) || world_kind(bot->world, thing)->health == 0 || thing == bot->body) {
        return false;
    }
    return is_quarry(bot, slot) ||
           (world_kind(bot->world, thing)->role == ROLE_MONSTER && thing->mind.mood != MOOD_ASLEEP);
}

static bool is_noticed(const Bot *bot, const Foe *foe)
{
    const Vec2 line = vec2_sub(vec3_xy(foe_feet(bot, foe)), bot_spot(bot));
    if (vec2_dot(line, line) > SIGHT_RANGE * SIGHT_RANGE) {
        return false;
    }
    const bool alert = bot->world->things[foe->slot].mind.mood == MOOD_HUNTING || is_quarry(bot, foe->slot);
    Vec3 point;
    return (alert || (vec2_length(line) < IDLE_RANGE &&
                      fabsf(angle_between(bot->body->angle, vec2_angle(line))) < NOTICE_ANGLE)) &&
           find_aim_point(bot, foe, &point);
}

/* The lowest comes first. */
static float rank_of(const Bot *bot, const Foe *foe)
{
    const Thing *thing = &bot->world->things[foe->slot];
    const ThingKind *kind = foe_kind(bot, foe);
    return foe_distance(bot, foe) - (foe->slot == bot->memory.target_slot ? LOYALTY : 0) +
           (foe_is_shielded(bot, foe, bot_spot(bot)) ? SHIELD_PENALTY : 0) +
           (kind->habits.boss ? BOSS_PENALTY : 0) +
           (kind->role != ROLE_MONSTER         ? PROP_PENALTY
            : thing->mind.mood != MOOD_HUNTING ? IDLE_PENALTY
                                               : 0) +
           (is_shunned(bot, foe->slot) ? SIGHT_RANGE : 0);
}

static void add_foe(Bot *bot, Foe foe, float ranks[FOE_LIMIT])
{
    Memory *memory = &bot->memory;
    const float rank = rank_of(bot, &foe);
    int at = memory->foe_count;
    for (; at > 0 && rank < ranks[at - 1]; at--) {
        if (at < FOE_LIMIT) {
            memory->foes[at] = memory->foes[at - 1];
            ranks[at] = ranks[at - 1];
        }
    }
    if (at < FOE_LIMIT) {
        memory->foes[at] = foe;
        ranks[at] = rank;
    }
    memory->foe_count = min_int(memory->foe_count + 1, FOE_LIMIT);
}

static bool is_out_of_date(const Bot *bot)
{
    const Memory *memory = &bot->memory;
    for (int i = 0; i < memory->foe_count; i++) {
        const Thing *thing = &bot->world->things[memory->foes[i].slot];
        if (!is_alive(thing) || thing->folded) {
            return true;
        }
    }
    return bot->body->folded || bot->world->tick % LOOK_PAUSE == 0;
}

void foes_review(Bot *bot)
{
    Memory *memory = &bot->memory;
    if (!is_out_of_date(bot)) {
        return;
    }
    memory->foe_count = 0;
    bool viewed = false;
    float ranks[FOE_LIMIT];
    for (int slot = 0; slot < bot->world->thing_count; slot++) {
        if (!is_worth_a_look(bot, slot)) {
            continue;
        }
        if (!viewed) {
            find_views(bot);
            viewed = true;
        }
        for (int view = 0; view < memory->view_count; view++) {
            if (is_noticed(bot, &(Foe){slot, view})) {
                add_foe(bot, (Foe){slot, view}, ranks);
            }
        }
    }
}
