/* Whatever file is opened is a list of levels: one map, several in a JSON list, a campaign that names other
 * files, or a pack that holds any of these. */
#ifndef GLOAMGATE_FORMATS_CAMPAIGN_H
#define GLOAMGATE_FORMATS_CAMPAIGN_H

#include "gloamgate/formats/inheritance.h"

enum { CAMPAIGN_LEVEL_LIMIT = 1000 };

/* What a page of text is shown over. At most one of the two is set. */
typedef struct StoryPicture {
    const char *path;
    const char *name; /* of a texture */
    FileLocation place;
} StoryPicture;

typedef struct CampaignLevel {
    const char *path;     /* the file that holds it */
    int number;           /* which of that file's levels, from 1; 0 if it holds only one */
    const char *story;    /* shown before it, or NULL */
    StoryPicture picture; /* its own, or else that of the level before */
    bool secret;          /* reached only by a secret exit of the level before it */
} CampaignLevel;

/* It owns all of its text. */
typedef struct Campaign {
    const char *path;
    const char *main_file; /* the same, or in a pack its campaign or its first map */
    const char *author;    /* its own, or else its first map's; or NULL */
    const char *picture;   /* the path of a pack's, or NULL */
    const char *name;      /* its own, or else the file's */
    const char *ending;    /* or NULL */
    const char *credits;   /* or NULL */
    StoryPicture ending_picture;
    bool has_catalogue;
    ARRAY(CampaignLevel) levels;
    Arena arena;
} Campaign;

/* On success there is at least one level. Mistakes inside a level are left for campaign_load to report. The
 * caller ends with campaign_free, whatever the result. */
bool campaign_open(Campaign *campaign, const char *path, const Files *files, Diagnostics *diagnostics);
void campaign_free(Campaign *campaign);

/* Reads levels.items[index] from its file as that is now, and the campaign's catalogue likewise, so calling
 * it again is a reload. The map does not depend on the campaign. The caller frees it with map_free, whatever
 * the result. */
bool campaign_load(const Campaign *campaign, int index, Map *map, const Catalogue *builtin,
                   const Files *files, Diagnostics *diagnostics);

/* The same, for a level that may be saved. */
bool campaign_load_inheriting(const Campaign *campaign, int index, Map *map, Inheritance *inherited,
                              const Catalogue *builtin, const Files *files, Diagnostics *diagnostics);

/* A level's name for a menu, or its file's if it has none. Far cheaper than loading it. */
void campaign_level_name(const Campaign *campaign, int index, const Files *files, char *name,
                         size_t capacity);

/* The file to show; NULL if there is none. */
const char *story_picture_file(const StoryPicture *picture, const Catalogue *catalogue);

/* The level that an exit leads to, or -1 at the end. */
int campaign_next(const Campaign *campaign, int index, Exit taken);

/* Reads every level that a file holds or names, going on past mistakes, and shows `visit` each one that has
 * none. False if there were errors. */
typedef void LevelVisit(void *context, const Map *map, Diagnostics *diagnostics);
bool campaign_visit(const char *path, const Catalogue *builtin, const Files *files, LevelVisit *visit,
                    void *context, Diagnostics *diagnostics);

#endif
