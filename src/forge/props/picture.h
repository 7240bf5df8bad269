/* Layering paint, and turning a model or a painting rule into a saved strip of frames. */
#ifndef FORGE_PROPS_PICTURE_H
#define FORGE_PROPS_PICTURE_H

#include "model/view.h"
#include "props/kit.h"

/* The paint at a point of a frame. x runs right and y up, from -1 to 1 over the frame's height; `phase` runs
 * from 0 to 1 over the frames. */
typedef Paint PictureRule(V2 at, float phase);

Paint picture_over(Paint top, Paint under);

/* Saves and frees the canvas, after rounding its colours to steps too fine to see, which makes the file
 * smaller. The interface is never lit, so pictures under ui/ get no glow mask. */
bool picture_save(Canvas *canvas, const Forge *forge, const char *relative_path);

/* Frames lie left to right. The caller saves or frees the canvas. */
Canvas picture_draw_model(KitBuild *build, const ModelCamera *view, int frames);

/* Each draws and saves, and does nothing unless the file is wanted. */
bool picture_of_model(const Forge *forge, const char *relative_path, KitBuild *build, const ModelCamera *view,
                      int frames);
bool picture_of_rule(const Forge *forge, const char *relative_path, PictureRule *rule, int width, int height,
                     int frames);

/* A sprite that is centred in its frames. */
typedef struct PictureRecipe {
    const char *path;
    int width, height, frames;
    PictureRule *rule;
    KitBuild *build; /* used if there is no rule */
} PictureRecipe;

bool picture_of_recipes(const Forge *forge, const PictureRecipe *recipes, int count);

#endif
