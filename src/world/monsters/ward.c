#include "monsters/ward.h"

#include "emit.h"
#include "things.h"

bool world_lamp_wards(const World *world, const Thing *lamp, const Thing *monster)
{
    const Placement *placement = thing_placement(world, monster);
    return world_kind(world, monster)->ai_params.lamp_ward && placement && placement->tag && lamp->present &&
           !lamp->dead && thing_is_waylamp(world, lamp) &&
           thing_placement(world, lamp)->tag == placement->tag && !thing_placement(world, lamp)->burning;
}

WardLamps world_ward_lamps(const World *world, const Thing *monster)
{
    WardLamps lamps = {0};
    for (int i = 0; i < world->cache->waylamps.count && world_kind(world, monster)->ai_params.lamp_ward;
         i++) {
        const Thing *lamp = &world->things[world->cache->waylamps.items[i]];
        if (world_lamp_wards(world, lamp, monster)) {
            lamps.all++;
            lamps.lit += lamp->lit;
            lamps.last_tick = max_int(lamps.last_tick, lamp->pose_tick);
        }
    }
    return lamps;
}

void ward_update(World *world, Thing *monster)
{
    const int broken_ticks = ticks_of(world_kind(world, monster)->ai_params.ward_time);
    const WardLamps lamps = world_ward_lamps(world, monster);
    const bool warded = lamps.lit < lamps.all ||
                        (broken_ticks > 0 && world->tick - world->player.portal_tick >= broken_ticks);
    if (warded != monster->warded) {
        monster->warded = warded;
        thing_mark_changed(world, monster);
        emit_flash(world, thing_middle(world, monster), (Vec3){0, 0, 1});
        emit_player_cue(world, warded ? CUE_PORTAL_VANISH : CUE_WARD_BREAK);
    }
}

static void snuff(World *world, Thing *lamp)
{
    lamp->lit = false;
    lamp->phase++;
    thing_set_pose(world, lamp, POSE_IDLE, 0);
    emit_flash(world, thing_middle(world, lamp), (Vec3){0, 0, 1});
    emit_sound_of(world, world->cache->cues[CUE_WAYLAMP_SNUFF], lamp);
}

static Thing *farthest_lamp(World *world, const Thing *monster)
{
    Thing *farthest = NULL;
    float most = -1;
    ARRAY_EACH(const int, lamp_id, &world->cache->waylamps) {
        Thing *lamp = &world->things[*lamp_id];
        const float distance = vec3_length(vec3_sub(lamp->position, world_player_thing(world)->position));
        if (world_lamp_wards(world, lamp, monster) && distance > most) {
            farthest = lamp;
            most = distance;
        }
    }
    return farthest;
}

void ward_tick(World *world, Thing *monster)
{
    const int burning_ticks = ticks_of(world_kind(world, monster)->ai_params.snuff_time);
    const WardLamps lamps = world_ward_lamps(world, monster);
    if (burning_ticks > 0 && lamps.all > 0 && lamps.lit == lamps.all &&
        world->tick - lamps.last_tick >= burning_ticks) {
        snuff(world, farthest_lamp(world, monster));
    }
    ward_update(world, monster);
}

void ward_renew(World *world, Thing *monster)
{
    ARRAY_EACH(const int, lamp_id, &world->cache->waylamps) {
        Thing *lamp = &world->things[*lamp_id];
        if (lamp->lit && world_lamp_wards(world, lamp, monster)) {
            snuff(world, lamp);
        }
    }
}
