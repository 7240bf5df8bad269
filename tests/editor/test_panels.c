#include "panel_rig.h"

#include "gloamgate/platform/file.h"
#include "support/png_writer.h"
#include "support/scratch.h"

#include <string.h>

static const char room[] = JSON({
    "grid" : [ "#######", "#@.a..#", "#..t.E#", "###d###", "#.....#", "#######" ],
    "defaults" : {"ceiling_height" : 2},
    "legend" : {
        "a" : {"floor_height" : 0.25},
        "t" : {"trigger" : {"open" : "vault"}},
        "d" : {"door" : true, "tag" : "vault"}
    }
});

static const Vec2 in_the_view = {300, 300};

static int open_room(void **state)
{
    *state = rig_open(NULL, room);
    return 0;
}

static int close_room(void **state)
{
    rig_close(*state);
    return 0;
}

#define ROOM_TEST(test) cmocka_unit_test_setup_teardown(test, open_room, close_room)

static void select_cells(PanelRig *rig, int x, int y, int width)
{
    rig_select(rig, (Selection){.type = SELECTED_CELLS, .cells = {x, y, width, 1}});
}

static const Cell *cell_at(const PanelRig *rig, int x, int y)
{
    return grid_cell(&level_text_map(rig->state.text)->grid, (CellPos){x, y});
}

static const CellStyle *style_at(const PanelRig *rig, int x, int y)
{
    return grid_style(&level_text_map(rig->state.text)->grid, cell_at(rig, x, y));
}

static void add_key(PanelRig *rig, const char *adder, const char *key)
{
    rig_click_field(rig, adder);
    rig_enter(rig, key);
}

static void text_is_edited_by_whole_characters(void **state)
{
    PanelRig *rig = *state;
    rig_click_field(rig, "name");
    rig_type(rig, "Тёмный зал");
    rig_press(rig, BUTTON_BACKSPACE);
    rig_press(rig, BUTTON_HOME);
    rig_press(rig, BUTTON_RIGHT);
    rig->input.held[BUTTON_LEFT_SHIFT] = true;
    rig_press(rig, BUTTON_RIGHT);
    rig->input.held[BUTTON_LEFT_SHIFT] = false;
    rig_type(rig, "é");
    rig_press(rig, BUTTON_TAB);
    rig_enter(rig, "Me");
    assert_string_equal(level_text_map(rig->state.text)->name, "Тéмный за");
    assert_string_equal(level_text_map(rig->state.text)->author, "Me");
    assert_int_equal(rig->passed_on, BUTTON_NONE);
}

static void typing_is_kept_by_a_click_elsewhere_or_a_shortcut_and_dropped_by_escape(void **state)
{
    PanelRig *rig = *state;
    rig_click_field(rig, "name");
    rig_type(rig, "One");
    rig_click(rig, in_the_view);
    assert_string_equal(level_text_map(rig->state.text)->name, "One");
    rig_click_field(rig, "name");
    rig_type(rig, "Two");
    rig_press(rig, BUTTON_ESCAPE);
    assert_string_equal(level_text_map(rig->state.text)->name, "One");
    assert_int_equal(rig->passed_on, BUTTON_NONE);
    rig_click_field(rig, "name");
    rig_type(rig, "Three");
    rig_shortcut(rig, 's');
    assert_string_equal(level_text_map(rig->state.text)->name, "Three");
    assert_int_equal(rig->passed_on, BUTTON_S);
    rig_click(rig, in_the_view);
    assert_int_equal(rig->passed_on, BUTTON_MOUSE_LEFT);
}

static void a_dragged_number_is_one_step_to_undo_and_its_row_stays_put(void **state)
{
    PanelRig *rig = *state;
    select_cells(rig, 2, 1, 1);
    const Vec2 field = rig_row_point(rig, "ceiling_height", 0.7F);
    rig_drag(rig, field, vec2_add(field, (Vec2){34, 0}));
    assert_float_equal(cell_at(rig, 2, 1)->ceiling, 2.5, 0);
    assert_float_equal(rig_row_point(rig, "ceiling_height", 0.7F).y, field.y, 0);
    assert_true(level_text_undo(rig->state.text));
    assert_null(level_text_undo_label(rig->state.text));
}

static void the_wheel_changes_a_number_only_with_ctrl(void **state)
{
    PanelRig *rig = *state;
    select_cells(rig, 2, 1, 1);
    rig_point(rig, rig_row_point(rig, "floor_height", 0.7F));
    rig_press(rig, BUTTON_WHEEL_UP);
    assert_float_equal(cell_at(rig, 2, 1)->floor, 0, 0);
    rig->input.held[BUTTON_LEFT_CTRL] = true;
    rig_press(rig, BUTTON_WHEEL_UP);
    assert_float_equal(cell_at(rig, 2, 1)->floor, 0.125, 0);
}

static void set_keys_come_first_and_reset_to_what_is_inherited(void **state)
{
    PanelRig *rig = *state;
    select_cells(rig, 3, 1, 1);
    assert_ptr_equal(rig_row(rig, "floor_height"), &rig->inspector->tree.rows.items[1]);
    assert_int_equal(rig_row(rig, "ceiling_height")->status, KEY_STATUS_INHERITED);
    rig_click_reset(rig, "floor_height");
    assert_float_equal(cell_at(rig, 3, 1)->floor, 0, 0);
    assert_int_equal(rig_row(rig, "floor_height")->status, KEY_STATUS_INHERITED);
}

static void cells_that_differ_are_mixed_until_they_are_given_one_value(void **state)
{
    PanelRig *rig = *state;
    select_cells(rig, 2, 1, 3);
    assert_int_equal(rig_row(rig, "floor_height")->status, KEY_STATUS_MIXED);
    assert_string_equal(rig_row(rig, "ceiling_height")->text, "2");
    rig_click_field(rig, "floor_height");
    rig_enter(rig, "0.125");
    for (int x = 2; x <= 4; x++) {
        assert_float_equal(cell_at(rig, x, 1)->floor, 0.125, 0);
    }
    assert_int_equal(rig_row(rig, "floor_height")->status, KEY_STATUS_SET);
    select_cells(rig, 2, 2, 2);
    rig_click_field(rig, "trigger");
    assert_string_equal(rig_row(rig, "trigger/open")->text, "vault");
    assert_int_not_equal(style_at(rig, 2, 2)->on_enter, 0);
}

static void a_refused_value_shows_the_readers_message_and_can_be_put_right(void **state)
{
    PanelRig *rig = *state;
    select_cells(rig, 4, 1, 1);
    rig_click_field(rig, "floor_height");
    rig_enter(rig, "900");
    assert_non_null(strstr(rig->inspector->tree.refusal, "64"));
    assert_null(level_text_undo_label(rig->state.text));
    add_key(rig, "+", "slabs");
    rig_click_field(rig, "slabs/0/bottom");
    rig_enter(rig, "1.25");
    assert_non_null(strstr(rig->inspector->tree.refusal, "under its bottom"));
    assert_int_equal(rig_row(rig, "slabs/0/bottom")->status, KEY_STATUS_REFUSED);
    rig_click_field(rig, "slabs/0/top");
    rig_enter(rig, "1.5");
    assert_string_equal(rig->inspector->tree.refusal, "");
    assert_float_equal(style_at(rig, 4, 1)->slabs[0].bottom, 1.25, 0);
}

static void new_slabs_find_room_and_can_be_removed(void **state)
{
    PanelRig *rig = *state;
    select_cells(rig, 4, 1, 1);
    add_key(rig, "+", "slabs");
    rig_click_field(rig, "slabs/+");
    rig_click_field(rig, "slabs/+");
    assert_int_equal(style_at(rig, 4, 1)->slab_count, 3);
    rig_click_reset(rig, "slabs/1");
    assert_int_equal(style_at(rig, 4, 1)->slab_count, 2);
}

static void a_tag_offers_those_in_use(void **state)
{
    PanelRig *rig = *state;
    select_cells(rig, 3, 2, 1);
    add_key(rig, "trigger/+", "close");
    rig_press(rig, BUTTON_ENTER);
    assert_string_equal(
        json_text(json_at(level_text_cell(rig->state.text, (CellPos){3, 2}), "trigger/close")), "vault");
}

static void a_thing_is_added_to_each_selected_cell(void **state)
{
    PanelRig *rig = *state;
    select_cells(rig, 1, 4, 3);
    add_key(rig, "+", "thing");
    rig_enter(rig, "urn");
    assert_int_equal(level_text_map(rig->state.text)->things.count, 4);
}

static void choose_form(PanelRig *rig, const char *path, int from_the_end)
{
    rig_point(rig, rig_row_point(rig, path, 0.2F));
    rig_press(rig, BUTTON_MOUSE_RIGHT);
    for (int i = 0; i < from_the_end; i++) {
        rig_press(rig, BUTTON_UP);
    }
    rig_press(rig, BUTTON_ENTER);
}

static void a_wall_turns_into_faces_and_takes_typed_json(void **state)
{
    PanelRig *rig = *state;
    const Catalogue *catalogue = fixture_catalogue();
    select_cells(rig, 2, 0, 1);
    const TextureId plain = style_at(rig, 2, 0)->wall[SIDE_NORTH];
    choose_form(rig, "wall", 2);
    rig_click_field(rig, "wall/south");
    rig_enter(rig, "bookshelves");
    assert_int_equal(style_at(rig, 2, 0)->wall[SIDE_SOUTH],
                     catalogue_find(catalogue, SECTION_TEXTURES, "orrery_books"));
    assert_int_equal(style_at(rig, 2, 0)->wall[SIDE_NORTH], plain);
    rig_click_reset(rig, "wall/south");
    assert_int_equal(style_at(rig, 2, 0)->wall[SIDE_SOUTH], plain);
    choose_form(rig, "wall", 1);
    rig_enter(rig, "\"rock\"");
    assert_int_equal(style_at(rig, 2, 0)->wall[SIDE_NORTH],
                     catalogue_find(catalogue, SECTION_TEXTURES, "rock"));
}

static void legend_entries_that_differ_in_case_are_two(void **state)
{
    PanelRig *rig = *state;
    rig_unfold(rig, "legend");
    add_key(rig, "legend/+", "T");
    add_key(rig, "legend/T/+", "secret");
    const Json *level = level_text_level(rig->state.text);
    assert_true(cJSON_IsTrue(json_at(level, "legend/T/secret")));
    assert_null(json_at(level, "legend/t/secret"));
}

static void the_colour_picker_sets_a_colour(void **state)
{
    PanelRig *rig = *state;
    add_key(rig, "+", "fog");
    rig_pick_red(rig);
    assert_int_equal(level_text_map(rig->state.text)->atmosphere.fog, 0xFFFF0000U);
}

static void ask(PanelRig *rig)
{
    rig->answer =
        gui_question(&rig->gui, &(GuiQuestion){"Leave", "Save first?", {"Save", "Discard", "Stay"}});
    rig->extra = rig->answer < 0 ? ask : NULL;
}

static void a_question_takes_all_input_until_it_is_answered(void **state)
{
    PanelRig *rig = *state;
    rig->extra = ask;
    rig_click_field(rig, "name");
    rig_enter(rig, "Behind");
    assert_int_equal(rig->answer, 0);
    rig->extra = ask;
    rig_click(rig, in_the_view);
    rig_press(rig, BUTTON_ESCAPE);
    assert_int_equal(rig->answer, 2);
    assert_int_equal(rig->passed_on, BUTTON_NONE);
    assert_null(level_text_undo_label(rig->state.text));
}

static void browse(PanelRig *rig, Section section, int groups_down, const char *search)
{
    browser_open(rig->browser, &rig->state, section);
    rig_pass(rig);
    for (int i = 0; i < groups_down; i++) {
        rig_press(rig, BUTTON_PAGE_DOWN);
    }
    rig_enter(rig, search);
}

static void the_browser_finds_a_brush_by_name_note_colour_or_group(void **state)
{
    PanelRig *rig = *state;
    browse(rig, SECTION_TEXTURES, 0, "DOOR");
    assert_string_equal(rig->state.brush.texture, "door");
    browse(rig, SECTION_TEXTURES, 0, "flowers lawn");
    assert_string_equal(rig->state.brush.texture, "grass");
    browse(rig, SECTION_TEXTURES, 0, "#a04020");
    assert_string_equal(rig->state.brush.texture, "#a04020");
    assert_int_equal(rig->state.tool, TOOL_PAINT);
    browse(rig, SECTION_THINGS, 2, "");
    assert_string_equal(rig->state.brush.thing, "mite");
    assert_int_equal(rig->state.tool, TOOL_THING);
    assert_int_equal(rig->passed_on, BUTTON_NONE);
}

static ScratchPath write_image(const char *folder, const char *name, Color color)
{
    const ScratchPath path = scratch_path(folder, name);
    png_write_colors(path.text, &color, 1, 1, 1);
    return path;
}

static bool shows_color(PanelRig *rig, Color color)
{
    rig->draws = true;
    rig_pass(rig); /* the inspector's sky takes this frame's turn to load */
    rig_pass(rig);
    for (int y = 0; y < rig->image.height; y++) {
        for (int x = 0; x < rig->image.width; x++) {
            if (image_row(&rig->image, y)[x] == color) {
                return true;
            }
        }
    }
    return false;
}

static void a_dropped_image_is_copied_beside_the_level_and_never_over_a_file(void **state)
{
    const Color theirs = 0xFF00FF01U, ours = 0xFF0100FFU;
    assert_true(folder_make(scratch_path(*state, "level/art").text, &(Diagnostics){0}));
    PanelRig *rig = rig_open(scratch_path(*state, "level/room.json").text, room);
    const uint64_t stamp = file_stamp(write_image(*state, "level/moss.png", ours).text);
    for (int drop = 0; drop < 2; drop++) {
        browser_take_image(rig->browser, &rig->state, write_image(*state, "moss.png", theirs).text);
        assert_string_equal(rig->state.brush.texture, "moss-2.png");
    }
    assert_int_equal(file_stamp(scratch_path(*state, "level/moss.png").text), stamp);
    browser_open(rig->browser, &rig->state, SECTION_TEXTURES);
    rig_pass(rig);
    rig_type(rig, "moss-");
    assert_true(shows_color(rig, theirs));
    browser_take_image(rig->browser, &rig->state, write_image(*state, "level/art/ivy.png", ours).text);
    assert_string_equal(rig->state.brush.texture, "art/ivy.png");

    browser_take_image(rig->browser, &rig->state, scratch_write(*state, "broken.png", "no picture").text);
    assert_true(rig->state.status.refusal);
    assert_false(file_exists(scratch_path(*state, "level/broken.png").text));
    browse(rig, SECTION_TEXTURES, 0, "art/");
    assert_string_equal(rig->state.brush.texture, "art/ivy.png");
    rig_close(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROOM_TEST(text_is_edited_by_whole_characters),
        ROOM_TEST(typing_is_kept_by_a_click_elsewhere_or_a_shortcut_and_dropped_by_escape),
        ROOM_TEST(a_dragged_number_is_one_step_to_undo_and_its_row_stays_put),
        ROOM_TEST(the_wheel_changes_a_number_only_with_ctrl),
        ROOM_TEST(set_keys_come_first_and_reset_to_what_is_inherited),
        ROOM_TEST(cells_that_differ_are_mixed_until_they_are_given_one_value),
        ROOM_TEST(a_refused_value_shows_the_readers_message_and_can_be_put_right),
        ROOM_TEST(new_slabs_find_room_and_can_be_removed),
        ROOM_TEST(a_tag_offers_those_in_use),
        ROOM_TEST(a_thing_is_added_to_each_selected_cell),
        ROOM_TEST(a_wall_turns_into_faces_and_takes_typed_json),
        ROOM_TEST(legend_entries_that_differ_in_case_are_two),
        ROOM_TEST(the_colour_picker_sets_a_colour),
        ROOM_TEST(a_question_takes_all_input_until_it_is_answered),
        ROOM_TEST(the_browser_finds_a_brush_by_name_note_colour_or_group),
        SCRATCH_TEST(a_dropped_image_is_copied_beside_the_level_and_never_over_a_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
