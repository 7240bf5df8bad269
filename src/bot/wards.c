#include "wards.h"

#define LONGEST_RUN 40.0F /* cells */
enum { MOVES_IN_ONE_LINE = 4 };

static bool sees_a_ward(const Bot *bot)
{
    for (int i = 0; i < bot->state.enemy_count; i++) {
        if (bot->world->things[bot->state.enemies[i].thing_id].warded &&
            enemy_kind(bot, &bot->state.enemies[i])->ai_params.ward_time > 0) {
            return true;
        }
    }
    return false;
}

/* Plain steps need no memory from tick to tick, so the way can be found anew each time. */
static float walking_only(const void *context, const Move *move)
{
    const Bot *bot = context;
    return move->type == MOVE_WALK && puzzle_is_round_trip(&bot->puzzle, move->to_node) ? 0 : -1;
}

static bool find_portal_move(const Bot *bot, NavNode node, Move *move)
{
    for (Side side = 0; side < SIDE_COUNT && nav_cell(&bot->puzzle.nav, node)->linked; side++) {
        Move moves[MOVES_PER_SIDE];
        if (nav_moves(&bot->puzzle.nav, node, side, moves) > 0 && moves[0].through_portal &&
            walking_only(bot, &moves[0]) == 0) {
            *move = moves[0];
            return true;
        }
    }
    return false;
}

/* It cuts the corners of the first few moves where the ground allows. */
static void follow_moves(Bot *bot, Intent *intent)
{
    const Moves *moves = &bot->moves;
    for (int i = min_int(moves->count - 2, MOVES_IN_ONE_LINE); i >= 0; i--) {
        const Vec2 point = stand_point_of(bot, moves->items[i].to_node);
        if (line_is_clear(bot, point, PLAYER_RADIUS) &&
            line_thing_in_way(bot, bot_spot(bot), point, false) == NO_THING) {
            head_for(bot, point, PLAYER_RUN_SPEED, 1, intent);
            return;
        }
    }
    make_move(bot, &moves->items[0], true, intent);
}

bool wards_run_for_portal(Bot *bot, Intent *intent)
{
    if (!sees_a_ward(bot) || bot->here == NO_NODE) {
        return false;
    }
    bot->finder.extra_cost = walking_only;
    bot->finder.context = bot;
    pathfinder_begin(&bot->finder, &bot->puzzle.nav, bot->here);
    for (NavNode node; pathfinder_next(&bot->finder, &node) && bot->finder.cost < LONGEST_RUN;) {
        Move crossing;
        if (find_portal_move(bot, node, &crossing)) {
            bot->moves.count = 0;
            pathfinder_trace(&bot->finder, node, &bot->moves);
            ARRAY_PUSH(&bot->moves, crossing);
            intent->jump = intent->delicate = false;
            follow_moves(bot, intent);
            return true;
        }
    }
    return false;
}
