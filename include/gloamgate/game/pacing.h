/* Pacing: how many ticks a frame owes the world, and how large a picture there is time to draw. Neither reads
 * a clock. */
#ifndef GLOAMGATE_GAME_PACING_H
#define GLOAMGATE_GAME_PACING_H

/* Slower frames than this many ticks slow the game down instead. */
enum { TICKS_PER_FRAME_LIMIT = 6 };

/* Zero owes nothing. */
typedef struct TickClock {
    double owed; /* of a tick, 0..1: also how far between the last two ticks the picture stands */
} TickClock;

/* The ticks that are due after `seconds` more. A stall counts as one. */
int tick_clock_advance(TickClock *tick_clock, double seconds);

/* Picks the automatic render scale. Zero starts at full size. */
typedef struct AutoScale {
    int step;
    int frames, late_frames, roomy_frames;
} AutoScale;

/* The seconds that a frame may take when `rate` are shown in a second. It is a whole number of periods, since
 * with vsync a frame that misses one waits for the next. */
float auto_scale_budget(int rate);

/* A frame took `work` seconds without its waiting, `drawing` of them for the world, and had `budget`. */
void auto_scale_note(AutoScale *auto_scale, float work, float drawing, float budget);

/* Of the window's width and height. */
float auto_scale_factor(const AutoScale *auto_scale);

#endif
