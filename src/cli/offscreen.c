#include "offscreen.h"

#include "gloamgate/platform/thread_pool.h"

#include <string.h>

OffscreenSettings offscreen_defaults(PixelSize size)
{
    return (OffscreenSettings){.size = size, .fov_degrees = 90, .simd = "auto", .level = 1};
}

void offscreen_flags(OffscreenSettings *settings, PixelSize size, Flag *flags)
{
    *settings = offscreen_defaults(size);
    const Flag all[OFFSCREEN_FLAG_COUNT] = {
        {"--size", .size = &settings->size},
        {"--at", .point = &settings->at, .given = &settings->has_at},
        {"--angle", .number = &settings->angle, .low = -1e6F, .high = 1e6F, .given = &settings->has_angle},
        {"--pitch", .number = &settings->pitch_degrees, .low = -60, .high = 60},
        {"--fov", .number = &settings->fov_degrees, .low = 1, .high = 179},
        {"--unlit", .on = &settings->unlit},
        {"--level", .whole = &settings->level, .low = 1, .high = CAMPAIGN_LEVEL_LIMIT},
        {"--threads", .whole = &settings->threads, .low = 1, .high = THREAD_LIMIT},
        {"--simd", .text = &settings->simd},
    };
    memcpy(flags, all, sizeof all);
}

static bool simd_by_name(const char *name, Simd *simd)
{
    static const char *const names[] = {
        [SIMD_BEST] = "auto", [SIMD_PORTABLE] = "portable", [SIMD_NONE] = "none"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(name, names[i]) == 0) {
            *simd = (Simd)i;
            return true;
        }
    }
    return false;
}

Status offscreen_open(Offscreen *offscreen, const OffscreenSettings *settings, const Arguments *arguments)
{
    *offscreen = (Offscreen){0};
    Simd simd = SIMD_BEST;
    if (!simd_by_name(settings->simd, &simd)) {
        return arguments_refuse(arguments, "--simd takes auto, portable or none, not \"%s\"", settings->simd);
    }
    if (!content_open(&offscreen->content)) {
        return STATUS_FAILED;
    }
    Diagnostics diagnostics = {0};
    if (!content_read_level(&offscreen->content, arguments->words[0], settings->level, &diagnostics)) {
        content_report(&diagnostics);
        return STATUS_FAILED;
    }
    world_make(&offscreen->world, &offscreen->content.map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    offscreen->workers = thread_pool_make(settings->threads);
    offscreen->builder =
        scene_builder_make(&offscreen->content.map, &offscreen->world, offscreen->workers, &diagnostics);
    offscreen->renderer = renderer_make(offscreen->workers, simd);
    offscreen->frame = image_make(settings->size.width, settings->size.height);
    if (settings->checked && diagnostics.errors == 0) {
        diagnostics_free(&diagnostics);
    }
    return content_report(&diagnostics) ? STATUS_OK : STATUS_FAILED;
}

void offscreen_close(Offscreen *offscreen)
{
    image_free(&offscreen->frame);
    renderer_free(offscreen->renderer);
    scene_builder_free(offscreen->builder);
    thread_pool_free(offscreen->workers);
    world_free(&offscreen->world);
    content_close(&offscreen->content);
}

void offscreen_draw(Offscreen *offscreen, const OffscreenSettings *settings, float turn_degrees)
{
    const ViewParams view_params = {
        .between_ticks = 1, .fov_degrees = settings->fov_degrees, .bodiless = settings->has_at};
    const Vec2 pitch = vec2_from_angle(settings->pitch_degrees);
    Camera camera = scene_builder_build(offscreen->builder, &offscreen->world, &view_params, 1);
    camera.eye = settings->has_at ? settings->at : camera.eye;
    camera.angle = (settings->has_angle ? settings->angle : camera.angle) + turn_degrees;
    camera.slope = pitch.y / pitch.x;
    camera.half_width = camera_half_width(settings->fov_degrees);
    renderer_draw(offscreen->renderer, scene_builder_scene(offscreen->builder), &camera,
                  &(RenderOptions){.unlit = settings->unlit, .brightness = 1}, &offscreen->frame);
}
