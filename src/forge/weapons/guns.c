#include "weapons/guns.h"

#define FORWARD ((V3){0, 0, -1})

/* A point on the bore, this far ahead of the grip. */
static V3 ahead(float distance)
{
    return v3(0, 0, -distance);
}

/* Pushes a joint in which outlines are drawn as the gun is seen from its right: x ahead and y up. */
static void push_profile(Model *m, V3 at)
{
    model_push_at(m, at);
    model_yaw(m, 90);
}

static void screw(Model *m, V3 at, V3 outward, float radius)
{
    model_push_aimed(m, at, v3_add(at, outward));
    model_yaw(m, at.z * 40);
    model_ellipsoid(m, KIT_ORIGIN, v3(radius, radius * 0.55F, radius));
    model_cut(m, 0);
    model_box(m, v3(0, radius * 0.6F, 0), v3(radius, radius * 0.4F, radius * 0.16F), 0);
    model_pop(m);
}

static void grip(Model *m)
{
    model_push_at(m, GUN_GRIP);
    model_pitch(m, -GUN_GRIP_RAKE);
    kit_use(m, KIT_WALNUT);
    model_limb(m, v3(0, 4, 0), v3(0, -5, 0), 1.7F, 2.1F);
    kit_use(m, KIT_BRASS);
    model_ellipsoid(m, v3(0, -6, 0), v3(2.4F, 1.6F, 2.7F));
    model_pop(m);
    model_torus(m, v3(0, -5, -2), KIT_X, 2.3F, 0.35F);
    kit_use(m, KIT_STEEL);
    kit_bend(m, v3(0, -3, -1.5F), v3(0, -5, -1), v3(0, -6, -2.5F), 0.45F, 0.3F);
}

/* `cocked` runs from 0, fallen, to 1. */
static void hammer(Model *m, V3 pivot, float cocked)
{
    push_profile(m, pivot);
    model_roll(m, mix(-22, 24, cocked));
    kit_use(m, KIT_IRON);
    shape_smooth(model_plate(m, KIT_ORIGIN, 0.9F, 0.2F,
                             OUTLINE({-1, -1}, {1, -1}, {0.5F, 2}, {2, 2.4F}, {1.8F, 3.6F}, {0, 3.6F},
                                     {-2.4F, 4.8F}, {-2.4F, 3.8F}, {-0.8F, 2.4F})));
    for (int i = 0; i < 3; i++) {
        const V3 at = v3(-2 + 0.55F * (float)i, 4.4F - 0.3F * (float)i, 0);
        model_limb(m, v3_along(at, KIT_Z, -0.45F), v3_along(at, KIT_Z, 0.45F), 0.25F, 0.25F);
    }
    model_pop(m);
}

static void studded_band(Model *m, V3 at, float radius, float width)
{
    kit_use(m, KIT_BRASS);
    kit_band(m, at, FORWARD, radius, width, 0.8F);
    kit_use(m, KIT_SILVER);
    model_studs(m, at, FORWARD, radius, (int)(radius * 3), 0.32F);
}

static void shoulder_stock(Model *m)
{
    push_profile(m, KIT_ORIGIN);
    kit_use(m, KIT_WALNUT);
    model_limb(m, v3(-2, -2.5F, 0), v3(-10, -5, 0), 2.6F, 2.2F)->flatten = 0.15F;
    model_blend(m, 1);
    model_limb(m, v3(-10, -5, 0), v3(-19, -8, 0), 2.2F, 4.2F)->flatten = 0.4F;
    model_pop(m);
}

void gun_snuffer(Model *m, float cycle)
{
    kit_use(m, KIT_WALNUT);
    model_cylinder(m, v3(0, -25, 0), v3(0, 26, 0), 1.6F);
    model_use(m, material_patterned(material_matt(RAMP_CRIMSON, 0.42F), PATTERN_RIBBED, 0.2F, 90));
    model_cylinder(m, v3(0, -9, 0), v3(0, 10, 0), 1.85F);
    kit_use(m, KIT_BRASS);
    model_torus(m, v3(0, 10, 0), KIT_Y, 1.8F, 0.6F);
    model_lathe(m, v3(0, 16, 0),
                OUTLINE({0, 0}, {2, 0}, {2.4F, 1}, {1.8F, 2}, {1.7F, 7}, {2.7F, 8}, {2.7F, 9}, {1.5F, 10},
                        {1.3F, 19}, {2, 20}, {0.9F, 21}, {0, 27}));
    kit_use(m, KIT_CHASED_BRASS);
    model_ball(m, v3(0, 31, 0), 3.2F);
    kit_use(m, KIT_STEEL);
    m->material.tone = 0.46F;
    kit_polished(model_plate(m, v3(1, 31, 0), 1.8F, 1.5F,
                             OUTLINE({0, -2}, {5, 0}, {8.5F, -1}, {9.5F, -5}, {7.5F, -10}, {7.5F, -10},
                                     {12, -6}, {12.5F, 0}, {7, 4}, {0, 2})));
    /* The bell is the hammer's face, and an ember of the last lamp still lives in it. */
    model_push_aimed(m, v3(-2, 31, 0), v3(-10, 29.5F, 0));
    kit_use(m, KIT_BRASS);
    kit_polished(model_lathe(m, KIT_ORIGIN,
                             OUTLINE({0, 0}, {1.5F, 0}, {1.5F, 2}, {4, 3}, {4.4F, 8}, {5.4F, 11}, {7.2F, 13},
                                     {6, 13.4F}, {3.6F, 9}, {0, 7})));
    model_torus(m, v3(0, 12.8F, 0), KIT_Y, 6.5F, 0.7F);
    kit_use(m, KIT_COPPER);
    model_torus(m, v3(0, 4.4F, 0), KIT_Y, 4, 0.45F);
    model_torus(m, v3(0, 9.2F, 0), KIT_Y, 4.7F, 0.45F);
    kit_use(m, KIT_SILVER);
    model_studs(m, v3(0, 11, 0), KIT_Y, 5.5F, 14, 0.45F);
    model_use(m, material_glow(RAMP_FLAME, mix(1, 0.75F, cycle)));
    for (int i = 0; i < 360; i += 36) {
        model_limb(m, kit_around(3.9F, 5.8F, (float)i), kit_around(4.15F, 7.7F, (float)i), 0.4F, 0.5F);
    }
    model_pop(m);
}

static void revolving_drum(Model *m, V3 at, float turn)
{
    enum { CHAMBERS = 6 };
    model_push_aimed(m, at, v3_add(at, FORWARD));
    model_yaw(m, turn * 360 / CHAMBERS);
    kit_use(m, KIT_BRASS);
    kit_band(m, v3(0, 0.6F, 0), KIT_Y, 3.45F, 1, 0.5F);
    kit_use(m, KIT_SILVER);
    m->material.tone = 0.45F;
    model_cylinder(m, KIT_ORIGIN, v3(0, 6.5F, 0), 3.3F);
    for (int i = 0; i < 360; i += 360 / CHAMBERS) {
        model_cut(m, 0.15F);
        model_limb(m, kit_around(3.7F, 2.4F, (float)i + 30), kit_around(3.7F, 8, (float)i + 30), 0.95F,
                   0.95F);
    }
    for (int i = 0; i < 360; i += 360 / CHAMBERS) {
        kit_use(m, KIT_GOLD);
        model_cylinder(m, kit_around(2.15F, -0.3F, (float)i), kit_around(2.15F, 1, (float)i), 0.85F);
        kit_use(m, KIT_COPPER);
        model_ball(m, kit_around(2.15F, -0.2F, (float)i), 0.35F);
    }
    model_pop(m);
}

void gun_pistol(Model *m, float cycle)
{
    const float ready = smoothstep(0.3F, 0.95F, cycle);
    grip(m);
    revolving_drum(m, v3(0, -1.3F, -2.5F), ready);
    push_profile(m, KIT_ORIGIN);
    kit_use(m, KIT_CHASED_BRASS);
    model_ellipsoid(m, v3(0.2F, -2.5F, 0), v3(2.3F, 1.9F, 1.55F));
    kit_use(m, KIT_BRASS);
    model_limb(m, v3(-3.2F, -4.2F, 0), v3(1.7F, 2.4F, 0), 0.6F, 0.45F);
    model_limb(m, v3(1.7F, 2.4F, 0), v3(10.5F, 2.4F, 0), 0.45F, 0.45F);
    kit_use(m, KIT_STEEL);
    model_plate(m, KIT_ORIGIN, 2.3F, 0.35F,
                OUTLINE({-3.4F, -4}, {-2, -1.5F}, {0, 0.6F}, {1.6F, 2.6F}, {10.5F, 2.6F}, {12.5F, 1},
                        {12.5F, -3}, {9, -5}, {0, -4.6F}));
    model_pop(m);
    kit_use(m, KIT_STEEL);
    model_push_aimed(m, v3(0, 0.6F, -20), ahead(500));
    kit_prism(m, KIT_ORIGIN, 1.4F, 10, 4);
    model_pop(m);
    screw(m, v3(-1.5F, -2.5F, -0.2F), v3(-1, 0, 0), 0.6F);
    screw(m, v3(-1.15F, -1.5F, -10.8F), v3(-1, 0, 0), 0.6F);
    kit_use(m, KIT_COPPER);
    model_limb(m, v3(0, -2, -12), v3(0, -1.8F, -24), 0.95F, 0.85F);
    kit_use(m, KIT_BRASS);
    kit_band(m, v3(0, 0.6F, -14), FORWARD, 1.9F, 1.2F, 0.6F);
    kit_band(m, v3(0, 0.6F, -22), FORWARD, 1.9F, 1.2F, 0.6F);
    kit_band(m, v3(0, -1.8F, -22), FORWARD, 1.25F, 1.2F, 0.6F);
    kit_turning(m, v3(0, 0.6F, -28), FORWARD, OUTLINE({0, 0}, {1.7F, 0}, {1.6F, 1}, {2.1F, 3}, {0, 3}));
    model_box(m, v3(0, 2.8F, -29.5F), v3(0.2F, 0.7F, 0.8F), 0.15F);
    model_torus(m, v3(0, 3.7F, -3), FORWARD, 1.1F, 0.22F);
    kit_use(m, KIT_LAMPLIGHT);
    model_ball(m, v3(0, 3.6F, -29), 0.42F);
    hammer(m, v3(0, -1.4F, 0.6F), ready);
}

static float breech_openness(float cycle)
{
    return smoothstep(0.25F, 0.45F, cycle) * smoothstep(0.9F, 0.7F, cycle);
}

void gun_shotgun_hinge(Model *m, float cycle)
{
    const V3 pin = {0, -3, -9};
    model_move(m, pin);
    model_pitch(m, -26 * breech_openness(cycle));
    model_move(m, v3_scale(pin, -1));
}

void gun_shotgun(Model *m, float cycle)
{
    const float open = breech_openness(cycle);
    grip(m);
    shoulder_stock(m);
    kit_use(m, KIT_STEEL);
    model_box(m, v3(0, -1.4F, -3.5F), v3(3.7F, 2.6F, 4.5F), 1.5F);
    kit_use(m, KIT_BRASS);
    model_box(m, v3(0, 1.1F, -3), v3(0.9F, 0.35F, 3.6F), 0.3F);
    screw(m, v3(0, 1.45F, -1), KIT_Y, 0.6F);
    screw(m, v3(0, 1.45F, -4.5F), KIT_Y, 0.6F);
    model_torus(m, v3(0, -2.8F, 3.5F), v3(0, -0.3F, 1), 2.3F, 0.5F);
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        kit_use(m, KIT_CHASED_BRASS);
        model_box(m, v3(3.6F, -1.6F, -3.5F), v3(0.4F, 1.6F, 3.8F), 0.4F);
        kit_use(m, KIT_IRON);
        kit_turning(m, v3(2.1F, 0, -4.5F), FORWARD,
                    OUTLINE({0, 0}, {1.2F, 0.5F}, {2, 1.6F}, {2.2F, 3.4F}, {0, 3.4F}));
        screw(m, v3(4, -1.6F, -5.8F), KIT_X, 0.6F);
        hammer(m, v3(3, -0.6F, -1.5F), smoothstep(0.4F, 0.7F, cycle));
        model_pop(m);
    }
    model_push(m);
    gun_shotgun_hinge(m, cycle);
    model_move(m, ahead(8));
    for (int side = -1; side <= 1; side += 2) {
        const V3 breech = v3(2.1F * (float)side, 0, 0);
        const V3 axis = v3_unit(v3(0.045F * (float)side, 0, -1));
        kit_use(m, KIT_STEEL);
        model_cone(m, breech, v3_along(breech, axis, 24), 2.2F, 2);
        kit_use(m, KIT_BRASS);
        kit_polished(kit_turning(
            m, v3_along(breech, axis, 22), axis,
            OUTLINE({0, 0}, {2.2F, 0}, {2.1F, 2}, {2.3F, 9}, {3.1F, 13}, {4.4F, 15}, {3.4F, 15}, {0, 10})));
        model_torus(m, v3_along(breech, axis, 36.7F), axis, 4, 0.45F);
        model_torus(m, v3_along(breech, axis, 22), axis, 2.1F, 0.4F);
        studded_band(m, v3_along(breech, axis, 2), 2.45F, 1.6F);
        studded_band(m, v3_along(breech, axis, 12), 2.35F, 1.4F);
        const V3 shell = v3_along(breech, axis, cycle < 0.62F ? -3.5F * open : -0.3F * open);
        kit_use(m, KIT_RED_ENAMEL);
        model_cylinder(m, shell, v3_along(shell, axis, 5), 1.4F);
        kit_use(m, KIT_GOLD);
        model_cylinder(m, v3_along(shell, axis, -0.2F), v3_along(shell, axis, 1), 1.65F);
    }
    model_box(m, v3(0, 1.2F, -16), v3(0.5F, 0.5F, 16), 0.2F);
    kit_use(m, KIT_WALNUT);
    model_push_aimed(m, v3(0, -2.2F, -2), v3(0, -2.2F, -20));
    model_box(m, v3(0, 9, 0), v3(4.5F, 10, 2.2F), 2);
    model_pop(m);
    model_pop(m);
}

static void barrel_cluster(Model *m, float cycle)
{
    enum { BARRELS = 6 };
    model_push_aimed(m, ahead(12), ahead(13));
    model_yaw(m, cycle * 360 / BARRELS);
    for (int i = 0; i < 360; i += 360 / BARRELS) {
        kit_use(m, KIT_STEEL);
        model_cylinder(m, kit_around(3.2F, 0, (float)i), kit_around(3.2F, 33, (float)i), 1.15F);
        kit_use(m, KIT_COPPER);
        model_cylinder(m, kit_around(3.2F, 1, (float)i), kit_around(3.2F, 6, (float)i), 1.45F);
    }
    kit_use(m, KIT_BRASS);
    model_cylinder(m, v3(0, 13, 0), v3(0, 14.2F, 0), 4.7F);
    model_cylinder(m, v3(0, 27, 0), v3(0, 28.6F, 0), 4.7F);
    model_gear(m, v3(0, 0.6F, 0), KIT_Y, 6.4F, 1.2F, 18, 0);
    model_pop(m);
}

void gun_riveter(Model *m, float cycle)
{
    grip(m);
    barrel_cluster(m, cycle);
    kit_use(m, KIT_WALNUT);
    model_limb(m, v3(0, -5, -8), v3(0, -7, -29), 1.8F, 1.8F);
    kit_use(m, KIT_VERDIGRIS);
    m->material.tone = 0.36F;
    kit_polished(kit_turning(m, ahead(-3), FORWARD,
                             OUTLINE({0, 0}, {3, 0.3F}, {5, 2.5F}, {5, 6}, {5, 14}, {5, 15}, {0, 15})));
    studded_band(m, ahead(1), 5.4F, 1.5F);
    studded_band(m, ahead(10), 5.4F, 1.5F);
    model_push_at(m, v3(-0.5F, 2.2F, 3.4F));
    model_pitch(m, -25);
    kit_gauge(m, KIT_ORIGIN, 2.5F, cycle < 1 ? 0.8F + 0.12F * sinf(cycle * 9) : 0.3F);
    model_pop(m);
    kit_use(m, KIT_OIL);
    for (int i = -2; i <= 2; i++) {
        const V3 at = kit_around(4.75F, 0, 17 * (float)i - 8);
        model_limb(m, v3(at.x, at.z, -3.5F), v3(at.x, at.z, -7.5F), 0.42F, 0.42F);
    }
    kit_use(m, KIT_COPPER);
    kit_bend(m, v3(3, 3, 0), v3(8, 7, -3), v3(4, 2, -11), 0.6F, 0.6F);
    /* A belt of rivets climbs into the left side, one place for each shot. */
    kit_use(m, KIT_BRASS);
    model_box(m, v3(-5, 1, -5.5F), v3(1.2F, 1.6F, 3.5F), 0.4F);
    for (int i = 0; i < 11; i++) {
        const float along = (float)i - cycle;
        const float slack = greater(along - 1.5F, 0);
        const V3 at =
            v3(-6 - 5.5F * (1 - expf(-along / 3.2F)), 1.2F - 1.7F * slack * slack / (slack + 2), -3);
        kit_use(m, KIT_COPPER);
        model_limb(m, at, v3_along(at, FORWARD, 5), 0.55F, 0.4F);
        kit_use(m, KIT_GOLD);
        model_ellipsoid(m, at, v3(0.8F, 0.8F, 0.5F));
        kit_use(m, KIT_IRON);
        model_cylinder(m, v3_along(at, FORWARD, 1.5F), v3_along(at, FORWARD, 3.2F), 0.9F);
    }
}

void gun_mortar(Model *m, float cycle)
{
    const float loaded = smoothstep(0.35F, 0.9F, cycle);
    grip(m);
    kit_use(m, KIT_IRON);
    m->material.tone = 0.44F;
    kit_polished(kit_turning(m, ahead(-1), FORWARD,
                             OUTLINE({0, 0}, {4, 0.5F}, {6.2F, 4}, {6.2F, 10}, {5, 15}, {5, 22}, {6, 27},
                                     {7.6F, 30}, {6, 30}, {4, 24}, {0, 22})));
    studded_band(m, ahead(4), 6.4F, 1.6F);
    studded_band(m, ahead(15), 5.6F, 1.6F);
    kit_use(m, KIT_COPPER);
    model_torus(m, ahead(28.5F), FORWARD, 7, 0.9F);
    for (int i = 0; i < 5; i++) {
        model_torus(m, ahead(17.5F + 1.3F * (float)i), FORWARD, 5.3F, 0.55F);
    }
    kit_band(m, ahead(7.5F), FORWARD, 6.25F, 4, 1);
    kit_use(m, KIT_WALNUT);
    model_limb(m, v3(0, -6, -8), v3(0, -7, -25), 2, 2);
    kit_use(m, KIT_BRASS);
    model_box(m, v3(0, 8.4F, -28), v3(0.25F, 1, 0.7F), 0.2F);
    /* The breech: a porthole on the burning flask, in a wheel that locks it. */
    model_gear(m, ahead(-0.8F), FORWARD, 4.7F, 1, 9, 40 * loaded);
    kit_use(m, KIT_IRON);
    model_torus(m, ahead(-1.5F), FORWARD, 2.8F, 0.5F);
    for (int i = -1; i <= 1; i++) {
        const float x = 1.25F * (float)i;
        kit_bend(m, v3(x, 2.4F, 1.5F), v3(x, 0, 3.8F), v3(x, -2.4F, 1.5F), 0.2F, 0.2F);
    }
    model_use(m, material_patterned(material_glow(RAMP_FLAME, mix(0.2F, 0.74F, loaded)), PATTERN_MOTTLED,
                                    0.2F, 90));
    model_ellipsoid(m, ahead(-1.3F), v3(2.6F, 2.6F, 1.1F));
    /* Spare flasks ride in a rack on the left. */
    for (int i = 0; i < 3; i++) {
        model_push_at(m, v3(-7.2F, 2.2F, -5 - 5 * ((float)i + (cycle < 1 ? 1 - loaded : 0))));
        model_roll(m, 18);
        kit_use(m, KIT_OIL);
        model_ball(m, KIT_ORIGIN, 2.2F);
        model_blend(m, 0.8F);
        model_cylinder(m, KIT_ORIGIN, v3(0, 3.2F, 0), 0.7F);
        kit_use(m, KIT_BRASS);
        model_cylinder(m, v3(0, 2.9F, 0), v3(0, 3.9F, 0), 0.95F);
        kit_use(m, KIT_IRON);
        kit_band(m, v3(0, -0.4F, 0), KIT_Y, 2.45F, 0.7F, 0.5F);
        model_torus(m, KIT_ORIGIN, KIT_X, 2.2F, 0.18F);
        model_pop(m);
    }
    model_lamp(m, v3(-8, 5, -8), (Rgb){0.5F, 0.25F, 0.04F}, 10);
}

static void lens(Model *m, float distance, float radius, float turn)
{
    kit_use(m, KIT_BRASS);
    kit_band(m, ahead(distance), FORWARD, radius, 1.1F, 0.8F);
    model_push_at(m, ahead(distance));
    model_roll(m, turn);
    kit_use(m, KIT_SILVER);
    model_studs(m, KIT_ORIGIN, FORWARD, radius, 12, 0.34F);
    model_pop(m);
    model_use(m, material_glass(RAMP_LAPIS, 0.9F, 0.78F));
    m->material.glow = 0.6F;
    model_ellipsoid(m, ahead(distance), v3(radius - 0.6F, radius - 0.6F, 0.5F));
}

void gun_prism(Model *m, float cycle)
{
    const float charge = cycle > 0 ? mix(0.35F, 1, smoothstep(0.2F, 1, cycle)) : 1.3F;
    grip(m);
    kit_use(m, KIT_BLUE_ENAMEL);
    m->material.tone = 0.34F;
    kit_polished(kit_turning(m, ahead(-3), FORWARD,
                             OUTLINE({0, 0}, {2, 0}, {2.4F, 2}, {3.6F, 4}, {3.6F, 7}, {3.6F, 8}, {0, 8})));
    studded_band(m, ahead(4.5F), 4, 1.4F);
    kit_use(m, KIT_GOLD);
    model_torus(m, ahead(-3), FORWARD, 1.7F, 0.45F);
    model_torus(m, ahead(-0.3F), FORWARD, 2.8F, 0.3F);
    for (int i = 0; i < 360; i += 45) {
        model_push(m);
        model_roll(m, (float)i);
        model_move(m, v3(0, 3.55F, -2));
        model_pitch(m, -90);
        kit_star(m, KIT_ORIGIN, 1, 4);
        model_pop(m);
    }
    kit_use(m, KIT_WALNUT);
    model_limb(m, v3(0, -4.5F, -4), v3(0, -6, -24), 1.9F, 1.7F);
    kit_use(m, KIT_STEEL);
    m->material.tone = 0.42F;
    for (int i = 0; i < 3; i++) {
        model_push(m);
        model_roll(m, 80 + 110 * (float)i);
        kit_bend(m, v3(0, 3.4F, -4), v3(0, 8, -10), v3(0, 5.6F, -22), 0.55F, 0.45F);
        kit_bend(m, v3(0, 5.6F, -22), v3(0, 3.5F, -32), v3(0, 2.6F, -42), 0.45F, 0.2F);
        model_pop(m);
    }
    lens(m, 23, 5.8F, 30 * cycle);
    lens(m, 29, 4.7F, -30 * cycle);
    lens(m, 36, 3.5F, 30 * cycle);
    kit_use(m, KIT_CRYSTAL);
    m->material.tone *= charge;
    model_ball(m, ahead(-2.6F), 1.4F);
    model_push_aimed(m, ahead(14), ahead(15));
    model_yaw(m, 15 + 120 * cycle);
    m->material.clear = 0.5F;
    m->material.glow = 0.55F;
    kit_gem(m, KIT_ORIGIN, 3.1F, 9);
    model_use(m, material_glow(RAMP_VIOLET, 1.25F * charge));
    kit_gem(m, KIT_ORIGIN, 1.7F, 6.5F);
    for (int i = 30; i < 360; i += 60) {
        const V3 near = kit_around(3.55F, -2.7F, (float)i);
        const V3 far = kit_around(3.55F, 2.7F, (float)i);
        model_limb(m, v3(0, -9, 0), near, 0.09F, 0.09F);
        model_limb(m, near, far, 0.09F, 0.09F);
        model_limb(m, near, kit_around(3.55F, -2.7F, (float)i + 60), 0.07F, 0.07F);
        model_limb(m, far, v3(0, 9, 0), 0.09F, 0.09F);
    }
    model_pop(m);

    model_lamp(m, ahead(13), rgb_scale((Rgb){0.5F, 0.25F, 0.9F}, charge), 15);
}
