/* A sound file's format, told from its first bytes. Its name does not decide. */
#ifndef GLOAMGATE_BASE_SOUND_HEADER_H
#define GLOAMGATE_BASE_SOUND_HEADER_H

#include "gloamgate/base/files.h"

typedef enum SoundFormat { SOUND_UNKNOWN, SOUND_WAV, SOUND_OGG, SOUND_MP3, SOUND_FLAC } SoundFormat;

/* SOUND_UNKNOWN comes with an error about `path`. Any other answer needs the whole file to be exact. */
SoundFormat sound_header_read(const char *path, const Bytes *bytes, Diagnostics *diagnostics);

#endif
