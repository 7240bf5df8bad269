/* Warns of text that the player would see with a stand-in, because no font has one of its characters. */
#ifndef GLOAMGATE_CHECKER_CHECK_TEXT_H
#define GLOAMGATE_CHECKER_CHECK_TEXT_H

#include "gloamgate/map/map.h"
#include "gloamgate/ui/fallback_font.h"

typedef struct UndrawableText {
    const char *text;
    const char *what;   /* "name", "message" and so on */
    FileLocation owner; /* what it belongs to, in case it is written in none of the files */
    bool reported;
} UndrawableText;

/* Start with `path` and `fallback`, which are not owned, and end with check_text_finish. */
typedef struct TextCheck {
    const char *path; /* the file being checked */
    FallbackFont *fallback;
    ARRAY(UndrawableText) texts;
    ARRAY(const char *) sources; /* the other files that they may be written in */
    bool is_campaign;
    Arena arena;
} TextCheck;

void check_text_of_level(TextCheck *check, const Map *map);

/* Adds a campaign's own text, gives the warnings, and frees the check. */
void check_text_finish(TextCheck *check, const Files *files, Diagnostics *diagnostics);

#endif
