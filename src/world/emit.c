#include "emit.h"

#include "things.h"

enum { RESERVED_FOR_PLAYER = 48 };
#define CUE_HEIGHT 0.5F

static bool is_background(const World *world, const Event *event)
{
    return event->type == EVENT_EFFECT || event->type == EVENT_HIT || event->type == EVENT_IMPACT ||
           event->type == EVENT_DEATH || (event->type == EVENT_SOUND && !event->at_player) ||
           (event->type == EVENT_SHOT && event->thing_id != world->player.thing_id);
}

void emit(World *world, Event event)
{
    Events *events = world->cache->events;
    if (events && events->count < EVENT_LIMIT - (is_background(world, &event) ? RESERVED_FOR_PLAYER : 0)) {
        events->items[events->count++] = event;
    }
}

void emit_sound(World *world, SoundId sound, Vec3 position)
{
    if (sound) {
        emit(world, (Event){.type = EVENT_SOUND, .sound = sound, .position = position});
    }
}

void emit_sound_of(World *world, SoundId sound, const Thing *thing)
{
    if (sound) {
        emit(world, (Event){.type = EVENT_SOUND,
                            .sound = sound,
                            .position = thing_middle(world, thing),
                            .at_player = thing == world_player_thing(world)});
    }
}

void emit_cue(World *world, Cue cue, CellPos pos)
{
    const float z = grid_cell(&world->grid, pos)->floor + CUE_HEIGHT;
    emit_sound(world, world->cache->cues[cue], vec3_make(cell_pos_centre(pos), z));
}

void emit_player_cue(World *world, Cue cue)
{
    emit_sound_of(world, world->cache->cues[cue], world_player_thing(world));
}
