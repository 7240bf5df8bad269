#include "commands.h"

#include "gloamgate/platform/console.h"

#include <stdio.h>
#include <string.h>

static const Command *const commands[] = {
    &command_play,    &command_new,  &command_edit, &command_check,  &command_plan,  &command_autoplay,
    &command_convert, &command_pack, &command_list, &command_render, &command_bench, NULL,
};

static void print_usage(const Command *command)
{
    printf("gloamgate %s%s%s\n", command->name, command->name[0] ? " " : "", command->usage);
}

static void print_help(const Command *command)
{
    fputs("Usage: ", stdout);
    print_usage(command);
    printf("\n%s\n", command->summary);
    if (command->options) {
        printf("\n%s", command->options);
    }
    if (command->name[0]) {
        return;
    }
    puts("\nCommands, each with its own --help:");
    for (const Command *const *other = commands; *other; other++) {
        if ((*other)->name[0]) {
            printf("  %-10s%s\n", (*other)->name, (*other)->summary);
        }
    }
    puts("\nExit status: 0 success, 1 a bad file or a failed check, 2 a usage error.");
}

static const Command *find_command(const char *name)
{
    for (const Command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0) {
            return *command;
        }
    }
    return NULL;
}

static Status run(int argc, char **argv)
{
    const Command *named = argc > 1 && argv[1][0] ? find_command(argv[1]) : NULL;
    const Command *command = named ? named : find_command("");
    const int skipped = named ? 2 : 1;
    if (!command) {
        return STATUS_USAGE_ERROR;
    }
    Arguments arguments = {argv[0], command->name, argv + skipped, argc - skipped};
    for (int i = 0; i < arguments.count && strcmp(arguments.words[i], "--") != 0; i++) {
        if (strcmp(arguments.words[i], "--help") == 0 || strcmp(arguments.words[i], "-h") == 0) {
            print_help(command);
            return STATUS_OK;
        }
        if (strcmp(arguments.words[i], "--version") == 0) {
            puts("gloamgate " GLOAMGATE_VERSION);
            return STATUS_OK;
        }
    }
    return command->run(&arguments);
}

static int run_and_flush(int argc, char **argv)
{
    const Status status = run(argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("gloamgate: error: cannot write to standard output");
        return STATUS_FAILED;
    }
    return (int)status;
}

int main(int argc, char **argv)
{
    return console_run(run_and_flush, argc, argv);
}
