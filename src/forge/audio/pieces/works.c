/* The Works: reeds, wires and steam. The machines keep time softly until a fight brings in the hammers. */
#include "audio/pieces/pieces.h"

#define START_CHORDS "Dm Dm C Dm Dm Dm Bb A"
#define IDLE_CHORDS "Gm Gm Dm Dm Eb Bb Gm A"
#define IDLE_TUNE                                                     \
    "G3:6 Bb3 D4:4 | C4:6 Bb3 A3:2 G3 | A3:6 D4 F4:4 | E4:6 D4:10 | " \
    "Eb4:6 G4 Bb4:4 | A4:6 F4 D4:4 | G4:6 D4 Bb3:4 | A3:6 C#4 E4:4"
#define WHEEL "0:1! 1 2 3! 2 1 4! 2 3 2 1! 2 3! 1 2 1"
#define PISTON PART(PLAY_HARP, -3, 0, -1, "b:6! b o:4")
#define ESCAPEMENT PART(PLAY_TOCK, -15, -6, 0, "x:3! x x:2 x:3! x x:2")
#define WORKS_FIGHT                                                                                     \
    PART(PLAY_DRUM, -1, 0, 0, "x:6! x:2 x:8! | x:6! x:2 x:2! x:4 x:2"),                                 \
        PART(PLAY_ANVIL, -4, 0, 0, "r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:6 x:2 x:2! x:1 x"), \
        PART(PLAY_TICK, -13, 0, 0, "x:2! x:1 x x:2! x:1 x x:2! x:1 x x! x x x"),                        \
        PART(PLAY_WIRE, 0, 0, -1, "b:2! b:1 b o:2 b b:1! b f:2 b o")

/* In five: three, three, two and two quavers. */
#define POUR_CHORDS "Dm G Dm G Bb C Dm Am"
#define POUR_TUNE                                                      \
    "D4:6 F4 A4:4 C5 | B4:12 A4:4 G4 | A4:6 F4 D4:4 F4 | G4:16 r:4 | " \
    "Bb4:6 D5 F5:4 D5 | E5:6 C5 G4:4 C5 | D5:6 A4 F4:4 A4 | E4:16 r:4"
#define MIRROR_CHORDS "F Ab Eb Bb F Db Gm A"
#define BELLOWS_CHORDS "Dm Bb Gm Eb Cm Ab Gm A"
#define CRANK "b:4! f:2 o:4 f:2 b:4! f"
#define RATCHET_WHEEL "0:2! 2 3 1! 3 4 2! 4 3! 1"
#define FOUNDRY_FIGHT                                                          \
    PART(PLAY_DRUM, -1, 0, 0, "x:4! x:2 x:6! x:4! x"),                         \
        PART(PLAY_ANVIL, -4, 0, 0, "r:6 x:10! x:4! | r:6 x:8! x:2 x! x:1 x"),  \
        PART(PLAY_TOM, -6, 0, 0, "r:60 | r:8 x:1 x x x x:2! x x:1! x x x"),    \
        PART(PLAY_SHAKER, -13, 0, 0, "x:2! x:1 x x:2 x! x:1 x x:2 x! x x! x"), \
        PART(PLAY_SPICCATO, 0, 0, -1, "b:2! b:1 b o:2 b! b:1 b o:2 f! b o! b")

const Score pieces_of_works[] = {
    /* The machine starts, takes up the theme, idles under a new tune and crosses the bridge. Then it runs
     * down to a music box, and builds again through a canon to full steam. */
    {"works",
     126,
     16,
     {1.9F, 0.35F, 0.75F},
     .sections = {{START_CHORDS,
                   2,
                   {PISTON,
                    ESCAPEMENT,
                    {PLAY_STEAM, -17, -6, 0, "r:30 x:2"},
                    {PLAY_PEDAL, -6, 0, -2, "b:16"},
                    {PLAY_HUM, -7, 0, 0, "c:16"},
                    {PLAY_REED, -2, 3, 0,
                     "D4:2 A4:4 r:10 | r:10 G4:2 F4 E4 | G4:3 E4 C4:2 r:8 | r:16 | "
                     "D4:2 A4:4 r:10 | r:10 G4:2 A4 C5 | D5:3 Bb4 F4:2 r:8 | E4:3 A4 C#5:2 E5:8"},
                    {PLAY_GONG, -10, 0, 0, "x:128"}}},
                  {QUESTION_CHORDS,
                   2,
                   {{PLAY_REED, 0, 1, 0, QUESTION},
                    PISTON,
                    ESCAPEMENT,
                    {PLAY_SPICCATO, -6, -3, 0, "r:2 c:1 r:3 c:1 r c r:3 c:1 r c r"},
                    {PLAY_PEDAL, -7, 0, -2, "b:8 b"},
                    {PLAY_WINDER, -15, 6, 0, "r:60 x:4"}}},
                  {IDLE_CHORDS,
                   2,
                   {{PLAY_VIOL, 0, -2, 0, IDLE_TUNE},
                    PISTON,
                    {PLAY_MUSIC_BOX, -6, 4, 1, WHEEL},
                    {PLAY_STEAM, -17, 6, 0, "r:12 x:4"},
                    {PLAY_HUM, -8, 0, 0, "c:16"}}},
                  {BRIDGE_CHORDS,
                   2,
                   {{PLAY_STRINGS, 0, -2, 0, BRIDGE},
                    PISTON,
                    ESCAPEMENT,
                    {PLAY_WIRE, -7, 5, 0, WHEEL},
                    {PLAY_ORGAN, -7, 0, 0, "c:8 c"}}},
                  {"Dm BbM7 Am7 Dm7 BbM7 Dm Gm7 A7",
                   2,
                   {{PLAY_MUSIC_BOX, -1, 3, 0,
                     "D5:2 A5:4 F5:2 D5:8 | D5:2 A5:4 F5:2 Bb4:8 | C5:2 G5:4 E5:2 A4:4 C5 | D5:12 r:4 | "
                     "F5:2 A5:4 F5:2 D5:4 Bb4 | A4:2 D5:4 F5:2 A5:8 | G5:6 F5 D5:4 | E5:6 C#5 A4:4"},
                    {PLAY_HUM, -4, -1, 0, "c:16"},
                    {PLAY_PEDAL, -8, 0, -2, "b:16"},
                    {PLAY_TICK, -22, -6, 0, "x:4! x x x"}}},
                  {QUESTION_CHORDS,
                   2,
                   {{PLAY_FLUTE, -1, 3, 1, QUESTION},
                    PISTON,
                    {PLAY_VIOL, -2, -4, 0, COUNTER_CLIMB "D4:8 Bb3 | A3:8 E4"},
                    {PLAY_PEDAL, -8, 0, -2, "b:8 b"},
                    {PLAY_WINDER, -15, 6, 0, "r:124 x:4"}}},
                  {"Gm EbM7 Dm BbM7 Cm7 Bb Gm7 A",
                   2,
                   {{PLAY_REED, -1, 3, 1, IDLE_TUNE},
                    PISTON,
                    ESCAPEMENT,
                    {PLAY_VIOL, -2, -4, 0,
                     "r:16 | G3:6 Bb3 D4:4 | F4:6 D4 A3:4 | Bb3:6 D4 F4:4 | "
                     "G4:6 Eb4 C4:4 | D4:6 Bb3 F3:4 | G3:6 Bb3 D4:4 | E4:6 A3 C#4:4"},
                    {PLAY_STRINGS, -7, 0, 0, "c:16"},
                    {PLAY_PEDAL, -7, 0, -2, "b:16"},
                    {PLAY_TIMPANI, -8, 0, -1, "r:120 b:2 b b:1 b b! b!"}}},
                  {BRIDGE_CHORDS,
                   2,
                   {{PLAY_ORGAN, 1, 0, 0, BRIDGE},
                    PISTON,
                    ESCAPEMENT,
                    {PLAY_REED, -3, -5, 0,
                     "Bb3:4 F4:6 Eb4:2 D4:4 | C4:4 G4:6 F4:2 E4:4 | A3:4 E4:6 D4:2 C4:4 | "
                     "D4:4 A4:6 G4:2 F4:4 | G4:8 D4 | Eb4:8 G4 | "
                     "F4:8 D4 | E4:8 A3"},
                    {PLAY_CHOIR, -5, 0, 0, "c:8 c"},
                    {PLAY_GONG, -9, 0, 0, "x:128"},
                    {PLAY_PEDAL, -6, 0, -2, "b:8 b"}}}},
     .fight = {{START_CHORDS,
                2,
                {WORKS_FIGHT, {PLAY_SPICCATO, -3, 0, 0, "r:8 3:1! 3 r 3 4:2! 3 | 2:3! 3 1:2 r:8"}}},
               {QUESTION_CHORDS, 2, {WORKS_FIGHT, {PLAY_SPICCATO, -4, 0, 1, WHEEL}}},
               {IDLE_CHORDS,
                2,
                {WORKS_FIGHT, {PLAY_ORGAN, -3, 0, 1, "r:2 2:1! r 2 r 3:4! 2:2 1 0 | 1:3! 2 0:2 r:8"}}},
               {BRIDGE_CHORDS, 2, {WORKS_FIGHT, {PLAY_REED, -3, 0, 0, "0:3! 1 2:2 r 1:1 2 3:2! 2"}}}}},

    /* The foundry, in five and the Dorian mode: a pouring song, a hall of mirrors where each phrase comes
     * back upside down, and the bellows, whose bass sinks by thirds. Then the song is sung by all. */
    {"works_2",
     118,
     20,
     {2.4F, 0.4F, 0.85F},
     .sections = {{POUR_CHORDS,
                   -3,
                   {{PLAY_REED, -1, 2, 0, POUR_TUNE},
                    {PLAY_HARP, -2, -2, -1, CRANK},
                    {PLAY_PEDAL, -8, 0, -2, "b:20"},
                    {PLAY_TOCK, -15, -6, 0, "x:6! x x:4! x"},
                    {PLAY_STEAM, -17, 6, 0, "r:36 x:4"}}},
                  {MIRROR_CHORDS,
                   -3,
                   {{PLAY_GLASS, -1, -6, 0,
                     "F5:6 A5 C6:8 | r:20 | Eb5:6 G5 Bb5:8 | r:20 | "
                     "F5:4 A5:2 C6:6 A5:4 F5 | r:20 | G5:6 Bb5 D6:8 | r:20"},
                    {PLAY_MUSIC_BOX, -2, 6, 0,
                     "r:20 | C6:6 Ab5 Eb5:8 | r:20 | Bb5:6 F5 D5:8 | "
                     "r:20 | Ab5:4 F5:2 Db5:6 F5:4 Ab5 | r:20 | C#6:6 A5 E5:8"},
                    {PLAY_STRINGS, -4, 0, 0, "c:20"},
                    {PLAY_HARP, -5, 0, -1, "b:12 f:8"}}},
                  {BELLOWS_CHORDS,
                   -3,
                   {{PLAY_VIOL, 0, -3, 0,
                     "D4:6 A4 G4:4 F4 | F4:12 D4:8 | G4:6 D5 C5:4 Bb4 | Bb4:12 G4:8 | "
                     "C5:6 G5 F5:4 Eb5 | Eb5:12 C5:8 | D5:6 Bb4 G4:4 Bb4 | A4:12 C#5:8"},
                    {PLAY_WIRE, -6, 5, 0, RATCHET_WHEEL},
                    {PLAY_ORGAN, -6, 0, 0, "c:10 r:2 c:6 r:2"},
                    {PLAY_PEDAL, -5, 0, -2, "b:12 b:8"},
                    {PLAY_STEAM, -16, -6, 0, "r:10 x:10"}}},
                  {"Dm7 G Dm7 Em7 Gm7 Am7 BbM7 Am",
                   -3,
                   {{PLAY_FLUTE, -2, 3, 0,
                     "A5:2 F5 D5 F5:6 E5:2 D5 C5:4 | D5:6 B4 G4:8 | A4:2 C5 D5 F5:6 A5:4 F5 | "
                     "G5:6 E5 B4:8 | Bb4:2 D5 F5 G5:6 F5:4 D5 | E5:2 G5 E5 C5:6 A4:4 C5 | "
                     "D5:6 F5 A5:4 F5 | E5:20"},
                    {PLAY_HARP, -3, -4, -1, CRANK},
                    {PLAY_HUM, -7, 0, 0, "c:20"},
                    {PLAY_TICK, -23, 6, 0, "x:6! x x:4! x"}}},
                  {MIRROR_CHORDS,
                   -3,
                   {{PLAY_STRINGS, 0, 3, 0,
                     "F4:6 A4 C5:8 | Eb5:12 C5:8 | Eb5:6 G5 Bb5:8 | F5:12 D5:8 | "
                     "C5:6 F5 A5:8 | Ab5:12 F5:8 | G5:6 D5 Bb4:8 | C#5:12 E5:8"},
                    {PLAY_REED, -3, -5, 0,
                     "C4:6 A3 F3:8 | Eb3:12 Ab3:8 | Bb3:6 G3 Eb3:8 | Bb3:12 D4:8 | "
                     "F4:6 C4 A3:8 | Ab3:12 Db4:8 | Bb3:6 D4 G4:8 | E4:12 C#4:8"},
                    {PLAY_MUSIC_BOX, -7, 6, 1, RATCHET_WHEEL},
                    {PLAY_PEDAL, -6, 0, -2, "b:20"},
                    {PLAY_TIMPANI, -8, 0, -1, "r:152 b:2 b b:1 b b! b!"}}},
                  {BELLOWS_CHORDS,
                   -3,
                   {{PLAY_ORGAN, 1, 1, 0,
                     "D4:6 F4 A4:4 C5 | D5:12 C5:4 Bb4 | G4:6 Bb4 D5:4 F5 | G5:12 F5:4 Eb5 | "
                     "Eb5:6 C5 G4:4 C5 | Eb5:6 C5 Ab4:4 C5 | D5:6 Bb4 G4:4 D4 | E4:12 A4:8"},
                    {PLAY_CHOIR, -3, -1, 0, "c:12 c:8"},
                    {PLAY_WIRE, -5, -4, -1, CRANK},
                    {PLAY_PEDAL, -5, 0, -2, "b:20"},
                    {PLAY_TOCK, -15, -6, 0, "x:6! x x:4! x"},
                    {PLAY_GONG, -9, 0, 0, "x:160"}}}},
     .fight = {{POUR_CHORDS,
                -3,
                {FOUNDRY_FIGHT,
                 {PLAY_ORGAN, -3, 0, 0, "r:12 c:1! r c r c:2! r | r:2 3:1 4 5:2! 4:4 3:2 4:4! 2"}}},
               {MIRROR_CHORDS,
                -3,
                {FOUNDRY_FIGHT,
                 {PLAY_REED, -3, 0, 0, "1:2! 2 3 4:4! 3:2 2! r 2! r | 4:2! 3 2 1:4! 2:2 3! r 3! r"}}},
               {BELLOWS_CHORDS,
                -3,
                {FOUNDRY_FIGHT, {PLAY_WIRE, -3, 0, 1, "3:1! 2 1 2 1 0 3! 2 1 2 1 0 4! 3 2 1 3! 2 1 2"}}}}},
    {0},
};
