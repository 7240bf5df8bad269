#include "gloamgate/ui/map_view.h"

#include "gloamgate/map/grid_walk.h"

#include <stdio.h>

#define RAY_RANGE 48.0F
#define GRAPH_HEIGHT 40.0F
#define GRAPH_TOP_SECONDS (2.0F / 60)

enum { RAYS = 41 };

void frame_times_add(FrameTimes *times, float whole, float work)
{
    times->whole[times->next] = whole;
    times->work[times->next] = work;
    times->next = (times->next + 1) % FRAME_HISTORY;
}

static void draw_cells(const Chart *chart, Painter *painter)
{
    CellPos first, last;
    chart_extent(chart, &first, &last);
    for (CellPos pos = first; pos.y <= last.y; pos.y++) {
        for (pos.x = first.x; pos.x <= last.x; pos.x++) {
            const Cell *cell = grid_cell(chart->grid, pos);
            Box box;
            if (cell->shape == SHAPE_WALL) {
                paint_rect(painter, rect_inset(chart_cell_rect(chart, pos), 0.5F, 0.5F),
                           color_faded(INK_FAINT, 0.6F));
            } else if (cell_fixture(cell, pos, &box)) {
                paint_rect(painter, rect_inset(chart_rect(chart, box), -0.5F, -0.5F), INK_MUTED);
            }
            for (int side = 0; cell->linked && side < SIDE_COUNT; side++) {
                const Link *link = grid_link(chart->grid, pos, (Side)side);
                if (link) {
                    Vec2 ends[2];
                    chart_edge(chart, pos, (Side)side, ends);
                    paint_line(painter, ends[0], ends[1], 2.5F, chart_portal_color(link->portal));
                }
            }
        }
    }
}

/* Each stretch between folds is a line of its own, and those past the first fold are another colour. */
static void draw_ray(const Chart *chart, Painter *painter, Vec2 direction)
{
    Walk walk;
    walk_begin(&walk, chart->grid, vec3_xy(chart->eye), direction);
    Vec2 start = vec3_xy(chart->eye);
    for (bool ended = false; !ended;) {
        const Walk before = walk;
        FixtureHit hit = {.t = walk.leave};
        const bool opaque =
            walk.cell->shape == SHAPE_BLOCK || grid_style(chart->grid, walk.cell)->stops_sight;
        ended = opaque && walk_fixture(&walk, &hit);
        walk_step(&walk);
        if (walk.cell->shape == SHAPE_WALL && grid_skin(chart->grid, walk.cell)->mirror) {
            walk_reflect(&walk);
        }
        ended |=
            walk.cell->shape == SHAPE_WALL || walk.enter > RAY_RANGE || walk.folds >= WALK_FOLD_LIMIT / 4;
        if (ended || walk.folds != before.folds) {
            paint_line(painter, chart_point(chart, start), chart_point(chart, walk_point(&before, hit.t)),
                       0.8F, color_faded(before.folds ? INK_VERDIGRIS : INK_GOLD, 0.45F));
            start = walk_point(&walk, walk.enter);
        }
    }
}

static void draw_times(const FrameTimes *times, const char *caption, Rect rect, Painter *painter,
                       Theme *theme)
{
    const float bar = rect.width / FRAME_HISTORY, base = rect.y + GRAPH_HEIGHT;
    float whole = 0, work = 0, frames = 0;
    for (int i = 0; i < FRAME_HISTORY; i++) {
        const int frame = (times->next + i) % FRAME_HISTORY;
        const float tall = GRAPH_HEIGHT * min_float(times->whole[frame] / GRAPH_TOP_SECONDS, 1);
        const float busy = GRAPH_HEIGHT * min_float(times->work[frame] / GRAPH_TOP_SECONDS, 1);
        paint_rect(painter, (Rect){rect.x + bar * (float)i, base - tall, bar, tall}, INK_STONE);
        paint_rect(painter, (Rect){rect.x + bar * (float)i, base - busy, bar, busy}, INK_BRASS);
        whole += times->whole[frame];
        work += times->work[frame];
        frames += times->whole[frame] > 0 ? 1.0F : 0.0F;
    }
    char text[64];
    snprintf(text, sizeof text, "%.0f fps, %.1f ms of work", frames / max_float(whole, 1e-6F),
             1000 * work / max_float(frames, 1));
    paint_label(painter, theme, (Vec2){rect.x, base + 18}, text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_LEFT),
                text);
    paint_label(painter, theme, (Vec2){rect.x, base + 42}, text_plain(TYPE_SMALL, INK_MUTED, ALIGN_LEFT),
                caption);
}

void ray_view_draw(const Chart *chart, float half_width, const FrameTimes *times, const char *caption,
                   Painter *painter, Theme *theme)
{
    static const Color mark_colors[] = {[MARK_PROP] = INK_MUTED,
                                        [MARK_PICKUP] = INK_VERDIGRIS,
                                        [MARK_MONSTER] = INK_EMBER,
                                        [MARK_KEY] = INK_GOLD};
    const Rect area = chart->area, below = {area.x, area.y + area.height, area.width, GRAPH_HEIGHT + 72};
    paint_plate(painter,
                rect_inset((Rect){area.x, area.y, area.width, area.height + below.height}, -1.5F, -1.5F),
                INK_BRASS);
    const PixelBox clip = painter_clip(painter, area);
    draw_cells(chart, painter);
    const Vec2 facing = vec2_from_angle(chart->angle), right = vec2_right(facing);
    for (int ray = 0; ray < RAYS; ray++) {
        draw_ray(chart, painter,
                 vec2_along(facing, right, half_width * lerp(-1, 1, (float)ray / (RAYS - 1))));
    }
    /* Sprites are drawn as the renderer stands them: parallel to the view plane. */
    for (int i = 0; i < chart->mark_count; i++) {
        const Vec2 at = chart_point(chart, chart->marks[i].position);
        paint_line(painter, vec2_along(at, right, -chart->cell_size / 4),
                   vec2_along(at, right, chart->cell_size / 4), 2.5F, mark_colors[chart->marks[i].kind]);
    }
    const Vec2 plane = vec2_add(vec3_xy(chart->eye), facing);
    paint_line(painter, chart_point(chart, vec2_along(plane, right, -half_width)),
               chart_point(chart, vec2_along(plane, right, half_width)), 2, COLOR_WHITE);
    paint_disc(painter, rect_centre(area), 3.5F, COLOR_WHITE);
    painter->clip = clip;
    draw_times(times, caption, rect_inset(below, 12, 10), painter, theme);
}
