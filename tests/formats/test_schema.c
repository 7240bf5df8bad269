/* Keeps the schema, the reader, the shipped maps and the manual in step. */
#include "reading.h"

#include "gloamgate/formats/legend.h"
#include "gloamgate/formats/schema.h"
#include "gloamgate/platform/file.h"
#include "support/scratch.h"

#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define SCHEMA_PATH GLOAMGATE_SOURCE_DIR "/maps/map.schema.json"

static char *read_whole(const char *path)
{
    Diagnostics diagnostics = {0};
    Bytes bytes;
    assert_true(file_read(path, JSON_SIZE_LIMIT, &bytes, &diagnostics));
    return bytes.data;
}

static void the_shipped_schema_is_the_one_that_the_reader_makes(void **state)
{
    (void)state;
    Json *schema = schema_make(fixture_catalogue());
    Text made = {0};
    json_print(&made, schema, NULL);
    char *shipped = read_whole(SCHEMA_PATH);
    const bool same = strcmp(made.data, shipped) == 0;
    free(shipped);
    text_free(&made);
    json_free(schema);
    if (!same) {
        fail_msg("the schema is stale; run: build/gloamgate list --schema > maps/map.schema.json");
    }
}

/* Runs Python's jsonschema, and returns its exit status. */
static int validate(const char *schema, const char *instance)
{
    const pid_t child = fork();
    if (child == 0) {

        const char *python = access("/usr/bin/python3", X_OK) == 0 ? "/usr/bin/python3" : "python3";
        execlp(python, python, "-W", "ignore", "-m", "jsonschema", "-i", instance, schema, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

/* Adds each map under a folder to `all`, by its path. This also sheds the comments, which are not JSON. */
static void gather_maps(const char *folder, Json *all)
{
    FolderList list = folder_list(folder);
    ARRAY_EACH(const char *, name, &list.names) {
        const ScratchPath path = scratch_path(folder, *name);
        if (text_ends_with(*name, ".json") && !text_ends_with(*name, ".schema.json")) {
            const Files files = file_system();
            Diagnostics diagnostics = {0};
            JsonFile file;
            assert_true(json_open(&file, path.text, &files, &diagnostics));
            json_add_copy(all, path.text, file.root);
            json_close(&file);
        }
        gather_maps(path.text, all);
    }
    folder_list_free(&list);
}

static ScratchPath write_json(const char *folder, const char *name, Json *value)
{
    Text text = {0};
    json_print(&text, value, NULL);
    const ScratchPath path = scratch_write(folder, name, text.data);
    text_free(&text);
    json_free(value);
    return path;
}

/* A schema for an object whose members are each a map, so that one run of the validator takes them all. */
static ScratchPath write_batch_schema(const char *folder, bool expect_valid)
{
    char *shipped = read_whole(SCHEMA_PATH);
    Json *schema = json_add_literal(NULL, NULL, shipped);
    free(shipped);
    Json *batch = json_add_object(NULL, NULL);
    json_add_copy(batch, "$schema", json_get(schema, "$schema"));
    json_add_copy(batch, "definitions", json_get(schema, "definitions"));
    Json *each = json_add_object(batch, "additionalProperties");
    json_add_copy(expect_valid ? json_add_list(each, "allOf") : each, "not", schema);
    json_free(schema);
    return write_json(folder, "schema.json", batch);
}

static void a_real_validator_accepts_every_shipped_map_and_catalogue(void **state)
{
    Json *all = json_add_object(NULL, NULL);
    gather_maps(GLOAMGATE_SOURCE_DIR "/maps", all);
    assert_true(json_count(all) > 10);
    Json *catalogues = json_add_object(NULL, NULL);
    gather_maps(GLOAMGATE_SOURCE_DIR "/assets/catalogue", catalogues);
    JSON_EACH(sections, catalogues) {
        if (cJSON_IsObject(sections)) {
            json_add_copy(json_add_literal(all, sections->string, JSON({"grid" : ["@"]})), "catalogue",
                          sections);
        }
    }
    json_free(catalogues);
    assert_int_equal(
        validate(write_batch_schema(*state, true).text, write_json(*state, "maps.json", all).text), 0);
}

static void the_validator_and_the_reader_refuse_the_same_mistakes(void **state)
{
    static const char *const wrong[][2] = {
        {JSON({"name" : "no grid"}), "\"grid\" is missing"},
        {JSON({"grid" : ["@"], "nmae" : ""}), "unknown key"},
        {JSON({"grid" : ["@"], "fog" : "red"}), "a colour"},
        {JSON({"grid" : ["@"], "legend" : {"x" : {"wall" : 3}}}), "takes a name"},
        {JSON({"grid" : ["@"], "legend" : {"x" : {"door" : true, "lock" : "gold"}}}), "\"lock\" takes"},
        {JSON({"grid" : ["@"], "legend" : {"x" : {"corner" : "north"}}}), "\"corner\" takes"},
        {JSON({"grid" : ["@"], "legend" : {"x" : {"round" : 0.6}}}), "to 0.5"},
        {JSON({"grid" : ["@"], "legend" : {"x" : {"slabs" : [ {"bottom" : 0} ]}}}), "\"top\" is missing"},
        {JSON({"grid" : ["@"], "defaults" : {"floor_height" : 65}}), "from -64 to 64"},
        {JSON({"grid" : ["@"], "things" : [ {"type" : "coins", "x" : 0} ]}), "needs an \"x\" and a \"y\""},
        {JSON({"grid" : ["@"], "catalogue" : {"things" : {"mite" : {"helth" : 1}}}}), "unknown key"},
    };
    Json *all = json_add_object(NULL, NULL);
    for (int i = 0; i < COUNT_OF(wrong); i++) {
        reading_expect_error("test.json", wrong[i][0], wrong[i][1]);
        json_add_literal(all, wrong[i][0], wrong[i][0]);
    }
    assert_int_equal(
        validate(write_batch_schema(*state, false).text, write_json(*state, "maps.json", all).text), 0);
}

/* Adds "`key`" for each key that any object under this part of the schema can have. */
static void gather_keys(const Json *schema, Text *keys)
{
    JSON_EACH(part, schema) {
        const bool properties = part->string && strcmp(part->string, "properties") == 0;
        JSON_EACH(property, properties ? part : NULL) {
            text_format(keys, "`%s`\n", property->string);
        }
        gather_keys(part, keys);
    }
}

static void expect_documented(const char *page, const Json *schema, bool entries)
{
    Text keys = {0};
    JSON_EACH(definition, json_get(schema, "definitions")) {
        if (text_ends_with(definition->string, "_entry") == entries) {
            gather_keys(definition, &keys);
        }
    }
    char *manual = read_whole(page);
    int faults = 0;
    char key[64];
    for (const char *line = text_string(&keys); *line; line = strchr(line, '\n') + 1) {
        if (sscanf(line, "%63s", key) == 1 && !strstr(manual, key)) {
            print_error("%s does not describe %s\n", page, key);
            faults++;
        }
    }
    /* A table whose first column is headed "key" has only keys in it. */
    for (const char *table = manual; (table = strstr(table, "\n| key |")) != NULL; table++) {
        for (const char *row = strchr(table + 1, '\n'); row && row[1] == '|'; row = strchr(row + 1, '\n')) {
            if (sscanf(row, "\n| %63[`a-z_$]", key) == 1 && !strstr(text_string(&keys), key)) {
                print_error("%s describes %s, which the reader does not know\n", page, key);
                faults++;
            }
        }
    }
    free(manual);
    text_free(&keys);
    assert_int_equal(faults, 0);
}

static void the_manual_has_every_key_and_no_others(void **state)
{
    (void)state;
    Json *schema = schema_make(fixture_catalogue());
    expect_documented(GLOAMGATE_SOURCE_DIR "/docs/maps.md", schema, false);
    expect_documented(GLOAMGATE_SOURCE_DIR "/docs/modding.md", schema, true);
    json_free(schema);
}

static void the_manual_has_the_builtin_legend_and_levels_that_load(void **state)
{
    (void)state;
    char *manual = read_whole(GLOAMGATE_SOURCE_DIR "/docs/maps.md");
    for (const BuiltinSymbol *builtin = builtin_legend; builtin->symbol; builtin++) {
        assert_true(builtin->symbol == ' ' ||
                    strstr(manual, (const char[]){'`', builtin->symbol, '`', '\0'}));
    }
    int levels = 0;
    for (char *block = manual; (block = strstr(block, "```json\n{")) != NULL; block += strlen(block) + 1) {
        block += strlen("```json\n");
        *strstr(block, "```") = '\0';
        if (strstr(block, "\"grid\"")) {
            Map map;
            fixture_map(&map, block);
            map_free(&map);
            levels++;
        }
    }
    assert_true(levels > 0);
    free(manual);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_shipped_schema_is_the_one_that_the_reader_makes),
        SCRATCH_TEST(a_real_validator_accepts_every_shipped_map_and_catalogue),
        SCRATCH_TEST(the_validator_and_the_reader_refuse_the_same_mistakes),
        cmocka_unit_test(the_manual_has_every_key_and_no_others),
        cmocka_unit_test(the_manual_has_the_builtin_legend_and_levels_that_load),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
