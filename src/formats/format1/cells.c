/* The keys of a cell, as a legend entry or the defaults give them. */
#include "reader.h"

#define USUAL_LIFT_SPEED 1.0F
#define USUAL_LIFT_WAIT 2.0F

typedef struct Faces {
    TextureId sides[SIDE_COUNT], all;
} Faces;

static const Field faces_fields[] = {
    TEXTURE_FIELD("north", Faces, sides[SIDE_NORTH], "The face that looks north."),
    TEXTURE_FIELD("east", Faces, sides[SIDE_EAST], "The face that looks east."),
    TEXTURE_FIELD("south", Faces, sides[SIDE_SOUTH], "The face that looks south."),
    TEXTURE_FIELD("west", Faces, sides[SIDE_WEST], "The face that looks west."),
    TEXTURE_FIELD("all", Faces, all, "The faces that are not named."),
};
const FieldTable faces_table = FIELD_TABLE(faces_fields);

static bool read_faces(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    Faces faces = {0};
    const bool read = cJSON_IsObject(value) ? fields_read(fields, &faces_table, value, &faces)
                                            : read_texture(fields, field, value, &faces.all);
    TextureId *textures = member;
    for (int side = 0; side < SIDE_COUNT; side++) {
        textures[side] = faces.sides[side] ? faces.sides[side] : faces.all ? faces.all : textures[side];
    }
    return read;
}

/* "wall", "door" and "window", whose `section` is the shape. */
static bool read_shape(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    CellSpec *spec = member;
    const Shape shape = (Shape)field->section;
    bool wanted = true;
    const bool plain = read_if_bool(fields, field, value, &wanted);
    spec->shape = wanted ? shape : spec->shape == shape ? SHAPE_OPEN : spec->shape;
    if (shape == SHAPE_DOOR) {
        spec->plain_door = plain;
    }
    return plain || (shape == SHAPE_WALL ? read_faces(fields, field, value, spec->style.wall)
                                         : read_texture(fields, field, value,
                                                        shape == SHAPE_DOOR ? &spec->door : &spec->window));
}

static bool read_ceiling(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    static const char *const sky[] = {"sky", NULL};
    CellStyle *style = member;
    int ignored = 0;
    style->sky = json_text(value) && text_same(value->valuestring, sky[0]);
    return style->sky
               ? read_as(fields, field, (Field){.type = FIELD_NAME, .size = sizeof ignored, .names = sky},
                         value, &ignored)
               : read_texture(fields, field, value, &style->ceiling);
}

static bool read_mirror(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    bool mirror = false;
    if (read_if_bool(fields, field, value, &mirror)) {
        *(Color *)member = mirror ? COLOR_WHITE : 0;
        return true;
    }
    const bool read = read_as(fields, field, (Field){.type = FIELD_COLOR}, value, member);
    *(Color *)member |= COLOR_BLACK;
    return read;
}

static bool read_push(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    bool pushes = false;
    if (read_if_bool(fields, field, value, &pushes)) {
        *(int *)member = pushes ? MAP_SIZE_LIMIT : 0;
        return true;
    }
    const Field cells = {.type = FIELD_INT, .size = sizeof(int), .low = 1, .high = MAP_SIZE_LIMIT};
    return read_as(fields, field, cells, value, member);
}

static const char *const start_names[] = {"", "step", "tag", "always", NULL};

static const Field lift_fields[] = {
    HEIGHT_FIELD("floor_height", LiftSpec, floor, "Where the floor goes."),
    HEIGHT_FIELD("ceiling_height", LiftSpec, ceiling, "Where the ceiling goes."),
    FIELD(LiftSpec, speed, FIELD_FLOAT, .low = 0.01, .high = 16, .help = "Cells a second; 1 by default."),
    FIELD_AS("wait", LiftSpec, wait_seconds, FIELD_FLOAT, .high = 600,
             .help = "Seconds that it rests at an end; 2 by default."),
    FIELD(LiftSpec, start, FIELD_NAME, .names = start_names,
          .help = "What sets it going. By default \"tag\" if the cell has one, or else \"step\"."),
};
const FieldTable lift_table = FIELD_TABLE(lift_fields);

static bool read_lift(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    LiftSpec *lift = member;
    *lift = (LiftSpec){.speed = USUAL_LIFT_SPEED,
                       .wait_seconds = USUAL_LIFT_WAIT,
                       .moves_floor = json_get(value, "floor_height") != NULL,
                       .moves_ceiling = json_get(value, "ceiling_height") != NULL};
    if (cJSON_IsFalse(value)) {
        return true;
    }
    const bool read =
        read_as(fields, field, (Field){.type = FIELD_STRUCT, .table = &lift_table}, value, lift);
    if (read && !lift->moves_floor && !lift->moves_ceiling) {
        json_error(fields->file, value, "a lift needs a \"floor_height\" or a \"ceiling_height\" to go to");
    }
    return read;
}

#define SHAPE_FIELD(name, shape, textures, sentence)                               \
    {                                                                              \
        .key = (name), .type = FIELD_JSON, .read = read_shape, .section = (shape), \
        .schema = SCHEMA_BOOL_OR(textures), .help = (sentence)                     \
    }
#define OWN_FIELD(name, member, function, json_schema, sentence)                              \
    FIELD_AS(name, CellSpec, member, FIELD_JSON, .read = (function), .schema = (json_schema), \
             .help = (sentence))
#define OUTLINE_FIELD(name, which, json_schema, sentence)                                  \
    FIELD_AS(name, CellSpec, shapes, FIELD_JSON, .read = read_outline, .section = (which), \
             .schema = SCHEMA_NONE_OR(json_schema), .help = (sentence))
#define TEXTURE SCHEMA_REF("textures")
#define FACES SCHEMA_ANY(TEXTURE ", " SCHEMA_REF("faces"))

static const Field cell_fields[] = {
    OWN_FIELD("like", like, NULL, SCHEMA_TYPE("string"),
              "Another character of the legend, which this cell starts as a copy of."),
    SHAPE_FIELD("wall", SHAPE_WALL, FACES,
                "The cell is solid at every height, with this texture, or one for each face, or true for the "
                "default."),
    OWN_FIELD("floor", style.floor, read_surface, TEXTURE, "The floor's texture."),
    OWN_FIELD("ceiling", style, read_ceiling, SCHEMA_ANY(TEXTURE ", {\"const\": \"sky\"}"),
              "The ceiling's texture, or \"sky\"."),
    TEXTURE_FIELD("sky", CellSpec, style.panorama, "The panorama over this cell, in place of the map's."),
    FIELD_AS("sky_light", CellSpec, style.sky_light, FIELD_COLOR,
             .help = "The light from the sky here, in place of the map's."),
    HEIGHT_FIELD("floor_height", CellSpec, floor_height, "In cells; 0 by default."),
    HEIGHT_FIELD("ceiling_height", CellSpec, ceiling_height, "In cells; 1 by default."),
    TEXTURE_FIELD(
        "side", CellSpec, style.side,
        "The texture of the cell's upright faces, where its floor is higher or its ceiling lower than a "
        "neighbour's."),
    TEXTURE_FIELD("ceiling_side", CellSpec, style.ceiling_side,
                  "Takes the place of side where the ceiling is lower than a neighbour's."),
    OUTLINE_FIELD("corner", OUTLINE_KEY_CORNER,
                  "{\"enum\": [\"north_east\", \"south_east\", \"south_west\", \"north_west\"]}",
                  "Only the half of the cell that holds this corner has the wall, the slabs or the raised "
                  "floor. A window stands on the diagonal."),
    FIELD_AS("curve", CellSpec, shapes.curve, FIELD_NAME, .names = curve_names,
             .help = "Bends the corner's diagonal into a quarter circle."),
    OUTLINE_FIELD("round", OUTLINE_KEY_ROUND, "{\"type\": \"number\", \"minimum\": 0.01, \"maximum\": 0.5}",
                  "As corner, for a circle of this radius at the cell's centre: a pillar."),
    OUTLINE_FIELD("ring", OUTLINE_KEY_RING, SCHEMA_REF("ring"),
                  "As corner, for a ring that runs through many cells: a tower or an apse."),
    OWN_FIELD("floor_slope", shapes.floor_slope, read_slope, SLOPE_SCHEMA, "Tilts the floor."),
    OWN_FIELD("ceiling_slope", shapes.ceiling_slope, read_slope, SLOPE_SCHEMA, "Tilts the ceiling."),
    OWN_FIELD("arch", shapes.arch, read_arch, ARCH_SCHEMA,
              "The ceiling is an arch or a vault, whose crown is at ceiling_height. Touching cells with the "
              "same arch form one span."),
    OWN_FIELD(
        "slabs", shapes.slabs, read_slabs,
        SCHEMA_NONE_OR(
            SCHEMA_REF("slab") ", {\"type\": \"array\", \"maxItems\": 4, \"items\": " SCHEMA_REF("slab") "}"),
        "Up to four solid blocks between the floor and the ceiling: bridges, galleries and upper storeys."),
    STOREY_FIELD(CellSpec, style.storey,
                 "Where the cell's door, window, decal, switch, trigger, exit, secret, damage and thing are: "
                 "0 is the floor, and 1 the top of the lowest slab."),
    SHAPE_FIELD("door", SHAPE_DOOR, TEXTURE,
                "A sliding door between two walls, with this texture, or true for the default."),
    SHAPE_FIELD("window", SHAPE_WINDOW, TEXTURE,
                "A see-through pane between two walls, with this texture, or true for the default."),
    FIELD_AS("window_height", CellSpec, style.window_height, FIELD_FLOAT, .high = HEIGHT_LIMIT,
             .help =
                 "How far a low window, such as a railing, rises from the floor; 0 is up to the ceiling."),
    TEXTURE_FIELD("jamb", CellSpec, style.jamb, "The texture of the walls beside a door or window."),
    FIELD_AS("lock", CellSpec, style.lock, FIELD_NAME, .names = key_names,
             .help = "The key that a door needs."),
    FIELD(CellSpec, slides, FIELD_NAME, .names = side_names,
          .help = "The way a door slides or a window lies, where its walls do not tell."),
    FIELD(CellSpec, stops_bullets, FIELD_BOOL, .help = "Whether the door or window stops bullets."),
    FIELD(CellSpec, stops_sight, FIELD_BOOL, .help = "Whether the door or window stops monsters' sight."),
    FIELD_AS("passable", CellSpec, style.passable, FIELD_BOOL, .help = "Bodies walk through this window."),
    OWN_FIELD("decal", style.decal, read_faces, FACES,
              "A picture laid once over the wall, or over another cell's sides; or one for each face."),
    HEIGHT_FIELD("decal_z", CellSpec, style.decal_z,
                 "How far the decal's bottom is above the floor before it."),
    TEXTURE_FIELD("thrown_decal", CellSpec, style.thrown_decal, "The decal while the switch is thrown."),
    OWN_FIELD("mirror", style.mirror, read_mirror, SCHEMA_BOOL_OR(SCHEMA_REF("color")),
              "The wall is a mirror: true, or a colour to tint it."),
    FIELD_AS("portal_stone", CellSpec, style.portal_stone, FIELD_BOOL,
             .help = "The lantern opens portals on the wall's faces."),
    OWN_FIELD("push", style.push_cells, read_push, SCHEMA_BOOL_OR("{\"type\": \"integer\", \"minimum\": 1}"),
              "The wall slides away when used: this many cells, or true for as far as it can."),
    OWN_FIELD("switch", on_use, read_action, SCHEMA_REF("action"), "What happens when the wall is used."),
    OWN_FIELD("trigger", on_enter, read_action, SCHEMA_REF("action"),
              "What happens when the player steps here."),
    OWN_FIELD("lift", style.lift, read_lift, SCHEMA_REF("lift"), "The floor or the ceiling moves."),
    OWN_FIELD(
        "group", group, read_group, SCHEMA_REF("tag"),
        "Touching cells with the same group are one lift or one trigger, though their other keys differ."),
    FIELD_AS("damage", CellSpec, style.damage, FIELD_FLOAT, .high = 1000,
             .help = "Health lost each second by standing here."),
    FIELD_AS("secret", CellSpec, style.secret, FIELD_BOOL, .help = "Stepping here finds a secret."),
    OWN_FIELD("exit", style.exit, read_exit, EXIT_SCHEMA,
              "Stepping here ends the level; \"secret\" leads to the campaign's secret level."),
    TAG_FIELD(CellSpec, style.tag, "The name by which actions work this door, lift or push-wall."),
    OWN_FIELD("thing", things, read_cell_things,
              SCHEMA_ONE_OR_LIST(SCHEMA_ANY(SCHEMA_REF("things") ", " SCHEMA_REF("thing"))),
              "A thing's type, a whole thing, or a list of them, placed at the centre of the cell."),
};
const FieldTable cell_table = FIELD_TABLE(cell_fields);

void cell_spec_read(Reader *reader, const Json *object, CellSpec *spec)
{
    spec->place = json_key_place(reader->file, object);
    if (!fields_read(&reader->resolver.fields, &cell_table, object, spec)) {
        spec->doubtful = true;
    }
}

enum {
    ON_FLOOR = 1 << SHAPE_OPEN,
    ON_WALL = 1 << SHAPE_WALL,
    ON_DOOR = 1 << SHAPE_DOOR,
    ON_WINDOW = 1 << SHAPE_WINDOW,
    ON_PUSH_WALL = 1 << SHAPE_BLOCK,
    ON_CUT_WALL = ON_PUSH_WALL << 1,
    ON_WALLS = ON_WALL | ON_PUSH_WALL | ON_CUT_WALL,
    ON_PANELS = ON_DOOR | ON_WINDOW,
    ON_SPACE = ON_FLOOR | ON_PANELS | ON_CUT_WALL,
    ON_GROUND = ON_SPACE | ON_PUSH_WALL
};

typedef struct KeyRule {
    const char *key;
    unsigned shapes;
    const char *fix;
} KeyRule;

static const KeyRule key_rules[] = {
    {"wall", ON_WALLS, "a cell is a wall, a door or a window, never two of them"},
    {"door", ON_DOOR, "a cell is a wall, a door or a window, never two of them"},
    {"window", ON_WINDOW, "a cell is a wall, a door or a window, never two of them"},
    {"lock", ON_DOOR, "add \"door\": true, or for a switch put the lock inside \"switch\""},
    {"jamb", ON_PANELS, "it belongs to a door or a window"},
    {"slides", ON_PANELS, "it belongs to a door or a window"},
    {"passable", ON_WINDOW, "it belongs to a window"},
    {"window_height", ON_WINDOW, "it belongs to a window"},
    {"mirror", ON_WALLS, "it belongs to a wall"},
    {"portal_stone", ON_WALLS, "add \"wall\": true"},
    {"push", ON_WALLS, "it belongs to a wall"},
    {"switch", ON_WALLS, "it belongs to a wall; for a cell that is walked through, use \"trigger\""},
    {"trigger", ON_GROUND, "nobody can step into a wall; use \"switch\""},
    {"exit", ON_GROUND, "nobody can step into a wall; use \"switch\": {\"exit\": true}"},
    {"lift", ON_GROUND, "a wall cannot move up; make a floor as high as the ceiling instead"},
    {"damage", ON_GROUND, "nobody can step into a wall"},
    {"secret", ON_GROUND, "nobody can step into a wall; mark the floor behind it"},
    {"thing", ON_GROUND, "the thing would be in a wall"},
    {"floor_slope", ON_SPACE, "a wall is solid at every height"},
    {"ceiling_slope", ON_SPACE, "a wall is solid at every height"},
    {"arch", ON_SPACE, "a wall is solid at every height; an arch is an open cell between two walls"},
    {"slabs", ON_SPACE, "a wall is solid at every height"},
};

bool cell_key_suits(const char *key, const Json *cell)
{
    const bool cut = key_given(cell, "corner") || key_given(cell, "round") || key_given(cell, "ring");
    const unsigned shape = key_given(cell, "door")     ? ON_DOOR
                           : key_given(cell, "window") ? ON_WINDOW
                           : !key_given(cell, "wall")  ? ON_FLOOR
                           : cut                       ? ON_CUT_WALL
                           : key_given(cell, "push")   ? ON_PUSH_WALL
                                                       : ON_WALL;
    for (const KeyRule *rule = key_rules; rule < key_rules + COUNT_OF(key_rules); rule++) {
        if (text_same(key, rule->key)) {
            return rule->shapes & shape;
        }
    }
    return true;
}

const char *cell_key_advice(const char *key)
{
    for (const KeyRule *rule = key_rules; rule < key_rules + COUNT_OF(key_rules); rule++) {
        if (text_same(key, rule->key)) {
            return rule->fix;
        }
    }
    return text_same(key, "curve") ? "it bends a \"corner\"" : "";
}

unsigned cell_spec_imply(const Json *object, CellSpec *spec)
{
    if (spec->shape == SHAPE_OPEN &&
        (key_given(object, "push") || key_given(object, "mirror") || key_given(object, "switch"))) {
        spec->shape = SHAPE_WALL;
    }
    /* A new lift or trigger is no part of the one that it replaces. */
    if ((key_given(object, "lift") || key_given(object, "trigger")) && !json_get(object, "group")) {
        spec->group = 0;
    }
    bool plain = true;
    const bool textured = json_get(object, "wall") && !json_bool(json_get(object, "wall"), &plain);
    spec->plain_stone = !textured && (spec->plain_stone || key_given(object, "portal_stone"));
    spec->side_decal |= spec->shape != SHAPE_WALL && key_given(object, "decal");
    if (key_given(object, "ceiling_slope")) {
        spec->shapes.arch.head = HEAD_NONE;
    }
    return spec->shape != SHAPE_WALL               ? 1U << spec->shape
           : shape_spec_has_outline(&spec->shapes) ? ON_CUT_WALL
           : spec->style.push_cells > 0            ? ON_PUSH_WALL
                                                   : ON_WALL;
}

void cell_keys_check(const Reader *reader, const Json *object, unsigned shapes)
{
    const char *shape_name = shapes & ON_FLOOR   ? "an open cell"
                             : shapes & ON_WALLS ? "a wall"
                             : shapes & ON_DOOR  ? "a door"
                                                 : "a window";
    for (const KeyRule *rule = key_rules; rule < key_rules + COUNT_OF(key_rules); rule++) {
        const Json *value = rule->shapes & shapes ? NULL : key_given(object, rule->key);
        if (value) {
            diagnostics_error(reader->file->diagnostics, json_key_place(reader->file, value),
                              "\"%s\" does not go with %s: %s", rule->key, shape_name, rule->fix);
        }
    }
}

void cell_spec_check(Reader *reader, const Json *object, CellSpec *spec)
{
    const unsigned shape = cell_spec_imply(object, spec);
    if (!spec->doubtful) {
        cell_keys_check(reader, object, shape);
        spec->doubtful = !shape_keys_check(reader, object, &spec->shapes);
    }
    if (spec->style.portal_stone && !reader->defaults.style.portal_stone &&
        !cell_spec_suits_portal_stone(spec) && spec->shape == SHAPE_WALL) {
        diagnostics_error(reader->file->diagnostics, spec->place,
                          "a portal stone is a plain, whole wall: it cannot be a mirror, a push-wall or a "
                          "switch, or have a \"corner\", \"round\" or \"ring\"");
    }
}
