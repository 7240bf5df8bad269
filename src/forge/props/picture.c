#include "props/picture.h"

#include "props/weather.h"

#include <string.h>

Paint picture_over(Paint top, Paint under)
{
    const float alpha = mix(under.alpha, 1, top.alpha);
    const float share = alpha > 0 ? top.alpha / alpha : 0;
    return (Paint){rgb_mix(under.color, top.color, share), alpha, mix(under.glow, top.glow, share)};
}

static float stepped(float value)
{
    enum { STEPS = 85 }; /* every third of the 255 levels */
    return roundf(value * STEPS) / STEPS;
}

bool picture_save(Canvas *canvas, const Forge *forge, const char *relative_path)
{
    const bool is_lit = strncmp(relative_path, "ui/", strlen("ui/")) != 0;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Paint paint = canvas->pixels[i];
        canvas->pixels[i] = (Paint){{stepped(paint.color.r), stepped(paint.color.g), stepped(paint.color.b)},
                                    stepped(paint.alpha),
                                    is_lit ? stepped(paint.glow) : 0};
    }
    const bool saved = canvas_save(canvas, forge, relative_path);
    canvas_free(canvas);
    return saved;
}

Canvas picture_draw_model(KitBuild *build, const ModelCamera *view, int frames)
{
    Canvas strip = canvas_make(view->width * frames, view->height);
    Model *model = model_make();
    for (int frame = 0; frame < frames; frame++) {
        model_clear(model);
        build(model, (float)frame / (float)frames);
        kit_shrink(model);
        weather_draw(view, model, &strip, frame * view->width, 0);
    }
    model_free(model);
    return strip;
}

bool picture_of_model(const Forge *forge, const char *relative_path, KitBuild *build, const ModelCamera *view,
                      int frames)
{
    if (!forge_wants(forge, relative_path)) {
        return true;
    }
    Canvas strip = picture_draw_model(build, view, frames);
    return picture_save(&strip, forge, relative_path);
}

static Paint rule_pixel(PictureRule *rule, V2 corner, float pixel, float phase)
{
    enum { SIDE = 3, SAMPLES = SIDE * SIDE };
    Paint sum = {0};
    for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
            const V2 at = {corner.x + pixel * ((float)column + 0.5F) / SIDE,
                           corner.y - pixel * ((float)row + 0.5F) / SIDE};
            const Paint paint = rule(at, phase);
            sum = (Paint){rgb_add(sum.color, rgb_scale(paint.color, paint.alpha)), sum.alpha + paint.alpha,
                          sum.glow + paint.glow * paint.alpha};
        }
    }
    const float weight = sum.alpha > 0 ? 1 / sum.alpha : 0;
    return (Paint){rgb_scale(sum.color, weight), sum.alpha / SAMPLES, sum.glow * weight};
}

bool picture_of_rule(const Forge *forge, const char *relative_path, PictureRule *rule, int width, int height,
                     int frames)
{
    if (!forge_wants(forge, relative_path)) {
        return true;
    }
    Canvas strip = canvas_make(width * frames, height);
    const float pixel = 2 / (float)height;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < strip.width; x++) {
            const int frame = x / width;
            const V2 corner = {((float)(x % width) - (float)width / 2) * pixel, 1 - (float)y * pixel};
            *canvas_at(&strip, x, y) = rule_pixel(rule, corner, pixel, (float)frame / (float)frames);
        }
    }
    return picture_save(&strip, forge, relative_path);
}

bool picture_of_recipes(const Forge *forge, const PictureRecipe *recipes, int count)
{
    enum { MODEL_PIXELS_PER_CELL = 192 };
    bool saved = true;
    for (const PictureRecipe *recipe = recipes; saved && recipe < recipes + count; recipe++) {
        const ModelCamera view = view_sprite(recipe->width, recipe->height, MODEL_PIXELS_PER_CELL,
                                             (float)recipe->height / 2, 0, 0);
        saved = recipe->rule ? picture_of_rule(forge, recipe->path, recipe->rule, recipe->width,
                                               recipe->height, recipe->frames)
                             : picture_of_model(forge, recipe->path, recipe->build, &view, recipe->frames);
    }
    return saved;
}
