/* The music, and the tunes that its pieces share. All grow from the lamplighter's theme: a leap of a fifth
 * and a walk back down, tried over and over, a rung higher each time. Everything is written in D and
 * transposed by its section. Each list is static and ends with a nameless entry. */
#ifndef FORGE_AUDIO_PIECES_H
#define FORGE_AUDIO_PIECES_H

#include "audio/score.h"

extern const Score pieces_of_story[];
extern const Score pieces_of_crypts[];
extern const Score pieces_of_works[];
extern const Score pieces_of_heights[];
extern const Score pieces_of_far_side[];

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

/* The theme in the major. */
#define DAWN_CLIMB                                                                         \
    "D4:4 A4:6 G4:2 F#4 E4 | F#4:6 G4:2 D4:8 | F#4:4 C#5:6 B4:2 A4 F#4 | A4:6 B4:2 E4:8 |" \
    "G4:4 D5:6 C#5:2 B4 A4 | A4:4 F#5:6 E5:2 D5:4 |"

#endif
