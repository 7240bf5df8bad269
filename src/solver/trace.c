#include "trace.h"

#include "internal.h"

#include <string.h>

/* So that a way out and its way back can be told apart. */
#define KEEP_RIGHT 0.09F

static Vec3 floor_point(const NavGrid *nav, NavNode node, Vec2 point)
{
    return vec3_make(point, nav_gap_at(nav, node, point).floor);
}

static Vec3 stand_point(const NavGrid *nav, NavNode node)
{
    Vec2 point;
    return floor_point(nav, node,
                       nav_stand_point(nav, node, &point) ? point : cell_pos_centre(nav_pos(nav, node)));
}

static void add_point(SolverTrace *trace, Vec3 point, RouteLeg leg)
{
    const float least_leg = 0.01F;
    if (leg == LEG_NONE ||
        vec3_length(vec3_sub(point, trace->line.items[trace->line.count - 1].point)) > least_leg) {
        ARRAY_PUSH(&trace->line, (RoutePoint){point, leg});
    }
}

/* The first time that the route goes through a door that a key or an action has opened. */
static void note_door(SolverTrace *trace, const NavGrid *nav, NavNode node)
{
    const CellStyle *style = nav_style(nav, node);
    if (!cell_is_door(nav_cell(nav, node)) || !nav_has_features(nav, node) || !(style->lock || style->tag)) {
        return;
    }
    TraceStop stop = {.point = stand_point(nav, node)};
    snprintf(stop.name, sizeof stop.name, "the %s%sdoor at %s", key_name(style->lock), style->lock ? " " : "",
             name_spot(nav_spot(nav, node)).text);
    ARRAY_EACH(const TraceStop, known, &trace->stops) {
        if (strcmp(known->name, stop.name) == 0) {
            return;
        }
    }
    ARRAY_PUSH(&trace->stops, stop);
}

/* From edge to edge, which turns a staircase of cells into a diagonal. */
static void add_move(SolverTrace *trace, const NavGrid *nav, const Move *move)
{
    const Vec2 ahead = side_direction(move->side);
    const Vec2 edge = vec2_along(move_edge_point(move), vec2_right(ahead), KEEP_RIGHT);
    if (nav_flags(nav, move->from_node) & (NAV_PARTIAL | NAV_OBSTRUCTED)) {
        add_point(trace, stand_point(nav, move->from_node), LEG_WALK);
    }
    add_point(trace, floor_point(nav, move->from_node, edge), LEG_WALK);
    if (move->through_portal) {
        const Neighbour beyond = nav_neighbour(nav, move->from_node, move->side);
        const Vec2 exit = vec3_xy(transform_point(&beyond.transform, vec3_make(edge, 0)));
        const bool next_door = move->length == 1 && beyond.through_portal;
        add_point(trace, next_door ? floor_point(nav, move->to_node, exit) : stand_point(nav, move->to_node),
                  LEG_NONE);
    } else if (move->type == MOVE_CORNER) {
        add_point(trace, stand_point(nav, move->to_node), LEG_WALK);
    } else {
        add_point(trace, floor_point(nav, move->to_node, vec2_along(edge, ahead, (float)(move->length - 1))),
                  move->type == MOVE_LEAP ? LEG_LEAP : LEG_WALK);
    }
    note_door(trace, nav, move->to_node);
}

void trace_walk(SolverTrace *trace, const Puzzle *puzzle, const SolverRoute *route, int first_move,
                NavNode stand)
{
    const NavGrid *nav = &puzzle->nav;
    if (trace->line.count == 0) {
        add_point(trace, stand_point(nav, puzzle->internal->start), LEG_NONE);
    }
    for (int i = first_move; i < route->moves.count; i++) {
        add_move(trace, nav, &route->moves.items[i]);
    }
    const Vec3 feet = stand_point(nav, stand);
    add_point(trace, feet, LEG_WALK);

    /* What lies in a wall is marked just before its face, where it can be seen. */
    const float before_wall = 0.7F;
    const RouteStop *done = &route->stops.items[route->stops.count - 1];
    const Cell *cell = grid_cell(&nav->map->grid, done->pos);
    const Vec2 centre = cell_pos_centre(done->pos);
    const Storey storey = cell_storey(&nav->map->grid, cell, done->storey);
    TraceStop stop = {.point = vec3_make(centre, face_height(&storey.floor, done->pos, centre))};
    if (cell_is_wall(cell)) {
        const Side face = done->spark ? done->face : side_nearest(vec2_sub(centre, vec3_xy(feet)));
        stop.point = vec3_make(vec2_along(centre, side_direction(face), -before_wall), feet.z);
    }
    memcpy(stop.name, done->name, sizeof stop.name);
    ARRAY_PUSH(&trace->stops, stop);
}

void trace_flood(SolverTrace *trace, const Puzzle *puzzle)
{
    trace->reached.count = 0;
    for (NavNode node = 0; node < puzzle->nav.node_count; node++) {
        if (flood_stands(puzzle, node)) {
            ARRAY_PUSH(&trace->reached, stand_point(&puzzle->nav, node));
        }
    }
}

void solver_trace_free(SolverTrace *trace)
{
    ARRAY_FREE(&trace->line);
    ARRAY_FREE(&trace->stops);
    ARRAY_FREE(&trace->reached);
}
