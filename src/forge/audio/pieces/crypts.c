/* The Crypts: voices, viol and bells in a wet vault. */
#include "audio/pieces/pieces.h"

#define DRONE_CHORDS "Dm Eb Dm Cm"
#define DEPTHS_CHORDS "Dm Gm Bb Dm Fm Db Eb A"
#define LAMENT_CHORDS "Dm A F G Gm Dm Eb Asus,A"
#define LAMENT \
    "F4:8 A4 | A4:8 G4:4 E4 | F4:4 A4 C5:8 | D5:8 B4 | D5:6 C5:2 Bb4:8 | A4:8 F4 | G4:8 Bb4:4 G4 | E4:16"
#define LAMENT_BASS "D2:16 C#2 C2 B1 Bb1 A1 G1 A1"
#define HEARTBEAT PART(PLAY_DRUM, -11, 0, 0, "x:2! x:14")
#define CRYPT_FIGHT                                                                              \
    PART(PLAY_DRUM, -1, 0, 0, "x:3! x x:2 x:3! x x:2"),                                          \
        PART(PLAY_TOM, -3, 0, 0,                                                                 \
             "r:2 x:2! r:1 x x:4! x:2! r:1 x x! x | r:2 x:2! r:1 x x:2! x:1 x x! x x! x x! x!"), \
        PART(PLAY_SHAKER, -13, 0, 0, "x:1! x x! x x:1! x x! x x:1! x x! x x:1! x x! x"),         \
        PART(PLAY_SPICCATO, -1, 0, -1, "b:1! b r b! b r o! b b! b r b! b r f! b")

/* In six-eight. */
#define CHANT_CHORDS "Dm Dm C Dm F C Gm Am"
#define CHANT                                                   \
    "D4:6 F4:4 G4:2 | A4:8 G4:2 F4 | G4:6 E4:4 C4:2 | D4:12 | " \
    "F4:6 A4:4 Bb4:2 | C5:8 Bb4:2 G4 | Bb4:4 A4:2 G4:4 D4:2 | E4:12"
#define BOAT_CHORDS "Bb F Gm Dm Eb Bb Gm A"
#define BOAT_SONG                                                                       \
    "D5:4 C5:2 Bb4:4 F4:2 | A4:4 Bb4:2 C5:6 | Bb4:4 A4:2 G4:4 D4:2 | F4:4 G4:2 A4:6 | " \
    "G4:4 Bb4:2 Eb5:6 | D5:4 F5:2 D5:4 Bb4:2 | G4:4 Bb4:2 D5:4 Bb4:2 | A4:6 C#5"
#define WINDOW_CHORDS "Bm G Bm F#m G Em Gm A"
#define RIPPLE "0:2! 2 3 4! 3 2"
#define BOAT_FIGHT                                                                                 \
    PART(PLAY_DRUM, -1, 0, 0, "x:4! x:2 x:4! x:2 | x:4! x:2 x:2! x x"),                            \
        PART(PLAY_TOM, -3, 0, 0, "r:2 x:1 x r:2 x:2! x:1 x x:2 | r:2 x:1 x r:2 x:1! x x! x x! x"), \
        PART(PLAY_TOCK, -11, 0, 0, "x:2! x:1 x x:2 x:2! x:1 x x:2"),                               \
        PART(PLAY_SPICCATO, -1, 0, -1, "b:2! b:1 b o:2 b:2! f:1 f o:2")

const Score pieces_of_crypts[] = {
    /* A Phrygian drone, the theme at half speed in the depths, and a lament over a falling bass. Then a flute
     * comes down with a light: it takes the theme in canon with the viol, and the organ answers the lament.
     */
    {"crypt",
     78,
     16,
     {5, 0.65F, 1.2F},
     .sections = {{DRONE_CHORDS,
                   -2,
                   {{PLAY_HUM, -2, 0, 0, "c:16"},
                    {PLAY_ORGAN, -6, 0, 0, "D2:32 D2"},
                    {PLAY_BELL, -1, -3, 0, "D3:32 D3"},
                    {PLAY_MUSIC_BOX, -4, 5, 0,
                     "r:8 D5:2 A5:6 | r:4 G5:2 F5 Eb5:8 | r:8 D5:2 A5:6 | r:4 Bb5:2 G5 Eb5:4 C5"},
                    HEARTBEAT}},
                  {DEPTHS_CHORDS,
                   -2,
                   {{PLAY_VIOL, 0, -2, 0,
                     "D3:6 A3:10 | G3:8 F3:4 Eb3 | F3:12 G3:4 | D3:12 r:4 | "
                     "F3:6 C4:10 | Bb3:8 Ab3:4 F3 | G3:8 Bb3 | A3:8 E3:4 C#3"},
                    {PLAY_HUM, -6, 2, 1, "c:16"},
                    {PLAY_PEDAL, -7, 0, -2, "b:16"},
                    {PLAY_HARP, -5, 5, 0, "r:4 2:2 1 3:6 2:2 | r:6 1:2 2 4:6"},
                    HEARTBEAT,
                    {PLAY_GONG, -10, 3, 0, "r:64 x"}}},
                  {LAMENT_CHORDS,
                   -2,
                   {{PLAY_CHOIR, 0, 1, 0, LAMENT},
                    {PLAY_VIOL, -4, -4, 1, LAMENT_BASS},
                    {PLAY_FLUTE, -7, 0, 0, "c:8 c"},
                    {PLAY_PEDAL, -7, 0, 0, LAMENT_BASS},
                    {PLAY_MUSIC_BOX, -7, 6, 2, "r:16 | r:8 2:2 1 0:4"},
                    {PLAY_BELL, -5, 3, 0, "D3:64 G3"}}},
                  {"Dm EbM7 BbM7 Cm7",
                   -2,
                   {{PLAY_FLUTE, -2, 2, 0,
                     "A4:4 D5:6 Eb5:2 D5 C5 | Bb4:6 G4:2 D5:8 | A4:4 D5:6 F5:2 Eb5 D5 | C5:6 Bb4:2 G4:8"},
                    {PLAY_HARP, -5, -4, -1, "b:4 f o:8"},
                    {PLAY_HUM, -8, 0, 0, "c:16"}}},
                  {"Dm Gm7 Gm7 BbM7 Fm DbM7 Cm7 A7",
                   -2,
                   {{PLAY_FLUTE, -1, 3, 0,
                     "D5:4 A5:6 G5:2 F5 E5 | F5:6 D5:2 Bb4:8 | Bb4:4 F5:6 Eb5:2 D5 C5 | D5:6 F5:2 A4:8 | "
                     "F5:4 C6:6 Bb5:2 Ab5 G5 | Ab5:6 F5:2 C5:8 | Eb5:4 G5 Bb5 G5 | E5:8 C#5:4 A4"},
                    {PLAY_VIOL, -2, -4, 0,
                     "r:16 | G3:4 D4:6 C4:2 Bb3 A3 | Bb3:8 G3 | Bb3:4 F4:6 Eb4:2 D4 C4 | "
                     "C4:8 Ab3 | Db4:4 Ab4:6 F4:2 Eb4 Db4 | C4:8 Eb4 | C#4:8 E4"},
                    {PLAY_HARP, -5, 5, 0, "0:2 2 3 2 4 2 3 1"},
                    {PLAY_PEDAL, -7, 0, -2, "b:16"},
                    {PLAY_TIMPANI, -9, 0, -1, "r:120 b:2 b b:1 b b! b!"}}},
                  {LAMENT_CHORDS,
                   -2,
                   {{PLAY_ORGAN, 0, 2, 0,
                     "D5:4 A5:6 G5:2 F5 E5 | E5:6 C#5:2 A4:8 | F5:4 C5:6 D5:2 C5 A4 | B4:6 D5:2 G5:8 | "
                     "G5:4 F5 D5 Bb4 | A4:4 D5 F5:8 | G5:6 F5:2 Eb5:4 Bb4 | D5:8 C#5"},
                    {PLAY_CHOIR, -1, -2, 0, LAMENT},
                    {PLAY_STRINGS, -6, 0, 0, "c:8 c"},
                    {PLAY_PEDAL, -5, 0, 0, LAMENT_BASS},
                    {PLAY_BELL, -4, 3, 0, "D3:64 G3"},
                    {PLAY_DRUM, -9, 0, 0, "x:2! x:6 x:2 x:6"}}}},
     .fight = {{DRONE_CHORDS,
                -2,
                {CRYPT_FIGHT, {PLAY_REED, -4, 0, 0, "r:8 2:1! 2 r 3! r 2 1:2 | 2:3! 1 0:2 r:8"}}},
               {DEPTHS_CHORDS,
                -2,
                {CRYPT_FIGHT, {PLAY_REED, -3, 0, 0, "3:3! 4 5:2 r 4:1 3 4:2 2 | 3:3! 2 3:2 r 1:1 2 3:2 4"}}},
               {LAMENT_CHORDS,
                -2,
                {CRYPT_FIGHT, {PLAY_SPICCATO, -3, 0, 1, "2:1! 0 0 2! 0 0 3! 0 2! 0 0 1! 0 0 1! 2"}}}}},

    /* The flooded cloister: a plainchant, a boat song, and a high window in a far key. The second time, the
     * chant is the bass of a new tune, the choir has the boat song, and the window's light fades back to the
     * drips. */
    {"crypt_2",
     70,
     12,
     {5.5F, 0.7F, 1.25F},
     .sections = {{CHANT_CHORDS,
                   3,
                   {{PLAY_CHOIR, 0, -1, -1, CHANT},
                    {PLAY_PEDAL, -7, 0, -2, "b:12"},
                    {PLAY_GLASS, -8, 6, 1, "r:8 3:4 | r:12 | r:4 4:2 2:6 | r:12"},
                    {PLAY_BELL, -5, -4, 0, "D3:72 G3:24"}}},
                  {BOAT_CHORDS,
                   3,
                   {{PLAY_VIOL, 0, -2, 0, BOAT_SONG},
                    {PLAY_HARP, -3, 4, 0, RIPPLE},
                    {PLAY_HUM, -7, 0, 0, "c:12"},
                    {PLAY_PEDAL, -7, 0, -2, "b:12"}}},
                  {WINDOW_CHORDS,
                   3,
                   {{PLAY_MUSIC_BOX, -1, 3, 0,
                     "B4:2 F#5:6 E5:2 D5 | D5:4 B4:2 G4:6 | B4:2 F#5:6 G5:2 F#5 | C#5:12 | "
                     "G4:2 D5:6 C#5:2 B4 | B4:4 E5:2 G5:6 | G5:4 D5:2 Bb4:6 | A4:4 C#5:2 E5:6"},
                    {PLAY_STRINGS, -5, -2, 0, "c:12"},
                    {PLAY_HARP, -6, -5, -1, "b:6 f"}}},
                  {"Dm BbM7 Am7 Dm Dm7 C Gm7 Am",
                   3,
                   {{PLAY_FLUTE, -1, 3, 0,
                     "A4:2 D5 E5 F5:6 | F5:4 E5:2 D5:6 | E5:2 G5 E5 C5:4 E5:2 | F5:4 E5:2 D5:2 A4:4 | "
                     "A4:2 C5 D5 F5:6 | E5:4 G5:2 E5:6 | D5:4 F5:2 D5:4 Bb4:2 | A4:6 C5:4 E5:2"},
                    {PLAY_VIOL, -2, -4, -1, CHANT},
                    {PLAY_HARP, -6, 5, 0, RIPPLE},
                    {PLAY_PEDAL, -8, 0, -2, "b:12"},
                    {PLAY_TIMPANI, -9, 0, -1, "r:90 b:2 b b:1! b!"}}},
                  {BOAT_CHORDS,
                   3,
                   {{PLAY_CHOIR, 1, 1, 0, BOAT_SONG},
                    {PLAY_VIOL, -3, -5, 0,
                     "F3:6 Bb3:4 D4:2 | C4:6 A3:4 F3:2 | G3:6 Bb3 | D4:6 F4:2 E4 D4 | "
                     "Eb4:6 Bb3 | F4:6 D4 | D4:4 G4:2 G4:6 | E4:6 A3"},
                    {PLAY_ORGAN, -6, 0, 0, "c:12"},
                    {PLAY_MUSIC_BOX, -8, 6, 1, RIPPLE},
                    {PLAY_PEDAL, -5, 0, -2, "b:12"},
                    {PLAY_GONG, -10, 0, 0, "x:96"}}},
                  {"Bm Em7 GM7 F#m GM7 Em Gm A",
                   3,
                   {{PLAY_VIOL, -1, -2, 0,
                     "B3:6 D4:4 E4:2 | G4:8 F#4:2 E4 | F#4:6 D4:4 B3:2 | C#4:12 | "
                     "B3:6 D4:4 F#4:2 | E4:8 B3:4 | D4:6 Bb3 | A3:12"},
                    {PLAY_HUM, -5, 1, 0, "c:12"},
                    {PLAY_GLASS, -7, 6, 1, "r:6 4:2 3:4 | r:8 2:4"},
                    {PLAY_PEDAL, -8, 0, -2, "b:12"}}}},
     .fight = {{CHANT_CHORDS,
                3,
                {BOAT_FIGHT, {PLAY_REED, -3, 0, 0, "3:1! 3 r 3 2:2 4:4! 3:2 | r:6 1:1 2 3:2! 2"}}},
               {BOAT_CHORDS, 3, {BOAT_FIGHT, {PLAY_WIRE, -3, 0, 1, "3:1! 2 1 2 0 2 4! 3 2 3 1 2"}}},
               {WINDOW_CHORDS,
                3,
                {BOAT_FIGHT, {PLAY_REED, -3, 0, 0, "1:2! 2 3 4:3! 3:1 2:2 | 3:2! r 3:1 3 2:2! r 1"}}}}},
    {0},
};
