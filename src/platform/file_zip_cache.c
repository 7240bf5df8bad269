/* Opening a zip reads all of its directory, so opening it anew for each of its files would take time by the
 * square of their number. Readers of a large one are therefore parked here between reads. This is the one
 * mutable global: whoever reads a file brings only a path, and may be any thread. */
#include "file_zip.h"

#include <stdatomic.h>

enum { PARKED_READER_LIMIT = 8, FILES_WORTH_PARKING = 64 };

/* NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): see above. */
static _Atomic(ZipReader *) parked[PARKED_READER_LIMIT];

ZipReader *zip_cache_take(const char *path, uint64_t stamp, Diagnostics *diagnostics)
{
    for (int i = 0; i < PARKED_READER_LIMIT; i++) {
        ZipReader *reader = atomic_exchange(&parked[i], NULL);
        if (reader && zip_reader_resume(reader, path, stamp)) {
            return reader;
        }
        zip_reader_close(reader);
    }
    return zip_reader_open(path, stamp, diagnostics);
}

void zip_cache_put_back(ZipReader *reader)
{
    if (reader && zip_reader_count(reader) >= FILES_WORTH_PARKING) {
        zip_reader_suspend(reader);
        for (int i = 0; i < PARKED_READER_LIMIT && reader; i++) {
            reader = atomic_exchange(&parked[i], reader);
        }
    }
    zip_reader_close(reader);
}
