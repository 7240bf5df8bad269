#include "hud_events.h"

#define DAMAGE_COLOR 0xFFC81408U
#define DAMAGE_FLASH 0.3F
#define DAMAGE_FLASH_PER_POINT 0.012F
#define PICKUP_FLASH 0.22F
/* Nearer than this, in cells, a sound has no direction. */
#define UNDERFOOT 0.4F

static const char *const power_effects[POWER_COUNT] = {
    [POWER_QUICKSILVER] = "You fire faster", [POWER_AEGIS] = "You take less damage"};

static float bearing_of(const World *world, Vec2 direction)
{
    return angle_between(world_player_thing(world)->angle, vec2_angle(direction));
}

static void show_note(const HudFeed *feed, const World *world, Color color, const char *text)
{
    hud_note(feed->hud, color, text);
    message_log_add(feed->messages, world->tick, text);
}

static void show_message(const HudFeed *feed, const World *world, const char *message)
{
    char text[HUD_MESSAGE_SIZE];
    bindings_fill_in(&feed->settings->bindings, feed->controls->on_pad, message, text, sizeof text);
    hud_message(feed->hud, text);
    message_log_add(feed->messages, world->tick, text);
}

static void show_pickup(const HudFeed *feed, const World *world, const ThingKind *kind)
{
    const PickupParams *gives = &kind->gives;
    const Color color = gives->key                                           ? theme_key_color(gives->key)
                        : gives->weapon || gives->lantern || gives->treasure ? INK_GOLD
                                                                             : INK_PARCHMENT;
    show_note(feed, world, color, kind->label ? kind->label : kind->entry.name);
    for (int power = 0; power < POWER_COUNT; power++) {
        if (gives->power_time[power] > 0) {
            show_note(feed, world, INK_VERDIGRIS, power_effects[power]);
        }
    }
    hud_flash(feed->hud, gives->health > 0 || gives->armour > 0 ? INK_VERDIGRIS : INK_GOLD, PICKUP_FLASH);
    /* A level that is saying something may be explaining it in its own words. */
    if (gives->lantern && feed->settings->hints && feed->hud->message_seconds_left <= 0) {
        show_message(
            feed, world,
            "Aim at portal stone, which bears a pale spiral, and press {portal}. Two sparks make a portal.");
    }
}

/* It tells what would be heard, and from where, whatever the volume and with no sound device too. */
static void show_caption(const HudFeed *feed, const World *world, const Event *event)
{
    const SoundKind *sound = &world->map->catalogue.sounds.items[event->sound];
    if (!feed->settings->captions || !sound->caption) {
        return;
    }
    Vec2 offset = {0};
    if (event->at_player || audio_hears(feed->audio, world, event->position, &offset)) {
        hud_caption(feed->hud, sound->caption,
                    vec2_length(offset) > UNDERFOOT ? bearing_of(world, offset) : NO_BEARING,
                    sound->priority);
    }
}

static void show_hurt(Hud *hud, const World *world, const Event *event)
{
    const bool warded = world->player.power_ticks[POWER_AEGIS] > 0;
    const Vec2 cause = vec3_xy(event->direction);
    hud_flash(hud, warded ? INK_VERDIGRIS : DAMAGE_COLOR,
              DAMAGE_FLASH + DAMAGE_FLASH_PER_POINT * event->amount);
    hud_damage(hud, cause.x != 0 || cause.y != 0 ? bearing_of(world, cause) : NO_BEARING, warded);
}

static void show_event(const HudFeed *feed, const World *world, const Event *event)
{
    Hud *hud = feed->hud;
    char text[32];
    switch (event->type) {
    case EVENT_SOUND:
        show_caption(feed, world, event);
        break;
    case EVENT_HURT:
        show_hurt(hud, world, event);
        break;
    case EVENT_HIT:
        hud_hit(hud);
        break;
    case EVENT_PICKUP:
        show_pickup(feed, world, &world->map->catalogue.things.items[event->kind]);
        break;
    case EVENT_MESSAGE:
        show_message(feed, world, event->text);
        break;
    case EVENT_LOCKED:
        snprintf(text, sizeof text, "Needs the %s key", key_name(event->key));
        message_log_add(feed->messages, world->tick, text);
        if (!feed->settings->hints || world_use(world).type != USE_LOCKED) {
            hud_note(hud, theme_key_color(event->key), text);
        }
        break;
    case EVENT_CHECKPOINT:
        show_note(feed, world, INK_GOLD, "Waylamp lit: checkpoint");
        break;
    case EVENT_WAVE:
        snprintf(text, sizeof text, "Wave %d", (int)event->amount);
        show_note(feed, world, INK_GOLD, text);
        break;
    case EVENT_WAVE_CLEARED:
        snprintf(text, sizeof text, "Wave cleared: +%d", (int)event->amount);
        show_note(feed, world, INK_VERDIGRIS, text);
        break;
    case EVENT_SECRET:
        show_note(feed, world, INK_VERDIGRIS, "You found a secret");
        break;
    default:
        break;
    }
}

void hud_events_tick(const HudFeed *feed, const Level *level, const Events *events, float turn)
{
    /* The time to read is the player's, whatever the game's speed. */
    hud_advance(feed->hud, level_boss_health(level),
                TICK_SECONDS / per_cent_share(feed->settings->game_speed), turn);
    for (int i = 0; i < events->count; i++) {
        show_event(feed, &level->world, &events->items[i]);
    }
}
