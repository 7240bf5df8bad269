#include "monsters/effects.h"

#include "monsters/anatomy.h"

Material effect_ember(const RigPose *pose, Ramp ramp)
{
    const float life = rig_life(pose);
    const float bright = ramp == RAMP_MENACE ? 0.68F : 0.88F;
    Material ember = material_glow(ramp, mix(0.12F, bright + 0.25F * pose->charge, life));
    ember.glow = life;
    ember.metal = 1;
    ember.ramp = life > 0 ? ramp : RAMP_IRON;
    return ember;
}

static void add_haze(Model *m, V3 at, float radius, Ramp ramp, float opacity)
{
    model_use(m, material_halo(ramp, opacity));
    m->material.tone = 0.55F;
    m->material.lightens = true;
    model_ball(m, at, radius);
}

void effect_eye(Model *m, const RigPose *pose, V3 at, float radius, Ramp ramp)
{
    model_use(m, effect_ember(pose, ramp));
    model_ball(m, at, radius);
    if (pose->charge > 0) {
        add_haze(m, at, radius * (1.5F + 1.3F * pose->charge), ramp, 0.55F);
    }
}

void effect_aura(Model *m, V3 at, float radius, Ramp ramp, float strength)
{
    if (strength > 0) {
        add_haze(m, at, radius, ramp, 0.6F * strength);
        model_lamp(m, at, rgb_scale(palette_color(ramp, 0.65F), strength), radius * 2.6F);
    }
}

static V3 random_direction(int index, int seed)
{
    return v3_unit(v3(rig_random(index, seed), rig_random(index + 100, seed), rig_random(index + 200, seed)));
}

void effect_fire(Model *m, const RigPose *pose, V3 at, float radius, float height)
{
    enum { TONGUES = 6 };
    if (radius <= 0.002F) {
        return;
    }
    model_push_at(m, at);
    const Transform3 joint = m->joints[m->depth];
    m->joints[m->depth] = (Transform3){AXIS_X, AXIS_Y, AXIS_Z, joint.origin, joint.scale};
    for (int tongue = 0; tongue < TONGUES; tongue++) {
        const bool middle = tongue == 0;
        const V3 root =
            rig_around(72.0F * (float)tongue + 40.0F * (float)pose->seed, middle ? 0 : radius * 0.55F, 0);
        const float reach = height * (middle ? 1 : 0.65F + 0.3F * rig_random(tongue, pose->seed));
        model_use(m, material_flame(RAMP_MENACE, middle ? 0.9F : 0.6F));
        m->material.soft = 1;
        m->material.grain = 2.2F / radius;
        Primitive *flame = model_limb(m, root, v3(root.x * 1.3F, reach, root.z * 1.3F),
                                      radius * (middle ? 0.8F : 0.55F), radius * 0.1F);
        flame->rough = radius * 0.2F;
        flame->lumps = 2 / radius;
    }
    model_pop(m);
}

void effect_flash(Model *m, V3 at, float radius, Ramp ramp)
{
    model_starburst(m, at, radius, ramp);
    model_lamp(m, at, rgb_scale(palette_color(ramp, 0.5F), 0.6F), radius * 1.6F);
}

void effect_flare(Model *m, const RigPose *pose, V3 at, float radius)
{
    if (pose->charge > 0) {
        effect_flash(m, at, radius * pose->charge, RAMP_MENACE);
    }
}

void effect_sparks(Model *m, const RigPose *pose, V3 at, float distance, int count, Ramp ramp)
{
    model_use(m, material_glow(ramp, 0.9F));
    m->material.clear = 0.01F; /* so that they get no outline */
    for (int spark = 0; spark < count; spark++) {
        const V3 way = random_direction(spark, pose->seed);
        const float out = distance * (0.8F + 0.2F * rig_random(spark + 300, pose->seed));
        const V3 head = v3_along(at, way, out);
        if (model_point(m, head).y > 0) {
            model_limb(m, v3_along(at, way, greater(out * 0.7F, out - 0.05F)), head, 0.002F, 0.007F);
        }
    }
}

void effect_smoke(Model *m, V3 at, float radius, float opacity)
{
    model_use(m, (Material){.ramp = RAMP_STONE,
                            .tone = 0.6F,
                            .clear = 1 - opacity,
                            .soft = 2,
                            .pattern = PATTERN_FIERY,
                            .contrast = 0.15F,
                            .grain = 2.5F / radius});
    model_ball(m, at, radius);
}

void effect_sweep(Model *m, V3 from, V3 through, V3 to, float radius, Ramp ramp)
{
    enum { STRETCHES = 7 };
    const V3 pull = v3_sub(v3_scale(through, 2), v3_mix(from, to, 0.5F));
    model_use(m, material_glow(ramp, 0.9F));
    m->material.soft = 1.5F;
    m->material.clear = 0.3F;
    V3 last = from;
    for (int i = 1; i <= STRETCHES; i++) {
        const float t = (float)i / STRETCHES;
        const V3 next = v3_mix(v3_mix(from, pull, t), v3_mix(pull, to, t), t);
        if (i > 1) {
            model_blend(m, 0);
        }
        model_limb(m, last, next, radius * (t - 0.9F / STRETCHES), radius * t);
        last = next;
    }
}

/* A fireball that swells and cools as `age` runs from 0 to 1. */
static void add_blast(Model *m, V3 at, float radius, float age, Ramp ramp)
{
    enum { BILLOWS = 9 };
    for (int billow = 0; billow < BILLOWS; billow++) {
        model_use(m, material_flame(ramp, mix(0.9F, 0.45F, age) + 0.1F * rig_random(billow, 2)));
        m->material.grain = 7 / radius;
        m->material.clear = 0.45F * age * age;
        m->material.soft = 1 + age;
        model_ball(m, v3_along(at, random_direction(billow, 4), radius * mix(0.3F, 0.75F, age)),
                   radius * 0.5F);
    }
}

static void spill_gears(Model *m, const RigPose *pose, V3 heart, float size)
{
    enum { GEARS = 7 };
    for (int gear = 0; gear < GEARS; gear++) {
        const float radius = 0.028F + 0.018F * fabsf(rig_random(gear, 5)) + size * 0.04F;
        const float bearing = 137.5F * (float)gear + 20;
        const V3 thrown =
            rig_around(bearing, size * 3 * pose->fall, size * 2.5F * pose->fall * fabsf(rig_random(gear, 6)));
        model_push_at(m, v3_add(heart, thrown));
        rig_land(m, pose,
                 (Landing){rig_around(bearing, lesser(0.14F + size * 0.6F, 0.27F), 0.015F),
                           30 * rig_random(gear, 7), -68, 0, 0.1F});
        model_use(m, gear % 3 ? ANATOMY_BRASS : ANATOMY_COPPER);
        model_gear(m, ORIGIN, AXIS_Z, radius, 0.012F, 10, 0);
        model_pop(m);
    }
}

void effect_damage(Model *m, const RigPose *pose, V3 heart, float size)
{
    const float fall = pose->fall;
    if (pose->key != KEYFRAME_PAIN) {
        return;
    }
    if (fall < 0.6F) {
        effect_sparks(m, pose, heart, size * (1.2F + 1.2F * fall), 18, RAMP_DAMAGE);
    }
    if (fall <= 0) {
        return;
    }
    spill_gears(m, pose, heart, size);
    const float blast = pose->burst ? 1.5F * size : size;
    if (fall < 0.15F) {
        effect_flash(m, v3_add(heart, v3(0, 0, size * 0.7F)), lesser(blast * 1.5F, heart.y), RAMP_DAMAGE);
    } else if (fall < 0.5F) {
        add_blast(m, v3_add(heart, v3(0, 0, size * 0.6F)), blast, smoothstep(0.15F, 0.5F, fall), RAMP_DAMAGE);
    }
    for (int puff = 0; puff < 9 && fall > 0.4F && fall < 1; puff++) {
        const V3 at = v3_along(v3_scale(heart, 0.35F + 0.09F * (float)puff), random_direction(puff, 8),
                               size * fall * 0.7F);
        effect_smoke(m, at, size * (0.35F + 0.4F * fall), 0.85F * (1 - fall));
    }
}
