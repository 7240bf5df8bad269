/* Font files that supply, through FreeType, the characters that the game's own font lacks. Once they are
 * open, nothing allocates. */
#ifndef GLOAMGATE_UI_FALLBACK_FONT_H
#define GLOAMGATE_UI_FALLBACK_FONT_H

#include "gloamgate/base/files.h"

typedef struct FallbackFont FallbackFont;

/* `paths` is best first, and ends with NULL. A file that is missing or no font is passed over, and the result
 * is NULL if none is left. Every function accepts that NULL, as a font with no characters. */
FallbackFont *fallback_font_open(const char *const *paths, const Files *files);
void fallback_font_free(FallbackFont *font);

#endif
