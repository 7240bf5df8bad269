/* What every generator of the forge shares: where files go, and which of them were asked for. */
#ifndef FORGE_FORGE_H
#define FORGE_FORGE_H

#include <stdbool.h>

enum { FORGE_PATH_SIZE = 1024 };

typedef struct Forge {
    const char *folder; /* the assets folder that is written to */
    const char *filter; /* only files whose relative path contains this are made; "" for all */
} Forge;

typedef struct ForgePath {
    char text[FORGE_PATH_SIZE];
} ForgePath;

/* Whether the file at this path, such as "textures/water.png", was asked for. */
bool forge_wants(const Forge *forge, const char *relative_path);

/* The full path of a file. Its folder is made if it is missing. */
ForgePath forge_path(const Forge *forge, const char *relative_path);

#endif
