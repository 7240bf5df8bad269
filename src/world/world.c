#include "allocate.h"
#include "body.h"
#include "combat/corpse.h"
#include "combat/strike.h"
#include "dropped_keys.h"
#include "emit.h"
#include "machinery/movers.h"
#include "machinery/region.h"
#include "monsters/arrival.h"
#include "monsters/flank.h"
#include "monsters/monster.h"
#include "monsters/senses.h"
#include "monsters/ward.h"
#include "player/player.h"
#include "temporary_portals.h"
#include "things.h"
#include "waves.h"

#include "gloamgate/world/lightning.h"

static void start_monster(World *world, Thing *monster, const Placement *placement)
{
    const ThingKind *kind = world_kind(world, monster);
    const Gap gap = grid_gap_at(&world->grid, monster->position);
    if (kind->ai_params.hover > 0 && monster->position.z < gap.floor + HEIGHT_TOLERANCE) {
        monster->position.z += clamp_float(gap.ceiling - gap.floor - kind->height, 0, kind->ai_params.hover);
    }
    world->totals.kills++;
    if (placement->absent) {
        monster->ai.mode = AI_ABSENT;
        monster->hidden = true;
        return;
    }
    monster->ai.mode = placement->asleep ? AI_ASLEEP : placement->patrol ? AI_PATROLLING : AI_WAITING;
    thing_set_active(world, monster,
                     monster->ai.mode == AI_PATROLLING || (!monster->grounded && kind->ai_params.hover == 0));
    flank_lurk(world, monster);
}

static void place_thing(World *world, int thing_id, const WorldOptions *options)
{
    const Placement *placement = &world->map->things.items[thing_id];
    const ThingKind *kind = &world->map->catalogue.things.items[placement->kind];
    const bool left_out = !(placement->difficulties >> options->difficulty & 1) ||
                          (options->no_monsters && kind->role == ROLE_MONSTER) || placement->wave > 1 ||
                          !grid_contains(&world->grid, cell_pos_at(placement->position));
    if (left_out && thing_id != world->player.thing_id) {
        return;
    }
    Thing *thing = thing_make_placed(world, thing_id);
    world->totals.lamps += thing_is_waylamp(world, thing) && !placement->burning;
    if (kind->role == ROLE_MONSTER) {
        start_monster(world, thing, placement);
    }
    world->totals.treasures += kind->role == ROLE_PICKUP && kind->gives.treasure;
    thing_forget_motion(thing);
}

static void start_level(World *world)
{
    CellList homes = {0};
    region_list(world, REGION_SECRET, &homes);
    world->totals.secrets = homes.count;
    homes.count = 0;
    region_list(world, REGION_LIFT, &homes);
    ARRAY_EACH(const CellPos, home, &homes) {
        if (world_style(world, *home)->lift.start == LIFT_ALWAYS) {
            ARRAY_PUSH(&world->movers,
                       (Mover){.type = MOVER_LIFT, .home = *home, .length = 1, .outward = true});
        }
    }
    ARRAY_FREE(&homes);
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        if (thing_is_live_monster(world, &world->things[thing_id])) {
            ward_update(world, &world->things[thing_id]);
        }
    }
}

void world_make(World *world, const Map *map, const WorldOptions *options)
{
    world_allocate(world, map, options->difficulty);
    world->chosen_difficulty = options->difficulty;
    world->player.portal_tick = LONG_AGO;
    world->random.state = options->seed;
    /* From the last, so that each goes to the head of its cell's list however long that is. */
    for (int thing_id = map->things.count - 1; thing_id >= 0; thing_id--) {
        place_thing(world, thing_id, options);
    }
    player_begin(world, options->inventory);
    start_level(world);
    if (!options->no_monsters) {
        waves_begin(world);
    }
}

/* What moved in the last tick stays on the list for one more, so that it is seen to stop. */
static void forget_changes(World *world)
{
    Changes *changes = &world->changes;
    int kept = 0;
    for (int i = 0; i < changes->thing_ids.count; i++) {
        Thing *thing = &world->things[changes->thing_ids.items[i]];
        const Vec3 motion = vec3_sub(thing->position, thing->previous);
        thing->listed =
            thing->present && (vec3_dot(motion, motion) > 0 || thing->angle != thing->previous_angle);
        if (thing->listed) {
            changes->thing_ids.items[kept++] = changes->thing_ids.items[i];
        }
        thing_forget_motion(thing);
    }
    changes->thing_ids.count = kept;
    changes->cells.count = 0;
    changes->links = false;
    player_forget_motion(&world->player);
}

static void thing_tick(World *world, Thing *thing)
{
    const Role role = world_kind(world, thing)->role;
    if (thing->dead) {
        corpse_tick(world, thing);
    } else if (!thing_has_arrived(thing)) {
        arrival_tick(world, thing);
    } else if (role == ROLE_MONSTER) {
        monster_tick(world, thing);
    } else if (role == ROLE_MISSILE) {
        missile_tick(world, thing);
    } else if (thing_is_fixed(world, thing) ||
               (body_coast(world, thing) && dropped_key_settle(world, thing))) {
        thing_set_active(world, thing, false);
    }
}

/* In order of id, skipping a word of idle things at a time. */
static void things_tick(World *world)
{
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        const uint64_t rest = world->cache->active[thing_id / THINGS_PER_WORD] >> thing_id % THINGS_PER_WORD;
        if (rest == 0) {
            thing_id |= THINGS_PER_WORD - 1;
        } else if (rest & 1) {
            thing_tick(world, &world->things[thing_id]);
        }
    }
}

void world_tick(World *world, const Input *input, Events *events)
{
    events->count = 0;
    forget_changes(world);
    if (world->outcome == OUTCOME_EXITED || world->outcome == OUTCOME_SECRET_EXIT) {
        return;
    }
    world->cache->events = events;
    world->tick++;
    movers_tick(world);
    temporary_portals_tick(world);
    player_tick(world, input);
    waves_tick(world);
    senses_look(world);
    things_tick(world);
    if (thunder_is_due(world->tick)) {
        emit_sound_of(world, world->cache->thunder, world_player_thing(world));
    }
    world->cache->events = NULL;
}
