/* The camera flies. Walls stop it, doors do not, and it passes portals as the player does. */
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/map/ray.h"
#include "inside.h"

#define FLY_SPEED 3.5F /* cells a second */
#define HURRY 2.5F
#define TURN_SPEED 120.0F /* degrees a second */
#define SLOPE_LIMIT 1.6F
#define WALL_CLEARANCE 0.15F
#define FLOOR_CLEARANCE 0.3F
#define CEILING_CLEARANCE 0.08F
#define VIEWING_DISTANCE 2.5F

static void turn(Camera *camera, Vec2 degrees)
{
    camera->angle += degrees.x;
    camera->slope = clamp_float(camera->slope - degrees.y * RADIANS_PER_DEGREE, -SLOPE_LIMIT, SLOPE_LIMIT);
}

void inside_look(InsideView *view, EditState *state, EditorInput *input)
{
    turn(&state->camera, (Vec2){input->look.x * view->look_degrees.x, input->look.y * view->look_degrees.y});
    view->glanced += vec2_length(input->look);
    input->look = (Vec2){0};
}

static void travel(const Grid *grid, Camera *camera, Vec2 step)
{
    const float length = vec2_length(step);
    if (length == 0) {
        return;
    }
    GridWalk walk;
    grid_walk_begin(&walk, grid, vec3_xy(camera->eye), vec2_scale(step, 1 / length));
    walk.storey = grid_spot_at(grid, camera->eye).storey;
    /* A camera that has been walled in may go anywhere, to get out. */
    const bool walled_in = cell_is_wall(walk.cell);
    GridWalk ahead = walk;
    float reach = length;
    while (!walled_in && ahead.leave < length + WALL_CLEARANCE && ahead.crossings < CROSSING_LIMIT) {
        grid_walk_step(&ahead);
        if (cell_is_wall(ahead.cell) && !grid_style(grid, ahead.cell)->push_cells) {
            reach = clamp_float(ahead.enter - WALL_CLEARANCE, 0, length);
            break;
        }
    }
    while (walk.leave < reach && walk.crossings < CROSSING_LIMIT) {
        grid_walk_step(&walk);
    }
    const float angle = transform_angle(&walk.transform, camera->angle);
    camera->eye = vec3_make(grid_walk_point(&walk, reach), camera->eye.z + walk.transform.shift.z);
    camera->sky_turn += camera->angle - angle;
    camera->angle = angle;
}

static void keep_in_level(const Grid *grid, Camera *camera)
{
    Vec3 *eye = &camera->eye;
    eye->x = clamp_float(eye->x, WALL_CLEARANCE, (float)grid->width - WALL_CLEARANCE);
    eye->y = clamp_float(eye->y, WALL_CLEARANCE, (float)grid->height - WALL_CLEARANCE);
    const Gap gap = grid_gap_at(grid, *eye);
    if (!cell_is_wall(grid_cell(grid, cell_pos_at(vec3_xy(*eye)))) && gap.floor < gap.ceiling) {
        const float highest = max_float(gap.ceiling - CEILING_CLEARANCE, (gap.floor + gap.ceiling) / 2);
        eye->z = clamp_float(eye->z, min_float(gap.floor + FLOOR_CLEARANCE, highest), highest);
    }
}

static float axis(const EditorInput *input, Button positive, Button negative)
{
    return input_modifiers(input) & MODIFIER_CTRL ? 0
                                                  : (float)(input->held[positive] - input->held[negative]);
}

void inside_move(EditState *state, const EditorInput *input)
{
    const Grid *grid = &level_text_map(state->text)->grid;
    Camera *camera = &state->camera;
    const float distance = input->seconds * FLY_SPEED * (input_modifiers(input) & MODIFIER_SHIFT ? HURRY : 1);
    turn(camera,
         vec2_scale((Vec2){axis(input, BUTTON_RIGHT, BUTTON_LEFT), axis(input, BUTTON_DOWN, BUTTON_UP) / 2},
                    input->seconds * TURN_SPEED));
    const Vec2 forward = vec2_from_angle(camera->angle);
    const Vec2 wish = vec2_along(vec2_scale(forward, axis(input, BUTTON_W, BUTTON_S)), vec2_right(forward),
                                 axis(input, BUTTON_D, BUTTON_A));
    const Vec2 step = vec2_scale(wish, distance / max_float(vec2_length(wish), 1));
    /* One axis at a time, so that it slides along walls. A portal turns the second with the camera. */
    const float angle = camera->angle;
    travel(grid, camera, (Vec2){step.x, 0});
    travel(grid, camera, camera->angle == angle ? (Vec2){0, step.y} : (Vec2){0});
    camera->eye.z += axis(input, BUTTON_SPACE, BUTTON_X) * distance / 2;
    keep_in_level(grid, camera);
}

void inside_go_near(EditState *state, Vec3 point)
{
    const Grid *grid = &level_text_map(state->text)->grid;
    const Vec3 eye = vec3_add(point, (Vec3){0, 0, PLAYER_EYE_HEIGHT});
    float best = -1;
    for (int angle = 0; angle < 360; angle += 45) {
        const Vec3 back = vec3_make(vec2_from_angle((float)angle + 180), 0);
        const Ray ray = ray_cast(grid, RAY_SIGHT, eye, back, VIEWING_DISTANCE);
        const float distance = ray.walk.crossings > 0 ? 0 : max_float(ray.reach - 2 * WALL_CLEARANCE, 0);
        if (distance > best) {
            best = distance;
            state->camera.eye = vec3_add(eye, vec3_scale(back, distance));
            state->camera.angle = (float)angle;
            state->camera.slope = 0;
        }
    }
}
