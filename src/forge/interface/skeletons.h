/* The typeface's letter forms, as paths for a broad nib. The strings are static.
 *
 * Coordinates are atlas pixels with y up, and follow the nib's centre: 0 is the baseline, 20 the height of x,
 * 28 of capitals, 31 of ascenders, and -9 the depth of descenders. A command's numbers may be repeated.
 *
 *   M x y        lift the pen and move        L x y        straight stroke
 *   H x y        quarter turn, leaving level  V x y        quarter turn, leaving upright
 *   Q a b x y    curve pulled towards a b     O x y rx ry  oval
 *   W weight     scale the nib's breadth      D            a dot here
 *   S            serif on both sides          F            flag serif, to the left
 *   B length     upright serif that reaches this far up, or down if negative */
#ifndef FORGE_INTERFACE_SKELETONS_H
#define FORGE_INTERFACE_SKELETONS_H

enum { SKELETON_FIRST = 32, SKELETON_END = 256 };

typedef struct Skeleton {
    const char *path;
    const char *accent; /* drawn about the middle of the letter, or NULL */
    float accent_lift;
} Skeleton;

/* Codes with no letter, such as the spaces, have an empty path. */
Skeleton skeleton_of(int code);

#endif
