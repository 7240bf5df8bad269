/* What is solid in one cell of a test level. There are no storeys or zones here: a line is cut wherever it
 * meets any surface, and each piece is then asked whether it lies in something. */
#ifndef GLOAMGATE_TESTS_SOLIDS_H
#define GLOAMGATE_TESTS_SOLIDS_H

#include "model.h"

#define PI 3.14159265358979323846

/* Slab n is SOLID_SLAB + n. */
enum { SOLID_NONE, SOLID_WALL, SOLID_FLOOR, SOLID_CEILING, SOLID_SLAB };

/* The line is origin + depth * direction. */
typedef struct Line {
    Pair origin, direction;
    double z, climb;
} Line;

typedef enum MeetingType { MEETS_EDGE, MEETS_OUTLINE, MEETS_FLAT } MeetingType;

typedef struct Meeting {
    double depth;
    MeetingType type;
    Pair ahead;    /* square into an upright surface */
    double radius; /* of a round one; negative if it is seen from within the circle */
} Meeting;

enum { MEETING_LIMIT = 4 + (2 + 2 * MODEL_SLABS) * MODEL_BENDS + 1 };

/* A point of a floor or a ceiling. */
typedef struct FacePoint {
    double z;
    Pair gradient;
    Pair texture; /* coordinates */
} FacePoint;

FacePoint solids_face(const ModelFace *face, Pair point);

/* The floor and the ceiling of a storey. */
const ModelFace *solids_floor(const ModelCell *cell, int storey);
const ModelFace *solids_ceiling(const ModelCell *cell, int storey);

/* The sky is not solid. */
int solids_at(const ModelCell *cell, Pair point, double z);

/* The storey of a point that is in the open, and whether it has the sky over it. */
int solids_storey(const ModelCell *cell, Pair point, double z);
bool solids_under_sky(const ModelCell *cell, Pair point, double z);

/* Lists where the line meets a surface between two depths, nearest first. Returns how many. */
int solids_meet(const ModelCell *cell, const Line *line, double from, double to, Meeting *meetings);

static inline double dot(Pair a, Pair b)
{
    return a.x * b.x + a.y * b.y;
}

static inline Pair line_point(const Line *line, double depth)
{
    return (Pair){line->origin.x + depth * line->direction.x, line->origin.y + depth * line->direction.y};
}

static inline double line_height(const Line *line, double depth)
{
    return line->z + depth * line->climb;
}

#endif
