#include "title/title.h"

#include "textures/shapes.h"
#include "title/vista.h"

#include <stddef.h>

enum { WIDTH = 1280, HEIGHT = 720 };

static const float BLOOM_THRESHOLD = 0.55F;

/* Lets each pixel bleed along a line, fading over about `reach` pixels each way. */
static void smear(Paint *first, int count, int stride, float reach)
{
    for (int pass = 0; pass < 2; pass++) {
        Rgb carried = {0};
        for (int i = 0; i < count; i++) {
            Paint *paint = &first[(pass ? count - 1 - i : i) * stride];
            carried = rgb_mix(carried, paint->color, 1 / reach);
            paint->color = carried;
        }
    }
}

static void add_bloom(const Canvas *picture, float reach, float strength)
{
    Canvas glare = canvas_make(WIDTH, HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        const Rgb color = picture->pixels[i].color;
        const float peak = fmaxf(color.r, fmaxf(color.g, color.b));
        glare.pixels[i].color = rgb_scale(color, smoothstep(BLOOM_THRESHOLD, 3 * BLOOM_THRESHOLD, peak));
    }
    for (int round = 0; round < 2; round++) {
        for (int y = 0; y < HEIGHT; y++) {
            smear(canvas_at(&glare, 0, y), WIDTH, 1, reach);
        }
        for (int x = 0; x < WIDTH; x++) {
            smear(canvas_at(&glare, x, 0), HEIGHT, WIDTH, reach);
        }
    }
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        picture->pixels[i].color =
            rgb_add(picture->pixels[i].color, rgb_scale(glare.pixels[i].color, strength));
    }
    canvas_free(&glare);
}

/* From linear light to a display value, easing into white. */
static float develop(float light)
{
    return sqrtf(tanhf(light * 1.15F));
}

static bool make_picture(const Forge *forge, const Scene *scene)
{
    if (!forge_wants(forge, scene->path)) {
        return true;
    }
    Canvas picture = canvas_make(WIDTH, HEIGHT);
    title_trace(&picture, scene);
    add_bloom(&picture, 4, 0.22F);
    add_bloom(&picture, 24, 0.4F);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            Rgb *color = &canvas_at(&picture, x, y)->color;
            const float off_centre = norm(pt((float)x / WIDTH - 0.5F, (float)y / HEIGHT - 0.5F));
            const Rgb light = rgb_scale(*color, 1 - 0.45F * smoothstep(0.3F, 0.75F, off_centre));
            *color = (Rgb){develop(light.r), develop(light.g), develop(light.b)};
        }
    }
    const bool saved = canvas_save(&picture, forge, scene->path);
    canvas_free(&picture);
    return saved;
}

bool title_forge(const Forge *forge)
{
    static const Scene *const scenes[] = {&scene_title,   &scene_crypts,   &scene_works,
                                          &scene_heights, &scene_far_side, &scene_ending};
    for (size_t i = 0; i < sizeof scenes / sizeof scenes[0]; i++) {
        if (!make_picture(forge, scenes[i])) {
            return false;
        }
    }
    return true;
}
