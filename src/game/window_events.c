#include "state.h"

static void pause_play(Game *game)
{
    if (!screens_top(game) && game->session.level->world.outcome == OUTCOME_PLAYING) {
        screens_open(game, &screen_pause);
    }
}

static void quick_load(Game *game)
{
    save_list_scan(&game->screens.saves, game->user_folder);
    game->choice.save_id = SAVE_QUICK;
    if (game->screens.saves.items[SAVE_QUICK].state == SAVE_EMPTY) {
        overlays_toast(game, "There is no quick save yet");
    } else {
        screens_ask_if_unsaved(game, "Quick load?", "Load", keep_load);
    }
}

static void quick_save(Game *game)
{
    if (game->session.level->world.outcome == OUTCOME_PLAYING && keep_game(game, SAVE_QUICK)) {
        overlays_toast(game, "Quick save made");
    }
}

static void toggle_mapping(Game *game)
{
    Player *player = &game->session.level->world.player;
    if (!player->flying && flow_in_campaign(game) && game->campaign_is_own) {
        overlays_toast(game, "Mapping mode is for custom levels");
        return;
    }
    player->flying = player->invulnerable = !player->flying;
}

/* False for those that are the world's business. */
static bool obey(Game *game, Control control, Button button)
{
    Overlays *overlays = &game->overlays;
    if (overlays->automap && (button == BUTTON_WHEEL_UP || button == BUTTON_WHEEL_DOWN)) {
        control = button == BUTTON_WHEEL_UP ? CONTROL_ZOOM_IN : CONTROL_ZOOM_OUT;
    } else if (button == BUTTON_ESCAPE) {
        control = overlays->automap ? CONTROL_MAP : CONTROL_PAUSE;
    }
    switch (control) {
    case CONTROL_MAP:
        overlays->automap = !overlays->automap;
        return true;
    case CONTROL_ZOOM_IN:
    case CONTROL_ZOOM_OUT:
        overlays_zoom(overlays, control == CONTROL_ZOOM_IN ? 1 : -1);
        return true;
    case CONTROL_PAUSE:
        pause_play(game);
        return true;
    case CONTROL_QUICK_SAVE:
        quick_save(game);
        return true;
    case CONTROL_QUICK_LOAD:
        quick_load(game);
        return true;
    case CONTROL_RAYS:
        overlays->rays = !overlays->rays;
        return true;
    case CONTROL_MAPPING:
        toggle_mapping(game);
        return true;
    default:
        return false;
    }
}

static void handle_hands(Game *game, const WindowEvent *event)
{
    const Screen *screen = screens_top(game);
    const bool pressed = event->type == WINDOW_PRESS && !event->repeated;
    const Control control = pressed ? bindings_find(&game->settings.bindings, event->button) : CONTROL_COUNT;
    if (pressed) {
        game->using_pad = button_is_on_pad(event->button);
        game->away = false;
    }
    game->view.wants_screenshot |= control == CONTROL_SCREENSHOT && screen != &screen_rebind;
    if (control == CONTROL_QUICK_LOAD && screen == &screen_death) {
        quick_load(game);
    } else if (screen) {
        screens_handle(game, event);
    } else if (!pressed || !obey(game, control, event->button)) {
        controls_handle(&game->controls, &game->settings, event);
    }
}

static void follow_window(Game *game)
{
    game->shape = window_state(game->window);
    game->away &= !game->shape.focused;
    Settings *settings = &game->settings;
    /* A window that was dragged down to nothing would be hard to find next time. */
    if (!game->shape.fullscreen && !game->size_was_given && game->shape.point_width >= 320 &&
        game->shape.point_height >= 200) {
        game->settings_changed |= settings->window_width != game->shape.point_width ||
                                  settings->window_height != game->shape.point_height;
        settings->window_width = game->shape.point_width;
        settings->window_height = game->shape.point_height;
    }
}

static void handle(Game *game, const WindowEvent *event)
{
    switch (event->type) {
    case WINDOW_FULLSCREEN_KEY:
        game->settings.fullscreen = !game->shape.fullscreen;
        game->settings_changed = true;
        window_set_fullscreen(game->window, game->settings.fullscreen);
        break;
    case WINDOW_FOCUS_LOST:
        game->away = true;
        game->controls = (Controls){0};
        pause_play(game);
        break;
    case WINDOW_PAD_LOST:
        game->controls = (Controls){0};
        overlays_toast(game, "A gamepad was disconnected");
        if (game->using_pad) {
            pause_play(game);
        }
        game->using_pad = false;
        break;
    case WINDOW_SOUND_DEVICE_LOST:
        audio_reopen(game->sounds);
        break;
    case WINDOW_SOUND_DEVICE_FOUND:
        if (audio_is_silent(game->sounds)) {
            audio_reopen(game->sounds);
        }
        break;
    case WINDOW_DROP:
        /* The screens above the first may be in the middle of choosing another file. */
        while (game->screens.depth > 1) {
            screens_close(game);
        }
        flow_choose_file(game, event->path, 0);
        screens_ask_if_unsaved(game, "Play the dropped file?", "Play it", flow_start);
        break;
    case WINDOW_QUIT:
        flow_quit(game);
        break;
    case WINDOW_CHANGED:
        break;
    default:
        handle_hands(game, event);
        break;
    }
}

void input_poll(Game *game)
{
    for (WindowEvent event; !game->over && window_poll(game->window, &event);) {
        handle(game, &event);
        game->stale = true;
    }
    follow_window(game);
}
