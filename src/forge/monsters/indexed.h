/* Saves a picture with a palette of 256 colours chosen for it. A monster's sheet looks the same that way, in
 * about a third of the bytes. */
#ifndef FORGE_INDEXED_H
#define FORGE_INDEXED_H

#include "common/canvas.h"

/* Writes the same files as canvas_save. */
bool indexed_save(const Canvas *canvas, const Forge *forge, const char *relative_path);

#endif
