#include "fixture.h"

#include "gloamgate/formats/catalogue.h"
#include "gloamgate/formats/level.h"
#include "gloamgate/platform/file.h"

#include <string.h>

#define TINY_IMAGES GLOAMGATE_SOURCE_DIR "/tests/formats/tiled/sets/"

static void expect_no_errors(Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    if (errors > 0) {
        diagnostics_print(diagnostics, stderr);
    }
    diagnostics_free(diagnostics);
    assert_int_equal(errors, 0);
}

const Catalogue *fixture_catalogue(void)
{
    static Catalogue catalogue;
    static bool loaded;
    if (!loaded) {
        const Files files = file_system();
        Diagnostics diagnostics = {0};
        catalogue_free(&catalogue);
        loaded = catalogue_load(&catalogue, &files, GLOAMGATE_SOURCE_DIR "/assets", &diagnostics);
        expect_no_errors(&diagnostics);
    }
    return &catalogue;
}

const Catalogue *fixture_plain_catalogue(void)
{
    static bool plain;
    const Catalogue *catalogue = fixture_catalogue();
    for (int id = 1; !plain && id < catalogue->textures.count; id++) {
        catalogue->textures.items[id].image = TINY_IMAGES "brick.png";
        catalogue->textures.items[id].glow = NULL;
    }
    for (int id = 1; !plain && id < catalogue->sprites.count; id++) {
        SpriteKind *sprite = &catalogue->sprites.items[id];
        sprite->image = TINY_IMAGES "sheet.png";
        sprite->glow = NULL;
        sprite->frame_width = 3;
        sprite->frame_height = 4;
        sprite->pixels_per_cell = 6;
        sprite->foot = 0;
    }
    plain = true;
    return catalogue;
}

void fixture_map(Map *map, const char *json)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    map_parse(map, "test.json", json, strlen(json), fixture_catalogue(), &files, &diagnostics);
    expect_no_errors(&diagnostics);
}
