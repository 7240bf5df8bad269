#include "gloamgate/ui/map_view.h"

#include "section.h"

#include <stdio.h>

#define RAY_RANGE 48.0F
#define WALL_COLOR color_faded(INK_FAINT, 0.6F)
#define RAY_DASH 4.0F
#define GRAPH_HEIGHT 40.0F
#define GRAPH_TOP_SECONDS (2.0F / 60)

enum { RAYS = 41 };

void frame_times_add(FrameTimes *times, float whole, float work)
{
    times->whole[times->next] = whole;
    times->work[times->next] = work;
    times->next = (times->next + 1) % FRAME_HISTORY;
}

static void draw_closed_zones(const MapView *map_view, Painter *painter, CellPos pos)
{
    const Outline *outline = &grid_style(map_view->grid, grid_cell(map_view->grid, pos))->outline;
    const int steps = section_steps(outline, map_view->cell_size);
    for (int inside = 0; inside <= 1; inside++) {
        const bool open = section_of_zone(map_view->grid, pos, inside, map_view->eye.z).open;
        for (int i = 0; !open && i < steps * steps; i++) {
            const ZonePiece piece = section_piece(outline, pos, inside, steps, i);
            map_view_fill(map_view, painter, piece.corners, piece.count, WALL_COLOR);
        }
    }
}

static void draw_cells(const MapView *map_view, Painter *painter)
{
    CellPos first, last;
    map_view_extent(map_view, &first, &last);
    for (CellPos pos = first; pos.y <= last.y; pos.y++) {
        for (pos.x = first.x; pos.x <= last.x; pos.x++) {
            const Cell *cell = grid_cell(map_view->grid, pos);
            Box box;
            if (cell_is_wall(cell)) {
                paint_rect(painter, rect_inset(map_view_cell_rect(map_view, pos), 0.5F, 0.5F), WALL_COLOR);
            } else if (cell_fixture(cell, pos, &box)) {
                paint_rect(painter, rect_inset(map_view_rect(map_view, box), -0.5F, -0.5F), INK_MUTED);
            } else if (cell->shaped) {
                draw_closed_zones(map_view, painter, pos);
            }
            for (int side = 0; cell->linked && side < SIDE_COUNT; side++) {
                const PortalLink *link = grid_link(
                    map_view->grid, pos, section_storey(map_view->grid, pos, map_view->eye.z), (Side)side);
                if (link) {
                    Vec2 ends[2];
                    map_view_edge(map_view, pos, (Side)side, ends);
                    paint_line(painter, ends[0], ends[1], 2.5F, map_view_portal_color(link->portal));
                }
            }
        }
    }
}

/* Each stretch between portals or mirrors is a line of its own, and those past the first are dashed.
 */
static void draw_ray(const MapView *map_view, Painter *painter, Vec2 direction)
{
    GridWalk walk;
    grid_walk_begin(&walk, map_view->grid, vec3_xy(map_view->eye), direction);
    Vec2 start = vec3_xy(map_view->eye);
    for (bool ended = false; !ended;) {
        const GridWalk before = walk;
        const float height = map_view->eye.z + walk.transform.shift.z;
        float reach = walk.leave;
        ended = section_stops_sight(&walk, height, &reach);
        walk.storey = section_storey(map_view->grid, walk.pos, height);
        grid_walk_step(&walk);
        if (cell_is_wall(walk.cell) && grid_skin(map_view->grid, walk.cell)->mirror) {
            grid_walk_reflect(&walk);
        }
        ended |= cell_is_wall(walk.cell) || walk.enter > RAY_RANGE || walk.crossings >= CROSSING_LIMIT / 4;
        if (ended || walk.crossings != before.crossings) {
            paint_dashes(painter, map_view_point(map_view, start),
                         map_view_point(map_view, grid_walk_point(&before, reach)), 0.8F,
                         before.crossings ? RAY_DASH : INFINITY,
                         color_faded(before.crossings ? INK_VERDIGRIS : INK_GOLD, 0.45F));
            start = grid_walk_point(&walk, walk.enter);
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

void ray_view_draw(const MapView *map_view, float half_width, const FrameTimes *times, const char *caption,
                   Painter *painter, Theme *theme)
{
    static const Color mark_colors[] = {
        [MARKER_PROP] = INK_MUTED, [MARKER_PICKUP] = INK_VERDIGRIS, [MARKER_MONSTER] = INK_EMBER,
        [MARKER_KEY] = INK_GOLD,   [MARKER_UNLIT_LAMP] = INK_MUTED, [MARKER_LIT_LAMP] = INK_GOLD};
    const Rect area = map_view->area, below = {area.x, area.y + area.height, area.width, GRAPH_HEIGHT + 72};
    paint_plate(painter,
                rect_inset((Rect){area.x, area.y, area.width, area.height + below.height}, -1.5F, -1.5F),
                INK_BRASS);
    const PixelBox clip = painter_clip(painter, area);
    draw_cells(map_view, painter);
    const Vec2 facing = vec2_from_angle(map_view->angle), right = vec2_right(facing);
    for (int ray = 0; ray < RAYS; ray++) {
        draw_ray(map_view, painter,
                 vec2_along(facing, right, half_width * lerp(-1, 1, (float)ray / (RAYS - 1))));
    }
    /* Sprites are drawn as the renderer stands them: parallel to the view plane. */
    for (int i = 0; i < map_view->mark_count; i++) {
        const Vec2 at = map_view_point(map_view, map_view->marks[i].position);
        paint_line(painter, vec2_along(at, right, -map_view->cell_size / 4),
                   vec2_along(at, right, map_view->cell_size / 4), 2.5F,
                   mark_colors[map_view->marks[i].kind]);
    }
    const Vec2 plane = vec2_add(vec3_xy(map_view->eye), facing);
    paint_line(painter, map_view_point(map_view, vec2_along(plane, right, -half_width)),
               map_view_point(map_view, vec2_along(plane, right, half_width)), 2, COLOR_WHITE);
    paint_disc(painter, rect_centre(area), 3.5F, COLOR_WHITE);
    painter->clip = clip;
    draw_times(times, caption, rect_inset(below, 12, 10), painter, theme);
}
