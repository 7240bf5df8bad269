#include "player/lantern.h"

#include "emit.h"
#include "temporary_links.h"
#include "things.h"

enum { RECHARGE_TICKS = TICKS_PER_SECOND / 4 };

static Vec3 aim_of(const World *world)
{
    const Vec3 aim = vec3_make(vec2_from_angle(world_player_thing(world)->angle), world->player.slope);
    return vec3_scale(aim, 1 / vec3_length(aim));
}

static bool is_open_at(const Lantern *lantern, PortalEnd end)
{
    return (lantern->count > 0 && portal_end_equal(lantern->ends[0], end)) ||
           (lantern->count > 1 && portal_end_equal(lantern->ends[1], end));
}

Spark world_spark(const World *world)
{
    Spark spark = spark_cast(world->map, &world->grid, world_player_eye(world), aim_of(world));
    spark.takes &= world->player.inventory.lantern && !is_open_at(&world->player.lantern, spark.end);
    return spark;
}

static void open_end(World *world, const Spark *spark)
{
    Lantern *lantern = &world->player.lantern;
    const int index = lantern_next_end(lantern);
    if (lantern->count == LANTERN_ENDS) {
        temporary_links_part(world, LANTERN_SLOT);
        emit_edge_flash(world, lantern->ends[index], 0);
    }
    lantern->ends[index] = spark->end;
    lantern->opened_tick[index] = world->tick;
    lantern->newest = index;
    lantern->count = min_int(lantern->count + 1, LANTERN_ENDS);
    if (lantern->count == LANTERN_ENDS) {
        temporary_links_join(world, LANTERN_SLOT, lantern->ends[0], lantern->ends[1]);
    }
    emit(world, (Event){.type = EVENT_PORTAL_END,
                        .position = ray_point(&spark->ray, spark->ray.reach),
                        .direction = spark->ray.normal,
                        .amount = (float)index});
}

/* A press that comes too soon counts when the lantern is ready, if it is still held. */
void lantern_tick(World *world, bool pressed)
{
    Lantern *lantern = &world->player.lantern;
    lantern->spent &= pressed;
    lantern->recharge_ticks = max_int(lantern->recharge_ticks - 1, 0);
    if (!pressed || lantern->spent || lantern->recharge_ticks > 0 || !world->player.inventory.lantern) {
        return;
    }
    lantern->spent = true;
    lantern->recharge_ticks = RECHARGE_TICKS;
    lantern->spark_tick = world->tick;
    const Spark spark = world_spark(world);
    emit(world, (Event){.type = EVENT_SPARK,
                        .position = world_player_eye(world),
                        .direction = aim_of(world),
                        .amount = spark.ray.reach});
    emit_player_cue(world, CUE_LANTERN_SPARK);
    emit_player_cue(world, spark.takes ? CUE_PORTAL_END_OPEN : CUE_LANTERN_FIZZLE);
    if (spark.takes) {
        open_end(world, &spark);
    }
}

bool lantern_restore(World *world)
{
    const Lantern *lantern = &world->player.lantern;
    for (int i = 0; i < lantern->count; i++) {
        if (!spark_takes(world->map, &world->map->grid, lantern->ends[i])) {
            return false;
        }
    }
    if (lantern->count == LANTERN_ENDS) {
        if (portal_end_equal(lantern->ends[0], lantern->ends[1])) {
            return false;
        }
        temporary_links_join(world, LANTERN_SLOT, lantern->ends[0], lantern->ends[1]);
    }
    return true;
}
