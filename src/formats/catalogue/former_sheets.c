#include "former_sheets.h"

#include "kind_fields.h"

#include <stdio.h>
#include <string.h>

typedef struct FormerSheet {
    const char *name;
    int frame_width, frame_height;
    float foot;
    float pixels_per_cell, pixels_per_cell_now;
    Clip clips[POSE_COUNT];
} FormerSheet;

static const FormerSheet sheets[] = {
    {"fireball", 72, 72, 36, 160, 160, {{0, 8, 1, 16}}},
    {"moth_dart", 40, 40, 20, 160, 160, {{0, 4, 1, 16}}},
    {"held_snuffer", 640, 360, 24, 540, 720, {{0, 1, 1, 8}, {0}, {0}, {1, 6, 1, 8}}},
    {"held_pistol", 640, 360, 24, 540, 720, {{0, 1, 1, 8}, {0}, {0}, {1, 5, 1, 8}}},
    {"held_shotgun", 640, 360, 24, 540, 720, {{0, 1, 1, 8}, {0}, {0}, {1, 7, 1, 8}}},
    {"held_riveter", 640, 360, 24, 540, 720, {{0, 1, 1, 8}, {0}, {0}, {1, 4, 1, 8}}},
    {"held_mortar", 640, 360, 24, 540, 720, {{0, 1, 1, 8}, {0}, {0}, {1, 6, 1, 8}}},
    {"held_prism", 640, 360, 24, 540, 720, {{0, 1, 1, 8}, {0}, {0}, {1, 5, 1, 8}}},
    {"mite",
     126,
     96,
     9,
     160,
     240,
     {{0, 1, 8, 1}, {48, 4, 8, 14}, {8, 2, 8, 5}, {24, 2, 8, 8}, {40, 1, 8, 1}, {80, 8, 1, 16}}},
    {"sexton",
     206,
     168,
     13,
     160,
     160,
     {{0, 1, 8, 1}, {48, 6, 8, 9}, {8, 2, 8, 5}, {24, 2, 8, 8}, {40, 1, 8, 1}, {96, 8, 1, 12}}},
    {"thurifer",
     174,
     174,
     9,
     160,
     160,
     {{0, 1, 8, 1}, {48, 6, 8, 7}, {8, 2, 8, 5}, {24, 2, 8, 8}, {40, 1, 8, 1}, {96, 8, 1, 12}}},
    {"moth",
     154,
     128,
     17,
     160,
     160,
     {{40, 6, 8, 14}, {40, 6, 8, 14}, {0, 2, 8, 5}, {16, 2, 8, 8}, {32, 1, 8, 1}, {88, 8, 1, 14}}},
    {"shade",
     190,
     176,
     5,
     160,
     160,
     {{40, 6, 8, 9}, {40, 6, 8, 9}, {0, 2, 8, 5}, {16, 2, 8, 8}, {32, 1, 8, 1}, {88, 8, 1, 12}}},
    {"oculus",
     150,
     132,
     9,
     160,
     160,
     {{0, 1, 8, 1}, {0}, {8, 2, 8, 5}, {24, 2, 8, 8}, {40, 1, 8, 1}, {48, 8, 1, 12}}},
    {"bulwark",
     250,
     200,
     21,
     160,
     160,
     {{0, 1, 8, 1}, {48, 6, 8, 7}, {8, 2, 8, 5}, {24, 2, 8, 8}, {40, 1, 8, 1}, {96, 8, 1, 10}}},
    {"abbot",
     218,
     272,
     3,
     128,
     128,
     {{40, 4, 8, 5}, {40, 4, 8, 5}, {0, 2, 8, 5}, {16, 2, 8, 8}, {32, 1, 8, 1}, {72, 8, 1, 6}}},
    {"abbot_unbound",
     226,
     262,
     9,
     128,
     128,
     {{40, 4, 8, 7}, {40, 4, 8, 7}, {0, 2, 8, 5}, {16, 2, 8, 8}, {32, 1, 8, 1}, {72, 8, 1, 5}}},
    {"tonic", 30, 44, 3, 192, 384, {{0, 1, 1, 8}}},
    {"medkit", 58, 51, 6, 192, 384, {{0, 1, 1, 8}}},
    {"elixir", 74, 77, 5, 192, 384, {{0, 1, 1, 8}}},
    {"plate", 38, 44, 1, 192, 384, {{0, 1, 1, 8}}},
    {"armour", 72, 71, 5, 192, 384, {{0, 1, 1, 8}}},
    {"bullets", 36, 38, 3, 192, 384, {{0, 1, 1, 8}}},
    {"bullet_box", 66, 58, 7, 192, 384, {{0, 1, 1, 8}}},
    {"shells", 46, 40, 5, 192, 384, {{0, 1, 1, 8}}},
    {"shell_box", 66, 58, 7, 192, 384, {{0, 1, 1, 8}}},
    {"oil", 34, 42, 3, 192, 384, {{0, 1, 1, 8}}},
    {"oil_can", 76, 65, 6, 192, 384, {{0, 1, 1, 8}}},
    {"coins", 62, 38, 7, 192, 384, {{0, 1, 1, 8}}},
    {"chalice", 38, 59, 4, 192, 384, {{0, 1, 1, 8}}},
    {"astrolabe", 54, 70, 2, 192, 384, {{0, 1, 1, 8}}},
    {"brass_key", 54, 66, 1, 192, 384, {{0, 1, 1, 8}}},
    {"silver_key", 54, 65, 1, 192, 384, {{0, 1, 1, 8}}},
    {"glass_key", 46, 67, 1, 192, 384, {{0, 1, 1, 8}}},
    {"pistol", 80, 44, 1, 192, 384, {{0, 1, 1, 8}}},
    {"shotgun", 130, 46, 1, 192, 384, {{0, 1, 1, 8}}},
    {"riveter", 98, 47, 1, 192, 384, {{0, 1, 1, 8}}},
    {"mortar", 86, 57, 1, 192, 384, {{0, 1, 1, 8}}},
    {"prism", 98, 48, 1, 192, 384, {{0, 1, 1, 8}}},
};

/* That of an image which the map did not name itself; or NULL. */
static const FormerSheet *former_sheet(const Resolver *resolver, const char *image)
{
    for (int i = 0; image && !resolver_asset(resolver, image) && i < COUNT_OF(sheets); i++) {
        char ending[64];
        const size_t length = (size_t)snprintf(ending, sizeof ending, "sprites/%s.png", sheets[i].name);
        if (strlen(image) >= length && strcmp(image + strlen(image) - length, ending) == 0) {
            return &sheets[i];
        }
    }
    return NULL;
}

static bool repaints_todays_sheet(const Resolver *resolver, const SpriteKind *model, const SpriteKind *sprite)
{
    const Asset *asset = resolver_asset(resolver, sprite->image);
    return asset && sprite->frame_width == model->frame_width &&
           sprite->frame_height == model->frame_height && asset->header.width % model->frame_width == 0 &&
           asset->header.height % model->frame_height == 0;
}

/* What the entry leaves unsaid about an image of its own. */
static void lay_out_as_before(const FormerSheet *former, const Json *json, SpriteKind *sprite)
{
    if (!json_get(json, "frame")) {
        sprite->frame_width = former->frame_width;
        sprite->frame_height = former->frame_height;
    }
    sprite->pixels_per_cell =
        json_get(json, "pixels_per_cell") ? sprite->pixels_per_cell : former->pixels_per_cell;
    sprite->foot = json_get(json, "foot") ? sprite->foot : former->foot;
    sprite->glow = json_get(json, "glow") ? sprite->glow : NULL;
    for (Pose pose = 0; pose < POSE_COUNT; pose++) {
        const Json *given = json_get(json_get(json, "clips"), pose_key(pose));
        const Clip was = former->clips[pose].count > 0 ? former->clips[pose] : (Clip){.facings = 1, .fps = 8};
        Clip *clip = &sprite->clips[pose];
        *clip = (Clip){json_get(given, "first") ? clip->first : was.first,
                       json_get(given, "count") ? clip->count : was.count,
                       json_get(given, "facings") ? clip->facings : was.facings,
                       json_get(given, "fps") ? clip->fps : was.fps};
    }
}

void former_sheet_apply(const Resolver *resolver, const SpriteKind *model, const Json *json,
                        SpriteKind *sprite)
{
    const FormerSheet *former = former_sheet(resolver, model->image);
    if (!former) {
        return;
    }
    if (json_get(json, "image")) {
        if (!repaints_todays_sheet(resolver, model, sprite)) {
            lay_out_as_before(former, json, sprite);
        }
    } else if (json_get(json, "pixels_per_cell")) {
        sprite->pixels_per_cell *= former->pixels_per_cell_now / former->pixels_per_cell;
    }
}
