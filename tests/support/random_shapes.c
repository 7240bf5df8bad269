/* Gives the rooms of a random level galleries, ramps, rings, diagonals, pillars and arches. */
#include "level_builder.h"

enum { DECK_HEIGHT = 9, HEAD_ROOM = 8 };

static const char *const corners[] = {"south_east", "south_west", "north_west", "north_east"};

/* The squares from `low` to `high`. */
typedef struct Room {
    CellPos low, high;
} Room;

static bool is_bare(const Square *square)
{
    return square->open && !square->taken && !square->shaped;
}

static void raise_ceiling(Square *square, int floor)
{
    square->ceiling = max_int(square->ceiling, floor + HEAD_ROOM);
}

/* A door or an exit that is already there may go onto it. */
static void add_deck(Builder *builder, Square *square, int top)
{
    if (square->open && !square->lift && !square->shaped && square->floor <= top - 7) {
        add_shape(square, ", \"slabs\": [{\"bottom\": %g, \"top\": %g}]", (top - 1) / 8.0, top / 8.0);
        raise_ceiling(square, top);
        square->deck = true;
        if (square->taken && roll(builder, 0, 1)) {
            add_keys(square, ", \"storey\": 1");
        }
    }
}

static void add_cut_slab(Builder *builder, Square *square, int bottom, int top)
{
    static const char *const curves[] = {"", ", \"curve\": \"convex\"", ", \"curve\": \"concave\""};
    const int corner = roll(builder, 0, 3);
    add_shape(square, ", \"corner\": \"%s\"%s, \"slabs\": [{\"bottom\": %g, \"top\": %g}]", corners[corner],
              curves[roll(builder, 0, 2)], bottom / 8.0, top / 8.0);
    raise_ceiling(square, top);
    square->spot = (CellPos){corner % 3 ? 4 : -4, corner < 2 ? -4 : 4};
}

/* Sloping slabs go down from the deck in thirds. */
static void add_ramp(Builder *builder, CellPos pos, Side down, int top)
{
    for (int low = top - 3; low >= top - DECK_HEIGHT && is_bare(square_at(builder, pos)); low -= 3) {
        Square *square = square_at(builder, pos);
        square->floor = min_int(square->floor, low);
        add_keys(square, ", \"slabs\": [{\"top\": %g, \"slope\": {\"towards\": \"%s\", \"rise\": 0.375}}]",
                 low / 8.0, side_names[side_opposite(down)]);
        square->shaped = true;
        raise_ceiling(square, top);
        pos = cell_pos_step(pos, down);
    }
}

/* A line of decks across the room and its doorways, with a lift, a ramp or cut slabs beside it. */
static void add_gallery(Builder *builder, Room room)
{
    const Side along = (Side)roll(builder, SIDE_EAST, SIDE_SOUTH);
    const int x = roll(builder, room.low.x, room.high.x);
    const int y = roll(builder, room.low.y, room.high.y);
    const int top = builder->squares[y][x].floor + DECK_HEIGHT;
    CellPos pos = along == SIDE_EAST ? (CellPos){room.low.x - 1, y} : (CellPos){x, room.low.y - 1};
    for (; pos.x <= room.high.x + 1 && pos.y <= room.high.y + 1; pos = cell_pos_step(pos, along)) {
        const int kind = roll(builder, 0, 7);
        const Side aside = side_turn(along, roll(builder, 0, 1) ? 1 : -1);
        Square *beside = square_at(builder, cell_pos_step(pos, aside));
        if (roll(builder, 0, 11) > 0) {
            add_deck(builder, square_at(builder, pos), top);
        }
        if (!is_bare(beside) || beside->floor >= top - 1) {
            continue;
        }
        if (kind <= 1) {
            raise_ceiling(beside, top);
            add_lift(builder, beside, "floor_height", top);
        } else if (kind <= 3) {
            add_ramp(builder, cell_pos_step(pos, aside), aside, top);
        } else if (kind == 4) {
            add_cut_slab(builder, beside, top - 1, top);
        } else if (kind == 5) {
            add_deck(builder, beside, top);
        }
    }
}

/* A round room, or a round platform in the middle of one. */
static void add_ring(Builder *builder, Room room, bool wall)
{
    const Vec2 centre = {(float)(room.low.x + room.high.x + 1) / 2,
                         (float)(room.low.y + room.high.y + 1) / 2};
    const int span = max_int(room.high.x - room.low.x, room.high.y - room.low.y) + 1;
    const float radius =
        wall ? (float)span / 2 + (float)roll(builder, 0, 3) / 10 : (float)roll(builder, 6, 16) / 10;
    const int top = square_at(builder, cell_pos_at(centre))->floor + roll(builder, 1, 5);
    for (CellPos pos = room.low; pos.y <= room.high.y; pos.y++) {
        for (pos.x = room.low.x; pos.x <= room.high.x; pos.x++) {
            Square *square = square_at(builder, pos);
            const Vec2 offset = vec2_sub(cell_pos_centre(pos), centre);
            const float farthest = vec2_length((Vec2){fabsf(offset.x) + 0.5F, fabsf(offset.y) + 0.5F});
            const float nearest = vec2_length(
                (Vec2){max_float(fabsf(offset.x) - 0.5F, 0), max_float(fabsf(offset.y) - 0.5F, 0)});
            if (!is_bare(square) || (wall ? farthest <= radius : nearest >= radius || square->floor >= top)) {
                continue;
            }
            add_shape(square, ", \"ring\": {\"x\": %g, \"y\": %g, \"%s\": %g}", (double)centre.x,
                      (double)centre.y, wall ? "inner" : "outer", (double)radius);
            if (wall) {
                add_keys(square, ", \"wall\": true");
            } else {
                add_keys(square, ", \"slabs\": [{\"top\": %g}]", top / 8.0);
                raise_ceiling(square, top);
            }
        }
    }
}

/* `keys` make it a wall or a pane. */
static void add_corner(Square *square, int corner, const char *keys)
{
    if (is_bare(square)) {
        add_shape(square, ", \"corner\": \"%s\"%s", corners[corner], keys);
        square->closed_sides = 1U << corner | 1U << side_turn((Side)corner, 1);
        square->spot = (CellPos){corner % 3 ? 4 : -4, corner < 2 ? -4 : 4};
    }
}

/* One cell wide, from the north-west corner of the room. */
static void add_diagonal_corridor(Builder *builder, Room room)
{
    const char *keys = roll(builder, 0, 2) ? ", \"wall\": true" : ", \"window\": \"grate\"";
    for (CellPos pos = room.low; pos.x < room.high.x && pos.y <= room.high.y; pos.x++, pos.y++) {
        add_corner(square_at(builder, pos), 1, keys);
        add_corner(square_at(builder, cell_pos_step(pos, SIDE_EAST)), 3, keys);
    }
}

static void add_colonnade(Builder *builder, Room room)
{
    const int y = roll(builder, room.low.y, room.high.y);
    const int radius = roll(builder, 2, 6);
    for (int x = room.low.x; x <= room.high.x; x++) {
        if (is_bare(&builder->squares[y][x])) {
            add_keys(&builder->squares[y][x], ", \"wall\": true, \"round\": %g", radius / 20.0);
            builder->squares[y][x].shaped = true;
        }
    }
}

static void add_slope(Builder *builder, Square *square)
{
    const int rise = roll(builder, 1, 7);
    const char *towards = side_names[roll(builder, 0, 3)];
    add_shape(square, ", \"floor_slope\": {\"towards\": \"%s\", \"rise\": %g}", towards, rise / 8.0);
    if (roll(builder, 0, 2) == 0) {
        add_shape(square, ", \"ceiling_slope\": {\"towards\": \"%s\", \"rise\": %g}", towards, rise / 8.0);
    }
}

static void add_arch(Builder *builder, Square *square, const char *through)
{
    const char *head = roll(builder, 0, 1) ? "round" : "pointed";
    add_shape(square, ", \"arch\": {\"head\": \"%s\", \"through\": \"%s\", \"span\": 1, \"rise\": %g}", head,
              through, roll(builder, 2, 6) / 8.0);
}

static void add_lone_shape(Builder *builder, Square *square)
{
    static const char *const fillings[] = {", \"wall\": true", ", \"wall\": true, \"curve\": \"convex\"",
                                           ", \"wall\": true, \"curve\": \"concave\"",
                                           ", \"window\": \"grate\""};
    const int kind = roll(builder, 0, 59);
    if (kind <= 3) {
        add_corner(square, roll(builder, 0, 3), fillings[kind]);
    } else if (kind == 4) {
        add_shape(square, ", \"wall\": true, \"round\": %g", roll(builder, 2, 10) / 20.0);
        square->spot = (CellPos){4, 4};
        const int tag = roll(builder, 0, TAGS - 1);
        if (builder->tags[tag]) {
            add_keys(square, ", \"switch\": {\"open\": \"t%d\"}", tag);
        }
    } else if (kind <= 7) {
        add_slope(builder, square);
    } else if (kind == 8) {
        add_cut_slab(builder, square, square->floor, square->floor + roll(builder, 1, 5));
    } else if (kind == 9) {
        add_deck(builder, square, square->floor + roll(builder, 7, 10));
    } else if (kind == 10) {
        add_arch(builder, square, side_names[roll(builder, 0, 1)]);
    }
}

static void shape_room(Builder *builder, Room room)
{
    const int kind = roll(builder, 0, 9);
    if (kind <= 3) {
        add_gallery(builder, room);
    } else if (kind <= 5) {
        add_ring(builder, room, kind == 4);
    } else if (kind == 6) {
        add_diagonal_corridor(builder, room);
    } else if (kind == 7) {
        add_colonnade(builder, room);
    }
    for (CellPos pos = room.low; pos.y <= room.high.y + 1; pos.y++) {
        for (pos.x = room.low.x; pos.x <= room.high.x + 1; pos.x++) {
            Square *square = square_at(builder, pos);
            if (pos.x <= room.high.x && pos.y <= room.high.y) {
                if (is_bare(square)) {
                    add_lone_shape(builder, square);
                }
            } else if (square->open && !square->shaped && roll(builder, 0, 3) == 0) {
                add_arch(builder, square, pos.x > room.high.x ? "east" : "south");
            }
        }
    }
}

void add_shapes(Builder *builder)
{
    for (int y = 0; y < builder->rooms[1]; y++) {
        for (int x = 0; x < builder->rooms[0]; x++) {
            shape_room(builder, (Room){{builder->lines[0][x] + 1, builder->lines[1][y] + 1},
                                       {builder->lines[0][x + 1] - 1, builder->lines[1][y + 1] - 1}});
        }
    }
}
