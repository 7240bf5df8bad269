/* Text beyond Latin-1, as the real program checks and draws it. */
#include "support/fixture.h"
#include "support/scratch.h"

#include "gloamgate/platform/file.h"

#include <string.h>

static void assert_says(const ProgramRun *run, const char *text)
{
    if (!strstr(run->out, text)) {
        fail_msg("wanted \"%s\" in:\n%s", text, run->out);
    }
}

static void what_is_drawn_or_never_shown_gets_no_warning(void **state)
{
    scratch_write(
        *state, "a.json",
        "{\"name\": \"Věž, Πύργος, Вежа, Tháp đèn\", \"_note\": \"塔\", // 塔\n"
        "\"grid\": [\"@塔E\"], \"legend\": {\"塔\": {\"trigger\": {\"message\": \"z\\u0307\\r\\n€\"}}}}");
    assert_string_equal(program_run(*state, "check a.json").out, "a.json: ok\n");
}

static void check_points_at_each_text_that_cannot_be_drawn(void **state)
{
    scratch_write(*state, "a.json",
                  "{\"name\": \"Ж\\u5854\",\n"
                  "\"author\": \"שי\",\n"
                  "\"grid\": [\"@TE\"], \"legend\": {\"T\": {\"trigger\": {\n"
                  "\"message\": \"\\\"門\\\"\"}}}, \"catalogue\": {\"things\": {\"coins\": {\n"
                  "\"label\": \"金\"}}, \"weapons\": {\"pistol\": {\n"
                  "\"label\": \"銃\"}}}}");
    scratch_write(*state, "all.json",
                  "{\"name\": \"旅\", \"levels\": [\"a.json\", {\"map\": \"a.json\",\n"
                  "\"story\": \"So\\n語\"}],\n"
                  "\"ending\": \"\\ud83d\\udd11\"}");
    const ProgramRun run = program_run(*state, "check all.json");
    assert_int_equal(run.status, 0);
    assert_says(&run, "a.json:1:12: warning: the character \"塔\" (U+5854) in this name cannot be drawn");
    assert_says(&run, "a.json:2:12: warning: the character \"ש\" (U+05E9) and 1 more in this author's name");
    assert_says(&run, "a.json:4:15: warning: the character \"門\" (U+9580) in this message");
    assert_says(&run, "a.json:5:11: warning: the character \"金\" (U+91D1) in this label");
    assert_says(&run, "a.json:6:11: warning: the character \"銃\" (U+9283) in this label");
    assert_says(&run, "all.json:1:11: warning: the character \"旅\" (U+65C5) in this name");
    assert_says(&run, "all.json:2:15: warning: the character \"語\" (U+8A9E) in this story");
    assert_says(&run, "all.json:3:12: warning: the character \"🔑\" (U+1F511) in this ending");
    assert_says(&run, "     2 | \"author\"");
    const ProgramRun counted = program_run(*state, "check all.json --json");
    assert_says(&counted, "\"warnings\": 8,");
}

static void check_finds_the_character_in_a_tmx_map(void **state)
{
    scratch_write(
        *state, "a.tmx",
        "<map version='1.8' orientation='orthogonal' width='2' height='1' tilewidth='8' tileheight='8'>\n"
        "<properties><property name='name' value='Ж &amp; 塔 &lt;'/></properties>\n"
        "<layer name='floor' width='2' height='1'><data encoding='csv'>0,0</data></layer>\n"
        "<objectgroup><object type='player' x='4' y='4'><point/></object></objectgroup></map>");
    const ProgramRun run = program_run(*state, "check a.tmx");
    assert_says(&run, "a.tmx:2:50: warning: the character \"塔\" (U+5854) in this name");
}

static void a_file_in_a_code_page_gets_a_warning(void **state)
{
    scratch_write(*state, "a.json", "{\"grid\": [\"@E\"],\n\"name\": \"\xCC\xE0\xFF\xEA\"}");
    const ProgramRun run = program_run(*state, "check a.json");
    assert_int_equal(run.status, 0);
    assert_says(&run, "a.json:2:10: warning: the file is not UTF-8");
    assert_says(&run, "save the file as UTF-8");
}

static Bytes plan_named(const char *folder, const char *name)
{
    char map[100];
    snprintf(map, sizeof map, "{\"name\": \"%s\", \"grid\": [\"@E\"]}", name);
    scratch_write(folder, "a.json", map);
    assert_int_equal(program_run(folder, "plan a.json -o a.png").status, 0);
    Bytes picture = {0};
    assert_true(file_read(scratch_path(folder, "a.png").text, 1 << 20, &picture, &(Diagnostics){0}));
    return picture;
}

static bool same_bytes(Bytes a, Bytes b)
{
    return a.size == b.size && memcmp(a.data, b.data, a.size) == 0;
}

static void a_plan_has_the_letters_of_its_title(void **state)
{
    const Bytes small = plan_named(*state, "маяк"), large = plan_named(*state, "МАЯК"),
                other = plan_named(*state, "ключ");
    assert_true(same_bytes(small, large) && !same_bytes(small, other));
    free(small.data);
    free(large.data);
    free(other.data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(what_is_drawn_or_never_shown_gets_no_warning),
        SCRATCH_TEST(check_points_at_each_text_that_cannot_be_drawn),
        SCRATCH_TEST(check_finds_the_character_in_a_tmx_map),
        SCRATCH_TEST(a_file_in_a_code_page_gets_a_warning),
        SCRATCH_TEST(a_plan_has_the_letters_of_its_title),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
