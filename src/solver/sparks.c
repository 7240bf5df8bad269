/* The lantern in the search. Its two ends are facts, and a spark is a step. Only sparks that can lead
 * somewhere new are offered: at a stone beyond the places that the player can come back from, and then at one
 * within. */
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/solver/planner.h"

#include "internal.h"

enum { WORK_OF_SPARK = 20 }; /* in units of the budget */

/* The node in front of the newer end, or NO_NODE. */
static NavNode newer_end(const Puzzle *puzzle, const Fact *facts)
{
    const Fact face = facts[fact_of_end(puzzle, END_NEWER)];
    return face ? puzzle->internal->stones.faces.items[face - 1].node : NO_NODE;
}

static const StoneFace *surveyed_face(const Puzzle *puzzle, int face)
{
    return stones_survey(&puzzle->internal->stones, face, &puzzle->nav, puzzle->internal->regions.of_node);
}

static const Vantage *find_vantage(const Puzzle *puzzle, const Task *task, NavNode node)
{
    const StoneFace *face = surveyed_face(puzzle, task->face);
    ARRAY_EACH(const Vantage, vantage, &face->vantages) {
        if (vantage->node == node && vantage_holds(&puzzle->nav, face, vantage)) {
            return vantage;
        }
    }
    return NULL;
}

bool puzzle_aim_spark(const Puzzle *puzzle, const Task *task, NavNode node, Vec2 *stand, Vec3 *aim)
{
    const Vantage *vantage = find_vantage(puzzle, task, node);
    if (vantage) {
        *stand = vantage->stand;
        *aim = vantage->aim;
    }
    return vantage;
}

/* The first that is reached, and if `returns` is also a round trip; or NO_NODE. */
static NavNode choose_vantage(Puzzle *puzzle, int number, bool returns)
{
    const StoneFace *face = surveyed_face(puzzle, number);
    ARRAY_EACH(const Vantage, vantage, &face->vantages) {
        puzzle->internal->work++;
        if (flood_stands(puzzle, vantage->node) && (!returns || flood_returns(puzzle, vantage->node))) {
            puzzle->internal->work += WORK_OF_SPARK;
            if ((puzzle->internal->optimistic && !vantage->needs_opening) ||
                vantage_holds(&puzzle->nav, face, vantage)) {
                return vantage->node;
            }
        }
    }
    return NO_NODE;
}

/* Whether the player has room to step through the middle of the face. */
static bool leads_in(const Puzzle *puzzle, const StoneFace *face)
{
    const NavGrid *nav = &puzzle->nav;
    const Vec2 middle = stone_face_middle(face);
    Vec2 stand_point;
    return nav_barrier(nav, face->node) == BARRIER_NONE && nav_stand_point(nav, face->node, &stand_point) &&
           gap_fits(nav_gap_at(nav, face->node, middle), PLAYER_HEIGHT) &&
           !nav_prop_between(nav, face->node, stand_point, middle, 0);
}

/* `far` chooses between the two sorts. One face of a region is enough, and one of all those that are near. */
static void offer_faces(Puzzle *puzzle, const Fact *facts, bool far, bool returns)
{
    const Stones *stones = &puzzle->internal->stones;
    Flood *flood = &puzzle->internal->flood;
    for (int number = 0; number < stones->faces.count; number++) {
        const StoneFace *face = &stones->faces.items[number];
        RegionMark *mark = &flood->marks[region_at(puzzle, face->node)];
        if (mark->sparked == flood->number || flood_returns(puzzle, face->node) == far ||
            !task_is_due(puzzle, facts, stones->first_task + number) || !leads_in(puzzle, face)) {
            continue;
        }
        const NavNode stand = choose_vantage(puzzle, number, returns);
        if (stand != NO_NODE) {
            mark->sparked = flood->number;
            ARRAY_PUSH(&flood->available, (PlanStep){stones->first_task + number, stand, SIDE_EAST, stand});
            if (!far) {
                return;
            }
        }
    }
}

void sparks_offer(Puzzle *puzzle, const Fact *facts)
{
    const NavNode newer = newer_end(puzzle, facts);
    const PlanSteps *available = &puzzle->internal->flood.available;
    const int before = available->count;
    if (newer != NO_NODE && !flood_returns(puzzle, newer)) {
        offer_faces(puzzle, facts, false, true);
    }
    if (available->count > before) {
        return; /* a second end far away would only waste the first */
    }
    offer_faces(puzzle, facts, true, true);
    offer_faces(puzzle, facts, true, false);
    if (newer == NO_NODE) {
        offer_faces(puzzle, facts, false, true); /* to leave an end behind */
    }
}

uint32_t sparks_digest(const Puzzle *puzzle, const Fact *facts)
{
    const uint32_t golden = 0x9E3779B9U;
    const Flood *flood = &puzzle->internal->flood;
    const NavNode newer = newer_end(puzzle, facts);
    uint32_t digest = flood_returns(puzzle, newer) ? 0 : (uint32_t)region_at(puzzle, newer) + 1;
    ARRAY_EACH(const int, region, &flood->regions) {
        const uint32_t mixed = (uint32_t)(*region + 1) * golden;
        digest += flood->marks[*region].returns == flood->number ? (mixed ^ mixed >> 15) * golden : 0;
    }
    return digest;
}

bool sparks_have_entrance(const Puzzle *puzzle)
{
    ARRAY_EACH(const StoneFace, face, &puzzle->internal->stones.faces) {
        if (flood_stands(puzzle, face->node) && leads_in(puzzle, face)) {
            return true;
        }
    }
    return false;
}

NavNode sparks_source(Puzzle *puzzle, const Fact *facts, int face)
{
    const StoneFace *stone = &puzzle->internal->stones.faces.items[face];
    if (!leads_in(puzzle, stone)) {
        return NO_NODE;
    }
    const bool open = facts[fact_of_end(puzzle, END_NEWER)] == face + 1;
    return open ? puzzle->internal->flood.start : choose_vantage(puzzle, face, false);
}
