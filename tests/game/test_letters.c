/* The running game has the fallback font. */
#include "rig.h"

static uint64_t picture_of_title(const char *folder, const char *name)
{
    char map[100];
    snprintf(map, sizeof map, "{\"name\": \"%s\", \"grid\": [\"@.E\"]}", name);
    Game *game = rig_play(folder, map);
    rig_frames(game, TICKS_PER_SECOND / 2);
    const Image *picture = game_picture(game);
    uint64_t hash = 0;
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++) {
            hash = hash * 31 + image_row(picture, y)[x];
        }
    }
    game_free(game);
    return hash;
}

static void the_title_of_a_level_is_drawn_in_its_own_letters(void **state)
{
    const uint64_t small = picture_of_title(*state, "маяк łąki");
    assert_true(small == picture_of_title(*state, "МАЯК ŁĄKI"));
    assert_true(small != picture_of_title(*state, "ключ żęki"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {SCRATCH_TEST(the_title_of_a_level_is_drawn_in_its_own_letters)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
