/* The catalogue and the files in assets/ match each other. */
#include "gloamgate/formats/catalogue.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "gloamgate/platform/thread_pool.h"
#include "gloamgate/render/texture_cache.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <string.h>
#include <sys/stat.h>

#define ASSETS GLOAMGATE_SOURCE_DIR "/assets"

typedef ARRAY(const char *) Paths;

static void add_path(Paths *paths, const char *path)
{
    if (path) {
        ARRAY_PUSH(paths, path);
    }
}

static Paths catalogue_paths(void)
{
    const Catalogue *catalogue = fixture_catalogue();
    Paths paths = {0};
    ARRAY_EACH(const TextureKind, texture, &catalogue->textures) {
        add_path(&paths, texture->image);
        add_path(&paths, texture->glow);
    }
    ARRAY_EACH(const SpriteKind, sprite, &catalogue->sprites) {
        add_path(&paths, sprite->image);
        add_path(&paths, sprite->glow);
    }
    ARRAY_EACH(const SoundKind, sound, &catalogue->sounds) {
        for (int i = 0; i < sound->file_count; i++) {
            add_path(&paths, sound->files[i]);
        }
    }
    ARRAY_EACH(const MusicKind, music, &catalogue->music) {
        add_path(&paths, music->file);
        add_path(&paths, music->fight_layer);
    }
    return paths;
}

static void the_catalogue_reads_without_a_warning(void **state)
{
    (void)state;
    const Files files = file_system();
    Catalogue catalogue;
    Diagnostics diagnostics = {0};
    catalogue_load(&catalogue, &files, ASSETS, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    assert_int_equal(diagnostics.errors + diagnostics.warnings, 0);
    catalogue_free(&catalogue);
}

static void every_picture_loads_and_has_all_its_frames(void **state)
{
    (void)state;
    const Catalogue *catalogue = fixture_catalogue();
    Workers *workers = thread_pool_make(0);
    image_file_prepare();
    TextureCache *textures = texture_cache_make(catalogue, image_file_load, TEXTURE_CACHE_BYTES);
    for (TextureId texture = 1; texture < catalogue->textures.count; texture++) {
        texture_cache_texture(textures, texture, 0);
    }
    for (SpriteId sprite = 1; sprite < catalogue->sprites.count; sprite++) {
        texture_cache_sprite(textures, sprite);
    }
    Diagnostics diagnostics = {0};
    texture_cache_load(textures, workers, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    assert_int_equal(diagnostics.errors, 0);
    texture_cache_free(textures);
    thread_pool_free(workers);
}

/* test_audio_files.c decodes every file in the folders of sound and music. */
static void every_file_that_the_catalogue_names_exists(void **state)
{
    (void)state;
    Paths paths = catalogue_paths();
    assert_true(paths.count > 200);
    for (int i = 0; i < paths.count; i++) {
        if (!file_exists(paths.items[i])) {
            fail_msg("%s is missing", paths.items[i]);
        }
    }
    ARRAY_FREE(&paths);
}

static void no_picture_or_sound_is_unused(void **state)
{
    (void)state;
    static const char *const folders[] = {ASSETS "/textures", ASSETS "/sprites", ASSETS "/ui",
                                          ASSETS "/sounds", ASSETS "/music"};
    Paths paths = catalogue_paths();
    add_path(&paths, ASSETS "/ui/font.json"); /* read with the font's picture */
    for (int f = 0; f < COUNT_OF(folders); f++) {
        FolderList list = folder_list(folders[f]);
        assert_true(list.names.count > 0);
        for (int n = 0; n < list.names.count; n++) {
            const ScratchPath file = scratch_path(folders[f], list.names.items[n]);
            int at = 0;
            while (at < paths.count && strcmp(paths.items[at], file.text) != 0) {
                at++;
            }
            if (at == paths.count) {
                fail_msg("no catalogue entry names %s", file.text);
            }
        }
        folder_list_free(&list);
    }
    ARRAY_FREE(&paths);
}

static void the_files_fit_in_45_mib(void **state)
{
    (void)state;
    Paths paths = catalogue_paths();
    long long bytes = 0;
    for (int i = 0; i < paths.count; i++) {
        struct stat status;
        assert_int_equal(stat(paths.items[i], &status), 0);
        bytes += status.st_size;
    }
    assert_in_range(bytes, 1, 45 << 20);
    ARRAY_FREE(&paths);
}

static void every_monster_has_eight_facings_and_all_its_poses(void **state)
{
    (void)state;
    const Catalogue *catalogue = fixture_catalogue();
    int monsters = 0;
    ARRAY_EACH(const ThingKind, kind, &catalogue->things) {
        const Clip *clips = catalogue->sprites.items[kind->sprite].clips;
        for (Pose pose = 0; pose <= POSE_DEATH && kind->role == ROLE_MONSTER; pose++) {
            const bool needed = pose != POSE_WALK || kind->speed > 0;
            assert_true(!needed ||
                        (clips[pose].count > 0 && (pose == POSE_DEATH || clips[pose].facings == 8)));
        }
        monsters += kind->role == ROLE_MONSTER;
    }
    assert_true(monsters >= 8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_catalogue_reads_without_a_warning),
        cmocka_unit_test(every_picture_loads_and_has_all_its_frames),
        cmocka_unit_test(every_file_that_the_catalogue_names_exists),
        cmocka_unit_test(no_picture_or_sound_is_unused),
        cmocka_unit_test(the_files_fit_in_45_mib),
        cmocka_unit_test(every_monster_has_eight_facings_and_all_its_poses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
