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
#define PLAYER_RUN_SPEED 5.0F

#endif
