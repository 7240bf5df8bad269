#include "labels.h"

#include "gloamgate/world/input.h"

TimeText time_text(int ticks)
{
    const int seconds = ticks / TICKS_PER_SECOND;
    TimeText time;
    if (seconds < 3600) {
        snprintf(time.text, sizeof time.text, "%d:%02d", seconds / 60, seconds % 60);
    } else {
        snprintf(time.text, sizeof time.text, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60,
                 seconds % 60);
    }
    return time;
}

const char *difficulty_label(Difficulty difficulty)
{
    static const char *const labels[DIFFICULTY_COUNT] = {"Easy", "Normal", "Hard", "Nightmare"};
    return labels[difficulty];
}
