#include "gloamgate/game/scene_builder.h"

#include "effects.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "player_view.h"
#include "portal_frames.h"
#include "storm.h"

#include <string.h>

/* A cell that the last tick changed. */
typedef struct MovingCell {
    int index;
    Cell before, after;
} MovingCell;

enum { MOVING_CELLS_RESERVED = 512 };

/* The light that a monster throws round it as it winds up, in the colour that only monsters have. */
static const LightSpec windup_light = {.color = 0xFFFF2C9CU, .radius = 3, .z = 0.5F, .intensity = 0.9F};

/* How the scene's ids are shared out. After the first few, each thing has one for each of its parts. */
enum {
    FIRST_PARTICLE_ID = 0,
    FIRST_MARK_ID = FIRST_PARTICLE_ID + PARTICLE_LIMIT,
    FIRST_FRAME_ID = FIRST_MARK_ID + LASTING_MARK_LIMIT,
    FIRST_THING_ID = FIRST_FRAME_ID + PORTAL_FRAME_LIMIT,
};
typedef enum ThingPart { PART_SHADOW, PART_BODY, PART_WARD, PART_COUNT } ThingPart;

static int part_id(int thing_id, ThingPart part)
{
    return FIRST_THING_ID + thing_id * PART_COUNT + (int)part;
}

/* A set of thing ids that can be gone through quickly. */
typedef struct ThingSet {
    ARRAY(int) thing_ids;
    bool *holds;
} ThingSet;

struct SceneBuilder {
    TextureCache *textures;
    Scene *scene;
    Workers *workers;
    Effects effects;
    Storm storm;
    PortalFrames portal_frames;
    SpriteId shadow, ward;
    PlayerView player_view;
    ThingSet animating; /* things that are posed anew for every frame */
    ThingSet shining;   /* things that carry a moving light */
    ARRAY(MovingCell) moving_cells;
};

static ThingSet thing_set_make(int capacity)
{
    ThingSet set = {.holds = memory_make((size_t)capacity, sizeof(bool))};
    ARRAY_RESERVE(&set.thing_ids, capacity);
    return set;
}

static void thing_set_add(ThingSet *set, int thing_id)
{
    if (!set->holds[thing_id]) {
        set->holds[thing_id] = true;
        ARRAY_PUSH(&set->thing_ids, thing_id);
    }
}

/* Moves the last one into its place. */
static void thing_set_drop(ThingSet *set, int index)
{
    set->holds[set->thing_ids.items[index]] = false;
    set->thing_ids.items[index] = set->thing_ids.items[--set->thing_ids.count];
}

static void thing_set_free(ThingSet *set)
{
    ARRAY_FREE(&set->thing_ids);
    free(set->holds);
}

static bool carries_light(const World *world, const Thing *thing)
{
    const ThingKind *kind = world_kind(world, thing);
    return thing->present && !thing->dead && thing_has_arrived(thing) &&
           (thing->pose == POSE_WINDUP || (thing->lit && kind->light.radius > 0 && !kind_stays_put(kind)));
}

static void hide_thing(SceneBuilder *builder, int thing_id)
{
    for (ThingPart part = 0; part < PART_COUNT; part++) {
        scene_remove(builder->scene, part_id(thing_id, part));
    }
}

static void show_thing(SceneBuilder *builder, const World *world, int thing_id, float between)
{
    Billboard billboard;
    Billboard shadow;
    const Thing *thing = &world->things[thing_id];
    if (thing_id < world->map->things.count) {
        scene_set_lamp(builder->scene, thing_id, thing_lamp_strength(world, thing));
    }
    hide_thing(builder, thing_id);
    if (!thing_billboard(builder->textures, world, thing_id, between, &billboard)) {
        return;
    }
    scene_place(builder->scene, part_id(thing_id, PART_BODY), &billboard);
    if (thing_shadow(builder->textures, world, thing_id, builder->shadow, &billboard, between, &shadow)) {
        scene_place(builder->scene, part_id(thing_id, PART_SHADOW), &shadow);
    }
    if (thing->warded && !thing->dead && builder->ward != 0) {
        const Billboard ward = thing_ward(builder->textures, world, thing, builder->ward, &billboard);
        scene_place(builder->scene, part_id(thing_id, PART_WARD), &ward);
    }
}

static void note_light(SceneBuilder *builder, const World *world, int thing_id)
{
    if (carries_light(world, &world->things[thing_id])) {
        thing_set_add(&builder->shining, thing_id);
    }
}

static bool is_same_link(const PortalLink *a, const PortalLink *b)
{
    return a->open == b->open && cell_pos_equal(a->from, b->from) && a->from_side == b->from_side &&
           a->from_storey == b->from_storey;
}

/* Every billboard is placed anew if any link has changed, so it pays to check. */
static void copy_links(SceneBuilder *builder, const World *world)
{
    Grid *grid = scene_grid(builder->scene);
    bool changed = false;
    for (int i = 0; i < grid->link_count; i++) {
        changed |= grid->links[i].open != world->grid.links[i].open;
        grid->links[i].open = world->grid.links[i].open;
    }
    for (int i = 0; i < TEMPORARY_LINK_LIMIT; i++) {
        changed |= !is_same_link(&grid->temporary_links[i], &world->grid.temporary_links[i]);
        grid->temporary_links[i] = world->grid.temporary_links[i];
    }
    grid->temporary_count = world->grid.temporary_count;
    if (changed) {
        scene_update_portals(builder->scene);
    }
}

SceneBuilder *scene_builder_make(const Map *map, const World *world, Workers *workers,
                                 Diagnostics *diagnostics)
{
    return scene_builder_make_after(NULL, map, world, workers, diagnostics);
}

SceneBuilder *scene_builder_make_after(const SceneBuilder *earlier, const Map *map, const World *world,
                                       Workers *workers, Diagnostics *diagnostics)
{
    SceneBuilder *builder = memory_make(1, sizeof *builder);
    builder->workers = workers;
    image_file_prepare();
    builder->textures = texture_cache_make(&map->catalogue, image_file_load, TEXTURE_CACHE_BYTES);
    builder->scene = scene_make(map, builder->textures);
    builder->animating = thing_set_make(world->thing_capacity);
    builder->shining = thing_set_make(world->thing_capacity);
    ARRAY_RESERVE(&builder->moving_cells, MOVING_CELLS_RESERVED);
    thing_sprites_request(builder->textures, world);
    effects_begin(&builder->effects, builder->scene, builder->textures, &map->catalogue, FIRST_MARK_ID);
    builder->portal_frames =
        portal_frames_make(builder->scene, builder->textures, &map->catalogue, FIRST_FRAME_ID);
    builder->shadow = sprite_by_name(builder->textures, &map->catalogue, "mark_shadow");
    builder->ward = sprite_by_name(builder->textures, &map->catalogue, "ward_shell");
    builder->player_view.lantern = sprite_by_name(builder->textures, &map->catalogue, "lantern_held");
    hide_thing(builder, world->thing_capacity); /* makes room for every id */
    texture_cache_reuse(builder->textures, earlier ? earlier->textures : NULL, file_stamp);
    texture_cache_load(builder->textures, workers, diagnostics);
    scene_bake(builder->scene, earlier ? earlier->scene : NULL, world->difficulty, workers);

    /* The world may have come from a save. */
    const size_t cells = (size_t)map->grid.width * (size_t)map->grid.height;
    memcpy(scene_grid(builder->scene)->cells, world->grid.cells, cells * sizeof(Cell));
    copy_links(builder, world);
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        show_thing(builder, world, thing_id, 1);
        note_light(builder, world, thing_id);
        if (thing_is_animating(world, &world->things[thing_id])) {
            thing_set_add(&builder->animating, thing_id);
        }
    }
    return builder;
}

void scene_builder_free(SceneBuilder *builder)
{
    if (builder) {
        scene_free(builder->scene);
        texture_cache_free(builder->textures);
        thing_set_free(&builder->animating);
        thing_set_free(&builder->shining);
        ARRAY_FREE(&builder->moving_cells);
        free(builder);
    }
}

static void follow_cells(SceneBuilder *builder, const World *world)
{
    Cell *cells = scene_grid(builder->scene)->cells;
    ARRAY_EACH(const MovingCell, moving, &builder->moving_cells) {
        cells[moving->index] = moving->after;
    }
    if (builder->moving_cells.count > 0) {
        lasting_marks_follow(&builder->effects.marks, builder->scene);
    }
    builder->moving_cells.count = 0;
    ARRAY_EACH(const int, index, &world->changes.cells) {
        ARRAY_PUSH(&builder->moving_cells, (MovingCell){*index, cells[*index], world->grid.cells[*index]});
        cells[*index].linked = world->grid.cells[*index].linked;
    }
    if (world->changes.links) {
        copy_links(builder, world);
    }
}

/* Pictures that nothing in the level foretold, such as a portal's flash, are loaded when they first show.
 */
static void load_unforeseen(SceneBuilder *builder, const World *world, const Event *events, int count)
{
    for (int i = 0; i < count; i++) {
        if (events[i].sprite != 0) {
            texture_cache_sprite(builder->textures, events[i].sprite);
        }
    }
    ARRAY_EACH(const int, thing_id, &world->changes.thing_ids) {
        const SpriteId sprite = world_kind(world, &world->things[*thing_id])->sprite;
        if (sprite != 0) {
            texture_cache_sprite(builder->textures, sprite);
        }
    }
    const SpriteId held = world->map->catalogue.weapons.items[world->player.held.weapon].sprite;
    if (held != 0) {
        texture_cache_sprite(builder->textures, held);
    }
    Diagnostics unheard = {0}; /* a picture that is missing shows as a chequer */
    texture_cache_load(builder->textures, builder->workers, &unheard);
    diagnostics_free(&unheard);
}

static void follow_things(SceneBuilder *builder, const World *world)
{
    for (int i = builder->animating.thing_ids.count - 1; i >= 0; i--) {
        const int thing_id = builder->animating.thing_ids.items[i];
        if (!world->things[thing_id].listed && !thing_is_animating(world, &world->things[thing_id])) {
            show_thing(builder, world, thing_id, 1);
            thing_set_drop(&builder->animating, i);
        }
    }
    ARRAY_EACH(const int, thing_id, &world->changes.thing_ids) {
        thing_set_add(&builder->animating, *thing_id);
        note_light(builder, world, *thing_id);
    }
    for (int i = builder->shining.thing_ids.count - 1; i >= 0; i--) {
        if (!carries_light(world, &world->things[builder->shining.thing_ids.items[i]])) {
            thing_set_drop(&builder->shining, i);
        }
    }
}

void scene_builder_tick(SceneBuilder *builder, const World *world, const Events *events)
{
    load_unforeseen(builder, world, events->items, events->count);
    follow_cells(builder, world);
    follow_things(builder, world);
    ARRAY_EACH(const int, thing_id, &builder->animating.thing_ids) {
        effects_follow_thing(&builder->effects, world, &world->things[*thing_id]);
    }
    effects_tick(&builder->effects, world, events);
    player_view_tick(&builder->player_view, world, events);
    storm_tick(&builder->storm, world->tick,
               world_player_thing(world)->angle + builder->player_view.sky_turn);
}

void scene_builder_undo(SceneBuilder *builder, const World *world)
{
    load_unforeseen(builder, world, NULL, 0);
    follow_cells(builder, world);
    /* Nothing tells where a cell was a tick before this one, so it holds still. */
    ARRAY_EACH(MovingCell, moving, &builder->moving_cells) {
        moving->before = moving->after;
    }
    follow_things(builder, world);
    effects_undo(&builder->effects, world);
    player_view_undo(&builder->player_view, world);
}

/* A push-wall changes its cell's shape as it goes, and is then slid from or to where it would have been. */
static Cell cell_between(const Cell *before, const Cell *after, float between)
{
    Cell cell = *after;
    float from = before->slide;
    float to = after->slide;
    if (after->shape == SHAPE_BLOCK && before->shape != SHAPE_BLOCK) {
        from = before->shape == SHAPE_WALL ? 0 : -1;
    } else if (before->shape == SHAPE_BLOCK && after->shape != SHAPE_BLOCK && between < 1) {
        cell = *before;
        to = after->shape == SHAPE_WALL ? 0 : 1;
    }
    cell.slide = lerp(from, to, between);
    cell.floor = lerp(before->floor, after->floor, between);
    cell.ceiling = lerp(before->ceiling, after->ceiling, between);
    return cell;
}

/* Keeps the flashes from `first` on in order of distance from the eye, and drops the farthest when all are
 * taken. */
static int insert_by_distance(DynamicLight *flashes, int first, int count, DynamicLight flash, Vec3 eye)
{
    const float distance = vec3_length(vec3_sub(flash.position, eye));
    int at = count;
    for (; at > first && vec3_length(vec3_sub(flashes[at - 1].position, eye)) > distance; at--) {
        if (at < SCENE_LIGHT_LIMIT) {
            flashes[at] = flashes[at - 1];
        }
    }
    if (at < SCENE_LIGHT_LIMIT) {
        flashes[at] = flash;
    }
    return min_int(count + 1, SCENE_LIGHT_LIMIT);
}

static void pose_lights(SceneBuilder *builder, const World *world, const ViewParams *view_params, Vec3 eye)
{
    const float between = view_params->between_ticks;
    DynamicLight flashes[SCENE_LIGHT_LIMIT];
    const int fading = particles_lights(&builder->effects.particles, between, view_params->flashes, flashes);
    int count = fading;
    ARRAY_EACH(const int, thing_id, &builder->shining.thing_ids) {
        const Thing *thing = &world->things[*thing_id];
        LightSpec light = world_kind(world, thing)->light;
        if (thing->pose == POSE_WINDUP) {
            light = windup_light;
            light.intensity *= lerp(0.3F, 1, thing_windup(world, thing));
        }
        const Vec3 feet = thing_pose_between(world, thing, 0, between).position;
        count = insert_by_distance(flashes, fading, count,
                                   dynamic_light_of(&light, vec3_add(feet, (Vec3){0, 0, light.z})), eye);
    }
    for (int end = 0; end < world->player.lantern.count; end++) {
        count = insert_by_distance(flashes, fading, count, portal_end_light(world, end, between), eye);
    }
    scene_set_lights(builder->scene, flashes, count);
}

Camera scene_builder_build(SceneBuilder *builder, const World *world, const ViewParams *view_params,
                           float aspect)
{
    const float between = view_params->between_ticks;
    Cell *cells = scene_grid(builder->scene)->cells;
    ARRAY_EACH(const MovingCell, moving, &builder->moving_cells) {
        cells[moving->index] = cell_between(&moving->before, &moving->after, between);
    }
    if (builder->moving_cells.count > 0) {
        lasting_marks_follow(&builder->effects.marks, builder->scene);
    }
    ARRAY_EACH(const int, thing_id, &builder->animating.thing_ids) {
        show_thing(builder, world, *thing_id, between);
    }
    if (view_params->bodiless) {
        hide_thing(builder, world->player.thing_id);
    } else {
        show_thing(builder, world, world->player.thing_id, between);
    }
    particles_show(&builder->effects.particles, builder->scene, builder->textures, world, FIRST_PARTICLE_ID,
                   between);

    portal_frames_show(&builder->portal_frames, world, between);
    scene_set_sky(builder->scene, world->map->actions.items[world->sky_action].sky);

    const Camera camera = player_view_camera(&builder->player_view, world, view_params, aspect);
    const WeaponSprite held =
        player_view_weapon(&builder->player_view, builder->textures, world, view_params);
    pose_lights(builder, world, view_params, camera.eye);
    const Lightning lightning = storm_lightning(&builder->storm, world->tick, between, view_params->flashes);
    scene_set_lightning(builder->scene, &lightning);
    scene_set_weapon(builder->scene, &held);
    const WeaponSprite lantern =
        player_view_lantern(&builder->player_view, builder->textures, world, view_params);
    scene_set_off_hand(builder->scene, &lantern);
    scene_set_time(builder->scene, ((double)world->tick + between) / TICKS_PER_SECOND);
    return camera;
}

const Scene *scene_builder_scene(const SceneBuilder *builder)
{
    return builder->scene;
}
