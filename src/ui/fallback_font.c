#include "fallback_glyphs.h"
#include "freetype_heap.h"
#include "letters.h"

#include "gloamgate/base/vec.h"

#include FT_FREETYPE_H
#include FT_MODULE_H
#include FT_OUTLINE_H
#include <string.h>

enum { FACE_LIMIT = 2, FONT_SIZE_LIMIT = 32 << 20, ENTRY_SLOTS = 2048, SHAPE_SLOTS = 256 };

/* Our letters are a little heavier and narrower than DejaVu's. */
#define THICKENING 0.12F /* atlas pixels, on each side */
#define NARROWING 0.95F

typedef struct FallbackFace {
    Bytes file; /* FreeType reads from it for as long as the face is open */
    FT_Face face;
    float small_scale, capital_scale; /* from the font's units to atlas pixels */
} FallbackFace;

typedef struct FallbackEntry {
    uint32_t code;
    const FallbackFace *face; /* NULL if none has the character */
    GlyphMetrics metrics;
} FallbackEntry;

typedef struct TracedShape {
    uint32_t code;
    uint8_t levels[TRACED_SIZE * TRACED_SIZE];
} TracedShape;

/* A character has one slot in each cache, and takes it over from any other. */
struct FallbackFont {
    FT_Library library;
    FallbackFace faces[FACE_LIMIT];
    int face_count;
    FallbackEntry entries[ENTRY_SLOTS];
    TracedShape shapes[SHAPE_SLOTS];
    uint8_t coverage[TRACE_PICTURE_SIZE * TRACE_PICTURE_SIZE];
    FreetypeHeap heap;
};

/* Into face->glyph, in the font's units. */
static bool load_outline(FT_Face face, uint32_t code)
{
    const FT_UInt index = FT_Get_Char_Index(face, code);
    return index != 0 && FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) == 0 &&
           face->glyph->format == FT_GLYPH_FORMAT_OUTLINE;
}

/* What makes the face's `letter` as tall as ours; 0 if it has none. */
static float scale_to_match(FT_Face face, uint32_t letter, float height)
{
    const FT_Pos own = load_outline(face, letter) ? face->glyph->metrics.horiBearingY : 0;
    return own > 0 ? (height - 2 * THICKENING) / (float)own : 0;
}

static void add_face(FallbackFont *font, const char *path, const Files *files)
{
    FallbackFace face = {0};
    Diagnostics unheard = {0};
    if (files->read(files->context, path, FONT_SIZE_LIMIT, &face.file, &unheard) &&
        FT_New_Memory_Face(font->library, (const FT_Byte *)face.file.data, (FT_Long)face.file.size, 0,
                           &face.face) == 0) {
        face.small_scale = scale_to_match(face.face, 'x', SMALL_LETTER_HEIGHT);
        face.capital_scale = scale_to_match(face.face, 'H', CAPITAL_HEIGHT);
    }
    diagnostics_free(&unheard);
    if (face.small_scale > 0 && face.capital_scale > 0) {
        font->faces[font->face_count++] = face;
    } else {
        FT_Done_Face(face.face);
        free(face.file.data);
    }
}

FallbackFont *fallback_font_open(const char *const *paths, const Files *files)
{
    FallbackFont *font = memory_make(1, sizeof *font);
    if (FT_New_Library(freetype_heap_memory(&font->heap), &font->library) == 0) {
        FT_Add_Default_Modules(font->library);
        for (; *paths && font->face_count < FACE_LIMIT; paths++) {
            add_face(font, *paths, files);
        }
    }
    if (font->face_count == 0) {
        fallback_font_free(font);
        return NULL;
    }
    return font;
}

void fallback_font_free(FallbackFont *font)
{
    if (font) {
        FT_Done_Library(font->library);
        for (int i = 0; i < font->face_count; i++) {
            free(font->faces[i].file.data);
        }
        free(font);
    }
}

static float scale_for(const FallbackFace *face, uint32_t code)
{
    return letter_is_small(code) ? face->small_scale : face->capital_scale;
}

/* Of the outline that is loaded. Thickened, it still stands on the baseline. */
static GlyphMetrics measure(const FallbackFace *face, uint32_t code)
{
    const FT_Glyph_Metrics *own = &face->face->glyph->metrics;
    const float scale = scale_for(face, code), across = scale * NARROWING;
    return (GlyphMetrics){.advance = (float)own->horiAdvance * across,
                          .left = (float)own->horiBearingX * across - THICKENING,
                          .top = (float)-own->horiBearingY * scale - 2 * THICKENING,
                          .right = (float)(own->horiBearingX + own->width) * across + THICKENING,
                          .bottom = (float)(own->height - own->horiBearingY) * scale};
}

static const FallbackEntry *entry_for(FallbackFont *font, uint32_t code)
{
    FallbackEntry *entry = &font->entries[code % ENTRY_SLOTS];
    if (entry->code != code) {
        *entry = (FallbackEntry){.code = code};
        for (int i = 0; i < font->face_count && !entry->face; i++) {
            if (load_outline(font->faces[i].face, code)) {
                *entry = (FallbackEntry){code, &font->faces[i], measure(&font->faces[i], code)};
            }
        }
    }
    return entry;
}

bool fallback_font_has(FallbackFont *font, uint32_t code)
{
    return font && letter_is_simple(code) && entry_for(font, code)->face;
}

GlyphMetrics fallback_font_metrics(FallbackFont *font, uint32_t code)
{
    return entry_for(font, code)->metrics;
}

/* FreeType's outlines have y up, and 64 steps to a pixel. */
static void rasterise(FallbackFont *font, const FallbackEntry *entry, const GlyphShape *shape)
{
    memset(font->coverage, 0, sizeof font->coverage);
    if (!load_outline(entry->face->face, entry->code)) {
        return;
    }
    const float steps = 64 * TRACE_FINENESS;
    const float scale = scale_for(entry->face, entry->code) * steps * 0x10000;
    FT_Outline *outline = &entry->face->face->glyph->outline;
    FT_Outline_Transform(outline, &(FT_Matrix){.xx = lroundf(scale * NARROWING), .yy = lroundf(scale)});
    FT_Outline_Translate(outline, lroundf((float)shape->pen_x * steps),
                         lroundf(((float)(TRACED_SIZE - shape->baseline_y) + THICKENING) * steps));
    FT_Outline_Get_Bitmap(font->library, outline,
                          &(FT_Bitmap){.rows = TRACE_PICTURE_SIZE,
                                       .width = TRACE_PICTURE_SIZE,
                                       .pitch = TRACE_PICTURE_SIZE,
                                       .buffer = font->coverage,
                                       .pixel_mode = FT_PIXEL_MODE_GRAY});
}

GlyphShape fallback_font_shape(FallbackFont *font, uint32_t code)
{
    const FallbackEntry *entry = entry_for(font, code);
    const GlyphMetrics *metrics = &entry->metrics;
    TracedShape *traced = &font->shapes[code % SHAPE_SLOTS];
    const GlyphShape shape = {.levels = traced->levels,
                              .size = TRACED_SIZE,
                              .pen_x = floor_int((TRACED_SIZE - metrics->left - metrics->right) / 2),
                              .baseline_y = floor_int((TRACED_SIZE - metrics->top - metrics->bottom) / 2)};
    if (traced->code != code) {
        traced->code = code;
        rasterise(font, entry, &shape);
        glyph_shape_trace(font->coverage, THICKENING, traced->levels);
    }
    return shape;
}
