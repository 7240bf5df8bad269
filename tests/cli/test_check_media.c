/* What `check` says of a map's images and sounds. The program has no sound device here. */
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/sound_file.h"
#include "support/fixture.h"
#include "support/png_writer.h"
#include "support/scratch.h"

#include <string.h>

#define ROOM "\"grid\": [\"#####\", \"#@mE#\", \"#####\"]"

/* Copies a file of the fuzz corpus, less its last bytes. */
static void copy_sample(const char *folder, const char *name, const char *sample, size_t lost)
{
    Bytes bytes;
    Diagnostics diagnostics = {0};
    assert_true(file_read(scratch_path(GLOAMGATE_SOURCE_DIR "/tests/fuzz/corpus", sample).text, 1 << 20,
                          &bytes, &diagnostics));
    assert_true(file_replace(scratch_path(folder, name).text, bytes.data, bytes.size - lost, &diagnostics));
    free(bytes.data);
}

static void assert_check_says(const char *folder, const char *map, int status, const char *words)
{
    scratch_write(folder, "map.json", map);
    const ProgramRun run = program_run(folder, "check map.json");
    if (run.status != status || strncmp(run.out, words, strlen(words)) != 0) {
        fail_msg("status %d: %s%s", run.status, run.out, run.err);
    }
}

static void a_path_works_wherever_a_sound_music_or_a_sprite_is_named(void **state)
{
    copy_sample(*state, "a.mp3", "sound/stereo.mp3", 0);
    copy_sample(*state, "b.FLAC", "sound/mono-8-bit.flac", 0);
    copy_sample(*state, "c.wav", "sound/ima-adpcm.wav", 0);
    copy_sample(*state, "d.jpg", "image/patches.jpg", 0);
    const char *map = JSON_WITH(
        ROOM, "music"
        : "a.mp3", "ambience"
        : "a.mp3", "catalogue"
        : {
            "textures" : {"mat" : {"image" : "d.jpg", "step" : "c.wav"}},
            "things" : {"mite" : {"sprite" : "d.jpg", "sounds" : {"alert" : "b.FLAC", "pain" : "b.FLAC"}}},
            "weapons" : {"mortar" : {"sprite" : "d.jpg", "strike" : {"sound" : "c.wav"}}}
        });
    assert_check_says(*state, map, 0, "map.json: ok");
    assert_check_says(*state,
                      JSON_WITH(ROOM, "music"
                                : "d.jpg"),
                      1, "map.json:1:12: error: \"d.jpg\" is not a .wav, .ogg, .mp3 or .flac sound");
}

static void convert_keeps_such_paths_pointing_at_their_files(void **state)
{
    copy_sample(*state, "a.wav", "sound/pcm8.wav", 0);
    copy_sample(*state, "b.jpg", "image/patches.jpg", 0);
    scratch_write(*state, "map.json",
                  JSON_WITH(ROOM, "music"
                            : "a.wav", "ambience"
                            : "a.wav", "catalogue"
                            : {"things" : {"mite" : {"sprite" : "b.jpg"}}}));
    assert_true(folder_make(scratch_path(*state, "out").text, &(Diagnostics){0}));
    assert_int_equal(program_run(*state, "convert map.json -o out/map.json").status, 0);
    assert_int_equal(program_run(*state, "check out/map.json").status, 0);
}

static void a_sound_that_will_not_play_is_reported_where_it_is_named(void **state)
{
    if (!SOUND_IS_BUILT) {
        skip();
    }
    copy_sample(*state, "opus.ogg", "sound/bad-opus.ogg", 0);
    copy_sample(*state, "cut.ogg", "sound/bad-cut-short.ogg", 0);
    copy_sample(*state, "most.flac", "sound/mono-8-bit.flac", 100);
    assert_check_says(*state,
                      "{" ROOM ",\n\"catalogue\": {\"sounds\": {\n \"s\": {\"files\": \"opus.ogg\"}}}}", 1,
                      "map.json:3:2: error: opus.ogg: this sound cannot be played: it holds Opus");
    assert_check_says(*state, "{" ROOM ",\n\"music\": \"cut.ogg\"}", 1,
                      "map.json:2:10: error: cut.ogg: this sound cannot be played: it is cut short");
    assert_check_says(*state, "{" ROOM ",\n\"music\": \"most.flac\"}", 0,
                      "map.json:2:10: warning: most.flac: this sound is cut short");
}

static void a_fight_layer_must_play_and_divide_its_music(void **state)
{
    if (!SOUND_IS_BUILT) {
        skip();
    }
    copy_sample(*state, "12000.ogg", "sound/stereo.ogg", 0);
    copy_sample(*state, "800.wav", "sound/pcm8.wav", 0);
    copy_sample(*state, "cut.ogg", "sound/bad-cut-short.ogg", 0);
#define WITH_MUSIC(...) "{" ROOM ", \"catalogue\": {\"music\": {\n" #__VA_ARGS__ "}}}"
    assert_check_says(*state,
                      WITH_MUSIC("m"
                                 : {"file" : "12000.ogg", "fight_layer" : "800.wav"}),
                      0, "map.json: ok");
    assert_check_says(*state,
                      WITH_MUSIC("m"
                                 : {"file" : "800.wav", "fight_layer" : "12000.ogg"}),
                      0, "map.json:2:1: warning: 12000.ogg: this fight layer will drift out of step");
    assert_check_says(*state,
                      WITH_MUSIC("m"
                                 : {"file" : "800.wav", "fight_layer" : "cut.ogg"}),
                      1, "map.json:2:1: error: cut.ogg: this sound cannot be played");
    /* The game's own layer does not stay under another piece. */
    assert_check_says(*state, WITH_MUSIC("crypt" : {"file" : "800.wav"}), 0, "map.json: ok");
}

static void a_picture_that_will_not_show_is_reported_where_it_is_named(void **state)
{
    copy_sample(*state, "cut.png", "image/bad-cut-short.png", 0);
    copy_sample(*state, "wide.png", "image/paletted.png", 0);
    png_write_colors(scratch_path(*state, "dot.png").text, &(uint32_t){COLOR_WHITE}, 1, 1, 1);
    assert_check_says(*state, "{" ROOM ",\n\"defaults\": {\"floor\": \"cut.png\"}}", 1,
                      "map.json:2:23: error: cut.png: this image is damaged");
    assert_check_says(
        *state,
        "{" ROOM
        ", \"catalogue\": {\"textures\": {\n\"t\": {\"image\": \"wide.png\", \"glow\": \"dot.png\"}}}}",
        1, "map.json:2:1: error: dot.png: this glow mask is 1x1, but its image is 24x16");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_path_works_wherever_a_sound_music_or_a_sprite_is_named),
        SCRATCH_TEST(convert_keeps_such_paths_pointing_at_their_files),
        SCRATCH_TEST(a_sound_that_will_not_play_is_reported_where_it_is_named),
        SCRATCH_TEST(a_fight_layer_must_play_and_divide_its_music),
        SCRATCH_TEST(a_picture_that_will_not_show_is_reported_where_it_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
