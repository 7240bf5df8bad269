#include "monsters/monster.h"

#include "combat/damage.h"
#include "monsters/attack.h"
#include "monsters/flank.h"
#include "monsters/monster_move.h"
#include "monsters/route.h"
#include "monsters/senses.h"
#include "monsters/ward.h"
#include "things.h"
#include "waylamps.h"

enum {
    PATIENCE_TICKS = 10 * TICKS_PER_SECOND,
    INFIGHT_TICKS = 3 * TICKS_PER_SECOND,
    BURN_TICKS = TICKS_PER_SECOND / 4
};

/* Infighting ends when the rival is dead or has been out of sight for a while. */
static void pursue_infight(World *world, Thing *monster)
{
    AiState *ai = &monster->ai;
    PortalTransform transform;
    if (!thing_is_live_monster(world, &world->things[ai->target]) ||
        world->tick - ai->seen_tick > INFIGHT_TICKS) {
        ai->target = world->player.thing_id;
        ai->target_at = monster->position;
        ai->seen_tick = world->tick - LOOK_TICKS - 1;
    } else if ((world->tick + thing_id_of(world, monster)) % LOOK_TICKS == 0) {
        senses_track(world, monster, &transform);
    }
}

static bool has_lost_interest(const World *world, const Thing *monster)
{
    const AiState *ai = &monster->ai;
    return world->things[ai->target].dead ||
           world->tick - max_int(ai->seen_tick, ai->route_tick) > PATIENCE_TICKS;
}

static void hunt(World *world, Thing *monster)
{
    AiState *ai = &monster->ai;
    if (has_lost_interest(world, monster)) {
        const Placement *placement = thing_placement(world, monster);
        ai->mode = placement && placement->patrol ? AI_PATROLLING : AI_WAITING;
        return;
    }
    if (flank_is_under_way(monster)) {
        flank_tick(world, monster);
        return;
    }
    ai->cooldown_ticks = max_int(ai->cooldown_ticks - 1, 0);
    if (ai->cooldown_ticks == 0 && senses_sees_target(world, monster) && attack_try(world, monster)) {
        monster_move_stand(world, monster, (Vec2){0, 0});
    } else {
        monster_move_hunt(world, monster);
    }
}

static void rest(World *world, Thing *monster)
{
    thing_set_pose(world, monster, POSE_IDLE, 0);
    monster_move_stand(world, monster, (Vec2){0, 0});
    const bool held_up = monster->grounded || world_kind(world, monster)->ai_params.hover > 0;
    if (held_up && monster->velocity.x == 0 && monster->velocity.y == 0) {
        monster->velocity.z = 0;
        thing_set_active(world, monster, false);
    }
}

/* A monster is at home on a hurting floor only if the map put it on one. */
static bool is_burning(const World *world, const Thing *monster)
{
    const Grid *grid = &world->grid;
    const AiParams *ai_params = &world_kind(world, monster)->ai_params;
    const Placement *placement = thing_placement(world, monster);
    return spot_hurts(grid, grid_spot_at(grid, monster->position)) && ai_params->hover == 0 &&
           !ai_params->boss &&
           monster->position.z <= grid_gap_at(grid, monster->position).floor + HEIGHT_TOLERANCE &&
           !(placement && cell_hurts(grid, grid_cell(grid, cell_pos_at(placement->position))));
}

void monster_tick(World *world, Thing *monster)
{
    const AiState *ai = &monster->ai;
    if (world->tick % BURN_TICKS == 0 && is_burning(world, monster)) {
        const float rate = world_style(world, thing_cell(monster))->damage;
        damage_deal(world, monster,
                    &(Damage){.amount = floor_int(rate * BURN_TICKS * TICK_SECONDS + 0.5F),
                              .source = NO_THING,
                              .death = DEATH_BURNT});
        if (monster->dead) {
            return;
        }
    }
    waylamps_reveal(world, monster);
    ward_tick(world, monster);
    if (ai->target != world->player.thing_id) {
        pursue_infight(world, monster);
    } else if (ai->mode == AI_HUNTING && world_kind(world, monster)->speed > 0) {
        route_plan(world, monster);
    }

    if (monster->pose == POSE_WINDUP || monster->pose == POSE_ATTACK) {
        attack_tick(world, monster);
    } else if (monster->pose == POSE_PAIN && !thing_pose_is_over(world, monster)) {
        monster_move_stand(world, monster, (Vec2){0, 0});
    } else if (ai->mode == AI_HUNTING) {
        hunt(world, monster);
    } else if (ai->mode == AI_PATROLLING) {
        monster_move_patrol(world, monster);
    } else {
        rest(world, monster);
    }
}
