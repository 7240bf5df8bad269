/* The top level of format 1, and the order in which the rest is read. */
#include "reader.h"

#include "catalogue/idle_keys.h"
#include "gloamgate/base/path.h"

enum { FORMAT = 1, PAR_LIMIT = 24 * 60 * 60 };

static bool read_list(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    if (!cJSON_IsArray(value)) {
        json_error(fields->file, value, "\"%s\" takes a list in [ ], not %s", field->key,
                   json_kind_name(value));
        reader_of(fields)->things_complete = false;
        return false;
    }
    *(const Json **)member = value;
    return true;
}

typedef struct LevelSpec {
    const char *schema, *name, *author;
    int format, par;
    const Json *grid, *legend, *defaults, *sky_cells, *thing_grid, *areas, *things, *portals, *catalogue;
    HeightRows floors, ceilings;
    Atmosphere atmosphere;
    MusicId music;
    SoundId ambience;
    StartKit start_with;
    WaveRules waves;
} LevelSpec;

#define ROWS SCHEMA_REF("rows")

static const Field level_fields[] = {
    FIELD_AS("$schema", LevelSpec, schema, FIELD_TEXT, .help = "Where an editor finds this schema."),
    FIELD(LevelSpec, format, FIELD_INT, .low = FORMAT, .high = FORMAT,
          .help = "The version of the format: 1."),
    FIELD(LevelSpec, name, FIELD_TEXT, .help = "The level's title."),
    FIELD(LevelSpec, author, FIELD_TEXT, .help = "Who made it."),
    FIELD(LevelSpec, grid, FIELD_JSON, .schema = ROWS, .required = true,
          .help = "The level from above: rows of equal length, one character a cell."),
    FIELD_AS("floor_heights", LevelSpec, floors.rows, FIELD_JSON, .schema = ROWS,
             .help =
                 "Rows like the grid's: 0-9 and a-z are a floor's height in eighths, and a dot leaves it."),
    FIELD_AS("floor_base", LevelSpec, floors.base, FIELD_FLOAT, .low = -HEIGHT_LIMIT, .high = HEIGHT_LIMIT,
             .help = "The height that 0 stands for in floor_heights; 0 by default."),
    FIELD_AS("floor_step", LevelSpec, floors.step, FIELD_FLOAT, .low = 0.001, .high = HEIGHT_LIMIT,
             .help = "The height from one digit of floor_heights to the next; 0.125 by default."),
    FIELD_AS("ceiling_heights", LevelSpec, ceilings.rows, FIELD_JSON, .schema = ROWS,
             .help = "As floor_heights, for ceilings."),
    FIELD_AS("ceiling_base", LevelSpec, ceilings.base, FIELD_FLOAT, .low = -HEIGHT_LIMIT,
             .high = HEIGHT_LIMIT, .help = "As floor_base, for ceiling_heights."),
    FIELD_AS("ceiling_step", LevelSpec, ceilings.step, FIELD_FLOAT, .low = 0.001, .high = HEIGHT_LIMIT,
             .help = "As floor_step, for ceiling_heights."),
    FIELD(LevelSpec, sky_cells, FIELD_JSON, .schema = ROWS,
          .help = "Rows like the grid's: _ puts a cell under the sky, and a dot leaves it."),
    FIELD(LevelSpec, thing_grid, FIELD_JSON, .schema = ROWS,
          .help = "Rows like the grid's: a character places its things and leaves the cell as it is, and a "
                  "dot places none."),
    FIELD(LevelSpec, defaults, FIELD_JSON, .schema = SCHEMA_REF("cell"),
          .help =
              "Keys for every cell that does not set them. Here wall, door and window only choose textures."),
    FIELD(LevelSpec, legend, FIELD_JSON,
          .schema = "{\"type\": \"object\", \"additionalProperties\": " SCHEMA_REF("cell") "}",
          .help = "What each character of the grid stands for. It overrides the built-in legend."),
    FIELD(LevelSpec, areas, FIELD_JSON, .read = read_list, .schema = SCHEMA_LIST(SCHEMA_REF("area")),
          .help = "Rectangles that lay cell keys over the grid, each over those before it."),
    FIELD(LevelSpec, things, FIELD_JSON, .read = read_list,
          .schema = SCHEMA_LIST("{\"allOf\": [" SCHEMA_REF("thing") "], \"required\": [\"x\", \"y\"]}"),
          .help = "Things at free positions."),
    FIELD(LevelSpec, portals, FIELD_JSON, .read = read_list, .schema = SCHEMA_LIST(SCHEMA_REF("portal")),
          .help = "Pairs of cell edges that are joined."),
    FIELD_AS("ambient", LevelSpec, atmosphere.ambient, FIELD_COLOR, .help = "The light that is everywhere."),
    FIELD_AS("sky_light", LevelSpec, atmosphere.sky_light, FIELD_COLOR,
             .help = "Light added under open sky."),
    FIELD_AS("fog", LevelSpec, atmosphere.fog, FIELD_COLOR, .help = "The colour that distance fades to."),
    FIELD_AS("fog_distance", LevelSpec, atmosphere.fog_distance, FIELD_FLOAT, .low = 0.5, .high = 10000,
             .help = "Cells at which half of the picture is fog."),
    FIELD_AS("sky", LevelSpec, atmosphere.sky, FIELD_JSON, .read = read_surface,
             .schema = SCHEMA_REF("textures"),
             .help = "The panorama that \"sky\" ceilings show; sky_dusk by default."),
    FIELD(LevelSpec, music, FIELD_REFERENCE, .section = SECTION_MUSIC, .help = "The music."),
    FIELD(LevelSpec, ambience, FIELD_REFERENCE, .section = SECTION_SOUNDS,
          .help = "A sound that loops throughout."),
    FIELD(LevelSpec, par, FIELD_INT, .high = PAR_LIMIT, .help = "A good time for the level, in seconds."),
    FIELD(LevelSpec, start_with, FIELD_JSON, .read = read_start_kit,
          .schema = SCHEMA_ONE_OR_LIST(SCHEMA_REF("things")),
          .help =
              "Pickups whose weapons, ammunition, armour and lantern the player has at least on arrival."),
    FIELD(LevelSpec, waves, FIELD_STRUCT, .table = &waves_table,
          .help = "Makes the level an arena: endless waves of monsters, for a score."),
    FIELD(
        LevelSpec, catalogue, FIELD_JSON, .schema = SCHEMA_REF("catalogue"),
        .help =
            "The map's own textures, sprites, sounds, music, things and weapons, and changes to the game's."),
};
const FieldTable level_table = FIELD_TABLE(level_fields);

static void note_spelling(const FieldReader *fields, const Field *field, const Json *value)
{
    Spellings *spellings = reader_of(fields)->spellings;
    if (spellings) {
        ARRAY_PUSH(spellings, (Spelling){value, field->key, field->type, field->section});
    }
}

static void read_parts(Reader *reader, const LevelSource *source)
{
    Map *map = reader->map;
    const Json *entries = json_get(source->level, "catalogue");
    if (entries) {
        entries_declare(&reader->resolver, entries);
        entries_read(&reader->resolver, entries);
        entries_finish(&reader->resolver, entries);
        idle_keys_check(reader->file, entries, &map->catalogue);
    }
    LevelSpec spec = {.name = "",
                      .author = "",
                      .waves = waves_usual(),
                      .floors.step = USUAL_HEIGHT_STEP,
                      .ceilings.step = USUAL_HEIGHT_STEP,
                      .atmosphere.sky = catalogue_find(&map->catalogue, SECTION_TEXTURES, "sky_dusk")};
    fields_read(&reader->resolver.fields, &level_table, source->level, &spec);
    map->name = spec.name;
    map->author = spec.author;
    map->atmosphere = spec.atmosphere;
    map->music = spec.music;
    map->ambience = spec.ambience;
    map->par_seconds = spec.par;
    map->start_kit = spec.start_with;
    map->waves = spec.waves;

    legend_read(reader, spec.defaults, spec.legend);
    if (spec.grid && rows_read_grid(reader, spec.grid, source->cell_origins)) {
        areas_read(reader, spec.areas);
        rows_read_heights(reader, &spec.floors, &spec.ceilings);
        rows_read_sky(reader, spec.sky_cells);
        rows_read_things(reader, spec.thing_grid);
        shapes_build(reader);
        switch_storeys_check(reader);
        doors_orient(reader);
        legend_check_decals(reader);
        slips_check(reader);
        shape_slips_check(reader);
        groups_join(reader);
    }
    things_read(reader, spec.things, spec.grid);
    portals_read(reader, spec.portals);
    if (map->grid.cells) {
        tags_check(reader);
        waves_check(reader, json_get(source->level, "waves"));
    }
}

/* In a level with no grid, an unknown key that holds rows. */
static const Json *misnamed_grid(const Json *level)
{
    JSON_EACH(member, cJSON_IsObject(level) && !json_get(level, "grid") ? level : NULL) {
        const Json *row = cJSON_IsArray(member) ? member->child : NULL;
        if ((cJSON_IsArray(row) || json_text(row)) && !fields_find(&level_table, member->string) &&
            !fields_is_note(member->string)) {
            return member;
        }
    }
    return NULL;
}

void level_read(Map *map, const LevelSource *source, const Files *files)
{
    double format = FORMAT;
    const Json *version = json_get(source->level, "format");
    if (json_number(version, &format) && format > FORMAT) {
        json_error(source->file, version,
                   "this level is in format %g, which needs a newer Gloamgate; this one "
                   "reads format %d",
                   format, FORMAT);
        return;
    }
    const Json *rows = misnamed_grid(source->level);
    if (rows) {
        diagnostics_error(source->file->diagnostics, json_key_place(source->file, rows),
                          "a level's rows go under \"grid\"; rename \"%s\" to \"grid\"", rows->string);
        return;
    }
    Reader reader = {.file = source->file,
                     .map = map,
                     .legend_numbers = {.exact = true},
                     .things_complete = true,
                     .spellings = source->spellings};
    char *folder = path_folder(map->path);
    resolver_begin(&reader.resolver, &map->catalogue, source->file, files, folder);
    free(folder);
    reader.resolver.fields.observe = note_spelling;
    ARRAY_PUSH(&map->actions, (Action){0});
    ARRAY_PUSH(&map->tags, "");
    ARRAY_PUSH(&reader.tag_uses, (TagUse){.has_target = true});

    read_parts(&reader, source);

    ARRAY_EACH(const Asset, asset, &reader.resolver.assets) {
        ARRAY_PUSH(&map->files, asset->path);
    }
    resolver_end(&reader.resolver);
    free((void *)reader.legend.items);
    free((void *)reader.style_specs.items);
    ARRAY_FREE(&reader.tag_uses);
    ARRAY_FREE(&reader.grid_things);
    name_index_free(&reader.legend_numbers);
    name_index_free(&reader.tag_ids);
    name_index_free(&reader.group_numbers);
    arena_free(&reader.scratch);
}
