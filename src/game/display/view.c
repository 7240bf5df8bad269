#include "view.h"

#include "gloamgate/platform/clock.h"

/* The automatic scale does not go below this many rows, and a set one this coarse is meant to look blocky. */
enum { FEWEST_AUTOMATIC_ROWS = 400, CHUNKY_PER_CENT = 50 };

static float render_scale(const View *view)
{
    if (view->wants_screenshot) {
        return 1;
    }
    if (view->settings->render_scale > 0) {
        return (float)view->settings->render_scale / 100;
    }
    return clamp_float(FEWEST_AUTOMATIC_ROWS / (float)view->window->state.height,
                       auto_scale_factor(&view->auto_scale), 1);
}

/* True if it had to be made anew, and so is clear. */
static bool fit(Image *image, int width, int height)
{
    if (image->width == width && image->height == height) {
        return false;
    }
    image_free(image);
    *image = image_make(width, height);
    return true;
}

static Camera build_scene(const View *view, const Session *session, const Controls *controls, bool weapon,
                          float aspect)
{
    const Settings *settings = view->settings;
    Level *level = session->level;
    const bool steering = session_is_played(session) && level->world.outcome == OUTCOME_PLAYING;
    const bool left = level->world.outcome == OUTCOME_EXITED || level->world.outcome == OUTCOME_SECRET_EXIT;
    const bool stands = left || (session->rewind.active && level_history_ticks(level) == 0);
    const float owed = (float)session->clock.owed;
    const float between = stands ? 1 : session->rewind.active ? 1 - owed : owed;
    const Vec2 look = steering ? controls_look(controls, between) : (Vec2){0};
    const ViewParams view_params = {.between_ticks = between,
                                    .turn = look.x,
                                    .pitch = look.y,
                                    .fov_degrees = (float)settings->field_of_view,
                                    .bob = session->bot ? 0 : per_cent_share(settings->bob_strength),
                                    .shake = per_cent_share(settings->shake_strength),
                                    .flashes = per_cent_share(settings->flash_strength),
                                    .weapon = weapon};
    return scene_builder_build(level->builder, &level->world, &view_params, aspect);
}

Camera view_build_scene(const View *view, const Session *session, const Controls *controls, bool weapon)
{
    const WindowState *window = &view->window->state;
    return build_scene(view, session, controls, weapon, (float)window->width / (float)window->height);
}

static void render(const View *view, const SceneBuilder *builder, const Camera *camera, Color over,
                   Image *image)
{
    const RenderOptions options = {.brightness = (float)view->settings->brightness / 100, .wash = over};
    renderer_draw(view->renderer, scene_builder_scene(builder), camera, &options, image);
}

static void fit_picture(View *view, float scale)
{
    const WindowState *window = &view->window->state;
    fit(&view->picture, max_int(1, (int)((float)window->width * scale + 0.5F)),
        max_int(1, (int)((float)window->height * scale + 0.5F)));
}

void view_draw_scene(View *view, const SceneBuilder *builder, const Camera *camera, Color wash)
{
    fit_picture(view, render_scale(view));
    const double start = clock_seconds();
    render(view, builder, camera, wash, &view->picture);
    view->drawing_seconds = clock_seconds() - start;
}

void view_draw_backdrop(View *view, Picture *backdrop, float dim)
{
    fit_picture(view, 1);
    Painter painter = painter_make(&view->picture, 1);
    paint_rect(&painter, painter_bounds(&painter), INK_NIGHT);
    painter.opacity = 1 - dim;
    if (backdrop) {
        paint_picture_over(&painter, backdrop, painter_bounds(&painter));
    }
}

Painter view_painter(View *view)
{
    const int width = view->window->state.width, height = view->window->state.height;
    const bool native = view->picture.width == width && view->picture.height == height;
    if (!native && !fit(&view->layer, width, height)) {
        image_tiles_wipe(view->layer_tiles, &view->layer);
    }
    return painter_make(native ? &view->picture : &view->layer, theme_scale(width, height, 1));
}

bool view_present(View *view, const Painter *painter, Diagnostics *diagnostics)
{
    const int per_cent = view->settings->render_scale;
    WindowFrame frame = {.picture = &view->picture, .smooth = per_cent == 0 || per_cent > CHUNKY_PER_CENT};
    if (painter->image == &view->layer) {
        frame.layer = &view->layer;
        frame.tiles = view->layer_tiles = painter->touched;
    }
    return window_draw(view->window->handle, &frame, diagnostics);
}

Image view_thumbnail(const View *view, const Session *session, const Controls *controls, bool weapon)
{
    Image large = image_make(2 * THUMBNAIL_WIDTH, 2 * THUMBNAIL_HEIGHT);
    const Camera camera =
        build_scene(view, session, controls, weapon, (float)THUMBNAIL_WIDTH / THUMBNAIL_HEIGHT);
    render(view, session->level->builder, &camera, 0, &large);
    const Image thumbnail = image_resized(&large, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
    image_free(&large);
    return thumbnail;
}

void view_free(View *view)
{
    if (view->renderer) {
        renderer_free(view->renderer);
    }
    image_free(&view->picture);
    image_free(&view->layer);
}
