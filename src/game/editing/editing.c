#include "editing.h"

#include "gloamgate/map/player_metrics.h"
#include "internal.h"

void editing_close(Editing *editing)
{
    preview_free(editing->preview);
    editor_close(editing->editor);
    *editing = (Editing){0};
}

Button editing_button(const Settings *settings)
{
    const Button bound = settings->bindings.buttons[CONTROL_EDIT][BINDING_FIRST];
    return bound ? bound : bindings_default().buttons[CONTROL_EDIT][BINDING_FIRST];
}

static Camera pose(Game *game, float aspect)
{
    Editing *editing = &game->editing;
    editing->preview = preview_update(editing->preview, editing->editor, game->workers);
    return preview_pose(editing->preview, (float)game->profile.settings.field_of_view, aspect);
}

static float window_aspect(const Game *game)
{
    return (float)game->window.state.width / (float)game->window.state.height;
}

static Image take_picture(void *context, int width, int height)
{
    Game *game = context;
    const Camera camera = pose(game, (float)width / (float)height);
    Image picture = image_make(width, height);
    renderer_draw(game->view.renderer, scene_builder_scene(game->editing.preview->builder), &camera,
                  &(RenderOptions){.brightness = 1}, &picture);
    return picture;
}

bool editing_open(Game *game, const char *path, int index, Diagnostics *diagnostics)
{
    const Settings *settings = &game->profile.settings;
    const EditorSetup setup = {.path = path,
                               .index = index,
                               .game_folder = game->data.folder,
                               .user_folder = game->profile.folder,
                               .builtin = &game->data.catalogue,
                               .theme = &game->theme,
                               .look_degrees = controls_mouse_degrees(settings),
                               .play_button = editing_button(settings),
                               .take_picture = take_picture,
                               .context = game};
    game->editing.editor = editor_open(&setup, diagnostics);
    return game->editing.editor;
}

void editing_show(Game *game, bool from_player)
{
    Camera camera = editor_view(game->editing.editor).camera;
    if (from_player) {
        camera = view_build_scene(&game->view, &game->session, &game->controls, false);
    }
    editor_resume(game->editing.editor, &camera);
    screens_close_all(&game->screens);
    audio_set_map(game->audio, NULL);
    session_close(&game->session);
    controls_release_keys(&game->controls);
    game->editing.is_shown = game->view.stale = true;
}

static bool start_trial(Game *game, Diagnostics *problems)
{
    Editing *editing = &game->editing;
    const EditorView view = editor_view(editing->editor);
    if (!session_start_trial(&game->session, view.map, editing->preview ? editing->preview->builder : NULL,
                             game->screens.difficulty, problems)) {
        editor_report(editing->editor, problems);
        diagnostics_free(problems);
        return false;
    }
    World *world = &game->session.level->world;
    const Vec3 feet = vec3_make(vec3_xy(view.camera.eye), grid_gap_at(&world->grid, view.camera.eye).floor);
    world_place_player(world, feet, view.camera.angle,
                       clamp_float(view.camera.slope, -VIEW_SLOPE_LIMIT, VIEW_SLOPE_LIMIT));
    editing->is_shown = false;
    return true;
}

EditorWish editing_handle(Game *game, const WindowEvent *event, Diagnostics *problems)
{
    Image window = {.width = game->window.state.width, .height = game->window.state.height};
    editor_handle(game->editing.editor, event, &window);
    const EditorWish wish = editor_take_wish(game->editing.editor);
    return wish != EDITOR_PLAYS || start_trial(game, problems) ? wish : EDITOR_STAYS;
}

bool editing_advance(Game *game, float seconds)
{
    Editor *editor = game->editing.editor;
    const bool lively = editor_advance(
        editor, seconds,
        scene_builder_half_width((float)game->profile.settings.field_of_view, window_aspect(game)));
    const EditorView view = editor_view(editor);
    char title[256];
    snprintf(title, sizeof title, "Editor - %.160s%s - Gloamgate", view.file_name,
             view.modified ? " (unsaved)" : "");
    window_set_title(game->window.handle, title);
    window_capture_pointer(game->window.handle, view.captures_pointer);
    window_accept_text(game->window.handle, view.wants_text);
    return lively;
}

Painter editing_draw(Game *game)
{
    const EditorView view = editor_view(game->editing.editor);
    if (view.shows_level) {
        pose(game, window_aspect(game));
        view_draw_scene(&game->view, game->editing.preview->builder, &view.camera, 0);
    } else {
        view_draw_backdrop(&game->view, NULL, 0);
    }
    Painter painter = view_painter(&game->view);
    editor_draw(game->editing.editor, &painter);
    return painter;
}
