#include "audio/score.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Pitches are MIDI note numbers. */
enum {
    HALF_BARS_MAX = 32,
    OCTAVE = 12,
    FIFTH = 7,
    MINOR_THIRD = 3,
    F_BELOW_MIDDLE_C = 53,
    CONCERT_A = 69,
    RING_SECONDS = 7
};

static const float accent_gain = 1.7F;
static const float uneven_touch = 0.12F;
static const float latest_seconds = 0.006F;
static const Reverb fight_reverb = {1.4F, 0.2F, 0.7F}; /* drier than any piece, so that it stands in front */

typedef struct Chord {
    int root;       /* 0 is C */
    unsigned tones; /* a bit for each semitone above the root */
} Chord;

typedef struct Harmony {
    Chord half_bars[HALF_BARS_MAX];
    int bars;
} Harmony;

/* A list of sections, laid end to end. */
typedef struct ScoreForm {
    const ScoreSection *sections;
    int count;
    Harmony harmonies[SCORE_SECTIONS_MAX];
    int starts[SCORE_SECTIONS_MAX + 1]; /* in bars; the last is the whole length */
} ScoreForm;

/* One part being played through one section. */
typedef struct Performer {
    const Score *score;
    const ScoreSection *section;
    const Harmony *harmony;
    const Staff *part;
    NoiseSource *noise_source;
    Wave take;
    int time, length; /* sixteenths */
} Performer;

static bool complain(const Score *score, const char *fault, const char *text)
{
    fprintf(stderr, "forge: music \"%s\": %s at \"%.40s\"\n", score->name, fault, text);
    return false;
}

static int frames_of(const Score *score, int sixteenths)
{
    return (int)((long long)sixteenths * WAVE_RATE * 60 / (4LL * score->beats_per_minute));
}

/* Reads a letter and any sharp or flat, as semitones above C. */
static bool read_note_name(const char **text, int *semitones)
{
    static const int naturals[] = {9, 11, 0, 2, 4, 5, 7};
    if (**text < 'A' || **text > 'G') {
        return false;
    }
    *semitones = naturals[*(*text)++ - 'A'];
    if (**text == '#' || **text == 'b') {
        *semitones += *(*text)++ == '#' ? 1 : -1;
    }
    return true;
}

static bool read_chord(const char **text, Chord *chord)
{
    static const struct {
        const char *suffix;
        unsigned tones;
    } kinds[] = {{"", 0x091},   {"m", 0x089},   {"7", 0x491},   {"m7", 0x489},
                 {"M7", 0x891}, {"sus", 0x0A1}, {"dim", 0x049}, {"aug", 0x111}};
    if (!read_note_name(text, &chord->root)) {
        return false;
    }
    const size_t length = strcspn(*text, " ,");
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        if (strlen(kinds[i].suffix) == length && strncmp(kinds[i].suffix, *text, length) == 0) {
            chord->tones = kinds[i].tones;
            *text += length;
            return true;
        }
    }
    return false;
}

static bool read_harmony(const Score *score, const char *text, Harmony *harmony)
{
    for (harmony->bars = 0; *text; text += strspn(text, " ")) {
        if (2 * harmony->bars == HALF_BARS_MAX) {
            return complain(score, "too many bars", text);
        }
        Chord *halves = &harmony->half_bars[2 * harmony->bars++];
        if (!read_chord(&text, &halves[0])) {
            return complain(score, "unknown chord", text);
        }
        halves[1] = halves[0];
        if (*text == ',') {
            text++;
            if (!read_chord(&text, &halves[1])) {
                return complain(score, "unknown chord", text);
            }
        }
    }
    return true;
}

/* The pitch of the chord's `index`th note, counting up from `lowest`. */
static int chord_note(Chord chord, int lowest, int index)
{
    for (int pitch = lowest;; pitch++) {
        if ((chord.tones >> (pitch + OCTAVE - chord.root) % OCTAVE & 1) && index-- == 0) {
            return pitch;
        }
    }
}

/* Reads one note into up to three sounding pitches. Returns how many, or -1 if it is not a note. */
static int read_pitches(const Performer *performer, const char **text, int pitches[3])
{
    const int transpose = performer->section->transpose;
    const int shift = OCTAVE * performer->part->octave;
    if (read_note_name(text, &pitches[0])) {
        if (**text < '0' || **text > '9') {
            return -1;
        }
        pitches[0] += OCTAVE * (*(*text)++ - '0' + 1) + shift + transpose;
        return 1;
    }
    Chord chord = performer->harmony->half_bars[2 * performer->time / performer->score->sixteenths_per_bar];
    chord.root += transpose;
    const int lowest = F_BELOW_MIDDLE_C + shift;
    const int root = chord_note((Chord){chord.root, 1}, lowest, 0);
    const char sign = *(*text)++;
    switch (sign) {
    case 'r':
        return 0;
    case 'x':
        pitches[0] = CONCERT_A + shift;
        return 1;
    case 'b':
        pitches[0] = root;
        return 1;
    case 'f':
        pitches[0] = root + FIFTH;
        return 1;
    case 'o':
        pitches[0] = root + OCTAVE;
        return 1;
    case 'c':
        /* No two voices closer than a third: held seconds are muddy this low. */
        for (int i = 0; i < 3; i++) {
            pitches[i] = chord_note(chord, i ? pitches[i - 1] + MINOR_THIRD : lowest, 0);
        }
        return 3;
    default:
        if (sign < '0' || sign > '9') {
            return -1;
        }
        pitches[0] = chord_note(chord, lowest, sign - '0');
        return 1;
    }
}

static void play_note(Performer *performer, int pitch, float gain, float spread)
{
    const float hz = INSTRUMENT_NATURAL_HZ * exp2f((float)(pitch - CONCERT_A) / OCTAVE);
    const float seconds = wave_seconds(frames_of(performer->score, performer->length));
    const int late = wave_frames(latest_seconds * fabsf(noise_source_throw(performer->noise_source)));
    const float touch = 1 + uneven_touch * noise_source_throw(performer->noise_source);
    const float pan = fmaxf(-1, fminf(1, (float)performer->part->pan / 10 + spread));
    Wave note = instrument_play(performer->part->instrument, hz, seconds, performer->noise_source);
    wave_add(&performer->take, &note, frames_of(performer->score, performer->time) + late, gain * touch, pan);
    wave_free(&note);
}

static bool play_word(Performer *performer, const char **text)
{
    const char *word = *text;
    int pitches[3] = {0};
    const int count = read_pitches(performer, text, pitches);
    if (count >= 0 && **text == ':') {
        char *end = NULL;
        performer->length = (int)strtol(*text + 1, &end, 10);
        *text = end;
    }
    if (count < 0 || performer->length <= 0) {
        return complain(performer->score, "unknown note or no length", word);
    }
    const bool accent = **text == '!';
    *text += accent;
    for (int i = 0; i < count; i++) {
        /* A chord is spread across the stage. */
        play_note(performer, pitches[i], accent ? accent_gain : 1, count > 1 ? 0.5F * (float)(i - 1) : 0);
    }
    performer->time += performer->length;
    return true;
}

static bool play_part(Performer *performer)
{
    const int bar = performer->score->sixteenths_per_bar;
    const char *text = performer->part->notes;
    while (performer->time < performer->harmony->bars * bar) {
        if (*text != '|' && !play_word(performer, &text)) {
            return false;
        }
        text += strspn(text, " ");
        if (*text == '|' || !*text) {
            if (performer->time % bar != 0) {
                return complain(performer->score, "a bar of the wrong length",
                                *text ? text : performer->part->notes);
            }
            text = *text ? text + strspn(text, "| ") : text;
            text = *text ? text : performer->part->notes;
        }
    }
    return true;
}

static bool play_section(const Score *score, const ScoreSection *section, const Harmony *harmony, int start,
                         NoiseSource *noise_source, Wave *loop)
{
    const int frames = frames_of(score, harmony->bars * score->sixteenths_per_bar) + RING_SECONDS * WAVE_RATE;
    bool ok = true;
    for (int p = 0; ok && p < SCORE_PARTS_MAX && section->parts[p].notes; p++) {
        Performer performer = {score,
                               section,
                               harmony,
                               &section->parts[p],
                               noise_source,
                               wave_make(loop->channels, frames, false),
                               0,
                               0};
        ok = play_part(&performer);
        const float gain =
            gain_from_db((float)performer.part->level_db - mastering_loudness(&performer.take));
        wave_add(loop, &performer.take, frames_of(score, start), gain, 0);
        wave_free(&performer.take);
    }
    return ok;
}

static bool read_form(const Score *score, const ScoreSection *sections, ScoreForm *form)
{
    *form = (ScoreForm){.sections = sections};
    for (int s = 0; s < SCORE_SECTIONS_MAX && sections[s].chords; form->count = ++s) {
        if (!read_harmony(score, sections[s].chords, &form->harmonies[s])) {
            return false;
        }
        form->starts[s + 1] = form->starts[s] + form->harmonies[s].bars;
    }
    return true;
}

static int form_bars(const ScoreForm *form)
{
    return form->starts[form->count];
}

static int section_at(const ScoreForm *form, int half_bar)
{
    int s = 0;
    while (half_bar >= 2 * form->starts[s + 1]) {
        s++;
    }
    return s;
}

/* A bit for each note of the chord as it sounds, counted from C. */
static unsigned sounding_tones(const ScoreForm *form, int half_bar)
{
    const int s = section_at(form, half_bar);
    const Chord chord = form->harmonies[s].half_bars[half_bar - 2 * form->starts[s]];
    const unsigned tones = chord.tones << (chord.root + form->sections[s].transpose + OCTAVE) % OCTAVE;
    return (tones | tones >> OCTAVE) & ((1U << OCTAVE) - 1);
}

static bool fight_fits(const Score *score, const ScoreForm *piece, const ScoreForm *fight)
{
    if (form_bars(piece) % form_bars(fight) != 0) {
        return complain(score, "a fight layer that does not divide the piece", fight->sections[0].chords);
    }
    for (int half_bar = 0; half_bar < 2 * form_bars(piece); half_bar++) {
        if (sounding_tones(fight, half_bar % (2 * form_bars(fight))) & ~sounding_tones(piece, half_bar)) {
            return complain(score, "a chord that the fight layer does not fit",
                            piece->sections[section_at(piece, half_bar)].chords);
        }
    }
    return true;
}

static int form_frames(const Score *score, const ScoreForm *form)
{
    return frames_of(score, form_bars(form) * score->sixteenths_per_bar);
}

static bool play_form(const Score *score, const ScoreForm *form, Reverb reverb, Wave *loop)
{
    NoiseSource noise_source = noise_source_from_name(score->name);
    for (int s = 0; s < form->count; s++) {
        if (!play_section(score, &form->sections[s], &form->harmonies[s],
                          form->starts[s] * score->sixteenths_per_bar, &noise_source, loop)) {
            return false;
        }
    }
    mastering_reverberate(loop, reverb);
    return true;
}

bool score_perform(const Score *score, Wave *loop)
{
    ScoreForm piece, fight;
    *loop = (Wave){0};
    if (!read_form(score, score->sections, &piece) || !read_form(score, score->fight, &fight) ||
        (form_bars(&fight) > 0 && !fight_fits(score, &piece, &fight))) {
        return false;
    }
    /* Rounded as the layer is, or the two would drift apart by a sample in each turn. */
    const int frames = form_bars(&fight) > 0
                           ? form_bars(&piece) / form_bars(&fight) * form_frames(score, &fight)
                           : form_frames(score, &piece);
    *loop = wave_make(2, frames, true);
    return play_form(score, &piece, score->reverb, loop);
}

bool score_perform_fight(const Score *score, Wave *loop)
{
    ScoreForm fight;
    *loop = (Wave){0};
    if (!read_form(score, score->fight, &fight)) {
        return false;
    }
    *loop = wave_make(1, form_frames(score, &fight), true);
    return play_form(score, &fight, fight_reverb, loop);
}
