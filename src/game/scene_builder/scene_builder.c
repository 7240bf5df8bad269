#include "gloamgate/game/scene_builder.h"

#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "particles.h"
#include "player_view.h"

#include <string.h>

/* A cell that the last tick changed. */
typedef struct MovingCell {
    int index;
    Cell before, after;
} MovingCell;

enum { MOVING_CELLS_RESERVED = 512 };

/* A set of thing slots that can be gone through quickly. */
typedef struct SlotSet {
    ARRAY(int) slots;
    bool *holds;
} SlotSet;

struct Stage {
    Gallery *gallery;
    Scene *scene;
    Workers *workers;
    Effects effects;
    Viewpoint viewpoint;
    SlotSet restless; /* things that are posed anew for every frame */
    SlotSet shining;  /* things that carry a moving light */
    ARRAY(MovingCell) moving_cells;
};

static SlotSet slot_set_make(int capacity)
{
    SlotSet set = {.holds = memory_make((size_t)capacity, sizeof(bool))};
    ARRAY_RESERVE(&set.slots, capacity);
    return set;
}

static void slot_set_add(SlotSet *set, int slot)
{
    if (!set->holds[slot]) {
        set->holds[slot] = true;
        ARRAY_PUSH(&set->slots, slot);
    }
}

/* Moves the last one into its place. */
static void slot_set_drop(SlotSet *set, int index)
{
    set->holds[set->slots.items[index]] = false;
    set->slots.items[index] = set->slots.items[--set->slots.count];
}

static void slot_set_free(SlotSet *set)
{
    ARRAY_FREE(&set->slots);
    free(set->holds);
}

static bool carries_light(const World *world, const Thing *thing)
{
    const ThingKind *kind = world_kind(world, thing);
    return thing->present && thing->lit && !thing->dead && kind->light.radius > 0 && !kind_stays_put(kind);
}

static void show_thing(Stage *stage, const World *world, int slot, float between)
{
    Billboard billboard;
    if (figure_of_thing(stage->gallery, world, slot, between, &billboard)) {
        scene_place(stage->scene, slot, &billboard);
    } else {
        scene_remove(stage->scene, slot);
    }
}

static void note_light(Stage *stage, const World *world, int slot)
{
    const Thing *thing = &world->things[slot];
    if (slot < world->map->things.count) {
        scene_set_lamp(stage->scene, slot, thing->present && thing->lit);
    }
    if (carries_light(world, thing)) {
        slot_set_add(&stage->shining, slot);
    }
}

static void copy_links(Stage *stage, const World *world)
{
    Grid *grid = scene_grid(stage->scene);
    for (int i = 0; i < grid->link_count; i++) {
        grid->links[i].open = world->grid.links[i].open;
    }
    scene_refold(stage->scene);
}

Stage *stage_make(const Map *map, const World *world, Workers *workers, Diagnostics *diagnostics)
{
    return stage_make_after(NULL, map, world, workers, diagnostics);
}

Stage *stage_make_after(const Stage *earlier, const Map *map, const World *world, Workers *workers,
                        Diagnostics *diagnostics)
{
    Stage *stage = memory_make(1, sizeof *stage);
    stage->workers = workers;
    image_file_prepare();
    stage->gallery = gallery_make(&map->catalogue, image_file_load, GALLERY_ROOM);
    stage->scene = scene_make(map, stage->gallery);
    stage->restless = slot_set_make(world->thing_capacity);
    stage->shining = slot_set_make(world->thing_capacity);
    ARRAY_RESERVE(&stage->moving_cells, MOVING_CELLS_RESERVED);
    figures_request(stage->gallery, world);
    effects_begin(&stage->effects, stage->gallery, &map->catalogue);
    gallery_reuse(stage->gallery, earlier ? earlier->gallery : NULL, file_stamp);
    gallery_load(stage->gallery, workers, diagnostics);
    scene_bake(stage->scene, world->difficulty, workers);

    /* The world may have come from a save. */
    const size_t cells = (size_t)map->grid.width * (size_t)map->grid.height;
    memcpy(scene_grid(stage->scene)->cells, world->grid.cells, cells * sizeof(Cell));
    copy_links(stage, world);
    for (int slot = 0; slot < world->thing_count; slot++) {
        show_thing(stage, world, slot, 1);
        note_light(stage, world, slot);
        if (figure_is_restless(world, &world->things[slot])) {
            slot_set_add(&stage->restless, slot);
        }
    }
    return stage;
}

void stage_free(Stage *stage)
{
    if (stage) {
        scene_free(stage->scene);
        gallery_free(stage->gallery);
        slot_set_free(&stage->restless);
        slot_set_free(&stage->shining);
        ARRAY_FREE(&stage->moving_cells);
        free(stage);
    }
}

static void follow_cells(Stage *stage, const World *world)
{
    Cell *cells = scene_grid(stage->scene)->cells;
    ARRAY_EACH(const MovingCell, moving, &stage->moving_cells) {
        cells[moving->index] = moving->after;
    }
    stage->moving_cells.count = 0;
    ARRAY_EACH(const int, index, &world->changes.cells) {
        ARRAY_PUSH(&stage->moving_cells, (MovingCell){*index, cells[*index], world->grid.cells[*index]});
    }
    if (world->changes.links) {
        copy_links(stage, world);
    }
}

/* Pictures that nothing in the level foretold, such as the marks of bullets, are loaded when they first show.
 */
static void load_surprises(Stage *stage, const World *world, const Events *events)
{
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        if (event->type == EVENT_EFFECT && event->sprite != 0) {
            gallery_sprite(stage->gallery, event->sprite);
        }
    }
    ARRAY_EACH(const int, slot, &world->changes.slots) {
        const SpriteId sprite = world_kind(world, &world->things[*slot])->sprite;
        if (sprite != 0) {
            gallery_sprite(stage->gallery, sprite);
        }
    }
    const SpriteId held = world->map->catalogue.weapons.items[world->player.hand.weapon].sprite;
    if (held != 0) {
        gallery_sprite(stage->gallery, held);
    }
    Diagnostics unheard = {0}; /* a picture that is missing shows as a chequer */
    gallery_load(stage->gallery, stage->workers, &unheard);
    diagnostics_free(&unheard);
}

void stage_follow(Stage *stage, const World *world, const Events *events)
{
    load_surprises(stage, world, events);
    follow_cells(stage, world);
    for (int i = stage->restless.slots.count - 1; i >= 0; i--) {
        const int slot = stage->restless.slots.items[i];
        if (!world->things[slot].listed && !figure_is_restless(world, &world->things[slot])) {
            show_thing(stage, world, slot, 1);
            slot_set_drop(&stage->restless, i);
        }
    }
    ARRAY_EACH(const int, slot, &world->changes.slots) {
        slot_set_add(&stage->restless, *slot);
        note_light(stage, world, *slot);
    }
    for (int i = stage->shining.slots.count - 1; i >= 0; i--) {
        if (!carries_light(world, &world->things[stage->shining.slots.items[i]])) {
            slot_set_drop(&stage->shining, i);
        }
    }
    effects_tick(&stage->effects, world, events);
    viewpoint_tick(&stage->viewpoint, world, events);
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
static int insert_by_distance(Flash *flashes, int first, int count, Flash flash, Vec3 eye)
{
    const float distance = vec3_length(vec3_sub(flash.position, eye));
    int at = count;
    for (; at > first && vec3_length(vec3_sub(flashes[at - 1].position, eye)) > distance; at--) {
        if (at < SCENE_FLASH_LIMIT) {
            flashes[at] = flashes[at - 1];
        }
    }
    if (at < SCENE_FLASH_LIMIT) {
        flashes[at] = flash;
    }
    return min_int(count + 1, SCENE_FLASH_LIMIT);
}

static void pose_lights(Stage *stage, const World *world, float between, Vec3 eye)
{
    Flash flashes[SCENE_FLASH_LIMIT];
    const int fading = effects_flashes(&stage->effects, between, flashes);
    int count = fading;
    ARRAY_EACH(const int, slot, &stage->shining.slots) {
        const Thing *thing = &world->things[*slot];
        const LightSpec *light = &world_kind(world, thing)->light;
        const Vec3 feet = thing_stance(world, thing, 0, between).position;
        count = insert_by_distance(flashes, fading, count,
                                   flash_of(light, vec3_add(feet, (Vec3){0, 0, light->z})), eye);
    }
    scene_set_flashes(stage->scene, flashes, count);
}

Camera stage_pose(Stage *stage, const World *world, const Viewing *viewing, float aspect)
{
    const float between = viewing->between_ticks;
    Cell *cells = scene_grid(stage->scene)->cells;
    ARRAY_EACH(const MovingCell, moving, &stage->moving_cells) {
        cells[moving->index] = cell_between(&moving->before, &moving->after, between);
    }
    ARRAY_EACH(const int, slot, &stage->restless.slots) {
        show_thing(stage, world, *slot, between);
    }
    if (viewing->bodiless) {
        scene_remove(stage->scene, world->player.slot);
    } else {
        show_thing(stage, world, world->player.slot, between);
    }
    effects_show(&stage->effects, stage->scene, stage->gallery, world, world->thing_capacity, between);

    const Camera camera = viewpoint_camera(&stage->viewpoint, world, viewing, aspect);
    const Held held = viewpoint_held(&stage->viewpoint, stage->gallery, world, viewing);
    pose_lights(stage, world, between, camera.eye);
    scene_hold(stage->scene, &held);
    scene_set_time(stage->scene, ((double)world->tick + between) / TICKS_PER_SECOND);
    return camera;
}

const Scene *stage_scene(const Stage *stage)
{
    return stage->scene;
}
