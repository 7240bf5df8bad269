/* The reader of format 1. Every other format is first translated to it. Each step reports its mistakes and
 * leaves something harmless behind, so that the later steps can find theirs. */
#ifndef GLOAMGATE_FORMATS_FORMAT1_READER_H
#define GLOAMGATE_FORMATS_FORMAT1_READER_H

#include "shape_spec.h"
#include "tables.h"

#include "gloamgate/map/map.h"

enum { HEIGHT_LIMIT = 64, LEGEND_LIMIT = 20000, CELL_THING_LIMIT = 8, RING_RADIUS_LIMIT = 256 };

/* The style of the wall beyond the grid, which also fills what a short row leaves. */
enum { STYLE_OUTSIDE = 0 };

typedef struct CellThings {
    const Placement *items;
    int count;
} CellThings;

/* What the defaults and a legend entry say about a cell. */
typedef struct CellSpec {
    CellStyle style;
    Shape shape;
    ShapeSpec shapes;
    float floor_height, ceiling_height;
    TextureId door, window;
    bool side_decal;                /* its decal was given for a cell that is no wall */
    bool plain_door;                /* "door": true, whose look can follow its lock */
    bool plain_stone;               /* a portal stone that was given no texture */
    int stops_bullets, stops_sight; /* or FIELD_UNSET */
    int slides;                     /* a Side, or FIELD_UNSET */
    Action on_use, on_enter;        /* `place.file` is NULL for none */
    int group;                      /* from 1, or 0 for none */
    CellThings things;
    const Json *like;
    bool doubtful; /* it had a mistake, so what follows from its shape is not reported */
    FileLocation place;
} CellSpec;

/* Whether it makes this cell a wall from edge to edge. */
static inline bool cell_spec_is_solid(const CellSpec *spec, CellPos pos)
{
    return spec->shape == SHAPE_WALL &&
           (!shape_spec_has_outline(&spec->shapes) || shape_spec_cover(&spec->shapes, pos) == COVER_ALL);
}

/* Whether its outline is the edge of a raised floor. */
static inline bool cell_spec_is_raised(const CellSpec *spec)
{
    return spec->shape == SHAPE_OPEN && shape_spec_has_outline(&spec->shapes) &&
           spec->shapes.slabs.count == 0;
}

/* What a character of "thing_grid" puts in a cell. */
typedef struct GridThings {
    CellPos pos;
    CellThings things;
    int storey; /* of those that name none */
    FileLocation place;
} GridThings;

typedef enum EntryState { ENTRY_UNREAD, ENTRY_READING, ENTRY_READ } EntryState;

typedef struct LegendEntry {
    const Json *json;
    uint32_t symbol;
    EntryState state;
    CellSpec spec;
    int style; /* 0 until the grid uses it */
} LegendEntry;

typedef struct TagUse {
    FileLocation named;   /* by the first action to do so */
    FileLocation awaited; /* by the first target that does nothing until an action works it */
    bool has_target, has_action;
} TagUse;

/* A value that was read, and what as: enough to write it in its standard spelling. */
typedef struct Spelling {
    const Json *value;
    const char *key;
    FieldType type;
    int section;

} Spelling;

typedef ARRAY(Spelling) Spellings;

typedef struct Reader {
    Resolver resolver; /* first, so that a FieldReader's context leads to both */
    const JsonFile *file;
    Map *map;
    CellSpec defaults;
    ARRAY(LegendEntry *) legend;
    NameIndex legend_numbers;            /* from 1, by the symbol's name */
    ARRAY(const CellSpec *) style_specs; /* for each of the map's styles */
    ARRAY(GridThings) grid_things;
    int like_depth;
    int row_width; /* of most rows; the grid is as wide as the longest */
    NameIndex tag_ids, group_numbers;
    ARRAY(TagUse) tag_uses;
    bool things_complete; /* no thing was lost to a mistake, so a missing player is a mistake of its own */
    Spellings *spellings; /* or NULL */
    Arena scratch;
} Reader;

static inline Reader *reader_of(const FieldReader *fields)
{
    return fields->context;
}

static inline Cell cell_of_style(const Reader *reader, int style)
{
    const CellSpec *spec = reader->style_specs.items[style];
    return (Cell){.floor = spec->floor_height,
                  .ceiling = spec->ceiling_height,
                  .style = (uint16_t)style,
                  .skin = (uint16_t)style,
                  .shape = (uint8_t)(shape_spec_has_outline(&spec->shapes) ? SHAPE_OPEN : spec->shape)};
}

static inline const CellSpec *spec_at(const Reader *reader, CellPos pos)
{
    return reader->style_specs.items[grid_cell(&reader->map->grid, pos)->style];
}

/* A level in format 1. */
typedef struct LevelSource {
    const JsonFile *file;
    const Json *level;
    const Json *cell_origins; /* optional: a list with an item for each cell, where messages should point */
    Spellings *spellings;     /* optional: filled in */
} LevelSource;

/* `map` comes from map_begin, and `file->path` is its own. */
void level_read(Map *map, const LevelSource *source, const Files *files);

/* values.c: reads a value as another type than its field's, for the fields that take several. */
bool read_as(const FieldReader *fields, const Field *field, Field type, const Json *value, void *member);
bool read_texture(const FieldReader *fields, const Field *field, const Json *value, TextureId *texture);
bool read_surface(const FieldReader *fields, const Field *field, const Json *value, void *member);

/* False, with no error, if the value is something else. */
bool read_if_bool(const FieldReader *fields, const Field *field, const Json *value, bool *truth);

/* The member, unless it is absent or says no. */
const Json *key_given(const Json *object, const char *key);

/* cells.c: lays an object's keys over `spec`. */
void cell_spec_read(Reader *reader, const Json *object, CellSpec *spec);
void cell_spec_check(Reader *reader, const Json *object, CellSpec *spec);
/* The two halves of that. The first sets what the keys imply, and returns a bit for the resulting shape. The
 * second refuses the keys that suit none of some such shapes. */
unsigned cell_spec_imply(const Json *object, CellSpec *spec);
void cell_keys_check(const Reader *reader, const Json *object, unsigned shapes);

/* cell_styles.c */
CellSpec cell_spec_usual(const Catalogue *catalogue);
bool cell_spec_suits_portal_stone(const CellSpec *spec);
CellStyle cell_spec_style(Reader *reader, const CellSpec *spec);

/* shape_keys.c. The field of read_outline has an OutlineKey for its `section`. */
typedef enum OutlineKey { OUTLINE_KEY_CORNER, OUTLINE_KEY_ROUND, OUTLINE_KEY_RING } OutlineKey;
extern const char *const corner_names[], *const curve_names[];
bool read_outline(const FieldReader *fields, const Field *field, const Json *value, void *member);
bool read_slope(const FieldReader *fields, const Field *field, const Json *value, void *member);
bool read_arch(const FieldReader *fields, const Field *field, const Json *value, void *member);
bool read_slabs(const FieldReader *fields, const Field *field, const Json *value, void *member);
bool shape_keys_check(const Reader *reader, const Json *object, const ShapeSpec *spec);
const HeightProfile *profile_keep(Map *map, HeightProfile profile);

/* shapes.c: follows all that sets a cell's style or its heights. */
void shapes_build(Reader *reader);

/* shape_checks.c */
void switch_storeys_check(const Reader *reader);

/* legend.c. `origin` and `place` are where the symbol stands, and `example` is an entry to suggest if it has
 * none. */
void legend_read(Reader *reader, const Json *defaults, const Json *legend);
int legend_style(Reader *reader, uint32_t symbol, const Json *origin, FileLocation place,
                 const char *example);
int legend_add_sky_style(Reader *reader, int style); /* a copy that lies under the sky */
int legend_add_style(Reader *reader, const CellSpec *spec, uint32_t symbol); /* it keeps the pointer */
int legend_store_style(Reader *reader, const CellSpec *spec, const CellStyle *style);
void legend_check_decals(const Reader *reader);

/* How a row's symbols become heights. */
typedef struct HeightRows {
    const Json *rows; /* or NULL */
    float base, step;
} HeightRows;

/* rows.c. False if there is no grid to go on with. */
bool rows_read_grid(Reader *reader, const Json *rows, const Json *cell_origins);
void rows_read_heights(Reader *reader, const HeightRows *floors, const HeightRows *ceilings);
void rows_read_sky(Reader *reader, const Json *rows);
void rows_read_things(Reader *reader, const Json *rows); /* into `grid_things` */

/* areas.c */
void areas_read(Reader *reader, const Json *areas);

/* groups.c. Joining changes the styles' `entry`, so it follows the checks of single legend entries. */
bool read_group(const FieldReader *fields, const Field *field, const Json *value, void *member);
void groups_join(Reader *reader);

/* door_orientation.c: turns each door and window to fit between its walls. */
void doors_orient(Reader *reader);

/* slips.c and shape_slips.c */
void shape_slips_check(const Reader *reader);
void slips_check(const Reader *reader);

/* things.c */
bool read_cell_things(const FieldReader *fields, const Field *field, const Json *value, void *member);
void things_read(Reader *reader, const Json *things, const Json *rows);

/* thing_places.c: sets the thing's `z` for its storey, and refuses a place where it cannot be. */
void thing_place(const Reader *reader, Placement *thing);

/* start_kit.c and waves.c. The read_ function is for Field.read. */
bool read_start_kit(const FieldReader *fields, const Field *field, const Json *value, void *member);
extern const FieldTable waves_table;
WaveRules waves_usual(void);
/* Call once the things are read. `value` may be NULL. */
void waves_check(const Reader *reader, const Json *value);

/* portals.c */
void portals_read(Reader *reader, const Json *portals);

/* actions.c. The read_ functions are for Field.read. */
bool read_tag(const FieldReader *fields, const Field *field, const Json *value, void *member);
bool read_exit(const FieldReader *fields, const Field *field, const Json *value, void *member);
bool read_action(const FieldReader *fields, const Field *field, const Json *value, void *member);
ActionId action_add(Reader *reader, const Action *action);
void tag_note_target(Reader *reader, TagId tag, FileLocation place, bool awaits_action);
void tags_check(Reader *reader);

#define TAG_FIELD(Type, member, sentence)                                                    \
    FIELD_AS("tag", Type, member, FIELD_JSON, .read = read_tag, .schema = SCHEMA_REF("tag"), \
             .help = (sentence))
#define TEXTURE_FIELD(name, Type, member, sentence) \
    FIELD_AS(name, Type, member, FIELD_REFERENCE, .section = SECTION_TEXTURES, .help = (sentence))
#define HEIGHT_FIELD(name, Type, member, sentence) \
    FIELD_AS(name, Type, member, FIELD_FLOAT, .low = -HEIGHT_LIMIT, .high = HEIGHT_LIMIT, .help = (sentence))
#define STOREY_FIELD(Type, member, sentence) \
    FIELD_AS("storey", Type, member, FIELD_INT, .high = SLAB_LIMIT, .help = (sentence))
#define SCHEMA_NONE_OR(other) SCHEMA_ANY(other ", {\"enum\": [null, false]}")
#define SLOPE_SCHEMA SCHEMA_NONE_OR(SCHEMA_REF("slope"))
#define ARCH_SCHEMA SCHEMA_NONE_OR("{\"enum\": [\"round\", \"pointed\", true]}, " SCHEMA_REF("arch"))
#define EXIT_SCHEMA SCHEMA_BOOL_OR("{\"const\": \"secret\"}")

#endif
