#include "artwork.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/file_fonts.h"
#include "gloamgate/platform/image_file.h"

static const char *const texture_names[ART_COUNT] = {
    [ART_TITLE] = "ui_title",         [ART_ENDING] = "ui_ending",
    [ART_STORY] = "ui_title",         [ART_LOGO] = "ui_logo",
    [ART_CURSOR] = "ui_cursor",       [ART_PANEL] = "ui_panel",
    [ART_RULE] = "ui_rule",           [ART_HEALTH] = "ui_health",
    [ART_ARMOUR] = "ui_armour",       [ART_BULLETS] = "ui_bullets",
    [ART_SHELLS] = "ui_shells",       [ART_OIL] = "ui_oil",
    [ART_BRASS_KEY] = "ui_brass_key", [ART_SILVER_KEY] = "ui_silver_key",
    [ART_GLASS_KEY] = "ui_glass_key", [ART_QUICKSILVER] = "ui_quicksilver",
    [ART_AEGIS] = "ui_aegis",
};

static const char *image_path(const GameData *data, const char *name, Diagnostics *diagnostics)
{
    const Catalogue *catalogue = &data->catalogue;
    const char *path = catalogue->textures.items[catalogue_find(catalogue, SECTION_TEXTURES, name)].image;
    if (!path) {
        diagnostics_error(diagnostics, (FileLocation){.file = data->folder},
                          "the catalogue has no picture \"%s\"", name);
    }
    return path;
}

static bool read_image(const GameData *data, const char *name, Image *image, Diagnostics *log)
{
    const char *path = image_path(data, name, log);
    return path && image_file_load(path, image, log);
}

bool artwork_load(Theme *theme, const GameData *data, Diagnostics *diagnostics, Diagnostics *log)
{
    const char *path = image_path(data, "ui_font", diagnostics);
    Image atlas = {0};
    if (!path || !image_file_load(path, &atlas, diagnostics)) {
        return false;
    }
    const Files files = file_system();
    char *metrics = path_beside(path, "font.json");
    theme->font = font_make(&atlas, metrics, &files, diagnostics);
    if (theme->font) {
        Arena paths = {0};
        font_set_fallback(theme->font, fallback_font_open(file_find_fonts(data->folder, &paths), &files));
        arena_free(&paths);
    }
    free(metrics);
    image_free(&atlas);
    for (int art = ART_LOGO; art < ART_COUNT; art++) {
        Image image = {0};
        read_image(data, texture_names[art], &image, log);
        theme->art[art] = picture_make(image);
    }
    return theme->font;
}

Picture *artwork_backdrop(Theme *theme, const GameData *data, Art art, const char *file, Diagnostics *log)
{
    if (!theme->art[art].source.pixels) {
        /* One clear pixel stands in for a picture that cannot be read, so that it is not tried again. */
        Image image = {0};
        const bool read =
            (file && image_file_load(file, &image, log)) || read_image(data, texture_names[art], &image, log);
        theme->art[art] = picture_make(read ? image : image_make(1, 1));
    }
    return &theme->art[art];
}

void artwork_set_icon(Window *window, const GameData *data, Diagnostics *log)
{
    Image icon = {0};
    if (read_image(data, "ui_icon", &icon, log)) {
        window_set_icon(window, &icon);
    }
    image_free(&icon);
}
