#include "notices.h"

#include "gloamgate/ui/problems.h"

#define TOAST_SECONDS 2.0F
#define TOAST_SECONDS_PER_LETTER 0.05F
#define PROBLEM_SECONDS 10.0F

void notices_free(Notices *notices)
{
    diagnostics_free(&notices->level_problems);
    diagnostics_free(&notices->log);
}

void notices_toast(Notices *notices, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(notices->toast, sizeof notices->toast, format, values);
    va_end(values);
    notices->toast_seconds_left =
        TOAST_SECONDS + TOAST_SECONDS_PER_LETTER * (float)min_int(length, (int)sizeof notices->toast);
    notices->changed = true;
}

void notices_toast_problem(Notices *notices, const char *subject, Diagnostics *problems)
{
    if (problems->list.count > 0) {
        notices_toast(notices, "%s: %s", subject, problems->list.items[problems->list.count - 1].message);
    }
    diagnostics_print(problems, stderr);
    diagnostics_free(problems);
}

void notices_show_level_problems(Notices *notices, Diagnostics *problems, bool reload_failed)
{
    diagnostics_print(problems, stderr);
    diagnostics_free(&notices->level_problems);
    notices->level_problems = *problems;
    notices->reload_failed = reload_failed;
    notices->problem_seconds_left = reload_failed ? INFINITY : problems->list.count > 0 ? PROBLEM_SECONDS : 0;
    *problems = (Diagnostics){0};
    notices->changed = true;
}

/* True as it runs out. */
static bool count_down(float *seconds_left, float seconds)
{
    const bool running = *seconds_left > 0;
    *seconds_left = max_float(*seconds_left - seconds, 0);
    return running && *seconds_left == 0;
}

void notices_advance(Notices *notices, float seconds)
{
    notices->changed |= count_down(&notices->toast_seconds_left, seconds);
    notices->changed |= count_down(&notices->problem_seconds_left, seconds);
}

void notices_draw_level_problems(const Notices *notices, Painter *painter, Theme *theme)
{
    if (notices->problem_seconds_left <= 0) {
        return;
    }
    const Rect safe = theme_overlay_area(painter);
    const Diagnostics *problems = &notices->level_problems;
    const float room = min_float(safe.height - 100, 380);
    Rect list = {safe.x + safe.width - 600, safe.y + 88, 580, room};
    list.height = problems_draw(problems, list, NULL, theme);
    const Color accent = problems->errors > 0 ? INK_EMBER : INK_BRASS;
    paint_plate(painter, (Rect){list.x - 20, list.y - 52, list.width + 40, list.height + 60}, accent);
    paint_label(painter, theme, (Vec2){list.x, list.y - 24}, text_plain(TYPE_BODY - 1, INK_GOLD, ALIGN_LEFT),
                notices->reload_failed ? "Not reloaded: this is still the last good version"
                : problems->errors > 0 ? "Parts of this level are missing"
                                       : "The level plays, with warnings");
    list.height = room;
    problems_draw(problems, list, painter, theme);
}

void notices_draw_toast(const Notices *notices, Painter *painter, Theme *theme)
{
    if (notices->toast_seconds_left <= 0) {
        return;
    }
    const Rect safe = theme_overlay_area(painter);
    const TextStyle style = text_within(text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_CENTRE), safe.width - 32);
    const float width = min_float(font_width(theme->font, &style, notices->toast), style.max_width) + 32;
    const Rect plate = {safe.x + safe.width - width, safe.y - 12, width, 36};
    paint_plate(painter, plate, INK_BRASS);
    paint_label(painter, theme, rect_centre(plate), style, notices->toast);
}
