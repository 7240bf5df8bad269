/* Reading zips that people made by hand, and gathering the files of a pack. */
#include "support/fixture.h"
#include "support/png_writer.h"
#include "support/scratch.h"
#include "support/zip_writer.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/formats/pack.h"
#include "gloamgate/platform/file.h"

#include <string.h>
#include <unistd.h>

#define LEVEL(name) "{\"name\": \"" name "\", \"grid\": [\"@E\"]}"
#define FLOORED(floor) "{\"name\": \"A\", \"grid\": [\"@E\"],\n \"defaults\": {\"floor\": \"" floor "\"}}"
#define PACK scratch_path(*state, "p.zip").text

static Bytes read_whole(const char *path)
{
    Diagnostics diagnostics = {0};
    Bytes bytes = {0};
    if (!file_read(path, JSON_SIZE_LIMIT, &bytes, &diagnostics)) {
        fail_msg("%s: %s", path, diagnostics.list.items[0].message);
    }
    return bytes;
}

static ScratchPath place(const char *folder, const char *name)
{
    const ScratchPath path = scratch_path(folder, name);
    char *parent = path_folder(path.text);
    assert_true(folder_make(parent, &(Diagnostics){0}));
    free(parent);
    return path;
}

static ScratchPath write_text(const char *folder, const char *name, const char *text)
{
    place(folder, name);
    return scratch_write(folder, name, text);
}

/* Images are told apart by their width. */
static ScratchPath write_image(const char *folder, const char *name, int width)
{
    const ScratchPath path = place(folder, name);
    png_write_colors(path.text, (const uint32_t[16 * 16]){0}, width, 16, 16);
    return path;
}

static void note_name(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)diagnostics;
    text_format(context, "%s;", map->name);
}

/* The names of the levels that load, and then every message. */
static void assert_outcome(const char *path, const char *wanted)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Text outcome = {0};
    text_add(&outcome, "[");
    campaign_visit(path, fixture_catalogue(), &files, note_name, &outcome, &diagnostics);
    text_add(&outcome, "]");
    ARRAY_EACH(const Diagnostic, found, &diagnostics.list) {
        text_format(&outcome, " %s:%d:%d: %s", found->place.file, found->place.line, found->place.column,
                    found->message);
    }
    text_add(&outcome, "$");
    if (!strstr(outcome.data, wanted)) {
        fail_msg("wanted \"%s\" in \"%s\"", wanted, outcome.data);
    }
    text_free(&outcome);
    diagnostics_free(&diagnostics);
}

static void a_folder_zipped_on_any_desktop_is_read(void **state)
{
    const Bytes png = read_whole(write_image(*state, "a.png", 16).text);
    const char *const names[] = {"My level/art/caf\x82.png", "My level\\art\\caf\u00E9.png",
                                 "./My level/Art/cafe\u0301.PNG"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        ZIP_WRITE(PACK, {.name = "My level/", ""}, {.name = "__MACOSX/My level/a.json", "\5\26\7"},
                  {.name = "My level/._a.json", "\5\26\7"}, {.name = "My level/.DS_Store", "Bud1"},
                  {.name = "My level\\a.json", FLOORED("art/caf\u00E9.png"), .method = ZIP_DEFLATED},
                  {names[i], png.data, png.size, .flags = i == 2 ? ZIP_FLAG_UTF8 : 0});
        assert_outcome(PACK, "[A;]$");
    }
    free(png.data);
}

static void several_maps_play_in_order_unless_a_campaign_lists_them(void **state)
{
    ZIP_WRITE(PACK, {.name = "level10.json", LEVEL("ten")}, {.name = "Level9.json", LEVEL("nine")},
              {.name = "tiles.json", JSON({"tilewidth" : 8, "tiles" : []})}, {.name = "notes.json", "{}"});
    assert_outcome(PACK, "[nine;ten;]");
    assert_outcome(PACK, "p.zip/notes.json:0:0: this is neither a level nor a campaign, and is left out$");
    ZIP_WRITE(PACK, {.name = "x/a.json", LEVEL("a")}, {.name = "x/b.json", LEVEL("b")},
              {.name = "x/picture.png", "-"},
              {.name = "x/tour.json",
               JSON({"name" : "Tour", "author" : "Ann", "levels" : [ "b.json", "a.json" ]})});
    assert_outcome(PACK, "[b;a;]$");
    const Files files = file_system();
    Campaign campaign;
    assert_true(campaign_open(&campaign, PACK, &files, &(Diagnostics){0}));
    assert_string_equal(campaign.path, PACK);
    assert_string_equal(campaign.name, "Tour");
    assert_string_equal(campaign.author, "Ann");
    assert_string_equal(campaign.picture, scratch_path(*state, "p.zip/x/picture.png").text);
    campaign_free(&campaign);
}

static void what_cannot_be_read_is_explained(void **state)
{
    ZIP_WRITE(PACK, {.name = "a.json", "{\"grid\": [\"@E\"],\n \"nmae\": 1}"});
    assert_outcome(PACK, "p.zip/a.json:2:2: unknown key");
    ZIP_WRITE(PACK, {.name = "a.json", LEVEL("a"), .flags = ZIP_FLAG_ENCRYPTED});
    assert_outcome(PACK, "p.zip/a.json:0:0: this file is encrypted");
    ZIP_WRITE(PACK, {.name = "a.json", LEVEL("a"), .method = ZIP_BZIP2});
    assert_outcome(PACK, "compression method is not supported");
    ZIP_WRITE(PACK, {.name = "a.json", LEVEL("a"), .bad_checksum = true});
    assert_outcome(PACK, "the pack is damaged");
    ZIP_WRITE(PACK, {.name = "readme.txt", "Hello"}, {.name = "../a.json", LEVEL("a")});
    assert_outcome(PACK, "there is no map in this pack");
    ZIP_WRITE(PACK, {.name = "gloamgate-pack.json", JSON({"format" : 2, "worlds" : []})});
    assert_outcome(PACK, "needs a newer Gloamgate");
    assert_int_equal(truncate(PACK, 40), 0);
    assert_outcome(PACK, "this is not a zip file, or it is cut short");
}

static void links_and_differing_duplicates_are_refused(void **state)
{
    const ScratchPath outside = write_image(*state, "a.png", 16);
    ZIP_WRITE(PACK, {.name = "a.json", FLOORED("a.png")}, {.name = "a.png", outside.text, .link = true});
    assert_outcome(PACK, "a.png: this is a symbolic link");
    ZIP_WRITE(PACK, {.name = "a.json", LEVEL("a")}, {.name = "a.json", LEVEL("b")});
    assert_outcome(PACK, "the pack holds different files of this name");
    ZIP_WRITE(PACK, {.name = "a.json", LEVEL("a")}, {.name = "./a.json", LEVEL("a")});
    assert_outcome(PACK, "[a;]$");
}

static void no_path_leaves_the_pack(void **state)
{
    static const char *const users[][2] = {
        {"a.png", FLOORED("%s")},
        {"a.json", "[\"%s\"]"},
        {"a.png", JSON({"levels" : ["in/b.json"], "catalogue" : {"textures" : {"t" : {"image" : "%s"}}}})},
        {"a.tsj", JSON({
             "width" : 1,
             "height" : 1,
             "tilewidth" : 8,
             "tileheight" : 8,
             "layers" : [],
             "tilesets" : [ {"firstgid" : 1, "source" : "%s"} ]
         })},
    };
    write_image(*state, "a.png", 16);
    write_text(*state, "a.json", LEVEL("outside"));
    write_text(*state, "a.tsj", "{}");
    for (int i = 0; i < COUNT_OF(users); i++) {
        const char *const folders[] = {*state, "..", "in/../.."};
        for (int way = 0; way < COUNT_OF(folders); way++) {
            const char *gap = strstr(users[i][1], "%s");
            Text text = {0};
            text_format(&text, "%.*s%s/%s%s", (int)(gap - users[i][1]), users[i][1], folders[way],
                        users[i][0], gap + 2);
            ZIP_WRITE(PACK, {.name = "main.json", text.data}, {.name = "in/b.json", LEVEL("b")});
            assert_outcome(PACK, "this path leads out of the pack");
            assert_outcome(scratch_path(*state, "p.zip/main.json").text, "this path leads out of the pack");
            text_free(&text);
        }
    }
}

static void limits_count_unpacked_bytes_whatever_the_header_says(void **state)
{
    char *spaces = memset(memory_make(JSON_SIZE_LIMIT + 2, 1), ' ', JSON_SIZE_LIMIT + 1);
    ZIP_WRITE(PACK, {.name = "a.json", spaces, .method = ZIP_DEFLATED, .claimed_size = 100});
    assert_outcome(PACK, "the pack is damaged");
    free(spaces);
    ZIP_WRITE(PACK, {.name = "a.json", LEVEL("a"), .method = ZIP_DEFLATED, .claimed_size = 100});
    assert_outcome(PACK, "the pack is damaged");
    ZIP_WRITE(PACK,
              {.name = "a.json", LEVEL("a"), .method = ZIP_DEFLATED, .claimed_size = JSON_SIZE_LIMIT + 1});
    assert_outcome(PACK, "a.json:0:0: the file is too large; the limit is 16 MiB");
    ZIP_WRITE(PACK, {.name = "a.json", LEVEL("a")}, {.name = "b.bin", "-", .claimed_size = PACK_SIZE_LIMIT});
    assert_outcome(PACK, "too large when it is unpacked; the limit is 512 MiB");
    ZipEntry *many = memory_make(PACK_FILE_LIMIT + 1, sizeof *many);
    for (int i = 0; i <= PACK_FILE_LIMIT; i++) {
        many[i] = (ZipEntry){.name = "a", .data = ""};
    }
    zip_write(PACK, many, PACK_FILE_LIMIT + 1);
    assert_outcome(PACK, "too many files; the limit is 10000");
    free(many);
}

static void a_large_pack_is_read_anew_once_it_is_replaced(void **state)
{
    ZipEntry entries[100];
    for (int i = 0; i < COUNT_OF(entries); i++) {
        entries[i] = (ZipEntry){.name = "filler.txt", .data = ""};
    }
    entries[0] = (ZipEntry){.name = "a.json", .data = LEVEL("old")};
    zip_write(PACK, entries, COUNT_OF(entries));
    assert_outcome(PACK, "[old;]$");
    entries[0] = (ZipEntry){.name = "b.json", .data = LEVEL("newer")};
    zip_write(PACK, entries, COUNT_OF(entries));
    assert_outcome(PACK, "[newer;]$");
}

static void make_pack(const char *map, const char *pack)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    NamedFiles packed;
    pack_gather(&packed, map, (Bytes){0}, fixture_catalogue(), &files, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    assert_int_equal(diagnostics.list.count, 0);
    assert_true(file_replace_zip(pack, &packed, &diagnostics));
    pack_files_free(&packed);
}

static void assert_holds(const char *pack, const char *name, const char *text)
{
    const Bytes bytes = read_whole(scratch_path(pack, name).text);
    assert_string_equal(bytes.data, text);
    free(bytes.data);
}

static void assert_same_file(const char *a, const char *b)
{
    const Bytes first = read_whole(a), second = read_whole(b);
    assert_int_equal(first.size, second.size);
    assert_memory_equal(first.data, second.data, first.size);
    free(first.data);
    free(second.data);
}

#define SCATTERED(up, absolute, linked)                                                                \
    "// Mine.\r\n{\"name\":\"A\",  \"grid\": [\"a@bEcd\"], \"legend\": {\"a\": {\"wall\": "            \
    "\"art\\\\w.png\"},\r\n"                                                                           \
    "\"b\": {\"floor\": \"" up "\"}, \"c\": {\"wall\": \"" absolute "\"}, \"d\": {\"wall\": \"" linked \
    "\"},},}"

static void files_are_gathered_from_anywhere_and_only_their_paths_change(void **state)
{
    write_image(*state, "map/art/w.png", 1);
    write_image(*state, "w.png", 2);
    const ScratchPath absolute = write_image(*state, "far/deep/W.png", 3);
    write_image(*state, "far/art/w.png", 4);
    assert_int_equal(symlink("../far/deep", scratch_path(*state, "map/link").text), 0);
    Text text = {0};
    text_format(&text, SCATTERED("..\\/\\u0077.png", "%s", "link/../art/w.png"), absolute.text);
    make_pack(write_text(*state, "map/a.json", text.data).text, PACK);
    text_free(&text);
    assert_outcome(PACK, "[A;]$");
    assert_holds(PACK, "a.json", SCATTERED("files/w.png", "files/W-2.png", "art/w-2.png"));
    const char *const pairs[][2] = {{"p.zip/art/w.png", "map/art/w.png"},
                                    {"p.zip/files/w.png", "w.png"},
                                    {"p.zip/files/W-2.png", "far/deep/W.png"},
                                    {"p.zip/art/w-2.png", "far/art/w.png"}};
    for (int i = 0; i < COUNT_OF(pairs); i++) {
        assert_same_file(scratch_path(*state, pairs[i][0]).text, scratch_path(*state, pairs[i][1]).text);
    }
    make_pack(PACK, scratch_path(*state, "again.zip").text);
    assert_same_file(PACK, scratch_path(*state, "again.zip").text);
}

static void a_campaign_brings_its_levels_and_its_catalogues_files(void **state)
{
    write_image(*state, "shared/t.png", 1);
    write_image(*state, "one/f.png", 2);
    write_image(*state, "two/f.png", 3);
    write_text(*state, "one/a.json", FLOORED("f.png"));
    write_text(*state, "two/a.json", FLOORED("f.png"));
    write_text(*state, "top/t.json", FLOORED("mine"));
    make_pack(write_text(*state, "top/c.json", JSON({
                  "levels" : [ "../one/a.json", {"map" : "../two/a.json"}, "t.json" ],
                  "catalogue" : {"textures" : {"mine" : {"image" : "../shared/t.png"}}}
              })).text,
              PACK);
    assert_outcome(PACK, "[A;A;A;]$");
    assert_holds(PACK, "files/a.json", FLOORED("f.png"));
    assert_holds(PACK, "files/a-2.json", FLOORED("f-2.png"));
    assert_same_file(scratch_path(PACK, "files/f-2.png").text, scratch_path(*state, "two/f.png").text);
}

#define TMX(tileset, floor)                                                                                  \
    "<map orientation='orthogonal' width='2' height='1' tilewidth='16' tileheight='16'><properties>"         \
    "<property name='name' value='T'/><property name='defaults' value=\"{&quot;floor&quot;: &quot;" floor    \
    "&quot;}\"/></properties><tileset firstgid='1' source='" tileset "'/>"                                   \
    "<layer name='walls' width='2' height='1'><data encoding='csv'>0,1</data></layer><objectgroup name='o'>" \
    "<object id='1' type='player' x='8' y='8'/></objectgroup></map>"
#define TSX(image)                                                                          \
    "<tileset name=\"s\" tilewidth=\"16\" tileheight=\"16\" tilecount=\"1\" columns=\"1\">" \
    "<image source=\"" image "\" width=\"16\" height=\"16\"/></tileset>"

static void a_tiled_map_stays_one_with_its_tilesets(void **state)
{
    write_image(*state, "art/Tom's & mine.png", 16);
    write_image(*state, "art/f.png", 2);
    write_text(*state, "sets/s.tsx", TSX("../art/Tom's &amp; mine.png"));
    make_pack(write_text(*state, "maps/a.tmx", TMX("../sets/s.tsx", "../art/f.png")).text, PACK);
    assert_outcome(PACK, "[T;]");
    assert_holds(PACK, "a.tmx", TMX("files/s.tsx", "files/f.png"));
    assert_holds(PACK, "files/s.tsx", TSX("Tom&apos;s &amp; mine.png"));
    assert_same_file(scratch_path(PACK, "files/Tom's & mine.png").text,
                     scratch_path(*state, "art/Tom's & mine.png").text);
}

static void the_sample_of_pack_format_1_opens(void **state)
{
    (void)state;
    assert_outcome(GLOAMGATE_SOURCE_DIR "/tests/formats/samples/pack-1.zip", "[Porch;Cellar;]$");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_folder_zipped_on_any_desktop_is_read),
        SCRATCH_TEST(several_maps_play_in_order_unless_a_campaign_lists_them),
        SCRATCH_TEST(what_cannot_be_read_is_explained),
        SCRATCH_TEST(links_and_differing_duplicates_are_refused),
        SCRATCH_TEST(no_path_leaves_the_pack),
        SCRATCH_TEST(limits_count_unpacked_bytes_whatever_the_header_says),
        SCRATCH_TEST(a_large_pack_is_read_anew_once_it_is_replaced),
        SCRATCH_TEST(files_are_gathered_from_anywhere_and_only_their_paths_change),
        SCRATCH_TEST(a_campaign_brings_its_levels_and_its_catalogues_files),
        SCRATCH_TEST(a_tiled_map_stays_one_with_its_tilesets),
        cmocka_unit_test(the_sample_of_pack_format_1_opens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
