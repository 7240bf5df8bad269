#include "script.h"

#include <string.h>

static float number_at(const Json *object, const char *key)
{
    double number = 0;
    assert_true(json_number(json_get(object, key), &number));
    return (float)number;
}

ScriptResult script_play(const char *folder, const char *map, const char *script)
{
    scratch_write(folder, "map.json", map);
    scratch_write(folder, "script.txt", script);
    const ProgramRun run = program_run(folder, "autoplay map.json --inputs script.txt --json");
    if (run.status != 0) {
        fail_msg("status %d: %s", run.status, run.err);
    }
    Diagnostics diagnostics = {0};
    JsonFile file;
    assert_true(json_parse(&file, "output", run.out, strlen(run.out), &diagnostics));
    const Json *player = json_get(file.root, "player");
    const Json *level = json_first(json_get(file.root, "levels"));
    const ScriptResult result = {
        .finished = cJSON_IsTrue(json_get(file.root, "finished")),
        .ticks = (int)number_at(file.root, "ticks"),
        .health = (int)number_at(player, "health"),
        .secrets = (int)number_at(level, "secrets"),
        .kills = (int)number_at(level, "kills"),
        .feet = {number_at(player, "x"), number_at(player, "y"), number_at(player, "z")},
        .angle = number_at(player, "angle")};
    json_close(&file);
    diagnostics_free(&diagnostics);
    return result;
}
