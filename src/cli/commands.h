/* The commands, one to a file. */
#ifndef GLOAMGATE_CLI_COMMANDS_H
#define GLOAMGATE_CLI_COMMANDS_H

#include "arguments.h"

typedef struct Command {
    const char *name;    /* "" for playing */
    const char *usage;   /* what follows the name */
    const char *summary; /* one line */
    const char *options; /* lines for --help */
    Status (*run)(Arguments *arguments);
} Command;

extern const Command command_autoplay;
extern const Command command_bench;
extern const Command command_check;
extern const Command command_convert;
extern const Command command_edit;
extern const Command command_list;
extern const Command command_new;
extern const Command command_pack;
extern const Command command_plan;
extern const Command command_play;
extern const Command command_render;

#endif
