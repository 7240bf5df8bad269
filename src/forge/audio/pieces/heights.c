/* The Heights: harp, flute and strings under the open sky. */
#include "audio/pieces/pieces.h"

/* In three time and the Lydian mode. */
#define WHEELS_CHORDS "D E D E Bm G Em Asus"
#define ORRERY_CHORDS "D E F#m E Bm GM7 Em7 A"
#define ORRERY_THEME                                                  \
    "D4:4 A4:8 | G#4:6 F#4:2 E4:4 | F#4:4 C#5:8 | B4:6 A4:2 G#4:4 | " \
    "B4:4 F#5:8 | F#5:6 E5:2 D5:4 | B4:4 D5 G5 | E5:12"
#define CLOUD_CHORDS "Bb C Am Dm G A Bb C"
#define CLOUD_TUNE \
    "F4:8 A4:4 | G4:8 E4:4 | E4:4 A4 C5 | A4:12 | B4:8 D5:4 | C#5:8 E5:4 | F5:6 D5:2 Bb4:4 | C5:4 E5 G5"
#define LIFTED_CHORDS "F G Em Am Bb Gm Asus A"
#define LIFTED_THEME                                             \
    "F4:4 C5:8 | B4:6 A4:2 G4:4 | E4:4 B4:8 | A4:6 G4:2 E4:4 | " \
    "D4:4 A4:8 | G4:6 F4:2 D4:4 | E4:12 | r:4 C#4 E4"
#define WHEEL "0:2! 2 3 4 5 3 | 1! 3 4 6 5 2"
#define CLOCK PART(PLAY_TICK, -25, 7, 0, "x:4! x x")
/* Two beats against the piece's three. */
#define ORRERY_FIGHT                                                                        \
    PART(PLAY_DRUM, -1, 0, 0, "x:6! x:4! x:2"),                                             \
        PART(PLAY_TOM, -3, 0, 0, "r:3 x:1 x:4! x:1 x x:2! | r:3 x:1 x:2! x:1 x x! x x! x"), \
        PART(PLAY_SHAKER, -13, 0, 0, "x:1! x x x:1! x x x:1! x x x:1! x x"),                \
        PART(PLAY_SPICCATO, -1, 0, -1, "b:1! b b o! b b f! b b o! b f")

#define STAIR_CHORDS "Dm Gm C F Bb Edim A Dm"
#define STAIR_TUNE                                                                            \
    "A4:2 D5 E5 F5 A5:6 F5:2 | G5:6 D5:2 Bb4:8 | G4:2 C5 D5 E5 G5:6 E5:2 | F5:6 C5:2 A4:8 | " \
    "F4:2 Bb4 C5 D5 F5:6 D5:2 | E5:6 Bb4:2 G4:8 | A4:4 C#5 E5 G5 | F5:6 E5:2 D5:8"
#define STARS_CHORDS "Bb C Bb C Db Eb F F"
#define STARS_TUNE                                            \
    "Bb4:4 F5:12 | E5:8 D5:4 C5 | D5:4 F5:8 Bb5:4 | G5:16 | " \
    "Db5:4 Ab5:12 | G5:8 F5:4 Eb5 | F5:4 A5:12 | F5:8 C5"
#define WIND_CHORDS "Gm Dm Eb Bb Cm Gm Asus A"
#define PAGES "0:1 2 3 5 3 2 4 2 1 2 4 5 4 2 3 2"
#define NIGHT_FIGHT                                                                           \
    PART(PLAY_DRUM, -1, 0, 0, "x:3! x:5 x:2! x:6 | x:3! x:5 x:2! x:3 x"),                     \
        PART(PLAY_TOM, -3, 0, 0, "r:4 x:3! x:5 x:2! x:1 x | r:4 x:3! x:2 x:1 x x x! x x! x"), \
        PART(PLAY_TICK, -14, 0, 0, "x:2! x:1 x x:2! x:1 x x:2! x:1 x x:2! x:1 x"),            \
        PART(PLAY_WIRE, 0, 0, -1, "b:2! b:1 o! r b b:2 b! b:1 o! r b o:2")

const Score pieces_of_heights[] = {
    /* Wheels within wheels: figures of different lengths turn against each other, and the key lifts by a
     * third. What the flute and the music box say alone the first time, the whole sky says the second. */
    {"orrery",
     94,
     12,
     {4.8F, 0.6F, 1.25F},
     .sections = {{"D E D E Bm7 GM7 Em7 Asus",
                   0,
                   {{PLAY_HARP, -2, -4, 0, WHEEL},
                    CLOCK,
                    {PLAY_GLASS, -3, 5, 1, "3:8 4 2 | 5 3 4"},
                    {PLAY_HUM, -5, 0, 0, "c:12"},
                    {PLAY_PEDAL, -7, 0, 0, "D2:48 B1:12 G1 E2 A1"}}},
                  {ORRERY_CHORDS,
                   0,
                   {{PLAY_FLUTE, 0, 1, 1, ORRERY_THEME},
                    CLOCK,
                    {PLAY_HARP, -4, -5, 0, WHEEL},
                    {PLAY_STRINGS, -7, 0, 0, "c:12"},
                    {PLAY_PEDAL, -7, 0, -2, "b:12"},
                    {PLAY_MUSIC_BOX, -9, 6, 1, "2:3 4 3 5"}}},
                  {"BbM7 C Am7 Dm GM7 A Bb C",
                   0,
                   {{PLAY_VIOL, 0, -3, 0, CLOUD_TUNE},
                    {PLAY_CHOIR, -5, 1, 0, "c:12"},
                    {PLAY_MUSIC_BOX, -6, 5, 1, "0:1 1 2 3 4 5 6:6 | 5:2 4 3 2 3 4"},
                    {PLAY_HARP, -4, -2, -1, "b:4 f o"},
                    {PLAY_PEDAL, -8, 0, -2, "b:12"}}},
                  {"F G Em7 Am BbM7 Gm7 Asus A",
                   0,
                   {{PLAY_MUSIC_BOX, -1, 3, 1, LIFTED_THEME},
                    {PLAY_HUM, -4, 0, 0, "c:12"},
                    {PLAY_HARP, -5, -4, -1, "b:2 f o 4 5:4"},
                    {PLAY_PEDAL, -8, 0, -2, "b:12"},
                    {PLAY_BELL, -8, -3, 0, "r:36 A4:24 G4:36"}}},
                  {"D E Bm7 C#m7 GM7 Em7 Em Asus",
                   0,
                   {{PLAY_VIOL, -1, -3, 0,
                     "F#4:6 E4:2 D4:4 | E4:4 G#4 B4 | A4:6 F#4:2 D4:4 | E4:8 G#4:4 | "
                     "B4:6 A4:2 F#4:4 | G4:4 B4 D5 | E5:6 B4:2 G4:4 | A4:12"},
                    {PLAY_FLUTE, -4, 4, 0,
                     "r:12 | r:4 E5:2 F#5 G#5:4 | F#5:12 | r:4 G#5:2 F#5 E5:4 | "
                     "D5:12 | r:4 G5:2 F#5 E5:4 | G5:12 | E5:4 D5 E5"},
                    {PLAY_HARP, -4, 2, -1, "b:4 f o"},
                    CLOCK,
                    {PLAY_TIMPANI, -9, 0, -1, "r:84 b:2 b b b:1 b b! b! b! b!"}}},
                  {ORRERY_CHORDS,
                   0,
                   {{PLAY_STRINGS, 1, -2, 0, ORRERY_THEME},
                    {PLAY_GLASS, -4, 4, 1, ORRERY_THEME},
                    {PLAY_CHOIR, -5, 0, 0, "c:12"},
                    {PLAY_PEDAL, -6, 0, -2, "b:12"},
                    {PLAY_VIOL, -4, 5, 0,
                     "F#3:8 A3:4 | B3:12 | A3:4 F#3 A3 | G#3:4 B3 E4 | "
                     "D4:8 B3:4 | B3:4 D4 G4 | G4:8 E4:4 | C#4:4 B3 A3"},
                    {PLAY_HARP, -6, -6, 0, WHEEL}}},
                  {"Gm7 Am7 FM7 BbM7 Em7 F#m7 Gm7 C",
                   0,
                   {{PLAY_FLUTE, -1, 2, 1, CLOUD_TUNE},
                    {PLAY_MUSIC_BOX, -6, -5, 1, "0:3 2 4 3 | 1:2 3 5 4 3 2"},
                    {PLAY_HUM, -5, 0, 0, "c:12"},
                    {PLAY_PEDAL, -8, 0, -2, "b:12"},
                    {PLAY_TIMPANI, -8, 0, -1, "r:84 b:2 b b b:1 b b! b! b! b!"}}},
                  {"F G Em7 Am BbM7 Gm7 Asus A",
                   0,
                   {{PLAY_ORGAN, 0, 0, 1, LIFTED_THEME},
                    {PLAY_STRINGS, -3, -4, 0,
                     "A3:8 C4:4 | D4:4 G4 D4 | G4:8 E4:4 | C4:4 E4 A4 | "
                     "F4:8 D4:4 | Bb3:4 D4 G4 | A4:8 D4:4 | E4:4 A3:8"},
                    {PLAY_CHOIR, -4, 2, 0, "c:12"},
                    {PLAY_HARP, -6, 6, 0, WHEEL},
                    {PLAY_PEDAL, -6, 0, -2, "b:12"},
                    {PLAY_GONG, -10, 0, 0, "x:96"}}}},
     .fight =
         {{WHEELS_CHORDS, 0, {ORRERY_FIGHT, {PLAY_REED, -3, 0, 0, "2:3! 3 4:2 3:1 4 5:2 | 4:3! 3 r:6"}}},
          {ORRERY_CHORDS, 0, {ORRERY_FIGHT, {PLAY_WIRE, -3, 0, 0, "5:1! 3 2 4! 2 1 3! 2 1 4! 3 2"}}},
          {CLOUD_CHORDS,
           0,
           {ORRERY_FIGHT, {PLAY_REED, -3, 0, 0, "0:2! r:1 1:2! r:1 2:4! 1:2 | 2:1! 2 r 2 1:2 3:4! r:2"}}},
          {LIFTED_CHORDS, 0, {ORRERY_FIGHT, {PLAY_SPICCATO, -3, 0, 1, "0:1! 1 2 1! 2 3 2! 3 4 3! 2 1"}}}}},

    /* Night in the hanging library: a stair of falling fifths, the stars in the Lydian mode, and the theme on
     * the wind. Then the stair is climbed by two, and the stars come out in full. */
    {"orrery_2",
     94,
     16,
     {4.2F, 0.55F, 1.15F},
     .sections = {{STAIR_CHORDS,
                   -3,
                   {{PLAY_MUSIC_BOX, 0, 3, 0, STAIR_TUNE},
                    {PLAY_HARP, -4, -4, 0, "0:2 2 3 2 1 2 3 2"},
                    {PLAY_VIOL, -6, 0, -1, "b:16"}}},
                  {STARS_CHORDS,
                   -3,
                   {{PLAY_FLUTE, 0, 2, 0, STARS_TUNE},
                    {PLAY_STRINGS, -6, -2, 0, "c:16"},
                    {PLAY_GLASS, -7, 6, 1, "r:4 3:3 5 4:6 | r:6 2:3 4 3:4"},
                    {PLAY_PEDAL, -7, 0, 0, "Bb1:64 Db2:32 F2"}}},
                  {WIND_CHORDS,
                   -3,
                   {{PLAY_VIOL, 0, -3, 0,
                     "G4:4 D5:6 C5:2 Bb4 A4 | A4:6 F4:2 D4:8 | Eb4:4 Bb4:6 A4:2 G4 F4 | F4:6 G4:2 D4:8 | "
                     "C4:4 G4:6 F4:2 Eb4 D4 | D4:4 G4 Bb4 D5 | E5:8 D5 | C#5:12 r:4"},
                    {PLAY_HARP, -4, 4, 0, PAGES},
                    {PLAY_HUM, -7, 0, 0, "c:16"},
                    {PLAY_PEDAL, -7, 0, -2, "b:16"}}},
                  {"Dm Gm7 Am7 FM7 BbM7 C7 A7 Dm",
                   -3,
                   {{PLAY_FLUTE, -1, 4, 0, STAIR_TUNE},
                    {PLAY_VIOL, -2, -4, 0,
                     "D4:8 F4 | D4:2 G3 A3 Bb3 D4:6 Bb3:2 | C4:8 E4 | C4:2 F3 G3 A3 C4:6 A3:2 | "
                     "Bb3:8 D4 | G3:2 C4 D4 E4 G4:6 E4:2 | E4:8 C#4 | D4:4 A3 F3:8"},
                    {PLAY_HARP, -4, 0, -1, "b:4 o f o"},
                    {PLAY_TIMPANI, -9, 0, -1, "r:120 b:2 b b:1 b b! b!"}}},
                  {"BbM7 C Gm7 Am7 DbM7 Cm7 F Dm7",
                   -3,
                   {{PLAY_STRINGS, 1, -2, 0, STARS_TUNE},
                    {PLAY_GLASS, -5, 5, 0, STARS_TUNE},
                    {PLAY_CHOIR, -3, 1, 0, "c:16"},
                    {PLAY_HARP, -5, -6, 0, PAGES},
                    {PLAY_PEDAL, -5, 0, -2, "b:16"},
                    {PLAY_GONG, -10, 0, 0, "x:128"}}},
                  {"Gm BbM7 EbM7 Gm7 Cm7 EbM7 Asus A",
                   -3,
                   {{PLAY_CHOIR, -1, -1, 0,
                     "Bb4:8 D5 | A4:12 F4:4 | G4:8 Bb4 | F4:12 D4:4 | Eb4:8 G4 | Bb4:8 G4 | A4:16 | E4:16"},
                    {PLAY_MUSIC_BOX, -4, 5, 1, "r:8 0:2 1 2 3 | 4:6 3:2 2:8"},
                    {PLAY_HARP, -6, -4, -1, "b:4 f o:8"},
                    {PLAY_PEDAL, -8, 0, -2, "b:16"}}}},
     .fight = {{STAIR_CHORDS,
                -3,
                {NIGHT_FIGHT, {PLAY_SPICCATO, -3, 0, 0, "c:1! r:2 c:1! r:2 c:1! r 3 4 3 2 3:2! 1"}}},
               {STARS_CHORDS,
                -3,
                {NIGHT_FIGHT,
                 {PLAY_REED, -3, 0, 0, "r:4 1:1 2 3:2! 3:3! 2 1:2 | 2:3! 1 0:2 r 0:1 1 2:2! 3"}}},
               {WIND_CHORDS,
                -3,
                {NIGHT_FIGHT,
                 {PLAY_ORGAN, -4, 0, 1, "2:3! 2 1:2 3:3! 3 2:2 | 1:1! 2 1 0 1:2 r 2:3! 1 0:2"},
                 {PLAY_TIDE, -1, 0, 1, "r:112 x:16"}}}}},
    {0},
};
