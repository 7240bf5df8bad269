#include "storm.h"

#include "gloamgate/world/lightning.h"

/* Two strokes, and no more: faster flicker can bring on a seizure. */
enum { FIRST_STROKE_TICKS = 12, SECOND_STROKE_AT = 14, STRIKE_TICKS = 44 };
#define FIRST_STROKE 0.7F

void storm_tick(Storm *storm, int tick, float facing)
{
    if (tick < lightning_strike_near(tick).tick) {
        storm->facing = facing;
    }
}

static float stroke(float age, float length)
{
    const float left = age < 0 ? 0 : max_float(1 - age / length, 0);
    return left * left;
}

Lightning storm_lightning(const Storm *storm, int tick, float between, float flashes)
{
    const LightningStrike strike = lightning_strike_near(tick);
    const float age = (float)(tick - strike.tick) + between;
    if (age < 0 || age >= STRIKE_TICKS) {
        return (Lightning){0};
    }
    const float strokes = FIRST_STROKE * stroke(age, FIRST_STROKE_TICKS) +
                          stroke(age - SECOND_STROKE_AT, STRIKE_TICKS - SECOND_STROKE_AT);
    const float swell = vec2_from_angle(180 * age / STRIKE_TICKS).y;
    return (Lightning){.flash = strokes * flashes,
                       .bolt = lerp(swell / 2, max_float(sqrtf(strokes), swell / 2), flashes),
                       .angle = storm->facing + strike.aside,
                       .variant = strike.variant};
}
