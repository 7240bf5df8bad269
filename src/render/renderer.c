#include "marks.h"
#include "water.h"

/* For a map that sets no fog: a gentle darkening with distance. */
#define DEFAULT_FOG 0xFF0B0914U
#define DEFAULT_FOG_DISTANCE 20.0F

#define FARTHEST 4096.0F

/* Enough for any ordinary view, so that the lists need not grow in play. */
enum { OUTLOOKS_RESERVED = 256, FLATS_RESERVED = 256, UPRIGHTS_RESERVED = 32 * STRIP_WIDTH };

struct Renderer {
    Workers *workers;
    const Kernels *kernels;
    Strip *strips; /* one for each worker */
    FrameContext context;
};

static const Kernels *choose_kernels(Simd simd)
{
    if (simd == SIMD_NONE) {
        return &kernels_plain;
    }
    return simd == SIMD_BEST && kernels_avx2() ? kernels_avx2() : &kernels_portable;
}

Renderer *renderer_make(Workers *workers, Simd simd)
{
    Renderer *renderer = memory_make(1, sizeof *renderer);
    renderer->workers = workers;
    renderer->kernels = choose_kernels(simd);
    renderer->strips = memory_make((size_t)workers->count, sizeof(Strip));
    for (Strip *strip = renderer->strips; strip < renderer->strips + workers->count; strip++) {
        strip->context = &renderer->context;
        ARRAY_RESERVE(&strip->portal_views, OUTLOOKS_RESERVED);
        ARRAY_RESERVE(&strip->floors, FLATS_RESERVED);
        ARRAY_RESERVE(&strip->ceilings, FLATS_RESERVED);
        ARRAY_RESERVE(&strip->earlier_floors, FLATS_RESERVED);
        ARRAY_RESERVE(&strip->earlier_ceilings, FLATS_RESERVED);
        ARRAY_RESERVE(&strip->solids, UPRIGHTS_RESERVED);
        ARRAY_RESERVE(&strip->layers, UPRIGHTS_RESERVED);
        ARRAY_RESERVE(&strip->reflections, UPRIGHTS_RESERVED);
        ARRAY_RESERVE(&strip->slopes, 2 * UPRIGHTS_RESERVED);
    }
    return renderer;
}

static void free_pixels(Strip *strip)
{
    image_free(&strip->pixels);
    image_free(&strip->columns);
    image_free(&strip->lines);
    free(strip->row_start);
}

void renderer_free(Renderer *renderer)
{
    if (!renderer) {
        return;
    }
    for (Strip *strip = renderer->strips; strip < renderer->strips + renderer->workers->count; strip++) {
        free_pixels(strip);
        ARRAY_FREE(&strip->portal_views);
        ARRAY_FREE(&strip->floors);
        ARRAY_FREE(&strip->ceilings);
        ARRAY_FREE(&strip->earlier_floors);
        ARRAY_FREE(&strip->earlier_ceilings);
        ARRAY_FREE(&strip->solids);
        ARRAY_FREE(&strip->layers);
        ARRAY_FREE(&strip->reflections);
        ARRAY_FREE(&strip->slopes);
    }
    free(renderer->strips);
    free(renderer);
}

static void make_room(Strip *strip, int height)
{
    const int rows = (height + KERNEL_LANES - 1) / KERNEL_LANES * KERNEL_LANES;
    if (strip->pixels.height >= rows) {
        return;
    }
    free_pixels(strip);
    strip->pixels = image_make(STRIP_WIDTH + KERNEL_SLACK, rows);
    strip->columns = image_make(rows + KERNEL_SLACK, KERNEL_LANES);
    strip->lines = image_make(max_int(rows, STRIP_WIDTH) + KERNEL_SLACK, LINE_COUNT);
    strip->row_start = memory_make((size_t)rows, sizeof(int));
}

static void begin_strip(Strip *strip, int index)
{
    strip->left = index * STRIP_WIDTH;
    strip->width = min_int(STRIP_WIDTH, strip->context->frame->width - strip->left);
    strip->unfinished = (Rows){0, strip->context->frame->height};
    strip->portal_views.count = strip->solids.count = strip->layers.count = 0;
    strip->slopes.count = strip->reflections.count = 0;
    for (int crossings = 0; crossings <= DRAWN_CROSSINGS; crossings++) {
        strip->view_after[crossings] = -1;
    }
    strip->generation++;
}

static void wash_strip(const Strip *strip)
{
    const FrameContext *context = strip->context;
    Color *wash = image_row(&strip->lines, LINE_LIT);
    for (int x = 0; x < strip->width; x++) {
        wash[x] = context->wash;
    }
    for (int y = 0; y < context->frame->height; y++) {
        context->kernels->blend(image_row(&strip->pixels, y), wash, strip->width, BLEND_ALPHA, 0);
    }
}

static void draw_spans(Strip *strip, SpanPass pass)
{
    for (int x = 0; x < strip->width; x += KERNEL_LANES) {
        column_spans_draw(strip, x, pass);
    }
}

static void draw_strip(void *job_data, int index, int worker)
{
    const Renderer *renderer = job_data;
    const FrameContext *context = &renderer->context;
    Strip *strip = &renderer->strips[worker];
    begin_strip(strip, index);
    for (int x = 0; x < strip->width; x++) {
        cast_column(strip, x);
        if (context->lightmap) {
            marks_meet_faces(strip, x);
            water_meet(strip, x);
        }
        strip->first_solid[x + 1] = strip->solids.count;
        strip->first_layer[x + 1] = strip->layers.count;
        strip->first_slope[x + 1] = strip->slopes.count;
        flats_advance(strip, x);
    }
    const bool has_water = strip->reflections.count > 0;
    if (context->wash == 0 && !has_water) {
        strip->unfinished = column_spans_rows(strip, 0, strip->width);
    }
    flats_advance(strip, strip->width);
    draw_spans(strip, has_water ? PASS_BACKDROP : PASS_ALL);
    if (has_water) {
        water_draw(strip);
        draw_spans(strip, PASS_FRONT);
    }
    if (context->wash != 0) {
        wash_strip(strip);
    }
    const Rows rows = strip->unfinished;
    if (rows.top < rows.bottom) {
        context->kernels->publish(image_row(context->frame, rows.top) + strip->left, context->frame->stride,
                                  image_row(&strip->pixels, rows.top), strip->pixels.stride, strip->width,
                                  rows.bottom - rows.top);
    }
    if (context->kernels->settle) {
        context->kernels->settle();
    }
}

/* An eye exactly on a wall's face is moved a hair out of the wall. */
static Vec3 free_eye(const Grid *grid, Vec3 eye)
{
    const float hair = 1e-3F;
    for (int corner = 0; corner < 4; corner++) {
        const Vec3 moved = vec3_sub(eye, (Vec3){corner & 1 ? hair : 0, corner & 2 ? hair : 0, 0});
        if (!cell_is_wall(grid_cell(grid, cell_pos_at(vec3_xy(moved))))) {
            return moved;
        }
    }
    return eye;
}

static Color premultiplied(Color color)
{
    LightRgb rgb = rgb_from_color(color);
    rgb[CHANNEL_ALPHA] = 1;
    return rgb_to_color(rgb * ((float)color_alpha(color) / 255));
}

void renderer_draw(Renderer *renderer, const Scene *scene, const Camera *camera, const RenderOptions *options,
                   Image *frame)
{
    const Atmosphere *atmosphere = &scene->map->atmosphere;
    const float fog_distance = atmosphere->fog_distance > 0 ? atmosphere->fog_distance : DEFAULT_FOG_DISTANCE;
    const float focal = (float)frame->width / 2 / camera->half_width;
    renderer->context = (FrameContext){
        .scene = scene,
        .lightmap = options->unlit || !scene->lightmap.cells ? NULL : &scene->lightmap,
        .kernels = renderer->kernels,
        .frame = frame,
        .eye = free_eye(&scene->grid, camera->eye),
        .forward = vec2_from_angle(camera->angle),
        .focal = focal,
        .horizon = (float)frame->height / 2 + camera->slope * focal,
        .sky_turn = camera->sky_turn,
        .brightness = options->brightness,
        .fog = rgb_from_color(atmosphere->fog ? atmosphere->fog : DEFAULT_FOG),
        .fog_density = options->unlit ? 0 : 1 / (fog_distance * fog_distance),
        .far = options->unlit ? FARTHEST : min_float(FAR_FOG_DISTANCES * fog_distance, FARTHEST),
        .wash = premultiplied(options->wash),
    };
    for (int worker = 0; worker < renderer->workers->count; worker++) {
        make_room(&renderer->strips[worker], frame->height);
    }
    renderer->workers->run(renderer->workers, draw_strip, renderer,
                           (frame->width + STRIP_WIDTH - 1) / STRIP_WIDTH);
}
