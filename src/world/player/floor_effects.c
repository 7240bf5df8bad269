#include "combat/damage.h"
#include "emit.h"
#include "machinery/actions.h"
#include "machinery/movers.h"
#include "machinery/region.h"
#include "player/player.h"
#include "things.h"

#include "gloamgate/map/player_metrics.h"

#define STANDING_TOLERANCE 0.01F
enum { BURNS_PER_SECOND = 2, BURNS_PER_ROUND = 120, BURN_TICKS = TICKS_PER_SECOND / BURNS_PER_SECOND };

static void spring_trigger(World *world, CellPos pos, ActionId id)
{
    const Action *action = &world->map->actions.items[id];
    if (!inventory_has_key(&world->player.inventory, action->lock)) {
        emit(world, (Event){.type = EVENT_LOCKED, .key = action->lock});
    } else if (action->repeats || region_flag(world, REGION_TRIGGER, pos, CELL_FLAG_TRIGGER_FIRED)) {
        action_run(world, id);
    }
}

static void enter(World *world, CellPos pos, CellPos from)
{
    const CellStyle *style = world_style(world, pos);
    if (style->secret && region_flag(world, REGION_SECRET, pos, CELL_FLAG_SECRET_FOUND)) {
        world->tally.secrets++;
        emit(world, (Event){.type = EVENT_SECRET});
        emit_player_cue(world, CUE_SECRET);
    }
    if (style->on_enter &&
        (!grid_contains(&world->grid, from) || world_style(world, from)->entry != style->entry)) {
        spring_trigger(world, pos, style->on_enter);
    }
}

/* Whole points of health that add up to the floor's rate, however small that is. */
static int burn_due(const World *world, float per_second)
{
    const int beat = world->tick / BURN_TICKS % BURNS_PER_ROUND;
    const float each = per_second / BURNS_PER_SECOND;
    return floor_int(each * (float)(beat + 1)) - floor_int(each * (float)beat);
}

void floor_effects_tick(World *world)
{
    Thing *thing = &world->things[world->player.thing_id];
    const CellPos pos = thing_cell(thing);
    const CellStyle *style = world_style(world, pos);
    const Spot spot = grid_spot_at(&world->grid, thing->position);
    const float height = thing->position.z - grid_gap_at(&world->grid, thing->position).floor;
    const bool standing = height <= STANDING_TOLERANCE;
    CellPos *last = &world->player.cell;
    if (standing && spot.storey == 0 && style->lift.start == LIFT_ON_STEP) {
        lift_call(world, pos);
    }
    if (!spot_has_features(&world->grid, spot)) {
        *last = (CellPos){-1, -1};
        return;
    }
    /* A hop does not get over a trigger, but a leap high above it does. */
    if (height <= PLAYER_JUMP_REACH) {
        if (!cell_pos_equal(pos, *last)) {
            enter(world, pos, *last);
            *last = pos;
        }
        action_leave_level(world, style->exit);
    } else if (world_style(world, *last)->entry != style->entry) {
        *last = (CellPos){-1, -1};
    }
    if (standing && style->damage > 0 && world->tick % BURN_TICKS == 0) {
        damage_deal(world, thing, &(Damage){.amount = burn_due(world, style->damage), .source = NO_THING});
    }
}
