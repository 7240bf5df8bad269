#include "reading.h"

#include "gloamgate/formats/campaign.h"
#include "gloamgate/formats/level.h"
#include "gloamgate/platform/file.h"

#include <string.h>

void reading_load(Map *map, const char *path)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Campaign campaign;
    const bool loaded = campaign_open(&campaign, path, &files, &diagnostics) &&
                        campaign_load(&campaign, 0, map, fixture_catalogue(), &files, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    diagnostics_free(&diagnostics);
    campaign_free(&campaign);
    assert_true(loaded);
}

const char *reading_texture(const Map *map, TextureId texture)
{
    return catalogue_name(&map->catalogue, SECTION_TEXTURES, texture);
}

const CellStyle *reading_style(const Map *map, int x, int y)
{
    return grid_style(&map->grid, grid_cell(&map->grid, (CellPos){x, y}));
}

static void describe_texture(Text *text, const Map *map, TextureId id)
{
    const TextureKind *texture = &map->catalogue.textures.items[id];
    char *real = texture->image ? file_real_path(texture->image) : NULL;
    text_format(text, " %s:%x:%g", real ? real : "", (unsigned)texture->color, (double)texture->scroll.y);
    free(real);
}

static void describe_action(Text *text, const Map *map, ActionId id)
{
    const Action *action = &map->actions.items[id];
    text_format(text, " (%s %d %d %d", action->message ? action->message : "", action->exit, action->lock,
                action->repeats);
    for (int i = 0; i < action->command_count; i++) {
        text_format(text, " %d:%s", action->commands[i].verb, map->tags.items[action->commands[i].tag]);
    }
}

static void describe_face(Text *text, const Map *map, const CellFace *face)
{
    text_format(text, " %g", (double)face->height);
    for (int i = 0; face->profile && i < face->profile->count; i++) {
        text_format(text, "%c%g", face->profile->southward ? 'v' : '>',
                    (double)face->profile->points[i].rise);
    }
    describe_texture(text, map, face->texture);
    describe_texture(text, map, face->side);
}

static void describe_shapes(Text *text, const Map *map, const Cell *cell)
{
    const CellStyle *style = grid_style(&map->grid, cell);
    const Outline *outline = &style->outline;
    text_format(text, " %d %g,%g %g %g %d %d", outline->type, (double)outline->point.x,
                (double)outline->point.y, (double)outline->inner, (double)outline->outer, style->filling,
                style->storey);
    for (int inside = 0; inside < 2; inside++) {
        Storeys storeys;
        cell_storeys(&map->grid, cell, inside, &storeys);
        for (int i = 0; i < storeys.count; i++) {
            describe_face(text, map, &storeys.items[i].floor);
            describe_face(text, map, &storeys.items[i].ceiling);
        }
    }
}

static void describe_cell(Text *text, const Map *map, const Cell *cell)
{
    const CellStyle *style = grid_style(&map->grid, cell);
    text_format(text, "\n%d %d %g %g %d %d %d %x %d %d %g %g %s", cell->shape, cell->heading,
                (double)cell->floor, (double)cell->ceiling, style->sky, style->lock, style->exit,
                (unsigned)style->mirror, style->push_cells, style->lift.start, (double)style->lift.floor,
                (double)style->damage, map->tags.items[style->tag]);
    const TextureId textures[] = {style->floor,   style->ceiling,  style->side,
                                  style->panel,   style->jamb,     style->wall[0],
                                  style->wall[2], style->decal[1], style->ceiling_side};
    for (int i = 0; i < COUNT_OF(textures); i++) {
        describe_texture(text, map, textures[i]);
    }
    text_format(text, " %g", (double)style->window_height);
    text_add(text, style->portal_stone ? " stone" : "");
    if (cell->shaped) {
        describe_shapes(text, map, cell);
    }
    describe_action(text, map, style->on_use);
    describe_action(text, map, style->on_enter);
}

static Text describe(const Map *map)
{
    Text text = {0};
    text_format(&text, "%s %dx%d %x %d", map->name, map->grid.width, map->grid.height,
                (unsigned)map->atmosphere.ambient, map->music);
    for (int i = 0; i < map->grid.width * map->grid.height; i++) {
        describe_cell(&text, map, &map->grid.cells[i]);
    }
    ARRAY_EACH(const Placement, thing, &map->things) {
        const ThingKind *kind = &map->catalogue.things.items[thing->kind];
        text_format(&text, "\n%s %d %g,%g,%g %g %u %d %d %g %s", kind->entry.name, kind->health,
                    (double)thing->position.x, (double)thing->position.y, (double)thing->z,
                    (double)thing->angle, thing->difficulties, thing->asleep, thing->ambush,
                    (double)thing->light.radius, map->tags.items[thing->tag]);
        text_format(&text, " %g", (double)thing->scale);
        describe_texture(&text, map, thing->scenery.image);
        describe_action(&text, map, thing->then);
    }
    for (int i = 0; i < map->grid.link_count; i++) {
        const PortalLink *link = &map->grid.links[i];
        text_format(&text, "\n%d,%d,%d %d,%d,%d %d", link->from.x, link->from.y, link->from_side, link->to.x,
                    link->to.y, link->to_side, link->open);
        text_format(&text, " %d %d %d", link->one_storey, link->from_storey, link->to_storey);
    }
    return text;
}

void reading_expect_same(const Map *a, const Map *b)
{
    Text first = describe(a);
    Text second = describe(b);
    assert_string_equal(first.data, second.data);
    text_free(&first);
    text_free(&second);
}

const Diagnostic *reading_expect_message(const Diagnostics *diagnostics, Severity severity, const char *words)
{
    ARRAY_EACH(const Diagnostic, diagnostic, &diagnostics->list) {
        if (diagnostic->severity == severity && strstr(diagnostic->message, words)) {
            return diagnostic;
        }
    }
    diagnostics_print(diagnostics, stderr);
    fail_msg("no message says: %s", words);
    abort();
}

void reading_expect_error(const char *path, const char *json, const char *words)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Map map;
    assert_false(map_parse(&map, path, json, strlen(json), fixture_catalogue(), &files, &diagnostics));
    map_free(&map);
    reading_expect_message(&diagnostics, SEVERITY_ERROR, words);
    if (diagnostics.errors != 1) {
        diagnostics_print(&diagnostics, stderr);
    }
    assert_int_equal(diagnostics.errors, 1);
    diagnostics_free(&diagnostics);
}
