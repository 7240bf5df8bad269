/* Checks the level in the background while it is edited. Call everything here from one thread. */
#ifndef GLOAMGATE_EDITOR_PROOF_PROOF_H
#define GLOAMGATE_EDITOR_PROOF_PROOF_H

#include "result.h"

typedef struct Proof Proof;

typedef struct ProofSetup {
    const char *game_folder; /* for finding fonts; NULL if text is not to be checked */
    bool no_thread;          /* behave as on a system that has none */
} ProofSetup;

/* Free it with proof_free, which accepts NULL and stops any work at once. */
Proof *proof_make(const ProofSetup *setup);
void proof_free(Proof *proof);

/* Call after every change. It copies the text, and cancels the work on any earlier one. `seconds` is from any
 * clock that proof_update shares. The origin's catalogue and files must outlive the proof, and are read from
 * another thread. */
void proof_submit(Proof *proof, const LevelOrigin *origin, const char *text, size_t size, double seconds);

/* Call once a frame. It never waits; but without threads, it does the work here once the edits have paused.
 * True if there is a new result. */
bool proof_update(Proof *proof, double seconds);

/* Whether the result is still that of an earlier text. */
bool proof_is_pending(const Proof *proof);

/* NULL until there is one. It lasts until proof_update returns true. */
const ProofResult *proof_result(const Proof *proof);

#endif
