/* The keys that give a cell an outline, slopes, an arch or slabs. */
#include "reader.h"

/* A ring that comes no further than this into a cell misses it. */
#define GRAZE 0.001F

const char *const corner_names[] = {"", "north_east", "south_east", "south_west", "north_west", NULL};
const char *const curve_names[] = {"", "convex", "concave", NULL};

/* Null and false take away what the defaults, "like" or the grid under an area gave. */
static bool is_taken_away(const FieldReader *fields, const Field *field, const Json *value)
{
    bool truth = true;
    return cJSON_IsNull(value) ||
           (json_bool(value, &truth) && !truth && read_if_bool(fields, field, value, &truth));
}

static bool read_struct(const FieldReader *fields, const Field *field, const FieldTable *table,
                        const Json *value, void *target)
{
    return read_as(fields, field, (Field){.type = FIELD_STRUCT, .table = table}, value, target);
}

static const Field ring_fields[] = {
    FIELD_AS("x", Outline, point.x, FIELD_FLOAT, .low = -MAP_SIZE_LIMIT, .high = MAP_SIZE_LIMIT,
             .required = true, .help = "Its centre, in cells east of the grid's left edge."),
    FIELD_AS("y", Outline, point.y, FIELD_FLOAT, .low = -MAP_SIZE_LIMIT, .high = MAP_SIZE_LIMIT,
             .required = true, .help = "Its centre, in cells south of the grid's top edge."),
    FIELD(Outline, inner, FIELD_FLOAT, .high = RING_RADIUS_LIMIT,
          .help = "The radius of the hole; without it the ring is a disc."),
    FIELD(Outline, outer, FIELD_FLOAT, .low = 0.05, .high = RING_RADIUS_LIMIT,
          .help = "The outer radius; without it the ring fills all beyond the hole."),
};
const FieldTable ring_table = FIELD_TABLE(ring_fields);

static bool read_ring(const FieldReader *fields, const Field *field, const Json *value, Outline *ring)
{
    *ring = (Outline){.type = OUTLINE_RING, .on_map = true, .outer = ENDLESS_RADIUS};
    if (!read_struct(fields, field, &ring_table, value, ring)) {
        return false;
    }
    const char *mistake = ring->inner == 0 && ring->outer == ENDLESS_RADIUS
                              ? "a ring needs an \"inner\" radius, an \"outer\" one or both"
                          : ring->inner > 0 && ring->outer - ring->inner < 1 - GRAZE
                              ? "a ring's \"outer\" radius must be at least 1 more than its \"inner\""
                              : NULL;
    if (mistake) {
        json_error(fields->file, value, "%s", mistake);
    }
    return !mistake;
}

bool read_outline(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    ShapeSpec *spec = member;
    const bool taken_away = is_taken_away(fields, field, value);
    const OutlineKey key = (OutlineKey)field->section;
    spec->corner = !taken_away || key == OUTLINE_KEY_CORNER ? CORNER_NONE : spec->corner;
    spec->round = !taken_away || key == OUTLINE_KEY_ROUND ? 0 : spec->round;
    spec->ring = !taken_away || key == OUTLINE_KEY_RING ? (Outline){0} : spec->ring;
    const Field corner = {.type = FIELD_NAME, .size = sizeof spec->corner, .names = corner_names};
    const Field radius = {.type = FIELD_FLOAT, .low = 0.01, .high = 0.5};
    return taken_away || (key == OUTLINE_KEY_CORNER  ? read_as(fields, field, corner, value, &spec->corner)
                          : key == OUTLINE_KEY_ROUND ? read_as(fields, field, radius, value, &spec->round)
                                                     : read_ring(fields, field, value, &spec->ring));
}

Outline shape_spec_outline(const ShapeSpec *spec)
{
    static const Vec2 corners[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
    const Vec2 corner = corners[spec->corner];
    if (!spec->corner) {
        return spec->round > 0 ? (Outline){OUTLINE_RING, {0.5F, 0.5F}, .outer = spec->round} : spec->ring;
    }
    if (spec->curve == CURVE_CONCAVE) {
        return (Outline){OUTLINE_RING, {1 - corner.x, 1 - corner.y}, .inner = 1, .outer = ENDLESS_RADIUS};
    }
    return spec->curve == CURVE_CONVEX ? (Outline){OUTLINE_RING, corner, .outer = 1}
                                       : (Outline){.type = OUTLINE_CORNER, .point = corner};
}

Cover shape_spec_cover(const ShapeSpec *spec, CellPos pos)
{
    const Outline *ring = &spec->ring;
    if (!ring->type) {
        return shape_spec_has_outline(spec) ? COVER_PART : COVER_NONE;
    }
    const Vec2 spoke = vec2_sub(cell_pos_centre(pos), ring->point);
    const float x = fabsf(spoke.x);
    const float y = fabsf(spoke.y);
    const float nearest = vec2_length((Vec2){max_float(x - 0.5F, 0), max_float(y - 0.5F, 0)}) + GRAZE;
    const float furthest = vec2_length((Vec2){x + 0.5F, y + 0.5F}) - GRAZE;
    return nearest >= ring->outer || furthest <= ring->inner   ? COVER_NONE
           : nearest >= ring->inner && furthest <= ring->outer ? COVER_ALL
                                                               : COVER_PART;
}

typedef struct SlopeSpec {
    Side towards;
    float rise;
} SlopeSpec;

static const Field slope_fields[] = {
    FIELD(SlopeSpec, towards, FIELD_NAME, .names = side_names, .required = true,
          .help = "The side at which it is higher. The opposite edge has the height that is given."),
    FIELD(SlopeSpec, rise, FIELD_FLOAT, .low = -HEIGHT_LIMIT, .high = HEIGHT_LIMIT, .required = true,
          .help = "How much higher, in cells. Up to 0.5 is walked like a level floor."),
};
const FieldTable slope_table = FIELD_TABLE(slope_fields);

const HeightProfile *profile_keep(Map *map, HeightProfile profile)
{
    HeightProfile *kept = arena_make(&map->arena, 1, sizeof *kept);
    *kept = profile;
    return kept;
}

bool read_slope(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    SlopeSpec slope = {0};
    const bool read =
        is_taken_away(fields, field, value) || read_struct(fields, field, &slope_table, value, &slope);
    *(const HeightProfile **)member =
        slope.rise != 0 ? profile_keep(reader_of(fields)->map, profile_of_slope(slope.towards, slope.rise))
                        : NULL;
    return read;
}

static const char *const head_names[] = {"", "round", "pointed", NULL};

static const Field arch_fields[] = {
    FIELD(ArchSpec, head, FIELD_NAME, .names = head_names, .help = "Its curve; round by default."),
    FIELD(ArchSpec, rise, FIELD_FLOAT, .low = 0.01, .high = HEIGHT_LIMIT,
          .help = "How far under its crown the curve starts. By default it suits the span, and leaves the "
                  "player head room."),
    FIELD(ArchSpec, span, FIELD_INT, .low = 1, .high = MAP_SIZE_LIMIT,
          .help = "Divides a run of cells into arches that are this many cells wide."),
    FIELD(ArchSpec, through, FIELD_NAME, .names = side_names,
          .help = "The way it is walked through, where its walls do not tell."),
};
const FieldTable arch_table = FIELD_TABLE(arch_fields);

bool read_arch(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    ArchSpec *arch = member;
    *arch = (ArchSpec){.head = HEAD_ROUND, .through = FIELD_UNSET};
    bool wanted = false;
    if (cJSON_IsNull(value) || read_if_bool(fields, field, value, &wanted)) {
        arch->head = wanted ? HEAD_ROUND : HEAD_NONE;
        return true;
    }
    return cJSON_IsObject(value) ? read_struct(fields, field, &arch_table, value, arch)
                                 : read_as(fields, field, arch_fields[0], value, arch);
}

static const Field slab_fields[] = {
    HEIGHT_FIELD("bottom", SlabSpec, bottom,
                 "The height of its underside. Without it the slab stands on the floor or the slab below."),
    FIELD(SlabSpec, top, FIELD_FLOAT, .low = -HEIGHT_LIMIT, .high = HEIGHT_LIMIT, .required = true,
          .help = "The height of its top."),
    TEXTURE_FIELD("floor", SlabSpec, floor, "The texture of its top; the cell's floor by default."),
    TEXTURE_FIELD("ceiling", SlabSpec, ceiling,
                  "The texture of its underside; by default the cell's ceiling, or under the sky its side."),
    TEXTURE_FIELD("side", SlabSpec, side, "The texture of its upright faces; the cell's side by default."),
    FIELD(SlabSpec, slope, FIELD_JSON, .read = read_slope, .schema = SLOPE_SCHEMA,
          .help = "Tilts its top and its underside."),
    FIELD(SlabSpec, arch, FIELD_JSON, .read = read_arch, .schema = ARCH_SCHEMA,
          .help = "Its underside is an arch, whose crown is at its bottom."),
    FIELD(SlabSpec, cut, FIELD_BOOL,
          .help = "It lies only inside the cell's corner, round or ring. True by default, unless the cell "
                  "has a wall or a window."),
};
const FieldTable slab_table = FIELD_TABLE(slab_fields);

static bool read_slab(const FieldReader *fields, const Json *value, SlabSpec *slab)
{
    *slab = (SlabSpec){.stands = !json_get(value, "bottom"), .cut = FIELD_UNSET};
    if (!fields_read(fields, &slab_table, value, slab)) {
        return false;
    }
    if (slab->stands && slab->arch.head) {
        json_error(fields->file, value,
                   "a slab with an \"arch\" needs a \"bottom\", the height of the crown");
        return false;
    }
    if (!slab->stands && slab->top < slab->bottom) {
        json_error(fields->file, value, "this slab's top (%g) is under its bottom (%g); both are heights",
                   (double)slab->top, (double)slab->bottom);
        return false;
    }
    return true;
}

static bool is_above(const SlabSpec *a, const SlabSpec *b)
{
    const float a_top = a->top + (a->slope ? a->slope->lowest + a->slope->highest : 0) / 2;
    const float b_top = b->top + (b->slope ? b->slope->lowest + b->slope->highest : 0) / 2;
    return a_top > b_top;
}

bool read_slabs(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    const bool list = cJSON_IsArray(value);
    const int count = list ? json_count(value) : !is_taken_away(fields, field, value);
    if (count > SLAB_LIMIT) {
        json_error(fields->file, value, "this cell has %d slabs; the limit is %d", count, SLAB_LIMIT);
        return false;
    }
    SlabSpec *slabs = arena_make(&reader_of(fields)->scratch, (size_t)count, sizeof *slabs);
    bool read = true;
    const Json *item = list ? value->child : value;
    for (int i = 0; i < count; i++, item = item->next) {
        SlabSpec slab;
        read &= read_slab(fields, item, &slab);
        int place = i;
        for (; place > 0 && is_above(&slabs[place - 1], &slab); place--) {
            slabs[place] = slabs[place - 1];
        }
        slabs[place] = slab;
    }
    *(SlabSpecs *)member = (SlabSpecs){slabs, count};
    return read;
}

/* Refuses the second of two keys that the object gives, if they rule each other out. */
static bool check_pair(const Reader *reader, const Json *object, const char *first, const char *second)
{
    const Json *value = key_given(object, first) ? key_given(object, second) : NULL;
    if (value) {
        diagnostics_error(reader->file->diagnostics, json_key_place(reader->file, value),
                          "\"%s\" does not go with \"%s\"; keep only one", second, first);
    }
    return !value;
}

bool shape_keys_check(const Reader *reader, const Json *object, const ShapeSpec *spec)
{
    const Json *curve = spec->corner ? NULL : key_given(object, "curve");
    if (curve) {
        diagnostics_error(reader->file->diagnostics, json_key_place(reader->file, curve),
                          "\"curve\" bends a \"corner\"; add one, such as \"corner\": \"north_east\"");
    }
    return check_pair(reader, object, "corner", "round") && check_pair(reader, object, "corner", "ring") &&
           check_pair(reader, object, "round", "ring") &&
           check_pair(reader, object, "arch", "ceiling_slope") && !curve;
}
