#include "gloamgate/world/lightning.h"

#include "gloamgate/base/random.h"
#include "gloamgate/map/material.h"
#include "gloamgate/world/input.h"

enum {
    PERIOD_TICKS = 11 * TICKS_PER_SECOND,
    QUIET_TICKS = 2 * TICKS_PER_SECOND, /* at each end of a period */
    SOONEST_THUNDER_TICKS = 15,
    LATEST_THUNDER_TICKS = 70,
    VARIANTS = 1024,
};

#define WIDEST_DEGREES 42.0F

LightningStrike lightning_strike_near(int tick)
{
    const int period = tick / PERIOD_TICKS;
    Random random = {(uint64_t)period};
    const int64_t at =
        (int64_t)period * PERIOD_TICKS + random_int(&random, QUIET_TICKS, PERIOD_TICKS - QUIET_TICKS);
    LightningStrike strike = {.tick = (int)at};
    strike.thunder_tick = (int)(at + random_int(&random, SOONEST_THUNDER_TICKS, LATEST_THUNDER_TICKS));
    strike.aside = random_float(&random, -WIDEST_DEGREES, WIDEST_DEGREES);
    strike.variant = random_int(&random, 0, VARIANTS - 1);
    return strike;
}

SoundId map_thunder(const Map *map)
{
    for (int i = 0; i < grid_area(&map->grid); i++) {
        const CellStyle *style = grid_style(&map->grid, &map->grid.cells[i]);
        const TextureKind *sky = &map->catalogue.textures.items[style_panorama(map, style)];
        if (style->sky && sky->thunder) {
            return sky->thunder;
        }
    }
    return 0;
}
