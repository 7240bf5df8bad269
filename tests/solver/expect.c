#include "expect.h"

#include <string.h>

FileLocation expect(const char *json, Verdict verdict, const char *words)
{
    Map map;
    fixture_map(&map, json);
    Diagnostics diagnostics = {0};
    const Verdict found = solver_check(&map, &diagnostics);
    const Diagnostic first =
        diagnostics.list.count > 0 ? diagnostics.list.items[0] : (Diagnostic){.message = ""};
    if (found != verdict || (words ? !strstr(first.message, words) : diagnostics.list.count > 0)) {
        fail_msg("verdict %d, \"%s\" for %s", found, first.message, json);
    }
    assert_int_equal(diagnostics.errors > 0, verdict == VERDICT_IMPOSSIBLE);
    diagnostics_free(&diagnostics);
    map_free(&map);
    return first.place;
}

void finishable(const char *json)
{
    expect(json, VERDICT_FINISHABLE, NULL);
}

void warned(const char *json, const char *words)
{
    expect(json, VERDICT_FINISHABLE, words);
}

void refused(const char *json, const char *words)
{
    expect(json, VERDICT_IMPOSSIBLE, words);
}

void doubted(const char *json, const char *words)
{
    expect(json, VERDICT_DOUBTFUL, words);
}
