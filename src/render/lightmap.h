/* The light in every room. Each has a small patch of samples for its floor, its ceiling, the air between (for
 * billboards and doors) and each upright face that looks into it. The outer samples lie on the cell's edges,
 * so light is smooth from cell to cell and through portals, yet never leaks across a ledge or a slab.
 *
 * Light that varies is baked too, into extra layers that are scaled by a dimmer when they are sampled. */
#ifndef GLOAMGATE_RENDER_LIGHTMAP_H
#define GLOAMGATE_RENDER_LIGHTMAP_H

#include "gloamgate/map/visible_set.h"
#include "gloamgate/render/scene.h"
#include "grid_changes.h"
#include "light_rgb.h"
#include "rooms.h"

enum {
    PATCH_STEPS = 4, /* between samples across a cell */
    PATCH_WIDTH = PATCH_STEPS + 1,
    PATCH_SAMPLES = PATCH_WIDTH * PATCH_WIDTH,
    FACE_STEP_LIMIT = 16, /* between samples up a face */
    ARC_PATCH_LIMIT = 4,  /* round a whole circle */
};

/* The circles of a ring. A diagonal counts as an outer one. */
enum { ARC_OUTER, ARC_INNER, ARC_COUNT };

/* Where each patch starts among a room's samples. */
enum {
    PATCH_FLOOR = 0,
    PATCH_CEILING = PATCH_SAMPLES,
    PATCH_AIR = 2 * PATCH_SAMPLES,
    PATCH_FACES = 3 * PATCH_SAMPLES,
    ROOM_SAMPLE_LIMIT =
        PATCH_FACES + (SIDE_COUNT + ARC_COUNT * ARC_PATCH_LIMIT) * PATCH_WIDTH * (FACE_STEP_LIMIT + 1),
};

/* Dimmer 0 is always fully on. Lightning has the next, and all flames share a few. Each lamp that can go out
 * has its own, and so has each door that lets light through. */
enum {
    DIMMER_STEADY,
    DIMMER_LIGHTNING,
    DIMMER_FLAMES,
    FLAME_DIMMERS = 2,
    DIMMER_LAMPS = DIMMER_FLAMES + FLAME_DIMMERS
};

/* A dimmer that follows a door as it opens. */
typedef struct DoorDimmer {
    int dimmer;
    int cell;
    int lamp_dimmer; /* of the lamp behind the door, if that can go out; else DIMMER_STEADY */
} DoorDimmer;

/* Blue, green and red in ten bits each, from the lowest. */
typedef uint32_t LightSample;
enum { SAMPLE_ONE = 256, SAMPLE_BITS = 10, SAMPLE_MASK = (1 << SAMPLE_BITS) - 1 };

typedef struct LightLayer {
    const LightSample *samples;
    const struct LightLayer *next;
    int dimmer;
    uint8_t first_lamp; /* the first of its cell's lamps that follows this dimmer */
    bool own_door;      /* it is what the door in this cell lets through */
} LightLayer;

/* What the rays from one lamp to one room found. It is kept only to spare a later bake those rays. */
typedef struct LampShadow {
    const struct LampShadow *next;
    uint64_t key;            /* a hash of all that it depends on, but for the grid */
    CellFootprint footprint; /* the room's cell, and all that the rays met */
    uint8_t lit[];           /* for each sample, how many of the lamp's points shine on it */
} LampShadow;

/* The patches that lie end to end along one line of an outline. */
typedef struct Arc {
    float start, sweep; /* degrees round a ring's centre */
    int first_patch, patches;
} Arc;

/* How a room's samples are arranged, and the samples. Plain cells that no lamp reaches share these. */
typedef struct BakedRoom {
    Arc arcs[ARC_COUNT];
    const struct BakedRoom *next; /* of the same cell, in the order of their ids */
    int id;
    float low, high; /* the heights that the face patches span */
    const HeightProfile *floor_profile, *ceiling_profile;
    int face_steps;
    int face_patch[SIDE_COUNT]; /* where each starts; 0 for a side with no face */
    int sample_count;
    uint64_t key; /* as in LampShadow; 0 for samples that cells share */
    const LampShadow *shadows;
    const LightLayer *varying;
    LightSample steady[];
} BakedRoom;

/* A flash as one cell sees it. Lights are numbered from 1; 0 ends a list. */
typedef struct CellLight {
    LightRgb color;
    Vec3 position; /* in the cell's coordinates */
    float radius;
    unsigned rooms; /* bit 1 << id for each that it shines into */
    int cell, next;
} CellLight;

typedef struct Lightmap {
    const BakedRoom **cells;   /* the first room of each; NULL until baked */
    const BakedRoom *fallback; /* for walls and for the outside */
    ARRAY(float) dimmers;
    ARRAY(DoorDimmer) door_dimmers;
    int *dimmer_of;        /* for each placement; DIMMER_STEADY unless its lamp can go out */
    int *first_cell_light; /* for each cell */
    ARRAY(CellLight) cell_lights;
    VisibleSet visible;
    GridSignature signature; /* zero if it is too large to keep what a later bake would need */
    int shadows_cast;        /* those that no earlier bake supplied */
    Arena *arenas;           /* one for each worker that baked */
    int arena_count;
} Lightmap;

/* A point on a surface. */
typedef struct Probe {
    Vec3 point;
    Vec3 normal; /* zero for the air */
} Probe;

/* A room while it is baked. */
typedef struct SampledRoom {
    Room room;
    const BakedRoom *layout;
    Probe probes[ROOM_SAMPLE_LIMIT];
} SampledRoom;

/* `earlier` is another lightmap, or NULL. The nearer its map was to this one, the sooner this is done. */
void lightmap_bake(Lightmap *lightmap, const Lightmap *earlier, const Map *map, Difficulty difficulty,
                   Workers *workers);
void lightmap_free(Lightmap *lightmap);
void lightmap_set_time(Lightmap *lightmap, double seconds);
void lightmap_set_doors(Lightmap *lightmap, const Grid *grid);
void lightmap_set_lights(Lightmap *lightmap, const Grid *grid, const DynamicLight *flashes, int count);

/* How much of a light at `source` falls on the probe, shadows aside. It falls with the cube, which makes a
 * pool round each lamp and leaves the dark between them. */
static inline float light_falloff(const Probe *probe, Vec3 source, float radius)
{
    const float peak = 2.9F;
    const float in_air = 0.62F;
    const float wrap = 0.4F; /* the share that a surface gets even edge on, standing in for bounced light */
    const Vec3 towards = vec3_sub(source, probe->point);
    const float distance = vec3_length(towards) + 1e-3F;
    const float nearness = max_float(1 - distance / radius, 0);
    const float facing = vec3_dot(towards, probe->normal) / distance;
    const float share = vec3_dot(probe->normal, probe->normal) == 0 ? in_air : wrap + (1 - wrap) * facing;
    return peak * nearness * nearness * nearness * max_float(share, 0);
}

/* Each channel stays where it is in the sample, and so comes out 2^10 times the one before. */
static inline LightRgb light_sample_spread(LightSample sample)
{
    const LightBits masks = {SAMPLE_MASK, SAMPLE_MASK << SAMPLE_BITS, SAMPLE_MASK << 2 * SAMPLE_BITS, 0};
    return __builtin_convertvector((int32_t)sample & masks, LightRgb);
}

static inline LightRgb patch_blend(const LightSample *corner, Vec2 within)
{
    return rgb_mix(rgb_mix(light_sample_spread(corner[0]), light_sample_spread(corner[1]), within.x),
                   rgb_mix(light_sample_spread(corner[PATCH_WIDTH]),
                           light_sample_spread(corner[PATCH_WIDTH + 1]), within.x),
                   within.y);
}

/* The baked light at a place in a patch, counted in steps from its first sample; `rows` steps fit along y. */
static inline LightRgb lightmap_layers(const Lightmap *lightmap, const BakedRoom *baked, int patch, Vec2 at,
                                       int rows, bool with_own_door)
{
    const float one = 1.0F / SAMPLE_ONE;
    const float shift = 1.0F / (1 << SAMPLE_BITS);
    const int column = min_int((int)at.x, PATCH_STEPS - 1);
    const int row = min_int((int)at.y, rows - 1);
    const int corner = patch + row * PATCH_WIDTH + column;
    const Vec2 within = {at.x - (float)column, at.y - (float)row};
    LightRgb light = patch_blend(baked->steady + corner, within);
    for (const LightLayer *layer = baked->varying; layer; layer = layer->next) {
        const float dimmer = lightmap->dimmers.items[layer->dimmer];
        if (dimmer > 0 && (with_own_door || !layer->own_door)) {
            light += patch_blend(layer->samples + corner, within) * dimmer;
        }
    }
    return light * (LightRgb){one, one * shift, one * shift * shift, 0};
}

static inline LightRgb lightmap_baked(const Lightmap *lightmap, const BakedRoom *baked, int patch, Vec2 at,
                                      int rows)
{
    return lightmap_layers(lightmap, baked, patch, at, rows, true);
}

/* A room that was not baked gets the light of another in its cell. */
static inline const BakedRoom *lightmap_room(const Lightmap *lightmap, int cell, int room)
{
    const BakedRoom *baked = lightmap->cells[cell];
    while (baked->id < room && baked->next) {
        baked = baked->next;
    }
    return baked;
}

static inline LightRgb lightmap_dynamic(const Lightmap *lightmap, int cell, int room, const Probe *probe)
{
    LightRgb light = RGB_BLACK;
    for (int number = lightmap->first_cell_light[cell]; number != 0;
         number = lightmap->cell_lights.items[number].next) {
        const CellLight *cell_light = &lightmap->cell_lights.items[number];
        if (cell_light->rooms >> room & 1) {
            light += cell_light->color * light_falloff(probe, cell_light->position, cell_light->radius);
        }
    }
    return light;
}

/* Light past 1 counts for less and less, so that many lamps together do not burn a picture to white. */
static inline LightRgb light_softened(LightRgb light)
{
    const float headroom = 0.8F;
    const LightRgb plain = rgb_at_most(light, 1);
    const LightRgb excess = light - plain;
    return plain + excess * headroom / (excess + headroom);
}

/* In steps from the first sample of a level patch. */
static inline Vec2 patch_place(CellPos pos, const Probe *probe)
{
    const Vec2 within = vec2_sub(vec3_xy(probe->point), cell_pos_corner(pos));
    return (Vec2){clamp_float(within.x, 0, 1) * PATCH_STEPS, clamp_float(within.y, 0, 1) * PATCH_STEPS};
}

/* All the light on the floor, on the ceiling or in the air of a room. */
static inline LightRgb lightmap_level(const Lightmap *lightmap, int cell, int room, CellPos pos, int patch,
                                      const Probe *probe)
{
    const Vec2 at = patch_place(pos, probe);
    return light_softened(
        lightmap_baked(lightmap, lightmap_room(lightmap, cell, room), patch, at, PATCH_STEPS) +
        lightmap_dynamic(lightmap, cell, room, probe));
}

/* The light in the air before a door, less what has come through the doorway from behind it. */
LightRgb lightmap_door(const Lightmap *lightmap, int cell, int room, CellPos pos, const Probe *probe);

#endif
