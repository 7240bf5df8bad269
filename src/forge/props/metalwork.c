#include "props/metalwork.h"

static void riveted_hoop(Model *m, float height, float radius, float width)
{
    kit_band(m, v3(0, height, 0), KIT_Y, radius, width, 2);
    model_studs(m, v3(0, height, 0), KIT_Y, radius, 18, width * 0.26F);
}

void metal_flame_sign(Model *m, V3 at, float half_height)
{
    model_push_at(m, at);
    model_scale(m, half_height / 10);
    shape_smooth(model_plate(m, KIT_ORIGIN, 2, 0.5F,
                             OUTLINE({-3, -10}, {4, -10}, {8, -4}, {6, 4}, {6, 4}, {3.5F, 0}, {4, 5}, {0, 11},
                                     {0, 11}, {-1, 5}, {-3.5F, 0}, {-5.5F, 3}, {-5.5F, 3}, {-8, -4})));
    model_pop(m);
}

void metal_oil_drum(Model *m, float phase)
{
    kit_use(m, KIT_RED_ENAMEL);
    model_cylinder(m, KIT_ORIGIN, v3(0, 39, 0), 14);
    kit_use(m, KIT_IRON);
    riveted_hoop(m, 1.5F, 14.8F, 3);
    riveted_hoop(m, 39, 14.8F, 3);
    for (int i = 0; i < 360; i += 20) {
        model_use(m, i % 40 ? material_matt(RAMP_IRON, 0.2F) : material_matt(RAMP_FLAME, 0.72F));
        model_push(m);
        model_yaw(m, (float)i);
        model_plate(m, v3(0, 3, 14), 1, 0, OUTLINE({-3.7F, 0}, {1.3F, 0}, {3.7F, 6}, {-1.3F, 6}));
        model_pop(m);
    }
    kit_use(m, KIT_SOOT);
    model_plate(m, v3(0, 22, 13), 3, 0, OUTLINE({0, -12}, {10.5F, 0}, {0, 13}, {-10.5F, 0}));
    model_use(m, material_glow(RAMP_FLAME, 0.74F));
    metal_flame_sign(m, v3(0, 23, 15), 7);
    kit_use(m, KIT_OIL);
    model_ellipsoid(m, v3(0, 39.5F, 0), v3(12.5F, 1.2F, 12.5F));
    model_limb(m, kit_around(14.6F, 39, 52), kit_around(14.1F, 28, 52), 0.8F, 1.1F);
    model_limb(m, kit_around(14.6F, 39, -48), kit_around(14.1F, 33, -48), 0.8F, 1);
    kit_use(m, KIT_OLD_BRASS);
    model_cylinder(m, v3(-4, 39, 0), v3(-4, 43, 0), 2.6F);
    kit_flame(m, v3(-4, 42.5F, 0), 2.2F, 9, phase);
}

void metal_chains(Model *m, float phase)
{
    static const V2 ends[] = {{-9, -34}, {1, -52}, {10, -24}};
    (void)phase;
    kit_use(m, KIT_IRON);
    m->material.tone = 0.62F;
    for (int i = 0; i < KIT_COUNT(ends); i++) {
        const V3 end = v3(ends[i].x, ends[i].y, 0);
        model_ellipsoid(m, v3(end.x, 0, 0), v3(4, 2, 4));
        kit_chain(m, end, v3(end.x, 0, 0), 4.8F);
        if (i == 1) {
            kit_bend(m, v3(1, -54, 0), v3(-9, -65, 0), v3(1, -67, 0), 1.3F, 1.5F);
            kit_bend(m, v3(1, -67, 0), v3(8, -67, 0), v3(7, -59, 0), 1.5F, 0.3F);
        } else {
            kit_band(m, v3_along(end, KIT_Y, -6), v3(0.4F, 0, 1), 4.5F, 3, 1.4F);
        }
    }
}

void metal_bell(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_IRON);
    kit_chain(m, v3(-14, -10, 0), v3(-14, 0, 0), 4.5F);
    kit_chain(m, v3(14, -10, 0), v3(14, 0, 0), 4.5F);
    model_box(m, v3(-5, -15, 0), v3(1.3F, 6, 4.4F), 0.4F);
    model_box(m, v3(5, -15, 0), v3(1.3F, 6, 4.4F), 0.4F);
    model_limb(m, v3(0, -35, 0), v3(2, -58, 0), 1, 1.4F);
    model_ball(m, v3(2, -59, 0), 3.4F);
    kit_use(m, KIT_WOOD);
    model_box(m, v3(0, -13, 0), v3(19, 3, 4), 1);
    kit_use(m, KIT_OLD_BRASS);
    m->material.patina = 0.6F;
    shape_smooth(model_lathe(m, v3(0, -56, 0),
                             OUTLINE({0, 30}, {9, 26}, {13, 8}, {19, 0}, {23, 0}, {17, 7}, {13.5F, 17},
                                     {13, 31}, {8, 37}, {0, 37})));
    kit_use(m, KIT_OLD_BRASS);
    model_torus(m, v3(0, -55, 0), KIT_Y, 21, 1.2F);
    model_torus(m, v3(0, -48, 0), KIT_Y, 16.7F, 0.7F);
    riveted_hoop(m, -29, 13.6F, 3);
    kit_star(m, v3(0, -39, 14), 5, 8);
}

void metal_telescope(Model *m, float phase)
{
    (void)phase;
    for (int i = 50; i < 360; i += 120) {
        kit_use(m, KIT_WOOD);
        model_limb(m, kit_around(3, 42, (float)i), kit_around(19, 3, (float)i), 2, 1.4F);
        kit_use(m, KIT_OLD_BRASS);
        model_limb(m, kit_around(18, 5, (float)i), kit_around(20, 1, (float)i), 1.9F, 1);
        model_limb(m, v3(0, 22, 0), kit_around(12, 19, (float)i), 0.6F, 0.6F);
    }
    model_cylinder(m, v3(0, 40, 0), v3(0, 44, 0), 5.5F);
    model_cylinder(m, v3(0, 21, 0), v3(0, 50, 0), 1.3F);
    model_gear(m, v3(0, 51, 6), KIT_Z, 8, 1.5F, 16, 0);
    model_push_aimed(m, v3(0, 55, 0), v3(10, 61.5F, 3));
    model_lathe(m, v3(0, -32, 0),
                OUTLINE({0, 0}, {2, 0}, {1.2F, 2}, {1.4F, 7}, {2.6F, 7}, {2.6F, 15}, {4, 16}, {4, 52},
                        {6, 54}, {6.6F, 64}, {5.4F, 64}, {0, 60}));
    model_torus(m, v3(0, -13, 0), KIT_Y, 4.3F, 0.8F);
    model_torus(m, v3(0, 3, 0), KIT_Y, 4.8F, 0.8F);
    model_cylinder(m, v3(-7, -12, 0), v3(-7, 6, 0), 1.3F);
    model_limb(m, v3(-7, -3, 0), v3(0, -3, 0), 0.8F, 0.8F);
    kit_use(m, KIT_BLUE_ENAMEL);
    model_cone(m, v3(0, -13, 0), v3(0, 21, 0), 4.3F, 5.3F);
    model_use(m, material_glow(RAMP_LAPIS, 0.95F));
    model_ellipsoid(m, v3(0, 31.5F, 0), v3(5.4F, 1.5F, 5.4F));
    model_pop(m);
}

static void graduated_ring(Model *m, V3 axis, float radius, float width, int marks)
{
    kit_use(m, KIT_BRASS);
    m->material.tone = 0.62F;
    kit_band(m, KIT_ORIGIN, axis, radius, width, width * 0.55F);
    kit_use(m, KIT_SILVER);
    model_studs(m, KIT_ORIGIN, axis, radius, marks, width * 0.3F);
}

void metal_armillary(Model *m, float phase)
{
    kit_use(m, KIT_MARBLE);
    model_lathe(
        m, KIT_ORIGIN,
        OUTLINE({0, 0}, {18, 0}, {18, 4}, {14, 5}, {13, 8}, {7, 12}, {6, 32}, {11, 37}, {11, 40}, {0, 40}));
    kit_use(m, KIT_OLD_BRASS);
    model_torus(m, v3(0, 13, 0), KIT_Y, 7, 1.3F);
    model_lathe(m, v3(0, 40, 0), OUTLINE({0, 0}, {8, 0}, {2.5F, 4}, {4, 7}, {2, 11}, {0, 11}));
    model_move(m, v3(0, 81, 0));
    graduated_ring(m, v3(0.25F, 0, 1), 31, 4, 24);
    graduated_ring(m, v3(0, 1, 0.15F), 33, 3.5F, 24);
    model_roll(m, -23);
    kit_use(m, KIT_GOLD);
    model_limb(m, v3(0, -35, 0), v3(0, 36, 0), 0.9F, 0.9F);
    kit_star(m, v3(0, 37, 0), 5, 4);
    /* A ring looks the same after half a turn, so that is all that one loop needs. */
    graduated_ring(m, kit_around(1, 0, 180 * phase), 26, 3, 12);
    graduated_ring(m, kit_around(1, 0, 180 * phase + 90), 26, 3, 12);
    model_pitch(m, -180 * phase);
    kit_use(m, KIT_VERDIGRIS);
    kit_band(m, KIT_ORIGIN, KIT_Y, 19, 5, 1.5F);
    kit_use(m, KIT_LAMPLIGHT);
    model_ball(m, KIT_ORIGIN, 7);
    kit_halo(m, KIT_ORIGIN, 17, RAMP_FLAME);
    model_lamp(m, KIT_ORIGIN, (Rgb){1.2F, 0.7F, 0.2F}, 45);
}

/* Worlds stand evenly round an orbit, so that a short loop carries each to the place of the next. */
static void orbit(Model *m, float radius, int worlds, Ramp ramp, float size, float phase)
{
    kit_use(m, KIT_BRASS);
    kit_band(m, KIT_ORIGIN, KIT_Y, radius + 1.5F, 3, 3);
    for (int i = 0; i < worlds; i++) {
        const V3 at = kit_around(radius, 0, 360 * ((float)i + phase) / (float)worlds);
        const V3 world = v3_along(at, KIT_Y, size + 6);
        kit_use(m, KIT_BRASS);
        model_limb(m, v3(0, -8, 0), at, 1.4F, 1);
        model_limb(m, at, world, 2.2F, 1);
        if (ramp == RAMP_VERDIGRIS) {
            model_torus(m, world, v3(0.3F, 1, 0), size * 1.5F, 0.9F);
        }
        model_use(m, material_patterned(material_matt(ramp, 0.7F), PATTERN_MOTTLED, 0.3F, 12));
        m->material.glow = 0.3F;
        model_ball(m, world, size);
    }
}

void metal_great_orrery(Model *m, float phase)
{
    kit_use(m, KIT_MARBLE);
    model_lathe(m, KIT_ORIGIN,
                OUTLINE({0, 0}, {54, 0}, {54, 7}, {47, 8}, {47, 14}, {41, 16}, {41, 44}, {47, 47}, {47, 51},
                        {0, 51}));
    kit_use(m, KIT_BLUE_ENAMEL);
    kit_band(m, v3(0, 30, 0), KIT_Y, 42, 22, 3);
    kit_use(m, KIT_GOLD);
    for (int i = -3; i <= 3; i++) {
        model_push(m);
        model_yaw(m, 26 * (float)i);
        kit_star(m, v3(0, 30, 42), i % 2 ? 6 : 9, i % 2 ? 4 : 8);
        model_pop(m);
    }
    kit_use(m, KIT_OLD_BRASS);
    model_gear(m, v3(0, 56, 0), KIT_Y, 42, 6, 30, 72 * phase);
    model_lathe(m, v3(0, 52, 0),
                OUTLINE({0, 0}, {16, 0}, {13, 14}, {7, 22}, {7, 45}, {11, 50}, {5, 56}, {4, 120}, {0, 120}));
    kit_use(m, KIT_COPPER);
    model_gear(m, v3(-17, 78, 12), KIT_Z, 19, 4, 15, -72 * phase);
    model_gear(m, v3(17, 84, 12), KIT_Z, 19, 4, 15, 72 * phase);
    model_push_at(m, v3(0, 112, 0));
    model_pitch(m, 9);
    orbit(m, 88, 5, RAMP_VERDIGRIS, 9, phase);
    model_move(m, v3(0, 21, 0));
    orbit(m, 62, 4, RAMP_LAPIS, 8, -phase);
    model_move(m, v3(0, 20, 0));
    orbit(m, 39, 3, RAMP_CRIMSON, 5.5F, phase);
    model_pop(m);
    model_move(m, v3(0, 196, 0));
    graduated_ring(m, KIT_Z, 42, 6, 24);
    graduated_ring(m, kit_around(1, 0, 180 * phase), 35, 4, 12);
    kit_use(m, KIT_GOLD);
    kit_star(m, v3(0, 46, 0), 9, 4);
    kit_star(m, KIT_ORIGIN, 33, 16);
    kit_use(m, KIT_LAMPLIGHT);
    model_ball(m, KIT_ORIGIN, 18);
    kit_halo(m, KIT_ORIGIN, 46, RAMP_FLAME);
    model_lamp(m, v3(0, 0, 15), (Rgb){1, 0.6F, 0.15F}, 95);
}

void metal_boiler(Model *m, float phase)
{
    kit_use(m, KIT_COPPER);
    model_limb(m, v3(0, 34, 0), v3(0, 58, 0), 20, 20);
    kit_bend(m, v3(14, 66, 0), v3(30, 72, 0), v3(28, 50, 0), 2.6F, 2.6F);
    model_cylinder(m, v3(28, 0, 0), v3(28, 51, 0), 2.6F);
    kit_bend(m, v3(-18, 46, 4), v3(-32, 48, 4), v3(-27, 2, 4), 1.7F, 1.7F);
    kit_use(m, KIT_IRON);
    model_lathe(m, KIT_ORIGIN, OUTLINE({0, 0}, {24, 0}, {24, 3}, {21, 5}, {21, 30}, {0, 30}));
    model_lathe(m, v3(0, 75, 0), OUTLINE({0, 0}, {8, 0}, {5, 5}, {5, 16}, {8, 20}, {8, 22}, {0, 22}));
    for (int i = -2; i <= 2; i++) {
        model_limb(m, v3(3.4F * (float)i, 9, 23), v3(3.4F * (float)i, 25 - (float)(i * i) * 0.7F, 23), 0.8F,
                   0.8F);
    }
    kit_use(m, KIT_OLD_BRASS);
    riveted_hoop(m, 31, 21.8F, 4);
    riveted_hoop(m, 60, 20.8F, 3.5F);
    model_torus(m, v3(0, 17, 22), KIT_Z, 9.5F, 1.5F);
    model_cylinder(m, v3(28, 31, 0), v3(28, 41, 0), 3.6F);
    kit_use(m, KIT_RED_ENAMEL);
    model_gear(m, v3(28, 36, 5), KIT_Z, 6.5F, 1.4F, 10, 0);
    model_use(m, material_patterned(material_glow(RAMP_FLAME, 0.64F + 0.06F * sinf(TAU * phase)),
                                    PATTERN_MOTTLED, 0.3F, 30));
    model_ellipsoid(m, v3(0, 17, 20), v3(9.5F, 9.5F, 2.5F));
    kit_gauge(m, v3(-5, 47, 22), 6.5F, 0.7F + 0.07F * sinf(TAU * phase));
    kit_gauge(m, v3(9, 44, 20), 4, 0.3F);
    model_lamp(m, v3(0, 17, 28), (Rgb){0.8F, 0.35F, 0.08F}, 22);
}

void metal_gear_pile(Model *m, float phase)
{
    static const struct {
        V3 at, axis;
        float radius;
        KitMaterial stuff;
    } gears[] = {
        {{-3, 17, -8}, {0.2F, 0.35F, 1}, 18, KIT_OLD_BRASS},
        {{15, 11, -2}, {0.5F, 0.5F, 1}, 12, KIT_IRON},
        {{-17, 8, 2}, {-0.5F, 0.7F, 1}, 11, KIT_OLD_BRASS},
        {{2, 3, 6}, {0, 1, 0.15F}, 17, KIT_VERDIGRIS},
        {{3, 9, 10}, {0.2F, 1, 1}, 8, KIT_BRASS},
        {{21, 3, 11}, {0.2F, 1, 0.5F}, 6, KIT_COPPER},
        {{-13, 4, 17}, {0, 0.6F, 1}, 5, KIT_IRON},
    };
    (void)phase;
    for (int i = 0; i < KIT_COUNT(gears); i++) {
        kit_use(m, gears[i].stuff);
        model_gear(m, gears[i].at, gears[i].axis, gears[i].radius, 2.8F, 4 + (int)(gears[i].radius * 0.8F),
                   0);
        kit_use(m, KIT_IRON);
        model_cylinder(m, gears[i].at, v3_along(gears[i].at, gears[i].axis, 3), gears[i].radius * 0.15F);
    }
}

void metal_anvil(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_WOOD);
    Primitive *stump = model_cone(m, KIT_ORIGIN, v3(0, 15, 0), 15, 13);
    stump->folds = 15;
    stump->fold_depth = 0.5F;
    kit_use(m, KIT_IRON);
    riveted_hoop(m, 10, 14.5F, 2.6F);
    model_yaw(m, -14);
    m->material.tone = 0.62F;
    model_plate(m, v3(0, 15, 0), 11, 0.6F,
                OUTLINE({-11, 0}, {11, 0}, {10, 3}, {5, 5}, {5, 9}, {10, 12}, {18, 14}, {18, 17}, {-10, 17},
                        {-10, 11}, {-5, 8}, {-5, 5}, {-10, 3}));
    model_blend(m, 1);
    model_limb(m, v3(-9, 28, 0), v3(-24, 30.5F, 0), 3.6F, 0.6F);
    model_box(m, v3(16, 3, 11), v3(4.5F, 2.6F, 2.6F), 0.6F);
    kit_use(m, KIT_WOOD);
    model_limb(m, v3(16, 4, 11), v3(12, 23, 8), 1, 1.1F);
    kit_use(m, KIT_EMBERS);
    model_gear(m, v3(2, 33, 0), v3(0, 1, 0.1F), 6, 2, 8, 0);
}
