/* Written music, and its performance.
 *
 * Chords are one a bar, or two joined by a comma: "Dm Bb Gm,A7". A root may be followed by m, 7, m7, M7, sus,
 * dim or aug.
 *
 * A part is a list of notes, which repeats until its section ends:
 *
 *     D4 F#5 Bb3   a pitch                     r   a rest
 *     0 to 9       that chord note, counted up from the part's lowest, so that harmony moves by small steps
 *     c            three of those together     x   a stroke on an unpitched instrument
 *     b f o        the chord's root, and the fifth and the octave above it
 *
 * A note may be followed by :N, its length in sixteenths, which holds until the next is given, and then by !
 * for an accent. A | must fall on a bar line, and so must the end of the part. */
#ifndef FORGE_AUDIO_SCORE_H
#define FORGE_AUDIO_SCORE_H

#include "audio/instrument.h"
#include "audio/mastering.h"

enum { SCORE_PARTS_MAX = 11, SCORE_SECTIONS_MAX = 9 };

typedef struct Staff {
    Instrument instrument;
    int level_db; /* its loudness while it plays, whatever the instrument; a leading line is 0 */
    int pan;      /* -10, left, to 10 */
    int octave; /* added to written pitches; chord notes start at the F below this octave's C (0: middle C) */
    const char *notes;
} Staff;

typedef struct ScoreSection {
    const char *chords;
    int transpose; /* semitones */
    Staff parts[SCORE_PARTS_MAX];
} ScoreSection;

typedef struct Score {
    const char *name;
    int beats_per_minute, sixteenths_per_bar;
    Reverb reverb;
    ScoreSection sections[SCORE_SECTIONS_MAX];
    /* The fight layer, if there is one. It goes round a whole number of times in the piece, and each time its
     * chords must lie within the piece's: F fits under F, F7 and Dm7. */
    ScoreSection fight[SCORE_SECTIONS_MAX];
} Score;

/* Each plays into a new loop, which the caller frees even on failure: the piece in stereo, its fight layer in
 * mono. A mistake in the notation is reported on standard error. */
bool score_perform(const Score *score, Wave *loop);
bool score_perform_fight(const Score *score, Wave *loop);

#endif
