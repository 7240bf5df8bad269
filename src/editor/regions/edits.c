/* Writes regions into the level's text. */
#include "members.h"
#include "region.h"
#include "tags.h"
#include "transform.h"

/* How far a thing on the line between two cells is stepped back into its own. */
#define NUDGE 0.001

enum { FILLER_CHOICES = 32 };

static const char *const portal_ends[] = {"a", "b"};

/* One edit under way. Once the grid has grown, everything here is in its new coordinates. */
typedef struct RegionEdit {
    EditState *state;
    LevelText *text;
    const Map *map; /* as the edit began */
    CellPos shift;
    CellRect source; /* empty unless it is a move */
    CellRect target;
    PortalTransform from_region; /* from the coordinates that the region was taken at */
    TagSet names;
    int lost_portals;
} RegionEdit;

static RegionEdit begin(EditState *state, const char *label)
{
    level_text_begin(state->text, label, 0);
    return (RegionEdit){.state = state, .text = state->text, .map = level_text_map(state->text)};
}

static void resize(RegionEdit *edit, GridMargins margins)
{
    level_text_resize(edit->text, margins);
    edit->shift = (CellPos){margins.cells[SIDE_WEST], margins.cells[SIDE_NORTH]};
}

/* To the coordinates from before the grid grew. */
static PortalTransform unshift(const RegionEdit *edit)
{
    return transform_shifted(TRANSFORM_IDENTITY, (CellPos){-edit->shift.x, -edit->shift.y});
}

static bool make_room(RegionEdit *edit, CellRect rect, const PortalTransform *transform)
{
    const Grid *grid = &edit->map->grid;
    const CellRect target = transform_rect(transform, rect);
    const CellPos low = {min_int(target.x, 0), min_int(target.y, 0)};
    const CellPos high = {max_int(target.x + target.width, grid->width),
                          max_int(target.y + target.height, grid->height)};
    if (high.x - low.x > MAP_SIZE_LIMIT || high.y - low.y > MAP_SIZE_LIMIT) {
        level_text_cancel(edit->text);
        status_refuse(&edit->state->status, "The grid cannot grow past %d cells each way.", MAP_SIZE_LIMIT);
        return false;
    }
    if (high.x - low.x > grid->width || high.y - low.y > grid->height) {
        resize(edit, (GridMargins){{[SIDE_EAST] = high.x - grid->width,
                                    [SIDE_SOUTH] = high.y - grid->height,
                                    [SIDE_WEST] = -low.x,
                                    [SIDE_NORTH] = -low.y}});
    }
    edit->from_region = transform_shifted(*transform, edit->shift);
    edit->target = transform_rect(&edit->from_region, rect);
    return true;
}

/* `done` starts the status line. */
static bool finish(RegionEdit *edit, const char *done, CellRect size)
{
    EditState *state = edit->state;
    const bool unlinked = tags_drop_loose(edit->text, edit->shift, edit->target);
    tag_set_free(&edit->names);
    if (!level_text_commit(edit->text)) {
        status_refuse(&state->status, "Not done: %s", level_text_refusal(edit->text));
        return false;
    }
    const PortalTransform back = unshift(edit);
    state->first_click.surface = SURFACE_NONE;
    state->selection = (Selection){.type = edit->target.width > 0 ? SELECTED_CELLS : SELECTED_LEVEL,
                                   .cells = transform_rect(&back, edit->target)};
    status_tell(&state->status, "%s %d by %d cells.%s%s", done, size.width, size.height,
                edit->lost_portals > 0 ? " Portals that ended there were removed." : "",
                unlinked ? " Links that lost their far end were removed." : "");
    return true;
}

/* Removes the things and the portals that are in a rectangle, but for the player and for what is moving. */
static void clear(RegionEdit *edit, CellRect rect)
{
    for (int i = 0; i < edit->map->things.count; i++) {
        const CellPos pos = thing_keys_cell(level_text_thing(edit->text, i));
        if (i != edit->map->player && cell_rect_contains(rect, pos) &&
            !cell_rect_contains(edit->source, pos)) {
            level_text_remove_thing(edit->text, i);
        }
    }
    for (int i = 0; i < edit->map->portals.count; i++) {
        bool covered = false;
        for (int end = 0; end < COUNT_OF(portal_ends); end++) {
            const CellRect cells = portal_end_cells(level_text_portal(edit->text, i), portal_ends[end]);
            covered |= cell_rect_overlap(rect, cells).width > 0 && !cell_rect_covers(edit->source, cells);
        }
        if (covered) {
            level_text_remove_portal(edit->text, i);
            edit->lost_portals++;
        }
    }
}

static bool is_plain(const Grid *grid, const Cell *cell)
{
    const CellStyle *style = grid_style(grid, cell);
    return !cell_has_panel(cell) && !style->outline.type && !style->floor_profile && !style->tag &&
           !style->on_use && !style->on_enter && !style->exit && !style->lift.start && !style->push_cells &&
           !style->mirror && !style->portal_stone;
}

typedef struct FillerChoice {
    const Json *keys; /* NULL for the wall beyond the grid */
    int votes;
} FillerChoice;

/* The commonest plain cell round a rectangle, so that a room leaves wall and a pillar leaves floor. Walls win
 * a tie. The caller frees it. */
static Json *filler_round(const RegionEdit *edit, CellRect rect)
{
    const Grid *grid = &edit->map->grid;
    const CellRect rim = {rect.x - 1, rect.y - 1, rect.width + 2, rect.height + 2};
    FillerChoice choices[FILLER_CHOICES] = {0};
    int count = 1, best = 0;
    for (int i = 0; i < rim.width * rim.height; i++) {
        const CellPos pos = cell_rect_pos(rim, i);
        const Cell *cell = grid_cell(grid, pos);
        if (cell_rect_contains(rect, pos) || !is_plain(grid, cell)) {
            continue;
        }
        const Json *keys = level_text_cell(edit->text, pos);
        int choice = 0;
        while (choice < count && choices[choice].keys != keys) {
            choice++;
        }
        if (choice < FILLER_CHOICES) {
            count = max_int(count, choice + 1);
            choices[choice] = (FillerChoice){keys, choices[choice].votes + 1};
            best = choices[choice].votes + cell_is_wall(cell) > choices[best].votes ? choice : best;
        }
    }
    return choices[best].keys ? json_add_copy(NULL, NULL, choices[best].keys)
                              : json_add_literal(NULL, NULL, "{\"wall\": true}");
}

static void fill(const RegionEdit *edit, CellRect rect, CellRect spared, const Json *filler)
{
    for (int i = 0; i < rect.width * rect.height; i++) {
        if (!cell_rect_contains(spared, cell_rect_pos(rect, i))) {
            level_text_replace_cell(edit->text, cell_rect_pos(rect, i), filler);
        }
    }
}

/* `keys` are ready up to this kind's. */
static void give_group(const RegionEdit *edit, const Region *region, int kind, Json **keys)
{
    int first = 0;
    while (region->kinds.items[first].mechanism != region->kinds.items[kind].mechanism) {
        first++;
    }
    if (first < kind) {
        json_add_copy(keys[kind], "group", json_get(keys[first], "group"));
    } else {
        json_add_text(keys[kind], "group", level_text_fresh_tag(edit->text, "group"));
    }
}

static void write_cells(const RegionEdit *edit, const Region *region)
{
    Json **keys = (Json **)memory_make((size_t)region->kinds.count, sizeof(Json *));
    for (int kind = 0; kind < region->kinds.count; kind++) {
        keys[kind] = json_add_copy(NULL, NULL, region->kinds.items[kind].keys);
        transform_cell_keys(&edit->from_region, keys[kind]);
        tag_set_rename(&edit->names, keys[kind]);
        if (region->kinds.items[kind].needs_group && !json_get(keys[kind], "group")) {
            give_group(edit, region, kind, keys);
        }
    }
    for (int i = 0; i < region->rect.width * region->rect.height; i++) {
        level_text_replace_cell(edit->text,
                                transform_cell(&edit->from_region, cell_rect_pos(region->rect, i)),
                                keys[region->cells[i]]);
    }
    for (int kind = 0; kind < region->kinds.count; kind++) {
        json_free(keys[kind]);
    }
    free((void *)keys);
}

/* A thing on the line between two cells counts as in the one to the east or south, which after a turn is
 * the wrong one. That matters only where the two differ. */
static void keep_in_cell(const RegionEdit *edit, const Region *region, CellPos home, Json *thing)
{
    const PortalTransform back = transform_inverse(&edit->from_region);
    const CellPos landed = thing_keys_cell(thing), wanted = transform_cell(&edit->from_region, home);
    const CellPos beside = transform_cell(&back, landed);
    if (cell_rect_contains(region->rect, beside) &&
        region_cell(region, beside) == region_cell(region, home)) {
        return;
    }
    if (landed.x > wanted.x) {
        member_put(thing, "x", json_add_number(NULL, NULL, landed.x - NUDGE));
    }
    if (landed.y > wanted.y) {
        member_put(thing, "y", json_add_number(NULL, NULL, landed.y - NUDGE));
    }
}

/* `thing` is in the region's coordinates. */
static void carry_thing(const RegionEdit *edit, const Region *region, Json *thing)
{
    const CellPos home = thing_keys_cell(thing);
    transform_thing_keys(&edit->from_region, &edit->map->catalogue, thing);
    keep_in_cell(edit, region, home, thing);
    tag_set_rename(&edit->names, thing);
}

static void add_things_and_portals(const RegionEdit *edit, const Region *region)
{
    JSON_EACH(original, region->things) {
        Json *thing = json_add_copy(NULL, NULL, original);
        carry_thing(edit, region, thing);
        level_text_add_thing(edit->text, thing);
        json_free(thing);
    }
    JSON_EACH(original, region->portals) {
        Json *portal = json_add_copy(NULL, NULL, original);
        for (int end = 0; end < COUNT_OF(portal_ends); end++) {
            transform_portal_end(&edit->from_region, portal, portal_ends[end]);
        }
        tag_set_rename(&edit->names, portal);
        level_text_add_portal(edit->text, portal);
        json_free(portal);
    }
}

bool region_paste(EditState *state, const Region *region, const PortalTransform *transform)
{
    RegionEdit edit = begin(state, "paste");
    if (!make_room(&edit, region->rect, transform)) {
        return false;
    }
    ARRAY_EACH(const RegionCell, kind, &region->kinds) {
        tag_set_add(&edit.names, kind->keys);
    }
    tag_set_add(&edit.names, region->things);
    tag_set_add(&edit.names, region->portals);
    tag_set_choose_names(&edit.names, edit.text);
    clear(&edit, edit.target);
    write_cells(&edit, region);
    add_things_and_portals(&edit, region);
    return finish(&edit, "Pasted", edit.target);
}

/* They are changed where they are written, and so keep their comments and their order. */
static void move_things(const RegionEdit *edit, const Region *region)
{
    const PortalTransform back = unshift(edit);
    for (int i = 0; i < edit->map->things.count; i++) {
        if (cell_rect_contains(region->rect, cell_pos_at(edit->map->things.items[i].position))) {
            Json *thing = json_add_copy(NULL, NULL, level_text_thing(edit->text, i));
            transform_thing_keys(&back, &edit->map->catalogue, thing);
            carry_thing(edit, region, thing);
            level_text_set_thing(edit->text, i, thing);
            json_free(thing);
        }
    }
}

static void move_portals(const RegionEdit *edit)
{
    const PortalTransform back = unshift(edit);
    const PortalTransform transform = transform_then(&back, &edit->from_region);
    for (int i = 0; i < edit->map->portals.count; i++) {
        for (int end = 0; end < COUNT_OF(portal_ends) && level_text_portal(edit->text, i); end++) {
            const Json *original = level_text_portal(edit->text, i);
            if (cell_rect_covers(edit->source, portal_end_cells(original, portal_ends[end]))) {
                Json *portal = json_add_copy(NULL, NULL, original);
                transform_portal_end(&transform, portal, portal_ends[end]);
                level_text_set_portal(edit->text, i, portal);
                json_free(portal);
            }
        }
    }
}

static bool check_portals_are_whole(EditState *state, CellRect rect)
{
    for (int i = 0; i < level_text_portal_count(state->text); i++) {
        for (int end = 0; end < COUNT_OF(portal_ends); end++) {
            const CellRect cells = portal_end_cells(level_text_portal(state->text, i), portal_ends[end]);
            if (cell_rect_overlap(rect, cells).width > 0 && !cell_rect_covers(rect, cells)) {
                status_refuse(
                    &state->status,
                    "The selection cuts through the portal's end %d%s. Select all of that end, or none.",
                    i + 1, portal_ends[end]);
                return false;
            }
        }
    }
    return true;
}

bool region_move(EditState *state, CellRect rect, const PortalTransform *transform)
{
    if (!check_portals_are_whole(state, rect)) {
        return false;
    }
    const bool flips = transform_is_mirrored(transform), turns = transform->east.x != 1;
    RegionEdit edit = begin(state, flips ? "flip" : turns ? "turn" : "move");
    Region region = region_copy(edit.text, rect);
    Json *filler = filler_round(&edit, rect);
    bool done = make_room(&edit, rect, transform);
    if (done) {
        edit.source = (CellRect){rect.x + edit.shift.x, rect.y + edit.shift.y, rect.width, rect.height};
        clear(&edit, edit.target);
        move_things(&edit, &region);
        move_portals(&edit);
        fill(&edit, edit.source, edit.target, filler);
        write_cells(&edit, &region);
        done = finish(&edit, flips ? "Flipped" : turns ? "Turned" : "Moved", rect);
    }
    if (done && cell_rect_contains(rect, cell_pos_at(vec3_xy(state->camera.eye)))) {
        state->camera.eye = transform_point(transform, state->camera.eye);
        state->camera.angle = transform_angle(transform, state->camera.angle);
    }
    json_free(filler);
    region_free(&region);
    return done;
}

bool region_delete(EditState *state, CellRect rect)
{
    RegionEdit edit = begin(state, "delete");
    const CellPos start = cell_pos_at(edit.map->things.items[edit.map->player].position);
    Json *filler = filler_round(&edit, rect);
    const bool walls_in_start = json_get(filler, "wall") && cell_rect_contains(rect, start);
    clear(&edit, rect);
    fill(&edit, rect, walls_in_start ? cell_rect_between(start, start) : (CellRect){0}, filler);
    json_free(filler);
    return finish(&edit, walls_in_start ? "The player's start stays. Deleted the rest of" : "Deleted", rect);
}

bool region_resize_grid(EditState *state, GridMargins margins)
{
    RegionEdit edit = begin(state, "resize");
    const CellRect kept = cell_rect_grown(grid_rect(&edit.map->grid), margins.cells);
    if (!cell_rect_contains(kept, cell_pos_at(edit.map->things.items[edit.map->player].position))) {
        level_text_cancel(edit.text);
        status_refuse(&state->status, "That would cut off the player's start. Move it first.");
        return false;
    }
    resize(&edit, margins);
    return finish(&edit, "The grid is now", kept);
}
