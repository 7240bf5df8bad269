#include "draw.h"

/* In cells. */
#define LIFT 0.06F /* off the floor, so that the floor does not hide it */
#define BADGE_HEIGHT 0.45F
#define BEFORE_FACE 0.55F
#define PIECE_LENGTH 0.25F
#define ARROW_SPACING 3.0F
#define REACHED_HALF_WIDTH 0.16F

/* In the painter's units. */
#define ROUTE_THICKNESS 3.0F
#define BADGE_RADIUS 11.0F
#define FAULT_RADIUS 20.0F

typedef struct ProofPass {
    const ProofView *view;
    Painter *painter;
    Theme *theme;
} ProofPass;

static bool project(const ProofPass *pass, Vec3 point, float lift, Vec2 *at)
{
    return pass->view->project(pass->view->context, (Vec3){point.x, point.y, point.z + lift}, at);
}

/* From above, a point is asked about near its own height, which tells its storey. From within, the middle of
 * a door or a wall is never in sight, so the mark goes before whichever face is. */
static bool project_badge(const ProofPass *pass, Vec3 point, Vec2 *at)
{
    if (!pass->view->perspective) {
        return project(pass, point, LIFT, at);
    }
    bool shows = project(pass, point, BADGE_HEIGHT, at);
    for (Side side = 0; side < SIDE_COUNT && !shows; side++) {
        shows = project(pass, vec3_along(point, vec3_make(side_direction(side), 0), BEFORE_FACE),
                        BADGE_HEIGHT, at);
    }
    return shows;
}

static void draw_leg(const ProofPass *pass, const RoutePoint *end, bool arrow, float thickness, Color color)
{
    const Vec3 start = end[-1].point;
    const Vec3 line = vec3_sub(end->point, start);
    const int pieces = pass->view->perspective ? 1 + floor_int(vec3_length(line) / PIECE_LENGTH) : 1;
    Vec2 from = {0, 0};
    bool from_shows = project(pass, start, LIFT, &from);
    for (int piece = 1; piece <= pieces; piece++) {
        Vec2 to = {0, 0};
        const bool shows = project(pass, vec3_along(start, line, (float)piece / (float)pieces), LIFT, &to);
        if (shows && from_shows) {
            if (end->leg == LEG_LEAP) {
                paint_dashes(pass->painter, from, to, thickness, 2 * ROUTE_THICKNESS, color);
            } else {
                paint_line(pass->painter, from, to, thickness, color);
            }
            if (arrow && piece == pieces && vec2_length(vec2_sub(to, from)) > ROUTE_THICKNESS / 2) {
                paint_pointer(pass->painter, to, vec2_unit(vec2_sub(to, from)), thickness + 4, color);
            }
        }
        from = to;
        from_shows = shows;
    }
}

static void draw_route(const ProofPass *pass, const SolverTrace *trace, float thickness, Color color)
{
    float since_arrow = ARROW_SPACING / 2;
    ARRAY_EACH(const RoutePoint, end, &trace->line) {
        Vec2 at;
        if (end->leg != LEG_NONE) {
            const float length = vec2_length(vec3_xy(vec3_sub(end->point, end[-1].point)));
            since_arrow += length;
            const bool arrow = since_arrow >= ARROW_SPACING && length > PIECE_LENGTH;
            since_arrow = arrow ? 0 : since_arrow;
            draw_leg(pass, end, arrow, thickness, color);
        }
        /* A ring marks the start, and both sides of a portal. */
        const bool last = end == &trace->line.items[trace->line.count - 1];
        if ((end->leg == LEG_NONE || (!last && end[1].leg == LEG_NONE)) &&
            project(pass, end->point, LIFT, &at)) {
            paint_ring(pass->painter, at, 2 * ROUTE_THICKNESS, thickness - 1, color);
        }
    }
}

/* A tile that lies on each floor, and so shrinks with distance. */
static void draw_reached(const ProofPass *pass, const SolverTrace *trace)
{
    ARRAY_EACH(const Vec3, middle, &trace->reached) {
        Vec2 corners[SIDE_COUNT];
        bool shows = true;
        for (Side side = 0; side < SIDE_COUNT && shows; side++) {
            const Vec2 corner = vec2_along(vec3_xy(*middle), side_direction(side), REACHED_HALF_WIDTH);
            shows = project(pass, vec3_make(corner, middle->z), LIFT, &corners[side]);
        }
        if (shows) {
            paint_polygon(pass->painter, corners, SIDE_COUNT, color_faded(INK_VERDIGRIS, 0.7F));
        }
    }
}

static void draw_stops(const ProofPass *pass, const SolverTrace *trace)
{
    for (int i = trace->stops.count - 1; i >= 0; i--) {
        Vec2 at;
        if (project_badge(pass, trace->stops.items[i].point, &at)) {
            /* Beside the thing rather than over it. */
            at = vec2_add(at, (Vec2){BADGE_RADIUS, -BADGE_RADIUS});
            char number[16];
            snprintf(number, sizeof number, "%d", i + 1);
            paint_roundel(pass->painter, pass->theme, at, BADGE_RADIUS, INK_ROUTE, number);
        }
    }
}

static void draw_problems(const ProofPass *pass, const ProofResult *result)
{
    for (int i = result->problems.count - 1; i >= 0; i--) {
        const ProofProblem *problem = &result->problems.items[i];
        const Color color = problem->severity == SEVERITY_ERROR ? INK_EMBER : INK_WARNING;
        Vec2 at;
        if (problem->located && project_badge(pass, problem->point, &at)) {
            char number[16];
            snprintf(number, sizeof number, "!%d", i + 1);
            paint_fault(pass->painter, pass->theme, at, FAULT_RADIUS, BADGE_RADIUS, color, number);
        }
    }
}

void proof_draw(const ProofResult *result, const ProofView *view, Painter *painter, Theme *theme)
{
    const ProofPass pass = {view, painter, theme};
    if (!result || painter->clip.right <= painter->clip.left) {
        return;
    }
    draw_reached(&pass, &result->trace);
    draw_route(&pass, &result->trace, ROUTE_THICKNESS + 2, color_faded(INK_NIGHT, 0.45F));
    draw_route(&pass, &result->trace, ROUTE_THICKNESS, INK_ROUTE);
    draw_stops(&pass, &result->trace);
    draw_problems(&pass, result);
}

Color proof_color(const ProofResult *result)
{
    if (!result) {
        return INK_MUTED;
    }
    return result->diagnostics.errors > 0                                               ? INK_EMBER
           : result->verdict == VERDICT_FINISHABLE && result->diagnostics.warnings == 0 ? INK_VERDIGRIS
                                                                                        : INK_WARNING;
}
