#include "props/power_ups.h"

static void wing(Model *m, float beat)
{
    enum { FEATHERS = 5 };
    model_move(m, v3(4, 19, -2));
    model_roll(m, 9 * beat);
    for (int i = 0; i < FEATHERS; i++) {
        const float step = (float)i;
        model_limb(m, v3(0, 1 - 0.6F * step, 0), v3(15.5F - 0.9F * step, 11 - 4 * step, 0), 2.2F, 1.1F)
            ->flatten = 0.5F;
    }
}

void power_up_quicksilver(Model *m, float phase)
{
    model_use(m, (Material){RAMP_SILVER, 0.72F, .metal = 2.2F, .glow = 0.5F});
    shape_smooth(model_lathe(
        m, v3(0, 3, 0),
        OUTLINE({0, 0}, {7.5F, 0}, {8, 7}, {1.2F, 15}, {1.2F, 17}, {8, 25}, {7.5F, 32}, {0, 32})));
    model_use(m, material_glow(RAMP_WATER, 0.7F));
    model_paint(m);
    model_box(m, v3(0, 14.5F, 0), v3(10, 4, 10), 0);
    model_paint(m);
    model_box(m, v3(0, 33, 0), v3(10, 4, 10), 0);
    kit_use(m, KIT_GOLD);
    model_cylinder(m, v3(0, 1.5F, 0), v3(0, 4, 0), 9);
    model_cylinder(m, v3(0, 34, 0), v3(0, 36.5F, 0), 9);
    model_use(m, (Material){RAMP_SILVER, 0.8F, .metal = 0.6F, .glow = 0.4F});
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        wing(m, sinf(TAU * phase));
        model_pop(m);
    }
}

void power_up_aegis(Model *m, float phase)
{
    enum { RAYS = 8 };
    model_move(m, v3(0, 21.5F, 0));
    model_use(m, (Material){RAMP_VERDIGRIS, 0.62F, .metal = 1.2F, .glow = 0.5F});
    model_ellipsoid(m, KIT_ORIGIN, v3(13, 13, 4));
    kit_use(m, KIT_GOLD);
    model_torus(m, KIT_ORIGIN, KIT_Z, 13, 1.5F);
    model_studs(m, v3(0, 0, 2.6F), KIT_Z, 9.6F, 12, 0.9F);
    model_torus(m, v3(0, 0, 3.6F), KIT_Z, 5.2F, 1);
    model_use(m, material_glow(RAMP_VERDIGRIS, 1));
    model_ball(m, v3(0, 0, 2.5F), 4.4F);
    for (int i = 0; i < RAYS; i++) {
        model_push(m);
        model_roll(m, 360 * ((float)i + phase) / RAYS);
        model_plate(m, KIT_ORIGIN, 1.5F, 0.7F, OUTLINE({-3.6F, 13.5F}, {3.6F, 13.5F}, {0, 22}));
        model_pop(m);
    }
}
