#include "monsters/monsters.h"

#include "model/sheet.h"
#include "monsters/effects.h"
#include "monsters/indexed.h"
#include "monsters/missiles.h"
#include "monsters/models.h"

#include <stdio.h>

/* A sheet has a row of facings for each stance, then one for each step of the walk, then the death, then
 * the burst. Maps name frames by number, so new rows go last. */
enum { BURST_FRAMES = SHEET_FACINGS, PATH_SIZE = 64 };

static const char CATALOGUE_PATH[] = "catalogue/monster_sprites.json";
static const float TILT = 7;         /* degrees */
static const float CORPSE_TILT = 20; /* what lies on the floor is seen from higher up */
static const float CORPSE_DEPTH =
    0.25F; /* from its middle to its near edge, which is kept above the floor line */

/* In cells, so that every monster's outline is as bold as the others' at the same distance. */
static const float RIM_WIDTH = 0.007F;
static const float INK_WIDTH = 0.018F;

static const float GRIME = 0.45F;
static const float CORPSE_TONE = 0.45F;  /* at the most */
static const float FAINTEST_SEEN = 0.1F; /* alpha */

typedef enum Movement { MOVEMENT_WALKS, MOVEMENT_HOVERS, MOVEMENT_ROOTED } Movement;

typedef enum Ending {
    ENDING_FALLS, /* has a second death, in which it is blown apart */
    ENDING_FALLS_WHOLE,
    ENDING_CHANGES, /* stands at the end of its death as what it becomes */
} Ending;

typedef struct Monster {
    const char *name;
    void (*build)(Model *m, const RigPose *pose);
    float scale; /* of the model */
    int width, height, foot, pixels_per_cell;
    Movement movement; /* one that hovers walks on the spot when idle */
    int steps, walk_fps;
    Ending ending;
    int death_rows, death_fps;
} Monster;

static const Monster MONSTERS[] = {
    {"mite", bestiary_mite, 1.25F, 286, 203, 19, 240, MOVEMENT_WALKS, 4, 14, ENDING_FALLS, 1, 16},
    {"sexton", bestiary_sexton, 1.13F, 258, 210, 15, 160, MOVEMENT_WALKS, 6, 9, ENDING_FALLS, 1, 12},
    {"verger", bestiary_verger, 1.05F, 238, 191, 14, 160, MOVEMENT_WALKS, 6, 8, ENDING_FALLS, 1, 12},
    {"thurifer", bestiary_thurifer, 1.06F, 214, 192, 14, 160, MOVEMENT_WALKS, 6, 7, ENDING_FALLS, 1, 12},
    {"moth", bestiary_moth, 1.25F, 196, 167, 24, 160, MOVEMENT_HOVERS, 6, 14, ENDING_FALLS, 1, 14},
    {"shade", bestiary_shade, 1.06F, 330, 281, 5, 240, MOVEMENT_HOVERS, 6, 9, ENDING_FALLS, 1, 12},
    {"oculus", bestiary_oculus, 1.15F, 224, 188, 14, 160, MOVEMENT_ROOTED, 0, 0, ENDING_FALLS, 1, 12},
    {"bulwark", bestiary_bulwark, 1.03F, 288, 219, 26, 160, MOVEMENT_WALKS, 6, 7, ENDING_FALLS, 1, 10},
    {"mirrorling", bestiary_mirrorling, 1, 240, 183, 8, 160, MOVEMENT_WALKS, 4, 10, ENDING_FALLS, 1, 14},
    {"ostiary", bestiary_ostiary, 1, 232, 196, 15, 160, MOVEMENT_WALKS, 6, 8, ENDING_FALLS, 1, 10},
    {"abbot", bestiary_abbot, 1, 230, 273, 0, 128, MOVEMENT_HOVERS, 4, 5, ENDING_CHANGES, 2, 7},
    {"abbot_unbound", bestiary_abbot_unbound, 1, 250, 277, 6, 128, MOVEMENT_HOVERS, 4, 7, ENDING_FALLS_WHOLE,
     4, 8},
    {"occulter", bestiary_occulter, 1, 326, 332, 4, 120, MOVEMENT_HOVERS, 2, 4, ENDING_CHANGES, 1, 6},
    {"occulter_open", bestiary_occulter_open, 1, 336, 348, 14, 120, MOVEMENT_HOVERS, 2, 5, ENDING_CHANGES, 1,
     6},
    {"occulter_burning", bestiary_occulter_burning, 1, 346, 380, 44, 120, MOVEMENT_HOVERS, 2, 8,
     ENDING_FALLS_WHOLE, 3, 8},
    {"lamplighter", bestiary_lamplighter, 1, 142, 126, 7, 160, MOVEMENT_WALKS, 6, 10, ENDING_FALLS_WHOLE, 1,
     10},
};
enum { MONSTER_COUNT = sizeof MONSTERS / sizeof *MONSTERS };

static RigPose stance_pose(Keyframe key)
{
    static const float charges[KEYFRAME_COUNT] = {
        [KEYFRAME_READY] = 0.55F, [KEYFRAME_WOUND] = 1, [KEYFRAME_STRIKE] = 0.8F};
    return (RigPose){.key = key, .charge = charges[key], .seed = (int)key};
}

static RigPose walk_pose(int step, int steps)
{
    const float phase = (float)step / (float)steps;
    return (RigPose){.key = KEYFRAME_REST,
                     .phase = phase,
                     .stride = sinf(TAU * phase),
                     .lift = cosf(TAU * phase),
                     .seed = KEYFRAME_COUNT + step};
}

static RigPose death_pose(int frame, int frames, bool burst)
{
    const float fall = mix(0.64F / (float)frames, 1, (float)frame / (float)(frames - 1));
    return (RigPose){
        .key = KEYFRAME_PAIN, .fall = frame == frames - 1 ? 1 : fall, .burst = burst, .seed = 20 + frame};
}

/* The player's own figure, for mirrors, has no outline, and stands in the room's light. */
static bool is_player(const Monster *monster)
{
    return monster->build == bestiary_lamplighter;
}

/* The rim swells in a wind-up, and changes colour in pain. A corpse loses it, so that only the living are
 * counted at a glance. */
static ModelOutline outline_of(const Monster *monster, const RigPose *pose, float fallen)
{
    if (is_player(monster)) {
        return (ModelOutline){0};
    }
    const float pixels = (float)monster->pixels_per_cell;
    const float life = 1 - fallen;
    return (ModelOutline){.rim = pixels * RIM_WIDTH * (1 + 0.8F * pose->charge) * saturate(2 * life - 1),
                          .ink = pixels * INK_WIDTH * mix(0.3F, 1, life),
                          .ramp = pose->key == KEYFRAME_PAIN &&
                                          (pose->fall == 0 || monster->ending == ENDING_FALLS)
                                      ? RAMP_DAMAGE
                                      : RAMP_MENACE};
}

/* Rebuilds the model in the pose, and returns the view of it from the front. */
static ModelCamera stage(const Monster *monster, Model *model, RigPose pose)
{
    /* However long the death, the fall to the floor is at its end. */
    const float rows_left = (1 - pose.fall) * (float)monster->death_rows;
    const float fallen = monster->ending == ENDING_CHANGES ? 0 : smoothstep(0.7F, 0.1F, rows_left);
    const float tilt = mix(TILT, CORPSE_TILT, fallen);
    const float zoom = (float)monster->pixels_per_cell * monster->scale;
    const float foot = (float)monster->foot + fallen * CORPSE_DEPTH * zoom * sinf(to_radians(tilt));
    model_clear(model);
    monster->build(model, &pose);
    /* A corpse is scorched, so that it is taken for neither a pickup nor a threat. */
    for (int i = 0; i < model->shape_count; i++) {
        Material *material = &model->shapes[i].material;
        material->grime = material->clear > 0 ? 0 : mix(GRIME, 1, fallen);
        material->tone = mix(material->tone, lesser(0.7F * material->tone, CORPSE_TONE), fallen);
        material->wear *= 1 - fallen;
        material->metal *= 1 - 0.7F * fallen;
    }
    ModelCamera view = view_sprite(monster->width, monster->height, zoom, foot, 0, tilt);
    view.outline = outline_of(monster, &pose, fallen);
    return view;
}

/* One that hovers is never at rest, so its sheet starts a row later. */
static int first_key(const Monster *monster)
{
    return monster->movement == MOVEMENT_HOVERS ? KEYFRAME_READY : KEYFRAME_REST;
}

/* A pose that reaches the edge of its frame has been cut off there. */
static bool frames_fit(const FrameSheet *sheet, const char *path)
{
    for (int y = 0; y < sheet->canvas.height; y++) {
        for (int x = 0; x < sheet->canvas.width; x++) {
            const bool on_edge = (x + 1) % sheet->frame_width < 2 || (y + 1) % sheet->frame_height < 2;
            if (on_edge && canvas_at(&sheet->canvas, x, y)->alpha > FAINTEST_SEEN) {
                fprintf(stderr, "%s: a pose is too large for its frame, at pixel %d, %d\n", path, x, y);
                return false;
            }
        }
    }
    return true;
}

/* The game never lets a living monster go dark, so it needs no glow mask, which would take as long to load as
 * its picture. */
static void remove_glow(Canvas *canvas)
{
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        canvas->pixels[i].glow = 0;
    }
}

static void add_death(FrameSheet *sheet, const Monster *monster, Model *model, int frames, bool burst)
{
    for (int frame = 0; frame < frames; frame++) {
        const ModelCamera view = stage(monster, model, death_pose(frame, frames, burst));
        sheet_add(sheet, &view, model);
    }
}

static bool make_sheet(const Monster *monster, const Forge *forge, const char *path)
{
    Model *model = model_make();
    const int rows = KEYFRAME_COUNT + monster->steps;
    const bool bursts = monster->ending == ENDING_FALLS;
    FrameSheet sheet = sheet_make(monster->width, monster->height, SHEET_FACINGS,
                                  rows - first_key(monster) + monster->death_rows + bursts);
    for (int row = first_key(monster); row < rows; row++) {
        const ModelCamera view =
            stage(monster, model,
                  row < KEYFRAME_COUNT ? stance_pose((Keyframe)row)
                                       : walk_pose(row - KEYFRAME_COUNT, monster->steps));
        sheet_add_facings(&sheet, &view, model);
    }
    add_death(&sheet, monster, model, monster->death_rows * SHEET_FACINGS, false);
    add_death(&sheet, monster, model, bursts ? BURST_FRAMES : 0, true);
    model_free(model);
    if (!is_player(monster)) {
        remove_glow(&sheet.canvas);
    }
    const bool saved = frames_fit(&sheet, path) && indexed_save(&sheet.canvas, forge, path);
    canvas_free(&sheet.canvas);
    return saved;
}

static void write_clip(FILE *file, const char *name, int row, int count, int fps)
{
    fprintf(file, "        \"%s\": {\"first\": %d, \"count\": %d, \"facings\": %d, \"fps\": %d},\n", name,
            row * SHEET_FACINGS, count, SHEET_FACINGS, fps);
}

static void write_entry(FILE *file, const Monster *monster)
{
    enum { WINDUP_FPS = 5, ATTACK_FPS = 8 };
    const int skipped = first_key(monster);
    fprintf(file, "    \"%s\": {\n", monster->name);
    fprintf(file, "      \"image\": \"sprites/%s.png\",\n", monster->name);
    if (is_player(monster)) {
        fprintf(file, "      \"glow\": \"sprites/%s_glow.png\",\n", monster->name);
    }
    fprintf(file, "      \"frame\": [%d, %d], \"pixels_per_cell\": %d, \"foot\": %d,\n", monster->width,
            monster->height, monster->pixels_per_cell, monster->foot);
    fputs("      \"clips\": {\n", file);
    if (monster->movement == MOVEMENT_HOVERS) {
        write_clip(file, "idle", KEYFRAME_COUNT - skipped, monster->steps, monster->walk_fps);
    } else {
        write_clip(file, "idle", KEYFRAME_REST - skipped, 1, 1);
    }
    if (monster->movement != MOVEMENT_ROOTED) {
        write_clip(file, "walk", KEYFRAME_COUNT - skipped, monster->steps, monster->walk_fps);
    }
    write_clip(file, "windup", KEYFRAME_READY - skipped, 2, WINDUP_FPS);
    write_clip(file, "attack", KEYFRAME_STRIKE - skipped, 2, ATTACK_FPS);
    write_clip(file, "pain", KEYFRAME_PAIN - skipped, 1, 1);
    const int death = (KEYFRAME_COUNT - skipped + monster->steps) * SHEET_FACINGS;
    const int death_frames = monster->death_rows * SHEET_FACINGS;
    if (monster->ending == ENDING_FALLS) {
        fprintf(file, "        \"burst\": {\"first\": %d, \"count\": %d, \"fps\": %d},\n",
                death + death_frames, BURST_FRAMES, monster->death_fps);
    }
    fprintf(file, "        \"death\": {\"first\": %d, \"count\": %d, \"fps\": %d}\n      }\n    }", death,
            death_frames, monster->death_fps);
}

static bool write_catalogue(const Forge *forge)
{
    const ForgePath path = forge_path(forge, CATALOGUE_PATH);
    FILE *file = fopen(path.text, "w");
    if (!file) {
        perror(path.text);
        return false;
    }
    fputs("{\n  \"sprites\": {\n", file);
    missiles_write_entries(file);
    for (int i = 0; i < MONSTER_COUNT; i++) {
        write_entry(file, &MONSTERS[i]);
        fputs(i + 1 < MONSTER_COUNT ? ",\n" : "\n  }\n}\n", file);
    }
    const bool failed = ferror(file) != 0;
    if (fclose(file) != 0 || failed) {
        perror(path.text);
        return false;
    }
    return true;
}

bool monsters_forge(const Forge *forge)
{
    for (int i = 0; i < MONSTER_COUNT; i++) {
        char path[PATH_SIZE];
        snprintf(path, sizeof path, "sprites/%s.png", MONSTERS[i].name);
        if (forge_wants(forge, path) && !make_sheet(&MONSTERS[i], forge, path)) {
            return false;
        }
    }
    return missiles_forge(forge) && (!forge_wants(forge, CATALOGUE_PATH) || write_catalogue(forge));
}
