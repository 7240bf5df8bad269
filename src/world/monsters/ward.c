#include "monsters/ward.h"

#include "emit.h"
#include "things.h"

void ward_update(World *world, Thing *monster)
{
    const int broken_ticks = ticks_of(world_kind(world, monster)->ai_params.ward_time);
    const bool warded = broken_ticks > 0 && world->tick - world->player.portal_tick >= broken_ticks;
    if (warded != monster->warded) {
        monster->warded = warded;
        thing_mark_changed(world, monster);
        emit_flash(world, thing_middle(world, monster), (Vec3){0, 0, 1});
        emit_player_cue(world, warded ? CUE_PORTAL_VANISH : CUE_WARD_BREAK);
    }
}
