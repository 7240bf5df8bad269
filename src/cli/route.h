/* A record of the present life's way through a level, from which views and pictures are chosen. */
#ifndef GLOAMGATE_CLI_ROUTE_H
#define GLOAMGATE_CLI_ROUTE_H

#include "gloamgate/bot/autoplay.h"

typedef struct RouteView {
    Vec3 eye;
    float angle;
    float openness; /* how far one sees from there */
    int action;     /* how much of a fight is in view */
    int tick;
} RouteView;

/* Zero is an empty one. End with route_free. */
typedef struct Route {
    ARRAY(RouteView) views; /* a few a second */
    ARRAY(Input) inputs;    /* of every tick */
} Route;

/* Call it after each tick. */
void route_note(Route *route, const Autoplay *run);
void route_free(Route *route);

/* Each chooses from one of `count` equal stretches; `count` is at most the number of views. */
const RouteView *route_widest_view(const Route *route, int stretch, int count);
/* The height of the fight in every second stretch that has one, and otherwise a view from near its middle. */
const RouteView *route_telling_view(const Route *route, int stretch, int count);

#endif
