/* Reads a command's flags and file names. */
#ifndef GLOAMGATE_CLI_ARGUMENTS_H
#define GLOAMGATE_CLI_ARGUMENTS_H

#include "gloamgate/map/map.h"

#include <stdbool.h>

typedef enum Status { STATUS_OK, STATUS_FAILED, STATUS_USAGE_ERROR } Status;

/* The words after the command's name. */
typedef struct Arguments {
    const char *program; /* as it was called */
    const char *command;
    char **words;
    int count;
} Arguments;

typedef struct PixelSize {
    int width, height;
} PixelSize;

/* A flag. Exactly one of the pointers is set, and says what kind of value it takes. */
typedef struct Flag {
    const char *name; /* "--size" */
    bool *on;         /* takes no value */
    const char **text;
    int *whole;
    float *number;
    PixelSize *size; /* WxH */
    Vec3 *point;     /* X,Y,Z */
    float low, high; /* the range of `whole` and `number` */
    bool *given;     /* optional: set if the flag was there */
} Flag;

/* Stores the flags, in either the form "--size 8x8" or "--size=8x8", and leaves only the file names in
 * `arguments`. False, with a message printed, for a usage error. */
bool arguments_parse(Arguments *arguments, const Flag *flags, int flag_count, int least_files,
                     int most_files);

/* The value of --difficulty. NULL leaves it as it is. False, with a message printed, for a usage error. */
bool arguments_difficulty(const Arguments *arguments, const char *name, Difficulty *difficulty);

/* Prints what was wrong with the call and where to find help. Returns STATUS_USAGE_ERROR. */
__attribute__((format(printf, 2, 3))) Status arguments_refuse(const Arguments *arguments, const char *format,
                                                              ...);

#endif
