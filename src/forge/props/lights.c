#include "props/lights.h"

static const Rgb FIRELIGHT = {0.8F, 0.45F, 0.12F};

static void candle(Model *m, V3 base, float radius, float height, float phase)
{
    const V3 top = v3_along(base, KIT_Y, height);
    kit_use(m, KIT_IVORY);
    m->material.glow = 0.3F;
    model_cylinder(m, base, top, radius);
    for (int i = 0; i < 3; i++) {
        const V3 lip = v3_add(top, kit_around(radius * 0.85F, -0.6F, 70 * (float)(i - 1) + height * 9));
        model_blend(m, 0.3F);
        model_limb(m, lip, v3_along(lip, KIT_Y, -height * (0.35F + 0.25F * kit_jitter(i, (int)height))),
                   radius * 0.25F, radius * 0.33F);
    }
    kit_flame(m, top, 1.4F, 6, phase);
}

void light_lamp_head(Model *m, float phase)
{
    kit_use(m, KIT_OLD_BRASS);
    model_lathe(m, KIT_ORIGIN, OUTLINE({0, 0}, {2, 0}, {6.5F, 3}, {6.5F, 4.4F}, {0, 4.4F}));
    model_torus(m, v3(0, 19.5F, 0), KIT_Y, 9, 0.9F);
    model_ball(m, v3(0, 29, 0), 1.7F);
    kit_use(m, KIT_VERDIGRIS);
    model_lathe(m, v3(0, 20, 0), OUTLINE({0, 0}, {10.5F, 0}, {5, 3.5F}, {2.6F, 6}, {3.4F, 7}, {0, 8}));
    kit_use(m, KIT_IRON);
    for (int i = 30; i < 360; i += 60) {
        model_limb(m, kit_around(5.9F, 4, (float)i), kit_around(8.7F, 19, (float)i), 0.62F, 0.62F);
    }
    model_use(m, material_glow(RAMP_FLAME, 0.66F + 0.025F * sinf(TAU * phase)));
    model_cone(m, v3(0, 4, -2), v3(0, 19.5F, -2.5F), 5, 7.8F)->flatten = 0.7F;
    kit_flame(m, v3(0, 5, 2.5F), 3, 12, phase);
    kit_halo(m, v3(0, 12, 0), 19, RAMP_FLAME);
    model_lamp(m, v3(0, 11, 7), FIRELIGHT, 24);
}

static void claw_feet(Model *m, float spread, float height, float girth)
{
    for (int i = 60; i < 360; i += 120) {
        const float degrees = (float)i;
        kit_bend(m, kit_around(girth, height, degrees), kit_around(spread, height, degrees),
                 kit_around(spread * 0.85F, girth, degrees), girth, girth * 0.7F);
        model_ellipsoid(m, kit_around(spread, girth, degrees), v3(girth * 1.7F, girth, girth * 1.7F));
    }
}

void light_lamp_post(Model *m, float phase)
{
    kit_use(m, KIT_IRON);
    model_lathe(m, KIT_ORIGIN,
                OUTLINE({0, 0}, {9, 0}, {9, 3}, {6, 5}, {4.5F, 8}, {4, 19}, {5.2F, 20}, {2.4F, 24},
                        {1.7F, 64}, {3, 66}, {0, 67}));
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        kit_bend(m, v3(1, 52, 0), v3(11, 58, 0), v3(5.5F, 69, 0), 0.8F, 0.6F);
        model_torus(m, v3(4.4F, 62, 0), KIT_Z, 2.2F, 0.55F);
        model_pop(m);
    }
    kit_use(m, KIT_OLD_BRASS);
    model_torus(m, v3(0, 8, 0), KIT_Y, 4.5F, 1);
    model_torus(m, v3(0, 24, 0), KIT_Y, 2.5F, 1);
    model_ball(m, v3(0, 50, 0), 3.1F);
    model_push_at(m, v3(0, 66, 0));
    light_lamp_head(m, phase);
    model_pop(m);
}

void light_lantern(Model *m, float phase)
{
    kit_use(m, KIT_IRON);
    model_ellipsoid(m, KIT_ORIGIN, v3(5, 2, 5));
    kit_chain(m, v3(0, -2, 0), v3(0, -14, 0), 3.6F);
    kit_use(m, KIT_OLD_BRASS);
    model_cone(m, v3(0, -47, 0), v3(0, -42, 0), 0.2F, 2);
    model_push_at(m, v3(0, -43, 0));
    light_lamp_head(m, phase);
    model_pop(m);
}

void light_brazier(Model *m, float phase)
{
    enum { TONGUES = 9 };
    kit_use(m, KIT_IRON);
    claw_feet(m, 15, 22, 1.8F);
    model_torus(m, v3(0, 11, 0), KIT_Y, 12, 0.9F);
    for (int i = 0; i < 360; i += 30) {
        model_limb(m, kit_around(16, 33, (float)i), kit_around(18.5F, 41, (float)i), 1.1F, 0.4F);
    }
    kit_use(m, KIT_OLD_BRASS);
    shape_smooth(
        model_lathe(m, v3(0, 17, 0), OUTLINE({0, 0}, {4, 3}, {3, 6}, {13, 8}, {17, 16}, {17, 17}, {0, 17})));
    model_torus(m, v3(0, 33.5F, 0), KIT_Y, 16.5F, 1.3F);
    model_studs(m, v3(0, 30, 0), KIT_Y, 15.3F, 16, 1);
    kit_use(m, KIT_EMBERS);
    model_ellipsoid(m, v3(0, 35, 0), v3(15, 4, 15));
    for (int i = 0; i < TONGUES; i++) {
        const float x = 11 * (2 * (float)i / (TONGUES - 1) - 1);
        const float rise = fmodf(phase + 0.38F * (float)i, 1);
        kit_flame(m, v3(x, 34, 3 * kit_jitter(i, 0)), 4.6F, 30 - 1.3F * fabsf(x), rise);
        kit_use(m, KIT_LAMPLIGHT);
        model_ball(m, v3(x * 0.7F + 3 * sinf(rise * 5), 50 + 22 * rise, 0), 0.75F - 0.55F * rise);
    }
    model_lamp(m, v3(0, 42, 14), FIRELIGHT, 26);
}

void light_candelabra(Model *m, float phase)
{
    kit_use(m, KIT_OLD_BRASS);
    claw_feet(m, 10, 9, 1.3F);
    model_lathe(m, v3(0, 6, 0),
                OUTLINE({0, 0}, {3.6F, 3}, {1.4F, 8}, {1.2F, 19}, {3, 22}, {1.2F, 25}, {1.2F, 34}, {2.6F, 36},
                        {1.1F, 39}, {1, 52}, {0, 52}));
    for (int i = -2; i <= 2; i++) {
        const float out = fabsf((float)i);
        const V3 cup = v3(7.5F * (float)i, 58 - 3 * out, 0);
        kit_use(m, KIT_OLD_BRASS);
        kit_bend(m, v3(0, 54 - 6 * out, 0), v3(cup.x, 49 - 5 * out, 0), cup, 0.9F, 0.8F);
        model_cone(m, v3_along(cup, KIT_Y, -1.5F), cup, 1, 3);
        candle(m, cup, 1.3F, 9 + 2 * kit_jitter(i, 1), phase + 0.37F * (float)i);
    }
    kit_halo(m, v3(0, 66, 0), 23, RAMP_FLAME);
}

void light_candles(Model *m, float phase)
{
    static const V3 tops[] = {{-1, 20, -5}, {6, 14, -2}, {-7, 12, 0}, {1, 8, 6}, {12, 6, 4}, {-12, 5, 5}};
    for (int i = 0; i < KIT_COUNT(tops); i++) {
        const V3 base = v3(tops[i].x, 0, tops[i].z);
        kit_use(m, KIT_BONE);
        model_ellipsoid(m, base, v3(5, 1.3F, 5));
        candle(m, base, 2.2F, tops[i].y, phase + 0.37F * (float)i);
    }
    model_lamp(m, v3(0, 16, 8), FIRELIGHT, 18);
}

void light_chandelier(Model *m, float phase)
{
    enum { CANDLES = 10 };
    kit_use(m, KIT_IRON);
    model_ellipsoid(m, KIT_ORIGIN, v3(6, 2, 6));
    kit_chain(m, v3(0, -2, 0), v3(0, -14, 0), 4);
    for (int i = 45; i < 360; i += 90) {
        kit_chain(m, v3(0, -15, 0), kit_around(28, -46, (float)i + 15), 3.6F);
    }
    kit_use(m, KIT_OLD_BRASS);
    model_ball(m, v3(0, -15, 0), 3.2F);
    model_gear(m, v3(0, -48, 0), KIT_Y, 34, 3, 30, 0);
    model_lathe(m, v3(0, -62, 0), OUTLINE({0, 0}, {3, 4}, {1.5F, 6}, {7, 12}, {0, 14}));
    for (int i = 0; i < CANDLES; i++) {
        const V3 cup = kit_around(30, -45, 8 + 360 * (float)i / CANDLES);
        kit_use(m, KIT_OLD_BRASS);
        model_cone(m, v3_along(cup, KIT_Y, -2), cup, 1.5F, 3);
        candle(m, cup, 1.5F, 8 + 2 * kit_jitter(i, 2), phase + 0.37F * (float)i);
        kit_use(m, KIT_CRYSTAL);
        kit_gem(m, v3_along(cup, KIT_Y, -8.5F), 1.3F, 3.6F);
    }
}

void light_mushrooms(Model *m, float phase)
{
    static const V3 caps[] = {{-2, 24, -4}, {10, 15, 0}, {-12, 12, 2}, {2, 8, 8}, {17, 6, 5}, {-19, 5, 6}};
    kit_use(m, KIT_MOSS);
    Primitive *mound = model_ellipsoid(m, KIT_ORIGIN, v3(19, 3, 11));
    mound->rough = 1;
    mound->lumps = 0.3F;
    for (int i = 0; i < KIT_COUNT(caps); i++) {
        const V3 cap = caps[i];
        const float size = 2.4F + cap.y * 0.27F;
        kit_use(m, KIT_BONE);
        kit_bend(m, v3(cap.x * 0.6F, 1, cap.z), v3(cap.x, cap.y * 0.3F, cap.z), cap, size * 0.27F,
                 size * 0.17F);
        model_push_at(m, cap);
        model_roll(m, -cap.x * 1.3F);
        model_scale(m, size / 10);
        model_use(m, material_glow(RAMP_VERDIGRIS, 0.8F + 0.1F * sinf(TAU * phase + (float)i * 2)));
        shape_smooth(model_lathe(m, KIT_ORIGIN, OUTLINE({0, 0}, {11, -2}, {9, 4}, {3, 7}, {0, 7})));
        model_use(m, material_glow(RAMP_VERDIGRIS, 1.3F));
        model_studs(m, v3(0, 2.4F, 0), KIT_Y, 8.6F, 9, 1);
        model_studs(m, v3(0, 5.2F, 0), KIT_Y, 5.2F, 5, 1);
        model_pop(m);
    }
    model_lamp(m, v3(0, 13, 8), (Rgb){0.1F, 0.6F, 0.45F}, 28);
}
