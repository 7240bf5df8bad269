#include "canvas.h"

#include "gloamgate/ui/hud.h"

static const HudLook usual = {1, 1, 1, COLOR_WHITE};

static float linear(int channel)
{
    return powf((float)channel / 255, 2.2F);
}

static float luminance(Color color)
{
    return 0.2126F * linear(color_red(color)) + 0.7152F * linear(color_green(color)) +
           0.0722F * linear(color_blue(color));
}

/* Of the lightest and the darkest pixel that the HUD left in `rect`, over a picture of one colour. */
static float contrast_on(TestCanvas *canvas, Color background, const Hud *hud, const HudStatus *status,
                         Rect rect)
{
    paint_rect(&canvas->painter, painter_bounds(&canvas->painter), background);
    hud_draw(hud, status, &usual, &canvas->painter, &canvas->theme);
    float darkest = 1, lightest = 0;
    for (int y = (int)rect.y; y < (int)(rect.y + rect.height); y++) {
        for (int x = (int)rect.x; x < (int)(rect.x + rect.width); x++) {
            const Color color = image_row(&canvas->image, y)[x];
            darkest = color != background ? min_float(darkest, luminance(color)) : darkest;
            lightest = color != background ? max_float(lightest, luminance(color)) : lightest;
        }
    }
    return (lightest + 0.05F) / (darkest + 0.05F);
}

static void all_that_is_read_stands_out_from_any_picture(void **state)
{
    static const Color backgrounds[] = {0xFFFEFEFEU, 0xFFE0B040U, 0xFF808080U, 0xFF000000U};
    static const Rect places[] = {
        {22, 24, 80, 20},    /* a note */
        {480, 28, 160, 20},  /* the boss's name */
        {480, 135, 160, 26}, /* the title */
        {520, 210, 80, 20},  /* a message */
        {548, 348, 24, 24},  /* the crosshair */
        {540, 416, 80, 20},  /* the missing key */
        {1000, 60, 60, 18},  /* a caption */
        {1030, 582, 60, 16}, /* the weapon's name */
    };
    const HudStatus status = {.weapon = "Pistol",
                              .weapons = 1 << 2,
                              .crosshair = true,
                              .missing_key = KEY_BRASS,
                              .boss = "The Abbot"};
    Hud hud = {0};
    hud_note(&hud, INK_GOLD, "Gold coins");
    hud_title(&hud, "The Foundry");
    hud_message(&hud, "Something stirs.");
    hud_caption(&hud, "Door opens", 0, 5);
    hud_advance(&hud, 0, 1, 0);
    for (int background = 0; background < COUNT_OF(backgrounds); background++) {
        for (int place = 0; place < COUNT_OF(places); place++) {
            assert_true(contrast_on(*state, backgrounds[background], &hud, &status, places[place]) > 7);
        }
    }
}

static float paint_of(TestCanvas *canvas, const Hud *hud, const HudStatus *status, HudLook look)
{
    canvas_wipe(canvas);
    hud_draw(hud, status, &look, &canvas->painter, &canvas->theme);
    assert_float_equal(canvas->painter.scale, 1, 0);
    return canvas_paint(canvas);
}

static void meters_text_and_crosshair_each_have_their_own_size(void **state)
{
    const HudStatus status = {.health = 100, .full_health = 100};
    const HudStatus aiming = {.health = 100, .full_health = 100, .crosshair = true};
    Hud noted = {0};
    hud_note(&noted, INK_GOLD, "Gold coins");
    const HudLook looks[] = {
        usual, {1.3F, 1, 1, COLOR_WHITE}, {1, 1.3F, 1, COLOR_WHITE}, {1, 1, 2, COLOR_WHITE}};
    float parts[COUNT_OF(looks)][3];
    for (int look = 0; look < COUNT_OF(looks); look++) {
        parts[look][0] = paint_of(*state, &(Hud){0}, &status, looks[look]);
        parts[look][1] = paint_of(*state, &noted, &status, looks[look]) - parts[look][0];
        parts[look][2] = paint_of(*state, &(Hud){0}, &aiming, looks[look]) - parts[look][0];
        for (int part = 0; part < 3; part++) {
            assert_int_equal(parts[look][part] > 1.4F * parts[0][part], look == part + 1);
        }
    }
}

/* Coverage knows nothing of colour. */
static void low_health_an_empty_weapon_and_a_ward_show_in_shape(void **state)
{
    const HudStatus well = {.health = 20, .full_health = 20, .weapons = 3 << 1, .loaded_weapons = 3 << 1};
    HudStatus weak = well, empty = well;
    weak.full_health = 100;
    empty.loaded_weapons = 1 << 1;
    const float plain = paint_of(*state, &(Hud){0}, &well, usual);
    assert_true(paint_of(*state, &(Hud){0}, &weak, usual) > plain + 100);
    assert_true(paint_of(*state, &(Hud){0}, &empty, usual) > plain + 2);
    const float boss = paint_of(*state, &(Hud){0}, &(HudStatus){.boss = "Abbot"}, usual);
    const float open =
        paint_of(*state, &(Hud){0}, &(HudStatus){.boss = "Abbot", .boss_open_seconds = 3}, usual);
    assert_true(open > boss);
    assert_true(paint_of(*state, &(Hud){0}, &(HudStatus){.boss = "Abbot", .boss_warded = true}, usual) >
                open);
}

static void a_caption_is_renewed_from_its_own_side_and_gives_way_by_priority(void **state)
{
    (void)state;
    Hud hud = {0};
    hud_caption(&hud, "Sexton wakes", 90, 6);
    hud_advance(&hud, 0, 1, 30);
    assert_float_equal(hud.captions[0].bearing, 60, 0);
    hud_caption(&hud, "Sexton wakes", 70, 6);
    hud_caption(&hud, "Sexton wakes", -70, 6);
    assert_float_equal(hud.captions[0].bearing, 70, 0);
    assert_float_equal(hud.captions[1].bearing, -70, 0);
    hud_caption(&hud, "Door closes", 0, 4);
    hud_caption(&hud, "Explosion", 0, 8);
    hud_caption(&hud, "Drip", 0, 1);
    assert_string_equal(hud.captions[2].text, "Door closes");
    hud_caption(&hud, "Oculus charges", 0, 7);
    assert_string_equal(hud.captions[2].text, "Oculus charges");
}

static const Rect picture_middle = {160, 90, 800, 540};

static float paint_of_edges(TestCanvas *canvas, const Hud *hud, const HudStatus *status, float flash_share)
{
    canvas_wipe(canvas);
    hud_draw_edges(hud, status, flash_share, &canvas->painter);
    assert_float_equal(canvas_paint_in(canvas, picture_middle), 0, 0);
    return canvas_paint(canvas);
}

static void a_flash_keeps_to_the_edges_and_is_as_strong_as_the_player_allows(void **state)
{
    Hud hud = {0};
    for (int hit = 0; hit < 20; hit++) {
        hud_flash(&hud, INK_EMBER, 0.4F);
    }
    const float full = paint_of_edges(*state, &hud, &(HudStatus){0}, 1);
    assert_in_range(full, 1120 * 720 / 20, 1120 * 720 / 6);
    assert_float_equal(paint_of_edges(*state, &hud, &(HudStatus){0}, 0.5F) / full, 0.5F, 0.03F);
    assert_float_equal(paint_of_edges(*state, &hud, &(HudStatus){0}, 0), 0, 0);
}

static void each_power_up_shows_at_the_edges_even_without_flashes(void **state)
{
    for (int power = 0; power < POWER_COUNT; power++) {
        HudStatus status = {0};
        status.timers[power] = (HudTimer){10, 20};
        assert_true(paint_of_edges(*state, &(Hud){0}, &status, 0) > 1000);
    }
}

static void damage_shows_without_colour_and_warded_damage_has_its_own_shape(void **state)
{
    Hud hurt = {0}, warded = {0};
    hud_damage(&hurt, 0, false);
    hud_damage(&warded, 0, true);
    assert_true(contrast_on(*state, 0xFF802020U, &hurt, &(HudStatus){0}, (Rect){540, 210, 40, 40}) > 12);
    const Rect behind = {540, 440, 40, 60};
    paint_of(*state, &hurt, &(HudStatus){0}, usual);
    assert_float_equal(canvas_paint_in(*state, behind), 0, 0);
    paint_of(*state, &warded, &(HudStatus){0}, usual);
    assert_true(canvas_paint_in(*state, behind) > 100);
}

static void the_largest_hud_leaves_eye_level_clear(void **state)
{
    const HudStatus status = {.keys = 7 << KEY_BRASS, .weapons = 1 << 2, .timers = {{10, 20}, {10, 20}}};
    Hud hud = {0};
    for (int i = 0; i < HUD_CAPTIONS; i++) {
        hud_caption(&hud, "Sexton takes aim", 90 * (float)i, 5);
    }
    paint_of(*state, &hud, &status, (HudLook){1.5F, 1.5F, 1, COLOR_WHITE});
    assert_float_equal(canvas_paint_in(*state, (Rect){0, 280, 1120, 200}), 0, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CANVAS_TEST(all_that_is_read_stands_out_from_any_picture),
        CANVAS_TEST(meters_text_and_crosshair_each_have_their_own_size),
        CANVAS_TEST(low_health_an_empty_weapon_and_a_ward_show_in_shape),
        cmocka_unit_test(a_caption_is_renewed_from_its_own_side_and_gives_way_by_priority),
        CANVAS_TEST(a_flash_keeps_to_the_edges_and_is_as_strong_as_the_player_allows),
        CANVAS_TEST(each_power_up_shows_at_the_edges_even_without_flashes),
        CANVAS_TEST(damage_shows_without_colour_and_warded_damage_has_its_own_shape),
        CANVAS_TEST(the_largest_hud_leaves_eye_level_clear),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
