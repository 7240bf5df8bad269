#include "interface/font.h"

#include "interface/glyph.h"
#include "interface/skeletons.h"

#include <stdio.h>

enum { COLUMNS = 16, COUNT = SKELETON_END - SKELETON_FIRST, EDGE_LEVEL = 128, LEVELS_PER_PIXEL = 16 };

static bool save_advances(const Forge *forge, const float advances[COUNT])
{
    const ForgePath path = forge_path(forge, "ui/font.json");
    FILE *file = fopen(path.text, "w");
    if (!file) {
        perror(path.text);
        return false;
    }
    fputs("{\"advances\": [", file);
    for (int i = 0; i < COUNT; i++) {
        fprintf(file, "%s%s%.1f", i ? "," : "", i % COLUMNS ? " " : "\n  ", (double)advances[i]);
    }
    fputs("\n]}\n", file);
    if (fclose(file) != 0) {
        perror(path.text);
        return false;
    }
    return true;
}

bool font_forge(const Forge *forge)
{
    const char *const picture = "ui/font.png";
    if (!forge_wants(forge, picture)) {
        return true;
    }
    Canvas atlas = canvas_make(COLUMNS * GLYPH_CELL, COUNT / COLUMNS * GLYPH_CELL);
    float advances[COUNT];
    for (int i = 0; i < COUNT; i++) {
        InkedGlyph glyph = glyph_make(SKELETON_FIRST + i, 1);
        advances[i] = glyph.advance;
        for (int y = 0; y < GLYPH_CELL; y++) {
            for (int x = 0; x < GLYPH_CELL; x++) {
                const float grey =
                    (EDGE_LEVEL + LEVELS_PER_PIXEL * canvas_at(&glyph.field, x, y)->alpha) / 255;
                *canvas_at(&atlas, i % COLUMNS * GLYPH_CELL + x, i / COLUMNS * GLYPH_CELL + y) =
                    (Paint){{grey, grey, grey}, 1, 0};
            }
        }
        glyph_free(&glyph);
    }
    const bool saved = canvas_save(&atlas, forge, picture) && save_advances(forge, advances);
    canvas_free(&atlas);
    return saved;
}
