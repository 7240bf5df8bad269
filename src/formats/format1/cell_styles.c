/* From what the keys say about a cell to its style. */
#include "reader.h"

#include <string.h>

static TextureId builtin_texture(const Catalogue *catalogue, const char *name)
{
    return catalogue_find(catalogue, SECTION_TEXTURES, name);
}

const char cell_usual_keys[] =
    "{\"wall\": \"crypt_stone\", \"floor\": \"crypt_floor\", \"ceiling\": \"crypt_ceiling\", "
    "\"floor_height\": 0, \"ceiling_height\": 1, \"door\": \"door\", \"window\": \"glass_plain\"}";

CellSpec cell_spec_usual(const Catalogue *catalogue)
{
    const TextureId wall = builtin_texture(catalogue, "crypt_stone");
    return (CellSpec){.style = {.floor = builtin_texture(catalogue, "crypt_floor"),
                                .ceiling = builtin_texture(catalogue, "crypt_ceiling"),
                                .wall = {wall, wall, wall, wall}},
                      .ceiling_height = 1,
                      .door = builtin_texture(catalogue, "door"),
                      .window = builtin_texture(catalogue, "glass_plain"),
                      .stops_bullets = FIELD_UNSET,
                      .stops_sight = FIELD_UNSET,
                      .slides = FIELD_UNSET};
}

bool cell_spec_suits_portal_stone(const CellSpec *spec)
{
    return !spec->style.mirror && spec->style.push_cells == 0 && !spec->on_use.place.file &&
           !shape_spec_has_outline(&spec->shapes);
}

static void style_panel(const Catalogue *catalogue, const CellSpec *spec, CellStyle *style)
{
    static const char *const locked_doors[KEY_COUNT] = {"", "door_brass", "door_silver", "door_glass"};
    const bool door = spec->shape == SHAPE_DOOR;
    const TextureId locked = builtin_texture(catalogue, locked_doors[spec->style.lock]);
    style->panel = !door ? spec->window : spec->plain_door && locked ? locked : spec->door;
    style->jamb = spec->style.jamb;
    style->lock = door ? spec->style.lock : KEY_NONE;
    style->window_height = door ? 0 : spec->style.window_height;
    style->passable = !door && spec->style.passable;
    const TextureKind *texture = &catalogue->textures.items[style->panel];
    style->stops_bullets = spec->stops_bullets >= 0 ? spec->stops_bullets : texture->stops_bullets != 0;
    style->stops_sight = spec->stops_sight >= 0      ? spec->stops_sight
                         : texture->stops_sight >= 0 ? texture->stops_sight
                                                     : door;
}

static void style_wall(Reader *reader, const CellSpec *spec, CellStyle *style)
{
    const Catalogue *catalogue = &reader->map->catalogue;
    memcpy(style->wall, spec->style.wall, sizeof style->wall);
    style->portal_stone = spec->style.portal_stone && cell_spec_suits_portal_stone(spec);
    for (int side = 0; side < SIDE_COUNT && style->portal_stone && spec->plain_stone; side++) {
        const TextureId stone = builtin_texture(catalogue, "portal_stone");
        style->wall[side] = stone ? stone : style->wall[side];
    }
    style->thrown_decal = spec->style.thrown_decal;
    style->mirror = spec->style.mirror;
    style->push_cells = spec->style.push_cells;
    if (!spec->on_use.place.file) {
        return;
    }
    style->on_use = action_add(reader, &spec->on_use);
    if (!(style->decal[0] | style->decal[1] | style->decal[2] | style->decal[3])) {
        const bool exits = spec->on_use.exit != EXIT_NONE;
        for (int side = 0; side < SIDE_COUNT; side++) {
            style->decal[side] = builtin_texture(catalogue, exits ? "exit_switch_off" : "switch_off");
        }
        if (!style->thrown_decal) {
            style->thrown_decal = builtin_texture(catalogue, exits ? "exit_switch_on" : "switch_on");
        }
    }
}

static void style_ground(Reader *reader, const CellSpec *spec, CellStyle *style)
{
    const LiftSpec *lift = &spec->style.lift;
    if (lift->moves_floor || lift->moves_ceiling) {
        style->lift = *lift;
        style->lift.start = lift->start ? lift->start : style->tag ? LIFT_ON_TAG : LIFT_ON_STEP;
    }
    if (style->lift.start == LIFT_ON_TAG && !style->tag) {
        diagnostics_error(reader->file->diagnostics, spec->place,
                          "this lift starts by its tag, but has none; add \"tag\" beside \"lift\"");
    }
    style->damage = spec->style.damage;
    style->secret = spec->style.secret;
    style->exit = spec->style.exit;
    style->on_enter = spec->on_enter.place.file ? action_add(reader, &spec->on_enter) : 0;
}

/* A cell takes from the defaults only what goes with its shape. */
CellStyle cell_spec_style(Reader *reader, const CellSpec *spec)
{
    const TextureId side = spec->style.side ? spec->style.side : spec->style.wall[SIDE_NORTH];
    CellStyle style = {.floor = spec->style.floor,
                       .ceiling = spec->style.ceiling,
                       .side = side,
                       .ceiling_side = spec->style.ceiling_side ? spec->style.ceiling_side : side,
                       .panorama = spec->style.panorama,
                       .sky_light = spec->style.sky_light,
                       .sky = spec->style.sky,
                       .storey = spec->style.storey,
                       .tag = spec->style.tag};
    if (spec->shape == SHAPE_WALL || spec->side_decal) {
        memcpy(style.decal, spec->style.decal, sizeof style.decal);
        style.decal_z = spec->style.decal_z;
    }
    if (spec->shape == SHAPE_WALL) {
        style_wall(reader, spec, &style);
    } else if (spec->shape != SHAPE_OPEN) {
        style_panel(&reader->map->catalogue, spec, &style);
    }
    if (spec->shape != SHAPE_WALL || style.push_cells > 0 || shape_spec_has_outline(&spec->shapes)) {
        style_ground(reader, spec, &style);
    }
    if (spec->shape == SHAPE_DOOR || style.lift.start || style.push_cells > 0 || spec->doubtful) {
        tag_note_target(reader, style.tag, spec->place,
                        spec->shape == SHAPE_DOOR || style.lift.start == LIFT_ON_TAG);
    } else if (style.tag && style.tag != reader->defaults.style.tag) {
        diagnostics_warning(
            reader->file->diagnostics, spec->place,
            "a cell's tag does nothing unless it is a door, a lift or a push-wall; a thing's tag "
            "goes inside \"thing\"");
    }
    return style;
}
