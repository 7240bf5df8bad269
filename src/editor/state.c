#include "state.h"

#include "gloamgate/base/path.h"

static void status_set(StatusLine *status, bool refusal, const char *format, va_list values)
    __attribute__((format(printf, 3, 0)));

static void status_set(StatusLine *status, bool refusal, const char *format, va_list values)
{
    Text text = {0};
    text_format_list(&text, format, values);
    *status = (StatusLine){.refusal = refusal};
    text_copy(status->text, sizeof status->text, text_string(&text));
    text_free(&text);
}

void status_tell(StatusLine *status, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    status_set(status, false, format, values);
    va_end(values);
}

void status_refuse(StatusLine *status, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    status_set(status, true, format, values);
    va_end(values);
}

void status_report(StatusLine *status, const Diagnostics *problems)
{
    const Diagnostic *first = diagnostics_first_problem(problems);
    if (first) {
        status_refuse(status, "%s%s%s", first->place.file ? path_name(first->place.file) : "",
                      first->place.file ? ": " : "", first->message);
    }
}
