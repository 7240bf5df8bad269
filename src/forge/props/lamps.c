#include "props/lamps.h"

static void waylamp_standard(Model *m)
{
    kit_use(m, KIT_STONE);
    kit_prism(m, v3(0, 2.5F, 0), 14, 2.5F, 4);
    kit_prism(m, v3(0, 7, 0), 10, 2, 4);
    kit_use(m, KIT_OLD_BRASS);
    model_lathe(
        m, v3(0, 9, 0),
        OUTLINE({0, 0}, {7.5F, 0}, {4, 4}, {2.6F, 10}, {4.4F, 13}, {2.4F, 16}, {2, 30}, {4, 33}, {0, 34}));
    /* An open hoop, which no other lamp has, and in which the lack of a flame shows. */
    kit_use(m, KIT_BRASS);
    model_torus(m, v3(0, 64, 0), KIT_Z, 21, 1.7F);
    kit_star(m, v3(0, 90, 0), 6, 4);
    for (int side = -1; side <= 1; side += 2) {
        kit_bend(m, v3(0, 30, 0), v3(13 * (float)side, 35, 0), v3(15 * (float)side, 49, 0), 1.2F, 0.9F);
    }
    kit_use(m, KIT_COPPER);
    shape_smooth(model_lathe(m, v3(0, 44, 0), OUTLINE({0, 0}, {3, 0}, {9, 3}, {10.5F, 8}, {9, 8}, {0, 7})));
    kit_use(m, KIT_SOOT);
    model_limb(m, v3(0, 51, 0), v3(0.8F, 57, 0), 1.4F, 0.9F);
}

void lamp_waylamp(Model *m, float phase)
{
    static const float catching[WAYLAMP_CATCHING_FRAMES] = {0.3F, 0.7F, 1.25F, 1.1F};
    const int frame = (int)lroundf(phase * WAYLAMP_FRAMES);
    waylamp_standard(m);
    if (frame > 0) {
        const float size = frame <= WAYLAMP_CATCHING_FRAMES ? catching[frame - 1] : 1;
        const float flicker = (float)frame / (WAYLAMP_FRAMES - 1 - WAYLAMP_CATCHING_FRAMES);
        model_lamp(m, v3(0, 62, 12), palette_color(RAMP_FLAME, 0.8F), 60 * size);
        kit_halo(m, v3(0, 64, 0), 22 * size, RAMP_FLAME);
        kit_flame(m, v3(0, 52, 0), 7 * size, 25 * size, flicker);
    }
}

void lamp_lantern(Model *m, float cycle)
{
    const float flare = (1 - cycle) * (1 - cycle);
    kit_use(m, KIT_WALNUT);
    model_limb(m, v3(0, -3, 0), v3(0, 9, 0), 1.5F, 1.7F);
    kit_use(m, KIT_BRASS);
    model_ball(m, v3(0, -3.5F, 0), 2.2F);
    model_lathe(m, v3(0, 8, 0),
                OUTLINE({0, 0}, {2.2F, 0}, {1.8F, 1.5F}, {4.6F, 3.5F}, {4.6F, 4.4F}, {0, 4.4F}));
    model_lathe(m, v3(0, 23.4F, 0), OUTLINE({0, 0}, {5, 0}, {4.6F, 1}, {1.2F, 3.2F}, {0, 5}));
    for (int side = -1; side <= 1; side += 2) {
        kit_bend(m, v3(4 * (float)side, 12, 0), v3(9.5F * (float)side, 18, 0),
                 v3(4.2F * (float)side, 23.8F, 0), 0.6F, 0.6F);
    }
    /* Its flame is the two ends of its portal: a diamond in a ring, which a cast spins. */
    model_push_at(m, v3(0, 18, 0));
    model_use(m, (Material){RAMP_AZURE, 0.66F + 0.3F * flare, .metal = 1.6F, .glow = 0.75F});
    kit_gem(m, KIT_ORIGIN, 2.5F, 4);
    model_yaw(m, 180 * flare);
    model_use(m, material_glow(RAMP_AMBER, 0.68F + 0.3F * flare));
    model_torus(m, KIT_ORIGIN, KIT_Z, 4.7F, 0.65F);
    model_pop(m);
}

void lamp_lantern_pickup(Model *m, float phase)
{
    model_scale(m, 1.35F);
    model_move(m, v3(0, 5.7F, 0));
    lamp_lantern(m, 1 - sqrtf(phase));
}
