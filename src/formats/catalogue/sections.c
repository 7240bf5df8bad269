#include "sections.h"

enum { TEXTURE_LIMIT = 30000, KIND_LIMIT = 4096 };

const SectionFormat section_formats[SECTION_COUNT] = {
    [SECTION_TEXTURES] = {"texture", &texture_format, TEXTURE_LIMIT},
    [SECTION_SPRITES] = {"sprite", &sprite_format, KIND_LIMIT},
    [SECTION_SOUNDS] = {"sound", &sound_format, KIND_LIMIT},
    [SECTION_MUSIC] = {"music", &music_format, KIND_LIMIT},
    [SECTION_THINGS] = {"thing", &thing_format, KIND_LIMIT},
    [SECTION_WEAPONS] = {"weapon", &weapon_format, KIND_LIMIT},
};
