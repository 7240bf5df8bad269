#include "../../src/editor/proof/draw.h"
#include "../../src/editor/proof/proof.h"
#include "gloamgate/platform/clock.h"
#include "support/random_level.h"
#include "ui/canvas.h"

#include <string.h>

#define MUCH_LATER 1e6
#define PIXELS_PER_CELL 60.0F

/* The key lies beyond a portal and a step, and opens the way to the exit. */
#define LEVEL(key_row)                                                                         \
    "{\"grid\": [\"#######\", \"#@.L.X#\", \"#######\", \"" key_row "\", \"#######\"], " JSON( \
        "legend"                                                                               \
        : {                                                                                    \
            "L" : {"door" : "door", "lock" : "brass"},                                         \
            "X" : {"exit" : true},                                                             \
            "k" : {"floor_height" : 0.25, "ceiling_height" : 2, "thing" : "brass_key"}         \
        },                                                                                     \
          "portals"                                                                            \
        : [ {"a" : {"x" : 2, "y" : 1, "side" : "south"}, "b" : {"x" : 1, "y" : 3, "side" : "west"}} ]) "}"

static const char finishable[] = LEVEL("#..k###");
static const char walled_off[] = LEVEL("#..#k##");

static void submit(Proof *proof, const char *text, double seconds)
{
    proof_submit(proof, &(LevelOrigin){.path = "level.json", .builtin = fixture_catalogue()}, text,
                 strlen(text), seconds);
}

static const ProofResult *wait_for(Proof *proof)
{
    while (!proof_update(proof, MUCH_LATER)) {
        assert_true(proof_is_pending(proof));
        clock_sleep(0.001);
    }
    assert_false(proof_is_pending(proof));
    return proof_result(proof);
}

static const ProofResult *prove(Proof *proof, const char *text)
{
    submit(proof, text, 0);
    return wait_for(proof);
}

static void assert_point(Vec3 point, float x, float y, float z)
{
    assert_float_equal(vec3_length(vec3_sub(point, (Vec3){x, y, z})), 0, 0.15F);
}

static void the_route_breaks_at_portals_and_numbers_its_stops(void **state)
{
    (void)state;
    Proof *proof = proof_make(&(ProofSetup){0});
    assert_null(proof_result(proof));
    const ProofResult *result = prove(proof, finishable);
    const SolverTrace *trace = &result->trace;
    assert_string_equal(result->summary, "The level can be finished");
    assert_int_equal(trace->reached.count, 0);
    assert_int_equal(trace->stops.count, 3);
    assert_string_equal(trace->stops.items[0].name, "the brass key at 3,3");
    assert_string_equal(trace->stops.items[1].name, "the brass door at 3,1");
    assert_point(trace->stops.items[0].point, 3.5F, 3.5F, 0.25F);
    assert_point(trace->stops.items[2].point, 5.5F, 1.5F, 0);

    const Vec3 starts[] = {{1.5F, 1.5F, 0}, {1, 3.5F, 0}, {2.5F, 2, 0}};
    int start = 0;
    ARRAY_EACH(const RoutePoint, end, &trace->line) {
        if (end->leg == LEG_NONE) {
            const Vec3 expected = starts[start++ % COUNT_OF(starts)];
            assert_point(end->point, expected.x, expected.y, expected.z);
        } else {
            assert_true(vec3_length(vec3_sub(end->point, end[-1].point)) < 1.1F);
        }
    }
    assert_int_equal(start, COUNT_OF(starts));
    assert_point(trace->line.items[trace->line.count - 1].point, 5.5F, 1.5F, 0);
    proof_free(proof);
}

static void a_failure_shows_its_cause_and_what_can_be_reached(void **state)
{
    (void)state;
    Proof *proof = proof_make(&(ProofSetup){0});
    const ProofResult *result = prove(proof, walled_off);
    assert_int_equal(result->verdict, VERDICT_IMPOSSIBLE);
    assert_non_null(strstr(result->summary, "The level cannot be finished: "));
    assert_true(result->problems.items[0].located);
    assert_point(result->problems.items[0].point, 4.5F, 3.5F, 0.25F);
    assert_int_equal(result->trace.line.count, 0);
    assert_int_equal(result->trace.reached.count, 4);
    ARRAY_EACH(const Vec3, point, &result->trace.reached) {
        assert_true(point->x < 3);
    }

    result = prove(proof, "{\"grid\": [\"#@#\"], \"legend\": 7}");
    assert_int_equal(result->verdict, VERDICT_IMPOSSIBLE);
    assert_string_equal(result->summary, result->problems.items[0].message);
    assert_int_equal(proof_color(result), INK_EMBER);
    assert_string_equal(prove(proof, "{\"grid\": [\"#@#\"]}")->summary, "The level has no exit yet");
    proof_free(proof);
}

static void it_warns_of_text_that_is_not_yet_saved(void **state)
{
    (void)state;
    Proof *proof = proof_make(&(ProofSetup){.game_folder = GLOAMGATE_SOURCE_DIR});
    const ProofResult *result =
        prove(proof, "{\"grid\": [\"@X\"], \"legend\": {\"X\": {\"exit\": true}},\n\"name\": \"\\ue123\"}");
    assert_string_equal(result->summary, "The level can be finished, with 1 warning");
    assert_non_null(strstr(result->problems.items[0].message, "U+E123"));
    assert_int_equal(result->problems.items[0].place.line, 2);
    proof_free(proof);
}

static void assert_says_what_check_says(const ProofResult *result, const char *text)
{
    Map map;
    Diagnostics said = {0};
    assert_true(map_parse(&map, "level.json", text, strlen(text), fixture_catalogue(), NULL, &said));
    assert_int_equal(result->verdict, solver_check(&map, &said));
    assert_int_equal(result->problems.count, said.list.count);
    ARRAY_EACH(const Diagnostic, expected, &said.list) {
        bool found = false;
        ARRAY_EACH(const ProofProblem, problem, &result->problems) {
            found |= strcmp(problem->message, expected->message) == 0;
        }
        assert_true(found);
    }
    assert_int_equal(result->trace.line.count > 0, result->verdict == VERDICT_FINISHABLE);
    assert_int_equal(result->trace.cause == NULL, result->verdict == VERDICT_FINISHABLE);
    diagnostics_free(&said);
    map_free(&map);
}

/* Each is submitted while a thread is somewhere in the level before. */
static void only_the_newest_text_is_answered(void **state)
{
    (void)state;
    Proof *proof = proof_make(&(ProofSetup){0});
    for (uint64_t seed = 1; seed <= 40; seed++) {
        Text text = {0};
        random_level(&text, seed, (unsigned)seed / 2 % 8);
        submit(proof, text.data, 0);
        if (seed % 2) {
            proof_update(proof, MUCH_LATER);
            clock_sleep(0.001 * (double)(seed % 7));
        } else {
            assert_says_what_check_says(wait_for(proof), text.data);
        }
        text_free(&text);
    }
    submit(proof, finishable, 0);
    proof_update(proof, MUCH_LATER);
    submit(proof, walled_off, 0);
    proof_free(proof);
}

static void a_cancelled_proof_searches_no_further(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, walled_off);
    Diagnostics said = {0};
    const Cancel cancel = true;
    solver_trace(&map, &(SolverOptions){.cancel = &cancel}, NULL, &said);
    assert_int_equal(said.list.count, 0);
    map_free(&map);
}

static void without_threads_it_waits_for_a_pause(void **state)
{
    (void)state;
    Proof *proof = proof_make(&(ProofSetup){.no_thread = true});
    for (int edit = 0; edit < 5; edit++) {
        submit(proof, edit < 4 ? walled_off : finishable, edit * 0.6);
        assert_false(proof_update(proof, edit * 0.6 + 0.5));
    }
    assert_true(proof_update(proof, 4));
    assert_int_equal(proof_result(proof)->verdict, VERDICT_FINISHABLE);
    assert_false(proof_update(proof, 5));
    proof_free(proof);
}

/* From above, with all that lies east of `*context` hidden. */
static bool project(const void *context, Vec3 point, Vec2 *at)
{
    *at = vec2_scale(vec3_xy(point), PIXELS_PER_CELL);
    return point.x < *(const float *)context;
}

static bool is_painted(const TestCanvas *canvas, float x, float y)
{
    return canvas_paint_in(canvas, rect_around(vec2_scale((Vec2){x, y}, PIXELS_PER_CELL), 16, 16)) > 0;
}

static void it_is_drawn_only_where_the_view_shows_it(void **state)
{
    TestCanvas *canvas = *state;
    Proof *proof = proof_make(&(ProofSetup){0});
    const float edge = 4.6F;
    const ProofView view = {project, &edge, .perspective = true};
    proof_draw(prove(proof, finishable), &view, &canvas->painter, &canvas->theme);
    assert_true(is_painted(canvas, 4.3F, 1.6F));
    assert_false(is_painted(canvas, 4.9F, 1.6F));
    assert_false(is_painted(canvas, 1.75F, 2.75F)); /* between the portal's ends */

    canvas_wipe(canvas);
    proof_draw(prove(proof, walled_off), &view, &canvas->painter, &canvas->theme);
    assert_true(is_painted(canvas, 2.5F, 3.5F));
    assert_true(is_painted(canvas, 4.8F, 3.5F)); /* the ring round the key */
    assert_false(is_painted(canvas, 4.5F, 1.5F));
    proof_free(proof);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_route_breaks_at_portals_and_numbers_its_stops),
        cmocka_unit_test(a_failure_shows_its_cause_and_what_can_be_reached),
        cmocka_unit_test(it_warns_of_text_that_is_not_yet_saved),
        cmocka_unit_test(only_the_newest_text_is_answered),
        cmocka_unit_test(a_cancelled_proof_searches_no_further),
        cmocka_unit_test(without_threads_it_waits_for_a_pause),
        CANVAS_TEST(it_is_drawn_only_where_the_view_shows_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
