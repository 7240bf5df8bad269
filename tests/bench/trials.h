/* The measurements that need more than the `bench` command gives. All times are medians, in milliseconds. */
#ifndef GLOAMGATE_BENCH_TRIALS_H
#define GLOAMGATE_BENCH_TRIALS_H

/* Sorts them. */
double median_of(double *values, int count);

/* A 1920x1080 frame on two threads, looking ahead from the start. */
double trial_still_frame(const char *path);

/* A tick, with every monster awake and the player unharmed. */
double trial_tick(const char *path);

/* A moment in the bot's run through a level of a campaign. */
typedef struct Moment {
    int level, tick;
} Moment;

/* Has the bot play every level, draws what it sees three times a second, and finds the slowest frame. */
Moment trial_find_heaviest(const char *campaign_path);

/* The frame of one such moment, with the weapon and all effects. */
double trial_moment(const char *campaign_path, Moment moment);

/* What rewind costs while the bot plays a campaign. Each figure is that of the level where it is worst. */
typedef struct RewindCost {
    double milliseconds; /* the mean for a tick */
    double mib;
    double seconds; /* how far back it reaches, once the level has run for longer than it should */
} RewindCost;

RewindCost trial_rewind(const char *campaign_path);

/* A whole frame of play in a 1920x1080 window: input, tick, scene, render, HUD and upload. The game keeps its
 * settings in `user_folder`. Not a number if there is no display. */
double trial_window_frame(const char *path, const char *user_folder);

#endif
