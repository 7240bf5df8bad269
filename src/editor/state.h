/* What the editor's views and panels share. */
#ifndef GLOAMGATE_EDITOR_STATE_H
#define GLOAMGATE_EDITOR_STATE_H

#include "gloamgate/render/camera.h"
#include "text/level_text.h"

typedef enum SelectionType { SELECTED_LEVEL, SELECTED_CELLS, SELECTED_THING, SELECTED_PORTAL } SelectionType;

/* The editor drops one that an undo or a change from outside has made void. */
typedef struct Selection {
    SelectionType type;
    CellRect cells;
    int index; /* in the map's things or portals */
} Selection;

enum { BRUSH_NAME_SIZE = 256 };

/* As a map writes them. */
typedef struct Brush {
    char texture[BRUSH_NAME_SIZE];
    char thing[BRUSH_NAME_SIZE];
} Brush;

typedef enum Tool {
    TOOL_SELECT,
    TOOL_DIG,
    TOOL_WALL,
    TOOL_PAINT,
    TOOL_SHAPE,
    TOOL_THING,
    TOOL_DOOR,
    TOOL_SPECIAL, /* exits, lifts, secrets, mirrors and the like */
    TOOL_PORTAL,
    TOOL_LINK,
    TOOL_COUNT
} Tool;

typedef enum AimedSurface {
    SURFACE_NONE,
    SURFACE_FLOOR,   /* of `storey`; above storey 0, the top of a slab */
    SURFACE_CEILING, /* of `storey`; under the top storey, the underside of a slab */
    SURFACE_WALL,
    SURFACE_RISER, /* the upright face under the floor of `storey` */
    SURFACE_DROP,  /* the upright face over the cell's ceiling */
    SURFACE_PANEL, /* a door or a window */
    SURFACE_PORTAL /* the opening on an edge of `cell` */
} AimedSurface;

enum { NO_AIMED_THING = -1 };

/* What a tool is pointed at. */
typedef struct Aim {
    AimedSurface surface;
    CellPos cell; /* that the surface belongs to */
    int storey;
    Side face;    /* of an upright surface; of a level one, the nearest edge */
    Spot open;    /* the space that it is seen from: `cell` itself for a floor or a ceiling */
    Vec3 point;   /* on the surface */
    Side heading; /* the way that the person looks at it */
    int thing;    /* the index of a thing that is pointed at, or NO_AIMED_THING */
} Aim;

static inline bool aim_is_level(const Aim *aim)
{
    return aim->surface == SURFACE_FLOOR || aim->surface == SURFACE_CEILING;
}

/* The edge of the open space that is aimed at. */
static inline Side aim_edge(const Aim *aim)
{
    return aim_is_level(aim) || aim->surface == SURFACE_PORTAL ? aim->face : side_opposite(aim->face);
}

typedef struct StatusLine {
    char text[512];
    bool refusal;
    float seconds; /* that it has been shown */
} StatusLine;

typedef struct EditState {
    LevelText *text;
    Camera camera;
    Selection selection;
    Brush brush;
    Tool tool;
    int options[TOOL_COUNT]; /* each tool's, as tools/options.h numbers them */
    Aim first_click;         /* of the portal or the link tool; SURFACE_NONE until it is made */
    int gesture;             /* of the drag or the turning that a thing is in */
    StatusLine status;
} EditState;

/* One line for the person: what was done, or why it was not. */
__attribute__((format(printf, 2, 3))) void status_tell(StatusLine *status, const char *format, ...);
__attribute__((format(printf, 2, 3))) void status_refuse(StatusLine *status, const char *format, ...);

/* Shows the first error, or else the first warning, if there is one. */
void status_report(StatusLine *status, const Diagnostics *problems);

#endif
