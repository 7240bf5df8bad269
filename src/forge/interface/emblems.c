#include "interface/emblems.h"

#include "props/lights.h"
#include "props/metalwork.h"
#include "props/pickups.h"
#include "props/power_ups.h"

/* One side of a pointed arch, springing from (half_span, 0). `t` runs from there to 1 at the point. */
static V2 arch_point(float half_span, float t)
{
    const float radius = 1.6F * half_span;
    const float angle = t * acosf((radius - half_span) / radius);
    return (V2){half_span - radius + radius * cosf(angle), radius * sinf(angle)};
}

static void arch_plate(Model *m, float depth, float thickness, float half_span, float leg)
{
    enum { STEPS = 10, COUNT = 2 * STEPS + 3 };
    V2 outline[COUNT] = {{half_span, -leg}, [COUNT - 1] = {-half_span, -leg}};
    for (int i = 0; i <= STEPS; i++) {
        const V2 at = arch_point(half_span, (float)i / STEPS);
        outline[1 + i] = at;
        outline[COUNT - 2 - i] = (V2){-at.x, at.y};
    }
    model_plate(m, v3(0, 0, depth), thickness, thickness * 0.45F, outline, COUNT);
}

/* A brass archway on the dusk, 60 wide, that springs from the origin's height. */
static void gate(Model *m, float leg)
{
    kit_use(m, KIT_GOLD);
    m->material.tone = 0.64F;
    arch_plate(m, 0, 8, 30, leg);
    model_cut(m, 2);
    arch_plate(m, 0, 40, 22.5F, leg - 4);
    m->shapes[m->shape_count - 1].round = 0;
    kit_use(m, KIT_SILVER);
    for (int i = 0; i < 6; i++) {
        const V2 at = arch_point(25.5F, (float)i / 5);
        model_ball(m, v3(at.x, at.y, 3.6F), 1.2F);
        model_ball(m, v3(-at.x, at.y, 3.6F), 1.2F);
    }
    /* The same arch recedes inside itself, brighter each time. */
    for (int i = 0; i < 4; i++) {
        model_use(m, material_glow(RAMP_VIOLET, 0.24F + 0.14F * (float)i));
        arch_plate(m, 0.2F * (float)i - 3, 0.2F, 25 - 5.6F * (float)i + (float)(i * i) * 0.3F, leg - 2);
    }
}

static void beacon(Model *m, V3 at, float half_height)
{
    for (int i = 0; i < 3; i++) {
        const float size = half_height * (1 - 0.27F * (float)i);
        model_use(m, material_glow(RAMP_FLAME, 0.52F + 0.2F * (float)i));
        metal_flame_sign(m, v3_add(at, v3(0, (size - half_height) * 0.75F, 3 * (float)i)), size);
    }
    kit_halo(m, v3_along(at, KIT_Z, -half_height), 1.5F * half_height, RAMP_FLAME);
}

void emblem_icon(Model *m, float phase)
{
    (void)phase;
    model_scale(m, 1.14F);
    model_move(m, v3(0, -1, 0));
    kit_use(m, KIT_OLD_BRASS);
    m->material.tone = 0.42F;
    model_gear(m, v3(0, 0, -10), KIT_Z, 42, 4, 16, 0);
    model_move(m, v3(0, 0.5F, 0));
    gate(m, 38);
    kit_use(m, KIT_GOLD);
    model_box(m, v3(0, -38, 2), v3(34, 3, 4), 1);
    beacon(m, v3(0, -11, 6), 20);
}

void emblem_crest(Model *m, float phase)
{
    (void)phase;
    model_move(m, v3(0, 10, 0));
    model_push(m);
    model_scale(m, 0.88F);
    kit_use(m, KIT_OLD_BRASS);
    m->material.tone = 0.45F;
    model_gear(m, v3(0, -3, -10), KIT_Z, 40, 4, 28, 0);
    model_intersect(m, 0);
    model_box(m, v3(0, 30, -10), v3(45, 30, 5), 0);
    gate(m, 3);
    beacon(m, v3(0, 13, 6), 11);
    model_pop(m);
    for (int side = -1; side <= 1; side += 2) {
        model_push(m);
        model_mirror(m, side);
        kit_use(m, KIT_GOLD);
        model_limb(m, v3(0, -1.5F, 5), v3(178, -1.5F, 5), 1.7F, 0.6F);
        model_limb(m, v3(7, -55, 5), v3(150, -55, 5), 1.2F, 0.3F);
        kit_bend(m, v3(30, 14, 0), v3(70, 16, 0), v3(128, -1, 0), 0.9F, 0.4F);
        /* The moon wanes towards either end. */
        for (int i = 0; i < 3; i++) {
            const float step = (float)i;
            const float radius = 5 - 1.1F * step;
            const V3 moon = v3(54 + 22 * step, 13.5F - 2.4F * step - 0.5F * step * step, 5);
            kit_use(m, KIT_SILVER);
            model_ellipsoid(m, moon, v3(radius, radius, radius / 2));
            if (i > 0) {
                model_cut(m, 0.2F);
                model_ball(m, v3_along(moon, KIT_X, radius * (0.35F * step - 1.35F)), radius);
            }
        }
        model_pop(m);
    }
    kit_use(m, KIT_GOLD);
    kit_star(m, v3(0, -55, 5), 4.2F, 4);
}

/* Shows a model that stands `height` tall on its origin at the size of an emblem. */
static void enlarge(Model *m, KitBuild *build, float height, float phase)
{
    model_scale(m, 92 / height);
    model_move(m, v3(0, -height / 2, 0));
    build(m, phase);
}

void emblem_health(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_GOLD);
    pickup_heart(m, v3(0, 0, -12), 45);
    kit_use(m, KIT_RED_ENAMEL);
    pickup_heart(m, v3(0, 0.5F, 4), 38);
}

void emblem_armour(Model *m, float phase)
{
    enlarge(m, pickup_plate, 23, phase);
}

void emblem_bullets(Model *m, float phase)
{
    enlarge(m, pickup_bullets, 18.5F, phase);
}

void emblem_shells(Model *m, float phase)
{
    model_scale(m, 0.8F);
    enlarge(m, pickup_shells, 18, phase);
}

void emblem_oil(Model *m, float phase)
{
    enlarge(m, pickup_oil, 20, phase);
}

void emblem_quicksilver(Model *m, float phase)
{
    model_scale(m, 2.3F);
    model_move(m, v3(0, -20, 0));
    power_up_quicksilver(m, phase);
}

void emblem_aegis(Model *m, float phase)
{
    model_scale(m, 2.3F);
    model_move(m, v3(0, -21, 0));
    power_up_aegis(m, phase);
}

void emblem_brass_key(Model *m, float phase)
{
    enlarge(m, pickup_brass_key, 36, phase);
}

void emblem_silver_key(Model *m, float phase)
{
    enlarge(m, pickup_silver_key, 36, phase);
}

void emblem_glass_key(Model *m, float phase)
{
    enlarge(m, pickup_glass_key, 36, phase);
}

void emblem_cursor(Model *m, float phase)
{
    model_scale(m, 0.88F);
    enlarge(m, light_lamp_head, 31, phase);
}

void emblem_rule(Model *m, float phase)
{
    (void)phase;
    kit_use(m, KIT_CRYSTAL);
    model_plate(m, v3(0, 0, 9), 24, 17, OUTLINE({0, -26}, {26, 0}, {0, 26}, {-26, 0}));
    kit_use(m, KIT_GOLD);
    model_plate(m, KIT_ORIGIN, 14, 7, OUTLINE({0, -45}, {45, 0}, {0, 45}, {-45, 0}));
    for (int side = -1; side <= 1; side += 2) {
        model_mirror(m, side);
        model_limb(m, v3(190, 0, 0), v3(790, 0, 0), 5.5F, 1);
        model_ball(m, v3(172, 0, 0), 10);
        kit_bend(m, v3(44, 0, 0), v3(80, 48, 0), v3(160, 0, 0), 4.5F, 3);
        kit_bend(m, v3(44, 0, 0), v3(80, -48, 0), v3(160, 0, 0), 4.5F, 3);
        kit_star(m, v3(92, 0, 0), 17, 4);
        model_mirror(m, side);
    }
}
