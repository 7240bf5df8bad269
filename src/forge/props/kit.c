#include "props/kit.h"

static const float HUNDREDTH = 0.01F;

static const Material stuffs[KIT_COUNT] = {
    [KIT_BRASS] = {RAMP_BRASS, 0.54F, .metal = 1.6F, .wear = 0.8F, .contrast = 0.07F, .grain = 70},
    [KIT_OLD_BRASS] = {RAMP_BRASS, 0.56F, .metal = 1.1F, .wear = 0.6F, .patina = 0.4F, .contrast = 0.1F},
    [KIT_CHASED_BRASS] = {RAMP_BRASS, 0.52F, .metal = 1.5F, .wear = 0.6F, .pattern = PATTERN_ENGRAVED,
                          .contrast = 0.12F, .grain = 200},
    [KIT_GOLD] = {RAMP_BRASS, 0.74F, .metal = 1.3F, .wear = 0.6F},
    [KIT_COPPER] = {RAMP_COPPER, 0.5F, .metal = 1.6F, .wear = 0.5F, .contrast = 0.08F},
    [KIT_VERDIGRIS] = {RAMP_VERDIGRIS, 0.54F, .metal = 0.6F, .wear = 0.6F, .contrast = 0.18F, .grain = 25},
    [KIT_IRON] = {RAMP_IRON, 0.54F, .metal = 1, .wear = 0.7F, .contrast = 0.12F},
    [KIT_STEEL] = {RAMP_SILVER, 0.28F, .metal = 1.9F, .wear = 0.9F, .contrast = 0.06F, .grain = 70},
    [KIT_SILVER] = {RAMP_SILVER, 0.64F, .metal = 1.4F, .wear = 0.6F},
    [KIT_SOOT] = {RAMP_IRON, .tone = 0.12F},
    [KIT_WOOD] = {RAMP_WOOD, 0.6F, .wear = 0.4F, .pattern = PATTERN_STREAKED, .contrast = 0.17F, .grain = 35},
    [KIT_WALNUT] = {RAMP_BRICK, 0.36F, .metal = 0.6F, .wear = 0.3F, .pattern = PATTERN_STREAKED,
                    .contrast = 0.12F, .grain = 130},
    [KIT_STONE] = {RAMP_STONE, 0.62F, .wear = 0.5F, .patina = 0.15F, .contrast = 0.2F, .grain = 18},
    [KIT_SANDSTONE] = {RAMP_SANDSTONE, 0.6F, .wear = 0.5F, .contrast = 0.18F, .grain = 18},
    [KIT_MARBLE] = {RAMP_MARBLE, 0.62F, .metal = 0.2F, .wear = 0.4F, .contrast = 0.14F, .grain = 14},
    [KIT_MOSS] = {RAMP_MOSS, 0.55F, .contrast = 0.25F},
    [KIT_CLAY] = {RAMP_BRICK, 0.64F, .metal = 0.3F, .wear = 0.3F, .contrast = 0.12F},
    [KIT_BONE] = {RAMP_BONE, 0.68F, .wear = 0.3F, .contrast = 0.14F},
    [KIT_IVORY] = {RAMP_BONE, 0.82F, .metal = 0.2F, .contrast = 0.05F},
    [KIT_LEATHER] = {RAMP_WOOD, 0.38F, .metal = 0.55F, .wear = 0.6F, .contrast = 0.06F, .grain = 200},
    [KIT_RED_ENAMEL] = {RAMP_CRIMSON, 0.62F, .metal = 0.7F, .wear = 0.5F, .contrast = 0.1F},
    [KIT_BLUE_ENAMEL] = {RAMP_LAPIS, 0.52F, .metal = 0.8F, .wear = 0.4F, .contrast = 0.08F},
    [KIT_RED_CLOTH] = {RAMP_CRIMSON, 0.38F, .wear = 0.2F, .contrast = 0.08F, .grain = 150},
    [KIT_COAT] = {RAMP_WATER, 0.52F, .wear = 0.2F, .contrast = 0.07F, .grain = 150},
    [KIT_LAMPLIGHT] = {RAMP_FLAME, 0.92F, .glow = 1},
    [KIT_EMBERS] = {RAMP_FLAME, 0.5F, .glow = 1, .contrast = 0.5F},
    [KIT_OIL] = {RAMP_FLAME, 0.66F, .metal = 1, .glow = 0.75F, .contrast = 0.12F},
    [KIT_CRYSTAL] = {RAMP_VIOLET, 0.8F, .metal = 2.4F, .wear = 2, .glow = 0.35F, .contrast = 0.12F},
    [KIT_SALT] = {RAMP_SALT, 0.66F, .metal = 0.7F, .wear = 1.2F, .contrast = 0.14F, .grain = 12},
    [KIT_LIMESTONE] = {RAMP_LIMESTONE, 0.64F, .wear = 0.5F, .contrast = 0.14F, .grain = 18},
    [KIT_SEA_GLASS] = {RAMP_SEA_GLASS, 0.5F, .metal = 1.8F, .wear = 1, .glow = 0.35F, .contrast = 0.1F},
};

void kit_use(Model *m, KitMaterial stuff)
{
    model_use(m, stuffs[stuff]);
}

static void shrink_shape(Primitive *shape)
{
    shape->place.origin = v3_scale(shape->place.origin, HUNDREDTH);
    shape->low = v3_scale(shape->low, HUNDREDTH);
    shape->high = v3_scale(shape->high, HUNDREDTH);
    shape->size = v3_scale(shape->size, HUNDREDTH);
    shape->fillet *= HUNDREDTH;
    shape->round *= HUNDREDTH;
    shape->hollow *= HUNDREDTH;
    shape->fold_depth *= HUNDREDTH;
    shape->rough *= HUNDREDTH;
    shape->lumps /= HUNDREDTH;
    for (int i = 0; i < shape->point_count; i++) {
        shape->points[i] = (V2){shape->points[i].x * HUNDREDTH, shape->points[i].y * HUNDREDTH};
    }
}

void kit_shrink(Model *m)
{
    for (int i = 0; i < m->shape_count; i++) {
        shrink_shape(&m->shapes[i]);
    }
    for (int i = 0; i < m->lamp_count; i++) {
        m->lamps[i].at = v3_scale(m->lamps[i].at, HUNDREDTH);
        m->lamps[i].reach *= HUNDREDTH;
    }
}

V3 kit_around(float radius, float height, float degrees)
{
    return v3(radius * sinf(to_radians(degrees)), height, radius * cosf(to_radians(degrees)));
}

float kit_jitter(int index, int which)
{
    enum { SEED = 41 };
    return 2 * noise_hash(index, which, SEED) - 1;
}

Primitive *kit_turning(Model *m, V3 base, V3 axis, const V2 *points, int count)
{
    model_push_aimed(m, base, v3_add(base, axis));
    Primitive *shape = model_lathe(m, KIT_ORIGIN, points, count);
    model_pop(m);
    return shape;
}

Primitive *kit_polished(Primitive *shape)
{
    return shape_smooth(shape_smooth(shape));
}

void kit_bend(Model *m, V3 from, V3 via, V3 to, float from_radius, float to_radius)
{
    enum { PIECES = 7 };
    V3 last = from;
    for (int i = 1; i <= PIECES; i++) {
        const float t = (float)i / PIECES;
        const V3 next = v3_mix(v3_mix(from, via, t), v3_mix(via, to, t), t);
        model_limb(m, last, next, mix(from_radius, to_radius, t - 1.0F / PIECES),
                   mix(from_radius, to_radius, t));
        last = next;
    }
}

Primitive *kit_band(Model *m, V3 centre, V3 axis, float radius, float width, float thickness)
{
    const float inner = radius - thickness;
    const float half = width / 2;
    const float bevel = lesser(width, thickness) / 4;
    return kit_turning(m, centre, axis,
                       OUTLINE({inner, -half}, {radius - bevel, -half}, {radius, bevel - half},
                               {radius, half - bevel}, {radius - bevel, half}, {inner, half},
                               {inner, -half}));
}

void kit_prism(Model *m, V3 centre, float radius, float half_height, int pairs)
{
    model_push_at(m, centre);
    for (int i = 0; i < pairs; i++) {
        if (i > 0) {
            model_intersect(m, radius / 20);
        }
        model_box(m, KIT_ORIGIN, v3(radius * 1.2F, half_height, radius), 0);
        model_yaw(m, 180 / (float)pairs);
    }
    model_pop(m);
}

void kit_gem(Model *m, V3 centre, float radius, float half_height)
{
    enum { PAIRS = 3 };
    const float shoulder = half_height * 0.3F;
    model_push_at(m, centre);
    for (int i = 0; i < PAIRS; i++) {
        if (i > 0) {
            model_intersect(m, radius / 40);
        }
        model_plate(m, KIT_ORIGIN, radius * 2.4F, 0,
                    OUTLINE({0, -half_height}, {radius, -shoulder}, {radius, shoulder}, {0, half_height},
                            {-radius, shoulder}, {-radius, -shoulder}));
        model_yaw(m, 180.0F / PAIRS);
    }
    model_pop(m);
}

void kit_star(Model *m, V3 centre, float radius, int points)
{
    V2 outline[SHAPE_MAX_POINTS];
    for (int i = 0; i < 2 * points; i++) {
        const V3 at = kit_around(i % 2 ? radius * 0.4F : radius, 0, 180 * (float)i / (float)points);
        outline[i] = (V2){at.x, at.z};
    }
    model_plate(m, centre, radius * 0.5F, radius * 0.35F, outline, 2 * points);
}

void kit_chain(Model *m, V3 from, V3 to, float link_length)
{
    const int links = (int)(v3_length(v3_sub(to, from)) / link_length + 1);
    const float half = link_length * 0.68F;
    model_push_aimed(m, from, to);
    model_yaw(m, 20);
    for (int i = 0; i < links; i++) {
        const V3 at = v3(0, link_length * (float)i, 0);
        model_box(m, at, v3(half * 0.62F, half, half * 0.2F), half * 0.2F);
        model_intersect(m, half * 0.2F);
        model_limb(m, v3_along(at, KIT_Y, -half * 0.4F), v3_along(at, KIT_Y, half * 0.4F), half * 0.62F,
                   half * 0.62F);
        model_cut(m, half * 0.1F);
        model_box(m, at, v3(half * 0.26F, half * 0.64F, half), half * 0.25F);
        model_yaw(m, 90);
    }
    model_pop(m);
}

void kit_gauge(Model *m, V3 centre, float radius, float reading)
{
    enum { MARKS = 9, SWEEP = 260 };
    model_push_at(m, centre);
    model_scale(m, radius / 10);
    model_pitch(m, 90);
    kit_use(m, KIT_BRASS);
    model_cylinder(m, v3(0, -5, 0), KIT_ORIGIN, 10);
    model_torus(m, KIT_ORIGIN, KIT_Y, 9.4F, 1.4F);
    model_use(m, material_glow(RAMP_BONE, 0.74F));
    m->material.glow = 0.5F;
    model_cylinder(m, v3(0, -1, 0), v3(0, 0.3F, 0), 8.5F);
    for (int i = 0; i < MARKS; i++) {
        const float degrees = 180 + SWEEP * (0.5F - (float)i / (MARKS - 1));
        kit_use(m, i < MARKS - 2 ? KIT_SOOT : KIT_RED_ENAMEL);
        model_limb(m, kit_around(5.6F, 0.3F, degrees), kit_around(7.3F, 0.3F, degrees), 0.4F, 0.5F);
    }
    model_limb(m, v3(0, 0.6F, 0), kit_around(6.5F, 0.6F, 180 + SWEEP * (0.5F - reading)), 1, 0.35F);
    model_pop(m);
}

void kit_flame(Model *m, V3 base, float radius, float height, float phase)
{
    const float sway = sinf(TAU * phase);
    const float reach = height * (1 + 0.16F * sinf(TAU * 2 * phase + 1) + 0.1F * cosf(TAU * phase));
    const V3 root = v3_along(base, KIT_Y, radius);
    const V3 waist = v3_add(base, v3(-sway * radius * 0.3F, reach * 0.52F, 0));
    const V3 tip = v3_add(base, v3(sway * radius * 0.7F, reach, 0));
    model_use(m, (Material){RAMP_FLAME, 0.68F, .glow = 1, .soft = 0.9F});
    model_limb(m, root, waist, radius, radius * 0.65F);
    model_blend(m, radius * 0.2F);
    model_limb(m, waist, tip, radius * 0.6F, radius * 0.08F);
    model_use(m, (Material){RAMP_FLAME, 0.96F, .glow = 1, .soft = 1.2F});
    model_limb(m, v3_along(root, KIT_Z, radius), v3_along(v3_mix(waist, tip, 0.2F), KIT_Z, radius),
               radius * 0.68F, radius * 0.15F);
}

void kit_halo(Model *m, V3 centre, float radius, Ramp ramp)
{
    model_use(m, material_halo(ramp, 0.26F));
    m->material.soft = 6;
    model_ball(m, centre, radius);
}
