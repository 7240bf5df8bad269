/* The Far Side: glass, bowed metal, slate and the tide. The theme is reflected, a fall of a fifth and a walk
 * back up, and the scale is the overtone scale: D E F# G# A B C. */
#include "audio/pieces/pieces.h"

#define SHORE_CHORDS "D E D Am Bm E Caug D"
#define REFLECTION                                                                          \
    "A5:4 D5:6 E5:2 F#5 G#5 | G#5:6 F#5:2 B5:8 | F#5:4 A4:6 B4:2 C5 D5 | E5:6 D5:2 E5:8 | " \
    "F#5:4 B4:6 C5:2 D5 E5 | E5:4 G#4:6 A4:2 B4:4 | C5:8 E5:4 G#5 | F#5:16"
#define SALT_CHORDS "Am D Am Bm Caug E Am E"
#define SALT_TUNE                                                    \
    "E4:8 A4:6 B4:2 | A4:8 F#4 | E4:4 A4 C5:6 B4:2 | B4:12 F#4:4 | " \
    "G#4:8 C5:6 D5:2 | E5:8 B4 | C5:6 B4:2 A4:4 E4 | G#4:12 r:4"
/* The scale a tritone away, and back. */
#define ECLIPSE_CHORDS "Ab Bb Ab Ebm F#aug E Caug E"
#define TIDE PART(PLAY_TIDE, -13, -3, 0, "x:32")
#define SHORE_FIGHT                                                                            \
    PART(PLAY_DRUM, -1, 0, 0, "x:3! x x:4! x:2 x:4!"),                                         \
        PART(PLAY_TOM, -4, 0, 0, "r:4 x:4! x:1 x:3 x:2! x | r:4 x:3! x:1 x x x! x x! x x! x"), \
        PART(PLAY_SHAKER, -12, 0, 0, "x:1! x x x! x x x! x x:1! x x x! x x x! x"),             \
        PART(PLAY_SPICCATO, -1, 0, -1, "b:1! b r b! b r o! b b r b! b o! b b o")

/* In nine, grouped two, two, two and three. The same scale from its second note: D E F# G A Bb C. */
#define CLOCK_CHORDS "D Gm D C D Gm Am D"
#define CLOCK_TUNE                                                               \
    "A4:4 D4 E4 F#4:6 | G4:8 Bb4:4 A4:2 G4:4 | A4:4 D4 F#4 A4:6 | G4:8 E4:10 | " \
    "D5:4 A4 Bb4 A4:6 | G4:4 Bb4 D5 Bb4:6 | C5:8 A4:4 E4:6 | F#4:18"
#define ORCHARD_CHORDS "Gm C Gm Bbaug Am C Bbaug D"
#define ORCHARD_TUNE                                         \
    "D5:12 G5:6 | E5:12 C5:6 | D5:4 G5 A5 Bb5:6 | F#5:18 | " \
    "E5:12 A5:6 | G5:8 E5:4 C5:6 | D5:8 F#5:4 Bb5:6 | A5:18"
#define FLOOD_CHORDS "F Bbm F Eb Ab Dbm Bbaug Am"
#define DRIP "0:2! 3 1! 3 2! 4 5! 3 2"
#define CLOCK_FIGHT                                                                                     \
    PART(PLAY_DRUM, -1, 0, 0, "x:8! x:4 x:2! x:4"),                                                     \
        PART(PLAY_TOM, -3, 0, 0, "r:4 x:3! x:1 r:2 x:4 x:2! x! | r:4 x:3! x:1 x x x x x:2! x! x:1! x"), \
        PART(PLAY_SHAKER, -12, 0, 0, "x:2! x:1 x x:2! x:1 x x:2! x:1 x x:2! x x"),                      \
        PART(PLAY_WIRE, 0, 0, -1, "b:2! b:1 b o:2! b b! b:1 b o:2! b o")

#define DISC_CHORDS "Dm Dm Ab Dm Dm Dm Ab A"
#define GAZE_CHORDS "Dm Ab Fm B Dm Ab Bbm A"
#define GAZE                                                                                \
    "A5:4 D5:6 E5:2 F5 G5 | Ab5:6 G5:2 Eb5:8 | C6:4 F5:6 G5:2 Ab5 Bb5 | B5:6 A5:2 F#5:8 | " \
    "D6:4 A5:6 F5:2 D5:4 | Eb5:4 Ab5 C6:8 | Db6:6 Bb5 F5:4 | E5:8 C#5"
#define SHARDS "3:1! 1 2 4! 2 1 5! 3 2 4! 2 1 3! 2 4! 2"
#define OCCULTER_BAND                                                                 \
    PART(PLAY_DRUM, -3, 0, 0, "x:3! x x! x x:2! x"),                                  \
        PART(PLAY_TOM, -6, 3, 0, "r:4 x:8! x:4! | r:4 x:6! x:1 x x! x x! x"),         \
        PART(PLAY_SHAKER, -17, -5, 0, "x:2! x:1 x x:2! x:1 x x:2! x:1 x x:2! x:1 x"), \
        PART(PLAY_SPICCATO, -3, -1, -1, "b:2! b:1 b:2! b:1 o:2! b:1 b:2! b:1 o:2! b")

const Score pieces_of_far_side[] = {
    /* The salt shore: the reflected theme on wet glass, a song for the saw, and the black sun. Then the theme
     * sinks to the bass, the song rises over it, and the true theme is heard for a moment, far off. */
    {"far",
     94,
     16,
     {6.5F, 0.7F, 1.45F},
     .sections = {{SHORE_CHORDS,
                   -1,
                   {{PLAY_GLASS_HARMONICA, -1, 2, 0, REFLECTION},
                    TIDE,
                    {PLAY_BOWED_PLATE, -5, -1, -1, "b:16"},
                    {PLAY_BOWL, -7, -5, 0, "r:8 2:8 | r:4 3:12"}}},
                  {SALT_CHORDS,
                   -1,
                   {{PLAY_BOWED_SAW, 0, -2, 0, SALT_TUNE},
                    TIDE,
                    {PLAY_SLATE, -5, 5, 0, "0:3! 2 3:2 4:3 3 1:2"},
                    {PLAY_GLASS_HARMONICA, -8, 0, 1, "c:16"},
                    {PLAY_BOWED_PLATE, -5, 0, -1, "b:16"}}},
                  {ECLIPSE_CHORDS,
                   -1,
                   {{PLAY_BOWL, -2, 4, 0,
                     "Eb5:4 Ab4:12 | Bb4:4 C5 D5:8 | Eb5:4 Ab4:8 C5:4 | Bb4:16 | "
                     "D5:4 F#4:12 | G#4:4 A4 B4:8 | C5:8 E5 | G#5:16"},
                    {PLAY_BOWED_PLATE, -2, -2, 0, "c:16"},
                    {PLAY_PEDAL, -7, 0, -2, "b:16"},
                    {PLAY_GONG, -11, 0, -1, "x:64"}}},
                  {"D7 E7 Bm7 Am Bm7 E Caug D",
                   -1,
                   {{PLAY_VIOL, -1, -3, -2, REFLECTION},
                    TIDE,
                    {PLAY_SLATE, -4, 4, 1, "0:2! 1 2 3 r 2 4 3 | 2:2! 3 1 2 r 0 1:4"},
                    {PLAY_GLASS_HARMONICA, -6, 1, 0, "c:16"}}},
                  {"Am D7 Am Bm7 Caug E7 Am E",
                   -1,
                   {{PLAY_BOWED_SAW, 1, 2, 1, SALT_TUNE},
                    {PLAY_STRINGS, -3, -4, 0,
                     "E4:4 A3:6 B3:2 C4:4 | D4:4 A3 C4 D4 | E4:8 A3 | F#4:4 B3:6 C4:2 D4:4 | "
                     "E4:8 C4 | B3:4 E4 G#4 E4 | E4:8 C4 | B3:8 E4"},
                    {PLAY_BOWED_PLATE, -4, 0, 0, "c:16"},
                    {PLAY_SLATE, -7, 6, 0, "0:1 2 3 5 3 2 4 2 0:1 2 3 5 3 2 4 2"},
                    {PLAY_PEDAL, -5, 0, -2, "b:16"},
                    {PLAY_TIDE, -11, 3, 0, "x:32"}}},
                  {"Ab Bb7 Fm7 Ebm F#aug E7 Caug E",
                   -1,
                   {{PLAY_MUSIC_BOX, -3, 5, 0,
                     "Ab4:4 Eb5:6 D5:2 C5 Bb4 | D5:6 C5:2 Bb4:8 | F5:4 C6:6 Bb5:2 Ab5 F5 | "
                     "Gb5:6 F5:2 Eb5:8 | r:16 | r:16 | "
                     "r:16 | r:16"},
                    {PLAY_GLASS_HARMONICA, -2, -3, 0,
                     "r:64 | A#5:4 D5:6 E5:2 F#5:4 | G#5:6 F#5:2 E5:8 | G#5:4 C5:6 D5:2 E5:4 | B4:16"},
                    {PLAY_BOWED_PLATE, -5, 0, 0, "c:16"},
                    TIDE,
                    {PLAY_PEDAL, -9, 0, -2, "b:16"}}}},
     .fight = {{SHORE_CHORDS, -1, {SHORE_FIGHT, {PLAY_SLATE, -2, 0, 0, SHARDS}}},
               {SALT_CHORDS,
                -1,
                {SHORE_FIGHT,
                 {PLAY_SPICCATO, -3, 0, 1, "3:3! 0 1:2 2:1! 2 r 2 3:2! r | 4:3! 1 2:2 3:1! 2 1 2 0:2! r"}}},
               {ECLIPSE_CHORDS,
                -1,
                {SHORE_FIGHT,
                 {PLAY_REED, -3, 0, 0, "4:3! 2 3:4! r:2 1 2 | 3:3! 1 2:4! r:2 3:1 4 5:2!"},
                 {PLAY_TIDE, -2, 0, 1, "r:112 x:16"}}}}},

    /* The tide clock drips in nine. Its tune, the glass orchard's, and a flood that lifts the first by
     * thirds. Then the orchard is heard from under water, and the flood breaks. */
    {"far_2",
     106,
     18,
     {5.2F, 0.6F, 1.35F},
     .sections = {{CLOCK_CHORDS,
                   2,
                   {{PLAY_SLATE, 0, 3, 1, CLOCK_TUNE},
                    {PLAY_SLATE, -5, -4, -1, "b:8! o:4 f:6"},
                    {PLAY_BOWED_PLATE, -5, 0, 0, "c:18"},
                    {PLAY_TIDE, -14, 2, 0, "x:36"}}},
                  {ORCHARD_CHORDS,
                   2,
                   {{PLAY_GLASS_HARMONICA, 0, -2, 0, ORCHARD_TUNE},
                    {PLAY_SLATE, -5, 5, 0, DRIP},
                    {PLAY_BOWED_PLATE, -5, 0, -1, "b:18"},
                    {PLAY_BOWL, -9, -6, 1, "r:12 2:6 | r:18"}}},
                  {FLOOD_CHORDS,
                   2,
                   {{PLAY_BOWED_SAW, 0, 2, 0,
                     "C5:4 F4 G4 A4:6 | Bb4:8 Db5:4 C5:2 Bb4:4 | C5:4 F4 A4 C5:6 | Bb4:8 G4:10 | "
                     "Eb5:4 Ab4 Bb4 C5:6 | Db5:8 E5:4 Eb5:2 Db5:4 | D5:8 F#5:10 | E5:12 C5:6"},
                    {PLAY_STRINGS, -6, -3, 0, "c:18"},
                    {PLAY_PEDAL, -7, 0, -2, "b:18"},
                    {PLAY_TIDE, -12, -3, 0, "x:36"}}},
                  {"D7 Gm D7 Am7 D Gm Am7 D",
                   2,
                   {{PLAY_VIOL, -1, -3, -1, CLOCK_TUNE},
                    {PLAY_GLASS_HARMONICA, -2, 4, 0,
                     "F#5:12 A5:6 | Bb5:8 G5:4 D5:6 | C5:12 D5:6 | E5:4 A5 G5 E5:6 | "
                     "F#5:12 D5:6 | D5:8 G5:10 | E5:4 G5 A5 C6:6 | A5:18"},
                    {PLAY_SLATE, -6, 0, 0, DRIP}}},
                  {"Gm C7 Gm Bbaug Am7 Am7 Bbaug D7",
                   2,
                   {{PLAY_BOWL, -2, 3, -1, ORCHARD_TUNE},
                    {PLAY_HUM, -4, -2, 0, "c:18"},
                    {PLAY_BOWED_PLATE, -5, 0, -1, "b:18"},
                    {PLAY_TIDE, -12, 3, -1, "x:36"},
                    {PLAY_TIMPANI, -9, 0, -1, "r:134 b:2 b b b:1 b b! b!"}}},
                  {FLOOD_CHORDS,
                   2,
                   {{PLAY_BOWED_SAW, 0, 2, 0,
                     "A5:12 F5:6 | F5:8 Db5:4 F5:6 | A5:4 C6 A5 F5:6 | G5:8 Bb5:10 | "
                     "C6:12 Ab5:6 | Ab5:8 E5:4 Db5:6 | F#5:4 D5 Bb4 D5:6 | C5:8 A4:10"},
                    {PLAY_STRINGS, -2, -4, 0,
                     "C4:4 F3 G3 A3:6 | Bb3:8 Db4:4 C4:2 Bb3:4 | C4:4 F3 A3 C4:6 | Bb3:8 G3:10 | "
                     "Eb4:4 Ab3 Bb3 C4:6 | Db4:8 E4:4 Eb4:2 Db4:4 | D4:8 F#4:10 | E4:12 C4:6"},
                    {PLAY_GLASS_HARMONICA, -6, 0, 0, "c:18"},
                    {PLAY_SLATE, -7, 6, 1, DRIP},
                    {PLAY_PEDAL, -5, 0, -2, "b:18"},
                    {PLAY_GONG, -10, 0, 0, "x:144"},
                    {PLAY_TIDE, -8, -2, 0, "r:54 x:72 x:18"}}}},
     .fight = {{CLOCK_CHORDS,
                2,
                {CLOCK_FIGHT, {PLAY_SPICCATO, -3, 0, 0, "3:1! 3 r 3 4:2! r 3:1! 3 r 3 5:2! 4 3"}}},
               {ORCHARD_CHORDS,
                2,
                {CLOCK_FIGHT, {PLAY_REED, -3, 0, 0, "3:2! r 1 2 3:4! 2:2 3 4 | 3:4! 1 r 0:2 1 2"}}},
               {FLOOD_CHORDS,
                2,
                {CLOCK_FIGHT,
                 {PLAY_SLATE, -2, 0, 1, "3:1! 2 1 2 4! 2 1 2 3! 2 1 2 5! 4 3 2 1 2"},
                 {PLAY_TIDE, -2, 0, 1, "r:126 x:18"}}}}},

    /* The Occulter has the reflected theme, over chords a tritone apart. The lamplighter's answers it, is put
     * out, and comes back from one music box to fight it bar by bar, and at last in the major. */
    {"last_boss",
     140,
     16,
     {2.8F, 0.38F, 1.1F},
     .sections = {{DISC_CHORDS,
                   -1,
                   {OCCULTER_BAND,
                    {PLAY_BOWED_PLATE, -2, 0, 0, "c:16"},
                    {PLAY_BOWL, -3, 4, 0,
                     "A5:3 D5:13 | r:16 | Eb5:3 Ab4:13 | r:16 | "
                     "A5:3 D5:7 E5:2 F5 G5 | A5:16 | Ab5:6 Eb5 C5:4 | C#5:16"},
                    {PLAY_GONG, -7, 0, -1, "x:128"}}},
                  {GAZE_CHORDS,
                   -1,
                   {OCCULTER_BAND,
                    {PLAY_BOWED_SAW, 0, 1, 0, GAZE},
                    {PLAY_REED, -3, -3, -1, GAZE},
                    {PLAY_SLATE, -5, 6, 0, SHARDS},
                    {PLAY_PEDAL, -6, 0, -2, "b:16"}}},
                  {QUESTION_CHORDS,
                   -1,
                   {OCCULTER_BAND,
                    {PLAY_ORGAN, 1, 0, 1, QUESTION},
                    {PLAY_STRINGS, -4, -3, 0, "c:8 c"},
                    {PLAY_BELL, -6, 3, 0, "D4:64 G3"}}},
                  {GAZE_CHORDS,
                   2,
                   {OCCULTER_BAND,
                    {PLAY_CHOIR, 0, -2, -1, GAZE},
                    {PLAY_REED, -2, 2, -2, GAZE},
                    {PLAY_GLASS_HARMONICA, -5, 0, 1, "c:16"},
                    {PLAY_WIRE, -6, 6, 0, SHARDS},
                    {PLAY_GONG, -8, 0, -1, "x:128"}}},
                  {"Dm Bb Dm Ab Dm Bb Gm A",
                   -1,
                   {{PLAY_MUSIC_BOX, -1, 3, 1,
                     "D4:4 A4:12 | r:8 G4:2 F4 D4:4 | D4:4 A4:6 G4:2 F4 E4 | Eb4:16 | "
                     "D4:4 A4:6 G4:2 F4 E4 | F4:6 G4:2 D4:8 | G4:4 D5:6 C5:2 Bb4 A4 | A4:4 C#5 E5:8"},
                    {PLAY_BOWED_PLATE, -3, -1, -1, "b:16"},
                    {PLAY_DRUM, -6, 0, 0, "x:3! x:13"},
                    {PLAY_TIDE, -10, -3, 0, "x:48 x:80"},
                    {PLAY_TIMPANI, -6, 0, -1, "r:112 b:2 b b b b:1 b b b b! b! b! b!"}}},
                  {"Dm Ab Fm B Gm Db Bbm A",
                   -1,
                   {OCCULTER_BAND,
                    {PLAY_ORGAN, 0, -4, 0,
                     "D4:4 A4:6 G4:2 F4 E4 | r:16 | F4:4 C5:6 Bb4:2 Ab4 G4 | r:16 | "
                     "G4:4 D5:6 C5:2 Bb4 A4 | r:16 | Bb4:4 F5:6 Eb5:2 Db5 C5 | C#5:16"},
                    {PLAY_BOWED_SAW, 0, 4, 0,
                     "r:16 | Eb5:4 Ab4:6 Bb4:2 C5 D5 | r:16 | F#5:4 B4:6 C#5:2 D#5 F5 | "
                     "r:16 | Ab5:4 Db5:6 Eb5:2 F5 G5 | r:16 | A5:8 E5"},
                    {PLAY_STRINGS, -5, 0, 0, "c:16"},
                    {PLAY_TIMPANI, -6, 0, -1, "b:12! b:2 b"}}},
                  {BRIDGE_CHORDS,
                   -1,
                   {OCCULTER_BAND,
                    {PLAY_STRINGS, 1, -2, 0, BRIDGE},
                    {PLAY_CHOIR, -3, 2, 0, "c:8 c"},
                    {PLAY_SLATE, -5, 6, 1, SHARDS},
                    {PLAY_PEDAL, -6, 0, -2, "b:8 b"}}},
                  {"D Bm F#m A G D Bb,C D",
                   -1,
                   {OCCULTER_BAND,
                    {PLAY_ORGAN, 1, 0, 1, DAWN_CLIMB "F5:6 D5:2 E5:4 G5 | F#5:16"},
                    {PLAY_CHOIR, -1, -2, 0, DAWN_CLIMB "F5:6 D5:2 E5:4 G5 | F#5:16"},
                    {PLAY_GLASS_HARMONICA, -5, 3, 0, "c:8 c"},
                    {PLAY_PEDAL, -5, 0, -2, "b:8 b"},
                    {PLAY_GONG, -8, 0, 0, "x:128"}}},
                  {"D Ab D Ab Fm B Ab A",
                   -1,
                   {OCCULTER_BAND,
                    {PLAY_REED, -1, 2, 0,
                     "A4:3 D4:13 | Eb4:3 Ab3:13 | A4:3 D4:7 E4:2 F#4:4 | Ab4:16 | "
                     "C5:3 F4:13 | F#4:3 B3:13 | C4:6 Eb4 Ab4:4 | A4:6 E4 C#4:4"},
                    {PLAY_BOWED_PLATE, -3, -2, 0, "c:16"},
                    {PLAY_WIRE, -6, -6, 1, SHARDS}}}}},
    {0},
};
