#include "desk.h"

#include "gloamgate/platform/clock.h"
#include "gloamgate/platform/file.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define SCREEN "640x400x24"
#define NAP_SECONDS 0.05

enum { SCREEN_WIDTH = 640, SCREEN_HEIGHT = 400, NAP_LIMIT = 1200, WORD_LIMIT = 32 };

/* Nothing of the desktop that the tests were started from may reach the child. */
static void enter_desk(const Desk *desk)
{
    static const char *const dropped[] = {"WAYLAND_DISPLAY", "XDG_DATA_HOME",   "XDG_CURRENT_DESKTOP",
                                          "XDG_RUNTIME_DIR", "DESKTOP_SESSION", "XMODIFIERS"};
    for (int i = 0; i < COUNT_OF(dropped); i++) {
        unsetenv(dropped[i]);
    }
    setenv("DISPLAY", desk->display, 1);
    setenv("HOME", desk->folder, 1);
    setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
    setenv("SDL_VIDEODRIVER", "x11", 1);
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    /* The X and OpenGL libraries keep memory to the end. The tests in tests/game look for the game's own
     * leaks. */
    setenv("ASAN_OPTIONS", "detect_leaks=0", 1);
}

static void set_variables(const Desk *desk)
{
    for (int i = 0; i < COUNT_OF(desk->variables) && desk->variables[i]; i++) {
        char name[64];
        const char *value = strchr(desk->variables[i], '=');
        snprintf(name, sizeof name, "%.*s", (int)strcspn(desk->variables[i], "="), desk->variables[i]);
        if (value) {
            setenv(name, value + 1, 1);
        } else {
            unsetenv(name);
        }
    }
}

/* `output` takes its standard output, unless it is -1; the game's errors go to `errors`. */
static pid_t spawn(const Desk *desk, const char *program, const char *words, int output, const char *errors)
{
    const pid_t child = fork();
    assert_true(child >= 0);
    if (child > 0) {
        return child;
    }
    char line[1024], *arguments[WORD_LIMIT] = {(char *)program};
    snprintf(line, sizeof line, "%s", words);
    int count = 1;
    for (char *word = strtok(line, " "); word && count < WORD_LIMIT - 1; word = strtok(NULL, " ")) {
        arguments[count++] = word;
    }
    enter_desk(desk);
    if (errors) {
        set_variables(desk);
    }
    const int nowhere = open("/dev/null", O_RDWR);
    if (chdir(desk->folder) == 0 && dup2(nowhere, STDIN_FILENO) >= 0 &&
        dup2(output >= 0 ? output : nowhere, STDOUT_FILENO) >= 0 &&
        dup2(errors ? open(errors, O_WRONLY | O_CREAT | O_APPEND, 0600) : nowhere, STDERR_FILENO) >= 0) {
        execvp(program, arguments);
    }
    _exit(127);
}

/* Starts a tool and reads the first line that it prints. */
static pid_t spawn_for_line(const Desk *desk, const char *program, const char *words, char *line,
                            int capacity)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    const pid_t child = spawn(desk, program, words, ends[1], NULL);
    close(ends[1]);
    FILE *stream = fdopen(ends[0], "r");
    if (!fgets(line, capacity, stream)) {
        line[0] = '\0';
    }
    line[strcspn(line, "\n")] = '\0';
    fclose(stream);
    return child;
}

static void end_process(pid_t process, int signal)
{
    if (process > 0) {
        kill(process, signal);
        waitpid(process, NULL, 0);
    }
}

int desk_setup(void **state)
{
    if (scratch_setup(state) != 0) {
        return -1;
    }
    Desk *desk = memory_make(1, sizeof *desk);
    desk->folder = *state;
    desk->program = GLOAMGATE_PROGRAM;
    *state = desk;
    char number[8];
    desk->server =
        spawn_for_line(desk, "Xvfb", "-displayfd 1 -nolisten tcp -noreset -fbdir . -screen 0 " SCREEN, number,
                       sizeof number);
    snprintf(desk->display, sizeof desk->display, ":%s", number);
    if (!number[0]) {
        print_error("Xvfb did not start: is it installed?\n");
    }
    return number[0] ? 0 : -1;
}

int desk_teardown(void **state)
{
    Desk *desk = *state;
    end_process(desk->game, SIGKILL);
    end_process(desk->server, SIGTERM);
    *state = desk->folder;
    free(desk);
    return scratch_teardown(state);
}

void desk_start(Desk *desk, const char *words)
{
    desk->game = spawn(desk, desk->program, words, -1, desk->errors_unread ? "/dev/null" : "errors.txt");
}

void desk_xdotool(const Desk *desk, const char *words)
{
    int status = -1;
    waitpid(spawn(desk, "xdotool", words, -1, NULL), &status, 0);
    assert_int_equal(status, 0);
}

void desk_be_patient(int *tries, const char *waiting_for)
{
    if (++*tries > NAP_LIMIT) {
        fail_msg("gave up waiting for %s", waiting_for);
    }
    clock_sleep(NAP_SECONDS);
}

bool desk_has_title(Desk *desk, const char *pattern)
{
    char words[256];
    snprintf(words, sizeof words, "search --onlyvisible --limit 1 --name %s", pattern);
    waitpid(spawn_for_line(desk, "xdotool", words, desk->window, sizeof desk->window), NULL, 0);
    return desk->window[0];
}

void desk_await_title(Desk *desk, const char *pattern)
{
    for (int tries = 0; !desk_has_title(desk, pattern);) {
        desk_be_patient(&tries, pattern);
    }
}

int desk_await_exit(Desk *desk)
{
    int status = 0;
    for (int tries = 0; waitpid(desk->game, &status, WNOHANG) == 0;) {
        desk_be_patient(&tries, "the game to end");
    }
    desk->game = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int desk_quit(Desk *desk)
{
    assert_true(desk->game > 0);
    kill(desk->game, SIGTERM);
    return desk_await_exit(desk);
}

/* Xvfb keeps its screen in a file that ends with the pixels, four bytes each. */
Color desk_pixel(const Desk *desk, float x, float y)
{
    FILE *screen = fopen(scratch_path(desk->folder, "Xvfb_screen0").text, "rb");
    assert_non_null(screen);
    const long pixel = (long)(y * SCREEN_HEIGHT) * SCREEN_WIDTH + (long)(x * SCREEN_WIDTH);
    Color color = 0;
    assert_int_equal(fseek(screen, (pixel - SCREEN_WIDTH * SCREEN_HEIGHT) * (long)sizeof color, SEEK_END), 0);
    assert_int_equal(fread(&color, sizeof color, 1, screen), 1);
    fclose(screen);
    return color;
}

int desk_count_in(const Desk *desk, const char *file, const char *text)
{
    Diagnostics ignored = {0};
    Bytes bytes = {0};
    int count = 0;
    if (file_read(scratch_path(desk->folder, file).text, 1 << 20, &bytes, &ignored)) {
        for (const char *at = strstr(bytes.data, text); at; at = strstr(at + 1, text)) {
            count++;
        }
    }
    free(bytes.data);
    diagnostics_free(&ignored);
    return count;
}

bool desk_pointer_reaches_corner(const Desk *desk)
{
    char place[64];
    waitpid(spawn_for_line(desk, "xdotool", "mousemove 1 1 getmouselocation", place, sizeof place), NULL, 0);
    return strncmp(place, "x:1 y:1 ", strlen("x:1 y:1 ")) == 0;
}
