#include "backup.h"

#include "gloamgate/base/path.h"
#include "gloamgate/base/text.h"
#include "gloamgate/platform/file.h"

bool backup_unreadable(const char *path, Diagnostics *diagnostics)
{
    Text kept = {0};
    int number = 0;
    do {
        text_cut(&kept, 0);
        text_format(&kept, "%s.kept-%d", path, ++number);
    } while (file_exists(kept.data));
    const bool moved = file_rename(path, kept.data, diagnostics);
    if (moved) {
        diagnostics_warning(diagnostics, (FileLocation){.file = path},
                            "it could not be read, and was kept as %s", path_name(kept.data));
    }
    text_free(&kept);
    return moved;
}
