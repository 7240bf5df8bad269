#include "machinery/actions.h"

#include "emit.h"
#include "machinery/movers.h"
#include "monsters/arrival.h"
#include "monsters/senses.h"
#include "things.h"

static const LightSpec PORTAL_LIGHT = {.color = 0xFFB090FF, .radius = 4, .intensity = 1.5F};
#define PORTAL_FLASH_HEIGHT 0.5F
#define PORTAL_FLASH_OFFSET 0.4F /* from the middle of the cell towards its edge */

static bool obeyed(bool now, Verb verb)
{
    return verb == VERB_TOGGLE ? !now : verb == VERB_OPEN;
}

static void work_cells(World *world, TagCommand command)
{
    ARRAY_EACH(const CellPos, home, &world->cache->tagged) {
        const Cell *cell = grid_cell(&world->map->grid, *home);
        const CellStyle *style = grid_style(&world->grid, cell);
        if (style->tag != command.tag) {
            continue;
        }
        if (cell_is_door(cell)) {
            door_send(world, *home, command.verb);
        } else if (cell_is_wall(cell) && style->push_cells > 0) {
            push_wall_send(world, *home, command.verb);
        } else if (style->lift.start != LIFT_NONE) {
            lift_send(world, *home, command.verb);
        }
    }
}

static void show_portal(World *world, const PortalLink *link)
{
    const Vec2 outward = side_direction(link->from_side);
    const Vec2 spot = vec2_along(cell_pos_centre(link->from), outward, PORTAL_FLASH_OFFSET);
    emit(world, (Event){.type = EVENT_EFFECT,
                        .sprite = world->cache->portal_flash,
                        .position = vec3_make(
                            spot, grid_sill(&world->grid, link->from, link->from_storey, link->from_side) +
                                      PORTAL_FLASH_HEIGHT),
                        .direction = vec3_make(vec2_scale(outward, -1), 0),
                        .flash = PORTAL_LIGHT});
    emit_cue(world, CUE_PORTAL_OPEN, link->from);
}

static void work_portals(World *world, TagCommand command)
{
    for (int i = 0; i < world->grid.link_count; i++) {
        PortalLink *link = &world->grid.links[i];
        if (link->tag == command.tag && link->open != obeyed(link->open, command.verb)) {
            link->open = !link->open;
            world->changes.links = true;
            show_portal(world, link);
        }
    }
}

static void work_things(World *world, TagCommand command)
{
    for (int thing_id = 0; thing_id < world->map->things.count; thing_id++) {
        Thing *thing = &world->things[thing_id];
        if (world->map->things.items[thing_id].tag != command.tag || !thing->present ||
            thing_is_waylamp(world, thing)) {
            continue;
        }
        if (world_kind(world, thing)->role != ROLE_MONSTER) {
            thing->lit = obeyed(thing->lit, command.verb);
            thing_mark_changed(world, thing);
        } else if (command.verb != VERB_CLOSE && thing->ai.mode == AI_ABSENT) {
            arrival_begin(world, thing, world->map->things.items[thing_id].delay);
        } else if (command.verb != VERB_CLOSE && thing_is_live_monster(world, thing)) {
            senses_alert(world, thing);
        }
    }
}

void action_leave_level(World *world, Exit exit)
{
    if (exit != EXIT_NONE && world->outcome == OUTCOME_PLAYING) {
        world->outcome = exit == EXIT_SECRET ? OUTCOME_SECRET_EXIT : OUTCOME_EXITED;
        emit_player_cue(world, CUE_LEVEL_END);
    }
}

void action_run(World *world, ActionId id)
{
    if (!id) {
        return;
    }
    const Action *action = &world->map->actions.items[id];
    for (int i = 0; i < action->command_count; i++) {
        work_cells(world, action->commands[i]);
        work_portals(world, action->commands[i]);
        work_things(world, action->commands[i]);
    }
    world->music_action = action->music ? id : world->music_action;
    world->ambience_action = action->ambience ? id : world->ambience_action;
    world->sky_action = action->sky ? id : world->sky_action;
    if (action->message) {
        emit(world, (Event){.type = EVENT_MESSAGE, .text = action->message});
        emit_player_cue(world, CUE_MESSAGE);
    }
    action_leave_level(world, action->exit);
}

static bool group_lives(const World *world, TagId group)
{
    for (int thing_id = 0; group && thing_id < world->map->things.count; thing_id++) {
        if (placement_group(world->map, &world->map->things.items[thing_id]) == group &&
            world->things[thing_id].present && !world->things[thing_id].spent) {
            return true;
        }
    }
    return false;
}

void action_run_for(World *world, const Thing *thing)
{
    const Placement *placement = thing_placement(world, thing);
    const ThingKind *kind = world_kind(world, thing);
    if (!placement) {
        return;
    }
    if (kind->becomes) {
        action_run(world, thing->phase < placement->then_count - 1 ? placement->then + thing->phase : 0);
    } else if (!group_lives(world, placement_group(world->map, placement))) {
        action_run(world, placement_last_action(placement));
    }
}
