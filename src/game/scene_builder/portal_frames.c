#include "portal_frames.h"

/* A frame stands this far inside its cell. */
#define STAND_OFF 0.01F

/* A rim pulses for so long before its portal closes. */
enum { WARNING_TICKS = TICKS_PER_SECOND, PULSE_TICKS = TICKS_PER_SECOND / 3 };

PortalFrames portal_frames_make(Scene *scene, TextureCache *textures, const Catalogue *catalogue,
                                int first_id)
{
    return (PortalFrames){scene, textures, first_id, sprite_by_name(textures, catalogue, "portal_rim")};
}

/* A sprite stretched over the whole opening. */
static Billboard over_opening(const PortalFrames *frames, const World *world, SpriteId sprite, PortalEnd end)
{
    const Vec2 middle = vec2_along(cell_pos_centre(end.pos), side_direction(end.side), 0.5F - STAND_OFF);
    const Storey storey = cell_storey(&world->grid, grid_cell(&world->grid, end.pos), end.storey);
    const Gap gap = storey_gap(&storey, end.pos, middle, 0);
    Billboard frame = sprite_billboard(frames->textures, &world->map->catalogue, sprite, (Vec3){0}, 1);
    frame.bottom = vec3_make(middle, gap.floor);
    frame.width = 1;
    frame.height = max_float(gap.ceiling - gap.floor, STAND_OFF);
    frame.angle = 90 * (float)side_opposite(end.side);
    frame.thickness = 0;
    frame.fixed = true;
    return frame;
}

static void show_rim(const PortalFrames *frames, const World *world, int id, const TemporaryPortal *portal,
                     PortalEnd end, float between)
{
    if (!portal->open || frames->rim == 0) {
        scene_remove(frames->scene, id);
        return;
    }
    Billboard rim = over_opening(frames, world, frames->rim, end);
    const float ticks_left = (float)(portal->closing_tick - world->tick) - between;
    if (ticks_left < WARNING_TICKS) {
        rim.opacity = 0.6F + 0.4F * vec2_from_angle(360 * ticks_left / PULSE_TICKS).x;
    }
    scene_place(frames->scene, id, &rim);
}

void portal_frames_show(const PortalFrames *frames, const World *world, float between)
{
    int id = frames->first_id;
    for (int slot = 0; slot < TEMPORARY_PORTAL_LIMIT; slot++) {
        const TemporaryPortal *portal = &world->temporary_portals[slot];
        show_rim(frames, world, id++, portal, portal->a, between);
        show_rim(frames, world, id++, portal, portal->b, between);
    }
}
