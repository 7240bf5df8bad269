#include "support/fixture.h"

#include "gloamgate/base/fields.h"
#include "gloamgate/base/random.h"

#include <float.h>
#include <string.h>

/* `message` is part of the only error, or NULL for none. */
static void expect_parse(const char *source, const char *strict, int line, int column, const char *message)
{
    Diagnostics diagnostics = {0};
    JsonFile file;
    json_parse(&file, "a.json", source, strlen(source), &diagnostics);
    Text text = {0};
    if (file.root) {
        json_print_compact(&text, file.root);
    }
    assert_string_equal(text_string(&text), strict);
    json_close(&file);
    assert_int_equal(diagnostics.errors, message != NULL);
    if (message) {
        assert_non_null(strstr(diagnostics.list.items[0].message, message));
        assert_int_equal(diagnostics.list.items[0].place.line, line);
        assert_int_equal(diagnostics.list.items[0].place.column, column);
    }
    text_free(&text);
    diagnostics_free(&diagnostics);
}

static void harmless_habits_are_accepted(void **state)
{
    (void)state;
    expect_parse("// a\n{/* b */ \"a\": [1, 2,], // c\n}", "{\"a\":[1,2]}", 0, 0, NULL);
    expect_parse("[.5, -.5, 5., +5, 007, 1E2, True]", "[0.5,-0.5,5,5,7,100,true]", 0, 0, NULL);
    expect_parse("[\"a\\wall\", \"C:\\users\", \"//\"]", "[\"a\\\\wall\",\"C:\\\\users\",\"//\"]", 0, 0,
                 NULL);
    expect_parse("[\"\\ud83d\\udd11\"]", "[\"🔑\"]", 0, 0, NULL);
}

static void each_slip_gives_one_error_and_is_mended(void **state)
{
    (void)state;
    const char *pair = "{\"a\":[1],\"b\":2}";
    expect_parse("{\"a\": [1]\n \"b\": 2}", pair, 1, 10, "comma is missing");
    expect_parse("{\"a\": [1],, \"b\": 2}", pair, 1, 11, "comma too many");
    expect_parse("{\"a\": [1]; \"b\": 2}", pair, 1, 10, "semicolon");
    expect_parse("{\"a\" [1], \"b\": 2}", pair, 1, 5, "colon");
    expect_parse("{a: [1], \"b\": 2}", pair, 1, 2, "double quotes");
    expect_parse("{'a': [1], \"b\": 2}", pair, 1, 2, "single quotes");
    expect_parse("{“a”: [1], \"b\": 2}", pair, 1, 2, "curly quotes");
    expect_parse("{\"a\": [1,\n\"b\": 2}", pair, 1, 9, "[ of line 1 is never closed");
    expect_parse("{\"a\": [1}, \"b\": 2}", pair, 1, 9, "write ]");
    expect_parse("{\"a\": [1], \"b\": 2", pair, 1, 18, "add }");
    expect_parse("{\"a\": [1], \"b\": 2}}", pair, 1, 19, "more text");
    expect_parse("{\"a\": [1], \"b\": 2,5}", pair, 1, 18, "decimal comma");
    expect_parse("[\"é#,\n\"b\"]", "[\"é#\",\"b\"]", 1, 2, "closing quote");
    expect_parse("[\"é\\u0000\"]", "[\"é\"]", 1, 4, "not a character");
    expect_parse("{\"a\": }", "{\"a\":null}", 1, 7, "value is missing");
    expect_parse(" ", "", 1, 2, "empty");
    expect_parse("<?xml?>", "", 1, 1, "XML");
}

static void nesting_is_limited_to_64(void **state)
{
    (void)state;
    char text[2 * JSON_DEPTH_LIMIT + 1] = {0};
    memset(text, '[', JSON_DEPTH_LIMIT);
    memset(text + JSON_DEPTH_LIMIT, ']', JSON_DEPTH_LIMIT);
    expect_parse(text, text, 0, 0, NULL);
    text[JSON_DEPTH_LIMIT] = '[';
    expect_parse(text, "", 1, JSON_DEPTH_LIMIT + 1, "limit is 64");
}

static void a_caret_stands_under_the_column_of_a_long_line(void **state)
{
    (void)state;
    Text source = {0};
    text_format(&source, "[\n\t\"é\",%500s oops]", "1,");
    Diagnostics diagnostics = {0};
    JsonFile file;
    json_parse(&file, "a.json", source.data, source.size, &diagnostics);
    json_close(&file);
    const Diagnostic *error = &diagnostics.list.items[0];
    assert_int_equal(error->place.column, 507);
    assert_string_equal(error->source + error->caret, "oops]");
    diagnostics_free(&diagnostics);
    text_free(&source);
}

typedef struct Record {
    float number;
    int8_t small;
    uint16_t sizes[3];
    int size_count;
    uint64_t seed;
    Color color;
    unsigned flags;
    char name[8];
    Vec3 point;
} Record;

static const char *const flag_names[] = {"red", "green", NULL};
static const Field sample_fields[] = {
    FIELD(Record, number, FIELD_FLOAT, .low = -FLT_MAX, .high = FLT_MAX),
    FIELD(Record, small, FIELD_INT, .low = -100, .high = 100),
    FIELD_LIST("sizes", Record, sizes, size_count, FIELD_INT, .high = UINT16_MAX),
    FIELD(Record, seed, FIELD_HEX),
    FIELD(Record, color, FIELD_COLOR),
    FIELD(Record, flags, FIELD_FLAGS, .names = flag_names),
    FIELD(Record, name, FIELD_CHARS),
    FIELD(Record, point, FIELD_VEC3, .low = -1, .high = 1),
};
static const FieldTable sample_table = FIELD_TABLE(sample_fields);

static int read_sample(const char *text, Record *sample)
{
    Diagnostics diagnostics = {0};
    JsonFile file;
    assert_true(json_parse(&file, "a.json", text, strlen(text), &diagnostics));
    const bool read = fields_read(&(FieldReader){.file = &file}, &sample_table, file.root, sample);
    const int errors = diagnostics.errors;
    assert_int_equal(read, errors == 0);
    json_close(&file);
    diagnostics_free(&diagnostics);
    return errors;
}

static void what_is_written_reads_back_bit_for_bit(void **state)
{
    (void)state;
    Random random = {1};
    for (int i = 0; i < 5000; i++) {
        Record sample = {.sizes = {1, 65535}, .size_count = 2, .flags = (unsigned)i & 3, .name = "a\"\n"};
        const uint32_t bits = i == 0 ? 0x80000000U : random_bits(&random);
        memcpy(&sample.number, &bits, sizeof bits);
        sample.number = isfinite(sample.number) ? sample.number : FLT_MAX;
        sample.small = (int8_t)random_int(&random, -100, 100);
        sample.seed = random.state;
        sample.color = random_bits(&random);
        sample.point.y = random_float(&random, -1, 1);
        Json *json = fields_write(NULL, &sample_table, &sample, &(Record){0}, json_add_object(NULL, NULL));
        Text text = {0};
        json_print(&text, json, NULL);
        Record copy = {0};
        assert_int_equal(read_sample(text.data, &copy), 0);
        for (int j = 0; j < sample_table.count; j++) {
            const Field *field = &sample_fields[j];
            assert_memory_equal((char *)&copy + field->offset, (char *)&sample + field->offset,
                                field->size * (size_t)max_int(field->capacity, 1));
        }
        text_free(&text);
        json_free(json);
    }
}

static void wrong_values_are_all_reported_and_change_nothing(void **state)
{
    (void)state;
    Record sample = {.number = 7, .small = 3, .name = "old"};
    assert_int_equal(read_sample(JSON({
                                     "number" : 1e999,
                                     "small" : 1.5,
                                     "sizes" : [ 1, 2, 3, 4 ],
                                     "seed" : "12",
                                     "color" : "#12345",
                                     "flags" : ["blue"],
                                     "name" : "too long",
                                     "point" : [ 0, 0 ],
                                     "other" : 1,
                                     "SMALL" : 1,
                                     "_note" : 1
                                 }),
                                 &sample),
                     10);
    assert_int_equal(read_sample(JSON({"number" : "nan", "small" : "1,5"}), &sample), 2);
    assert_true(sample.number == 7);
    assert_int_equal(sample.small, 3);
    assert_string_equal(sample.name, "old");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(harmless_habits_are_accepted),
        cmocka_unit_test(each_slip_gives_one_error_and_is_mended),
        cmocka_unit_test(nesting_is_limited_to_64),
        cmocka_unit_test(a_caret_stands_under_the_column_of_a_long_line),
        cmocka_unit_test(what_is_written_reads_back_bit_for_bit),
        cmocka_unit_test(wrong_values_are_all_reported_and_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
