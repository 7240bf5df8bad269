/* The pictures keep the rules that make a fight readable. */
#include "gloamgate/platform/image_file.h"
#include "support/fixture.h"

/* In heights of the screen. Bobbing and recoil only move a weapon sideways and down. */
static const float clear_under_crosshair = 0.12F;
static const float resting_weapon_height = 0.33F;

static const SpriteKind *sprite_named(const char *name)
{
    const Catalogue *catalogue = fixture_catalogue();
    return &catalogue->sprites.items[catalogue_find(catalogue, SECTION_SPRITES, name)];
}

static Image load(const char *path)
{
    Image image;
    Diagnostics diagnostics = {0};
    assert_true(image_file_load(path, &image, &diagnostics));
    return image;
}

/* Shares the sheet's pixels. */
static Image frame_of(const SpriteKind *kind, const Image *sheet, int frame)
{
    const int columns = sheet->width / kind->frame_width;
    const int left = frame % columns * kind->frame_width;
    return (Image){.width = kind->frame_width,
                   .height = kind->frame_height,
                   .stride = sheet->stride,
                   .pixels = image_row(sheet, frame / columns * kind->frame_height) + left};
}

/* The first pixel of a row that is at least this opaque, or 0. */
static Color leftmost(const Image *image, int y, int alpha)
{
    for (int x = 0; x < image->width; x++) {
        if (color_alpha(image_row(image, y)[x]) >= alpha) {
            return image_row(image, y)[x];
        }
    }
    return 0;
}

/* How far up the screen a frame of a held weapon reaches, however faintly. */
static float reach_of(const SpriteKind *kind, const Image *sheet, int index)
{
    const Image frame = frame_of(kind, sheet, index);
    int top = 0;
    while (top < frame.height && !leftmost(&frame, top, 1)) {
        top++;
    }
    assert_in_range(top, 1, frame.height - 1); /* neither cut off nor empty */
    return ((float)(frame.height - top) - kind->foot) / kind->pixels_per_cell;
}

static void expect_clear_of_crosshair(const SpriteKind *kind)
{
    const Clip attack = kind->clips[POSE_ATTACK];
    Image sheet = load(kind->image);
    assert_true(reach_of(kind, &sheet, kind->clips[POSE_IDLE].first) <= resting_weapon_height);
    for (int frame = attack.first; frame < attack.first + attack.count; frame++) {
        const float gap = 0.5F - reach_of(kind, &sheet, frame);
        if (gap < clear_under_crosshair) {
            fail_msg("%s: frame %d comes within %g of the crosshair", kind->image, frame, (double)gap);
        }
    }
    image_free(&sheet);
}

static void no_frame_of_a_held_weapon_comes_near_the_crosshair(void **state)
{
    (void)state;
    const Catalogue *catalogue = fixture_catalogue();
    assert_true(catalogue->weapons.count > 6);
    for (int weapon = 1; weapon < catalogue->weapons.count; weapon++) {
        expect_clear_of_crosshair(&catalogue->sprites.items[catalogue->weapons.items[weapon].sprite]);
    }
    expect_clear_of_crosshair(sprite_named("lantern_held"));
}

/* Bright, strong, and of a hue from 305 to 345 degrees. */
static bool is_monster_color(Color color)
{
    const int red = color_red(color);
    const int chroma = red - color_green(color);
    const int degrees_short_of_red = chroma > 0 ? 60 * (color_blue(color) - color_green(color)) / chroma : 0;
    return color_alpha(color) >= 128 && red >= 160 && 5 * chroma >= 3 * red && degrees_short_of_red >= 15 &&
           degrees_short_of_red <= 55;
}

static float monster_color_share(const char *path)
{
    Image image = load(path);
    int found = 0;
    int seen = 0;
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            found += is_monster_color(image_row(&image, y)[x]);
            seen += color_alpha(image_row(&image, y)[x]) >= 128;
        }
    }
    image_free(&image);
    return (float)found / (float)(seen + 1);
}

static void expect_no_monster_color(const char *path)
{
    const float stray_share = 0.002F; /* where red meets blue */
    if (path && monster_color_share(path) > stray_share) {
        fail_msg("%s has the monsters' colour", path);
    }
}

static void only_monsters_are_magenta(void **state)
{
    (void)state;
    const Catalogue *catalogue = fixture_catalogue();
    const SpriteKind *sprites = catalogue->sprites.items;
    assert_true(monster_color_share(sprite_named("bolt_burst")->image) > 0.1F);
    expect_no_monster_color(sprite_named("hit_monster")->image);
    ARRAY_EACH(const TextureKind, texture, &catalogue->textures) {
        expect_no_monster_color(texture->image);
    }
    ARRAY_EACH(const WeaponKind, weapon, &catalogue->weapons) {
        expect_no_monster_color(sprites[weapon->sprite].image);
    }
    ARRAY_EACH(const ThingKind, kind, &catalogue->things) {
        if (kind->role == ROLE_PROP || kind->role == ROLE_PICKUP) {
            expect_no_monster_color(sprites[kind->sprite].image);
        }
    }
}

/* Whether nearly every row of the first frame starts with a pale, cold pixel. */
static bool has_pale_outline(const SpriteKind *kind)
{
    Image sheet = load(kind->image);
    const Image frame = frame_of(kind, &sheet, 0);
    int rows = 0;
    int pale = 0;
    for (int y = 0; y < frame.height; y++) {
        const Color edge = leftmost(&frame, y, 192);
        rows += edge != 0;
        pale += color_green(edge) >= 200 && color_blue(edge) > color_red(edge);
    }
    image_free(&sheet);
    return 10 * pale > 9 * rows;
}

static void only_what_can_be_taken_or_lit_has_a_pale_outline(void **state)
{
    (void)state;
    const Catalogue *catalogue = fixture_catalogue();
    int outlined = 0;
    ARRAY_EACH(const ThingKind, kind, &catalogue->things) {
        const SpriteKind *sprite = &catalogue->sprites.items[kind->sprite];
        const bool usable = kind->role == ROLE_PICKUP || sprite == sprite_named("waylamp");
        if (sprite->image && (usable || kind->role == ROLE_PROP) && has_pale_outline(sprite) != usable) {
            fail_msg("%s %s a pale outline", sprite->image, usable ? "lacks" : "has");
        }
        outlined += usable;
    }
    assert_true(outlined >= 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_frame_of_a_held_weapon_comes_near_the_crosshair),
        cmocka_unit_test(only_monsters_are_magenta),
        cmocka_unit_test(only_what_can_be_taken_or_lit_has_a_pale_outline),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
