#include "random_level.h"

#include "level_builder.h"

#include "gloamgate/base/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_SYMBOL = 0x100, FREE_CELL_TRIES = 2000 };

static CellPos in_room(Builder *builder, CellPos room)
{
    const int x = roll(builder, builder->lines[0][room.x] + 1, builder->lines[0][room.x + 1] - 1);
    return (CellPos){x, roll(builder, builder->lines[1][room.y] + 1, builder->lines[1][room.y + 1] - 1)};
}

/* Where shapes have left none, it digs one in a wall. */
static CellPos free_cell(Builder *builder)
{
    for (int tries = 0; tries < FREE_CELL_TRIES; tries++) {
        const int x = roll(builder, 0, builder->rooms[0] - 1);
        const CellPos pos = in_room(builder, (CellPos){x, roll(builder, 0, builder->rooms[1] - 1)});
        if (!square_at(builder, pos)->taken) {
            return pos;
        }
    }
    CellPos pos = {1, 0};
    while (square_at(builder, pos)->taken) {
        pos = pos.y == 0 && pos.x < builder->lines[0][builder->rooms[0]] ? (CellPos){pos.x + 1, 0}
                                                                         : (CellPos){0, pos.y + 1};
    }
    *square_at(builder, pos) = (Square){.open = true, .ceiling = 8};
    return pos;
}

/* The key that puts something on a square's deck, half of the time. */
static const char *choose_storey(Builder *builder, const Square *square)
{
    return square->deck && roll(builder, 0, 1) ? ", \"storey\": 1" : "";
}

static const char *use_lock(Builder *builder)
{
    const Key key = (Key)roll(builder, KEY_BRASS, KEY_GLASS);
    builder->locks[key] = true;
    return key_name(key);
}

static void dig_room(Builder *builder, CellPos room)
{
    static const int floors[] = {0, 0, 0, 0, 2, 2, 4, 4, 6, 10};
    const int floor = floors[roll(builder, 0, builder->roomy ? 6 : COUNT_OF(floors) - 1)];
    const int ceiling = floor + 4 * roll(builder, 2, 5);
    for (int y = builder->lines[1][room.y] + 1; y < builder->lines[1][room.y + 1]; y++) {
        for (int x = builder->lines[0][room.x] + 1; x < builder->lines[0][room.x + 1]; x++) {
            Square *square = &builder->squares[y][x];
            *square = (Square){.open = true, .floor = floor, .ceiling = ceiling};
            const int luck = roll(builder, 0, 29);
            square->floor += luck < 4 ? roll(builder, -5, 5) : luck == 4 ? -12 : 0;
            square->ceiling = max_int(luck == 5 ? floor + roll(builder, 5, 7) : ceiling, square->floor + 1);
        }
    }
}

/* Makes a way, or none, through the wall on one side of a room. */
static void join_rooms(Builder *builder, CellPos room, Side side)
{
    CellPos pos = in_room(builder, room);
    pos = side == SIDE_EAST ? (CellPos){builder->lines[0][room.x + 1], pos.y}
                            : (CellPos){pos.x, builder->lines[1][room.y + 1]};
    const Square *near = square_at(builder, cell_pos_step(pos, side_opposite(side)));
    const Square *far = square_at(builder, cell_pos_step(pos, side));
    const int kind = builder->roomy && roll(builder, 0, 1)          ? 13
                     : builder->lantern && roll(builder, 0, 3) == 0 ? 2
                                                                    : roll(builder, 0, 13);
    Square *gap = square_at(builder, pos);
    *gap = (Square){.open = kind > 1,
                    .floor = (near->floor + far->floor) / 2,
                    .ceiling = max_int(near->floor, far->floor) + 8};
    if (kind == 1) {
        gap->floor = far->floor;
        add_keys(gap, ", \"push\": %s", roll(builder, 0, 1) ? "true" : "2");
    } else if (kind == 2) {
        add_keys(gap, ", \"window\": \"grate\"");
    } else if (kind >= 3 && kind <= 7) {
        add_keys(gap, ", \"door\": \"door\"");
        if (kind >= 6) {
            add_keys(gap, ", \"tag\": \"t%d\"", use_tag(builder));
        } else if (kind >= 4) {
            add_keys(gap, ", \"lock\": \"%s\"", use_lock(builder));
        }
    } else if (kind == 8) {
        gap->ceiling = gap->floor + 1;
        add_lift(builder, gap, "ceiling_height", gap->floor + 10);
    } else if (kind >= 9 && kind <= 11 && near->floor != far->floor) {
        const bool near_first = roll(builder, 0, 1);
        gap->floor = near_first ? near->floor : far->floor;
        add_lift(builder, gap, "floor_height", near_first ? far->floor : near->floor);
    }
}

static void add_portal(Builder *builder)
{
    text_add(&builder->portals, builder->portals.size ? ",\n{" : "{");
    for (int end = 0; end < 2; end++) {
        const CellPos pos = free_cell(builder);
        Square *square = square_at(builder, pos);
        Side side = (Side)roll(builder, 0, 3);
        side = square->closed_sides >> side & 1 ? side_opposite(side) : side;
        square->taken = true;
        text_format(&builder->portals, "\"%c\": {\"x\": %d, \"y\": %d, \"side\": \"%s\"%s}, ", "ab"[end],
                    pos.x, pos.y, side_names[side], choose_storey(builder, square));
    }
    const int kind = roll(builder, 0, 3);
    if (kind < 2) {
        text_format(&builder->portals, "\"tag\": \"t%d\", \"closed\": %s, ", use_tag(builder),
                    kind ? "true" : "false");
    }
    text_format(&builder->portals, "\"one_way\": %s}", roll(builder, 0, 2) ? "false" : "true");
}

/* `scatter` is in tenths of a cell. `keys` each have a comma before them. */
static void add_thing(Builder *builder, const char *type, int scatter, const char *keys)
{
    const CellPos pos = free_cell(builder);
    Square *square = square_at(builder, pos);
    const int east = roll(builder, -scatter, scatter);
    const int south = roll(builder, -scatter, scatter);
    const CellPos spot = square->spot.x ? square->spot : (CellPos){east, south};
    square->taken = true;
    text_format(&builder->things, "%s{\"type\": \"%s\", \"x\": %g, \"y\": %g%s%s}",
                builder->things.size ? ",\n" : "", type, pos.x + 0.5 + spot.x / 10.0,
                pos.y + 0.5 + spot.y / 10.0, keys, choose_storey(builder, square));
}

/* A switch, a trigger or a pickup that works the tag. */
static void add_control(Builder *builder, int tag)
{
    static const char *const verbs[] = {"open", "open", "open", "toggle", "toggle", "close"};
    char action[64];
    snprintf(action, sizeof action, "{\"%s\": \"t%d\"}", verbs[roll(builder, 0, COUNT_OF(verbs) - 1)], tag);
    const int kind = roll(builder, 0, 5);
    if (kind == 0) {
        char keys[96];
        snprintf(keys, sizeof keys, ", \"then\": %s", action);
        add_thing(builder, builder->lantern ? "waylamp" : "chalice", 0, keys);
        return;
    }
    const CellPos pos = free_cell(builder);
    Square *square = square_at(builder, pos);
    const bool trigger = kind <= 2 || square->shaped;
    square->open = trigger;
    add_keys(square, ", \"%s\": %s%s", trigger ? "trigger" : "switch", action,
             choose_storey(builder, trigger ? square
                                            : square_at(builder, cell_pos_step(pos, pos.x > 0 ? SIDE_WEST
                                                                                              : SIDE_EAST))));
}

static int count_free(Builder *builder)
{
    int count = 0;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            count += builder->squares[y][x].open && !builder->squares[y][x].taken;
        }
    }
    return count;
}

static void furnish(Builder *builder, bool monsters)
{
    static const char *const clutter[] = {"column",   "candelabra", "barrel", "crate", "statue",
                                          "oil_drum", "medkit",     "coins",  "anvil", "lamp_post"};
    static const char *const company[] = {"mite",   "sexton",  "thurifer", "moth",   "shade",
                                          "oculus", "bulwark", "shotgun",  "shells", "bullet_box"};
    for (int portals = roll(builder, 0, 3); portals > 0; portals--) {
        add_portal(builder);
    }
    for (Key key = KEY_BRASS; key < KEY_COUNT; key++) {
        char type[32];
        snprintf(type, sizeof type, "%s_key", key_name(key));
        if (builder->locks[key]) {
            add_thing(builder, type, 2, "");
        }
    }
    for (int tag = 0; tag < TAGS; tag++) {
        for (int controls = builder->tags[tag] ? roll(builder, 1, 2) : 0; controls > 0; controls--) {
            add_control(builder, tag);
        }
    }
    for (int count = roll(builder, 0, count_free(builder) / 8); count > 0; count--) {
        if (roll(builder, 0, 3) == 0) {
            add_keys(square_at(builder, free_cell(builder)), ", \"damage\": 3");
        } else {
            const char *type = clutter[roll(builder, 0, COUNT_OF(clutter) - 1)];
            add_thing(builder, type, roll(builder, 0, 1), "");
        }
    }
    for (int count = monsters ? count_free(builder) / 10 : 0; count > 0; count--) {
        add_thing(builder, company[roll(builder, 0, COUNT_OF(company) - 1)], 0, "");
    }
}

static void add_stones(Builder *builder, CellPos start)
{
    text_format(&builder->things, "%s{\"type\": \"portal_lantern\", \"x\": %d.5, \"y\": %d.5}",
                builder->things.size ? ",\n" : "", start.x, start.y);
    for (int y = 0; y <= builder->lines[1][builder->rooms[1]]; y++) {
        for (int x = 0; x <= builder->lines[0][builder->rooms[0]]; x++) {
            Square *square = &builder->squares[y][x];
            if (!square->open && !square->taken && roll(builder, 0, 4) == 0) {
                add_keys(square, ", \"portal_stone\": true");
            }
        }
    }
}

static void write_level(Builder *builder, Text *text)
{
    Text legend = {0};
    Text entry = {0};
    uint32_t next_symbol = FIRST_SYMBOL;
    text_add(&legend, "\"#\": {\"wall\": \"crypt_stone\"}");
    text_add(text, "{\"grid\": [");
    for (int y = 0; y <= builder->lines[1][builder->rooms[1]]; y++) {
        text_add(text, y ? ",\n\"" : "\n\"");
        for (int x = 0; x <= builder->lines[0][builder->rooms[0]]; x++) {
            const Square *square = &builder->squares[y][x];
            text_cut(&entry, 0);
            text_format(&entry, "\": {%s\"floor_height\": %g, \"ceiling_height\": %g%s}",
                        square->open ? "" : "\"wall\": \"crypt_brick\", ", square->floor / 8.0,
                        max_int(square->ceiling, square->floor + 1) / 8.0, square->keys);
            if (!strstr(legend.data, entry.data)) {
                text_add(&legend, ",\n\"");
                text_add_code(&legend, next_symbol++);
                text_add(&legend, entry.data);
            }
            /* Every symbol is two bytes long. */
            text_add_bytes(text, strstr(legend.data, entry.data) - 2, 2);
        }
        text_add(text, "\"");
    }
    text_format(text, "],\n\"legend\": {%s},\n\"things\": [%s],\n\"portals\": [%s]}\n", legend.data,
                text_string(&builder->things), text_string(&builder->portals));
    text_free(&legend);
    text_free(&entry);
}

/* It has head room, whatever was there before. */
static CellPos clear_spot(Builder *builder, CellPos room)
{
    const CellPos pos = in_room(builder, room);
    Square *square = square_at(builder, pos);
    square->ceiling = max_int(square->ceiling, square->floor + 8);
    return pos;
}

void random_level(Text *text, uint64_t seed, unsigned features)
{
    Builder *builder = memory_make(1, sizeof(Builder));
    builder->random.state = seed;
    builder->lantern = features & LEVEL_LANTERN;
    builder->roomy = features & LEVEL_SHAPES;
    for (int axis = 0; axis < 2; axis++) {
        builder->rooms[axis] = roll(builder, 2, ROOMS);
        for (int i = 1; i <= builder->rooms[axis]; i++) {
            builder->lines[axis][i] = builder->lines[axis][i - 1] + 1 +
                                      roll(builder, i <= 2 || builder->roomy ? 3 : 1, LARGEST_ROOM);
        }
    }
    const CellPos last = {builder->rooms[0] - 1, builder->rooms[1] - 1};
    for (int i = 0; i < builder->rooms[0] * builder->rooms[1]; i++) {
        dig_room(builder, (CellPos){i % builder->rooms[0], i / builder->rooms[0]});
    }
    const CellPos start = clear_spot(builder, (CellPos){0, 0});
    add_keys(square_at(builder, start), ", \"thing\": \"player\"");
    add_keys(square_at(builder, clear_spot(builder, last)), ", \"exit\": true");
    for (int i = 0; i < builder->rooms[0] * builder->rooms[1]; i++) {
        const CellPos room = {i % builder->rooms[0], i / builder->rooms[0]};
        if (room.x < last.x) {
            join_rooms(builder, room, SIDE_EAST);
        }
        if (room.y < last.y) {
            join_rooms(builder, room, SIDE_SOUTH);
        }
    }
    if (features & LEVEL_SHAPES) {
        add_shapes(builder);
    }
    furnish(builder, features & LEVEL_MONSTERS);
    if (builder->lantern) {
        add_stones(builder, start);
    }
    write_level(builder, text);
    text_free(&builder->things);
    text_free(&builder->portals);
    free(builder);
}
