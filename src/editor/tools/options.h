/* What each tool is called, and the options that it has. */
#ifndef GLOAMGATE_EDITOR_TOOLS_OPTIONS_H
#define GLOAMGATE_EDITOR_TOOLS_OPTIONS_H

#include "state.h"

typedef enum PaintOption { PAINT_SURFACE, PAINT_FACE, PAINT_ROOM, PAINT_DECAL } PaintOption;
typedef enum PortalOption { PORTAL_TWO_WAY, PORTAL_ONE_WAY } PortalOption;

/* What an option's keys take from the place that they are put in. */
typedef enum Fitting {
    FIT_WALL,   /* only walls take it */
    FIT_FLOOR,  /* only open cells take it */
    FIT_PANEL,  /* a wall becomes an opening of a door's height */
    FIT_CORNER, /* the corner that is aimed at is cut off a wall, or filled in a room */
    FIT_CURVE,
    FIT_PILLAR,
    FIT_RAMP,
    FIT_ROOF,
    FIT_ARCH,
    FIT_SLAB,
    FIT_TOWER,
    FIT_ROUND_ROOM,
    FIT_LIFT
} Fitting;

typedef struct ToolOption {
    const char *name;
    const char *hint;  /* NULL for the tool's own */
    const char *value; /* the cell's keys in JSON; for the thing tool, a type */
    Fitting fitting;
} ToolOption;

typedef struct ToolInfo {
    const char *name, *hint;
    const ToolOption *options;
    int option_count;
} ToolInfo;

const ToolInfo *tool_info(Tool tool);

/* The chosen option of the tool in hand, or NULL if it has none. */
const ToolOption *tool_option(const EditState *state);

void tool_choose(EditState *state, Tool tool);

/* `option` counts round. */
void tool_choose_option(EditState *state, int option);

#endif
