/* Each text is proved by a thread of its own, one at a time, so nothing is shared but a flag. */
#include "proof.h"

#include "gloamgate/platform/background.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/file_fonts.h"
#include "gloamgate/platform/image_file.h"

#include <string.h>

/* How long the edits must have paused. A drag then has every core to itself; and without threads, the frame
 * that waits for the proof does not come between two clicks. */
#define PAUSE_SECONDS 0.1
#define PAUSE_WITHOUT_THREAD_SECONDS 1.0

typedef struct ProofJob {
    ProofInput input;
    ProofResult result;
    Arena arena; /* the input's text and paths */
} ProofJob;

struct Proof {
    ProofSetup setup;
    FallbackFont *fallback;
    ProofJob *waiting, *running, *finished; /* each may be NULL */
    Background *thread;                     /* that of `running` */
    double submitted_seconds;
};

static void job_free(ProofJob *job)
{
    if (job) {
        proof_result_free(&job->result);
        arena_free(&job->arena);
        free(job);
    }
}

static void job_run(void *context)
{
    ProofJob *job = context;
    job->result = proof_result_make(&job->input);
}

Proof *proof_make(const ProofSetup *setup)
{
    Proof *proof = memory_make(1, sizeof *proof);
    proof->setup = *setup;
    image_file_prepare();
    if (setup->game_folder) {
        const Files files = file_system();
        Arena paths = {0};
        proof->fallback = fallback_font_open(file_find_fonts(setup->game_folder, &paths), &files);
        arena_free(&paths);
    }
    return proof;
}

static void cancel_running(Proof *proof)
{
    if (proof->running) {
        atomic_store(&proof->running->input.cancel, true);
    }
}

void proof_free(Proof *proof)
{
    if (proof) {
        cancel_running(proof);
        background_finish(proof->thread);
        job_free(proof->waiting);
        job_free(proof->running);
        job_free(proof->finished);
        fallback_font_free(proof->fallback);
        free(proof);
    }
}

void proof_submit(Proof *proof, const LevelOrigin *origin, const char *text, size_t size, double seconds)
{
    ProofJob *job = memory_make(1, sizeof *job);
    ProofInput *input = &job->input;
    input->origin = *origin;
    input->origin.path = arena_text(&job->arena, origin->path);
    input->origin.campaign = origin->campaign ? arena_text(&job->arena, origin->campaign) : NULL;
    input->text = (Bytes){memcpy(arena_make(&job->arena, size + 1, 1), text, size), size};
    input->checks_text = proof->setup.game_folder != NULL;
    input->fallback = proof->fallback;
    cancel_running(proof);
    job_free(proof->waiting);
    proof->waiting = job;
    proof->submitted_seconds = seconds;
}

static void start_waiting(Proof *proof, double pause_seconds)
{
    if (pause_seconds >= PAUSE_SECONDS && !proof->setup.no_thread) {
        proof->thread = background_start(job_run, proof->waiting);
    }
    if (!proof->thread) {
        if (pause_seconds < PAUSE_WITHOUT_THREAD_SECONDS) {
            return;
        }
        job_run(proof->waiting);
    }
    proof->running = proof->waiting;
    proof->waiting = NULL;
}

bool proof_update(Proof *proof, double seconds)
{
    if (proof->waiting && !proof->running) {
        start_waiting(proof, seconds - proof->submitted_seconds);
    }
    if (!proof->running || (proof->thread && !background_is_done(proof->thread))) {
        return false;
    }
    ProofJob *done = proof->running;
    background_finish(proof->thread);
    proof->thread = NULL;
    proof->running = NULL;
    if (cancel_is_asked(&done->input.cancel)) {
        job_free(done);
        return false;
    }
    job_free(proof->finished);
    proof->finished = done;
    return true;
}

bool proof_is_pending(const Proof *proof)
{
    return proof->waiting || proof->running;
}

const ProofResult *proof_result(const Proof *proof)
{
    return proof->finished ? &proof->finished->result : NULL;
}
