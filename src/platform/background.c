#include "gloamgate/platform/background.h"

#include "gloamgate/base/memory.h"

#include <SDL.h>
#include <stdatomic.h>
#include <stdlib.h>

/* As much as the main thread has. Some systems give far less unless they are asked. */
enum { STACK_BYTES = 8 << 20 };

struct Background {
    SDL_Thread *thread;
    void (*work)(void *context);
    void *context;
    atomic_bool done;
};

static int run(void *data)
{
    Background *background = data;
    SDL_SetThreadPriority(SDL_THREAD_PRIORITY_LOW);
    background->work(background->context);
    atomic_store(&background->done, true);
    return 0;
}

Background *background_start(void (*work)(void *context), void *context)
{
    Background *background = memory_make(1, sizeof *background);
    background->work = work;
    background->context = context;
    background->thread = SDL_CreateThreadWithStackSize(run, "background", STACK_BYTES, background);
    if (!background->thread) {
        free(background);
        return NULL;
    }
    return background;
}

bool background_is_done(const Background *background)
{
    return atomic_load(&background->done);
}

void background_finish(Background *background)
{
    if (background) {
        SDL_WaitThread(background->thread, NULL);
        free(background);
    }
}
