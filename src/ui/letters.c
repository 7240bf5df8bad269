#include "letters.h"

#include "gloamgate/base/memory.h"

/* Every `step`th code from `first` to `last` is a small letter, `distance` after its capital. */
typedef struct CaseRange {
    uint16_t first, last;
    uint8_t step, distance;
} CaseRange;

static const CaseRange case_ranges[] = {
    {'a', 'z', 1, 32},      {0xE0, 0xF6, 1, 32},    {0xF8, 0xFE, 1, 32},    {0x101, 0x12F, 2, 1},
    {0x133, 0x137, 2, 1},   {0x13A, 0x148, 2, 1},   {0x14B, 0x177, 2, 1},   {0x17A, 0x17E, 2, 1},
    {0x1CE, 0x1DC, 2, 1},   {0x1DF, 0x1EF, 2, 1},   {0x1F9, 0x21F, 2, 1},   {0x223, 0x233, 2, 1},
    {0x247, 0x24F, 2, 1},   {0x3B1, 0x3C1, 1, 32},  {0x3C3, 0x3CB, 1, 32},  {0x3D9, 0x3EF, 2, 1},
    {0x430, 0x44F, 1, 32},  {0x450, 0x45F, 1, 80},  {0x461, 0x481, 2, 1},   {0x48B, 0x4BF, 2, 1},
    {0x4C2, 0x4CE, 2, 1},   {0x4D1, 0x52F, 2, 1},   {0x1E01, 0x1E95, 2, 1}, {0x1EA1, 0x1EFF, 2, 1},
    {0xA641, 0xA66D, 2, 1}, {0xA681, 0xA69B, 2, 1}, {0xA723, 0xA72F, 2, 1}, {0xA733, 0xA76F, 2, 1}};

/* Those that follow no rule, each before its capital. */
static const uint_least16_t case_pairs[] =
    u"ÿŸıIſSƀɃƃƂƅƄƈƇƌƋƒƑƕǶƙƘƚȽƞȠơƠƣƢƥƤƨƧƭƬưƯƴƳƶƵƹƸƽƼƿǷǅǄǆǄǈǇǉǇǋǊǌǊǝƎǲǱǳǱǵǴȼȻɂɁ"
    u"ɑⱭɓƁɔƆɖƉɗƊəƏɛƐɠƓɣƔɥꞍɦꞪɨƗɩƖɫⱢɯƜɲƝɵƟɽⱤʃƩʈƮʉɄʊƱʋƲʌɅʒƷⱥȺⱦȾⱳⱲꞌꞋӏӀ"
    u"άΑέΕήΗίΙόΟύΥώΩΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐΪΰΫςΣϐΒϑΘϕΦϖΠϰΚϱΡϲϹϵΕ";

enum { FIRST_POLYTONIC = 0x1F00, POLYTONIC_ROW = 16, POLYTONIC_PLAIN_ROWS = 7 };

/* Polytonic Greek starts with a row of 16 for each vowel. In the rest, a space is no letter. */
static const uint_least16_t polytonic_rows[] = u"ΑΕΗΙΟΥΩ";
static const uint_least16_t polytonic_rest[] = u"ΑΑΕΕΗΗΙΙΟΟΥΥΩΩ  "
                                               u"ΑΑΑΑΑΑΑΑΑΑΑΑΑΑΑΑ"
                                               u"ΗΗΗΗΗΗΗΗΗΗΗΗΗΗΗΗ"
                                               u"ΩΩΩΩΩΩΩΩΩΩΩΩΩΩΩΩ"
                                               u"ΑΑΑΑΑ ΑΑΑΑΑΑΑ   "
                                               u"  ΗΗΗ ΗΗΕΕΗΗΗ   "
                                               u"ΙΙΪΪ  ΙΪΙΙΙΙ    "
                                               u"ΥΥΫΫΡΡΥΫΥΥΥΥΡ   "
                                               u"  ΩΩΩ ΩΩΟΟΩΩΩ   ";

static bool within(uint32_t code, uint32_t first, uint32_t last)
{
    return code >= first && code <= last;
}

static uint32_t polytonic_capital(uint32_t code)
{
    const uint32_t index = code - FIRST_POLYTONIC, plain = POLYTONIC_PLAIN_ROWS * POLYTONIC_ROW;
    const uint32_t capital =
        index < plain ? polytonic_rows[index / POLYTONIC_ROW] : polytonic_rest[index - plain];
    return capital == ' ' ? code : capital;
}

uint32_t letter_capital(uint32_t code)
{
    for (int i = 0; i < COUNT_OF(case_ranges) && code >= case_ranges[i].first; i++) {
        const CaseRange *range = &case_ranges[i];
        if (code <= range->last && (code - range->first) % range->step == 0) {
            return code - range->distance;
        }
    }
    for (int i = 0; code >= 0xFF && case_pairs[i]; i += 2) {
        if (case_pairs[i] == code) {
            return case_pairs[i + 1];
        }
    }
    return within(code, FIRST_POLYTONIC, 0x1FFF) ? polytonic_capital(code) : code;
}

bool letter_is_small(uint32_t code)
{
    /* These lose their accent in a heading, but are capitals already. */
    const bool accented_capital = within(code, 0x386, 0x38F) || (within(code, FIRST_POLYTONIC, 0x1FFF) &&
                                                                 code & 8 && !within(code, 0x1F70, 0x1F7F));
    return letter_is_accent(code) || (letter_capital(code) != code && !accented_capital);
}

bool letter_is_accent(uint32_t code)
{
    return within(code, 0x300, 0x36F) || within(code, 0x483, 0x487) || within(code, 0x1DC0, 0x1DFF);
}

bool letter_drops_accent(uint32_t capital, uint32_t accent)
{
    enum { DIAERESIS = 0x308 };
    return within(capital, 0x391, 0x3AB) && accent != DIAERESIS;
}

bool letter_is_invisible(uint32_t code)
{
    return code == '\r' || code == 0xAD || code == 0x34F || within(code, 0x200B, 0x200F) ||
           within(code, 0x202A, 0x202E) || within(code, 0x2060, 0x206F) || within(code, 0xFE00, 0xFE0F) ||
           code == 0xFEFF;
}

/* Left out: controls; the scripts from Hebrew to Myanmar, which run from right to left or join their letters,
 * and their presentation forms; private codes; and the mark for a character that was lost. */
bool letter_is_simple(uint32_t code)
{
    return code >= 0xA0 && !within(code, 0x590, 0x109F) && !within(code, 0xE000, 0xF8FF) &&
           !within(code, 0xFB1D, 0xFDFF) && !within(code, 0xFE70, 0xFEFF) && !within(code, 0xFFF0, 0xFFFF);
}
