/* A legend with one character for each shape and for the lantern's things, for JSON_WITH. */
#ifndef GLOAMGATE_TESTS_SHAPE_LEGEND_H
#define GLOAMGATE_TESTS_SHAPE_LEGEND_H

#include "fixture.h"

/* clang-format off */
#define SHAPES JSON("defaults": {"ceiling_height": 2.5}, "legend": { \
    "=": {"slabs": [{"bottom": 1, "top": 1.125}]}, \
    "1": {"floor_slope": {"towards": "east", "rise": 0.375}}, \
    "2": {"like": "1", "floor_height": 0.375}, "3": {"like": "1", "floor_height": 0.75}, \
    "U": {"lift": {"floor_height": 1.125}}, "_": {"floor_height": -2}, \
    "v": {"like": "=", "floor_height": -2}, \
    "k": {"like": "=", "storey": 1, "thing": "brass_key"}, "e": {"like": "=", "storey": 1, "exit": true}, \
    "u": {"like": "=", "exit": true}, "G": {"like": "=", "storey": 1, "door": true, "lock": "brass"}, \
    "z": {"like": "=", "storey": 1, "trigger": {"open": "t"}}, "x": {"wall": true, "storey": 1, "switch": {"open": "t"}}, \
    "w": {"like": "=", "storey": 1, "thing": {"type": "urn", "then": {"open": "t"}}}, \
    "X": {"wall": true, "round": 0.3, "switch": {"open": "t"}}, \
    "Y": {"wall": true, "corner": "north_east", "switch": {"open": "t"}}, "d": {"door": true, "tag": "t"}, \
    "7": {"wall": true, "corner": "north_east"}, "L": {"wall": true, "corner": "south_west"}, \
    "p": {"window": true, "corner": "north_east"}, "o": {"wall": true, "round": 0.2}, \
    "n": {"ceiling_height": 0.875, "arch": {"through": "east", "rise": 0.5}}, \
    "a": {"corner": "south_east", "slabs": [{"top": 0.25}]}, "f": {"floor_height": 0.25}, \
    "j": {"corner": "south_east", "slabs": [{"top": 0.5}]}, "h": {"floor_height": 0.5}, \
    "q": {"like": "h", "exit": true}, "c": {"like": "=", "corner": "north_west"}, \
    "S": {"wall": true, "portal_stone": true}, "N": {"thing": "portal_lantern"}, \
    "y": {"thing": {"type": "waylamp", "then": {"open": "t"}}}, "Z": {"thing": "waylamp"}, \
    "^": {"floor_slope": {"towards": "east", "rise": 1.125}}})
/* clang-format on */

#endif
