#include "window_events.h"

#include "flow.h"
#include "internal.h"
#include "saving.h"

static void interrupt_play(Game *game, const Screen *screen)
{
    if (!screens_top(&game->screens) && game->session.level->world.outcome == OUTCOME_PLAYING) {
        screens_open(&game->screens, screen, NULL);
    }
}

static void pause_play(Game *game)
{
    interrupt_play(game, &screen_pause);
}

/* The newest of the campaign in play, or else of any. A newest that cannot be read is not passed over in
 * silence. */
static SaveId quick_save_to_load(const Game *game)
{
    const SaveSummary *saves = game->profile.saves.items;
    const uint64_t campaign = session_campaign_key(&game->session, game_data_own_campaign(&game->data));
    ARRAY_EACH(const SaveId, save_id, &game->profile.saves_by_date) {
        const SaveSummary *save = &saves[*save_id];
        if (saves[SAVE_QUICK].state == SAVE_READABLE && save->state == SAVE_READABLE &&
            save->kind == SAVE_KIND_QUICK && save->reach.campaign == campaign) {
            return *save_id;
        }
    }
    return SAVE_QUICK;
}

static void quick_load(Game *game)
{
    profile_scan_saves(&game->profile);
    if (game->profile.saves.items[SAVE_QUICK].state == SAVE_EMPTY) {
        notices_toast(&game->notices, "There is no quick save yet");
    } else {
        question_ask_if_unsaved(&game->screens, "Quick load?", "Load",
                                &(Request){REQUEST_LOAD, .save = quick_save_to_load(game)});
    }
}

static void quick_save(Game *game)
{
    if (game->session.level->world.outcome == OUTCOME_PLAYING && saving_save(game, SAVE_QUICK)) {
        notices_toast(&game->notices, "Quick save made");
    }
}

static void toggle_mapping(Game *game)
{
    Player *player = &game->session.level->world.player;
    if (!player->flying && session_is_in(&game->session, game->data.campaign_path) &&
        game->data.campaign_is_own) {
        notices_toast(&game->notices, "Mapping mode is for custom levels");
        return;
    }
    player->flying = player->invulnerable = !player->flying;
}

/* False for those that are the world's business. */
static bool handle_command(Game *game, Control control, Button button)
{
    Overlays *overlays = &game->overlays;
    if (overlays->map.open && (button == BUTTON_WHEEL_UP || button == BUTTON_WHEEL_DOWN)) {
        control = button == BUTTON_WHEEL_UP ? CONTROL_ZOOM_IN : CONTROL_ZOOM_OUT;
    } else if (button == BUTTON_ESCAPE) {
        control = overlays->map.open ? CONTROL_MAP : CONTROL_PAUSE;
    }
    switch (control) {
    case CONTROL_MAP:
        map_overlay_show(&overlays->map, !overlays->map.open);
        hud_title(&overlays->hud, ""); /* the map has its own heading */
        return true;
    case CONTROL_ZOOM_IN:
    case CONTROL_ZOOM_OUT:
        map_overlay_zoom(&overlays->map, control == CONTROL_ZOOM_IN ? 1 : -1);
        return true;
    case CONTROL_MAP_PAN:
        map_overlay_toggle_panning(&overlays->map);
        if (overlays->map.panning) {
            controls_drop_pending(&game->controls);
        }
        return true;
    case CONTROL_MAP_TURN:
        game->profile.settings.map_turns ^= overlays->map.open;
        game->profile.settings_changed |= overlays->map.open;
        return true;
    case CONTROL_MESSAGES:
        interrupt_play(game, &screen_messages);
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

static void handle_play(Game *game, const WindowEvent *event)
{
    Rewind *rewind = &game->session.rewind;
    const bool panning = game->overlays.map.panning;
    if (rewind->latched && event->type == WINDOW_PRESS && !event->repeated) {
        rewind->latched = false;
    } else if (panning && event->type == WINDOW_LOOK) {
        map_overlay_pan(&game->overlays.map, &game->session.level->world, event->point);
    } else if (panning || rewind->active) {
        controls_track(&game->controls, event);
    } else {
        controls_handle(&game->controls, &game->profile.settings, event);
    }
}

static void handle_input(Game *game, const WindowEvent *event)
{
    const Screen *screen = screens_top(&game->screens);
    const bool pressed = event->type == WINDOW_PRESS && !event->repeated;
    const Control control =
        pressed ? bindings_find(&game->profile.settings.bindings, event->button) : CONTROL_COUNT;
    if (pressed) {
        game->controls.on_pad = button_is_on_pad(event->button);
        game->window.away = game->window.launching = false;
    }
    game->view.wants_screenshot |= control == CONTROL_SCREENSHOT && screen != &screen_rebind;
    const bool in_level =
        !screen || screen == &screen_pause || screen == &screen_death || screen == &screen_tally;
    if (in_level && (control == CONTROL_EDIT || (pressed && game->session.is_trial &&
                                                 event->button == editing_button(&game->profile.settings)))) {
        flow_edit_level(game);
    } else if (control == CONTROL_QUICK_LOAD && screen == &screen_death) {
        quick_load(game);
    } else if (control == CONTROL_REWIND && !game->session.rewind.active &&
               (!screen || screen == &screen_death)) {
        controls_track(&game->controls, event);
        flow_rewind(game, false);
    } else if (screen) {
        controls_track(&game->controls, event);
        screens_handle(&game->screens, event);
    } else if (!pressed || !handle_command(game, control, event->button)) {
        handle_play(game, event);
    }
}

static void play_dropped_file(Game *game, const char *path)
{
    /* The screens above the first may be in the middle of choosing another file. */
    while (game->screens.depth > 1) {
        screens_close(&game->screens);
    }
    const Request start = request_to_start(path, 0, game->screens.difficulty);
    question_ask_if_unsaved(&game->screens, "Play the dropped file?", "Play it", &start);
}

static bool is_for_editor(const Game *game, const WindowEvent *event)
{
    return game->editing.is_shown && event->type != WINDOW_FULLSCREEN_KEY && event->type != WINDOW_QUIT &&
           event->type != WINDOW_SOUND_DEVICE_LOST && event->type != WINDOW_SOUND_DEVICE_FOUND &&
           !(event->type == WINDOW_DROP && game_window_is_argument(&game->window, event->path));
}

static void handle(Game *game, const WindowEvent *event)
{
    if (is_for_editor(game, event)) {
        game->window.launching &= event->type != WINDOW_PRESS && event->type != WINDOW_FOCUS_LOST;
        flow_pass_to_editor(game, event);
        return;
    }
    switch (event->type) {
    case WINDOW_FULLSCREEN_KEY:
        game->profile.settings.fullscreen = !game->window.state.fullscreen;
        game->profile.settings_changed = true;
        window_set_fullscreen(game->window.handle, game->profile.settings.fullscreen);
        break;
    case WINDOW_FOCUS_LOST:
        game->window.away = true;
        game->window.launching = false;
        controls_release_keys(&game->controls);
        pause_play(game);
        break;
    case WINDOW_PAD_LOST:
        notices_toast(&game->notices, "A gamepad was disconnected");
        if (event->in_use && game->controls.on_pad) {
            pause_play(game);
            game->controls.on_pad = false;
        }
        break;
    case WINDOW_SOUND_DEVICE_LOST:
        audio_reopen(game->audio);
        break;
    case WINDOW_SOUND_DEVICE_FOUND:
        if (audio_is_silent(game->audio)) {
            audio_reopen(game->audio);
        }
        break;
    case WINDOW_DROP:
        if (!game_window_is_argument(&game->window, event->path)) {
            play_dropped_file(game, event->path);
        }
        break;
    case WINDOW_QUIT:
        editing_close(&game->editing);
        flow_carry_out(game, &(Request){.type = REQUEST_QUIT});
        break;
    case WINDOW_CLOSE:
        flow_carry_out(game, &(Request){.type = REQUEST_QUIT});
        break;
    case WINDOW_CHANGED:
        break;
    default:
        handle_input(game, event);
        break;
    }
}

bool window_events_poll(Game *game)
{
    bool happened = false;
    for (WindowEvent event; !game->over && window_poll(game->window.handle, &event); happened = true) {
        const bool in_menu = screens_top(&game->screens);
        handle(game, &event);
        const Request request = game->screens.request;
        game->screens.request.type = REQUEST_NONE;
        flow_carry_out(game, &request);
        const bool is_rewind_held = game->session.rewind.active && !game->session.rewind.latched;
        if (event.type == WINDOW_PRESS && in_menu && !screens_top(&game->screens) && !is_rewind_held) {
            /* The press that leaves a menu is spent: it must not also fire or jump. */
            controls_track(&game->controls, &(WindowEvent){WINDOW_RELEASE, .button = event.button});
        }
    }
    game->profile.settings_changed |= game_window_refresh(&game->window, &game->profile.settings);
    return happened;
}
