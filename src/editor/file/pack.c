/* The work of the Pack button. */
#include "internal.h"

#include "gloamgate/base/path.h"
#include "gloamgate/checker/check_media.h"
#include "gloamgate/formats/pack.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "gloamgate/solver/solver.h"

/* Only this level is checked in full, so that the editor does not stand still for a whole campaign. */
static bool passes_check(const LevelFile *file, Diagnostics *diagnostics)
{
    const int errors = diagnostics->errors;
    check_media(level_text_map(file->text), NULL, diagnostics);
    if (file->follows_a_level) {
        solver_check_later_level(level_text_map(file->text), true, diagnostics);
    } else {
        solver_check(level_text_map(file->text), diagnostics);
    }
    return diagnostics->errors == errors;
}

static const char *new_pack_path(LevelFile *file, const char *packed)
{
    Text wanted = {0};
    text_format(&wanted, "%.*s.zip", (int)(path_ending(packed) - packed), packed);
    const char *path = level_file_keep(file, file_free_path(wanted.data));
    text_free(&wanted);
    return path;
}

const char *level_file_pack(LevelFile *file, const Image *picture, Diagnostics *diagnostics)
{
    const char *top = file->campaign ? file->campaign : level_file_path(file);
    const char *path = file->pack_path ? file->pack_path : new_pack_path(file, top);
    const Files files = level_file_as_edited(file);
    Bytes png = {0};
    NamedFiles packed = {0};
    const bool written =
        (!picture || image_file_encode(path, picture, &png, diagnostics)) &&
        pack_gather(&packed, top, png, level_text_origin(file->text)->builtin, &files, diagnostics) &&
        level_text_map(file->text) && passes_check(file, diagnostics) &&
        folder_make(level_file_keep(file, path_folder(path)), diagnostics) &&
        file_replace_zip(path, &packed, diagnostics);
    pack_files_free(&packed);
    free(png.data);
    file->pack_path = written ? path : file->pack_path;
    return written ? path : NULL;
}
