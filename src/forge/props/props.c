#include "props/props.h"

#include "props/lights.h"
#include "props/metalwork.h"
#include "props/pickups.h"
#include "props/picture.h"
#include "props/stonework.h"
#include "props/woodwork.h"

typedef enum Setting { STANDING, HANGING, LANDMARK, PICKUP } Setting;

/* Things are drawn from about where the player's eye is: above the low ones and below those that hang. */
static const struct {
    float pixels_per_cell, tilt;
} settings[] = {[STANDING] = {160, 10}, [HANGING] = {160, -12}, [LANDMARK] = {96, 4}, [PICKUP] = {192, 14}};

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
    {"sprites/oil_drum.png", metal_oil_drum, STANDING, 52, 91, 5, 4},
    {"sprites/chains.png", metal_chains, HANGING, 50, 109, 0, 1},
    {"sprites/bell.png", metal_bell, HANGING, 74, 99, 0, 1},
    {"sprites/telescope.png", metal_telescope, STANDING, 98, 127, 5, 1},
    {"sprites/armillary.png", metal_armillary, STANDING, 112, 196, 6, 16},
    {"sprites/great_orrery.png", metal_great_orrery, LANDMARK, 198, 247, 5, 16},
    {"sprites/boiler.png", metal_boiler, STANDING, 114, 165, 8, 4},
    {"sprites/gear_pile.png", metal_gear_pile, STANDING, 92, 68, 9, 1},
    {"sprites/anvil.png", metal_anvil, STANDING, 80, 63, 6, 1},
    {"sprites/tonic.png", pickup_tonic, PICKUP, 30, 44, 3, 1},
    {"sprites/medkit.png", pickup_medkit, PICKUP, 58, 51, 6, 1},
    {"sprites/elixir.png", pickup_elixir, PICKUP, 74, 77, 5, 1},
    {"sprites/plate.png", pickup_plate, PICKUP, 38, 44, 1, 1},
    {"sprites/armour.png", pickup_armour, PICKUP, 72, 71, 5, 1},
    {"sprites/bullets.png", pickup_bullets, PICKUP, 36, 38, 3, 1},
    {"sprites/bullet_box.png", pickup_bullet_box, PICKUP, 66, 58, 7, 1},
    {"sprites/shells.png", pickup_shells, PICKUP, 46, 40, 5, 1},
    {"sprites/shell_box.png", pickup_shell_box, PICKUP, 66, 58, 7, 1},
    {"sprites/oil.png", pickup_oil, PICKUP, 34, 42, 3, 1},
    {"sprites/oil_can.png", pickup_oil_can, PICKUP, 76, 65, 6, 1},
    {"sprites/coins.png", pickup_coins, PICKUP, 62, 38, 7, 1},
    {"sprites/chalice.png", pickup_chalice, PICKUP, 38, 59, 4, 1},
    {"sprites/astrolabe.png", pickup_astrolabe, PICKUP, 54, 70, 2, 1},
    {"sprites/brass_key.png", pickup_brass_key, PICKUP, 54, 66, 1, 1},
    {"sprites/silver_key.png", pickup_silver_key, PICKUP, 54, 65, 1, 1},
    {"sprites/glass_key.png", pickup_glass_key, PICKUP, 46, 67, 1, 1},
    {"sprites/pistol.png", pickup_pistol, PICKUP, 80, 44, 1, 1},
    {"sprites/shotgun.png", pickup_shotgun, PICKUP, 130, 46, 1, 1},
    {"sprites/riveter.png", pickup_riveter, PICKUP, 98, 47, 1, 1},
    {"sprites/mortar.png", pickup_mortar, PICKUP, 86, 57, 1, 1},
    {"sprites/prism.png", pickup_prism, PICKUP, 98, 48, 1, 1},
};

bool props_forge(const Forge *forge)
{
    for (int i = 0; i < KIT_COUNT(props); i++) {
        const Prop *prop = &props[i];
        const int origin_height = prop->setting == HANGING ? prop->height : prop->foot;
        const ModelCamera view =
            view_sprite(prop->width, prop->height, settings[prop->setting].pixels_per_cell,
                        (float)origin_height, 0, settings[prop->setting].tilt);
        if (!picture_of_model(forge, prop->path, prop->build, &view, prop->frames)) {
            return false;
        }
    }
    return true;
}
