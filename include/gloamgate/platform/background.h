/* One long piece of work on a thread of its own, which gives way to those that draw. */
#ifndef GLOAMGATE_PLATFORM_BACKGROUND_H
#define GLOAMGATE_PLATFORM_BACKGROUND_H

#include <stdbool.h>

typedef struct Background Background;

/* NULL, and the work is not done, if the system gives no thread. Otherwise end it with background_finish. */
Background *background_start(void (*work)(void *context), void *context);

bool background_is_done(const Background *background);

/* Waits for the work, and frees it. It accepts NULL. */
void background_finish(Background *background);

#endif
