#include "gloamgate/map/material.h"

const char *const material_names[MATERIAL_COUNT + 1] = {"stone", "wood", "metal", "water",
                                                        "glass", "soft", NULL};
