/* Finds the secrets that the player cannot enter. Both take the explainer of an optimistic search's end. */
#ifndef GLOAMGATE_SOLVER_SECRETS_H
#define GLOAMGATE_SOLVER_SECRETS_H

#include "bound/bound.h"
#include "explain.h"

/* Whether secrets_explain can have anything to say. */
bool secrets_are_in_doubt(const Explainer *explainer);

/* Appends up to `limit` reasons. */
void secrets_explain(Explainer *explainer, Bound *bound, int limit, Reasons *reasons);

#endif
