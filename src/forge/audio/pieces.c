/* The six pieces. All grow from the lamplighter's theme: a leap of a fifth and a walk back down, tried over
 * and over, a rung higher each time. Everything is written in D and transposed by its section. */
#include "audio/score.h"

/* For parts that several sections share. */
#define PART(...)   \
    {               \
        __VA_ARGS__ \
    }

#define THEME_CHORDS "Dm Bb F C Gm Dm "
#define THEME_CLIMB                                                                     \
    "D4:4 A4:6 G4:2 F4 E4 | F4:6 G4:2 D4:8 | F4:4 C5:6 Bb4:2 A4 G4 | A4:6 Bb4:2 G4:8 |" \
    "G4:4 D5:6 C5:2 Bb4 A4 | A4:4 F5:6 E5:2 D5:4 |"
/* It ends either as a question or as an answer. */
#define QUESTION_CHORDS THEME_CHORDS "Bb,Gm Asus,A"
#define QUESTION THEME_CLIMB "D5:6 C5:2 Bb4:4 G4 | A4 D5 C#5:8"
#define ANSWER_CHORDS THEME_CHORDS "Gm,A Dm"
#define ANSWER THEME_CLIMB "Bb4:4 G4 E5 C#5 | D5:16"
/* The counter-line moves where the theme rests. */
#define COUNTER_CLIMB \
    "F3:8 A3 | Bb3:8 F3:2 G3 A3 Bb3 | A3:8 C4 | C4:8 E4:2 D4 C4 E4 | D4:4 Bb3 G3:8 | F3:4 A3 D4 F4 |"
#define COUNTER_ANSWER COUNTER_CLIMB "D4:8 C#4:4 E4 | F4:4 E4 D4 A3"

#define BRIDGE_CHORDS "Bb C Am Dm Gm Eb Bb,Gm A"
#define BRIDGE                                                                        \
    "F5:8 D5:4 F5 | E5:6 D5:2 C5:8 | E5:8 C5:4 E5 | D5:6 C5:2 A4:8 | Bb4:4 D5 G5:8 |" \
    "G5:6 F5:2 Eb5:4 Bb4 | D5:8 Bb4:4 G4 | A4:8 C#5:4 E5"

#define WORKS_BASS "b:2! b:1 b o:2 b b:1! b f:2 b o"
#define WORKS_WHEEL "0:1! 1 2 3! 2 1 4! 2 3 2 1! 2 3! 1 2 1"
#define WORKS_TICKS PART(PLAY_TICK, -16, 5, 0, "x:2! x:1 x x:2! x:1 x x:2! x:1 x x! x x x")
#define WORKS_BEAT                                                      \
    PART(PLAY_DRUM, -4, 0, 0, "x:6! x:2 x:8! | x:6! x:2 x:2! x:4 x:2"), \
        PART(PLAY_ANVIL, -9, -2, 0, "r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:6 x:2 x:2! x:1 x")

/* In three time and the Lydian mode. */
#define ORRERY_CHORDS "D E F#m E Bm GM7 Em7 A"
#define ORRERY_THEME                                                                                         \
    "D4:4 A4:8 | G#4:6 F#4:2 E4:4 | F#4:4 C#5:8 | B4:6 A4:2 G#4:4 | B4:4 F#5:8 | F#5:6 E5:2 D5:4 | B4:4 D5 " \
    "G5 | E5:12"
#define ORRERY_WHEEL "0:2! 2 3 4 5 3 | 1! 3 4 6 5 2"

/* In seven: two, two and three quavers. */
#define BOSS_RIFF_CHORDS "Dm Dm Eb Dm Dm Dm Bb A"
#define BOSS_CHORDS "Dm Bb F C Gm Dm Eb A"
#define BOSS_THEME                                                                  \
    "D4:4 A4 G4:2 F4 E4 | F4:6 G4:2 D4:6 | F4:4 C5 Bb4:2 A4 G4 | A4:6 Bb4:2 G4:6 |" \
    "G4:4 D5 C5:2 Bb4 A4 | A4:4 F5 E5:2 D5:4 | Eb5:4 Bb4 G4:2 Bb4 Eb5 | E5:8 C#5:6"
#define BOSS_TOCCATA "3:1! 2 1 2 4! 2 1 2 5! 4 3 2 1 2"
#define BOSS_BAND                                                        \
    PART(PLAY_SPICCATO, -3, -2, -1, "b:2! b:1 b b:2! b:1 b o:2! f b"),   \
        PART(PLAY_DRUM, -3, 0, 0, "x:4! x x:2! x:4"),                    \
        PART(PLAY_ANVIL, -8, 2, 0, "r:4 x:6 x:4 | r:4 x:4 x:2 x x:1 x"), \
        PART(PLAY_TICK, -15, -5, 0, "x:2! x x! x x! x:1 x x x")

#define DAWN_CLIMB                                                                         \
    "D4:4 A4:6 G4:2 F#4 E4 | F#4:6 G4:2 D4:8 | F#4:4 C#5:6 B4:2 A4 F#4 | A4:6 B4:2 E4:8 |" \
    "G4:4 D5:6 C#5:2 B4 A4 | A4:4 F#5:6 E5:2 D5:4 |"

const Score score_book[] = {
    /* The theme alone on a music box, a bridge for viol, then the theme with the whole chapel. */
    {"title",
     72,
     16,
     {3.6F, 0.5F, 1},
     {{QUESTION_CHORDS,
       0,
       {{PLAY_MUSIC_BOX, 0, 2, 1, QUESTION},
        {PLAY_HARP, -5, -4, 0, "0:2 1 2 3 2 1 2 1"},
        {PLAY_HUM, -7, 0, 0, "c:16"},
        {PLAY_PEDAL, -8, 0, -2, "b:8 b"},
        {PLAY_BELL, -5, -2, 0, "D3:64 G3"},
        {PLAY_TOCK, -23, 6, 0, "x:4! x x! x"}}},
      {BRIDGE_CHORDS,
       0,
       {{PLAY_VIOL, 0, -2, 0, BRIDGE},
        {PLAY_STRINGS, -5, 1, 0, "c:8 c"},
        {PLAY_HARP, -5, 4, -1, "b:2 f o 4 5 4 o f"},
        {PLAY_PEDAL, -7, 0, -2, "b:8 b"},
        {PLAY_MUSIC_BOX, -8, 5, 2, "r:16 | r:8 3:2 2 1 0"},
        {PLAY_TIMPANI, -7, 0, -1, "r:112 r:8 b:2 b b:1 b b! b!"}}},
      {ANSWER_CHORDS,
       0,
       {{PLAY_ORGAN, 1, 0, 0, ANSWER},
        {PLAY_CHOIR, -3, 0, 0, "c:8 c"},
        {PLAY_VIOL, -3, -5, 0, COUNTER_ANSWER},
        {PLAY_PEDAL, -4, 0, -2, "b:8 b"},
        {PLAY_MUSIC_BOX, -7, 5, 1, ANSWER},
        {PLAY_BELL, -5, 3, 0, "D4:32 r G3:48 D4:16"},
        {PLAY_TIMPANI, -7, 0, -1, "b:28! b:4"}}}}},

    /* A Phrygian drone, the theme at half speed in the depths, then a lament over a falling bass. */
    {"crypt",
     58,
     16,
     {5, 0.65F, 1.2F},
     {{"Dm Eb Dm Cm",
       -2,
       {{PLAY_HUM, -2, 0, 0, "c:16"},
        {PLAY_ORGAN, -6, 0, 0, "D2:32 D2"},
        {PLAY_BELL, -1, -3, 0, "D3:32 D3"},
        {PLAY_MUSIC_BOX, -4, 5, 0,
         "r:8 D5:2 A5:6 | r:4 G5:2 F5 Eb5:8 | r:8 D5:2 A5:6 | r:4 Bb5:2 G5 Eb5:4 C5"},
        {PLAY_DRUM, -10, 0, 0, "x:2! x:14"}}},
      {"Dm Gm Bb Dm Fm Db Eb A",
       -2,
       {{PLAY_VIOL, 1, -2, 0,
         "D3:6 A3:10 | G3:8 F3:4 Eb3 | F3:12 G3:4 | D3:12 r:4 | F3:6 C4:10 | Bb3:8 Ab3:4 F3 | G3:8 Bb3 | "
         "A3:8 E3:4 C#3"},
        {PLAY_HUM, -5, 2, 1, "c:16"},
        {PLAY_PEDAL, -6, 0, -2, "b:16"},
        {PLAY_HARP, -5, 5, 0, "r:4 2:2 1 3:6 2:2 | r:6 1:2 2 4:6"},
        {PLAY_DRUM, -9, 0, 0, "x:2! x:14"},
        {PLAY_TOCK, -22, -6, 0, "r:4 x:8 x:4"},
        {PLAY_GONG, -9, 3, 0, "r:64 x"}}},
      {"Dm A F G Gm Dm Eb Asus,A",
       -2,
       {{PLAY_CHOIR, 0, 1, 0,
         "F4:8 A4 | A4:8 G4:4 E4 | F4:4 A4 C5:8 | D5:8 B4 | D5:6 C5:2 Bb4:8 | A4:8 F4 | G4:8 Bb4:4 G4 | "
         "E4:16"},
        {PLAY_VIOL, -3, -4, 0, "D3:16 C#3 C3 B2 Bb2 A2 G2 A2"},
        {PLAY_FLUTE, -6, 0, 0, "c:8 c"},
        {PLAY_PEDAL, -7, 0, 0, "D2:16 C#2 C2 B1 Bb1 A1 G1 A1"},
        {PLAY_HARP, -6, -5, 0, "0:2 2 3 2 4 2 3 1"},
        {PLAY_MUSIC_BOX, -7, 6, 2, "r:16 | r:8 2:2 1 0:4"},
        {PLAY_BELL, -4, 3, 0, "D3:64 G3"},
        {PLAY_DRUM, -8, 0, 0, "x:2! x:6 x:2 x:6"}}}}},

    /* The machine starts, takes up the theme, idles under a new tune, and comes back at full steam. */
    {"works",
     126,
     16,
     {1.7F, 0.3F, 0.7F},
     {{"Dm Dm C Dm Dm Dm Bb A",
       2,
       {{PLAY_WIRE, -1, 0, -1, WORKS_BASS},
        WORKS_TICKS,
        WORKS_BEAT,
        {PLAY_STEAM, -16, -6, 0, "r:14 x:2"},
        {PLAY_PEDAL, -8, 0, -2, "b:16"},
        {PLAY_REED, -3, 3, 0,
         "D4:2 A4:4 r:10 | r:10 G4:2 F4 E4 | G4:3 E4 C4:2 r:8 | r:16 | D4:2 A4:4 r:10 | r:10 G4:2 A4 C5 | "
         "D5:3 Bb4 F4:2 r:8 | E4:3 A4 C#5:2 E5:8"},
        {PLAY_GONG, -10, 0, 0, "x:128"}}},
      {QUESTION_CHORDS,
       2,
       {{PLAY_REED, 0, 1, 0, QUESTION},
        {PLAY_WIRE, -2, 0, -1, WORKS_BASS},
        {PLAY_SPICCATO, -5, -3, 0, "r:2 c:1 r:3 c:1 r c r:3 c:1 r c r"},
        WORKS_TICKS,
        WORKS_BEAT,
        {PLAY_PEDAL, -8, 0, -2, "b:8 b"},
        {PLAY_WINDER, -14, 6, 0, "r:60 x:4"}}},
      {"Gm Gm Dm Dm Eb Bb Gm A",
       2,
       {{PLAY_VIOL, 0, -2, 0,
         "G3:6 Bb3 D4:4 | C4:6 Bb3 A3:2 G3 | A3:6 D4 F4:4 | E4:6 D4:10 | Eb4:6 G4 Bb4:4 | A4:6 F4 D4:4 | "
         "G4:6 D4 Bb3:4 | A3:6 C#4 E4:4"},
        {PLAY_MUSIC_BOX, -5, 4, 1, WORKS_WHEEL},
        {PLAY_HARP, -4, 0, -1, "b:6! b o:4"},
        {PLAY_TOCK, -13, -6, 0, "x:3! x x:2 x:3! x x:2"},
        {PLAY_STEAM, -15, 6, 0, "r:4 x:8 x:4"},
        {PLAY_DRUM, -7, 0, 0, "x:16"},
        {PLAY_HUM, -8, 0, 0, "c:16"}}},
      {BRIDGE_CHORDS,
       2,
       {{PLAY_STRINGS, 0, -2, 0, BRIDGE},
        {PLAY_WIRE, -6, 5, 0, WORKS_WHEEL},
        {PLAY_WIRE, -2, 0, -1, WORKS_BASS},
        {PLAY_ORGAN, -7, 0, 0, "c:8 c"},
        WORKS_TICKS,
        {PLAY_DRUM, -4, 0, 0, "x:4! x x! x"},
        {PLAY_ANVIL, -10, -2, 0, "r:112 x:2 x x x x:1 x x x x! x! x! x!"}}},
      {ANSWER_CHORDS,
       2,
       {{PLAY_ORGAN, 1, 0, 1, ANSWER},
        {PLAY_REED, -3, -5, 0, COUNTER_ANSWER},
        {PLAY_WIRE, -2, 0, -1, WORKS_BASS},
        {PLAY_SPICCATO, -6, 5, 0, WORKS_WHEEL},
        {PLAY_CHOIR, -6, 0, 0, "c:8 c"},
        WORKS_TICKS,
        WORKS_BEAT,
        {PLAY_GONG, -8, 0, 0, "x:128"},
        {PLAY_PEDAL, -7, 0, -2, "b:8 b"}}}}},

    /* Wheels within wheels: figures of different lengths turn against each other, and the key lifts by a
       third. */
    {"orrery",
     86,
     12,
     {4.8F, 0.6F, 1.25F},
     {{"D E D E Bm7 GM7 Em7 Asus",
       0,
       {{PLAY_HARP, -2, -4, 0, ORRERY_WHEEL},
        {PLAY_GLASS, -3, 5, 1, "3:8 4 2 | 5 3 4"},
        {PLAY_HUM, -5, 0, 0, "c:12"},
        {PLAY_PEDAL, -7, 0, 0, "D2:48 B1:12 G1 E2 A1"},
        {PLAY_TICK, -25, 7, 0, "x:4! x x"}}},
      {ORRERY_CHORDS,
       0,
       {{PLAY_FLUTE, 0, 1, 1, ORRERY_THEME},
        {PLAY_HARP, -4, -5, 0, ORRERY_WHEEL},
        {PLAY_STRINGS, -6, 0, 0, "c:12"},
        {PLAY_PEDAL, -7, 0, -2, "b:12"},
        {PLAY_MUSIC_BOX, -9, 6, 1, "2:3 4 3 5"},
        {PLAY_TICK, -25, 7, 0, "x:4! x x"}}},
      {"BbM7 C Am7 Dm GM7 A Bb C",
       0,
       {{PLAY_VIOL, 0, -3, 0,
         "F4:8 A4:4 | G4:8 E4:4 | E4:4 A4 C5 | A4:12 | B4:8 D5:4 | C#5:8 E5:4 | F5:6 D5:2 Bb4:4 | C5:4 E5 "
         "G5"},
        {PLAY_CHOIR, -5, 1, 0, "c:12"},
        {PLAY_MUSIC_BOX, -6, 5, 1, "0:1 1 2 3 4 5 6:6 | 5:2 4 3 2 3 4"},
        {PLAY_HARP, -4, -2, -1, "b:4 f o"},
        {PLAY_PEDAL, -8, 0, -2, "b:12"},
        {PLAY_TIMPANI, -9, 0, -1, "r:84 b:2 b b b:1 b b! b! b! b!"}}},
      {ORRERY_CHORDS,
       3,
       {{PLAY_STRINGS, 1, -2, 0, ORRERY_THEME},
        {PLAY_GLASS, -4, 4, 1, ORRERY_THEME},
        {PLAY_CHOIR, -4, 0, 0, "c:12"},
        {PLAY_PEDAL, -6, 0, -2, "b:12"},
        {PLAY_VIOL, -4, 5, 0,
         "F#3:8 A3:4 | B3:12 | A3:4 F#3 A3 | G#3:4 B3 E4 | D4:8 B3:4 | B3:4 D4 G4 | G4:8 E4:4 | C#4:4 B3 A3"},
        {PLAY_HARP, -5, -6, 0, ORRERY_WHEEL},
        {PLAY_GONG, -10, 0, 0, "x:96"}}},
      {"F G Em7 Am BbM7 Gm7 Asus A",
       0,
       {{PLAY_MUSIC_BOX, -1, 3, 1,
         "F4:4 C5:8 | B4:6 A4:2 G4:4 | E4:4 B4:8 | A4:6 G4:2 E4:4 | D4:4 A4:8 | G4:6 F4:2 D4:4 | E4:12 | r:4 "
         "C#4 E4"},
        {PLAY_HUM, -4, 0, 0, "c:12"},
        {PLAY_HARP, -5, -4, -1, "b:2 f o 4 5:4"},
        {PLAY_PEDAL, -8, 0, -2, "b:12"},
        {PLAY_BELL, -8, -3, 0, "r:36 A4:24 G4:36"}}}}},

    /* The abbot has the theme too, a quaver short in every bar. */
    {"boss",
     152,
     14,
     {2, 0.32F, 0.9F},
     {{BOSS_RIFF_CHORDS,
       -2,
       {BOSS_BAND,
        {PLAY_ORGAN, -2, 0, 0, "c:2! r c:2 r:8 | r:8 c:2 c c!"},
        {PLAY_BELL, -3, 3, 0, "D3:28"},
        {PLAY_GONG, -7, 0, 0, "x:112"}}},
      {BOSS_CHORDS,
       -2,
       {BOSS_BAND,
        {PLAY_REED, 1, 1, 0, BOSS_THEME},
        {PLAY_WIRE, -6, 6, 0, BOSS_TOCCATA},
        {PLAY_PEDAL, -6, 0, -2, "b:14"}}},
      {"Gm Ab Gm Ab Bbm Gb Edim A",
       -2,
       {BOSS_BAND,
        {PLAY_CHOIR, 0, -1, 0,
         "G4:8 D5:6 | C5:8 Eb5:6 | D5:8 Bb4:6 | C5:14 | Bb4:8 F5:6 | Gb5:8 Db5:6 | E5:8 G5:6 | E5:14"},
        {PLAY_ORGAN, -4, 4, 0, BOSS_TOCCATA},
        {PLAY_TIMPANI, -6, 0, -1, "b:8! b:2 b b"}}},
      {BOSS_RIFF_CHORDS,
       -2,
       {{PLAY_ORGAN, 0, 2, 1, BOSS_TOCCATA},
        {PLAY_REED, -2, -2, 0, "D2:14 A2 G2:8 Eb2:6 D2:14 D3 A2 Bb2 A2"},
        {PLAY_TOCK, -11, -6, 0, "x:2! x x! x x! x x"},
        {PLAY_TIMPANI, -5, 0, -1, "b:14"},
        {PLAY_WINDER, -12, 6, 0, "r:24 x:4"}}},
      {BOSS_CHORDS,
       0,
       {BOSS_BAND,
        {PLAY_ORGAN, 1, 0, 1, BOSS_THEME},
        {PLAY_CHOIR, -3, 0, 0, "c:14"},
        {PLAY_GONG, -7, 0, 0, "x:112"},
        {PLAY_REED, -4, -5, 0,
         "F3:8 A3:6 | Bb3:8 F3:2 G3 Bb3 | A3:8 C4:6 | C4:8 E4:2 D4 C4 | Bb3:8 G3:6 | F3:4 A3 D4:6 | G4:8 "
         "Eb4:6 | C#4:4 E4 A3:6"}}},
      {"Bb C Db Eb Fm Db Fm G",
       0,
       {BOSS_BAND,
        {PLAY_STRINGS, 1, -2, 0,
         "Bb4:4 F5:10 | C5:4 G5:10 | Db5:4 Ab5:10 | Eb5:4 Bb5:10 | C6:8 Ab5:6 | Ab5:8 F5:6 | F5:4 Ab5 C6:6 | "
         "B5:8 G5:6"},
        {PLAY_WIRE, -5, 5, 0, BOSS_TOCCATA},
        {PLAY_ORGAN, -3, 0, 0, "c:3! r:1 c:3 r:1 c:6!"},
        {PLAY_TIMPANI, -5, 0, -1, "b:8! b:2 b b"}}},
      {BOSS_CHORDS,
       -2,
       {BOSS_BAND,
        {PLAY_REED, 0, -2, -1, BOSS_THEME},
        {PLAY_CHOIR, 0, 2, 0, BOSS_THEME},
        {PLAY_ORGAN, -4, 4, 1, BOSS_TOCCATA},
        {PLAY_BELL, -5, -4, 0, "D4:56 G3"}}}}},

    /* The theme in the major at last. Its final cadence borrows the bridge's dark chords and resolves them.
     */
    {"ending",
     74,
     16,
     {3.8F, 0.5F, 1},
     {{"D Bm F#m A G D Bm,Em Asus,A",
       0,
       {{PLAY_VIOL, 0, -2, 0, DAWN_CLIMB "D5:6 C#5:2 B4:4 G4 | A4 D5 C#5:8"},
        {PLAY_HARP, -3, 4, -1, "b:2 f o 4 b f 5 4"},
        {PLAY_HUM, -7, 0, 0, "c:8 c"},
        {PLAY_MUSIC_BOX, -9, 6, 2, "r:16 | r:8 0:2 1 2 3"},
        {PLAY_PEDAL, -9, 0, -2, "b:8 b"}}},
      {"G A F#m Bm Em C G,Em A",
       0,
       {{PLAY_FLUTE, 0, 2, 0,
         "D5:8 B4:4 D5 | E5:6 D5:2 C#5:8 | F#5:8 C#5:4 F#5 | D5:6 C#5:2 B4:8 | B4:4 E5 G5:8 | G5:6 F#5:2 "
         "E5:4 C5 | D5:8 B4:4 G4 | A4:8 C#5:4 E5"},
        {PLAY_VIOL, -4, -5, 0,
         "B3:16 | C#4:8 E4:4 C#4 | A3:16 | B3:8 D4:4 F#4 | G4:8 E4 | E4:8 G4 | B3:8 E4 | C#4:8 A3"},
        {PLAY_STRINGS, -7, 0, 0, "c:8 c"},
        {PLAY_MUSIC_BOX, -8, 5, 1, "0:2 2 1 3 2 4 3 2"},
        {PLAY_HARP, -5, 0, -1, "b:6 f:2 b:8"},
        {PLAY_PEDAL, -8, 0, -2, "b:8 b"},
        {PLAY_TIMPANI, -8, 0, -1, "r:120 b:2 b b:1 b b! b!"}}},
      {"D Bm F#m A G D Bb,C D",
       0,
       {{PLAY_ORGAN, 0, 0, 0, DAWN_CLIMB "F5:6 D5:2 E5:4 G5 | F#5:16"},
        {PLAY_GLASS, -6, 4, 1, DAWN_CLIMB "F5:6 D5:2 E5:4 G5 | F#5:16"},
        {PLAY_CHOIR, -2, 0, 0, "c:8 c"},
        {PLAY_STRINGS, -4, -5, 0,
         "F#3:8 A3 | B3:8 F#3:2 G3 A3 B3 | A3:8 C#4 | C#4:8 A3:2 B3 C#4 A3 | B3:8 D4 | F#4:8 A4 | Bb4:8 G4 | "
         "A4:16"},
        {PLAY_PEDAL, -6, 0, -2, "b:8 b"},
        {PLAY_HARP, -7, 6, 0, "0:1 1 2 3 4 5 6:2 r:8"},
        {PLAY_TIMPANI, -8, 0, -1, "b:32 b b b:8 b b:16!"}}}}},
    {0},
};
