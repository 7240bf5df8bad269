/* The cell key "group". */
#include "reading.h"

#include "gloamgate/formats/level.h"

#include <string.h>

#define LIFT "'lift': {'floor_height': -1}"
#define GROUPED "'1': {" LIFT ", 'group': 'g'}, '2': {'like': '1', 'floor': 'water'}"

/* Reads the row "@1122.". `joins` has = between two of its four middle cells that are one mechanism. */
static void expect(const char *legend, const char *more, const char *joins, const char *warning)
{
    Text text = {0};
    text_format(&text, "{'grid': ['@1122.'], 'legend': {%s}%s}", legend, more);
    for (char *quote = text.data; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Map map;
    Diagnostics diagnostics = {0};
    assert_true(map_parse(&map, "a.json", text.data, text.size, fixture_catalogue(), NULL, &diagnostics));
    char found[] = "|||";
    for (int i = 0; found[i]; i++) {
        found[i] = grid_same_entry(&map.grid, &map.grid.cells[i + 1], &map.grid.cells[i + 2]) ? '=' : '|';
    }
    assert_string_equal(found, joins);
    assert_int_equal(diagnostics.warnings, warning != NULL);
    if (warning) {
        reading_expect_message(&diagnostics, SEVERITY_WARNING, warning);
    }
    map_free(&map);
    diagnostics_free(&diagnostics);
    text_free(&text);
}

static void a_group_joins_entries_and_a_note_does_not(void **state)
{
    (void)state;
    expect(GROUPED, "", "===", NULL);
    expect(GROUPED, ", 'sky_cells': ['.._...']", "===", NULL);
    expect("'1': {'trigger': {'message': 'Hi'}, 'group': 7}, '2': {'like': '1'}", "", "===", NULL);
    expect("'1': {" LIFT ", 'group': 'g'}, '2': {'like': '1', 'group': 'h'}", "", "=|=", NULL);
    expect("'1': {" LIFT ", '_tiled_mechanism': 1}, '2': {" LIFT ", '_tiled_mechanism': 1}", "", "=|=", NULL);
}

static void areas_keep_make_and_leave_groups(void **state)
{
    (void)state;
    expect(GROUPED, ", 'areas': [{'x': 2, 'y': 0, 'width': 2, 'floor': 'grass'}]", "===", NULL);
    expect(GROUPED, ", 'areas': [{'x': 2, 'y': 0, 'width': 2, " LIFT "}]", "|=|", NULL);
    expect(GROUPED, ", 'areas': [{'x': 4, 'y': 0, " LIFT ", 'group': 'g'}]", "===", NULL);
    expect("'1': {" LIFT "}, '2': {'like': '1'}", ", 'areas': [{'x': 2, 'y': 0, 'width': 4, 'group': 'g'}]",
           "|==", NULL);
}

static void a_group_that_cannot_work_is_named(void **state)
{
    (void)state;
    expect("'1': {" LIFT ", 'group': 'g'}, '2': {'trigger': {'message': 'Hi'}, 'group': 'g'}", "",
           "=|=", "the cell at 2,0 works apart from 3,0");
    expect("'1': {'like': '.', 'group': 'g'}, '2': {'like': '1'}", "", "=|=", "\"group\" does nothing");
    reading_expect_error("a.json", "{\"grid\": [\"@.\"], \"defaults\": {\"group\": 1}}",
                         "not in the defaults");
    reading_expect_error("a.json", "{\"grid\": [\"@1\"], \"legend\": {\"1\": {\"group\": \"\"}}}", "empty");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_group_joins_entries_and_a_note_does_not),
        cmocka_unit_test(areas_keep_make_and_leave_groups),
        cmocka_unit_test(a_group_that_cannot_work_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
