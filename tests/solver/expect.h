/* Checks a level that a test has drawn, and fails unless the verdict and the words are as expected. */
#ifndef GLOAMGATE_TESTS_SOLVER_EXPECT_H
#define GLOAMGATE_TESTS_SOLVER_EXPECT_H

#include "support/fixture.h"

#include "gloamgate/solver/solver.h"

/* `words` must be in the first message; NULL asks for no messages at all. Returns where that message points.
 */
FileLocation expect(const char *json, Verdict verdict, const char *words);

void finishable(const char *json);
void warned(const char *json, const char *words); /* and finishable */
void doubted(const char *json, const char *words);
void refused(const char *json, const char *words);

#endif
