#include "monsters/monsters.h"

#include "model/sheet.h"
#include "monsters/indexed.h"
#include "monsters/models.h"

#include <stdio.h>

/* A sheet has a row of facings for each stance, then one for each step of the walk, then the death. */
enum { DEATH_FRAMES = SHEET_FACINGS, PATH_SIZE = 64 };

static const char CATALOGUE_PATH[] = "catalogue/monster_sprites.json";
static const float TILT = 7;         /* degrees */
static const float CORPSE_TILT = 20; /* what lies on the floor is seen from higher up */
static const float CORPSE_DEPTH =
    0.25F; /* from its middle to its near edge, which is kept above the floor line */

static const float GRIME = 0.7F;
static const float LIVING_TONE = 1.06F; /* makes up for the grime */
static const float CORPSE_TONE = 0.9F;
static const float FAINTEST_SEEN = 0.1F; /* alpha */

typedef enum Movement { MOVEMENT_WALKS, MOVEMENT_HOVERS, MOVEMENT_ROOTED } Movement;

typedef struct Monster {
    const char *name;
    void (*build)(Model *m, const RigPose *pose);
    int width, height, foot, pixels_per_cell;
    Movement movement; /* one that hovers walks on the spot when idle */
    int steps, walk_fps, death_fps;
    bool leaves_corpse;
} Monster;

static const Monster MONSTERS[] = {
    {"mite", bestiary_mite, 126, 96, 9, 160, MOVEMENT_WALKS, 4, 14, 16, true},
    {"sexton", bestiary_sexton, 206, 168, 13, 160, MOVEMENT_WALKS, 6, 9, 12, true},
    {"thurifer", bestiary_thurifer, 174, 174, 9, 160, MOVEMENT_WALKS, 6, 7, 12, true},
    {"moth", bestiary_moth, 154, 128, 17, 160, MOVEMENT_HOVERS, 6, 14, 14, true},
    {"shade", bestiary_shade, 190, 176, 5, 160, MOVEMENT_HOVERS, 6, 9, 12, true},
    {"oculus", bestiary_oculus, 150, 132, 9, 160, MOVEMENT_ROOTED, 0, 0, 12, true},
    {"bulwark", bestiary_bulwark, 250, 200, 21, 160, MOVEMENT_WALKS, 6, 7, 10, true},
    {"abbot", bestiary_abbot, 218, 272, 3, 128, MOVEMENT_HOVERS, 4, 5, 6, false},
    {"abbot_unbound", bestiary_abbot_unbound, 226, 262, 9, 128, MOVEMENT_HOVERS, 4, 7, 5, true},
    {"lamplighter", bestiary_lamplighter, 142, 126, 7, 160, MOVEMENT_WALKS, 6, 10, 10, true},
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

static RigPose death_pose(int frame)
{
    const float fall = mix(0.08F, 1, (float)frame / (DEATH_FRAMES - 1));
    return (RigPose){.key = KEYFRAME_PAIN, .fall = frame == DEATH_FRAMES - 1 ? 1 : fall, .seed = 20 + frame};
}

/* Rebuilds the model in the pose, and returns the view of it from the front. */
static ModelCamera stage(const Monster *monster, Model *model, RigPose pose)
{
    const float fallen = monster->leaves_corpse ? smoothstep(0.3F, 0.9F, pose.fall) : 0;
    const float tilt = mix(TILT, CORPSE_TILT, fallen);
    const float zoom = (float)monster->pixels_per_cell;
    const float foot = (float)monster->foot + fallen * CORPSE_DEPTH * zoom * sinf(to_radians(tilt));
    model_clear(model);
    monster->build(model, &pose);
    /* A corpse is scorched, so that it is not taken for a pickup. */
    for (int i = 0; i < model->shape_count; i++) {
        Material *material = &model->shapes[i].material;
        material->grime = material->clear > 0 ? 0 : mix(GRIME, 1, fallen);
        material->tone *= mix(LIVING_TONE, CORPSE_TONE, fallen);
    }
    return view_sprite(monster->width, monster->height, zoom, foot, 0, tilt);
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

/* Fewer levels of glow look the same, and make a much smaller mask. */
static void coarsen_glow(Canvas *canvas)
{
    enum { LEVELS = 15 };
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        canvas->pixels[i].glow = roundf(canvas->pixels[i].glow * LEVELS) / LEVELS;
    }
}

static bool make_sheet(const Monster *monster, const Forge *forge, const char *path)
{
    Model *model = model_make();
    const int rows = KEYFRAME_COUNT + monster->steps;
    FrameSheet sheet =
        sheet_make(monster->width, monster->height, SHEET_FACINGS, rows - first_key(monster) + 1);
    for (int row = first_key(monster); row < rows; row++) {
        const ModelCamera view =
            stage(monster, model,
                  row < KEYFRAME_COUNT ? stance_pose((Keyframe)row)
                                       : walk_pose(row - KEYFRAME_COUNT, monster->steps));
        sheet_add_facings(&sheet, &view, model);
    }
    for (int frame = 0; frame < DEATH_FRAMES; frame++) {
        const ModelCamera view = stage(monster, model, death_pose(frame));
        sheet_add(&sheet, &view, model);
    }
    model_free(model);
    coarsen_glow(&sheet.canvas);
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
    fprintf(file, "      \"image\": \"sprites/%s.png\", \"glow\": \"sprites/%s_glow.png\",\n", monster->name,
            monster->name);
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
    fprintf(file, "        \"death\": {\"first\": %d, \"count\": %d, \"fps\": %d}\n      }\n    }",
            (KEYFRAME_COUNT - skipped + monster->steps) * SHEET_FACINGS, DEATH_FRAMES, monster->death_fps);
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
    return !forge_wants(forge, CATALOGUE_PATH) || write_catalogue(forge);
}
