#include "audio/mastering.h"

enum { ECHO_LINES = 8, DIFFUSERS = 4, LOUDNESS_BLOCK = WAVE_RATE * 2 / 5, HALVING_REACH = 31 };

static const float rumble_hz = 32;
static const float room_low_hz = 190;   /* bass stays dry, or it turns to mud */
static const float room_damping = 0.6F; /* share of each echo that its line's low-pass lets in at once */
static const float diffusion = 0.62F;
static const float silence_db = -46;

typedef struct Delay {
    Wave line;
    int at;
} Delay;

/* A feedback delay network behind a chain of all-pass filters. */
typedef struct Hall {
    Resonator low_cut;
    Delay diffusers[DIFFUSERS], echoes[ECHO_LINES];
    float feedback[ECHO_LINES], dulled[ECHO_LINES];
} Hall;

static float delay_read(const Delay *delay)
{
    return delay->line.samples[0][delay->at];
}

static void delay_write(Delay *delay, float value)
{
    delay->line.samples[0][delay->at] = value;
    delay->at = delay->at + 1 < delay->line.frames ? delay->at + 1 : 0;
}

static Hall hall_make(Reverb reverb, int channel)
{
    static const float diffuser_ms[DIFFUSERS] = {4.3F, 7.1F, 11.9F, 17.3F};
    static const float echo_ms[ECHO_LINES] = {37.1F, 44.9F, 53.3F, 61.7F, 73.9F, 83.3F, 97.1F, 113.3F};
    /* Each ear has a hall of a slightly different size, which is what makes the tail wide. */
    const float seconds_per_ms = reverb.size * (channel ? 1.071F : 1) / 1000;
    Hall hall = {0};
    resonator_tune(&hall.low_cut, room_low_hz, RESONATOR_FLAT_Q);
    for (int i = 0; i < DIFFUSERS; i++) {
        hall.diffusers[i].line = wave_make(1, wave_frames(diffuser_ms[i] * seconds_per_ms), false);
    }
    for (int i = 0; i < ECHO_LINES; i++) {
        const float seconds = echo_ms[i] * seconds_per_ms;
        hall.echoes[i].line = wave_make(1, wave_frames(seconds), false);
        hall.feedback[i] = gain_from_db(-60 * seconds / reverb.seconds);
    }
    return hall;
}

static void hall_free(Hall *hall)
{
    for (int i = 0; i < DIFFUSERS; i++) {
        wave_free(&hall->diffusers[i].line);
    }
    for (int i = 0; i < ECHO_LINES; i++) {
        wave_free(&hall->echoes[i].line);
    }
}

static float hall_run(Hall *hall, float in)
{
    in = resonator_run(&hall->low_cut, in).high + 1e-15F;
    for (int i = 0; i < DIFFUSERS; i++) {
        const float old = delay_read(&hall->diffusers[i]);
        const float fed = in + diffusion * old;
        delay_write(&hall->diffusers[i], fed);
        in = old - diffusion * fed;
    }
    float sum = 0;
    float out = 0;
    for (int i = 0; i < ECHO_LINES; i++) {
        hall->dulled[i] =
            mix(hall->dulled[i], delay_read(&hall->echoes[i]) * hall->feedback[i], room_damping);
        sum += hall->dulled[i];
        out += i % 2 ? hall->dulled[i] : -hall->dulled[i];
    }
    /* A Householder reflection mixes the lines without adding energy. */
    for (int i = 0; i < ECHO_LINES; i++) {
        delay_write(&hall->echoes[i], in + hall->dulled[(i + 3) % ECHO_LINES] - sum * 2 / ECHO_LINES);
    }
    return out / sqrtf(ECHO_LINES);
}

/* The frame from which a filter with this much memory must hear a loop's end before it starts. */
static int run_up_start(const Wave *wave, float seconds)
{
    const int frames = wave->loops ? wave_frames(seconds) : 0;
    return frames < wave->frames ? wave->frames - frames : 0;
}

void mastering_reverberate(Wave *wave, Reverb reverb)
{
    for (int c = 0; c < wave->channels; c++) {
        float *samples = wave->samples[c];
        Hall hall = hall_make(reverb, c);
        for (int i = run_up_start(wave, 2 * reverb.seconds); i < wave->frames; i++) {
            hall_run(&hall, samples[i]);
        }
        for (int i = 0; i < wave->frames; i++) {
            samples[i] += reverb.wet * hall_run(&hall, samples[i]);
        }
        hall_free(&hall);
    }
}

void mastering_cut_rumble(Wave *wave)
{
    for (int c = 0; c < wave->channels; c++) {
        Resonator filter = {0};
        resonator_tune(&filter, rumble_hz, RESONATOR_FLAT_Q);
        for (int i = run_up_start(wave, 1); i < wave->frames; i++) {
            resonator_run(&filter, wave->samples[c][i]);
        }
        for (int i = 0; i < wave->frames; i++) {
            wave->samples[c][i] = resonator_run(&filter, wave->samples[c][i]).high;
        }
    }
}

void mastering_saturate(Wave *wave, float drive)
{
    wave_normalise(wave, drive);
    for (int c = 0; c < wave->channels; c++) {
        for (int i = 0; i < wave->frames; i++) {
            wave->samples[c][i] = tanhf(wave->samples[c][i]);
        }
    }
}

static float mean_above(const Wave *powers, float gate)
{
    float sum = 0;
    int count = 0;
    for (int i = 0; i < powers->frames; i++) {
        if (powers->samples[0][i] > gate) {
            sum += powers->samples[0][i];
            count++;
        }
    }
    return count ? sum / (float)count : 1e-12F;
}

float mastering_loudness(const Wave *wave)
{
    Wave powers = wave_make(1, wave->frames / LOUDNESS_BLOCK + 1, false);
    for (int c = 0; c < wave->channels; c++) {
        Resonator low_cut = {0};
        Resonator shelf = {0};
        resonator_tune(&low_cut, 38, 0.5F);
        resonator_tune(&shelf, 1682, RESONATOR_FLAT_Q);
        for (int i = 0; i < wave->frames; i++) {
            const Bands bands = resonator_run(&shelf, resonator_run(&low_cut, wave->samples[c][i]).high);
            const float heard = bands.low + 1.259F * bands.band + 1.585F * bands.high;
            powers.samples[0][i / LOUDNESS_BLOCK] += heard * heard / LOUDNESS_BLOCK;
        }
    }
    const float power = mean_above(&powers, mean_above(&powers, 1e-7F) / 10);
    wave_free(&powers);
    return 10 * log10f(power) - 0.691F;
}

/* Spreads each dip in the gain along the loop. Two laps carry it over the join. */
static void spread_ducking(Wave *ducking, bool backwards, float seconds)
{
    const float keep = expf(-1 / (seconds * WAVE_RATE));
    float held = 0;
    for (int step = 0; step < 2 * ducking->frames; step++) {
        const int i = step % ducking->frames;
        float *duck = &ducking->samples[0][backwards ? ducking->frames - 1 - i : i];
        held = fmaxf(*duck, held > 1e-6F ? held * keep : 0);
        *duck = held;
    }
}

void mastering_master(Wave *wave, float lufs, float ceiling)
{
    mastering_cut_rumble(wave);
    wave_scale(wave, gain_from_db(lufs - mastering_loudness(wave)));
    Wave ducking = wave_make(1, wave->frames, true);
    for (int i = 0; i < wave->frames; i++) {
        const float peak = fmaxf(fabsf(wave->samples[0][i]), fabsf(wave->samples[1][i]));
        ducking.samples[0][i] = peak > ceiling ? 1 - ceiling / peak : 0;
    }
    spread_ducking(&ducking, true, 0.004F);
    spread_ducking(&ducking, false, 0.08F);
    for (int c = 0; c < wave->channels; c++) {
        for (int i = 0; i < wave->frames; i++) {
            wave->samples[c][i] *= 1 - ducking.samples[0][i];
        }
    }
    wave_free(&ducking);
}

void mastering_trim(Wave *wave)
{
    float *samples = wave->samples[0];
    const float silence = wave_peak(wave) * gain_from_db(silence_db);
    while (wave->frames > 1 && fabsf(samples[wave->frames - 1]) < silence) {
        wave->frames--;
    }
    const int fade = wave->frames / 8;
    for (int i = 0; i < fade; i++) {
        samples[wave->frames - 1 - i] *= (float)i / (float)fade;
    }
}

void mastering_halve_rate(Wave *wave)
{
    /* A Hann-windowed sinc that cuts a little below the new Nyquist frequency. */
    const float cutoff = 0.23F;
    float taps[2 * HALVING_REACH + 1];
    for (int k = -HALVING_REACH; k <= HALVING_REACH; k++) {
        const float sinc = k ? sinf(TAU * cutoff * (float)k) / (TAU / 2 * (float)k) : 2 * cutoff;
        taps[k + HALVING_REACH] = sinc * (0.5F + 0.5F * cosf(TAU / 2 * (float)k / (HALVING_REACH + 1)));
    }
    Wave half = wave_make(1, wave->frames / 2, false);
    for (int i = 0; i < half.frames; i++) {
        for (int k = -HALVING_REACH; k <= HALVING_REACH; k++) {
            const int from = 2 * i + k;
            if (from >= 0 && from < wave->frames) {
                half.samples[0][i] += wave->samples[0][from] * taps[k + HALVING_REACH];
            }
        }
    }
    wave_free(wave);
    *wave = half;
}
