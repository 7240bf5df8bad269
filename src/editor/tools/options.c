#include "options.h"

static const ToolOption paint_options[] = {
    [PAINT_SURFACE] = {.name = "Surface"},
    [PAINT_FACE] = {.name = "One face", .hint = "Click a wall to paint only that side of it."},
    [PAINT_ROOM] = {.name = "Whole room", .hint = "Click to repaint all of that texture in the room."},
    [PAINT_DECAL] = {.name = "Decal", .hint = "Click a wall to hang the picture on it."},
};

static const ToolOption shape_options[] = {
    {"Corner", "Click near a corner to cut it off a wall, or to fill it in a room.", "{\"curve\": null}",
     FIT_CORNER},
    {"Curve", "Click near a corner to round it.", "{}", FIT_CURVE},
    {"Pillar", "Click a floor or a wall to make a round pillar.", "{\"round\": 0.3}", FIT_PILLAR},
    {"Ramp", "Click a floor to make it rise away from you, to the next floor if that is higher.", "{}",
     FIT_RAMP},
    {"Roof", "Click to make the ceiling rise away from you.", "{}", FIT_ROOF},
    {"Arch", "Click a wall to open an arch in it. Over a room it makes a vault.", "{\"arch\": \"round\"}",
     FIT_ARCH},
    {"Pointed", "Click a wall to open a pointed arch in it.", "{\"arch\": \"pointed\"}", FIT_ARCH},
    {"Bridge", "Click a floor to hang a slab over it, level with a slab or a high floor beside it.", "{}",
     FIT_SLAB},
    {"Tower", "Click a floor for a round tower. From above, drag its size.", "{}", FIT_TOWER},
    {"Round room", "From above, drag over a square room to make it round.", "{}", FIT_ROUND_ROOM},
};

static const ToolOption thing_options[] = {
    {.name = "Light", .value = "light"},
    {.name = "Lamp post", .value = "lamp_post"},
    {.name = "Start", .value = "player", .hint = "Click a floor to move the player's start there."},
    {.name = "Brass key", .value = "brass_key"},
    {.name = "Silver key", .value = "silver_key"},
    {.name = "Glass key", .value = "glass_key"},
    {.name = "Sexton", .value = "sexton"},
    {.name = "Shotgun", .value = "shotgun"},
    {.name = "Medkit", .value = "medkit"},
    {.name = "Portal lantern", .value = "portal_lantern"},
};

static const ToolOption door_options[] = {
    {"Door", NULL, "{\"door\": true, \"lock\": null}", FIT_PANEL},
    {"Brass lock", NULL, "{\"door\": true, \"lock\": \"brass\"}", FIT_PANEL},
    {"Silver lock", NULL, "{\"door\": true, \"lock\": \"silver\"}", FIT_PANEL},
    {"Glass lock", NULL, "{\"door\": true, \"lock\": \"glass\"}", FIT_PANEL},
    {"Window", NULL, "{\"window\": true, \"window_height\": null}", FIT_PANEL},
    {"Fence", NULL, "{\"window\": \"fence\", \"window_height\": null}", FIT_PANEL},
    {"Railing", "Click the cells of a line that runs across your view.",
     "{\"window\": \"fence\", \"window_height\": 0.375}", FIT_PANEL},
};

static const ToolOption special_options[] = {
    {"Exit", "Click a floor. Stepping there ends the level.", "{\"exit\": true, \"floor\": \"exit_floor\"}",
     FIT_FLOOR},
    {"Exit switch", "Click a wall. Using it ends the level.", "{\"switch\": {\"exit\": true}}", FIT_WALL},
    {"Lift", "Click a floor beside a higher one.", "{\"floor\": \"lift_floor\", \"side\": \"lift_side\"}",
     FIT_LIFT},
    {"Push-wall", "Click a wall. It slides away when it is used.", "{\"push\": true}", FIT_WALL},
    {"Secret", "Click a floor. Stepping there counts as a secret.", "{\"secret\": true}", FIT_FLOOR},
    {"Mirror", "Click a wall.", "{\"mirror\": \"#d8e4f0\", \"decal\": \"mirror_frame\"}", FIT_WALL},
    {"Portal stone", "Click a wall. The lantern opens portals on it.",
     "{\"wall\": \"portal_stone\", \"portal_stone\": true}", FIT_WALL},
    {"Open sky", "Click a floor or a ceiling to take the roof off.", "{\"ceiling\": \"sky\"}", FIT_FLOOR},
    {"Water", "Click a floor.", "{\"floor\": \"water\"}", FIT_FLOOR},
    {"Acid", "Click a floor. It hurts to stand there.", "{\"floor\": \"acid\", \"damage\": 10}", FIT_FLOOR},
};

static const ToolOption portal_options[] = {
    [PORTAL_TWO_WAY] = {.name = "Both ways"},
    [PORTAL_ONE_WAY] = {.name = "One way"},
};

#define OPTIONS(list) .options = (list), .option_count = COUNT_OF(list)

static const ToolInfo tools[TOOL_COUNT] = {
    [TOOL_SELECT] =
        {.name = "Select",
         .hint = "Click a cell, a thing or a portal to change its keys. From above, drag to select or move."},
    [TOOL_DIG] = {.name = "Dig", .hint = "Click a wall to dig it out. From above, drag to draw a room."},
    [TOOL_WALL] = {.name = "Wall", .hint = "Click a floor to fill its cell, or a wall to build against it."},
    [TOOL_PAINT] = {"Paint", "Click a surface to paint it.", OPTIONS(paint_options)},
    [TOOL_SHAPE] = {"Shape", "", OPTIONS(shape_options)},
    [TOOL_THING] = {"Thing", "Click a floor to put it there.", OPTIONS(thing_options)},
    [TOOL_DOOR] = {"Door", "Click the wall between two rooms, or a floor between two walls.",
                   OPTIONS(door_options)},
    [TOOL_SPECIAL] = {"Special", "", OPTIONS(special_options)},
    [TOOL_PORTAL] = {"Portal", "Click a wall, and then another, to join them.", OPTIONS(portal_options)},
    [TOOL_LINK] = {.name = "Link",
                   .hint =
                       "Click a wall for a switch, a floor for a trigger, or a thing; then what it opens."},
};

const ToolInfo *tool_info(Tool tool)
{
    return &tools[tool];
}

const ToolOption *tool_option(const EditState *state)
{
    const ToolInfo *tool = &tools[state->tool];
    return tool->options ? &tool->options[state->options[state->tool]] : NULL;
}

void tool_choose(EditState *state, Tool tool)
{
    state->tool = tool;
    state->first_click.surface = SURFACE_NONE;
}

void tool_choose_option(EditState *state, int option)
{
    const int count = tools[state->tool].option_count;
    if (count == 0) {
        return;
    }
    state->options[state->tool] = (option + count) % count;
    if (state->tool == TOOL_THING) {
        text_copy(state->brush.thing, sizeof state->brush.thing, tool_option(state)->value);
    }
}
