#include "props/props.h"

#include "props/emphasis.h"
#include "props/lamps.h"
#include "props/lights.h"
#include "props/metalwork.h"
#include "props/pickups.h"
#include "props/picture.h"
#include "props/power_ups.h"
#include "props/shore.h"
#include "props/stonework.h"
#include "props/woodwork.h"

typedef enum Setting { STANDING, HANGING, LANDMARK, HAZARD, USABLE, PICKUP } Setting;

/* Things are drawn from about where the player's eye is: above the low ones and below those that hang. */
static const struct {
    float pixels_per_cell, tilt;
} settings[] = {
    [STANDING] = {160, 10}, [HANGING] = {160, -12}, [LANDMARK] = {96, 4},
    [HAZARD] = {160, 10},   [USABLE] = {256, 8},    [PICKUP] = {384, 14},
};

/* The frame's size, its foot and the count must agree with catalogue/prop_sprites.json. */
typedef struct Prop {
    const char *path;
    KitBuild *build;
    Setting setting;
    int width, height, foot;
    int frames;
} Prop;

static const Prop props[] = {
    {"sprites/lamp_post.png", light_lamp_post, STANDING, 54, 158, 4, 4},
    {"sprites/brazier.png", light_brazier, STANDING, 64, 119, 4, 6},
    {"sprites/candelabra.png", light_candelabra, STANDING, 66, 140, 3, 4},
    {"sprites/candles.png", light_candles, STANDING, 58, 52, 6, 4},
    {"sprites/mushrooms.png", light_mushrooms, STANDING, 76, 59, 8, 6},
    {"sprites/lantern.png", light_lantern, HANGING, 54, 76, 0, 4},
    {"sprites/chandelier.png", light_chandelier, HANGING, 112, 101, 0, 4},
    {"sprites/column.png", stone_column, STANDING, 58, 170, 6, 1},
    {"sprites/broken_column.png", stone_broken_column, STANDING, 84, 97, 9, 1},
    {"sprites/rubble.png", stone_rubble, STANDING, 88, 32, 7, 1},
    {"sprites/statue.png", stone_statue, STANDING, 64, 199, 6, 1},
    {"sprites/sarcophagus.png", stone_sarcophagus, STANDING, 138, 79, 9, 1},
    {"sprites/urn.png", stone_urn, STANDING, 52, 68, 3, 1},
    {"sprites/fountain.png", stone_fountain, STANDING, 122, 115, 12, 4},
    {"sprites/bones.png", stone_bones, STANDING, 74, 31, 6, 1},
    {"sprites/barrel.png", wood_barrel, STANDING, 56, 73, 5, 1},
    {"sprites/crate.png", wood_crate, STANDING, 80, 72, 8, 1},
    {"sprites/lectern.png", wood_lectern, STANDING, 58, 87, 5, 1},
    {"sprites/dead_tree.png", wood_dead_tree, STANDING, 240, 257, 8, 1},
    {"sprites/oil_drum.png", metal_oil_drum, HAZARD, 52, 91, 5, 4},
    {"sprites/chains.png", metal_chains, HANGING, 50, 109, 0, 1},
    {"sprites/bell.png", metal_bell, HANGING, 74, 99, 0, 1},
    {"sprites/telescope.png", metal_telescope, STANDING, 98, 127, 5, 1},
    {"sprites/armillary.png", metal_armillary, STANDING, 112, 196, 6, 16},
    {"sprites/great_orrery.png", metal_great_orrery, LANDMARK, 198, 247, 5, 16},
    {"sprites/boiler.png", metal_boiler, STANDING, 114, 165, 8, 4},
    {"sprites/gear_pile.png", metal_gear_pile, STANDING, 92, 68, 9, 1},
    {"sprites/anvil.png", metal_anvil, STANDING, 80, 63, 6, 1},
    {"sprites/glass_tree.png", shore_glass_tree, STANDING, 300, 290, 8, 1},
    {"sprites/salt_spire.png", shore_salt_spire, STANDING, 112, 228, 8, 1},
    {"sprites/cold_lamp.png", shore_cold_lamp, STANDING, 68, 162, 4, 4},
    {"sprites/unfinished_statue.png", stone_unfinished_statue, STANDING, 96, 182, 9, 1},
    {"sprites/driftwood.png", shore_driftwood, STANDING, 144, 68, 6, 1},
    {"sprites/bell_buoy.png", shore_bell_buoy, STANDING, 88, 160, 7, 8},
    {"sprites/waylamp.png", lamp_waylamp, USABLE, 148, 268, 14, WAYLAMP_FRAMES},
    {"sprites/portal_lantern.png", lamp_lantern_pickup, PICKUP, 96, 196, 10, 8},
    {"sprites/tonic.png", pickup_tonic, PICKUP, 80, 108, 16, 1},
    {"sprites/medkit.png", pickup_medkit, PICKUP, 136, 122, 22, 1},
    {"sprites/elixir.png", pickup_elixir, PICKUP, 168, 174, 20, 1},
    {"sprites/plate.png", pickup_plate, PICKUP, 96, 108, 12, 1},
    {"sprites/armour.png", pickup_armour, PICKUP, 164, 162, 20, 1},
    {"sprites/bullets.png", pickup_bullets, PICKUP, 92, 96, 16, 1},
    {"sprites/bullet_box.png", pickup_bullet_box, PICKUP, 152, 136, 24, 1},
    {"sprites/shells.png", pickup_shells, PICKUP, 112, 100, 20, 1},
    {"sprites/shell_box.png", pickup_shell_box, PICKUP, 152, 136, 24, 1},
    {"sprites/oil.png", pickup_oil, PICKUP, 88, 104, 16, 1},
    {"sprites/oil_can.png", pickup_oil_can, PICKUP, 172, 150, 22, 1},
    {"sprites/quicksilver.png", power_up_quicksilver, PICKUP, 188, 180, 12, 8},
    {"sprites/aegis.png", power_up_aegis, PICKUP, 188, 188, 12, 8},
    {"sprites/coins.png", pickup_coins, PICKUP, 144, 96, 24, 1},
    {"sprites/chalice.png", pickup_chalice, PICKUP, 96, 138, 18, 1},
    {"sprites/astrolabe.png", pickup_astrolabe, PICKUP, 128, 160, 14, 1},
    {"sprites/brass_key.png", pickup_brass_key, PICKUP, 128, 152, 12, 1},
    {"sprites/silver_key.png", pickup_silver_key, PICKUP, 128, 150, 12, 1},
    {"sprites/glass_key.png", pickup_glass_key, PICKUP, 112, 154, 12, 1},
    {"sprites/pistol.png", pickup_pistol, PICKUP, 180, 108, 12, 1},
    {"sprites/shotgun.png", pickup_shotgun, PICKUP, 280, 112, 12, 1},
    {"sprites/riveter.png", pickup_riveter, PICKUP, 216, 114, 12, 1},
    {"sprites/mortar.png", pickup_mortar, PICKUP, 192, 134, 12, 1},
    {"sprites/prism.png", pickup_prism, PICKUP, 216, 116, 12, 1},
};

static bool make_prop(const Forge *forge, const Prop *prop)
{
    const int origin_height = prop->setting == HANGING ? prop->height : prop->foot;
    const ModelCamera view = view_sprite(prop->width, prop->height, settings[prop->setting].pixels_per_cell,
                                         (float)origin_height, 0, settings[prop->setting].tilt);
    Canvas strip = picture_draw_model(prop->build, &view, prop->frames);
    if (prop->setting == PICKUP) {
        emphasis_outline(&strip, strip.width, view.zoom);
    } else if (prop->setting == USABLE) { /* only until it is used, which its first frame shows */
        emphasis_outline(&strip, prop->width, view.zoom);
    } else if (prop->setting != HAZARD) {
        emphasis_subdue(&strip);
    }
    return picture_save(&strip, forge, prop->path);
}

bool props_forge(const Forge *forge)
{
    for (int i = 0; i < KIT_COUNT(props); i++) {
        if (forge_wants(forge, props[i].path) && !make_prop(forge, &props[i])) {
            return false;
        }
    }
    return true;
}
