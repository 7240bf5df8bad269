/* Finds the player, or a place for one. */
#include "tiled.h"

static bool is_player(const Tiled *tiled, const Json *thing)
{
    const Catalogue *catalogue = &tiled->source->map->catalogue;
    const char *type = json_text(thing) ? thing->valuestring : tiled_text(thing, "type");
    const Json *own = json_get(json_get(json_get(tiled->draft.level, "catalogue"), "things"), type);
    const KindId kind =
        catalogue_find(catalogue, SECTION_THINGS, json_get(own, "like") ? tiled_text(own, "like") : type);
    return (kind && catalogue->things.items[kind].role == ROLE_PLAYER) ||
           text_same(tiled_text(own, "role"), "player");
}

static bool holds_player(const Tiled *tiled, const Json *things)
{
    bool found = things && !cJSON_IsArray(things) && is_player(tiled, things);
    JSON_EACH(thing, cJSON_IsArray(things) ? things : NULL) {
        found |= is_player(tiled, thing);
    }
    return found;
}

static CellPos cell_at(const Tiled *tiled, int index)
{
    return (CellPos){index % tiled->draft.width, index / tiled->draft.width};
}

/* What a recipe is to someone who looks for a place to stand. */
typedef struct StartCell {
    bool player, blocks, clear, exit;
} StartCell;

typedef struct StartSearch {
    Tiled *tiled;
    StartCell *kinds; /* by recipe */
} StartSearch;

static StartCell kind_at(const StartSearch *search, CellPos pos)
{
    const Tiled *tiled = search->tiled;
    return tiled_contains(tiled, pos) ? search->kinds[tiled->cells[tiled_index(tiled, pos)]]
                                      : (StartCell){.blocks = true};
}

static bool find_player(const StartSearch *search, CellPos *pos)
{
    const Tiled *tiled = search->tiled;
    JSON_EACH(thing, tiled->things) {
        if (is_player(tiled, thing)) {
            *pos = (CellPos){(int)fmin(floor(tiled_number(thing, "x", 0)), MAP_SIZE_LIMIT),
                             (int)fmin(floor(tiled_number(thing, "y", 0)), MAP_SIZE_LIMIT)};
            return true;
        }
    }
    for (int index = 0; index < tiled->draft.width * tiled->draft.height; index++) {
        if (search->kinds[tiled->cells[index]].player) {
            *pos = cell_at(tiled, index);
            return true;
        }
    }
    return holds_player(tiled, json_get(tiled->draft.level, "things"));
}

typedef struct OpenRegion {
    long long score;
    CellPos start; /* its clear cell nearest to the middle of the map, a painted one if there is any */
} OpenRegion;

static OpenRegion flood(const StartSearch *search, int first, bool *seen, int *queue)
{
    const Tiled *tiled = search->tiled;
    const int area = tiled->draft.width * tiled->draft.height;
    OpenRegion region = {0};
    int nearest = INT32_MAX;
    int count = 1;
    bool exit = false;
    bool enclosed = true;
    queue[0] = first;
    seen[first] = true;
    for (int i = 0; i < count; i++) {
        const CellPos pos = cell_at(tiled, queue[i]);
        const bool painted = tiled->stacks[TILED_FLOOR][queue[i]] || tiled->cells[queue[i]];
        const int distance = abs(2 * pos.x + 1 - tiled->draft.width) +
                             abs(2 * pos.y + 1 - tiled->draft.height) + (painted ? 0 : 4 * MAP_SIZE_LIMIT);
        exit |= kind_at(search, pos).exit;
        if (kind_at(search, pos).clear && distance < nearest) {
            nearest = distance;
            region.start = pos;
        }
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const CellPos next = cell_pos_step(pos, side);
            enclosed &= tiled_contains(tiled, next) || painted;
            if (!kind_at(search, next).blocks && !seen[tiled_index(tiled, next)]) {
                seen[tiled_index(tiled, next)] = true;
                queue[count++] = tiled_index(tiled, next);
            }
        }
    }
    /* A room is better than the blank margin round it, and a way to an exit is best. */
    enum { LEAST_ROOM = 4 };
    region.score =
        nearest == INT32_MAX ? 0 : count + (long long)area * ((enclosed && count >= LEAST_ROOM) + 2 * exit);
    return region;
}

static OpenRegion best_region(const StartSearch *search)
{
    const Tiled *tiled = search->tiled;
    const int area = tiled->draft.width * tiled->draft.height;
    bool *seen = memory_make((size_t)area, sizeof *seen);
    int *queue = memory_make((size_t)area, sizeof *queue);
    OpenRegion best = {0};
    for (int index = 0; index < area; index++) {
        if (!seen[index] && !search->kinds[tiled->cells[index]].blocks) {
            const OpenRegion region = flood(search, index, seen, queue);
            best = region.score > best.score ? region : best;
        }
    }
    free(seen);
    free(queue);
    return best;
}

static Side longest_view(const StartSearch *search, CellPos from)
{
    Side best = SIDE_EAST;
    int longest = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        int length = 0;
        for (CellPos pos = from; !kind_at(search, pos).blocks; pos = cell_pos_step(pos, side)) {
            length++;
        }
        best = length > longest ? side : best;
        longest = max_int(longest, length);
    }
    return best;
}

/* The first object whose name suggests a start. Monsters spawn too, so that word is the weakest. */
static const StartHint *best_hint(const StartSearch *search)
{
    static const char *const sure[] = {"player", "start", "hero", NULL};
    const StartHint *best = NULL;
    ARRAY_EACH(const StartHint, hint, &search->tiled->start_hints) {
        const Json *object = hint->origin.object;
        if (!kind_at(search, cell_pos_at(hint->position)).clear) {
            continue;
        }
        if (tiled_mentions(tiled_class(object), sure) || tiled_mentions(tiled_text(object, "name"), sure)) {
            return hint;
        }
        best = best ? best : hint;
    }
    return best;
}

static void add_player(const StartSearch *search)
{
    static const char *const advice =
        "in Tiled, add a point to an object layer, and set its Class (or Type) to player";
    Tiled *tiled = search->tiled;
    const StartHint *hint = best_hint(search);
    const OpenRegion region = hint ? (OpenRegion){1, cell_pos_at(hint->position)} : best_region(search);
    TiledOrigin origin = hint ? hint->origin : (TiledOrigin){.json = tiled->source->json};
    origin.owner = NULL;
    if (region.score == 0) {
        origin.layer = tiled->recipes.items[tiled->cells[0]].painter.layer;
        tiled_report(
            tiled->source, SEVERITY_ERROR, origin,
            "there is no player, and no open cell to put one in; erase some walls, or start the layer's "
            "name with \"floor\"");
        return;
    }
    origin.has_cell = true;
    origin.cell = region.start;
    tiled_report(tiled->source, SEVERITY_WARNING, origin, "there is no player, so one is placed here; %s",
                 advice);
    Json *player = json_add_object(tiled->things, NULL);
    json_add_text(player, "type", "player");
    json_add_float(player, "x", cell_pos_centre(region.start).x);
    json_add_float(player, "y", cell_pos_centre(region.start).y);
    json_add_number(player, "angle", 90.0 * (int)longest_view(search, region.start));
    tiled_stamp(tiled->source, player, origin);
}

void tiled_place_player(Tiled *tiled)
{
    const StartSearch search = {tiled, memory_make((size_t)tiled->recipes.count, sizeof(StartCell))};
    for (int i = 0; i < tiled->recipes.count; i++) {
        const Json *keys = tiled->recipes.items[i].keys;
        const bool blocks = tiled_is_wall(keys) || tiled_has(keys, "window");
        search.kinds[i] =
            (StartCell){.player = holds_player(tiled, json_get(keys, "thing")),
                        .blocks = blocks,
                        .clear = !blocks && !tiled_has(keys, "door") && !tiled_has(keys, "thing") &&
                                 !tiled_has(keys, "exit") && tiled_number(keys, "damage", 0) == 0,
                        .exit = tiled_has(keys, "exit")};
    }
    CellPos pos = {-1, -1};
    if (!find_player(&search, &pos)) {
        tiled->lacks_floor = true;
        add_player(&search);
    } else if (tiled_contains(tiled, pos)) {
        tiled->lacks_floor = tiled->recipes.items[tiled->cells[tiled_index(tiled, pos)]].guessed_wall;
    }
    free(search.kinds);
}
