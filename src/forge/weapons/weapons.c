#include "weapons/weapons.h"

#include "effects/flare.h"
#include "model/trace.h"
#include "props/lamps.h"
#include "props/picture.h"
#include "props/weather.h"
#include "weapons/guns.h"
#include "weapons/hands.h"

/* In pixels of a screen 720 high. The frame's lowest 32 rows lie below the screen, and its top is well
 * under the crosshair. The vanishing point is on the way from the muzzle to the crosshair, short of it. */
enum { WIDTH = 704, HEIGHT = 320, ZOOM = 700, VANISHING_COLUMN = WIDTH / 2 + 56, VANISHING_ROW = 24 };
enum { COLUMNS = 2, MOST_ATTACK_FRAMES = 11 };

/* Where a weapon is, as a change from its rest. Turns are in degrees: nose up, nose left, top left. */
typedef struct WeaponPose {
    V3 shift;
    float pitch, yaw, roll;
} WeaponPose;

typedef struct WeaponRecipe {
    const char *path;
    KitBuild *build;
    WeaponPose rest;
    bool pole;                 /* held upright, and not by a gun's grip */
    bool off_hand;             /* modelled in the right hand, and then mirrored */
    V3 fore_grip;              /* where the left hand holds it... */
    float fore_grip_radius;    /* ...or 0 for one hand */
    KitBuild *fore_grip_hinge; /* moves the joint, if the fore grip is not fixed */
    V3 muzzle;
    float flash_radius; /* in pixels; 0 for none */
    Ramp flash_ramp;
    int attack_frames;
    WeaponPose attack[MOST_ATTACK_FRAMES];
} WeaponRecipe;

static const V3 RIGHT_ELBOW = {24, -41, -36};
static const V3 LEFT_ELBOW = {-9, -44, -62};

static const WeaponRecipe helds[] = {
    {.path = "sprites/held_snuffer.png",
     .build = gun_snuffer,
     .pole = true,
     .rest = {{21, -34, -81}, -51, -12, 6},
     .attack_frames = 7,
     .attack = {{{-3, 4, -3}, 2, 12, 34},
                {{-11, 6, -5}, -2, 6, 54},
                {{-17, 3, -4}, -6, 0, 62},
                {{-16, -2, -1}, -6, 0, 54},
                {{-10, -5, 0}, -4, 0, 36},
                {{-4, -4, 0}, -2, 0, 17},
                {{-1, -1, 0}, 0, 0, 4}}},
    {.path = "sprites/held_pistol.png",
     .build = gun_pistol,
     .rest = {{11.5F, -13.2F, -62}, 1, 12, -5},
     .muzzle = {0, 0.6F, -33},
     .flash_radius = 115,
     .flash_ramp = RAMP_FLAME,
     .attack_frames = 7,
     .attack = {{{0, -0.3F, 2}, 1, 0, 0},
                {{1.2F, -1.2F, 8}, 10, -2, -8},
                {{1, -1, 6}, 8, -2, -6},
                {{0.5F, -0.6F, 3.5F}, 4.5F, -1, -3},
                {{0.2F, -0.4F, 1.5F}, 1.5F, 0, -1},
                {{0, -0.3F, 0.3F}, -0.6F, 0, 0},
                {{0, -0.1F, 0}, -0.2F, 0, 0}}},
    {.path = "sprites/held_shotgun.png",
     .build = gun_shotgun,
     .rest = {{13, -18, -56}, 5, 11, -3},
     .fore_grip = {-2.4F, -3.2F, -20},
     .fore_grip_radius = 2.2F,
     .fore_grip_hinge = gun_shotgun_hinge,
     .muzzle = {0, 0, -47},
     .flash_radius = 205,
     .flash_ramp = RAMP_FLAME,
     .attack_frames = 11,
     .attack = {{{0, -0.3F, 2.5F}, 1, 0, 0},
                {{1.8F, -1.2F, 11}, 7, -2, -9},
                {{1.5F, -1.2F, 9}, 7.5F, -2, -7},
                {{0.7F, -0.6F, 4}, 5, 1, -1},
                {{0.2F, 0.8F, 0}, 9, 9, 7},
                {{0, 2, -3}, 15, 14, 12},
                {{0, 1.8F, -3}, 15, 15, 14},
                {{0, 1.2F, -2.5F}, 13, 13, 12},
                {{0, 0, -1}, 8, 7, 6},
                {{0, -0.9F, 0.5F}, 0, 2, 2},
                {{0, -0.4F, 0}, -0.6F, 0, 0}}},
    {.path = "sprites/held_riveter.png",
     .build = gun_riveter,
     .rest = {{15, -19, -62}, 5, 12, -3},
     .fore_grip = {-1.5F, -6.5F, -26},
     .fore_grip_radius = 1.8F,
     .muzzle = {0, 2, -46},
     .flash_radius = 135,
     .flash_ramp = RAMP_FLAME,
     .attack_frames = 4,
     .attack = {{{0, 0, 2}, 0.6F, 0, 0},
                {{0.5F, -0.2F, 4}, 1.6F, -0.5F, -2},
                {{-0.1F, 0, 2.4F}, 0.9F, 0.3F, 1},
                {{0, 0, 1}, 0.3F, 0, 0}}},
    {.path = "sprites/held_mortar.png",
     .build = gun_mortar,
     .rest = {{16, -20, -66}, 2, 14, -3},
     .fore_grip = {-2, -6, -22},
     .fore_grip_radius = 2.2F,
     .muzzle = {0, 3, -33},
     .flash_radius = 190,
     .flash_ramp = RAMP_FLAME,
     .attack_frames = 9,
     .attack = {{{0, -0.3F, 3}, 1, 0, 0},
                {{1.6F, -1.6F, 13}, 9, -2, -9},
                {{1.4F, -1.6F, 11}, 9, -1, -8},
                {{0.8F, -1.4F, 7}, 5, 0, -6},
                {{0.2F, -1.3F, 4}, 1, 2, -7},
                {{0, -1.2F, 2}, -1.5F, 2, -7},
                {{0, -1, 1}, -2, 2, -5},
                {{0, -0.5F, 0.3F}, -1.3F, 1, -2},
                {{0, -0.2F, 0}, -0.4F, 0, -0.5F}}},
    {.path = "sprites/held_prism.png",
     .build = gun_prism,
     .rest = {{14.5F, -17, -57}, 4, 14, -3},
     .fore_grip = {-0.5F, -6.4F, -20},
     .fore_grip_radius = 1.7F,
     .muzzle = {0, 0, -42},
     .flash_radius = 160,
     .flash_ramp = RAMP_VIOLET,
     .attack_frames = 6,
     .attack = {{{0, 0, 2}, 0.5F, 0, 0},
                {{1, -0.6F, 9}, 5, -1, -6},
                {{0.8F, -0.5F, 7}, 4.5F, -1, -5},
                {{0.4F, -0.3F, 4}, 2.8F, 0, -3},
                {{0.1F, -0.1F, 1.8F}, 1.2F, 0, -1},
                {{0, 0, 0.5F}, 0.2F, 0, 0}}},
    {.path = "sprites/lantern_held.png",
     .build = lamp_lantern,
     .rest = {{18, -37, -84}, -14, 8, 8},
     .pole = true,
     .off_hand = true,
     .muzzle = {0, 18, 0},
     .flash_radius = 110,
     .flash_ramp = RAMP_AZURE,
     .attack_frames = 7,
     .attack = {{{-3, 3, -5}, -10, 0, 12},
                {{-5, 4, -9}, -18, 0, 20},
                {{-4.5F, 3.5F, -8}, -16, 0, 18},
                {{-3, 2, -5}, -10, 0, 11},
                {{-1.5F, 0.5F, -2}, -4, 0, 4},
                {{-0.3F, -0.5F, 0}, 1, 0, -1},
                {{0, -0.3F, 0}, 1, 0, -1}}},
};

static void add_hands(Model *m, const WeaponRecipe *held, V3 shift, float cycle)
{
    const V3 right_elbow = v3_along(RIGHT_ELBOW, shift, 0.5F);
    model_push(m);
    if (held->pole) {
        model_move(m, v3(0, 4, 0));
    } else {
        model_move(m, GUN_GRIP);
        model_pitch(m, -GUN_GRIP_RAKE);
    }
    hand_grasp(m, 1.8F, right_elbow);
    model_pop(m);
    if (held->fore_grip_radius > 0) {
        model_push(m);
        if (held->fore_grip_hinge) {
            held->fore_grip_hinge(m, cycle);
        }
        model_move(m, held->fore_grip);
        model_roll(m, -32); /* the palm is against the left side, with the wrist below it */
        model_pitch(m, 68);
        model_mirror(m, -1);
        hand_grasp(m, held->fore_grip_radius, LEFT_ELBOW);
        model_pop(m);
    }
}

/* The flash, then its sparks and smoke. `age` runs from 0, the shot, to 1. */
static Paint discharge(const WeaponRecipe *held, V2 at, float age)
{
    const uint32_t seed = (uint32_t)held->flash_radius;
    if (age == 0) {
        return flare_light(held->flash_ramp, 1.5F * flare_burst(at, 13, seed));
    }
    Paint smoke = flare_puff(flare_scaled(at, 1.5F), age, RAMP_MARBLE, seed);
    smoke.alpha *= held->flash_ramp == RAMP_FLAME ? 0.55F : 0;
    const float sparks = flare_spray(at, lesser(0.35F + 1.3F * age, 1.25F), 19, 0.022F, 0);
    return picture_over(flare_light(held->flash_ramp, 1.6F * sparks), smoke);
}

/* It goes behind the weapon. It spreads sideways as it likes, but is squashed to stay under the target. */
static void add_discharge(Canvas *frame, const WeaponRecipe *held, V2 muzzle, float cycle)
{
    const float headroom = 24; /* rows that are left clear at the frame's top */
    const float age = cycle * 2.4F;
    if (held->flash_radius <= 0 || age >= 1) {
        return;
    }
    const float height = lesser(held->flash_radius, muzzle.y - headroom);
    for (int y = 0; y < frame->height; y++) {
        for (int x = 0; x < frame->width; x++) {
            const V2 at = {((float)x - muzzle.x) / held->flash_radius, (muzzle.y - (float)y) / height};
            if (hypotf(at.x, at.y) < 1) {
                *canvas_at(frame, x, y) = picture_over(*canvas_at(frame, x, y), discharge(held, at, age));
            }
        }
    }
}

static void draw_frame(Canvas *frame, const WeaponRecipe *held, WeaponPose pose, float cycle)
{
    Model *m = model_make();
    model_move(m, v3_add(held->rest.shift, pose.shift));
    model_yaw(m, held->rest.yaw + pose.yaw);
    model_pitch(m, held->rest.pitch + pose.pitch);
    model_roll(m, held->rest.roll + pose.roll);
    held->build(m, cycle);
    add_hands(m, held, pose.shift, cycle);
    if (cycle == 0 && held->flash_radius > 0) {
        model_lamp(m, v3_add(held->muzzle, v3(-3, 12, 8)), palette_color(held->flash_ramp, 0.68F), 46);
    }
    ModelCamera view = view_perspective(WIDTH, HEIGHT, 90);
    view.zoom = ZOOM;
    view.centre = (V2){VANISHING_COLUMN, VANISHING_ROW};
    view.occlusion = 12;
    const V3 muzzle = trace_project(&view, model_point(m, held->muzzle));
    kit_shrink(m);
    weather_draw(&view, m, frame, 0, 0);
    add_discharge(frame, held, (V2){muzzle.x / (float)view.samples, muzzle.y / (float)view.samples}, cycle);
    model_free(m);
}

/* The first frame is at rest, and the attack follows. */
static bool forge_held(const Forge *forge, const WeaponRecipe *held)
{
    Canvas sheet = canvas_make(WIDTH * COLUMNS, HEIGHT * (held->attack_frames / COLUMNS + 1));
    Canvas frame = canvas_make(WIDTH, HEIGHT);
    for (int i = 0; i <= held->attack_frames; i++) {
        draw_frame(&frame, held, i > 0 ? held->attack[i - 1] : (WeaponPose){0},
                   i > 0 ? (float)(i - 1) / (float)held->attack_frames : 1);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                *canvas_at(&sheet, i % COLUMNS * WIDTH + x, i / COLUMNS * HEIGHT + y) =
                    *canvas_at(&frame, held->off_hand ? WIDTH - 1 - x : x, y);
            }
        }
    }
    canvas_free(&frame);
    return picture_save(&sheet, forge, held->path);
}

bool weapons_forge(const Forge *forge)
{
    for (int i = 0; i < KIT_COUNT(helds); i++) {
        if (forge_wants(forge, helds[i].path) && !forge_held(forge, &helds[i])) {
            return false;
        }
    }
    return true;
}
