/* The work of the Pack button. */
#include "internal.h"

#include "gloamgate/base/path.h"
#include "gloamgate/checker/check_media.h"
#include "gloamgate/formats/pack.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "gloamgate/solver/solver.h"

#include <inttypes.h>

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

/* An empty file in the user's folder, named for the pack's stamp, says that the editor wrote it and that it
 * has not changed since. Only such a pack is replaced. NULL if there is no folder. */
static const char *receipt_path(LevelFile *file, const char *pack)
{
    char name[48];
    snprintf(name, sizeof name, "packed/%016" PRIx64, file_stamp(pack));
    return file->user_folder ? level_file_keep(file, path_join(file->user_folder, name)) : NULL;
}

static const char *choose_pack_path(LevelFile *file, const char *packed)
{
    Text wanted = {0};
    text_format(&wanted, "%.*s.zip", (int)(path_ending(packed) - packed), packed);
    const char *receipt = receipt_path(file, wanted.data);
    const char *path =
        level_file_keep(file, receipt && file_exists(receipt) ? memory_copy(wanted.data, wanted.size + 1, 1)
                                                              : file_free_path(wanted.data));
    text_free(&wanted);
    return path;
}

/* Without one, the next pack only gets another name. */
static void write_receipt(LevelFile *file, const char *pack, const char *old_receipt)
{
    Diagnostics unheard = {0};
    if (old_receipt && folder_make(level_file_keep(file, path_folder(old_receipt)), &unheard)) {
        file_remove(old_receipt, &unheard);
        file_create(receipt_path(file, pack), "", 0, &unheard);
    }
    diagnostics_free(&unheard);
}

const char *level_file_pack(LevelFile *file, const Image *picture, Diagnostics *diagnostics)
{
    const char *top = file->campaign ? file->campaign : level_file_path(file);
    const char *path = file->pack_path ? file->pack_path : choose_pack_path(file, top);
    const char *old_receipt = receipt_path(file, path);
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
    if (written) {
        file->pack_path = path;
        write_receipt(file, path, old_receipt);
    }
    return written ? path : NULL;
}
