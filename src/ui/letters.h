/* What setting text needs to know of Unicode, the same in every locale. */
#ifndef GLOAMGATE_UI_LETTERS_H
#define GLOAMGATE_UI_LETTERS_H

#include <stdbool.h>
#include <stdint.h>

/* The Latin, Greek or Cyrillic letter as a heading in capitals has it, which for Greek is without its accent.
 * Any other character stays as it is. */
uint32_t letter_capital(uint32_t code);

/* A small letter, or an accent, which is made to fit one. */
bool letter_is_small(uint32_t code);

/* A combining accent, which belongs to the letter before it. */
bool letter_is_accent(uint32_t code);

/* Whether a heading in capitals leaves this accent off this letter. */
bool letter_drops_accent(uint32_t capital, uint32_t accent);

/* It takes no room and is not drawn, as a soft hyphen or a variation selector. */
bool letter_is_invisible(uint32_t code);

/* Whether it reads correctly when glyphs are only set side by side, from left to right. */
bool letter_is_simple(uint32_t code);

#endif
