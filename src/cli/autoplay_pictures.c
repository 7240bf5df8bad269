#include "autoplay_pictures.h"

#include "autoplay_stats.h"
#include "content.h"

#include "gloamgate/base/path.h"
#include "gloamgate/game/replay.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "gloamgate/ui/picture.h"

#include <string.h>

enum { WIDTH = 960, HEIGHT = 540, TILE_WIDTH = 640, TILE_HEIGHT = 360, COLUMNS = 3, ROW_LIMIT = 8 };

static void add_to_sheet(Image *sheet, const Image *picture, int index)
{
    const int left = index % COLUMNS * TILE_WIDTH, top = index / COLUMNS * TILE_HEIGHT;
    if (top >= sheet->height) {
        return;
    }
    Image tile = image_resized(picture, TILE_WIDTH, TILE_HEIGHT);
    for (int y = 0; y < TILE_HEIGHT; y++) {
        memcpy(image_row(sheet, top + y) + left, image_row(&tile, y), TILE_WIDTH * sizeof(Color));
    }
    image_free(&tile);
}

/* `item` may be NULL. */
static bool save_picture(const Image *image, const PictureOrder *order, const char *ending, Json *item,
                         Diagnostics *diagnostics)
{
    char name[32];
    snprintf(name, sizeof name, "%02d-%s.png", order->level, ending);
    char *path = path_join(order->folder, name);
    const bool saved = image_file_save(path, image, diagnostics);
    if (item) {
        json_add_text(item, "file", path);
    }
    free(path);
    return saved;
}

static void write_all(Replay *replay, const Route *route, const PictureOrder *order, Json *list,
                      Diagnostics *diagnostics)
{
    const int count = min_int(order->count, route->views.count);
    Image picture = image_make(WIDTH, HEIGHT);
    Image sheet = image_make(COLUMNS * TILE_WIDTH,
                             clamp_int((count + COLUMNS - 1) / COLUMNS, 1, ROW_LIMIT) * TILE_HEIGHT);
    bool saved = true;
    for (int i = 0, tick = 0; i < count && saved; i++) {
        const RouteView *view = route_telling_view(route, i, count);
        for (; tick < view->tick; tick++) {
            replay_tick(replay, &route->inputs.items[tick]);
        }
        replay_draw(replay, &picture);
        add_to_sheet(&sheet, &picture, i);
        char number[16];
        snprintf(number, sizeof number, "%02d", i + 1);
        saved = save_picture(&picture, order, number, autoplay_stats_add_view(list, view), diagnostics);
    }
    if (saved) {
        save_picture(&sheet, order, "sheet", NULL, diagnostics);
    }
    image_free(&sheet);
    image_free(&picture);
}

bool autoplay_pictures_write(const Autoplay *run, const Route *route, const PictureOrder *order, Json *list)
{
    Diagnostics diagnostics = {0};
    if (folder_make(order->folder, &diagnostics)) {
        World start;
        autoplay_first_world(run, &start);
        Replay *replay = replay_make(&start, &diagnostics);
        if (replay) {
            write_all(replay, route, order, list, &diagnostics);
        }
        replay_free(replay);
    }
    return content_report(&diagnostics);
}
