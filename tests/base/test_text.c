#include "support/fixture.h"

#include "gloamgate/base/name_index.h"
#include "gloamgate/base/path.h"

#include <string.h>

#define BYTES(literal) literal, sizeof(literal) - 1

static void expect_decoded(const char *bytes, size_t size, const char *expected)
{
    Text text = {0};
    assert_true(text_decode(&text, bytes, size));
    assert_string_equal(text.data, expected);
    text_free(&text);
}

static void every_encoding_and_line_end_decodes_alike(void **state)
{
    (void)state;
    expect_decoded(BYTES("{é€\n"), "{é€\n");
    expect_decoded(BYTES("\xEF\xBB\xBF{é€\r\n"), "{é€\n");
    expect_decoded(BYTES("\xFF\xFE{\0\xE9\0\xAC\x20\r\0\n\0"), "{é€\n");
    expect_decoded(BYTES("\0{\0\xE9\x20\xAC\0\n"), "{é€\n");
    expect_decoded(BYTES("{\0\x3D\xD8\x11\xDD"), "{🔑");
    expect_decoded(BYTES("\xFF\xFE\0\0{\0\0\0\x11\xF5\x01\0"), "{🔑");
}

static void a_mix_of_encodings_is_owned_up_to(void **state)
{
    (void)state;
    Text text = {0};
    assert_false(text_decode(&text, BYTES("{é\xE9")));
    assert_string_equal(text.data, "{éé");
    text_free(&text);
}

static void a_code_page_is_a_guess_with_a_warning_at_its_first_letter(void **state)
{
    (void)state;
    Text text = {0};
    assert_false(text_decode(&text, BYTES("{\xE9\x80\r")));
    assert_string_equal(text.data, "{é€\n");
    text_free(&text);
    Diagnostics diagnostics = {0};
    text_warn_of_encoding("a.json", BYTES("\xEF\xBB\xBF{\0\r\n\r \"é\xC1\xE0\xF8\xED\xFF"), &diagnostics);
    const Diagnostic *warning = &diagnostics.list.items[0];
    assert_true(diagnostics.warnings == 1 && warning->place.line == 3 && warning->place.column == 4);
    assert_non_null(strstr(warning->message, "save the file as UTF-8"));
    diagnostics_free(&diagnostics);
}

static void safe_text_cannot_command_a_terminal(void **state)
{
    (void)state;
    Text text = {0};
    text_add_safe(&text, "a\x1B[2J\n\xC2\x9B\xFF\xC0\x9Bé");
    assert_string_equal(text.data, "a␛[2J␊����é");
    text_free(&text);
}

static void a_cut_copy_keeps_whole_characters(void **state)
{
    (void)state;
    char buffer[5];
    text_copy(buffer, sizeof buffer, "aéé");
    assert_string_equal(buffer, "aé");
}

static const char *guess_among_names(const char *word)
{
    static const char *const names[] = {"wall", "floor", "floor_height", "crypt_brick", "x"};
    Suggestion suggestion = {.word = word};
    for (int i = 0; i < COUNT_OF(names); i++) {
        suggestion_offer(&suggestion, names[i]);
    }
    return suggestion.best;
}

static void guesses_are_near_or_absent(void **state)
{
    (void)state;
    assert_string_equal(guess_among_names("wlal"), "wall");
    assert_string_equal(guess_among_names("FloorHeight"), "floor_height");
    assert_string_equal(guess_among_names("brick"), "crypt_brick");
    assert_null(guess_among_names("banana"));
    assert_null(guess_among_names("q"));
}

static void an_index_finds_every_name_in_any_case(void **state)
{
    (void)state;
    enum { NAMES = 500 };
    char names[NAMES][16];
    NameIndex index = {0};
    for (int i = 0; i < NAMES; i++) {
        snprintf(names[i], sizeof names[i], "Tür%d", i);
        name_index_set(&index, names[i], i + 1);
    }
    for (int i = 0; i < NAMES; i++) {
        char name[16];
        snprintf(name, sizeof name, "tÜR%d", i);
        assert_int_equal(name_index_find(&index, name), i + 1);
    }
    assert_int_equal(name_index_find(&index, "Tur1"), 0);
    name_index_free(&index);
}

static void expect_path(char *path, const char *expected)
{
    assert_string_equal(path, expected);
    free(path);
}

static void paths_are_joined_and_related(void **state)
{
    (void)state;
    expect_path(path_beside("a.json", "b.png"), "b.png");
    expect_path(path_beside("/a.json", "b.png"), "/b.png");
    expect_path(path_beside("x/a.json", "/b.png"), "/b.png");
    expect_path(path_relative("/home/ab", "/home/abc/d.png"), "../abc/d.png");
    expect_path(path_relative("/", "/d.png"), "d.png");
    expect_path(path_from_json("art\tiles\\old\new.png"), "art/tiles/old/new.png");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_and_line_end_decodes_alike),
        cmocka_unit_test(a_mix_of_encodings_is_owned_up_to),
        cmocka_unit_test(a_code_page_is_a_guess_with_a_warning_at_its_first_letter),
        cmocka_unit_test(safe_text_cannot_command_a_terminal),
        cmocka_unit_test(a_cut_copy_keeps_whole_characters),
        cmocka_unit_test(guesses_are_near_or_absent),
        cmocka_unit_test(an_index_finds_every_name_in_any_case),
        cmocka_unit_test(paths_are_joined_and_related),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
