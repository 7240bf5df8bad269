#include "monsters/flank.h"

#include "body.h"
#include "emit.h"
#include "monsters/flank_search.h"
#include "monsters/monster_move.h"
#include "monsters/route.h"
#include "monsters/senses.h"
#include "temporary_portals.h"
#include "things.h"

#define SPRINT_PACE 1.7F
#define LANE_WIDTH 0.15F /* within this of the middle of an edge, it runs straight at it */
#define TOUCH_DISTANCE 0.1F
#define EMERGING_STRIDE 0.7F /* cells */
enum {
    RUNNING_TICKS = 2 * TICKS_PER_SECOND,
    WARNING_TICKS = 2 * TICKS_PER_SECOND / 3, /* for which it is seen in the glass before it comes out */
    FIRST_STRIKE_TICKS = TICKS_PER_SECOND / 2
};

void flank_lurk(World *world, Thing *monster)
{
    for (Side side = 0; side < SIDE_COUNT && kind_flanks_by(world_kind(world, monster), FLANK_MIRROR);
         side++) {
        monster->hidden |= edge_is_mirror(world, (PortalEnd){.pos = thing_cell(monster), .side = side});
    }
}

/* A portal only joins ground that the monster could walk between, so it takes the player past no lock. */
static bool find_way(const World *world, const Thing *monster, Flank flank, PortalEnd *entrance,
                     PortalEnd *exit)
{
    if (flank == FLANK_PORTAL &&
        (!route_is_known(world, monster) || temporary_portal_of(world, thing_id_of(world, monster)))) {
        return false;
    }
    return monster->ai.target == world->player.thing_id &&
           flank_find_entrance(world, monster, flank, entrance) &&
           flank_find_exit(world, monster, flank, exit) && !cell_pos_equal(entrance->pos, exit->pos);
}

bool flank_is_possible(const World *world, const Thing *monster, Flank flank)
{
    PortalEnd entrance;
    PortalEnd exit;
    return find_way(world, monster, flank, &entrance, &exit);
}

static void enter_stage(AiState *ai, FlankStage stage, int ticks)
{
    ai->flank_stage = stage;
    ai->flank_ticks = ticks;
}

void flank_begin(World *world, Thing *monster, const Attack *attack)
{
    PortalEnd entrance;
    PortalEnd exit;
    if (find_way(world, monster, attack->flank, &entrance, &exit) &&
        (attack->flank == FLANK_MIRROR ||
         temporary_portal_open(world, entrance, exit, thing_id_of(world, monster),
                               ticks_of(attack->flank_time)))) {
        monster->ai.entrance = entrance;
        enter_stage(&monster->ai, FLANK_STAGE_RUNNING, RUNNING_TICKS);
    }
}

/* It steps clear of the wall, and is soon ready to strike. */
static void arrive(World *world, Thing *monster)
{
    monster->velocity = (Vec3){0, 0, 0};
    body_knock(world, monster, vec2_from_angle(monster->angle),
               EMERGING_STRIDE * world_kind(world, monster)->mass);
    monster->ai.cooldown_ticks = FIRST_STRIKE_TICKS;
    enter_stage(&monster->ai, FLANK_STAGE_NONE, 0);
}

static void set_hidden(World *world, Thing *monster, bool hidden)
{
    monster->hidden = hidden;
    monster->velocity = (Vec3){0, 0, 0};
    thing_set_pose(world, monster, POSE_IDLE, 0);
    thing_mark_changed(world, monster);
    emit_flash(world, thing_middle(world, monster), vec3_make(vec2_from_angle(monster->angle), 0));
}

static void run_to_entrance(World *world, Thing *monster)
{
    const ThingKind *kind = world_kind(world, monster);
    const Attack *attack = &kind->ai_params.attacks[monster->ai.attack];
    const PortalEnd entrance = monster->ai.entrance;
    const Vec2 inward = side_direction(entrance.side);
    const Vec2 offset = vec3_xy(vec3_sub(edge_stand_point(world, monster, entrance), monster->position));
    if (attack->flank == FLANK_MIRROR && vec2_length(offset) < LANE_WIDTH + TOUCH_DISTANCE) {
        set_hidden(world, monster, true);
        emit_sound_of(world, kind->sounds.emerge, monster);
        enter_stage(&monster->ai, FLANK_STAGE_NONE, ticks_of(attack->flank_time));
        return;
    }
    const bool in_lane = fabsf(vec2_dot(offset, vec2_right(inward))) < LANE_WIDTH;
    const Vec2 heading =
        in_lane && cell_pos_equal(thing_cell(monster), entrance.pos) ? inward : vec2_unit(offset);
    monster_move_face(world, monster, heading);
    thing_set_pose(world, monster, POSE_WALK, 0);
    monster_move_stand(world, monster, vec2_scale(heading, kind->speed * SPRINT_PACE));
    if (monster->through_portal) {
        monster->angle = angle_wrap(vec2_angle(transform_direction(&monster->crossed, inward)));
        arrive(world, monster);
    } else if (monster->ai.flank_ticks == 0) {
        enter_stage(&monster->ai, FLANK_STAGE_NONE, 0);
    }
}

/* It goes to a mirror beside the player. With none there, it comes out where it is once it sees the player.
 */
static void choose_mirror(World *world, Thing *monster)
{
    PortalEnd exit;
    if (flank_find_exit(world, monster, FLANK_MIRROR, &exit)) {
        thing_move(world, monster, edge_stand_point(world, monster, exit));
        monster->angle = angle_wrap(vec2_angle(side_direction(side_opposite(exit.side))));
        monster->grounded = true;
        monster->ai.target_at = world_player_thing(world)->position;
        thing_forget_motion(monster);
    } else if (!senses_sees_target(world, monster)) {
        monster->ai.flank_ticks = LOOK_TICKS;
        return;
    }
    emit_sound_of(world, world_kind(world, monster)->sounds.emerge, monster);
    thing_set_pose(world, monster, POSE_WALK, 0);
    enter_stage(&monster->ai, FLANK_STAGE_EMERGING, WARNING_TICKS);
}

void flank_tick(World *world, Thing *monster)
{
    AiState *ai = &monster->ai;
    ai->flank_ticks = max_int(ai->flank_ticks - 1, 0);
    if (ai->flank_stage == FLANK_STAGE_RUNNING) {
        run_to_entrance(world, monster);
    } else if (ai->flank_ticks > 0) {
        return;
    } else if (ai->flank_stage == FLANK_STAGE_EMERGING &&
               monster_fits_at(world, monster, monster->position)) {
        set_hidden(world, monster, false);
        arrive(world, monster);
    } else {
        choose_mirror(world, monster);
    }
}
