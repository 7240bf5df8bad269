/* What the checker says of a level, with every place given in the level's own space. It points into no Map,
 * so it can be shown while the level is edited further. */
#ifndef GLOAMGATE_EDITOR_PROOF_RESULT_H
#define GLOAMGATE_EDITOR_PROOF_RESULT_H

#include "gloamgate/formats/level.h"
#include "gloamgate/solver/solver.h"
#include "gloamgate/ui/fallback_font.h"

/* One of the messages of `check`. */
typedef struct ProofProblem {
    Severity severity;
    const char *message;
    FileLocation place;
    bool located; /* it is about one spot, which the next two give */
    CellPos cell;
    Vec3 point; /* on the floor there, or at the feet of the thing */
} ProofProblem;

/* Zero is an empty result. It owns its text. */
typedef struct ProofResult {
    Verdict verdict;              /* VERDICT_IMPOSSIBLE too for a level that cannot be read */
    const char *summary;          /* one line */
    ARRAY(ProofProblem) problems; /* the cause of a failure comes first, then errors, then warnings */
    SolverTrace trace;            /* the route and its stops, or else the ground that is reached */
    Diagnostics diagnostics;
} ProofResult;

typedef struct ProofInput {
    LevelOrigin origin;
    Bytes text;
    bool checks_text; /* for characters that cannot be drawn, with this font or none */
    FallbackFont *fallback;
    Cancel cancel; /* once it is set, the result comes soon and means nothing */
} ProofInput;

/* Reads and checks the level, which can take seconds. Free the result with proof_result_free. */
ProofResult proof_result_make(ProofInput *input);
void proof_result_free(ProofResult *result);

#endif
