#include "interface/interface.h"

#include "interface/emblems.h"
#include "interface/font.h"
#include "interface/logo.h"
#include "props/picture.h"

enum { PANEL_SIZE = 192, HUD_ICON = 128 };

typedef struct Emblem {
    const char *path;
    KitBuild *build;
    int width, height;
    float tilt;
} Emblem;

static const Emblem emblems[] = {
    {"ui/icon.png", emblem_icon, 256, 256, 0},
    {"ui/rule.png", emblem_rule, 768, 48, 0},
    {"ui/health.png", emblem_health, HUD_ICON, HUD_ICON, 0},
    {"ui/armour.png", emblem_armour, HUD_ICON, HUD_ICON, 10},
    {"ui/bullets.png", emblem_bullets, HUD_ICON, HUD_ICON, 10},
    {"ui/shells.png", emblem_shells, HUD_ICON, HUD_ICON, 14},
    {"ui/oil.png", emblem_oil, HUD_ICON, HUD_ICON, 10},
    {"ui/quicksilver.png", emblem_quicksilver, HUD_ICON, HUD_ICON, 0},
    {"ui/aegis.png", emblem_aegis, HUD_ICON, HUD_ICON, 0},
    {"ui/brass_key.png", emblem_brass_key, HUD_ICON, HUD_ICON, 0},
    {"ui/silver_key.png", emblem_silver_key, HUD_ICON, HUD_ICON, 0},
    {"ui/glass_key.png", emblem_glass_key, HUD_ICON, HUD_ICON, 0},
    {"ui/cursor.png", emblem_cursor, HUD_ICON, HUD_ICON, 5},
};

/* How far inside the panel's edge a point is, in pixels. The corners are scooped out. */
static float panel_depth(V2 from_corner)
{
    const float scoop_radius = 19;
    return lesser(lesser(from_corner.x, from_corner.y) - 1,
                  hypotf(from_corner.x, from_corner.y) - scoop_radius);
}

static V2 from_nearest_corner(V2 at)
{
    return (V2){(1 - fabsf(at.x)) * PANEL_SIZE / 2, (1 - fabsf(at.y)) * PANEL_SIZE / 2};
}

/* The height of the panel's brass, in pixels: a bead, a finer one within it, and a stud in each scoop. */
static float panel_relief(V2 at)
{
    const V2 corner = from_nearest_corner(at);
    const float depth = panel_depth(corner);
    const float beads = greater(2.4F - fabsf(depth - 2.4F), 0.8F - fabsf(depth - 9));
    return greater(beads, 0.7F * (6.5F - fabsf(corner.x - 7) - fabsf(corner.y - 7)));
}

/* Nothing varies along a side, so the middle slices can be stretched. */
static Paint panel(V2 at, float phase)
{
    (void)phase;
    const float half_pixel = 1.0F / PANEL_SIZE;
    const float depth = panel_depth(from_nearest_corner(at));
    const float relief = panel_relief(at);
    if (relief > 0) {
        const float lit = relief - panel_relief((V2){at.x - half_pixel, at.y + half_pixel});
        return (Paint){palette_color(RAMP_BRASS, 0.6F + 0.42F * lit), 1, 0};
    }
    const float inward = smoothstep(4, 24, depth);
    return (Paint){rgb_mix(rgb_hex(0x09070F), rgb_hex(0x151022), inward),
                   depth > 0 ? mix(0.94F, 0.86F, inward) : 0, 0};
}

bool interface_forge(const Forge *forge)
{
    bool saved = font_forge(forge) && logo_forge(forge) &&
                 picture_of_rule(forge, "ui/panel.png", panel, PANEL_SIZE, PANEL_SIZE, 1);
    for (int i = 0; saved && i < KIT_COUNT(emblems); i++) {
        const Emblem *emblem = &emblems[i];
        const float height = (float)emblem->height;
        const ModelCamera view =
            view_sprite(emblem->width, emblem->height, height, height / 2, 0, emblem->tilt);
        saved = picture_of_model(forge, emblem->path, emblem->build, &view, 1);
    }
    return saved;
}
