/* Chooses the character of a new legend entry. The built-in characters keep their meanings. */
#include "draft.h"

#include <string.h>

/* Walls and doors take capitals and tall marks, and floors small letters and low ones. */
static const char solid_ascii[] = "HXKNTUVYZCJQ%&|[]{}()";
static const char open_ascii[] = ",-;xzcdikqyj";

/* None of these is easily taken for a Latin letter or for another here. */
static const char solid_letters[] = "ÆÐÞØΔΓΘΛΞΠΣΦΨΩБЖИЦЧШЭЮЯ";
static const char open_letters[] = "æðþøßαγδεζηθλμξπσφψωбжицчшэюя";

/* Accented letters, and beyond those ideographs, of which there are enough for the longest legend. */
enum { FIRST_ACCENTED = 0xC0, LAST_ACCENTED = 0x17E, FIRST_IDEOGRAPH = 0x4E00 };

static uint32_t first_free(const LevelDraft *draft, const char *symbols)
{
    uint32_t symbol = utf8_next(&symbols);
    while (symbol && legend_entry(draft, symbol)) {
        symbol = utf8_next(&symbols);
    }
    return symbol;
}

/* The word that says most about the entry. */
static const char *name_of(const Json *keys)
{
    static const char *const telling[] = {"thing",  "tag",   "lift", "trigger", "switch",  "door",
                                          "window", "decal", "wall", "floor",   "ceiling", NULL};
    for (int i = 0; telling[i]; i++) {
        const Json *member = json_get(keys, telling[i]);
        const char *text = json_text(json_get(member, "type") ? json_get(member, "type") : member);
        if (text && text[0] != '#') {
            return strrchr(text, '_') ? strrchr(text, '_') + 1 : text;
        }
        if (member && !cJSON_IsBool(member)) {
            return telling[i];
        }
    }
    return keys->child ? keys->child->string : "";
}

uint32_t symbol_choose(const LevelDraft *draft, const Json *keys)
{
    const bool solid = key_is_given(json_get(keys, effect_shape(keys)));
    for (const char *name = name_of(keys); *name; name++) {
        const uint32_t letter = text_lower((unsigned char)*name);
        const uint32_t symbol = solid ? letter - 'a' + 'A' : letter;
        if (letter >= 'a' && letter <= 'z' && !legend_entry(draft, symbol)) {
            return symbol;
        }
    }
    const char *const choices[] = {solid ? solid_ascii : open_ascii, solid ? open_ascii : solid_ascii,
                                   solid ? solid_letters : open_letters,
                                   solid ? open_letters : solid_letters};
    for (int i = 0; i < COUNT_OF(choices); i++) {
        if (first_free(draft, choices[i])) {
            return first_free(draft, choices[i]);
        }
    }
    uint32_t symbol = FIRST_ACCENTED;
    while (legend_entry(draft, symbol)) {
        symbol = symbol == LAST_ACCENTED ? FIRST_IDEOGRAPH : symbol + 1;
    }
    return symbol;
}
