/* The ways through the campaign. The bot does not look for secrets, so each one in turn is made its level's
 * only exit. */
#include "playing.h"

#include "gloamgate/formats/campaign.h"
#include "gloamgate/platform/file.h"

#include <stdio.h>

#define CAMPAIGN GLOAMGATE_SOURCE_DIR "/maps/campaign/campaign.json"

enum { LEAST_SECRETS = 2 };

static const WorldOptions on_easy = {.difficulty = DIFFICULTY_EASY};

/* A copy with no plain exits, in which each style has a twin, `map->styles.count` further on, that is one. It
 * shares the rest with the map. Free it with free_variant. */
static Map without_exits(const Map *map)
{
    Map variant = *map;
    const int count = map->styles.count;
    variant.styles.items = memory_make(2 * (size_t)count, sizeof(CellStyle));
    variant.styles.count = 2 * count;
    for (int i = 0; i < 2 * count; i++) {
        CellStyle *style = &variant.styles.items[i];
        *style = map->styles.items[i % count];
        if (i >= count) {
            style->exit = EXIT_NORMAL;
        } else if (style->exit == EXIT_NORMAL) {
            style->exit = EXIT_NONE;
        }
    }
    variant.actions.items = memory_copy(map->actions.items, (size_t)map->actions.count, sizeof(Action));
    ARRAY_EACH(Action, action, &variant.actions) {
        action->exit = action->exit == EXIT_NORMAL ? EXIT_NONE : action->exit;
    }
    variant.grid = grid_copy(&map->grid);
    variant.grid.styles = variant.styles.items;
    return variant;
}

static void free_variant(Map *variant)
{
    free(variant->styles.items);
    free(variant->actions.items);
    grid_free(&variant->grid);
}

static bool is_untried_secret(const Grid *grid, const bool *tried, CellPos pos)
{
    return grid_contains(grid, pos) && grid_style(grid, grid_cell(grid, pos))->secret &&
           !tried[grid_index(grid, pos)];
}

static void make_exit(const Map *map, Map *variant, bool *tried, CellPos start)
{
    ARRAY(CellPos) open = {0};
    ARRAY_PUSH(&open, start);
    while (open.count > 0) {
        const CellPos pos = open.items[--open.count];
        if (is_untried_secret(&map->grid, tried, pos)) {
            tried[grid_index(&map->grid, pos)] = true;
            Cell *cell = &variant->grid.cells[grid_index(&map->grid, pos)];
            cell->style = (uint16_t)(cell->style + map->styles.count);
            for (Side side = 0; side < SIDE_COUNT; side++) {
                ARRAY_PUSH(&open, cell_pos_step(pos, side));
            }
        }
    }
    ARRAY_FREE(&open);
}

static void walk_into_each_secret(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)diagnostics;
    ++*(int *)context;
    const int cell_count = map->grid.width * map->grid.height;
    bool *tried = memory_make((size_t)cell_count, sizeof(bool));
    int secrets = 0;
    for (int index = 0; index < cell_count; index++) {
        const CellPos pos = grid_pos(&map->grid, index);
        if (is_untried_secret(&map->grid, tried, pos)) {
            char label[256];
            snprintf(label, sizeof label, "%s, bound for the secret at %d,%d", map->name, pos.x, pos.y);
            Map variant = without_exits(map);
            make_exit(map, &variant, tried, pos);
            const Result result = finish_map(&variant, &on_easy, SKILL_EXPERT, label);
            free_variant(&variant);
            assert_int_equal(result.outcome, OUTCOME_EXITED);
            assert_true(result.tally.secrets > 0);
            secrets++;
        }
    }
    free(tried);
    assert_true(secrets >= LEAST_SECRETS);
}

static void every_secret_can_be_walked_into(void **state)
{
    (void)state;
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    int levels = 0;
    campaign_visit(CAMPAIGN, fixture_catalogue(), &files, walk_into_each_secret, &levels, &diagnostics);
    assert_int_equal(diagnostics.errors, 0);
    assert_true(levels > 0);
    diagnostics_free(&diagnostics);
}

static void the_secret_exit_leads_to_the_cottage_and_that_to_the_engine(void **state)
{
    (void)state;
    const struct {
        const char *name;
        Outcome outcome;
    } route[] = {{"The Hall of Mirrors", OUTCOME_SECRET_EXIT},
                 {"The Lamplighter's Rest", OUTCOME_EXITED},
                 {"The Great Engine", OUTCOME_EXITED}};
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Campaign campaign;
    assert_true(campaign_open(&campaign, CAMPAIGN, &files, &diagnostics));
    int level = 4;
    for (int i = 0; i < COUNT_OF(route); i++) {
        Map map;
        assert_true(campaign_load(&campaign, level, &map, fixture_catalogue(), &files, &diagnostics));
        assert_string_equal(map.name, route[i].name);
        const bool secret = route[i].outcome == OUTCOME_SECRET_EXIT;
        Map variant = without_exits(&map);
        assert_int_equal(finish_map(secret ? &variant : &map, &on_easy, SKILL_EXPERT, map.name).outcome,
                         route[i].outcome);
        level = campaign_next(&campaign, level, secret ? EXIT_SECRET : EXIT_NORMAL);
        free_variant(&variant);
        map_free(&map);
    }
    campaign_free(&campaign);
    diagnostics_free(&diagnostics);
}

static void the_campaign_is_finished_in_one_go(void **state)
{
    (void)state;
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Campaign campaign;
    assert_true(campaign_open(&campaign, CAMPAIGN, &files, &diagnostics));
    Result last = {0};
    for (int level = 0; level >= 0;
         level = campaign_next(&campaign, level,
                               last.outcome == OUTCOME_SECRET_EXIT ? EXIT_SECRET : EXIT_NORMAL)) {
        Map map;
        assert_true(campaign_load(&campaign, level, &map, fixture_catalogue(), &files, &diagnostics));
        const Inventory carried = last.inventory;
        last = finish_map(
            &map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL, .inventory = level > 0 ? &carried : NULL},
            SKILL_EXPERT, map.path);
        map_free(&map);
    }
    campaign_free(&campaign);
    diagnostics_free(&diagnostics);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_campaign_is_finished_in_one_go),
        cmocka_unit_test(every_secret_can_be_walked_into),
        cmocka_unit_test(the_secret_exit_leads_to_the_cottage_and_that_to_the_engine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
