#include "gloamgate/platform/clock.h"
#include "state.h"

#define AUTOMAP_DIM 0.8F
#define DEATH_COLOR 0xFF30040AU
#define DEATH_DIM 0.5F
#define DEMO_FADE_TICKS 30.0F

/* The automatic scale does not go below this many rows, and a set one this coarse is meant to look blocky. */
enum { FEWEST_AUTOMATIC_ROWS = 400, CHUNKY_PER_CENT = 50 };

static bool shows_level(const Game *game)
{
    return game->session.level && !(screens_top(game) && screens_top(game)->backdrop);
}

static float render_scale(const Game *game)
{
    if (!shows_level(game) || game->view.wants_screenshot) {
        return 1;
    }
    if (game->settings.render_scale > 0) {
        return (float)game->settings.render_scale / 100;
    }
    return clamp_float(FEWEST_AUTOMATIC_ROWS / (float)game->shape.height,
                       auto_scale_factor(&game->view.auto_scale), 1);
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

static Camera pose(Game *game, float aspect)
{
    const Settings *settings = &game->settings;
    Level *level = game->session.level;
    const bool steering = game_is_played(game) && level->world.outcome == OUTCOME_PLAYING;
    const bool left = level->world.outcome == OUTCOME_EXITED || level->world.outcome == OUTCOME_SECRET_EXIT;
    const float between = left ? 1 : (float)game->tick_clock.owed;
    const Vec2 look = steering ? controls_look(&game->controls, between) : (Vec2){0};
    const ViewParams view_params = {.between_ticks = between,
                                    .turn = look.x,
                                    .pitch = look.y,
                                    .fov_degrees = (float)settings->field_of_view,
                                    .bob = settings->bob && !game->session.bot,
                                    .shake = settings->shake,
                                    .weapon = game_is_played(game) && !game->overlays.automap};
    return scene_builder_build(level->builder, &level->world, &view_params, aspect);
}

Camera view_pose(Game *game)
{
    return shows_level(game) ? pose(game, (float)game->shape.width / (float)game->shape.height) : (Camera){0};
}

static Color wash(const Game *game)
{
    const Screen *screen = screens_top(game);
    const World *world = &game->session.level->world;
    const float dim = screen ? screen->dim : game->overlays.automap ? AUTOMAP_DIM : 0;
    if (game->session.bot) {
        return color_faded(INK_NIGHT, max_float(max_float(dim, 2.5F * game->ended_seconds),
                                                1 - (float)world->tick / DEMO_FADE_TICKS));
    }
    if (world->outcome == OUTCOME_DEAD) {
        return color_faded(DEATH_COLOR, max_float(dim, DEATH_DIM * min_float(0.4F + game->ended_seconds, 1)));
    }
    if (world->outcome != OUTCOME_PLAYING) {
        return color_faded(INK_NIGHT, min_float(2 * game->ended_seconds, screen_tally.dim));
    }
    return dim > 0 ? color_faded(INK_NIGHT, dim) : game->settings.flashes ? hud_wash(&game->overlays.hud) : 0;
}

static void render(Game *game, const Camera *camera, Color over, Image *image)
{
    const RenderOptions options = {.brightness = (float)game->settings.brightness / 100, .wash = over};
    renderer_draw(game->view.renderer, scene_builder_scene(game->session.level->builder), camera, &options,
                  image);
}

static void paint_backdrop(Game *game, Image *image)
{
    const Screen *screen = screens_top(game);
    Painter painter = painter_make(image, 1);
    Picture *picture = artwork_backdrop(game, screen->backdrop ? screen->backdrop : ART_TITLE);
    paint_rect(&painter, painter_bounds(&painter), INK_NIGHT);
    painter.opacity = 1 - screen->dim;
    paint_picture_over(&painter, picture, painter_bounds(&painter));
}

void view_render(Game *game, const Camera *camera)
{
    View *view = &game->view;
    const float scale = render_scale(game);
    fit(&view->picture, max_int(1, (int)((float)game->shape.width * scale + 0.5F)),
        max_int(1, (int)((float)game->shape.height * scale + 0.5F)));
    const double start = clock_seconds();
    if (shows_level(game)) {
        render(game, camera, wash(game), &view->picture);
    } else {
        paint_backdrop(game, &view->picture);
    }
    view->drawing_seconds = clock_seconds() - start;
}

Painter view_painter(Game *game)
{
    View *view = &game->view;
    const int width = game->shape.width, height = game->shape.height;
    const bool native = view->picture.width == width && view->picture.height == height;
    if (!native && !fit(&view->layer, width, height)) {
        image_tiles_wipe(view->layer_tiles, &view->layer);
    }
    return painter_make(native ? &view->picture : &view->layer, theme_scale(width, height));
}

bool view_present(Game *game, const Painter *painter, Diagnostics *diagnostics)
{
    View *view = &game->view;
    const int per_cent = game->settings.render_scale;
    WindowFrame frame = {.picture = &view->picture, .smooth = per_cent == 0 || per_cent > CHUNKY_PER_CENT};
    if (painter->image == &view->layer) {
        frame.layer = &view->layer;
        frame.tiles = view->layer_tiles = painter->touched;
    }
    if (view->wants_screenshot) {
        view->wants_screenshot = false;
        keep_screenshot(game, &view->picture);
    }
    return window_draw(game->window, &frame, diagnostics);
}

Image view_thumbnail(Game *game)
{
    Image large = image_make(2 * THUMBNAIL_WIDTH, 2 * THUMBNAIL_HEIGHT);
    const Camera camera = pose(game, (float)THUMBNAIL_WIDTH / THUMBNAIL_HEIGHT);
    render(game, &camera, 0, &large);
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
