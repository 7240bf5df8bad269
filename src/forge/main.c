/* The forge makes all of the game's art and sound. It is seeded, so every run writes the same files.
 *
 *     forge ASSETS_FOLDER [FILTER]
 */
#include "audio/audio.h"
#include "effects/effects.h"
#include "effects/impacts.h"
#include "effects/lightning.h"
#include "effects/marks.h"
#include "effects/portals.h"
#include "interface/interface.h"
#include "monsters/monsters.h"
#include "props/props.h"
#include "textures/textures.h"
#include "title/title.h"
#include "weapons/weapons.h"

#include <stdio.h>

typedef bool Generator(const Forge *forge);

int main(int argc, char **argv)
{
    static Generator *const generators[] = {textures_forge, title_forge,   interface_forge, effects_forge,
                                            impacts_forge,  marks_forge,   lightning_forge, portals_forge,
                                            props_forge,    weapons_forge, monsters_forge,  audio_forge};
    if (argc < 2 || argc > 3) {
        fputs("usage: forge ASSETS_FOLDER [FILTER]\nMakes the files whose path contains FILTER, or all of "
              "them.\n",
              stderr);
        return 2;
    }
    const Forge forge = {.folder = argv[1], .filter = argc > 2 ? argv[2] : ""};
    for (size_t i = 0; i < sizeof generators / sizeof generators[0]; i++) {
        if (!generators[i](&forge)) {
            return 1;
        }
    }
    return 0;
}
