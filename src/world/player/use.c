#include "emit.h"
#include "machinery/actions.h"
#include "machinery/movers.h"
#include "player/player.h"
#include "things.h"
#include "waylamps.h"

#include "gloamgate/map/player_metrics.h"
#include "gloamgate/map/ray.h"

static Use unless_locked(const World *world, Use use, UseType type, Key lock)
{
    const bool unlocked = inventory_has_key(&world->player.inventory, lock);
    use.type = unlocked ? type : USE_LOCKED;
    use.key = unlocked ? KEY_NONE : lock;
    return use;
}

static bool is_idle_lift(const World *world, CellPos pos)
{
    return grid_contains(&world->grid, pos) && world_style(world, pos)->lift.start == LIFT_ON_STEP &&
           !mover_find(world, MOVER_LIFT, pos);
}

/* What the reach finds in its current cell. A lift that can be walked onto needs no calling. */
static Use use_in_cell(const World *world, const Ray *ray)
{
    const Cell *cell = ray->walk.cell;
    const CellStyle *skin = grid_skin(&world->grid, cell);
    const bool touched = ray->end == RAY_HIT_FACE && grid_contains(&world->grid, ray->walk.pos);
    Use use = {.cell = ray->walk.pos, .heading = ray->heading};
    const bool on_its_storey = ray->storey == skin->storey;
    if (cell_is_door(cell) && on_its_storey && (touched || (ray->walk.enter > 0 && cell->slide > 0))) {
        return skin->tag || door_is_open(world, use.cell) ? use
                                                          : unless_locked(world, use, USE_DOOR, skin->lock);
    }
    if (touched && on_its_storey && skin->on_use) {
        const Action *action = &world->map->actions.items[skin->on_use];
        return cell->thrown && !action->repeats ? use : unless_locked(world, use, USE_SWITCH, action->lock);
    }
    const float rise = cell->floor - ray->walk.transform.shift.z - world_player_thing(world)->position.z;
    if (touched && push_wall_yields(world, use.cell, use.heading)) {
        use.type = USE_PUSH_WALL;
    } else if ((touched || (ray->storey == 0 && fabsf(rise) > PLAYER_STEP_HEIGHT)) &&
               is_idle_lift(world, use.cell)) {
        use.type = USE_LIFT;
    }
    return use;
}

Use world_use(const World *world)
{
    const Thing *thing = world_player_thing(world);
    if (world->outcome != OUTCOME_PLAYING) {
        return (Use){.type = USE_NOTHING};
    }
    const int lamp = waylamp_in_reach(world);
    if (lamp != NO_THING) {
        return (Use){.type = USE_LAMP, .cell = thing_cell(&world->things[lamp]), .thing_id = lamp};
    }
    const Vec3 hand = vec3_add(thing->position, (Vec3){0, 0, PLAYER_EYE_HEIGHT});
    const Vec3 ahead = vec3_make(vec2_from_angle(thing->angle), 0);
    for (Ray ray = ray_begin(&world->grid, RAY_TOUCH, hand, ahead, PLAYER_USE_REACH);; ray_step(&ray)) {
        const Use use = use_in_cell(world, &ray);
        if (use.type != USE_NOTHING || ray.end != RAY_GOING) {
            return use;
        }
    }
}

static void throw_switch(World *world, CellPos pos)
{
    Cell *cell = world_edit_cell(world, pos);
    cell->thrown = !cell->thrown;
    emit_player_cue(world, CUE_SWITCH);
    action_run(world, grid_skin(&world->grid, cell)->on_use);
}

static bool opens_tag(const Map *map, const Placement *thing, TagId tag)
{
    for (int i = 0; thing->then && i < thing->then_count; i++) {
        const Action *action = &map->actions.items[thing->then + i];
        for (int k = 0; k < action->command_count; k++) {
            if (action->commands[k].tag == tag && action->commands[k].verb != VERB_CLOSE) {
                return true;
            }
        }
    }
    return false;
}

/* So that nobody looks for a lever that is not there. */
static const char *what_works_door(const World *world, TagId tag)
{
    const Map *map = world->map;
    for (int id = 0; id < map->things.count; id++) {
        const Placement *thing = &map->things.items[id];
        if (!placement_is_on(thing, world->difficulty) || !opens_tag(map, thing, tag)) {
            continue;
        }
        if (placement_is_waylamp(map, thing)) {
            return "A lamp works this door";
        }
        if (placement_kind(map, thing)->role == ROLE_MONSTER && !world->things[id].dead) {
            return "This door stays shut until its guards are dead";
        }
    }
    return "This door is worked from somewhere else";
}

static void rattle_tagged_door(World *world, CellPos pos)
{
    const Cell *cell = grid_cell(&world->grid, pos);
    if (cell_is_door(cell) && cell->slide == 0 && world_style(world, pos)->tag) {
        emit(world,
             (Event){.type = EVENT_MESSAGE, .text = what_works_door(world, world_style(world, pos)->tag)});
        emit_player_cue(world, CUE_DOOR_LOCKED);
    }
}

void use_perform(World *world)
{
    const Use use = world_use(world);
    if (use.type == USE_SWITCH || use.type == USE_LAMP || use.type == USE_PUSH_WALL ||
        (use.type == USE_DOOR && world_style(world, use.cell)->lock)) {
        emit(world, (Event){.type = EVENT_WORKED});
    }
    switch (use.type) {
    case USE_NOTHING:
        rattle_tagged_door(world, use.cell);
        break;
    case USE_DOOR:
        door_send(world, use.cell, VERB_OPEN);
        break;
    case USE_LOCKED:
        emit(world, (Event){.type = EVENT_LOCKED, .key = use.key});
        emit_player_cue(world, CUE_DOOR_LOCKED);
        break;
    case USE_SWITCH:
        throw_switch(world, use.cell);
        break;
    case USE_LIFT:
        lift_send(world, use.cell, VERB_OPEN);
        break;
    case USE_LAMP:
        waylamp_use(world, &world->things[use.thing_id]);
        break;
    case USE_PUSH_WALL:
        push_wall_push(world, use.cell, use.heading);
        break;
    }
}
