/* A world on a small map, with a record of its events, and ways to drive it. */
#ifndef GLOAMGATE_TESTS_WORLD_TRIAL_H
#define GLOAMGATE_TESTS_WORLD_TRIAL_H

#include "support/fixture.h"

#include "gloamgate/map/player_metrics.h"
#include "gloamgate/world/world.h"

enum { SECOND = TICKS_PER_SECOND };

#define WAIT ((Input){0})
#define WALK ((Input){.forward = 1})
#define RUN ((Input){.forward = 1, .run = true})
#define FIRE ((Input){.fire = true})

typedef struct Trial {
    Map map;
    World world;
    Events events;
    Thing *player;
    Inventory *inventory;
    int seen[EVENT_DEATH + 1];   /* how many of each type there have been */
    Event last[EVENT_DEATH + 1]; /* and the latest */
} Trial;

/* The map is JSON with ' for its quotes. trial_begin is on normal difficulty, and turns the player to the
 * east. End either with trial_end. */
Trial *trial_begin(const char *json);
Trial *trial_begin_with(const char *json, WorldOptions options);
void trial_end(Trial *trial);

/* For a trial whose map the test has loaded itself. */
void trial_start(Trial *trial, WorldOptions options);

void trial_run(Trial *trial, Input input, int ticks);
void trial_use(Trial *trial);
void trial_stand(Trial *trial, float x, float y, float angle);

/* Hands over a weapon with plenty of ammunition, and waits until it is ready. */
void trial_arm(Trial *trial, const char *weapon);

/* Fires once and waits until the weapon is ready again. */
void trial_shoot(Trial *trial);

/* Turns the player to face a thing in plain view. */
void trial_face(Trial *trial, const Thing *thing);

/* The present things of a kind, in order of id. */
int trial_count(const Trial *trial, const char *kind);
Thing *trial_thing(const Trial *trial, const char *kind, int index);

const Cell *trial_cell(const Trial *trial, int x, int y);

/* Whether the last tick played this sound. */
bool trial_heard(const Trial *trial, const char *sound);

#define assert_near(value, expected, tolerance) assert_float_equal((value), (expected), (tolerance))

#endif
