#include "level_checks.h"

#include "support/fixture.h"

#include <string.h>

enum { FIRST_PLAIN_SYMBOL = 50000 };

static void add_texture(Text *text, const Map *map, const char *label, TextureId id)
{
    text_format(text, " %s=%s", label, id ? catalogue_name(&map->catalogue, SECTION_TEXTURES, id) : "");
}

static void add_action(Text *text, const Map *map, ActionId id)
{
    const Action *action = &map->actions.items[id];
    text_format(text, " action=%d,%s,%d,%d,%d", id != 0, action->message ? action->message : "", action->exit,
                action->lock, action->repeats);
    for (int i = 0; i < action->command_count; i++) {
        text_format(text, ",%d:%s", action->commands[i].verb, map->tags.items[action->commands[i].tag]);
    }
}

static void add_numbers(Text *text, const char *label, const float *numbers, int count)
{
    text_format(text, " %s=", label);
    for (int i = 0; i < count; i++) {
        text_format(text, "%ld,", lroundf(numbers[i] * 1000));
    }
}

#define ADD_NUMBERS(text, label, ...) \
    add_numbers(text, label, (const float[]){__VA_ARGS__}, COUNT_OF(((const float[]){__VA_ARGS__})))

static void add_profile(Text *text, const HeightProfile *profile)
{
    for (int i = 0; profile && i < profile->count; i++) {
        ADD_NUMBERS(text, profile->southward ? "south" : "east", profile->points[i].at,
                    profile->points[i].rise);
    }
    text_add(text, ";");
}

static void describe_cell(Text *text, const Map *map, const Cell *cell)
{
    const CellStyle *style = grid_style(&map->grid, cell);
    text_format(text, "shape=%d,%d,%d,%d", cell->shape, cell->heading, style->filling, style->outline.type);
    ADD_NUMBERS(text, "heights", cell->floor, cell->ceiling, style->window_height, style->damage,
                style->decal_z);
    add_texture(text, map, "floor", style->floor);
    add_texture(text, map, "ceiling", style->sky ? 0 : style->ceiling);
    const TextureId others[] = {style->side,         style->ceiling_side, style->panorama,
                                style->thrown_decal, style->panel,        style->jamb};
    for (int i = 0; i < COUNT_OF(others); i++) {
        add_texture(text, map, "other", others[i]);
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        add_texture(text, map, "wall", style->wall[side]);
        add_texture(text, map, "decal", style->decal[side]);
    }
    text_format(text, " flags=%x,%x,%d,%d,%d,%d,%d,%d,%d,%d,%d tag=%s", style->sky_light, style->mirror,
                style->push_cells, style->portal_stone, style->lock, style->stops_bullets, style->stops_sight,
                style->passable, style->storey, style->secret, style->exit, map->tags.items[style->tag]);
    const Outline *outline = &style->outline;
    ADD_NUMBERS(text, "outline", outline->point.x, outline->point.y, outline->inner, outline->outer);
    add_profile(text, style->floor_profile);
    add_profile(text, style->ceiling_profile);
    for (const Slab *slab = style->slabs; slab && slab < style->slabs + style->slab_count; slab++) {
        ADD_NUMBERS(text, slab->cut ? "cut" : "slab", slab->bottom, slab->top);
        add_profile(text, slab->bottom_profile);
        add_profile(text, slab->top_profile);
        add_texture(text, map, "top", slab->floor);
        add_texture(text, map, "bottom", slab->ceiling);
        add_texture(text, map, "side", slab->side);
    }
    const LiftSpec *lift = &style->lift;
    ADD_NUMBERS(text, "lift", (float)lift->start, lift->floor, lift->ceiling, lift->speed,
                lift->wait_seconds);
    add_action(text, map, style->on_use);
    add_action(text, map, style->on_enter);
}

static void describe_thing(Text *text, const Map *map, const Placement *thing)
{
    text_format(text, "%s tag=%s flags=%d,%x,%d,%d,%d,%d,%x", placement_kind(map, thing)->entry.name,
                map->tags.items[thing->tag], thing->storey, thing->difficulties, thing->asleep, thing->ambush,
                thing->patrol, thing->off, thing->light.color);
    ADD_NUMBERS(text, "place", thing->position.x, thing->position.y, thing->z, thing->angle, thing->scale);
    ADD_NUMBERS(text, "light", thing->light.radius, thing->light.z, thing->light.intensity,
                thing->light.flicker);
    ADD_NUMBERS(text, "sprite", thing->scenery.width, thing->scenery.height, thing->scenery.opacity);
    add_texture(text, map, "image", thing->scenery.image);
    for (int i = 0; i < thing->then_count; i++) {
        add_action(text, map, thing->then + i);
    }
}

static void describe_portal(Text *text, const Map *map, const Portal *portal)
{
    const PortalEnd ends[] = {portal->a, portal->b};
    for (int i = 0; i < COUNT_OF(ends); i++) {
        text_format(text, "%d,%d,%d,%d ", ends[i].pos.x, ends[i].pos.y, ends[i].side, ends[i].storey);
    }
    text_format(text, "%d,%d,%d,%d,%s", portal->width, portal->one_way, portal->one_storey, portal->closed,
                map->tags.items[portal->tag]);
}

/* The level's own legend stays, as its "#" gives plain walls their texture. */
static void write_plainly(LevelText *text, Text *json)
{
    static const char *const rewritten[] = {
        "grid",  "floor_heights", "ceiling_heights", "sky_cells", "thing_grid",
        "areas", "things",        "portals",         "legend",    NULL};
    const Map *map = level_text_map(text);
    Json *level = json_add_object(NULL, NULL);
    JSON_EACH(member, level_text_level(text)) {
        if (!text_is_among(member->string, rewritten)) {
            json_add_copy(level, member->string, member);
        }
    }
    const Json *old_legend = json_get(level_text_level(text), "legend");
    Json *legend = old_legend ? json_add_copy(level, "legend", old_legend) : json_add_object(level, "legend");
    const Json **kinds = (const Json **)memory_make((size_t)grid_area(&map->grid), sizeof(Json *));
    Json *rows = json_add_list(level, "grid");
    Json *row = NULL;
    for (int i = 0; i < grid_area(&map->grid); i++) {
        const Json *keys = level_text_cell(text, grid_pos(&map->grid, i));
        int kind = 0;
        while (kinds[kind] && kinds[kind] != keys) {
            kind++;
        }
        if (!kinds[kind]) {
            char name[16];
            snprintf(name, sizeof name, "%d", FIRST_PLAIN_SYMBOL + kind);
            json_add_bool(json_add_copy(legend, name, keys), "thing", false);
            kinds[kind] = keys;
        }
        row = i % map->grid.width == 0 ? json_add_list(rows, NULL) : row;
        json_add_number(row, NULL, FIRST_PLAIN_SYMBOL + kind);
    }
    Json *things = json_add_list(level, "things");
    for (int i = 0; i < level_text_thing_count(text); i++) {
        json_add_copy(things, NULL, level_text_thing(text, i));
    }
    Json *portals = json_add_list(level, "portals");
    for (int i = 0; i < level_text_portal_count(text); i++) {
        json_add_copy(portals, NULL, level_text_portal(text, i));
    }
    json_print_compact(json, level);
    json_free(level);
    free((void *)kinds);
}

static void check_same(Text told[2], const char *what, int index)
{
    if (strcmp(told[0].data, told[1].data) != 0) {
        fail_msg("%s %d is\n%s\nbut is told as\n%s", what, index, told[0].data, told[1].data);
    }
    text_cut(&told[0], 0);
    text_cut(&told[1], 0);
}

static bool is_same_pair(const Cell *cells, const Cell *plain_cells, int a, int b)
{
    return memcmp(&cells[a], &cells[b], offsetof(Cell, heading) + 1) == 0 &&
           memcmp(&plain_cells[a], &plain_cells[b], offsetof(Cell, heading) + 1) == 0;
}

void check_level_is_as_told(LevelText *text)
{
    Text json = {0};
    write_plainly(text, &json);
    LevelOrigin origin = *level_text_origin(text);
    origin.number = 0;
    LevelText *plain = level_text_open(&origin, json.data, json.size);
    const Map *maps[] = {level_text_map(text), level_text_map(plain)};
    if (!maps[1]) {
        diagnostics_print(level_text_diagnostics(plain), stderr);
        fail();
        return;
    }
    assert_int_equal(maps[0]->things.count, maps[1]->things.count);
    assert_int_equal(maps[0]->portals.count, maps[1]->portals.count);
    Text told[2] = {{0}};
    for (int i = 0; i < grid_area(&maps[0]->grid); i++) {
        if (i == 0 || !is_same_pair(maps[0]->grid.cells, maps[1]->grid.cells, i - 1, i)) {
            describe_cell(&told[0], maps[0], &maps[0]->grid.cells[i]);
            describe_cell(&told[1], maps[1], &maps[1]->grid.cells[i]);
            check_same(told, "cell", i);
        }
    }
    for (int i = 0; i < maps[0]->things.count; i++) {
        describe_thing(&told[0], maps[0], &maps[0]->things.items[i]);
        describe_thing(&told[1], maps[1], &maps[1]->things.items[i]);
        check_same(told, "thing", i);
    }
    for (int i = 0; i < maps[0]->portals.count; i++) {
        describe_portal(&told[0], maps[0], &maps[0]->portals.items[i]);
        describe_portal(&told[1], maps[1], &maps[1]->portals.items[i]);
        check_same(told, "portal", i);
    }
    text_free(&told[0]);
    text_free(&told[1]);
    text_free(&json);
    level_text_close(plain);
}

static int compare_offsets(const void *a, const void *b)
{
    return ((const JsonComment *)a)->offset - ((const JsonComment *)b)->offset;
}

void list_comments(LevelText *text, Text *comments)
{
    size_t size = 0;
    const char *bytes = level_text_bytes(text, &size);
    Diagnostics unheard = {0};
    JsonFile file;
    assert_true(json_parse(&file, "level", bytes, size, &unheard));
    if (file.comments.count > 1) {
        qsort(file.comments.items, (size_t)file.comments.count, sizeof(JsonComment), compare_offsets);
    }
    ARRAY_EACH(const JsonComment, comment, &file.comments) {
        text_add_bytes(comments, file.source.data + comment->offset, (size_t)comment->size);
        text_add(comments, "\n");
    }
    json_close(&file);
    diagnostics_free(&unheard);
}
