#include "gloamgate/game/input_script.h"

#include "gloamgate/platform/file.h"

#include <stdlib.h>
#include <string.h>

enum { SCRIPT_SIZE_LIMIT = 16 << 20, SCRIPT_LINE_LIMIT = 1000000, SCRIPT_TICK_LIMIT = 100000000 };

#define SPACES " \t\v\f"

static bool read_number(const char *word, double limit, double *number)
{
    char *end;
    *number = strtod(word, &end);
    return *word && !*end && !word[strspn(word, "+-.0123456789eE")] && fabs(*number) <= limit;
}

static void read_ticks(ScriptLine *line, const char *word, FileLocation place, Diagnostics *diagnostics)
{
    double ticks;
    if (!word[strspn(word, "0123456789")] && read_number(word, SCRIPT_TICK_LIMIT, &ticks)) {
        line->ticks = (int)ticks;
    } else {
        diagnostics_error(diagnostics, place,
                          "a line starts with a whole number of ticks from 0 to %d, not \"%.40s\"",
                          SCRIPT_TICK_LIMIT, word);
    }
}

static float slope_of(float pitch_degrees, FileLocation place, Diagnostics *diagnostics)
{
    const Vec2 view = vec2_from_angle(pitch_degrees);
    if (fabsf(view.y) <= VIEW_SLOPE_LIMIT * view.x) {
        return view.y / view.x;
    }
    diagnostics_warning(diagnostics, place, "the view tilts no further than %.1f degrees, and stops there",
                        (double)vec2_angle((Vec2){1, VIEW_SLOPE_LIMIT}));
    return copysignf(VIEW_SLOPE_LIMIT, view.y);
}

static void read_view(ScriptLine *line, const char *name, const char *value, FileLocation place,
                      Diagnostics *diagnostics)
{
    const bool is_angle = text_same(name, "angle");
    const double limit = is_angle ? 36000 : 90;
    double degrees;
    if (!is_angle && !text_same(name, "pitch")) {
        diagnostics_error(diagnostics, place, "unknown setting \"%.40s\"; there are angle=DEG and pitch=DEG",
                          name);
    } else if (!isnan(is_angle ? line->angle : line->slope)) {
        diagnostics_error(diagnostics, place, "%s is set twice on this line", name);
    } else if (!read_number(value, limit, &degrees)) {
        diagnostics_error(diagnostics, place, "%s takes degrees from -%g to %g, not \"%.40s\"", name, limit,
                          limit, value);
    } else if (is_angle) {
        line->angle = (float)degrees;
    } else {
        line->slope = slope_of((float)degrees, place, diagnostics);
    }
}

static void report_unknown(const char *word, FileLocation place, Diagnostics *diagnostics)
{
    Suggestion suggestion = {.word = word};
    suggestion_offer(&suggestion, "angle=");
    suggestion_offer(&suggestion, "pitch=");
    for (Control known = 0; known < CONTROL_COUNT; known++) {
        suggestion_offer(&suggestion, control_name(known));
    }
    if (suggestion.best) {
        diagnostics_error(diagnostics, place, "unknown control \"%.40s\"; did you mean \"%s\"?", word,
                          suggestion.best);
    } else {
        diagnostics_error(diagnostics, place,
                          "unknown control \"%.40s\"; the names are those in the settings, such as forward, "
                          "step_left and fire",
                          word);
    }
}

static void read_word(ScriptLine *line, char *word, FileLocation place, Diagnostics *diagnostics)
{
    const Control control = control_from_name(word);
    char *equals = strchr(word, '=');
    if (equals == word) {
        diagnostics_error(diagnostics, place, "write no spaces round the =, as in angle=90");
    } else if (equals) {
        *equals = '\0';
        read_view(line, word, equals + 1, place, diagnostics);
    } else if (control == CONTROL_COUNT) {
        report_unknown(word, place, diagnostics);
    } else if (control >= CONTROL_MAP) {
        diagnostics_warning(diagnostics, place, "\"%s\" does not act on the world, so it does nothing here",
                            word);
    } else {
        line->held[control] = true;
    }
}

/* It cuts the text into its words. */
static void read_line(InputScript *script, char *text, FileLocation place, Diagnostics *diagnostics)
{
    ScriptLine line = {.angle = NAN, .slope = NAN};
    int words = 0;
    text[strcspn(text, "#")] = '\0';
    for (size_t gap; text[gap = strspn(text, SPACES)];) {
        char *word = text + gap;
        text = word + strcspn(word, SPACES);
        if (*text) {
            *text++ = '\0';
        }
        place.column += (int)gap;
        const int width = utf8_count(word) + 1;
        if (words++ == 0) {
            read_ticks(&line, word, place, diagnostics);
        } else {
            read_word(&line, word, place, diagnostics);
        }
        place.column += width;
    }
    if (words > 0) {
        ARRAY_PUSH(&script->lines, line);
    }
}

bool input_script_load(InputScript *script, const char *path, Diagnostics *diagnostics)
{
    *script = (InputScript){.settings = settings_default()};
    script->settings.always_run = false;
    Bytes bytes = {0};
    if (!file_read(path, SCRIPT_SIZE_LIMIT, &bytes, diagnostics)) {
        return false;
    }
    const int errors = diagnostics->errors;
    Text source = {0};
    Text line = {0};
    text_decode(&source, bytes.data, bytes.size);
    FileLocation place = {path, 1, 1};
    for (const char *at = text_string(&source); *at && !diagnostics_full(diagnostics); place.line++) {
        if (place.line > SCRIPT_LINE_LIMIT) {
            diagnostics_error(diagnostics, place, "the limit is %d lines", SCRIPT_LINE_LIMIT);
            break;
        }
        const size_t size = strcspn(at, "\n");
        text_cut(&line, 0);
        text_add_bytes(&line, at, size);
        read_line(script, line.data, place, diagnostics);
        at += size + (at[size] == '\n');
    }
    diagnostics_quote(diagnostics, path, text_string(&source));
    text_free(&line);
    text_free(&source);
    free(bytes.data);
    return diagnostics->errors == errors;
}

void input_script_free(InputScript *script)
{
    ARRAY_FREE(&script->lines);
}

/* Presses and releases what differs from the line before. */
static void hold(InputScript *script, const ScriptLine *line)
{
    for (Control control = 0; control < CONTROL_MAP; control++) {
        const Button button = script->settings.bindings.buttons[control][BINDING_FIRST];
        if (line->held[control] != (script->controls.down[button] > 0)) {
            controls_handle(&script->controls, &script->settings,
                            &(WindowEvent){.type = line->held[control] ? WINDOW_PRESS : WINDOW_RELEASE,
                                           .button = button});
        }
    }
}

bool input_script_next(InputScript *script, World *world, Input *input)
{
    while (script->ticks_left == 0) {
        if (script->next_line == script->lines.count) {
            return false;
        }
        const ScriptLine *line = &script->lines.items[script->next_line++];
        world_set_view(world, isnan(line->angle) ? world_player_thing(world)->angle : line->angle,
                       isnan(line->slope) ? world->player.slope : line->slope);
        script->ticks_left = line->ticks;
        if (line->ticks > 0) {
            hold(script, line);
        }
    }
    script->ticks_left--;
    *input = controls_take(&script->controls, &script->settings);
    return true;
}
