/* The player's measurements, in cells and seconds. The world moves by them and the checker proves levels with
 * them, so the two cannot disagree. */
#ifndef GLOAMGATE_MAP_PLAYER_METRICS_H
#define GLOAMGATE_MAP_PLAYER_METRICS_H

#define PLAYER_RADIUS 0.25F
#define PLAYER_HEIGHT 0.7F
#define PLAYER_EYE_HEIGHT 0.5F
#define PLAYER_STEP_HEIGHT 0.3F /* two eighths are walked up */
#define PLAYER_JUMP_REACH 0.55F /* four eighths are jumped onto, five are not */
#define PLAYER_ITEM_REACH 0.95F /* the highest that a pickup can stand and be taken with a jump */
#define PLAYER_USE_REACH 1.25F
#define PLAYER_WALK_SPEED 3.2F
#define PLAYER_RUN_SPEED 6.5F

#define GRAVITY 16.0F
#define THROWN_SPEED_LIMIT 14.0F /* of a body that is thrown */
/* The lip that a body in the air still gets over. With the top of a jump it makes PLAYER_JUMP_REACH. */
#define AIR_STEP_HEIGHT 0.07F
/* The steepest that the view looks up or down, as rise over run. */
#define VIEW_SLOPE_LIMIT 0.8F
/* A shot that would pass this little way over or under a target is bent onto it, so that a level view still
 * hits what crawls or hovers. */
#define AIM_SLACK 0.25F
#define MELEE_BREADTH 0.15F
#define GRAB_REACH 0.15F /* of a pickup, beyond touching */
#define GRAB_DEPTH 0.3F  /* below the feet */

#endif
