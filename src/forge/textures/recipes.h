/* The families of textures. Each list ends with a recipe that has no name. */
#ifndef FORGE_TEXTURES_RECIPES_H
#define FORGE_TEXTURES_RECIPES_H

#include "textures/render.h"

extern const TexRecipe tex_crypt[];
extern const TexRecipe tex_works[];
extern const TexRecipe tex_orrery[];
extern const TexRecipe tex_far_side[];
extern const TexRecipe tex_far_floors[];
extern const TexRecipe tex_doors[];
extern const TexRecipe tex_panes[];
extern const TexRecipe tex_decals[];
extern const TexRecipe tex_portal_stones[];

/* NULL if no family has a recipe of that name. */
const TexRecipe *tex_recipe_named(const char *name);

#endif
