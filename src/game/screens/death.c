/* After a death: the ways back into the game. */
#include "display/labels.h"
#include "layout.h"
#include "persistence/save_history.h"
#include "screens.h"

#include <string.h>

#define MENU_WIDTH 760.0F
#define HEAD_HEIGHT 140.0F
#define FOOT_HEIGHT 30.0F

/* A save's row has the save's id. */
enum { REWIND = -5, RESTART, LOAD, TITLE, OTHER_ROWS = 3 };

typedef struct Offer {
    SaveId ids[2 * RECENT_SAVES_KEPT + 2];
    int count;
    bool resumes; /* the first was made some way into this level */
} Offer;

/* The save that this life began from, this campaign's last quick saves and autosaves, and its newest numbered
 * one. */
static Offer offer_for(const Screens *screens)
{
    const Session *session = screens->session;
    const SaveSummary *saves = screens->profile->saves.items;
    const uint64_t campaign = session_campaign_key(session, game_data_own_campaign(screens->data));
    int room[] = {
        [SAVE_KIND_QUICK] = RECENT_SAVES_KEPT, [SAVE_KIND_AUTO] = RECENT_SAVES_KEPT, [SAVE_KIND_SLOT] = 1};
    Offer offer = {0};
    bool last_found = false;
    ARRAY_EACH(const SaveId, save_id, &screens->profile->saves_by_date) {
        const SaveSummary *save = &saves[*save_id];
        if (save->state != SAVE_READABLE || save->reach.campaign != campaign) {
            continue;
        }
        const bool has_room = room[save->kind]-- > 0;
        if (!last_found && save->date == session->saved.date) {
            last_found = true;
            memmove(offer.ids + 1, offer.ids, (size_t)offer.count++ * sizeof(SaveId));
            offer.ids[0] = *save_id;
        } else if (has_room) {
            offer.ids[offer.count++] = *save_id;
        }
    }
    const SaveReach *first = &saves[offer.ids[0]].reach;
    offer.resumes = offer.count > 0 && first->level == session->progression.index && first->ticks > 0;
    return offer;
}

static void open(Screens *screens)
{
    profile_scan_saves(screens->profile);
    screens_menu(screens)->selected = rewind_is_possible(screens->session->level);
}

static void add_save(Menu *menu, const SaveList *saves, SaveId save_id)
{
    const SaveSummary *save = &saves->items[save_id];
    char label[sizeof save->text + 64];
    snprintf(label, sizeof label, "Load %s  \u2022  %s  \u2022  %s", save->label,
             time_text(save->reach.ticks).text, save->text);
    menu_add(menu, ROW_BUTTON, save_id, label);
}

/* The row under Rewind, which starts selected, is the fresh try that loses least. */
static void list(Screens *screens, Menu *menu, Rect window)
{
    const Offer offer = offer_for(screens);
    const bool rewinds = rewind_is_possible(screens->session->level);
    const float height =
        min_float((float)(offer.count + OTHER_ROWS + rewinds) * menu_row_height(MENU_CENTRED),
                  window.height - HEAD_HEIGHT - FOOT_HEIGHT);
    const Vec2 centre = {rect_centre(window).x, rect_centre(window).y + (HEAD_HEIGHT - FOOT_HEIGHT) / 2};
    menu_begin(menu, MENU_CENTRED, rect_around(centre, MENU_WIDTH, height));
    if (rewinds) {
        char label[64];
        snprintf(label, sizeof label, "Rewind (or hold %s)",
                 controls_label(screens->controls, &screens->profile->settings, CONTROL_REWIND).text);
        menu_add(menu, ROW_BUTTON, REWIND, label);
    }
    if (!offer.resumes) {
        menu_add(menu, ROW_BUTTON, RESTART, "Restart level");
    }
    for (int i = 0; i < offer.count; i++) {
        add_save(menu, &screens->profile->saves, offer.ids[i]);
    }
    if (offer.resumes) {
        menu_add(menu, ROW_BUTTON, RESTART, "Restart level");
    }
    menu_add(menu, ROW_BUTTON, LOAD, "Load game");
    menu_add(menu, ROW_BUTTON, TITLE, "Quit to title");
}

static void act(Screens *screens, MenuResult result)
{
    if (result.action != ACTION_CHOSEN) {
        return;
    }
    if (result.id == LOAD) {
        screens_open(screens, &screen_load, NULL);
    } else if (result.id >= 0) {
        screens->request = (Request){REQUEST_LOAD, .save = (SaveId)result.id};
    } else {
        screens->request.type = result.id == REWIND    ? REQUEST_REWIND
                                : result.id == RESTART ? REQUEST_RESTART
                                                       : REQUEST_TITLE;
    }
}

static void draw_score(const Screens *screens, Vec2 at, Painter *painter)
{
    const Level *level = screens->session->level;
    const World *world = &level->world;
    const int best = progress_score(&screens->profile->progress,
                                    game_data_arena_key(screens->data, level->map.path), world->difficulty);
    const bool record = !level->practice && best > 0 && world->waves.score >= best;
    char text[160];
    const int length =
        snprintf(text, sizeof text, "Wave %d  \u2022  Score %d%s  \u2022  ", world->waves.number,
                 world->waves.score, level->practice ? " (practice)" : "");
    snprintf(text + length, sizeof text - (size_t)length, record ? "Your best" : "Best %d", best);
    paint_label(painter, screens->theme, at,
                text_haloed(text_plain(TYPE_BODY + 2, record ? INK_GOLD : INK_PARCHMENT, ALIGN_CENTRE)),
                text);
}

static void draw(Screens *screens, const Menu *menu, Painter *painter)
{
    const Vec2 top = {rect_centre(menu->area).x, menu->area.y - HEAD_HEIGHT};
    paint_band(painter, (Rect){top.x - 560, top.y, 1120, HEAD_HEIGHT + menu->area.height + FOOT_HEIGHT},
               color_faded(INK_NIGHT, 0.7F));
    paint_label(painter, screens->theme, (Vec2){top.x, top.y + 56},
                text_haloed(text_spaced(TYPE_TITLE + 2, INK_EMBER, ALIGN_CENTRE)), "Your lamp has gone out");
    if (map_has_waves(&screens->session->level->map)) {
        draw_score(screens, (Vec2){top.x, top.y + 106}, painter);
    } else {
        paint_rule(painter, screens->theme, (Vec2){top.x, top.y + 102}, 360);
    }
    menu_draw(menu, painter, screens->theme);
}

const Screen screen_death = {.name = "You died",
                             .world_goes_on = true,
                             .deaf_seconds = 0.3F,
                             .open = open,
                             .list = list,
                             .act = act,
                             .back = screens_stay,
                             .draw = draw};
