#include "glyphs.h"

#include "fallback_glyphs.h"
#include "gloamgate/base/fields.h"

#include <string.h>

enum { PEN_X = 10, BASELINE_Y = 46, EM_STEPS = 4 };

#define HALO_REACH 5.0F /* atlas pixels */
#define HALO_DROP 1.2F
#define HALO_STRENGTH 0.85F
/* Below this em, in pixels, strokes are thickened a little so that hairlines do not fade away. */
#define SMALL_EM 22.0F

static const Field metric_fields[] = {
    FIELD_ARRAY("advances", Font, advances, FIELD_FLOAT, .high = ATLAS_CELL_SIZE, .required = true),
};

static bool read_metrics(Font *font, const char *path, const Files *files, Diagnostics *diagnostics)
{
    JsonFile file;
    const FieldReader reader = {.file = &file, .lenient = true};
    const bool read = json_open(&file, path, files, diagnostics) &&
                      fields_read(&reader, &(FieldTable)FIELD_TABLE(metric_fields), file.root, font);
    json_close(&file);
    return read;
}

static GlyphShape atlas_shape(const Font *font, int cell)
{
    return (GlyphShape){font->levels[cell], ATLAS_CELL_SIZE, PEN_X, BASELINE_Y};
}

static void read_cell(Font *font, const Image *atlas, int cell)
{
    for (int y = 0; y < ATLAS_CELL_SIZE; y++) {
        const Color *row = image_row(atlas, cell / ATLAS_COLUMNS * ATLAS_CELL_SIZE + y);
        for (int x = 0; x < ATLAS_CELL_SIZE; x++) {
            font->levels[cell][y * ATLAS_CELL_SIZE + x] =
                (uint8_t)color_green(row[cell % ATLAS_COLUMNS * ATLAS_CELL_SIZE + x]);
        }
    }
    const GlyphShape shape = atlas_shape(font, cell);
    const PixelBox body = glyph_shape_box(&shape, EDGE_LEVEL);
    /* An accent on a space stands where it would on a small letter. */
    font->bodies[cell] = body.right > 0 ? body
                                        : (PixelBox){PEN_X, BASELINE_Y - (int)SMALL_LETTER_HEIGHT,
                                                     PEN_X + (int)font->advances[cell], BASELINE_Y};
}

Font *font_make(const Image *atlas, const char *metrics_path, const Files *files, Diagnostics *diagnostics)
{
    const int width = ATLAS_COLUMNS * ATLAS_CELL_SIZE, height = ATLAS_ROWS * ATLAS_CELL_SIZE;
    if (atlas->width != width || atlas->height != height) {
        diagnostics_error(diagnostics, (FileLocation){.file = metrics_path},
                          "the font's picture is %dx%d, but must be %dx%d", atlas->width, atlas->height,
                          width, height);
        return NULL;
    }
    Font *font = memory_make(1, sizeof *font);
    if (!read_metrics(font, metrics_path, files, diagnostics)) {
        free(font);
        return NULL;
    }
    for (int cell = 0; cell < ATLAS_CELLS; cell++) {
        read_cell(font, atlas, cell);
    }
    return font;
}

void font_set_fallback(Font *font, FallbackFont *fallback)
{
    font->fallback = fallback;
}

void font_free(Font *font)
{
    if (font) {
        fallback_font_free(font->fallback);
        free(font);
    }
}

GlyphMetrics font_metrics(const Font *font, GlyphId id)
{
    if (id >= ATLAS_END_CODE) {
        return fallback_font_metrics(font->fallback, id);
    }
    const PixelBox body = font->bodies[id - ATLAS_FIRST_CODE];
    return (GlyphMetrics){font->advances[id - ATLAS_FIRST_CODE], (float)(body.left - PEN_X),
                          (float)(body.top - BASELINE_Y), (float)(body.right - PEN_X),
                          (float)(body.bottom - BASELINE_Y)};
}

/* How far inside the letter a point of its field is, in atlas pixels. */
static float depth_at(const GlyphShape *shape, float x, float y)
{
    const float last = (float)shape->size - 1.001F;
    const float u = clamp_float(x - 0.5F, 0, last), v = clamp_float(y - 0.5F, 0, last);
    const int column = (int)u, row = (int)v;
    const uint8_t *above = shape->levels + row * shape->size + column;
    const uint8_t *below = above + shape->size;
    const float level = lerp(lerp(above[0], above[1], u - (float)column),
                             lerp(below[0], below[1], u - (float)column), v - (float)row);
    return (level - EDGE_LEVEL) / LEVELS_PER_PIXEL;
}

static void draw_glyph(const GlyphShape *shape, float zoom, float shift, const Glyph *glyph, uint8_t *out)
{
    const float weight = 0.22F * clamp_float(2 - 2 * zoom * ATLAS_EM / SMALL_EM, 0, 1);
    for (int y = 0; y < glyph->height; y++) {
        const float v = ((float)(glyph->top + y) + 0.5F) / zoom + (float)shape->baseline_y;
        for (int x = 0; x < glyph->width; x++) {
            const float u = ((float)(glyph->left + x) + 0.5F - shift) / zoom + (float)shape->pen_x;
            const float letter = clamp_float(depth_at(shape, u, v) * zoom + 0.5F + weight, 0, 1);
            const float near = clamp_float(1 + depth_at(shape, u, v - HALO_DROP) / HALO_REACH, 0, 1);
            out[glyph->width * glyph->height] = (uint8_t)(near * near * (3 - 2 * near) * HALO_STRENGTH * 255);
            *out++ = (uint8_t)(letter * 255 + 0.5F);
        }
    }
}

static Glyph *find_bucket(Font *font, uint64_t key)
{
    uint32_t bucket = (uint32_t)(key * 0x9E3779B97F4A7C15U >> 48);
    while (font->glyphs[bucket % GLYPH_BUCKETS].key && font->glyphs[bucket % GLYPH_BUCKETS].key != key) {
        bucket++;
    }
    return &font->glyphs[bucket % GLYPH_BUCKETS];
}

const Glyph *font_glyph(Font *font, GlyphId id, float em_pixels, int phase)
{
    const int em_steps = (int)(clamp_float(em_pixels, 1, GLYPH_EM_LIMIT) * EM_STEPS + 0.5F);
    const uint64_t key = (uint64_t)(em_steps * GLYPH_PHASES + phase) << 32 | id;
    Glyph *bucket = find_bucket(font, key);
    if (bucket->key) {
        return bucket;
    }
    const float zoom = (float)em_steps / (EM_STEPS * ATLAS_EM);
    const GlyphShape shape = id < ATLAS_END_CODE ? atlas_shape(font, (int)id - ATLAS_FIRST_CODE)
                                                 : fallback_font_shape(font->fallback, id);
    const PixelBox ink =
        glyph_shape_box(&shape, EDGE_LEVEL - (int)((HALO_REACH + HALO_DROP) * LEVELS_PER_PIXEL));
    Glyph glyph = {.key = key,
                   .left = floor_int((float)(ink.left - shape.pen_x) * zoom),
                   .top = floor_int((float)(ink.top - shape.baseline_y) * zoom)};
    if (ink.right > 0) {
        glyph.width = floor_int((float)(ink.right - shape.pen_x) * zoom) + 2 - glyph.left;
        glyph.height = floor_int((float)(ink.bottom - shape.baseline_y) * zoom) + 1 - glyph.top;
    }
    const size_t size = 2 * (size_t)glyph.width * (size_t)glyph.height;
    if (font->pool_used + size > GLYPH_POOL_SIZE || font->glyph_count > GLYPH_BUCKETS * 3 / 4) {
        memset(font->glyphs, 0, sizeof font->glyphs);
        font->glyph_count = 0;
        font->pool_used = 0;
        bucket = find_bucket(font, key);
    }
    glyph.coverage = font->pool + font->pool_used;
    draw_glyph(&shape, zoom, (float)phase / GLYPH_PHASES, &glyph, font->pool + font->pool_used);
    font->pool_used += size;
    font->glyph_count++;
    *bucket = glyph;
    return bucket;
}
