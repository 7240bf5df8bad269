#include "textures/textures.h"

#include "props/picture.h"
#include "textures/recipes.h"
#include "textures/sky.h"

#include <stdio.h>
#include <string.h>

static const TexRecipe *const families[] = {tex_crypt,         tex_works, tex_orrery, tex_far_side,
                                            tex_far_floors,    tex_doors, tex_panes,  tex_decals,
                                            tex_portal_stones, NULL};

const TexRecipe *tex_recipe_named(const char *name)
{
    for (size_t i = 0; families[i]; i++) {
        for (const TexRecipe *recipe = families[i]; recipe->name; recipe++) {
            if (strcmp(recipe->name, name) == 0) {
                return recipe;
            }
        }
    }
    return NULL;
}

static bool make_recipe(const Forge *forge, const TexRecipe *recipe)
{
    ForgePath path;
    snprintf(path.text, sizeof path.text, "textures/%s.png", recipe->name);
    if (!forge_wants(forge, path.text)) {
        return true;
    }
    Canvas canvas = tex_render(recipe);
    quiet_apply(&canvas, recipe->quiet);
    return picture_save(&canvas, forge, path.text);
}

bool textures_forge(const Forge *forge)
{
    for (size_t i = 0; families[i]; i++) {
        for (const TexRecipe *recipe = families[i]; recipe->name; recipe++) {
            if (!make_recipe(forge, recipe)) {
                return false;
            }
        }
    }
    return tex_skies_forge(forge);
}
