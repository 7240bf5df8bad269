#include "effects/portals.h"

#include "effects/flare.h"
#include "props/picture.h"

/* These sprites are bright all over, and need no glow mask. */
static Paint light(Ramp ramp, float strength)
{
    Paint paint = flare_light(ramp, strength);
    paint.glow = 0;
    return paint;
}

/* A line along the frame's edges, with wisps that stream inwards. */
static Paint rim(V2 at, float phase, Ramp ramp)
{
    const float depth = 1 - greater(fabsf(at.x), fabsf(at.y));
    if (depth > 0.22F) {
        return (Paint){0};
    }
    const float wisps = smoothstep(0.3F, 0.7F, flare_outflow(flare_scaled(at, 1.6F), 1 - phase));
    return light(ramp,
                 0.6F * smoothstep(0.05F, 0.01F, depth) + 0.4F * smoothstep(0.08F + 0.14F * wisps, 0, depth));
}

static Paint portal_rim(V2 at, float phase)
{
    return rim(at, phase, RAMP_VIOLET);
}

static Paint ward_shell(V2 at, float phase)
{
    const float radius = hypotf(at.x, at.y) / 0.93F;
    if (radius >= 1) {
        return light(RAMP_VIOLET, 0.7F * smoothstep(1.06F, 1, radius));
    }
    /* A bubble is brightest where it is seen edge on. Bands of light climb it. */
    const float facing = sqrtf(1 - radius * radius);
    const float bands = smoothstep(0.6F, 1, sinf(TAU * (2.5F * (at.y + 0.3F * facing) - phase)));
    const float edge = (1 - facing) * (1 - facing);
    return light(RAMP_VIOLET, 0.03F + 0.8F * edge + (0.06F + 0.4F * edge) * bands);
}

/* Sizes and counts must agree with catalogue/effect_sprites.json. */
static const PictureRecipe portals[] = {
    {"sprites/portal_rim.png", 192, 192, 8, .rule = portal_rim},
    {"sprites/ward_shell.png", 192, 192, 8, .rule = ward_shell},
};

bool portals_forge(const Forge *forge)
{
    return picture_of_recipes(forge, portals, KIT_COUNT(portals));
}
