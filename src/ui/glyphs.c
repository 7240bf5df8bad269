#include "glyphs.h"

#include "gloamgate/base/fields.h"

#include <string.h>

enum { PEN_X = 10, BASELINE_Y = 46, EDGE_LEVEL = 128, LEVELS_PER_PIXEL = 16, EM_STEPS = 4 };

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

static void read_cell(Font *font, const Image *atlas, int cell)
{
    const int halo_level = EDGE_LEVEL - (int)((HALO_REACH + HALO_DROP) * LEVELS_PER_PIXEL);
    PixelBox ink = {ATLAS_CELL_SIZE, ATLAS_CELL_SIZE, 0, 0};
    for (int y = 0; y < ATLAS_CELL_SIZE; y++) {
        const Color *row = image_row(atlas, cell / ATLAS_COLUMNS * ATLAS_CELL_SIZE + y);
        for (int x = 0; x < ATLAS_CELL_SIZE; x++) {
            const int level = color_green(row[cell % ATLAS_COLUMNS * ATLAS_CELL_SIZE + x]);
            font->distances[cell][y][x] = (uint8_t)level;
            if (level > halo_level) {
                ink = (PixelBox){min_int(ink.left, x), min_int(ink.top, y), max_int(ink.right, x + 1), y + 1};
            }
        }
    }
    font->ink[cell] = ink.right > 0 ? ink : (PixelBox){0};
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

void font_free(Font *font)
{
    free(font);
}

/* How far inside the letter a point of its cell is, in atlas pixels. */
static float depth_at(const Font *font, int cell, float x, float y)
{
    const float last = ATLAS_CELL_SIZE - 1.001F;
    const float u = clamp_float(x - 0.5F, 0, last), v = clamp_float(y - 0.5F, 0, last);
    const int column = (int)u, row = (int)v;
    const uint8_t *above = &font->distances[cell][row][column];
    const uint8_t *below = &font->distances[cell][row + 1][column];
    const float level = lerp(lerp(above[0], above[1], u - (float)column),
                             lerp(below[0], below[1], u - (float)column), v - (float)row);
    return (level - EDGE_LEVEL) / LEVELS_PER_PIXEL;
}

static void draw_glyph(const Font *font, int cell, float zoom, float shift, const Glyph *glyph, uint8_t *out)
{
    const float weight = 0.22F * clamp_float(2 - 2 * zoom * ATLAS_EM / SMALL_EM, 0, 1);
    for (int y = 0; y < glyph->height; y++) {
        const float v = ((float)(glyph->top + y) + 0.5F) / zoom + BASELINE_Y;
        for (int x = 0; x < glyph->width; x++) {
            const float u = ((float)(glyph->left + x) + 0.5F - shift) / zoom + PEN_X;
            const float letter = clamp_float(depth_at(font, cell, u, v) * zoom + 0.5F + weight, 0, 1);
            const float near = clamp_float(1 + depth_at(font, cell, u, v - HALO_DROP) / HALO_REACH, 0, 1);
            out[glyph->width * glyph->height] = (uint8_t)(near * near * (3 - 2 * near) * HALO_STRENGTH * 255);
            *out++ = (uint8_t)(letter * 255 + 0.5F);
        }
    }
}

static Glyph *find_bucket(Font *font, uint32_t key)
{
    uint32_t bucket = key * 2654435761U >> 16;
    while (font->glyphs[bucket % GLYPH_BUCKETS].key && font->glyphs[bucket % GLYPH_BUCKETS].key != key) {
        bucket++;
    }
    return &font->glyphs[bucket % GLYPH_BUCKETS];
}

const Glyph *font_glyph(Font *font, int cell, float em_pixels, int phase)
{
    const int em_steps = (int)(clamp_float(em_pixels, 1, GLYPH_EM_LIMIT) * EM_STEPS + 0.5F);
    const uint32_t key = (uint32_t)((em_steps * GLYPH_PHASES + phase) * ATLAS_CELLS + cell);
    Glyph *bucket = find_bucket(font, key);
    if (bucket->key) {
        return bucket;
    }
    const float zoom = (float)em_steps / (EM_STEPS * ATLAS_EM);
    const PixelBox ink = font->ink[cell];
    Glyph glyph = {.key = key,
                   .left = floor_int((float)(ink.left - PEN_X) * zoom),
                   .top = floor_int((float)(ink.top - BASELINE_Y) * zoom)};
    if (ink.right > 0) {
        glyph.width = floor_int((float)(ink.right - PEN_X) * zoom) + 2 - glyph.left;
        glyph.height = floor_int((float)(ink.bottom - BASELINE_Y) * zoom) + 1 - glyph.top;
    }
    const size_t size = 2 * (size_t)glyph.width * (size_t)glyph.height;
    if (font->pool_used + size > GLYPH_POOL_SIZE || font->glyph_count > GLYPH_BUCKETS * 3 / 4) {
        memset(font->glyphs, 0, sizeof font->glyphs);
        font->glyph_count = 0;
        font->pool_used = 0;
        bucket = find_bucket(font, key);
    }
    glyph.coverage = font->pool + font->pool_used;
    draw_glyph(font, cell, zoom, (float)phase / GLYPH_PHASES, &glyph, font->pool + font->pool_used);
    font->pool_used += size;
    font->glyph_count++;
    *bucket = glyph;
    return bucket;
}
