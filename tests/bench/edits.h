/* How soon an edit shows: from the level's new text to its first 1920x1080 frame, on two threads. */
#ifndef GLOAMGATE_BENCH_EDITS_H
#define GLOAMGATE_BENCH_EDITS_H

/* In milliseconds. */
typedef struct EditCost {
    double load;            /* the same steps with nothing to reuse */
    double median, slowest; /* of edits all over the level, each of which raises a floor or moves a lamp */
} EditCost;

/* For the level of a campaign that has the most open cells. */
EditCost trial_edits(const char *campaign_path);

#endif
