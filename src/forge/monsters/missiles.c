#include "monsters/missiles.h"

#include "effects/flare.h"

#include "props/picture.h"

enum { PIXELS_PER_CELL = 160, FPS = 16, PATH_SIZE = 64 };

/* `depth` is the distance inside the missile's edge. A white heart shows against dark walls, and a smoky
 * fringe against bright ones. */
static Paint hot_body(V2 at, float depth)
{
    const float fringe = 0.85F * smoothstep(-0.17F, 0, depth) * smoothstep(1, 0.85F, hypotf(at.x, at.y));
    const Paint haze = {palette_color(RAMP_MENACE, 0.5F), saturate(2 * flare_glare(at, 1)), 0};
    const Paint body = {palette_color(RAMP_MENACE, 0.48F + 2.6F * depth), smoothstep(-0.025F, 0.01F, depth),
                        0};
    return picture_over(body, picture_over((Paint){palette_color(RAMP_MENACE, 0.1F), fringe, 0}, haze));
}

/* How far inside a star with straight edges the point is. */
static float star_depth(V2 at, int points, float inner, float outer)
{
    const float sector = TAU / (float)points;
    const float angle = fabsf(remainderf(atan2f(at.x, at.y), sector));
    const float radius = hypotf(at.x, at.y);
    const V2 edge = {inner * sinf(sector / 2), inner * cosf(sector / 2) - outer};
    return (edge.y * radius * sinf(angle) - edge.x * (radius * cosf(angle) - outer)) / hypotf(edge.x, edge.y);
}

static Paint fireball(V2 at, float phase)
{
    return hot_body(at, 0.45F * (0.64F - hypotf(at.x, at.y) + 0.7F * (flare_outflow(at, phase) - 0.5F)));
}

static Paint moth_dart(V2 at, float phase)
{
    return hot_body(at, star_depth(flare_turned(at, phase / 4), 4, 0.4F, 0.8F));
}

static Paint oculus_bolt(V2 at, float phase)
{
    const float ripple = (1 - phase) * flare_ring(at, mix(0.5F, 0.88F, phase), 0.1F);
    return picture_over((Paint){palette_color(RAMP_MENACE, 0.7F), saturate(2 * ripple), 0},
                        hot_body(at, 0.46F - hypotf(at.x, at.y)));
}

static Paint star(V2 at, float phase)
{
    return hot_body(at, greater(star_depth(flare_turned(at, phase / 4), 4, 0.3F, 0.8F),
                                star_depth(flare_turned(at, phase / 4 + 0.125F), 4, 0.3F, 0.58F)));
}

static Paint glass_shard(V2 at, float phase)
{
    const V2 spun = flare_turned(at, phase / 2);
    Paint paint = hot_body(at, star_depth(spun, 2, 0.36F, 0.8F));
    if (spun.x * spun.y > 0) {
        paint.color = rgb_mix(paint.color, palette_color(RAMP_MENACE, 0.4F), 0.35F * paint.color.g);
    }
    return paint;
}

static Paint corona_flare(V2 at, float phase)
{
    const float radius = hypotf(at.x, at.y);
    const float rays = star_depth(flare_turned(at, phase / 12), 12, 0.56F, 0.86F);
    return hot_body(at, lesser(1.6F * rays, 1.6F * (radius - 0.32F)));
}

static Paint black_spark(V2 at, float phase)
{
    const Paint disc = {palette_color(RAMP_IRON, 0), smoothstep(0.27F, 0.23F, hypotf(at.x, at.y)), 0};
    return picture_over(disc, hot_body(at, star_depth(flare_turned(at, phase / 6), 6, 0.48F, 0.82F)));
}

typedef struct MissileRecipe {
    const char *name;
    PictureRule *rule;
    int size, frames;
} MissileRecipe;

static const MissileRecipe MISSILES[] = {
    {"fireball", fireball, 80, 8},       {"moth_dart", moth_dart, 48, 4},
    {"oculus_bolt", oculus_bolt, 56, 6}, {"star", star, 96, 8},
    {"glass_shard", glass_shard, 64, 6}, {"corona_flare", corona_flare, 128, 4},
    {"black_spark", black_spark, 64, 4},
};
enum { MISSILE_COUNT = sizeof MISSILES / sizeof *MISSILES };

bool missiles_forge(const Forge *forge)
{
    for (const MissileRecipe *missile = MISSILES; missile < MISSILES + MISSILE_COUNT; missile++) {
        char path[PATH_SIZE];
        snprintf(path, sizeof path, "sprites/%s.png", missile->name);
        if (!picture_of_rule(forge, path, missile->rule, missile->size, missile->size, missile->frames)) {
            return false;
        }
    }
    return true;
}

void missiles_write_entries(FILE *file)
{
    for (const MissileRecipe *missile = MISSILES; missile < MISSILES + MISSILE_COUNT; missile++) {
        fprintf(file,
                "    \"%s\": {\n"
                "      \"image\": \"sprites/%s.png\",  \"bright\": true,\n"
                "      \"frame\": [%d, %d], \"pixels_per_cell\": %d, \"foot\": %d,\n"
                "      \"clips\": {\"idle\": {\"first\": 0, \"count\": %d, \"fps\": %d}}\n"
                "    },\n",
                missile->name, missile->name, missile->size, missile->size, PIXELS_PER_CELL,
                missile->size / 2, missile->frames, FPS);
    }
}
