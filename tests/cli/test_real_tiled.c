/* The game against Tiled itself: its exporter, its rasterizer and its examples, where they are installed. */
#include "support/fixture.h"
#include "support/scratch.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/level.h"
#include "gloamgate/map/texture_pieces.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"

#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zlib.h>

#define EXAMPLES "/usr/share/doc/tiled/examples"

enum { CANNOT_RUN = 127, COLOR_TOLERANCE = 12 };

/* Skips the test if the program is not installed. */
static void run_tiled(const char *folder, const char *const *arguments)
{
    const pid_t child = fork();
    if (child == 0) {
        setenv("QT_QPA_PLATFORM", "offscreen", 1);
        setenv("HOME", folder, 1);
        setenv("XDG_CONFIG_HOME", folder, 1);
        setenv("XDG_RUNTIME_DIR", folder, 1);
        execvp(arguments[0], (char *const *)arguments);
        _exit(CANNOT_RUN);
    }
    int status = 0;
    assert_true(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
    if (WEXITSTATUS(status) == CANNOT_RUN) {
        skip();
    }
    assert_int_equal(WEXITSTATUS(status), 0);
}

static void load(Map *map, const char *path)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Bytes bytes;
    assert_true(file_read(path, JSON_SIZE_LIMIT, &bytes, &diagnostics));
    if (!map_parse(map, path, bytes.data, bytes.size, fixture_catalogue(), &files, &diagnostics)) {
        diagnostics_print(&diagnostics, stderr);
    }
    assert_int_equal(diagnostics.errors, 0);
    free(bytes.data);
    diagnostics_free(&diagnostics);
}

static void expect_same_as_json(const char *folder, const Map *map)
{
    char *path = path_beside(map->path, "exported.tmj");
    run_tiled(folder, (const char *[]){"tiled", "--export-map", "json", map->path, path, NULL});
    Map exported;
    load(&exported, path);
    assert_true(strcmp(map->text, exported.text) == 0);
    map_free(&exported);
    free(path);
}

static Image picture_of(const Map *map, TextureId id, Image *sources)
{
    const TextureKind *textures = map->catalogue.textures.items;
    TextureKind texture = textures[id];
    const TexturePiece whole = {.from = id, .across = {1, 0}, .down = {0, 1}, .tint = COLOR_WHITE};
    texture.pieces = texture.pieces.count > 0 ? texture.pieces : (TexturePieces){&whole, 1};
    for (int i = 0; i < texture.pieces.count; i++) {
        const TextureId from = texture.pieces.items[i].from;
        Diagnostics diagnostics = {0};
        assert_true(!textures[from].image || sources[from].pixels ||
                    image_file_load(textures[from].image, &sources[from], &diagnostics));
    }
    return texture_pieces_draw(&map->catalogue, &texture, sources);
}

static bool are_alike(Color a, Color b)
{
    return abs(color_red(a) - color_red(b)) + abs(color_green(a) - color_green(b)) +
               abs(color_blue(a) - color_blue(b)) <=
           COLOR_TOLERANCE;
}

/* Of the pixels that Tiled draws opaque, the share that the cell's floor or wall shows alike. */
static double likeness(const Map *map, const Image *shown)
{
    const int width = shown->width / map->grid.width;
    const int height = shown->height / map->grid.height;
    Image *sources = memory_make((size_t)map->catalogue.textures.count, sizeof *sources);
    int opaque = 0;
    int alike = 0;
    for (int index = 0; index < map->grid.width * map->grid.height; index++) {
        const Cell *cell = &map->grid.cells[index];
        const CellStyle *style = grid_style(&map->grid, cell);
        const CellPos pos = grid_pos(&map->grid, index);
        Image picture = picture_of(map, cell_is_wall(cell) ? style->wall[0] : style->floor, sources);
        for (int i = 0; i < width * height; i++) {
            const int x = i % width;
            const int y = i / width;
            const Color wanted = image_row(shown, pos.y * height + y)[pos.x * width + x];
            const Color got = image_row(&picture, y * picture.height / height)[x * picture.width / width];
            opaque += color_alpha(wanted) == 255;
            alike += color_alpha(wanted) == 255 && are_alike(wanted, got);
        }
        image_free(&picture);
    }
    for (int id = 0; id < map->catalogue.textures.count; id++) {
        image_free(&sources[id]);
    }
    free(sources);
    return (double)alike / max_int(opaque, 1);
}

static void expect_as_in_tiled(const char *folder, const char *name, double least_likeness)
{
    Map map;
    load(&map, scratch_path(folder, name).text);
    expect_same_as_json(folder, &map);
    const ScratchPath picture = scratch_path(folder, "shown.png");
    run_tiled(folder, (const char *[]){"tmxrasterizer", "--no-smoothing", map.path, picture.text, NULL});
    Diagnostics diagnostics = {0};
    Image shown;
    assert_true(image_file_load(picture.text, &shown, &diagnostics));
    const double share = likeness(&map, &shown);
    print_message("%s: %.1f%% alike\n", name, 100 * share);
    assert_true(share >= least_likeness);
    image_free(&shown);
    map_free(&map);
}

/* Debian packs the longer files with gzip, and zlib reads the others as they are. */
static void unpack(const char *from, const char *to)
{
    FolderList list = folder_list(from);
    mkdir(to, S_IRWXU);
    ARRAY_EACH(const char *, name, &list.names) {
        const ScratchPath source = scratch_path(from, *name);
        ScratchPath target = scratch_path(to, *name);
        target.text[strlen(target.text) - (text_ends_with(*name, ".gz") ? strlen(".gz") : 0)] = '\0';
        gzFile in = strchr(*name, '.') ? gzopen(source.text, "rb") : NULL;
        FILE *out = in ? fopen(target.text, "wb") : NULL;
        char bytes[4096];
        for (int size; out && (size = gzread(in, bytes, sizeof bytes)) > 0;) {
            fwrite(bytes, 1, (size_t)size, out);
        }
        if (out) {
            fclose(out);
        }
        gzclose(in);
    }
    folder_list_free(&list);
}

static void the_orthogonal_examples_look_like_themselves(void **state)
{
    static const char *const folders[] = {
        ".", "rpg", "sewer_automap", "sticker-knight", "sticker-knight/map", "sticker-knight/map/templates"};
    /* Tiled also draws the outlines of areas, and smooths the pictures that it stretches. */
    static const struct {
        const char *name;
        double likeness;
    } examples[] = {{"desert.tmx", 1},
                    {"sewers.tmx", 1},
                    {"perspective_walls.tmx", 1},
                    {"sewer_automap/sewers.tmx", 1},
                    {"sewer_automap/rule_005.tmx", 1},
                    {"rpg/island.tmx", 0.98},
                    {"orthogonal-outside.tmx", 0.85},
                    {"sticker-knight/map/sandbox.tmx", 0.9},
                    {"sticker-knight/map/sandbox2.tmx", 0.85}};
    if (access(EXAMPLES "/desert.tmx", R_OK) != 0) {
        skip();
    }
    for (int i = 0; i < COUNT_OF(folders); i++) {
        unpack(scratch_path(EXAMPLES, folders[i]).text, scratch_path(*state, folders[i]).text);
    }
    for (int i = 0; i < COUNT_OF(examples); i++) {
        expect_as_in_tiled(*state, examples[i].name, examples[i].likeness);
    }
}

/* Every flip, a large tile, a drawing offset, a tint, opacity and turned objects, on a sheet of noise. */
static void write_collage(const char *folder)
{
    Image sheet = image_make(38, 20);
    for (int i = 0; i < sheet.width * sheet.height; i++) {
        image_row(&sheet, i / sheet.width)[i % sheet.width] =
            i % 7 ? COLOR_BLACK | (Color)i * 2654435761U : 0xFFFF00FFU;
    }
    assert_true(image_file_save(scratch_path(folder, "sheet.png").text, &sheet, &(Diagnostics){0}));
    image_free(&sheet);
    scratch_write(
        folder, "collage.tmx",
        "<map orientation='orthogonal' renderorder='left-up' width='4' height='3' tilewidth='8' "
        "tileheight='8'>"
        "<tileset firstgid='1' name='a' tilewidth='8' tileheight='8' margin='1' spacing='1'>"
        "<image source='sheet.png' width='38' height='20'/></tileset>"
        "<tileset firstgid='9' name='b' tilewidth='12' tileheight='10'><tileoffset x='2' y='-3'/>"
        "<image source='sheet.png' trans='ff00ff' width='38' height='20'/></tileset>"
        "<layer name='Ground' width='4' height='3'><data encoding='csv'>1,536870914,1073741827,1610612740,"
        "2147483653,2684354566,3221225479,3758096392,1,2,3,4</data></layer>"
        "<layer name='Trees' width='4' height='3' opacity='0.5' tintcolor='#ff8040'><data encoding='csv'>"
        "0,0,0,0,0,9,536870922,0,0,2147483659,0,0</data></layer>"
        "<objectgroup name='Signs'><object id='1' gid='2147483650' x='16' y='0' width='8' height='8' "
        "rotation='90'/>"
        "<object id='2' gid='12' x='2' y='24' width='24' height='10'/></objectgroup></map>");
}

static void flipped_and_stacked_tiles_look_as_in_tiled(void **state)
{
    write_collage(*state);
    expect_as_in_tiled(*state, "collage.tmx", 1);
}

static void the_template_is_the_same_level_as_tmx(void **state)
{
    unpack(GLOAMGATE_SOURCE_DIR "/maps/tiled", *state);
    const ScratchPath json = scratch_path(*state, "template.tmj");
    const ScratchPath xml = scratch_path(*state, "template.tmx");
    run_tiled(*state, (const char *[]){"tiled", "--embed-tilesets", "--export-map", "tmx", json.text,
                                       xml.text, NULL});
    Map maps[2];
    load(&maps[0], json.text);
    load(&maps[1], xml.text);
    assert_string_equal(maps[0].text, maps[1].text);
    map_free(&maps[0]);
    map_free(&maps[1]);
}

static void expect_success(const char *folder, const char *command)
{
    const ProgramRun run = program_run(folder, "%s", command);
    if (run.status != 0) {
        fail_msg("%s: %s%s", command, run.out, run.err);
    }
}

static void a_tmx_map_survives_convert_a_save_and_a_campaign(void **state)
{
    write_collage(*state);
    scratch_write(*state, "campaign.json", "[\"collage.tmx\"]");
    scratch_write(*state, "walk.txt", "10 forward\n");
    assert_int_equal(mkdir(scratch_path(*state, "out").text, S_IRWXU), 0);
    expect_success(*state, "autoplay campaign.json --inputs walk.txt --save walked.save");
    expect_success(*state, "autoplay --load walked.save --inputs walk.txt");
    expect_success(*state, "convert collage.tmx -o out/collage.json");
    expect_success(*state, "render collage.tmx --size 64x48 --unlit -o a.png");
    expect_success(*state, "render out/collage.json --size 64x48 --unlit -o b.png");
    Bytes frames[2];
    assert_true(
        file_read(scratch_path(*state, "a.png").text, JSON_SIZE_LIMIT, &frames[0], &(Diagnostics){0}));
    assert_true(
        file_read(scratch_path(*state, "b.png").text, JSON_SIZE_LIMIT, &frames[1], &(Diagnostics){0}));
    assert_int_equal(frames[0].size, frames[1].size);
    assert_memory_equal(frames[0].data, frames[1].data, frames[0].size);
    free(frames[0].data);
    free(frames[1].data);
}

static void the_plan_shows_the_maps_own_tiles(void **state)
{
    write_collage(*state);
    expect_success(*state, "plan collage.tmx --cell 8 -o plan.png");
    Image plan;
    Image sheet;
    assert_true(image_file_load(scratch_path(*state, "plan.png").text, &plan, &(Diagnostics){0}));
    assert_true(image_file_load(scratch_path(*state, "sheet.png").text, &sheet, &(Diagnostics){0}));
    /* Part of the fourth tile, which lies unflipped in the last cell. */
    const Color *wanted = image_row(&sheet, 6) + 30;
    bool found = false;
    for (int i = 0; i < plan.height * (plan.width - 3); i++) {
        found |= memcmp(image_row(&plan, i % plan.height) + i / plan.height, wanted, 3 * sizeof(Color)) == 0;
    }
    assert_true(found);
    image_free(&plan);
    image_free(&sheet);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(the_orthogonal_examples_look_like_themselves),
        SCRATCH_TEST(flipped_and_stacked_tiles_look_as_in_tiled),
        SCRATCH_TEST(the_template_is_the_same_level_as_tmx),
        SCRATCH_TEST(a_tmx_map_survives_convert_a_save_and_a_campaign),
        SCRATCH_TEST(the_plan_shows_the_maps_own_tiles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
