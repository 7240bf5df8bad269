#include "emit.h"

#include "things.h"

enum { RESERVED_FOR_PLAYER = 48 };
#define CUE_HEIGHT 0.5F
#define EDGE_OFFSET 0.4F /* from the middle of a cell towards its edge */

static const LightSpec PORTAL_LIGHT = {.color = 0xFFB090FF, .radius = 4, .intensity = 1.5F};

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
    const float z = fixture_gap(&world->grid, pos, cell_pos_centre(pos)).floor + CUE_HEIGHT;
    emit_sound(world, world->cache->cues[cue], vec3_make(cell_pos_centre(pos), z));
}

void emit_player_cue(World *world, Cue cue)
{
    emit_sound_of(world, world->cache->cues[cue], world_player_thing(world));
}

void emit_flash(World *world, Vec3 position, Vec3 outward)
{
    emit(world, (Event){.type = EVENT_EFFECT,
                        .sprite = world->cache->portal_flash,
                        .position = position,
                        .direction = outward,
                        .flash = PORTAL_LIGHT});
}

void emit_edge_flash(World *world, PortalEnd edge, SoundId sound)
{
    const Vec2 towards = side_direction(edge.side);
    const Vec3 position = vec3_make(vec2_along(cell_pos_centre(edge.pos), towards, EDGE_OFFSET),
                                    grid_sill(&world->grid, edge.pos, edge.storey, edge.side) + CUE_HEIGHT);
    emit_flash(world, position, vec3_make(vec2_scale(towards, -1), 0));
    emit_sound(world, sound, position);
}
