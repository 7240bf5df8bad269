/* Sharing pictures between one load of a level and the next. */
#include "gloamgate/render/texture_cache.h"
#include "support/fixture.h"

#include <string.h>

static bool load_blank(const char *path, Image *image, Diagnostics *diagnostics)
{
    (void)path;
    (void)diagnostics;
    *image = image_make(8, 8);
    return true;
}

static uint64_t as_shipped(const char *path)
{
    return strlen(path);
}

static uint64_t with_door_and_glow_edited(const char *path)
{
    return as_shipped(path) + (strstr(path, "/door.png") || strstr(path, "/works_furnace_glow.png"));
}

static const SpriteSheet *sheet_of(TextureCache *textures, const char *name)
{
    return texture_cache_texture(textures, catalogue_find(fixture_catalogue(), SECTION_TEXTURES, name), 0);
}

static TextureCache *load_after(const TextureCache *earlier, FileStamp *stamp)
{
    Workers workers = workers_serial();
    Diagnostics diagnostics = {0};
    TextureCache *textures = texture_cache_make(fixture_catalogue(), load_blank, TEXTURE_CACHE_BYTES);
    sheet_of(textures, "door");
    sheet_of(textures, "grass");
    sheet_of(textures, "works_furnace");
    texture_cache_reuse(textures, earlier, stamp);
    texture_cache_load(textures, &workers, &diagnostics);
    assert_int_equal(diagnostics.errors, 0);
    return textures;
}

static void only_pictures_whose_files_changed_are_loaded_again(void **state)
{
    (void)state;
    TextureCache *first = load_after(NULL, as_shipped);
    TextureCache *second = load_after(first, with_door_and_glow_edited);
    const struct Bitmap *grass = sheet_of(first, "grass")->frames;
    assert_ptr_equal(sheet_of(second, "grass")->frames, grass);
    assert_ptr_not_equal(sheet_of(second, "door")->frames, sheet_of(first, "door")->frames);
    assert_ptr_not_equal(sheet_of(second, "works_furnace")->frames, sheet_of(first, "works_furnace")->frames);
    texture_cache_free(first);
    TextureCache *third = load_after(second, with_door_and_glow_edited);
    assert_ptr_equal(sheet_of(third, "grass")->frames, grass);
    texture_cache_free(third);
    texture_cache_free(second);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(only_pictures_whose_files_changed_are_loaded_again)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
