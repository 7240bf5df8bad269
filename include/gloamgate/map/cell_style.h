/* What a legend entry says about its cells: everything about them that never changes in play. */
#ifndef GLOAMGATE_MAP_CELL_STYLE_H
#define GLOAMGATE_MAP_CELL_STYLE_H

#include "gloamgate/base/image.h"
#include "gloamgate/map/height_profile.h"
#include "gloamgate/map/ids.h"
#include "gloamgate/map/outline.h"

typedef enum Key { KEY_NONE, KEY_BRASS, KEY_SILVER, KEY_GLASS, KEY_COUNT } Key;

/* As a map writes them, with "" for none, and then NULL. */
extern const char *const key_names[KEY_COUNT + 1];

static inline const char *key_name(Key key)
{
    return key_names[key];
}

/* `keys` has bit 1 << Key for each one held. */
static inline bool keys_open(int keys, Key lock)
{
    return lock == KEY_NONE || (keys >> lock & 1);
}

typedef enum Exit { EXIT_NONE, EXIT_NORMAL, EXIT_SECRET } Exit;

typedef enum LiftStart {
    LIFT_NONE,
    LIFT_ON_STEP, /* goes when stood on or used, waits, and comes back */
    LIFT_ON_TAG,  /* opening sends it to its far end, closing brings it back */
    LIFT_ALWAYS   /* goes to and fro */
} LiftStart;

/* Touching cells of one entry move as one. */
typedef struct LiftSpec {
    LiftStart start;
    bool moves_floor, moves_ceiling;
    float floor, ceiling; /* heights at the far end */
    float speed;          /* cells a second */
    float wait_seconds;
} LiftSpec;

enum { SLAB_LIMIT = 4, STOREY_LIMIT = SLAB_LIMIT + 1 };

/* A solid block between a cell's floor and its ceiling. At every point of the cell its top is at or above
 * the floor and its own bottom, and its bottom is at or above the slab before and at or below the ceiling. */
typedef struct Slab {
    float bottom, top;
    const HeightProfile *bottom_profile, *top_profile; /* NULL if level */
    TextureId floor, ceiling, side;                    /* of its top, its underside and its upright faces */
    bool cut;                                          /* it lies only inside the cell's outline */
} Slab;

/* What an outline has besides cut slabs. */
typedef enum Filling {
    FILLING_NONE,
    FILLING_WALL, /* the inside is solid at every height, with the texture `wall` */
    FILLING_PANE  /* a window stands along the outline, with the texture `panel` */
} Filling;

typedef struct CellStyle {
    uint32_t symbol; /* its character in the grid */
    int entry; /* shared by the styles of one legend entry, or of one area's or group's lift or trigger */

    TextureId floor, ceiling;
    TextureId side, ceiling_side; /* of the face under a raised floor, and over a lowered ceiling */
    bool sky;                     /* in place of the ceiling's texture */
    TextureId panorama;           /* its own sky, or 0 for the map's */
    Color sky_light;              /* likewise */

    /* Walls. Arrays go by the side of the wall cell. Any other cell's decal lies on its upright faces. */
    TextureId wall[SIDE_COUNT];
    TextureId decal[SIDE_COUNT]; /* laid once over the wall, `decal_z` above the floor in front of it */
    TextureId thrown_decal;      /* takes the decal's place while a switch is thrown */
    float decal_z;
    Color mirror;      /* the tint; 0 for an ordinary wall */
    int push_cells;    /* how far a push-wall slides at most; 0 for a fixed wall */
    bool portal_stone; /* the lantern opens portals on its faces */

    /* Doors and windows. */
    TextureId panel;
    TextureId jamb;
    float window_height; /* above the floor; 0 for a pane that reaches the ceiling */
    Key lock;
    bool stops_bullets, stops_sight;
    bool passable; /* a window that bodies walk through, such as a cobweb */

    /* Beyond boxes. A cell with an outline is SHAPE_OPEN, whatever fills it. The map owns what these point
     * to. */
    Outline outline;
    Filling filling;
    const HeightProfile *floor_profile, *ceiling_profile; /* NULL if level */
    const Slab *slabs;                                    /* from the bottom up */
    int slab_count;
    int storey; /* that its door, window, decal, switch, trigger, exit, secret or damage is on */

    LiftSpec lift;
    float damage; /* health a second, taken from whoever stands here */
    bool secret;  /* touching secret cells are one secret */
    Exit exit;
    TagId tag;         /* a tagged door is worked by actions alone */
    ActionId on_use;   /* a switch */
    ActionId on_enter; /* a trigger; touching cells of one entry are one trigger */
} CellStyle;

/* What Cell.shaped must say. */
static inline bool style_is_shaped(const CellStyle *style)
{
    return style->outline.type != OUTLINE_NONE || style->floor_profile || style->ceiling_profile ||
           style->slab_count > 0;
}

#endif
