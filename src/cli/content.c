#include "content.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/catalogue.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/paths.h"

bool content_report(Diagnostics *diagnostics)
{
    const bool clean = diagnostics->errors == 0;
    diagnostics_print(diagnostics, stderr);
    diagnostics_free(diagnostics);
    return clean;
}

bool content_open(Content *content)
{
    Diagnostics diagnostics = {0};
    *content = (Content){.game_folder = paths_game_folder(&diagnostics), .files = file_system()};
    if (content->game_folder) {
        char *assets = path_join(content->game_folder, "assets");
        catalogue_load(&content->catalogue, &content->files, assets, &diagnostics);
        free(assets);
    }
    return content_report(&diagnostics);
}

bool content_read_level(Content *content, const char *path, int level, Diagnostics *diagnostics)
{
    map_free(&content->map);
    progression_free(&content->progression);
    return progression_start(&content->progression, path, level - 1, diagnostics) &&
           progression_load(&content->progression, &content->map, &content->inherited, &content->catalogue,
                            diagnostics);
}

bool content_load_level(Content *content, const char *path, int level)
{
    Diagnostics diagnostics = {0};
    content_read_level(content, path, level, &diagnostics);
    return content_report(&diagnostics);
}

void content_close(Content *content)
{
    map_free(&content->map);
    progression_free(&content->progression);
    catalogue_free(&content->catalogue);
    free(content->game_folder);
    *content = (Content){0};
}

void content_print_json(Json *value)
{
    Text text = {0};
    json_print(&text, value, NULL);
    fputs(text.data, stdout);
    text_free(&text);
    json_free(value);
}
