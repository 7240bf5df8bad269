/* A clear picture to paint on, one pixel to the unit, and a theme whose letters are plain blocks. */
#ifndef GLOAMGATE_TESTS_CANVAS_H
#define GLOAMGATE_TESTS_CANVAS_H

#include "gloamgate/ui/theme.h"
#include "support/fixture.h"

typedef struct TestCanvas {
    Image image;
    Painter painter;
    Theme theme;
} TestCanvas;

/* `*state` becomes a TestCanvas of the layout's size. */
int canvas_setup(void **state);
int canvas_setup_with_fallback(void **state); /* other letters come from the system's font */
int canvas_teardown(void **state);

#define CANVAS_TEST(test) cmocka_unit_test_setup_teardown(test, canvas_setup, canvas_teardown)

void canvas_wipe(TestCanvas *canvas);

/* How many pixels' worth of paint there is in a rectangle, or anywhere. */
float canvas_paint_in(const TestCanvas *canvas, Rect rect);
float canvas_paint(const TestCanvas *canvas);

/* The smallest box round every pixel that is at least half painted. */
PixelBox canvas_extent(const TestCanvas *canvas);

#endif
