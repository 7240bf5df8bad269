/* The title, the Abbot and the ending. */
#include "audio/pieces/pieces.h"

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

const Score pieces_of_story[] = {
    /* The theme alone on a music box, a bridge for viol, then the theme with the whole chapel. */
    {"title",
     72,
     16,
     {3.6F, 0.5F, 1},
     .sections = {{QUESTION_CHORDS,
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

    /* The abbot has the theme too, a quaver short in every bar. */
    {"boss",
     152,
     14,
     {2, 0.32F, 0.9F},
     .sections =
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
             "Bb4:4 F5:10 | C5:4 G5:10 | Db5:4 Ab5:10 | Eb5:4 Bb5:10 | C6:8 Ab5:6 | Ab5:8 F5:6 | F5:4 Ab5 "
             "C6:6 | "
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
     .sections =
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
             "F#3:8 A3 | B3:8 F#3:2 G3 A3 B3 | A3:8 C#4 | C#4:8 A3:2 B3 C#4 A3 | B3:8 D4 | F#4:8 A4 | Bb4:8 "
             "G4 | "
             "A4:16"},
            {PLAY_PEDAL, -6, 0, -2, "b:8 b"},
            {PLAY_HARP, -7, 6, 0, "0:1 1 2 3 4 5 6:2 r:8"},
            {PLAY_TIMPANI, -8, 0, -1, "b:32 b b b:8 b b:16!"}}}}},
    {0},
};
