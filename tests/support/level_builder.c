#include "level_builder.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

__attribute__((format(printf, 2, 0))) static void append(Square *square, const char *format, va_list values)
{
    const size_t used = strlen(square->keys);
    vsnprintf(square->keys + used, sizeof square->keys - used, format, values);
}

void add_keys(Square *square, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    append(square, format, values);
    va_end(values);
    square->taken = true;
}

void add_shape(Square *square, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    append(square, format, values);
    va_end(values);
    square->shaped = true;
}

int use_tag(Builder *builder)
{
    const int tag = roll(builder, 0, TAGS - 1);
    builder->tags[tag] = true;
    return tag;
}

void add_lift(Builder *builder, Square *square, const char *moves, int far)
{
    static const char *const starts[] = {"step", "always", "tag"};
    const int start = roll(builder, 0, 2);
    square->lift = true;
    add_keys(square, ", \"lift\": {\"%s\": %g, \"start\": \"%s\"}", moves, far / 8.0, starts[start]);
    if (start == 2) {
        add_keys(square, ", \"tag\": \"t%d\"", use_tag(builder));
    }
}
