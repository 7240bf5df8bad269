/* How one thread asks another to give up its work. */
#ifndef GLOAMGATE_BASE_CANCEL_H
#define GLOAMGATE_BASE_CANCEL_H

#include <stdatomic.h>
#include <stdbool.h>

typedef atomic_bool Cancel;

/* NULL stands for work that nobody cancels. */
static inline bool cancel_is_asked(const Cancel *cancel)
{
    return cancel && atomic_load_explicit(cancel, memory_order_relaxed);
}

#endif
