/* What the files that make a random level share. */
#ifndef GLOAMGATE_TESTS_LEVEL_BUILDER_H
#define GLOAMGATE_TESTS_LEVEL_BUILDER_H

#include "gloamgate/base/random.h"
#include "gloamgate/base/text.h"
#include "gloamgate/map/cell_style.h"

enum { ROOMS = 4, LARGEST_ROOM = 5, SIDE = ROOMS * (LARGEST_ROOM + 1) + 1, TAGS = 3 };

/* Heights are in eighths. */
typedef struct Square {
    bool open;
    bool taken; /* by something that nothing else may share it with */
    bool lift;
    bool shaped;
    bool deck;             /* it has a whole slab to walk on */
    unsigned closed_sides; /* bit 1 << side for each edge that may be in a cut wall */
    CellPos spot;          /* where a thing has room, in tenths of a cell from the centre */
    int floor, ceiling;
    char keys[320]; /* the rest of its legend entry, each key with a comma before it */
} Square;

typedef struct Builder {
    Random random;
    bool roomy; /* shapes close so many ways that such a level gets larger rooms and more doorways */
    bool lantern;
    int rooms[2];            /* across and down */
    int lines[2][ROOMS + 1]; /* of the walls between them */
    Square squares[SIDE][SIDE];
    bool tags[TAGS], locks[KEY_COUNT]; /* in use */
    Text things, portals;
} Builder;

static inline int roll(Builder *builder, int low, int high)
{
    return random_int(&builder->random, low, high);
}

static inline Square *square_at(Builder *builder, CellPos pos)
{
    return &builder->squares[pos.y][pos.x];
}

/* level_builder.c */
/* The first also takes the square. */
__attribute__((format(printf, 2, 3))) void add_keys(Square *square, const char *format, ...);
__attribute__((format(printf, 2, 3))) void add_shape(Square *square, const char *format, ...);
int use_tag(Builder *builder);
void add_lift(Builder *builder, Square *square, const char *moves, int far);

/* random_shapes.c: for rooms that are dug and joined, and not yet furnished. */
void add_shapes(Builder *builder);

#endif
