/* Things, from the legend and from the list. */
#include "reader.h"

#include "gloamgate/map/player_metrics.h"

#include <string.h>

enum {
    THEN_LIMIT = 8,
    WAVE_LIMIT = 1000,
    ANGLE_LIMIT = 3600,
    ALL_DIFFICULTIES = (1 << DIFFICULTY_COUNT) - 1
};

typedef struct ThingSpec {
    Placement thing;
    Action then[THEN_LIMIT];
    int then_count;
} ThingSpec;

static bool read_angle(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    double number = 0;
    if (json_text(value) && !json_number(value, &number)) {
        int side = 0;
        const Field name = {.type = FIELD_NAME, .size = sizeof side, .names = side_names};
        const bool read = read_as(fields, field, name, value, &side);
        *(float *)member = 90.0F * (float)side;
        return read;
    }
    return read_as(fields, field, (Field){.type = FIELD_FLOAT, .low = -ANGLE_LIMIT, .high = ANGLE_LIMIT},
                   value, member);
}

#define THING_FIELD(name, member, ...) FIELD_AS(name, ThingSpec, thing.member, __VA_ARGS__)

static const Field thing_fields[] = {
    THING_FIELD("type", kind, FIELD_REFERENCE, .section = SECTION_THINGS, .required = true,
                .help = "Its kind; \"gloamgate list things\" prints them."),
    THING_FIELD("x", position.x, FIELD_FLOAT, .high = MAP_SIZE_LIMIT,
                .help = "Cells east of the grid's left edge; 2.5 is the middle of the third column."),
    THING_FIELD("y", position.y, FIELD_FLOAT, .high = MAP_SIZE_LIMIT,
                .help = "Cells south of the grid's top edge."),
    THING_FIELD("z", z, FIELD_FLOAT, .low = -HEIGHT_LIMIT, .high = HEIGHT_LIMIT,
                .help = "How far its bottom, or a light, is above the floor."),
    STOREY_FIELD(ThingSpec, thing.storey,
                 "The floor that it stands on: 0 is the cell's, and 1 the top of the lowest slab."),
    THING_FIELD("angle", angle, FIELD_JSON, .read = read_angle,
                .schema = SCHEMA_ANY(
                    SCHEMA_TYPE("number") ", {\"enum\": [\"east\", \"south\", \"west\", \"north\"]}"),
                .help = "The way it faces: degrees, with 0 east and 90 south, or a side's name."),
    THING_FIELD("scale", scale, FIELD_FLOAT, .low = 0.1, .high = 8,
                .help = "How many times its usual size a prop is, in picture and body."),
    THING_FIELD(
        "difficulty", difficulties, FIELD_FLAGS, .names = difficulty_names,
        .help =
            "The difficulties on which it is there; all by default. What is on hard is on nightmare too."),
    TAG_FIELD(ThingSpec, thing.tag, "The name by which actions wake this monster or work this light."),
    THING_FIELD("asleep", asleep, FIELD_BOOL, .help = "Only its tag or damage wakes this monster."),
    THING_FIELD("ambush", ambush, FIELD_BOOL, .help = "This monster ignores noise."),
    THING_FIELD("patrol", patrol, FIELD_BOOL,
                .help = "This monster walks on, turning at walls, until it is roused."),
    THING_FIELD("absent", absent, FIELD_BOOL,
                .help = "This monster is not there until its tag is opened. It then arrives in a flash."),
    THING_FIELD("delay", delay, FIELD_FLOAT, .high = 60,
                .help = "Seconds by which an absent monster arrives later."),
    THING_FIELD("burning", burning, FIELD_BOOL, .help = "This waylamp starts lit, and using it puts it out."),
    THING_FIELD("wave", wave, FIELD_INT, .low = 1, .high = WAVE_LIMIT,
                .help = "This pickup appears before that wave."),
    THING_FIELD("every", every, FIELD_INT, .low = 1, .high = WAVE_LIMIT,
                .help = "Once taken, this pickup comes back every so many waves."),
    FIELD_LIST(
        "then", ThingSpec, then, then_count, FIELD_JSON, .read = read_action, .schema = SCHEMA_REF("action"),
        .help = "What happens when it is picked up, lit or dies; a list has one action for each phase."),
    THING_FIELD("color", light.color, FIELD_COLOR, .help = "The colour of its light."),
    THING_FIELD("radius", light.radius, FIELD_FLOAT, .high = 64, .help = "How many cells its light reaches."),
    THING_FIELD("intensity", light.intensity, FIELD_FLOAT, .high = 16,
                .help = "How strong its light is; 1 is usual."),
    THING_FIELD("flicker", light.flicker, FIELD_FLOAT, .high = 1,
                .help = "From 0, a steady light, to 1, a wild one."),
    THING_FIELD("off", off, FIELD_BOOL, .help = "Its light is out until its tag is opened."),
    THING_FIELD("image", scenery.image, FIELD_REFERENCE, .section = SECTION_TEXTURES,
                .help = "A sprite's texture."),
    THING_FIELD("width", scenery.width, FIELD_FLOAT, .low = 0.001, .high = 64,
                .help = "A sprite's width in cells."),
    THING_FIELD("height", scenery.height, FIELD_FLOAT, .low = 0.001, .high = 64,
                .help = "A sprite's height in cells."),
    THING_FIELD("opacity", scenery.opacity, FIELD_FLOAT, .high = 1,
                .help = "From 0, an unseen sprite, to 1."),
    THING_FIELD("blend", scenery.blend, FIELD_NAME, .names = blend_names,
                .help = "How a sprite mixes with what is behind it."),
    THING_FIELD("color_key", scenery.color_key, FIELD_COLOR,
                .help = "The colour in a sprite's image that is left out."),
    THING_FIELD("solid", scenery.solid, FIELD_BOOL, .help = "A sprite blocks the way."),
};
const FieldTable thing_table = FIELD_TABLE(thing_fields);

static const ThingKind *kind_of(const Reader *reader, const Placement *thing)
{
    return placement_kind(reader->map, thing);
}

static void refuse_key(const Reader *reader, const Json *member, const char *reason)
{
    if (member && reason) {
        diagnostics_error(reader->file->diagnostics, json_key_place(reader->file, member), "\"%s\" is %s",
                          member->string, reason);
    }
}

const char *thing_key_misfit(const char *key, Role role)
{
    static const char *const scenery[] = {"image", "width",     "height", "opacity",
                                          "blend", "color_key", "solid",  NULL};
    static const char *const monster[] = {"asleep", "ambush", "patrol", "absent", "delay", NULL};
    static const char *const pickup[] = {"wave", "every", NULL};
    if (role != ROLE_SCENERY && text_is_among(key, scenery)) {
        return "only for the type \"sprite\"; change other kinds in \"catalogue\"";
    }
    if (role != ROLE_MONSTER && text_is_among(key, monster)) {
        return "only for monsters";
    }
    if (role != ROLE_PICKUP && text_is_among(key, pickup)) {
        return "only for pickups";
    }
    if (role != ROLE_PROP && text_same(key, "burning")) {
        return "only for waylamps";
    }
    if (role != ROLE_PROP && text_same(key, "scale")) {
        return "only for props, such as \"statue\"";
    }
    return role == ROLE_PLAYER && text_same(key, "difficulty")
               ? "not for the player, who is there on all of them"
               : NULL;
}

static void check_keys(const Reader *reader, const Json *value, Role role)
{
    if (cJSON_IsObject(value)) {
        JSON_EACH(member, value) {
            refuse_key(reader, member, thing_key_misfit(member->string, role));
        }
    }
    if (role == ROLE_SCENERY && !json_get(value, "image")) {
        json_error(reader->file, value,
                   "a sprite needs an \"image\": a texture, an image's path or a colour");
    } else if (role == ROLE_MISSILE) {
        json_error(reader->file, value,
                   "a missile cannot be placed; only a weapon or a monster launches one");
    }
}

/* Keys that mean nothing without another. */
static void check_companions(const Reader *reader, const Json *value, const Placement *thing)
{
    const Map *map = reader->map;
    const char *waves = map_has_waves(map) ? NULL : "only for a level with \"waves\"";
    const Role role = kind_of(reader, thing)->role;
    if (role == ROLE_MONSTER) {
        refuse_key(reader, json_get(value, "absent"),
                   thing->absent && !thing->tag ? "only for a monster with a \"tag\", which makes it arrive"
                                                : NULL);
        refuse_key(reader, json_get(value, "delay"),
                   thing->absent ? NULL : "only for a monster that is \"absent\"");
    } else if (role == ROLE_PICKUP) {
        refuse_key(reader, json_get(value, "wave"), waves);
        refuse_key(reader, json_get(value, "every"), waves);
    } else if (role == ROLE_PROP) {
        refuse_key(reader, json_get(value, "burning"),
                   placement_is_waylamp(map, thing) ? NULL : "only for waylamps");
    }
}

static Placement usual_placement(const Reader *reader, const Json *value, const Json *type)
{
    const Catalogue *catalogue = &reader->map->catalogue;
    Placement thing = {.kind =
                           json_text(type) ? catalogue_find(catalogue, SECTION_THINGS, type->valuestring) : 0,
                       .storey = FIELD_UNSET,
                       .scale = 1,
                       .difficulties = ALL_DIFFICULTIES,
                       .place = json_place(reader->file, value)};
    const ThingKind *kind = kind_of(reader, &thing);
    thing.light = kind->light;
    if (kind->light.radius == 0 && json_get(value, "radius")) {
        thing.light = (LightSpec){.color = COLOR_WHITE, .z = PLAYER_EYE_HEIGHT, .intensity = 1};
    }
    if (kind->role == ROLE_LIGHT) {
        thing.z = thing.light.z;
    } else if (kind->role == ROLE_SCENERY) {
        thing.scenery = (Scenery){.width = 1, .height = 1, .opacity = 1};
    }
    return thing;
}

/* `value` is an object or a type's name. The kind is 0 if it is unknown. */
static bool read_thing(Reader *reader, const Json *value, Placement *thing)
{
    const FieldReader *fields = &reader->resolver.fields;
    ThingSpec spec = {.thing =
                          usual_placement(reader, value, json_text(value) ? value : json_get(value, "type"))};
    const bool read = json_text(value) ? field_read(fields, &thing_fields[0], value, &spec)
                                       : fields_read(fields, &thing_table, value, &spec);
    *thing = spec.thing;
    thing->difficulties |= (unsigned)placement_is_on(thing, DIFFICULTY_HARD) << DIFFICULTY_NIGHTMARE;
    const Role role = kind_of(reader, thing)->role;
    if (thing->kind) {
        check_keys(reader, value, role);
        check_companions(reader, value, thing);
    }
    if (thing->kind && spec.then_count > 0 && role != ROLE_PICKUP && kind_of(reader, thing)->health == 0 &&
        !placement_is_waylamp(reader->map, thing)) {
        json_warning(reader->file, json_get(value, "then"),
                     "this never happens, as the %s is neither picked up nor destroyed",
                     kind_of(reader, thing)->entry.name);
    }
    if (role == ROLE_LIGHT) {
        thing->light.z = thing->z;
        thing->z = 0;
    }
    thing->light.z *= thing->scale;
    thing->angle = angle_wrap(thing->angle);
    thing->scenery.color_key |= json_get(value, "color_key") ? COLOR_BLACK : 0;
    for (; thing->then_count < spec.then_count; thing->then_count++) {
        const ActionId id = action_add(reader, &spec.then[thing->then_count]);
        thing->then = thing->then ? thing->then : id;
    }
    return read;
}

bool read_cell_things(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    static const char misplaced[] =
        "not for a legend's thing, which stands in the middle of its cell; move the thing to \"things\"";
    Reader *reader = reader_of(fields);
    const bool list = cJSON_IsArray(value);
    const int count = list ? json_count(value) : !cJSON_IsNull(value) && !cJSON_IsFalse(value);
    if (count > CELL_THING_LIMIT) {
        json_error(reader->file, value, "\"%s\" takes at most %d things; put more in \"things\"", field->key,
                   CELL_THING_LIMIT);
        return false;
    }
    Placement *things = arena_make(&reader->scratch, (size_t)count, sizeof *things);
    bool read = true;
    const Json *item = list ? value->child : value;
    for (int i = 0; i < count; i++, item = item->next) {
        read &= read_thing(reader, item, &things[i]);
        refuse_key(reader, json_get(item, "x"), misplaced);
        refuse_key(reader, json_get(item, "y"), misplaced);
    }
    *(CellThings *)member = (CellThings){things, count};
    return read;
}

static void add_thing(Reader *reader, const Placement *thing)
{
    Map *map = reader->map;
    const Role role = kind_of(reader, thing)->role;
    if (role == ROLE_PLAYER && map->player >= 0) {
        const Placement *first = &map->things.items[map->player];
        diagnostics_error(reader->file->diagnostics, thing->place,
                          "a second player; the first is at %g,%g, on line %d; keep only one",
                          (double)first->position.x, (double)first->position.y, first->place.line);
    } else if (role == ROLE_PLAYER) {
        map->player = map->things.count;
    }
    if (role == ROLE_MONSTER || (thing->light.radius > 0 && !placement_is_waylamp(map, thing)) ||
        !thing->kind) {
        tag_note_target(reader, thing->tag, thing->place, thing->absent);
    }
    reader->things_complete &= thing->kind != 0;
    ARRAY_PUSH(&map->things, *thing);
}

static CellThings things_in(const Reader *reader, const Cell *cell)
{
    const bool fixed_wall = cell_is_wall(cell) && grid_style(&reader->map->grid, cell)->push_cells == 0;
    return fixed_wall ? (CellThings){0} : reader->style_specs.items[cell->style]->things;
}

static void place_in_cell(Reader *reader, const GridThings *cell)
{
    for (int i = 0; i < cell->things.count; i++) {
        Placement thing = cell->things.items[i];
        thing.position = cell_pos_centre(cell->pos);
        thing.storey = thing.storey == FIELD_UNSET ? cell->storey : thing.storey;
        thing.place = cell->place;
        thing_place(reader, &thing);
        add_thing(reader, &thing);
    }
}

static void place_cell_things(Reader *reader)
{
    const Grid *grid = &reader->map->grid;
    for (int index = 0; index < grid_area(grid); index++) {
        const CellPos pos = grid_pos(grid, index);
        place_in_cell(reader,
                      &(GridThings){pos, things_in(reader, &grid->cells[index]),
                                    spec_at(reader, pos)->style.storey, map_cell_place(reader->map, pos)});
    }
    ARRAY_EACH(const GridThings, cell, &reader->grid_things) {
        place_in_cell(reader, cell);
    }
}

static void read_listed_thing(Reader *reader, const Json *value)
{
    if (!cJSON_IsObject(value)) {
        json_error(reader->file, value,
                   "a thing here is like {\"type\": \"medkit\", \"x\": 2.5, \"y\": 1.5}, not %s",
                   json_kind_name(value));
        reader->things_complete = false;
        return;
    }
    Placement thing;
    read_thing(reader, value, &thing);
    thing.storey = max_int(thing.storey, 0);
    double x = -1;
    double y = -1;
    if (!json_get(value, "x") || !json_get(value, "y")) {
        json_error(reader->file, value, "this thing needs an \"x\" and a \"y\"");
    } else if (json_number(json_get(value, "x"), &x) && json_number(json_get(value, "y"), &y) && thing.kind &&
               reader->map->grid.cells && fmin(x, y) >= 0 && fmax(x, y) <= MAP_SIZE_LIMIT) {
        thing_place(reader, &thing);
    }
    add_thing(reader, &thing);
}

/* A monster with no "then" takes the first that a monster with its tag has, whatever their difficulties. */
static void share_actions(Map *map)
{
    ActionId *shared = memory_make((size_t)map->tags.count, sizeof *shared);
    ARRAY_EACH(const Placement, thing, &map->things) {
        const TagId group = placement_group(map, thing);
        if (group && !shared[group]) {
            shared[group] = placement_last_action(thing);
        }
    }
    ARRAY_EACH(Placement, thing, &map->things) {
        if (!thing->then) {
            thing->then = shared[placement_group(map, thing)];
            thing->then_count = thing->then != 0;
        }
    }
    free(shared);
}

void things_read(Reader *reader, const Json *things, const Json *rows)
{
    const Grid *grid = &reader->map->grid;
    int count = json_count(things);
    for (int index = 0; index < grid->width * grid->height; index++) {
        count += things_in(reader, &grid->cells[index]).count;
    }
    ARRAY_EACH(const GridThings, cell, &reader->grid_things) {
        count += cell->things.count;
    }
    if (count > MAP_THING_LIMIT) {
        json_error(reader->file, things ? things : rows, "the level has %d things; the limit is %d", count,
                   MAP_THING_LIMIT);
        reader->things_complete = false;
        return;
    }
    place_cell_things(reader);
    JSON_EACH(value, things) {
        read_listed_thing(reader, value);
    }
    share_actions(reader->map);
    if (reader->map->player < 0 && reader->things_complete && grid->cells) {
        json_error(
            reader->file, rows,
            "there is no player; put \"@\" in the grid, or {\"type\": \"player\", \"x\": 1.5, \"y\": 1.5} in "
            "\"things\"");
    }
}
