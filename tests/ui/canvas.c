#include "canvas.h"

#include "gloamgate/platform/file.h"
#include "gloamgate/platform/file_fonts.h"

/* Laid out as the game's atlas is, which only SDL could read, but each letter is a block 20 pixels wide and
 * 30 high that stands on the baseline. */
static Image block_atlas(void)
{
    Image atlas = image_make(16 * 64, 14 * 64);
    for (int y = 0; y < atlas.height; y++) {
        for (int x = y < 64 ? 64 : 0; x < atlas.width; x++) {
            const float depth =
                min_float(10 - fabsf((float)(x % 64) + 0.5F - 20), 15 - fabsf((float)(y % 64) + 0.5F - 31));
            const int level = (int)clamp_float(128 + 16 * depth, 0, 255);
            image_row(&atlas, y)[x] = color_make(level, level, level, 255);
        }
    }
    return atlas;
}

int canvas_setup(void **state)
{
    TestCanvas *canvas = memory_make(1, sizeof *canvas);
    canvas->image = image_make((int)LAYOUT_WIDTH, (int)LAYOUT_HEIGHT);
    canvas->painter = painter_make(&canvas->image, 1);
    Image atlas = block_atlas();
    const Files files = file_system();
    canvas->theme.font =
        font_make(&atlas, GLOAMGATE_SOURCE_DIR "/assets/ui/font.json", &files, &(Diagnostics){0});
    image_free(&atlas);
    *state = canvas;
    return canvas->theme.font ? 0 : -1;
}

int canvas_setup_with_fallback(void **state)
{
    if (canvas_setup(state) != 0) {
        return -1;
    }
    const Files files = file_system();
    Arena paths = {0};
    FallbackFont *fallback = fallback_font_open(file_find_fonts(GLOAMGATE_SOURCE_DIR, &paths), &files);
    arena_free(&paths);
    font_set_fallback(((TestCanvas *)*state)->theme.font, fallback);
    if (!fallback) {
        print_error("DejaVu Serif is not installed; ./run installs it\n");
    }
    return fallback ? 0 : -1;
}

int canvas_teardown(void **state)
{
    TestCanvas *canvas = *state;
    theme_free(&canvas->theme);
    image_free(&canvas->image);
    free(canvas);
    return 0;
}

void canvas_wipe(TestCanvas *canvas)
{
    image_tiles_wipe(canvas->painter.touched, &canvas->image);
    canvas->painter = painter_make(&canvas->image, canvas->painter.scale);
}

float canvas_paint_in(const TestCanvas *canvas, Rect rect)
{
    int sum = 0;
    for (int y = (int)rect.y; y < (int)(rect.y + rect.height); y++) {
        for (int x = (int)rect.x; x < (int)(rect.x + rect.width); x++) {
            sum += color_alpha(image_row(&canvas->image, y)[x]);
        }
    }
    return (float)sum / 255;
}

float canvas_paint(const TestCanvas *canvas)
{
    return canvas_paint_in(canvas, (Rect){0, 0, LAYOUT_WIDTH, LAYOUT_HEIGHT});
}

PixelBox canvas_extent(const TestCanvas *canvas)
{
    PixelBox box = {canvas->image.width, canvas->image.height, 0, 0};
    for (int y = 0; y < canvas->image.height; y++) {
        for (int x = 0; x < canvas->image.width; x++) {
            if (color_alpha(image_row(&canvas->image, y)[x]) >= 128) {
                box = (PixelBox){min_int(box.left, x), min_int(box.top, y), max_int(box.right, x + 1), y + 1};
            }
        }
    }
    return box;
}
