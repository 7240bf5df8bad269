#include "fence.h"

#include <string.h>

static bool admits(const PackFence *fence, const char *path, Diagnostics *diagnostics)
{
    const bool inside = strncmp(path, fence->path, fence->pack_length + 1) == 0;
    if (!inside) {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, PACK_ESCAPE_MESSAGE);
    }
    return inside;
}

static bool fenced_read(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    const PackFence *fence = context;
    return admits(fence, path, diagnostics) &&
           fence->files->read(fence->files->context, path, limit, bytes, diagnostics);
}

static bool fenced_peek(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    const PackFence *fence = context;
    return admits(fence, path, diagnostics) &&
           fence->files->peek(fence->files->context, path, limit, bytes, diagnostics);
}

size_t pack_path_length(const Files *files, const char *path)
{
    return files && files->pack_length ? files->pack_length(files->context, path) : 0;
}

const Files *pack_fence(PackFence *fence, const Files *files, const char *path)
{
    *fence = (PackFence){.fenced = {.context = fence, .read = fenced_read, .peek = fenced_peek},
                         .files = files,
                         .path = path,
                         .pack_length = pack_path_length(files, path)};
    return fence->pack_length > 0 ? &fence->fenced : files;
}
