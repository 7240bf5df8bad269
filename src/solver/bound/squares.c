/* Sets of squares within a cell, which tell on which side of a pane or a prop something is. */
#include "bound/internal.h"

#define WEST_SQUARES UINT64_C(0x0101010101010101)
#define NORTH_SQUARES UINT64_C(0xFF)
#define SQUARE_SIZE (1.0F / SQUARES_ACROSS)
enum { LAST = SQUARES_ACROSS - 1 };

Squares squares_along(Side side)
{
    static const Squares edges[] = {[SIDE_EAST] = WEST_SQUARES << LAST,
                                    [SIDE_SOUTH] = NORTH_SQUARES << LAST * SQUARES_ACROSS,
                                    [SIDE_WEST] = WEST_SQUARES,
                                    [SIDE_NORTH] = NORTH_SQUARES};
    return edges[side];
}

/* `place` counts from the left of someone who leaves through the side. */
static Squares square_on_edge(Side side, int place)
{
    const CellPos squares[] = {[SIDE_EAST] = {LAST, place},
                               [SIDE_SOUTH] = {LAST - place, LAST},
                               [SIDE_WEST] = {0, LAST - place},
                               [SIDE_NORTH] = {place, 0}};
    return (Squares)1 << (squares[side].y * SQUARES_ACROSS + squares[side].x);
}

Squares squares_beyond(Squares squares, Side side, Side heading)
{
    if (squares == ALL_SQUARES) {
        return squares_along(side_opposite(heading));
    }
    Squares beyond = 0;
    for (int place = 0; place < SQUARES_ACROSS; place++) {
        beyond |=
            squares & square_on_edge(side, place) ? square_on_edge(side_opposite(heading), LAST - place) : 0;
    }
    return beyond;
}

Squares squares_fill(Squares seeds, Squares room)
{
    if (room == ALL_SQUARES) {
        return seeds ? room : 0;
    }
    Squares filled = seeds & room;
    for (Squares before = 0; filled != before;) {
        before = filled;
        filled |=
            room & ((filled & ~squares_along(SIDE_EAST)) << 1 | (filled & ~squares_along(SIDE_WEST)) >> 1 |
                    filled << SQUARES_ACROSS | filled >> SQUARES_ACROSS);
    }
    return filled;
}

/* Those whose nearest point, or whose farthest, is within reach of the box. */
static Squares squares_within(CellPos pos, Box box, float reach, bool wholly)
{
    float gaps[2][SQUARES_ACROSS];
    const float near = wholly ? 0 : SQUARE_SIZE;
    for (int i = 0; i < SQUARES_ACROSS; i++) {
        const Vec2 low = vec2_along(cell_pos_corner(pos), (Vec2){1, 1}, (float)i * SQUARE_SIZE);
        gaps[0][i] = max_float(max_float(box.low.x - low.x, low.x + SQUARE_SIZE - box.high.x) - near, 0);
        gaps[1][i] = max_float(max_float(box.low.y - low.y, low.y + SQUARE_SIZE - box.high.y) - near, 0);
    }
    Squares squares = 0;
    for (int i = 0; i < SQUARES_ACROSS * SQUARES_ACROSS; i++) {
        const Vec2 gap = {gaps[0][i % SQUARES_ACROSS], gaps[1][i / SQUARES_ACROSS]};
        squares |= (Squares)(vec2_dot(gap, gap) <= reach * reach) << i;
    }
    return squares;
}

Squares squares_touching(CellPos pos, Box box, float reach)
{
    return squares_within(pos, box, reach, false);
}

Squares squares_covered(CellPos pos, Box box, float reach)
{
    return squares_within(pos, box, reach, true);
}

Squares squares_by_outline(CellPos pos, const Outline *outline, bool filled, float reach)
{
    const float half_diagonal = vec2_length((Vec2){SQUARE_SIZE, SQUARE_SIZE}) / 2;
    Squares squares = 0;
    for (int i = 0; i < SQUARES_ACROSS * SQUARES_ACROSS; i++) {
        const int row = i / SQUARES_ACROSS;
        const Vec2 place = {(float)(i % SQUARES_ACROSS) + 0.5F, (float)row + 0.5F};
        const float distance =
            outline_distance(outline, pos, vec2_along(cell_pos_corner(pos), place, SQUARE_SIZE), NULL);
        squares |= (Squares)((filled ? distance : fabsf(distance)) + half_diagonal <= reach) << i;
    }
    return squares;
}
