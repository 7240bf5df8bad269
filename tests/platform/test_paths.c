#include "gloamgate/platform/desktop.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/paths.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <string.h>

static void the_game_is_found_from_every_kind_of_layout(void **state)
{
    static const struct {
        const char *program, *game;
    } layouts[] = {{"portable/", "portable"},
                   {"usr/bin/", "usr/share/gloamgate"},
                   {"G.app/Contents/MacOS/", "G.app/Contents/Resources"},
                   {"checkout/build/", "checkout"},
                   {"checkout/out/asan/deep", "checkout"}};
    for (int i = 0; i < COUNT_OF(layouts); i++) {
        const ScratchPath game = scratch_path(*state, layouts[i].game),
                          catalogue = scratch_path(game.text, "assets/catalogue");
        Diagnostics diagnostics = {0};
        assert_true(folder_make(catalogue.text, &diagnostics));
        scratch_write(catalogue.text, "index.json", "{}");
        char *found = paths_game_folder_from(scratch_path(*state, layouts[i].program).text, &diagnostics);
        assert_string_equal(found, game.text);
        free(found);
    }
}

static void a_program_on_its_own_says_what_is_missing(void **state)
{
    Diagnostics diagnostics = {0};
    assert_null(paths_game_folder_from(*state, &diagnostics));
    assert_non_null(strstr(diagnostics.list.items[0].message, "assets"));
    diagnostics_free(&diagnostics);
}

static void the_users_folder_is_made_in_their_home_if_they_have_one(void **state)
{
    Diagnostics diagnostics = {0};
    unsetenv("XDG_DATA_HOME");
    setenv("HOME", *state, 1);
    char *folder = paths_user_folder(&diagnostics);
    assert_true(strncmp(folder, *state, strlen(*state)) == 0 && file_is_folder(folder));
    free(folder);
    setenv("HOME", "", 1);
    assert_null(paths_user_folder(&diagnostics));
    unsetenv("HOME");
    assert_null(paths_user_folder(&diagnostics));
    assert_int_equal(diagnostics.errors, 2);
    diagnostics_free(&diagnostics);
}

static void an_empty_data_home_counts_as_unset(void **state)
{
    Diagnostics diagnostics = {0};
    setenv("HOME", *state, 1);
    setenv("XDG_DATA_HOME", "", 1);
    char *with_empty = paths_user_folder(&diagnostics);
    assert_true(with_empty && file_is_folder(with_empty));
    unsetenv("XDG_DATA_HOME");
    char *with_none = paths_user_folder(&diagnostics);
    assert_string_equal(with_empty, with_none);
    free(with_empty);
    free(with_none);
    setenv("XDG_DATA_HOME", "", 1);
    setenv("HOME", "", 1);
    assert_null(paths_user_folder(&diagnostics));
    assert_int_equal(diagnostics.errors, 1);
    diagnostics_free(&diagnostics);
}

static void a_folders_address_escapes_what_it_must(void **state)
{
    (void)state;
    Text address = {0};
    desktop_folder_address(&address, "/home/Zo\u00eb B/#1?;%");
    assert_string_equal(address.data, "file:///home/Zo%C3%AB%20B/%231%3F%3B%25");
    text_free(&address);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(the_game_is_found_from_every_kind_of_layout),
        SCRATCH_TEST(a_program_on_its_own_says_what_is_missing),
        SCRATCH_TEST(the_users_folder_is_made_in_their_home_if_they_have_one),
        SCRATCH_TEST(an_empty_data_home_counts_as_unset),
        cmocka_unit_test(a_folders_address_escapes_what_it_must),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
