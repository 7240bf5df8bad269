#include "set.h"

enum { CARD_SIZE = 64 };

static bool load_test_card(const char *path, Image *image, Diagnostics *diagnostics)
{
    (void)path;
    (void)diagnostics;
    *image = image_make(CARD_SIZE, CARD_SIZE);
    for (int y = 0; y < CARD_SIZE; y++) {
        for (int x = 0; x < CARD_SIZE; x++) {
            image_row(image, y)[x] = color_make(x * 4, y * 4, (x + y) % 2 * 200, 255);
        }
    }
    return true;
}

Billboard set_billboard(Set *set, int thing)
{
    const Placement *placement = &set->map.things.items[thing];
    const Scenery *scenery = &placement->scenery;
    const float floor = grid_cell(&set->map.grid, cell_pos_at(placement->position))->floor;
    return (Billboard){.sheet = texture_cache_texture(set->textures, scenery->image, 0),
                       .bottom = vec3_make(placement->position, floor + placement->z),
                       .width = scenery->width,
                       .height = scenery->height,
                       .opacity = scenery->opacity,
                       .blend = scenery->blend};
}

void set_open(Set *set, const char *json)
{
    *set = (Set){.workers = workers_serial(),
                 .options = {.unlit = true, .brightness = 1},
                 .frame = image_make(SET_WIDTH, SET_HEIGHT)};
    fixture_map(&set->map, json);
    set->textures = texture_cache_make(&set->map.catalogue, load_test_card, TEXTURE_CACHE_BYTES);
    set->scene = scene_make(&set->map, set->textures);
    set->renderer = renderer_make(&set->workers, SIMD_BEST);
    for (int thing = 0; thing < set->map.things.count; thing++) {
        if (set->map.things.items[thing].scenery.image != 0) {
            const Billboard billboard = set_billboard(set, thing);
            scene_place(set->scene, thing, &billboard);
        }
    }
    Diagnostics diagnostics = {0};
    texture_cache_load(set->textures, &set->workers, &diagnostics);
    assert_int_equal(diagnostics.errors, 0);
    scene_bake(set->scene, NULL, DIFFICULTY_NORMAL, &set->workers);
    scene_set_time(set->scene, 0);
}

void set_close(Set *set)
{
    image_free(&set->frame);
    renderer_free(set->renderer);
    scene_free(set->scene);
    texture_cache_free(set->textures);
    map_free(&set->map);
}

void set_shoot_camera(Set *set, Camera camera)
{
    renderer_draw(set->renderer, set->scene, &camera, &set->options, &set->frame);
}

void set_shoot(Set *set, float x, float y, float angle)
{
    const float floor = grid_cell(&set->map.grid, cell_pos_at((Vec2){x, y}))->floor;
    set_shoot_camera(set, (Camera){.eye = {x, y, floor + 0.5F}, .angle = angle, .half_width = 1});
}

Color set_pixel(const Set *set, int x, int y)
{
    return image_row(&set->frame, y)[x] & 0xFFFFFF;
}

Color set_middle(const Set *set)
{
    return set_pixel(set, set->frame.width / 2, set->frame.height / 2);
}

int set_count(const Set *set, Color color)
{
    int count = 0;
    for (int y = 0; y < set->frame.height; y++) {
        for (int x = 0; x < set->frame.width; x++) {
            count += set_pixel(set, x, y) == color;
        }
    }
    return count;
}

int set_brightness(Color color)
{
    return (color_red(color) + color_green(color) + color_blue(color)) / 3;
}

int set_differences(const Set *a, const Set *b, int tolerance)
{
    int count = 0;
    for (int y = 0; y < a->frame.height; y++) {
        for (int x = 0; x < a->frame.width; x++) {
            const Color p = set_pixel(a, x, y);
            const Color q = set_pixel(b, x, y);
            count += abs(color_red(p) - color_red(q)) > tolerance ||
                     abs(color_green(p) - color_green(q)) > tolerance ||
                     abs(color_blue(p) - color_blue(q)) > tolerance;
        }
    }
    return count;
}

int set_stretches(const Set *set, int y, Color color)
{
    int count = 0;
    for (int x = 0; x < set->frame.width; x++) {
        count += set_pixel(set, x, y) == color && (x == 0 || set_pixel(set, x - 1, y) != color);
    }
    return count;
}
