#include "gloamgate/game/pacing.h"

#include "gloamgate/base/memory.h"
#include "gloamgate/base/vec.h"
#include "gloamgate/world/input.h"

#define STALL_SECONDS 0.25

/* The scale is judged on many frames together, so that one hitch changes nothing. */
enum { FRAMES_JUDGED = 45 };

#define FULL_BUDGET 0.92F
#define ROOMY_BUDGET 0.7F
#define DRAWING_WORTH_CUTTING 0.3F /* below this share of a frame, a smaller picture would not help */

static const float scales[] = {1, 0.85F, 0.72F, 0.6F, 0.5F, 0.4F};

int ticker_advance(Ticker *ticker, double seconds)
{
    if (seconds > STALL_SECONDS) {
        return 1;
    }
    ticker->owed += seconds > 0 ? seconds * TICKS_PER_SECOND : 0;
    const int due = (int)ticker->owed;
    ticker->owed -= due;
    return min_int(due, TICKS_PER_FRAME_LIMIT);
}

void governor_note(Governor *governor, float work, float drawing, float budget)
{
    const float growth = scales[max_int(governor->step - 1, 0)] / scales[governor->step];
    const float work_if_larger = work + drawing * (growth * growth - 1);
    governor->late_frames += work > budget * FULL_BUDGET && drawing > work * DRAWING_WORTH_CUTTING;
    governor->roomy_frames += work_if_larger < budget * ROOMY_BUDGET;
    if (governor->late_frames > FRAMES_JUDGED / 2) {
        *governor = (Governor){.step = min_int(governor->step + 1, COUNT_OF(scales) - 1)};
    } else if (++governor->frames == FRAMES_JUDGED) {
        const bool roomy = governor->roomy_frames > FRAMES_JUDGED * 9 / 10;
        *governor = (Governor){.step = max_int(governor->step - roomy, 0)};
    }
}

float governor_scale(const Governor *governor)
{
    return scales[governor->step];
}
