/* The file is a line "gloamgate save VERSION CHECKSUM", then its parts in a fixed order, each as a line
 * "NAME SIZE", that many bytes, and a line end. The checksum covers all that follows the first line. */
#include "gloamgate/game/save.h"

#include "gloamgate/base/fields.h"
#include "gloamgate/base/hash.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/world/snapshot.h"

#include <inttypes.h>
#include <string.h>

#define SIGNATURE "gloamgate save "

enum { SAVE_SIZE_LIMIT = 256 << 20, JSON_SCALE = 8, CHECKSUM_DIGITS = 16, AMOUNT_LIMIT = 1000000 };

typedef enum SavePart {
    PART_NOTES,
    PART_MAP,
    PART_WORLD,
    PART_SEEN,
    PART_BOT,
    PART_THUMBNAIL,
    PART_COUNT
} SavePart;

static const char *const part_names[PART_COUNT] = {"notes ", "map ", "world ", "seen ", "bot ", "thumbnail "};

static const Field inventory_fields[] = {
    FIELD(Inventory, health, FIELD_INT, .high = AMOUNT_LIMIT),
    FIELD(Inventory, armour, FIELD_INT, .high = AMOUNT_LIMIT),
    FIELD_ARRAY("ammo", Inventory, ammo, FIELD_INT, .high = AMOUNT_LIMIT),
    FIELD(Inventory, weapons, FIELD_INT, .high = (2 << WEAPON_SLOT_LIMIT) - 1),
    FIELD(Inventory, weapon_slot, FIELD_INT, .high = WEAPON_SLOT_LIMIT),
    FIELD(Inventory, lantern, FIELD_BOOL),
};
static const FieldTable inventory_table = FIELD_TABLE(inventory_fields);

#define TOTAL(Type, member) FIELD(Type, member, FIELD_INT, .high = TOTAL_LIMIT)

static const Field tally_fields[] = {TOTAL(Tally, kills), TOTAL(Tally, secrets), TOTAL(Tally, treasures),
                                     TOTAL(Tally, lamps)};
static const FieldTable tally_table = FIELD_TABLE(tally_fields);

static const Field totals_fields[] = {
    FIELD(CampaignTotals, run, FIELD_HEX),
    TOTAL(CampaignTotals, first_level),
    TOTAL(CampaignTotals, levels),
    TOTAL(CampaignTotals, ticks),
    TOTAL(CampaignTotals, deaths),
    FIELD(CampaignTotals, tally, FIELD_STRUCT, .table = &tally_table),
    FIELD(CampaignTotals, all, FIELD_STRUCT, .table = &tally_table),
};
static const FieldTable totals_table = FIELD_TABLE(totals_fields);

static const Field note_fields[] = {
    FIELD(Save, level_name, FIELD_TEXT, .required = true),
    FIELD(Save, map_path, FIELD_TEXT, .required = true),
    FIELD(Save, difficulty, FIELD_NAME, .names = difficulty_names),
    FIELD(Save, ticks, FIELD_INT, .high = INT32_MAX),
    FIELD(Save, deeds, FIELD_INT, .high = INT32_MAX),
    FIELD(Save, won, FIELD_BOOL),
    FIELD_AS("campaign", Save, notes.campaign, FIELD_TEXT),
    FIELD_AS("campaign_name", Save, notes.campaign_name, FIELD_TEXT),
    FIELD_AS("catalogue", Save, notes.inherited.catalogue, FIELD_TEXT),
    FIELD_AS("catalogue_folder", Save, notes.inherited.folder, FIELD_TEXT),
    FIELD_AS("carried_weapons", Save, notes.inherited.weapons, FIELD_TEXT),
    FIELD_AS("own_campaign", Save, notes.own_campaign, FIELD_BOOL),
    FIELD_AS("level", Save, notes.level, FIELD_INT, .high = AMOUNT_LIMIT),
    FIELD_AS("rewound", Save, notes.rewound, FIELD_BOOL),
    FIELD_AS("time", Save, notes.time, FIELD_HEX),
    FIELD_AS("arrival", Save, notes.arrival, FIELD_STRUCT, .table = &inventory_table),
    FIELD_AS("totals", Save, notes.totals, FIELD_STRUCT, .table = &totals_table),
    FIELD_AS("thumbnail_width", Save, notes.thumbnail.width, FIELD_INT, .high = THUMBNAIL_WIDTH),
    FIELD_AS("thumbnail_height", Save, notes.thumbnail.height, FIELD_INT, .high = THUMBNAIL_HEIGHT),
};
static const FieldTable note_table = FIELD_TABLE(note_fields);

int save_deeds(const World *world)
{
    const Tally *tally = &world->tally;
    return tally->kills + tally->secrets + tally->treasures + tally->lamps +
           __builtin_popcount((unsigned)world->player.inventory.keys);
}

void save_seal(Text *file, ByteSpan parts)
{
    text_format(file, SIGNATURE "%d %016" PRIx64 "\n", SAVE_VERSION,
                hash_bytes(HASH_START, parts.data, parts.size));
    text_add_bytes(file, parts.data, parts.size);
}

static void add_part(Text *parts, SavePart part, ByteSpan bytes)
{
    text_format(parts, "%s%zu\n", part_names[part], bytes.size);
    text_add_bytes(parts, bytes.size > 0 ? bytes.data : "", bytes.size);
    text_add(parts, "\n");
}

static void add_json_part(Text *parts, SavePart part, Json *json)
{
    Text text = {0};
    json_print_compact(&text, json);
    add_part(parts, part, (ByteSpan){text.data, text.size});
    text_free(&text);
    json_free(json);
}

static void add_thumbnail(Text *parts, const Image *image)
{
    Text bytes = {0};
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            const Color color = image_row(image, y)[x];
            text_add_bytes(
                &bytes, (char[]){(char)color_red(color), (char)color_green(color), (char)color_blue(color)},
                3);
        }
    }
    add_part(parts, PART_THUMBNAIL, (ByteSpan){bytes.data, bytes.size});
    text_free(&bytes);
}

void save_encode(Text *file, const World *world, const SaveInfo *notes)
{
    const Map *map = world->map;
    const Save save = {.notes = *notes,
                       .level_name = map->name,
                       .map_path = map->path,
                       .difficulty = world->chosen_difficulty,
                       .ticks = world->tick,
                       .deeds = save_deeds(world),
                       .won = world_is_won(world)};
    Text parts = {0};
    add_json_part(&parts, PART_NOTES,
                  fields_write(NULL, &note_table, &save, NULL, json_add_object(NULL, NULL)));
    add_part(&parts, PART_MAP, (ByteSpan){map->text, strlen(map->text)});
    add_json_part(&parts, PART_WORLD, world_save(world, json_add_object(NULL, NULL)));
    add_part(&parts, PART_SEEN, notes->seen);
    add_part(&parts, PART_BOT, notes->bot);
    add_thumbnail(&parts, &notes->thumbnail);
    save_seal(file, (ByteSpan){parts.data, parts.size});
    text_free(&parts);
}

bool save_write(const char *path, const World *world, const SaveInfo *notes, Diagnostics *diagnostics)
{
    Text file = {0};
    save_encode(&file, world, notes);
    const bool written = file_replace(path, file.data, file.size, diagnostics);
    text_free(&file);
    return written;
}

/* What is left of a file. There is a NUL at `end`, so text can be compared without counting. */
typedef struct Cursor {
    const char *at, *end;
} Cursor;

static bool take_text(Cursor *cursor, const char *text)
{
    const bool there = strncmp(cursor->at, text, strlen(text)) == 0;
    cursor->at += there ? strlen(text) : 0;
    return there;
}

static bool take_number(Cursor *cursor, size_t *number)
{
    const size_t digits = strspn(cursor->at, "0123456789");
    *number = strtoul(cursor->at, NULL, 10);
    cursor->at += digits;
    return digits > 0 && digits < 10;
}

static bool take_checksum(Cursor *cursor)
{
    if (!take_text(cursor, " ") || strspn(cursor->at, "0123456789abcdef") != CHECKSUM_DIGITS) {
        return false;
    }
    const uint64_t written = strtoull(cursor->at, NULL, 16);
    cursor->at += CHECKSUM_DIGITS;
    return take_text(cursor, "\n") &&
           written == hash_bytes(HASH_START, cursor->at, (size_t)(cursor->end - cursor->at));
}

static bool take_parts(Cursor *cursor, ByteSpan parts[PART_COUNT])
{
    for (int part = 0; part < PART_COUNT; part++) {
        size_t size = 0;
        if (!take_text(cursor, part_names[part]) || !take_number(cursor, &size) || !take_text(cursor, "\n") ||
            size >= (size_t)(cursor->end - cursor->at)) {
            return false;
        }
        parts[part] = (ByteSpan){cursor->at, size};
        cursor->at += size + 1;
    }
    return cursor->at == cursor->end;
}

static bool read_notes(Save *save, ByteSpan text)
{
    Diagnostics details = {0};
    JsonFile file;
    const bool read =
        json_parse_large(&file, save->path, text.data, text.size, JSON_SCALE, &details) &&
        fields_read(&(FieldReader){.file = &file, .arena = &save->arena}, &note_table, file.root, save);
    json_close(&file);
    diagnostics_free(&details);
    return read && save->level_name && save->map_path;
}

static bool read_thumbnail(Image *image, ByteSpan bytes)
{
    if (bytes.size != 3 * (size_t)image->width * (size_t)image->height) {
        return false;
    }
    *image = bytes.size > 0 ? image_make(image->width, image->height) : (Image){0};
    const unsigned char *byte = bytes.data;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++, byte += 3) {
            image_row(image, y)[x] = color_make(byte[0], byte[1], byte[2], 255);
        }
    }
    return true;
}

bool save_decode(Save *save, const char *path, Bytes bytes, Diagnostics *diagnostics)
{
    *save = (Save){.bytes = bytes};
    save->path = arena_text(&save->arena, path);
    const FileLocation place = {.file = path};
    Cursor cursor = {bytes.data, bytes.data + bytes.size};
    size_t version = 0;
    if (!take_text(&cursor, SIGNATURE) || !take_number(&cursor, &version) || version == 0) {
        diagnostics_error(diagnostics, place, "this is not a Gloamgate save, or its start is damaged");
        return false;
    }
    if (version > SAVE_VERSION) {
        diagnostics_error(
            diagnostics, place,
            "this save is from a newer version of Gloamgate: it has format %zu, and this one reads %d",
            version, SAVE_VERSION);
        return false;
    }
    if (!take_checksum(&cursor)) {
        diagnostics_error(diagnostics, place,
                          "this save is damaged: it was cut short or changed after it was written");
        return false;
    }
    ByteSpan parts[PART_COUNT];
    if (!take_parts(&cursor, parts) || !read_notes(save, parts[PART_NOTES]) ||
        !read_thumbnail(&save->notes.thumbnail, parts[PART_THUMBNAIL])) {
        diagnostics_error(diagnostics, place, "this save is damaged: its parts do not fit together");
        return false;
    }
    save->version = (int)version;
    save->map = parts[PART_MAP];
    save->world = parts[PART_WORLD];
    save->notes.seen = parts[PART_SEEN];
    save->notes.bot = parts[PART_BOT];
    return true;
}

bool save_open(Save *save, const char *path, Diagnostics *diagnostics)
{
    Bytes bytes = {0};
    *save = (Save){0};
    return file_read(path, SAVE_SIZE_LIMIT, &bytes, diagnostics) &&
           save_decode(save, path, bytes, diagnostics);
}

void save_close(Save *save)
{
    image_free(&save->notes.thumbnail);
    free(save->bytes.data);
    arena_free(&save->arena);
    *save = (Save){0};
}

/* Lines and columns inside a save mean nothing to the player, so only the first cause is passed on. */
static void refuse(const Save *save, const char *part, const Diagnostics *details, Diagnostics *diagnostics)
{
    const char *cause = "it is damaged";
    for (int i = details->list.count - 1; i >= 0; i--) {
        cause = details->list.items[i].severity == SEVERITY_ERROR ? details->list.items[i].message : cause;
    }
    diagnostics_error(diagnostics, (FileLocation){.file = save->path},
                      "the %s in this save cannot be used: %s", part, cause);
}

bool save_restore(const Save *save, const Catalogue *builtin, Map *map, World *world,
                  Diagnostics *diagnostics)
{
    Diagnostics details = {0};
    *world = (World){0};
    bool restored = inheritance_parse_map(map, save->map_path, save->map.data, save->map.size, builtin,
                                          &save->notes.inherited, &details);
    const char *part = restored ? "world" : "map";
    if (restored) {
        JsonFile file;
        restored =
            json_parse_large(&file, save->path, save->world.data, save->world.size, JSON_SCALE, &details) &&
            world_load(world, map, &file, file.root);
        json_close(&file);
    }
    if (!restored) {
        refuse(save, part, &details, diagnostics);
    }
    diagnostics_free(&details);
    return restored;
}
