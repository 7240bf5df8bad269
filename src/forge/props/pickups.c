#include "props/pickups.h"

#include "props/metalwork.h"
#include "weapons/guns.h"

static void use_draught(Model *m, Ramp ramp, float tone)
{
    model_use(m, (Material){ramp, tone, .metal = 1.5F, .glow = 0.45F});
}

static void stopper(Model *m, float height, float radius)
{
    kit_use(m, KIT_GOLD);
    model_torus(m, v3(0, height, 0), KIT_Y, radius, radius * 0.35F);
    kit_use(m, KIT_WOOD);
    model_cone(m, v3(0, height, 0), v3(0, height + radius * 1.4F, 0), radius * 0.75F, radius);
}

void pickup_heart(Model *m, V3 at, float radius)
{
    model_push_at(m, at);
    model_scale(m, radius / 10);
    for (int side = -1; side <= 1; side += 2) {
        if (side > 0) {
            model_blend(m, 0.6F);
        }
        model_limb(m, v3(4.4F * (float)side, 3.4F, 0), v3(0, -8.5F, 0), 5.6F, 0.9F)->flatten = 0.5F;
    }
    model_pop(m);
}

void pickup_tonic(Model *m, float phase)
{
    (void)phase;
    use_draught(m, RAMP_CRIMSON, 0.74F);
    shape_smooth(
        model_lathe(m, KIT_ORIGIN, OUTLINE({0, 0}, {5, 0}, {7, 4}, {6.5F, 10}, {2.4F, 13}, {0, 13})));
    model_use(m, material_glass(RAMP_SILVER, 0.8F, 0.3F));
    model_cone(m, v3(0, 12, 0), v3(0, 18, 0), 2.6F, 2);
    stopper(m, 17.5F, 2.2F);
    kit_use(m, KIT_IVORY);
    pickup_heart(m, v3(0, 7, 6.6F), 3.4F);
}

void pickup_medkit(Model *m, float phase)
{
    (void)phase;
    model_yaw(m, -18);
    kit_use(m, KIT_IVORY);
    model_box(m, v3(0, 9, 0), v3(14, 9, 6), 2.2F);
    kit_use(m, KIT_LEATHER);
    kit_bend(m, v3(-5.5F, 18, 0), v3(0, 27, 0), v3(5.5F, 18, 0), 1.1F, 1.1F);
    for (int side = -1; side <= 1; side += 2) {
        kit_use(m, KIT_RED_ENAMEL);
        model_box(m, v3(9.8F * (float)side, 9, 0), v3(1.5F, 9.3F, 6.4F), 1);
        kit_use(m, KIT_GOLD);
        model_box(m, v3(9.8F * (float)side, 12, 6.4F), v3(2, 1.8F, 0.6F), 0.5F);
    }
    use_draught(m, RAMP_CRIMSON, 0.72F);
    pickup_heart(m, v3(0, 9.4F, 6), 6.6F);
}

void pickup_elixir(Model *m, float phase)
{
    (void)phase;
    use_draught(m, RAMP_LAPIS, 0.85F);
    model_ball(m, v3(0, 14, 0), 10);
    model_blend(m, 2);
    model_cylinder(m, v3(0, 20, 0), v3(0, 29, 0), 2.3F);
    kit_use(m, KIT_GOLD);
    model_lathe(m, KIT_ORIGIN, OUTLINE({0, 0}, {7, 0}, {3, 2.5F}, {6, 6}, {0, 6}));
    model_torus(m, v3(0, 14, 0), KIT_Z, 10, 0.9F);
    model_torus(m, v3(0, 28.5F, 0), KIT_Y, 2.5F, 1);
    kit_star(m, v3(0, 33, 0), 5, 4);
    pickup_heart(m, v3(0, 15, 10), 5);
    for (int side = -1; side <= 1; side += 2) {
        for (int i = 0; i < 4; i++) {
            const float x = (float)side;
            model_limb(m, v3(10 * x, 17 - 1.5F * (float)i, 0),
                       v3((18 - (float)i) * x, 25 - 4.2F * (float)i, 0), 1.6F, 0.7F);
        }
    }
    kit_halo(m, v3(0, 16, 0), 19, RAMP_LAPIS);
}

void pickup_plate(Model *m, float phase)
{
    (void)phase;
    model_yaw(m, -12);
    for (int layer = 0; layer < 2; layer++) {
        model_push_at(m, v3(0, 11, 1.2F * (float)layer));
        model_scale(m, layer ? 0.78F : 1);
        kit_use(m, layer ? KIT_BLUE_ENAMEL : KIT_SILVER);
        model_plate(m, KIT_ORIGIN, 3, 1.6F,
                    OUTLINE({0, -11}, {5, -7.5F}, {8, -3}, {9.3F, 2}, {9.3F, 9}, {4, 9.4F}, {0, 11.5F},
                            {-4, 9.4F}, {-9.3F, 9}, {-9.3F, 2}, {-8, -3}, {-5, -7.5F}));
        model_pop(m);
    }
    kit_use(m, KIT_GOLD);
    kit_star(m, v3(0, 12, 2.6F), 6, 4);
}

void pickup_armour(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_SILVER);
    model_limb(m, v3(0, 13, 0), v3(0, 21, 0), 8, 11)->flatten = 0.3F;
    model_blend(m, 2);
    model_limb(m, v3(0, 11, 4.5F), v3(0, 22, 7), 1, 1);
    kit_use(m, KIT_SOOT);
    model_cut(m, 0.5F);
    model_ball(m, v3(0, 33, 2), 5.5F);
    for (int i = 0; i < 3; i++) {
        const float step = (float)i;
        kit_use(m, KIT_SILVER);
        model_cone(m, v3(0, 3 * step, 0), v3(0, 3 * step + 3.6F, 0), 11.5F - step, 10 - step)->flatten = 0.3F;
        for (int side = -1; side <= 1; side += 2) {
            model_push_at(m, v3((10.5F + 1.6F * step) * (float)side, 28 - 3 * step, 0));
            model_roll(m, -28 * (float)side);
            kit_use(m, KIT_BLUE_ENAMEL);
            model_ellipsoid(m, KIT_ORIGIN, v3(5.6F - step * 0.6F, 3.2F, 6 - step * 0.5F));
            kit_use(m, KIT_GOLD);
            model_torus(m, v3(0, -0.8F, 0), KIT_Y, 5.6F - step * 0.55F, 0.55F);
            model_pop(m);
        }
    }
    model_torus(m, v3(0, 30.5F, 1), v3(0, 1, 0.5F), 5, 0.9F);
    model_cylinder(m, v3(0, 9, 0), v3(0, 11, 0), 8.6F)->flatten = 0.22F;
    kit_star(m, v3(0, 21, 8.4F), 5.5F, 8);
}

static void bullet(Model *m, V3 base)
{
    kit_use(m, KIT_GOLD);
    model_lathe(m, base, OUTLINE({0, 0}, {2.4F, 0}, {2.4F, 1}, {2, 1.2F}, {2, 9}, {1.6F, 10}, {0, 10}));
    kit_use(m, KIT_SILVER);
    model_ellipsoid(m, v3_along(base, KIT_Y, 10), v3(1.7F, 5, 1.7F));
}

static void shell(Model *m, V3 base)
{
    kit_use(m, KIT_RED_ENAMEL);
    model_cylinder(m, base, v3_along(base, KIT_Y, 14), 2.7F);
    kit_use(m, KIT_GOLD);
    model_lathe(m, base, OUTLINE({0, 0}, {3.3F, 0}, {3.3F, 1}, {2.9F, 1.2F}, {2.9F, 4.5F}, {0, 4.5F}));
    kit_use(m, KIT_IVORY);
    model_ellipsoid(m, v3_along(base, KIT_Y, 14), v3(1.9F, 0.5F, 1.9F));
}

void pickup_bullets(Model *m, float phase)
{
    (void)phase;
    model_scale(m, 1.2F);
    for (int i = -1; i <= 1; i++) {
        bullet(m, v3(4.7F * (float)i, 0, 0));
    }
    kit_use(m, KIT_IRON);
    model_box(m, v3(0, 4, 0), v3(7.3F, 1.2F, 2.4F), 1);
}

void pickup_shells(Model *m, float phase)
{
    (void)phase;
    model_scale(m, 1.2F);
    shell(m, v3(-6, 0, -1));
    shell(m, v3(6, 0, -1));
    shell(m, v3(0, 0, 3));
}

static void ammunition_box(Model *m, KitMaterial stuff, void (*round)(Model *, V3), int rounds)
{
    model_yaw(m, -16);
    kit_use(m, stuff);
    model_box(m, v3(0, 6, 0), v3(15, 6, 7), 0.7F);
    model_box(m, v3(0, 18, -7.5F), v3(15, 6, 0.8F), 0.7F);
    kit_use(m, KIT_BRASS);
    model_box(m, v3(-13.5F, 6, 0), v3(1.8F, 6.3F, 7.3F), 0.5F);
    model_box(m, v3(13.5F, 6, 0), v3(1.8F, 6.3F, 7.3F), 0.5F);
    for (int i = 0; i < rounds; i++) {
        const float x = 21 * ((float)i / (float)(rounds - 1) - 0.5F);
        round(m, v3(x, 7.5F, -3));
        round(m, v3(x, 5, 3));
    }
    model_move(m, v3(-7, 6, 6.5F));
    model_roll(m, -90);
    round(m, KIT_ORIGIN);
}

void pickup_bullet_box(Model *m, float phase)
{
    (void)phase;
    ammunition_box(m, KIT_VERDIGRIS, bullet, 6);
}

void pickup_shell_box(Model *m, float phase)
{
    (void)phase;
    ammunition_box(m, KIT_WOOD, shell, 4);
}

void pickup_oil(Model *m, float phase)
{
    (void)phase;
    use_draught(m, RAMP_FLAME, 0.66F);
    model_ball(m, v3(0, 7.5F, 0), 7.5F);
    model_blend(m, 2);
    model_cylinder(m, v3(0, 12, 0), v3(0, 17, 0), 2.2F);
    kit_use(m, KIT_IRON);
    kit_band(m, v3(0, 7.5F, 0), KIT_Y, 8, 1.8F, 1);
    model_torus(m, v3(0, 7.5F, 0), v3(1, 0, 0.6F), 7.4F, 0.55F);
    model_torus(m, v3(0, 7.5F, 0), v3(1, 0, -0.6F), 7.4F, 0.55F);
    stopper(m, 16.5F, 2.4F);
}

void pickup_oil_can(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_COPPER);
    m->material.tone = 0.62F;
    model_lathe(m, KIT_ORIGIN, OUTLINE({0, 0}, {10, 0}, {9, 18}, {3.5F, 24}, {3.5F, 26}, {0, 26}));
    kit_bend(m, v3(-8, 6, 0), v3(-14, 10, 0), v3(-18, 25, 0), 2.4F, 0.9F);
    kit_use(m, KIT_BRASS);
    model_torus(m, v3(0, 1, 0), KIT_Y, 10, 1);
    model_torus(m, v3(0, 18, 0), KIT_Y, 9, 0.9F);
    kit_bend(m, v3(5, 22, 0), v3(24, 24, 0), v3(10, 5, 0), 1.1F, 1.1F);
    stopper(m, 25.5F, 3.2F);
    kit_use(m, KIT_SOOT);
    model_cylinder(m, v3(0, 10, 5), v3(0, 10, 10), 6.4F);
    model_use(m, material_glow(RAMP_FLAME, 0.72F));
    metal_flame_sign(m, v3(0, 10, 10.3F), 5);
}

void pickup_coins(Model *m, float phase)
{
    static const V3 stacks[] = {{-1, 9, -4}, {7, 6, -1}, {-8, 4, 1}, {11, 1, 7}, {-10, 1, 9}};
    (void)phase;
    kit_use(m, KIT_GOLD);
    for (int i = 0; i < KIT_COUNT(stacks); i++) {
        for (int coin = 0; coin < (int)stacks[i].y; coin++) {
            const V3 at = v3(stacks[i].x + 0.7F * kit_jitter(coin, i), 1.6F * (float)coin, stacks[i].z);
            model_cylinder(m, at, v3_along(at, KIT_Y, 1.2F), 4);
        }
    }
    model_move(m, v3(0, 4.6F, 6));
    model_pitch(m, -22);
    model_cylinder(m, v3(0, 0, -1), KIT_ORIGIN, 4.6F);
    model_torus(m, KIT_ORIGIN, KIT_Z, 4.4F, 0.5F);
    kit_star(m, KIT_ORIGIN, 3.5F, 4);
}

void pickup_chalice(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_GOLD);
    shape_smooth(model_lathe(m, KIT_ORIGIN,
                             OUTLINE({0, 0}, {8, 0}, {7, 1.5F}, {1.6F, 4}, {1.3F, 7}, {3.6F, 9}, {1.3F, 11},
                                     {1.6F, 13}, {7.5F, 16}, {8.4F, 26}, {7.4F, 26}, {6, 18}, {0, 17})));
    model_torus(m, v3(0, 26, 0), KIT_Y, 8, 0.7F);
    use_draught(m, RAMP_CRIMSON, 0.7F);
    model_studs(m, v3(0, 21, 0), KIT_Y, 7.5F, 7, 1.8F);
    use_draught(m, RAMP_LAPIS, 0.7F);
    model_studs(m, v3(0, 9, 0), KIT_Y, 2.6F, 5, 1);
}

void pickup_astrolabe(Model *m, float phase)
{
    (void)phase;
    model_move(m, v3(0, 13.5F, 0));
    model_yaw(m, -15);
    kit_use(m, KIT_BLUE_ENAMEL);
    model_cylinder(m, v3(0, 0, -1), KIT_ORIGIN, 12);
    kit_use(m, KIT_GOLD);
    kit_band(m, KIT_ORIGIN, KIT_Z, 13.5F, 2.6F, 2.8F);
    model_torus(m, v3(0, 2.8F, 0.4F), KIT_Z, 7.2F, 0.7F);
    model_torus(m, v3(0, -1.5F, 0.4F), KIT_Z, 5, 0.45F);
    model_plate(m, v3(0, 12.5F, 0), 2, 0.8F, OUTLINE({-6, 0}, {6, 0}, {2, 4}, {-2, 4}));
    model_torus(m, v3(0, 18.5F, 0), KIT_Z, 2.8F, 0.7F);
    kit_use(m, KIT_SOOT);
    model_studs(m, v3(0, 0, 1.1F), KIT_Z, 12.1F, 24, 0.45F);
    kit_use(m, KIT_SILVER);
    model_roll(m, -40);
    model_plate(m, v3(0, 0, 2), 1.4F, 1, OUTLINE({0, -14}, {1.7F, 0}, {0, 14}, {-1.7F, 0}));
    use_draught(m, RAMP_CRIMSON, 0.7F);
    model_ball(m, v3(0, 0, 2.4F), 1.9F);
}

/* Adds a key's stem and bit, and leaves the joint at the middle of its bow. */
static void key_stem(Model *m, int wards)
{
    model_move(m, v3(0, 17, 0));
    model_roll(m, -28);
    model_limb(m, v3(0, -15, 0), v3(0, 2, 0), 1.5F, 1.5F);
    model_torus(m, v3(0, -1, 0), KIT_Y, 1.7F, 1);
    for (int i = 0; i < wards; i++) {
        model_box(m, v3(3.4F, -13 + 3.2F * (float)i, 0), v3(3.2F - (float)(i % 2), 1.15F, 1), 0.4F);
    }
    model_move(m, v3(0, 9, 0));
}

void pickup_brass_key(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_GOLD);
    m->material.tone = 0.82F;
    m->material.glow = 0.3F;
    key_stem(m, 2);
    model_gear(m, KIT_ORIGIN, KIT_Z, 9, 2.8F, 9, 10);
    model_cut(m, 0.5F);
    model_cylinder(m, v3(0, 0, -3), v3(0, 0, 3), 3.4F);
    model_torus(m, v3(0, 0, 1), KIT_Z, 4, 1);
}

void pickup_silver_key(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_SILVER);
    m->material.tone = 0.78F;
    m->material.glow = 0.3F;
    key_stem(m, 3);
    model_ellipsoid(m, KIT_ORIGIN, v3(9, 9, 2.6F));
    model_cut(m, 0.5F);
    model_cylinder(m, v3(0, 3.6F, -4), v3(0, 3.6F, 4), 6.8F);
}

void pickup_glass_key(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_CRYSTAL);
    m->material.tone = 0.75F;
    key_stem(m, 2);
    model_plate(m, v3(0, 1, 0), 8, 6, OUTLINE({0, -10}, {7.6F, 0}, {0, 10}, {-7.6F, 0}));
}

/* Lays a gun side-on, with the point `middle` ahead of its grip over the origin. */
static void lay(Model *m, KitBuild *gun, float middle, float height, float scale)
{
    model_scale(m, scale);
    model_move(m, v3(0, height, 0));
    model_pitch(m, 14);
    model_yaw(m, 100);
    model_pitch(m, 8);
    model_move(m, v3(0, 0, middle));
    gun(m, 1);
    /* Dark steel would be lost against a floor. */
    for (int i = 0; i < m->shape_count; i++) {
        m->shapes[i].material.tone += 0.1F;
    }
}

void pickup_pistol(Model *m, float phase)
{
    (void)phase;
    lay(m, gun_pistol, 12, 17, 1.05F);
}

void pickup_shotgun(Model *m, float phase)
{
    (void)phase;
    lay(m, gun_shotgun, 11, 17, 0.95F);
}

void pickup_riveter(Model *m, float phase)
{
    (void)phase;
    lay(m, gun_riveter, 19, 18, 0.95F);
}

void pickup_mortar(Model *m, float phase)
{
    (void)phase;
    lay(m, gun_mortar, 11, 17, 1.1F);
}

void pickup_prism(Model *m, float phase)
{
    (void)phase;
    lay(m, gun_prism, 17, 18, 1);
}
