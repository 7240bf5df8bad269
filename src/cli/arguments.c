#include "arguments.h"

#include "gloamgate/base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PICTURE_SIZE_LIMIT = 16384, COORDINATE_LIMIT = 100000 };

Status arguments_refuse(const Arguments *arguments, const char *format, ...)
{
    const char *gap = arguments->command[0] ? " " : "";
    va_list values;
    va_start(values, format);
    fprintf(stderr, "gloamgate%s%s: ", gap, arguments->command);
    vfprintf(stderr, format, values);
    fprintf(stderr, "\nTry \"gloamgate%s%s --help\".\n", gap, arguments->command);
    va_end(values);
    return STATUS_USAGE_ERROR;
}

/* Reads exactly `count` numbers in a range, with `separator` between them. */
static bool read_numbers(const char *text, char separator, double *numbers, int count, double low,
                         double high)
{
    for (int i = 0; i < count; i++) {
        char digits[64];
        const size_t length = strcspn(text, (const char[]){separator, '\0'});
        if (length == 0 || length >= sizeof digits || (text[length] == '\0') != (i == count - 1)) {
            return false;
        }
        memcpy(digits, text, length);
        digits[length] = '\0';
        char *end = NULL;
        numbers[i] = strtod(digits, &end);
        if (*end != '\0' || !(numbers[i] >= low && numbers[i] <= high)) {
            return false;
        }
        text += length + 1;
    }
    return true;
}

static bool store_value(const Arguments *arguments, const Flag *flag, const char *value)
{
    double n[3];
    if (flag->text) {
        *flag->text = value;
    } else if (flag->size) {
        if (!read_numbers(value, 'x', n, 2, 1, PICTURE_SIZE_LIMIT) || n[0] != floor(n[0]) ||
            n[1] != floor(n[1])) {
            arguments_refuse(arguments, "%s takes a size such as 1280x720, at most %d each way, not \"%s\"",
                             flag->name, PICTURE_SIZE_LIMIT, value);
            return false;
        }
        *flag->size = (PixelSize){(int)n[0], (int)n[1]};
    } else if (flag->point) {
        if (!read_numbers(value, ',', n, 3, -COORDINATE_LIMIT, COORDINATE_LIMIT)) {
            arguments_refuse(arguments, "%s takes three numbers such as 2.5,3.5,0.5, not \"%s\"", flag->name,
                             value);
            return false;
        }
        *flag->point = (Vec3){(float)n[0], (float)n[1], (float)n[2]};
    } else if (!read_numbers(value, ',', n, 1, flag->low, flag->high) ||
               (flag->whole && n[0] != floor(n[0]))) {
        arguments_refuse(arguments, "%s takes a %snumber from %.10g to %.10g, not \"%s\"", flag->name,
                         flag->whole ? "whole " : "", flag->low, flag->high, value);
        return false;
    } else if (flag->whole) {
        *flag->whole = (int)n[0];
    } else {
        *flag->number = (float)n[0];
    }
    return true;
}

/* Reads the flag at `*index`, and moves that on if the next word was its value. */
static bool read_flag(const Arguments *arguments, int *index, const Flag *flags, int flag_count)
{
    const char *word = arguments->words[*index];
    const size_t length = strcspn(word, "=");
    for (int i = 0; i < flag_count; i++) {
        const Flag *flag = &flags[i];
        if (strlen(flag->name) != length || strncmp(flag->name, word, length) != 0) {
            continue;
        }
        const bool joined = word[length] == '=';
        if (flag->on ? joined : !joined && *index + 1 == arguments->count) {
            arguments_refuse(arguments, "%s %s", flag->name, flag->on ? "takes no value" : "needs a value");
            return false;
        }
        if (flag->given) {
            *flag->given = true;
        }
        if (flag->on) {
            *flag->on = true;
            return true;
        }
        return store_value(arguments, flag, joined ? word + length + 1 : arguments->words[++*index]);
    }
    arguments_refuse(arguments, "there is no option \"%s\"", word);
    return false;
}

bool arguments_parse(Arguments *arguments, const Flag *flags, int flag_count, int least_files, int most_files)
{
    int files = 0;
    bool flags_ended = false;
    for (int i = 0; i < arguments->count; i++) {
        char *word = arguments->words[i];
        if (flags_ended || word[0] != '-' || word[1] == '\0') {
            arguments->words[files++] = word;
        } else if (strcmp(word, "--") == 0) {
            flags_ended = true;
        } else if (!read_flag(arguments, &i, flags, flag_count)) {
            return false;
        }
    }
    arguments->count = files;
    if (files < least_files) {
        arguments_refuse(arguments, "a file name is missing");
    } else if (files > most_files) {
        arguments_refuse(arguments, "\"%s\" is one name too many", arguments->words[most_files]);
    }
    return files >= least_files && files <= most_files;
}

bool arguments_difficulty(const Arguments *arguments, const char *name, Difficulty *difficulty)
{
    for (Difficulty known = 0; name && known < DIFFICULTY_COUNT; known++) {
        if (text_same(name, difficulty_name(known))) {
            *difficulty = known;
            return true;
        }
    }
    if (name) {
        arguments_refuse(arguments, "--difficulty takes easy, normal, hard or nightmare");
    }
    return !name;
}
