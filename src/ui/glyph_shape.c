#include "glyph_shape.h"

#include "gloamgate/base/vec.h"

enum { REACH = EDGE_LEVEL / LEVELS_PER_PIXEL, HALF_COVERED = 128 };

PixelBox glyph_shape_box(const GlyphShape *shape, int level)
{
    PixelBox box = {shape->size, shape->size, 0, 0};
    for (int y = 0; y < shape->size; y++) {
        for (int x = 0; x < shape->size; x++) {
            if (shape->levels[y * shape->size + x] > level) {
                box = (PixelBox){min_int(box.left, x), min_int(box.top, y), max_int(box.right, x + 1), y + 1};
            }
        }
    }
    return box.right > 0 ? box : (PixelBox){0};
}

/* Lowers the squared distances of the pixels round a point of the edge, which is in the fine picture. */
static void add_edge_point(float squares[TRACED_SIZE][TRACED_SIZE], float fine_x, float fine_y)
{
    const float x = (fine_x + 0.5F) / TRACE_FINENESS - 0.5F, y = (fine_y + 0.5F) / TRACE_FINENESS - 0.5F;
    const int left = max_int((int)x - REACH + 1, 0), right = min_int((int)x + REACH + 1, TRACED_SIZE);
    const int top = max_int((int)y - REACH + 1, 0), bottom = min_int((int)y + REACH + 1, TRACED_SIZE);
    for (int row = top; row < bottom; row++) {
        for (int column = left; column < right; column++) {
            const Vec2 gap = {(float)column - x, (float)row - y};
            squares[row][column] = min_float(squares[row][column], vec2_dot(gap, gap));
        }
    }
}

/* How far from one pixel's centre to the next the edge lies, for two on either side of it. Their coverage
 * adds up to the length that the letter fills. */
static float edge_between(int here, int next)
{
    const float filled = (float)(here + next) / 255 - 0.5F;
    return here > next ? filled : 1 - filled;
}

void glyph_shape_trace(const uint8_t *coverage, float thickening, uint8_t *levels)
{
    float squares[TRACED_SIZE][TRACED_SIZE];
    for (int i = 0; i < TRACED_SIZE * TRACED_SIZE; i++) {
        squares[i / TRACED_SIZE][i % TRACED_SIZE] = 4 * REACH * REACH;
    }
    for (int y = 0; y + 1 < TRACE_PICTURE_SIZE; y++) {
        const uint8_t *row = coverage + y * TRACE_PICTURE_SIZE;
        for (int x = 0; x + 1 < TRACE_PICTURE_SIZE; x++) {
            const int here = row[x], right = row[x + 1], below = row[x + TRACE_PICTURE_SIZE];
            if ((here >= HALF_COVERED) != (right >= HALF_COVERED)) {
                add_edge_point(squares, (float)x + edge_between(here, right), (float)y);
            }
            if ((here >= HALF_COVERED) != (below >= HALF_COVERED)) {
                add_edge_point(squares, (float)x, (float)y + edge_between(here, below));
            }
        }
    }
    for (int y = 0; y < TRACED_SIZE; y++) {
        const uint8_t *row = coverage + (y * TRACE_FINENESS + TRACE_FINENESS / 2) * TRACE_PICTURE_SIZE;
        for (int x = 0; x < TRACED_SIZE; x++) {
            const bool inside = row[x * TRACE_FINENESS + TRACE_FINENESS / 2] >= HALF_COVERED;
            const float depth = (inside ? 1.0F : -1.0F) * sqrtf(squares[y][x]) + thickening;
            *levels++ = (uint8_t)clamp_float(EDGE_LEVEL + depth * LEVELS_PER_PIXEL + 0.5F, 0, 255);
        }
    }
}
