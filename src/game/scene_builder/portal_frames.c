#include "portal_frames.h"

/* A frame stands this far inside its cell. */
#define STAND_OFF 0.01F

/* A rim pulses for so long before its portal closes. */
enum { WARNING_TICKS = TICKS_PER_SECOND, PULSE_TICKS = TICKS_PER_SECOND / 3 };

enum { FLOURISH_TICKS = 20 };

#define END_LIGHT_RADIUS 2.6F
#define END_LIGHT_STAND_OFF 0.3F
#define END_LIGHT 0.45F
#define FLOURISH_LIGHT 1.3F

static const struct {
    const char *emblem, *rim;
    Color color;
} end_looks[LANTERN_ENDS] = {{"portal_ring", "portal_ring_rim", 0xFFFFA820U},
                             {"portal_diamond", "portal_diamond_rim", 0xFF20A4F0U}};

PortalFrames portal_frames_make(Scene *scene, TextureCache *textures, const Catalogue *catalogue,
                                int first_id)
{
    PortalFrames frames = {.scene = scene,
                           .textures = textures,
                           .first_id = first_id,
                           .rim = sprite_by_name(textures, catalogue, "portal_rim")};
    for (int i = 0; i < LANTERN_ENDS; i++) {
        frames.emblems[i] = sprite_by_name(textures, catalogue, end_looks[i].emblem);
        frames.end_rims[i] = sprite_by_name(textures, catalogue, end_looks[i].rim);
    }
    return frames;
}

static Vec2 edge_point(PortalEnd end, float stand_off)
{
    return vec2_along(cell_pos_centre(end.pos), side_direction(end.side), 0.5F - stand_off);
}

static Gap opening_of(const Grid *grid, PortalEnd end)
{
    const Storey storey = cell_storey(grid, grid_cell(grid, end.pos), end.storey);
    return storey_gap(&storey, end.pos, edge_point(end, 0), 0);
}

/* A sprite stretched over the whole opening. */
static Billboard over_opening(const PortalFrames *frames, const World *world, SpriteId sprite, PortalEnd end)
{
    const Gap gap = opening_of(&world->grid, end);
    Billboard frame = sprite_billboard(frames->textures, &world->map->catalogue, sprite, (Vec3){0}, 1);
    frame.bottom = vec3_make(edge_point(end, STAND_OFF), gap.floor);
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

/* 0 as an end opens .. 1 once it has settled. */
static float flourish_progress(const World *world, int index, float between)
{
    return clamp_float(
        ((float)(world->tick - world->player.lantern.opened_tick[index]) + between) / FLOURISH_TICKS, 0, 1);
}

/* It stands at the foot of the opening, and is never stretched, since its shape tells the ends apart. */
static Billboard end_emblem(const PortalFrames *frames, const World *world, int index, float progress)
{
    const Lantern *lantern = &world->player.lantern;
    const Clip *clips = world->map->catalogue.sprites.items[frames->emblems[index]].clips;
    Billboard emblem = over_opening(frames, world, frames->emblems[index], lantern->ends[index]);
    emblem.width = emblem.height = min_float(emblem.height, 1);
    emblem.bottom = vec3_make(edge_point(lantern->ends[index], 2 * STAND_OFF), emblem.bottom.z);
    if (progress < 1 && clips[POSE_ATTACK].count > 0) {
        emblem.clip = clip_at(clips[POSE_ATTACK], progress);
    } else if (lantern->count < LANTERN_ENDS && clips[POSE_WALK].count > 0) {
        emblem.clip = clips[POSE_WALK];
    }
    return emblem;
}

/* Takes two ids. */
static void show_end(const PortalFrames *frames, const World *world, int id, int index, float between)
{
    const Lantern *lantern = &world->player.lantern;
    const float progress = flourish_progress(world, index, between);
    scene_remove(frames->scene, id);
    scene_remove(frames->scene, id + 1);
    if (index < lantern->count && frames->emblems[index] != 0) {
        const Billboard emblem = end_emblem(frames, world, index, progress);
        scene_place(frames->scene, id, &emblem);
    }
    if (index < lantern->count && frames->end_rims[index] != 0) {
        const Billboard rim = over_opening(frames, world, frames->end_rims[index], lantern->ends[index]);
        scene_place(frames->scene, id + 1, &rim);
    }
}

DynamicLight portal_end_light(const World *world, int index, float between)
{
    const PortalEnd end = world->player.lantern.ends[index];
    const Gap gap = opening_of(&world->grid, end);
    const float z = gap.floor + min_float(gap.ceiling - gap.floor, 1) / 2;
    return (DynamicLight){vec3_make(edge_point(end, END_LIGHT_STAND_OFF), z), end_looks[index].color,
                          END_LIGHT_RADIUS,
                          lerp(FLOURISH_LIGHT, END_LIGHT, flourish_progress(world, index, between))};
}

void portal_frames_show(const PortalFrames *frames, const World *world, float between)
{
    int id = frames->first_id;
    for (int slot = 0; slot < TEMPORARY_PORTAL_LIMIT; slot++) {
        const TemporaryPortal *portal = &world->temporary_portals[slot];
        show_rim(frames, world, id++, portal, portal->a, between);
        show_rim(frames, world, id++, portal, portal->b, between);
    }
    for (int index = 0; index < LANTERN_ENDS; index++) {
        show_end(frames, world, id + 2 * index, index, between);
    }
}
