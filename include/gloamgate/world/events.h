/* What happened in one tick that is to be heard, shown or read. The world never reads these back. */
#ifndef GLOAMGATE_WORLD_EVENTS_H
#define GLOAMGATE_WORLD_EVENTS_H

#include "gloamgate/map/thing_kinds.h"

/* What a hit leaves on a surface. */
typedef enum MarkType { MARK_NONE, MARK_BULLET, MARK_SCORCH } MarkType;

/* Each names the members of Event that it sets. */
typedef enum EventType {
    EVENT_SOUND,   /* sound; position, unless at_player */
    EVENT_EFFECT,  /* sprite (may be 0), position, direction (outward), flash, sparks, debris */
    EVENT_SHOT,    /* id of who fired, position of the muzzle, direction, flash; amount is a weapon's kick */
    EVENT_HURT,    /* amount of health; direction towards the cause in the player's coordinates, or zero */
    EVENT_HIT,     /* the player hurt the monster `thing_id`, by amount */
    EVENT_PICKUP,  /* kind */
    EVENT_MESSAGE, /* text, which the map owns */
    EVENT_LOCKED,  /* key */
    EVENT_SECRET,
    EVENT_SPARK,        /* position of the eye, direction as a unit vector; amount is how far it flew */
    EVENT_PORTAL_END,   /* position, direction (outward); amount is its index in Lantern.ends */
    EVENT_CHECKPOINT,   /* the waylamp `thing_id` was lit; position of its flame */
    EVENT_WORKED,       /* the player threw a switch, unlocked a door, pushed a wall or used a waylamp */
    EVENT_WAVE,         /* amount is the number of the wave that begins */
    EVENT_WAVE_CLEARED, /* amount is the bonus */
    EVENT_SHAKE,        /* amount, 0..1 */
    /* Something was struck: position, direction (outward), material.
     * A thing: thing_id, sprite (its own effect, or 0), amount of damage (0 if none got through).
     * A surface: thing_id is NO_THING; cell, texture, mark; amount is a scorch's radius. The position lies on
     * the surface. */
    EVENT_IMPACT,
    /* A monster died: thing_id (see Thing.death), position of its middle, direction of the last hit or zero,
       material. */
    EVENT_DEATH
} EventType;

typedef struct Event {
    EventType type;
    Vec3 position, direction;
    bool at_player;
    SoundId sound;
    SpriteId sprite;
    LightSpec flash; /* radius 0 for none */
    int sparks, debris;
    int thing_id;
    float amount;
    KindId kind;
    Key key;
    const char *text;
    HitMaterial material;
    MarkType mark;
    TextureId texture;
    CellPos cell; /* the wall, step, door, window, floor or ceiling belongs to it */
} Event;

/* In a crowded tick, distant sounds and effects give way to what concerns the player. */
enum { EVENT_LIMIT = 256 };

typedef struct Events {
    Event items[EVENT_LIMIT];
    int count;
} Events;

#endif
