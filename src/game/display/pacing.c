#include "gloamgate/game/pacing.h"

#include "gloamgate/base/memory.h"
#include "gloamgate/base/vec.h"
#include "gloamgate/world/input.h"

#define STALL_SECONDS 0.25

/* The scale is judged on many frames together, so that one hitch changes nothing. */
enum { FRAMES_JUDGED = 45 };

/* A display at least twice this fast is not worth a coarser picture: every second or third refresh will do.
 */
enum { SMOOTH_RATE = 100 };

#define FULL_BUDGET 0.92F
#define ROOMY_BUDGET 0.7F
#define DRAWING_WORTH_CUTTING 0.3F /* below this share of a frame, a smaller picture would not help */

static const float scales[] = {1, 0.85F, 0.72F, 0.6F, 0.5F, 0.4F};

int tick_clock_advance(TickClock *tick_clock, double seconds)
{
    if (seconds > STALL_SECONDS) {
        return 1;
    }
    tick_clock->owed += seconds > 0 ? seconds * TICKS_PER_SECOND : 0;
    const int due = (int)tick_clock->owed;
    tick_clock->owed -= due;
    return min_int(due, TICKS_PER_FRAME_LIMIT);
}

float auto_scale_budget(int rate)
{
    const int periods = max_int(rate / SMOOTH_RATE, 1);
    return (float)periods / (float)rate;
}

void auto_scale_note(AutoScale *auto_scale, float work, float drawing, float budget)
{
    const float growth = scales[max_int(auto_scale->step - 1, 0)] / scales[auto_scale->step];
    const float work_if_larger = work + drawing * (growth * growth - 1);
    auto_scale->late_frames += work > budget * FULL_BUDGET && drawing > work * DRAWING_WORTH_CUTTING;
    auto_scale->roomy_frames += work_if_larger < budget * ROOMY_BUDGET;
    if (auto_scale->late_frames > FRAMES_JUDGED / 2) {
        *auto_scale = (AutoScale){.step = min_int(auto_scale->step + 1, COUNT_OF(scales) - 1)};
    } else if (++auto_scale->frames == FRAMES_JUDGED) {
        const bool roomy = auto_scale->roomy_frames > FRAMES_JUDGED * 9 / 10;
        *auto_scale = (AutoScale){.step = max_int(auto_scale->step - roomy, 0)};
    }
}

float auto_scale_factor(const AutoScale *auto_scale)
{
    return scales[auto_scale->step];
}
