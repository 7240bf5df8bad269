#include "tracer.h"

#include <math.h>
#include <stdlib.h>

enum { CROSSINGS_PROMISED = 16, VEIL_LIMIT = 256 };

#define PI 3.14159265358979323846
#define HALF_DOOR (1.0 / 16)
#define NEAREST_SPRITE 0.05

typedef struct Pair {
    double x, y;
} Pair;

/* Something see-through that the ray passed. */
typedef struct Translucent {
    double depth;
    uint32_t texel;
    double opacity;
    ModelBlend blend;
    double tint[3];
} Translucent;

/* The ray is eye + depth * direction. The eye, and the way it looks, are carried through every fold. */
typedef struct Tracer {
    const TestLevel *model;
    Pair eye, direction, forward;
    double eye_z, climb;
    double focal;
    int x, y;
    double depth;
    double tint[3];
    Translucent veils[VEIL_LIMIT];
    Traced result;
} Tracer;

static double dot(Pair a, Pair b)
{
    return a.x * b.x + a.y * b.y;
}

static Pair point_at(const Tracer *tracer, double depth)
{
    return (Pair){tracer->eye.x + depth * tracer->direction.x, tracer->eye.y + depth * tracer->direction.y};
}

static double height_at(const Tracer *tracer, double depth)
{
    return tracer->eye_z + depth * tracer->climb;
}

static double channel(uint32_t texel, int index)
{
    return texel >> (16 - 8 * index) & 255;
}

/* `footprint` is how much of the picture one pixel covers. */
static uint32_t texel_at(Tracer *tracer, int index, double u, double v, double footprint)
{
    const ModelTexture *texture = &tracer->model->textures[index];
    tracer->result.unsure |= texture->width > 1 && footprint * fmax(texture->width, texture->height) > 1.9;
    const int x = (int)((u - floor(u)) * texture->width) % texture->width;
    const int y = (int)((v - floor(v)) * texture->height) % texture->height;
    return texture->texels[y][x];
}

/* On a face that the ray enters with this heading. Pictures read left to right for whoever looks at them. */
static uint32_t face_texel(Tracer *tracer, int texture, Pair heading, double depth, double base,
                           double height)
{
    const double u = dot(point_at(tracer, depth), (Pair){-heading.y, heading.x});
    const double stretch = fmax(1 / fabs(dot(tracer->direction, heading)), fmax(1 / height, 1));
    return texel_at(tracer, texture, u, (base - height_at(tracer, depth)) / height,
                    depth / tracer->focal * stretch);
}

static void add_veil(Tracer *tracer, double depth, uint32_t texel, double opacity, ModelBlend blend)
{
    if (tracer->result.layers == VEIL_LIMIT) {
        tracer->result.unsure = true;
        return;
    }
    tracer->veils[tracer->result.layers++] =
        (Translucent){depth, texel, opacity, blend, {tracer->tint[0], tracer->tint[1], tracer->tint[2]}};
}

static void meet_sprites(Tracer *tracer, double from, double to)
{
    const TestLevel *model = tracer->model;
    const Pair unmirrored_right = {-tracer->forward.y, tracer->forward.x};
    for (const ModelSprite *sprite = model->sprites; sprite < model->sprites + model->sprite_count;
         sprite++) {
        const double depth =
            dot((Pair){sprite->x - tracer->eye.x, sprite->y - tracer->eye.y}, tracer->forward);
        if (depth < fmax(from, NEAREST_SPRITE) || depth >= to) {
            continue;
        }
        const Pair point = point_at(tracer, depth);
        const double bottom = model->cells[(int)sprite->y][(int)sprite->x].floor + sprite->z;
        const double u =
            0.5 + dot((Pair){point.x - sprite->x, point.y - sprite->y}, unmirrored_right) / sprite->width;
        const double v = 1 - (height_at(tracer, depth) - bottom) / sprite->height;
        if (u >= 0 && u < 1 && v >= 0 && v < 1) {
            const uint32_t texel = texel_at(tracer, sprite->texture, u, v,
                                            depth / tracer->focal / fmin(sprite->width, sprite->height));
            const bool keyed_out =
                sprite->keyed && ((texel ^ model->textures[sprite->texture].texels[0][0]) & 0xFFFFFF) == 0;
            add_veil(tracer, depth, keyed_out ? 0 : texel, sprite->opacity, sprite->blend);
            tracer->result.sprites++;
        }
    }
}

/* The ray ends here. */
static bool land(Tracer *tracer, uint32_t texel)
{
    for (int i = 0; i < 3; i++) {
        tracer->result.channels[i] = channel(texel, i) * tracer->tint[i];
    }
    return false;
}

static const ModelEdge *portal_beyond(const TestLevel *model, ModelEdge edge)
{
    for (const ModelPortal *portal = model->portals; portal < model->portals + model->portal_count;
         portal++) {
        for (int way = 0; way < (portal->one_way ? 1 : 2); way++) {
            const ModelEdge *near = way == 0 ? &portal->a : &portal->b;
            if (near->x == edge.x && near->y == edge.y && near->out_x == edge.out_x &&
                near->out_y == edge.out_y) {
                return way == 0 ? &portal->b : &portal->a;
            }
        }
    }
    return NULL;
}

/* Keeps a vector's parts along `out` and to its right, but measures them from `in`. */
static Pair carry(Pair vector, Pair out, Pair in, double handedness)
{
    const double along = dot(vector, out);
    const double aside = handedness * dot(vector, (Pair){-out.y, out.x});
    return (Pair){along * in.x - aside * in.y, along * in.y + aside * in.x};
}

/* Moves the eye so that leaving by one edge is coming in by another. */
static void transform(Tracer *tracer, ModelEdge from, ModelEdge to, double handedness)
{
    const Pair out = {from.out_x, from.out_y};
    const Pair in = {-to.out_x, -to.out_y};
    const Pair eye =
        carry((Pair){tracer->eye.x - (from.x + 0.5 + out.x / 2), tracer->eye.y - (from.y + 0.5 + out.y / 2)},
              out, in, handedness);
    tracer->eye = (Pair){to.x + 0.5 - in.x / 2 + eye.x, to.y + 0.5 - in.y / 2 + eye.y};
    tracer->eye_z += tracer->model->cells[to.y][to.x].floor - tracer->model->cells[from.y][from.x].floor;
    tracer->direction = carry(tracer->direction, out, in, handedness);
    tracer->forward = carry(tracer->forward, out, in, handedness);
    tracer->x = to.x;
    tracer->y = to.y;
}

/* False if the ray ends at the edge. */
static bool cross_edge(Tracer *tracer, ModelEdge edge)
{
    const ModelCell *cell = &tracer->model->cells[edge.y][edge.x];
    const ModelEdge *far = portal_beyond(tracer->model, edge);
    Pair heading = {edge.out_x, edge.out_y};
    if (far) {
        transform(tracer, edge, *far, 1);
        heading = (Pair){-far->out_x, -far->out_y};
        tracer->result.portals++;
    } else {
        tracer->x += edge.out_x;
        tracer->y += edge.out_y;
    }
    const ModelCell *next = &tracer->model->cells[tracer->y][tracer->x];
    const bool solid = next->shape == MODEL_WALL || next->shape == MODEL_MIRROR;
    if (solid && cell->jamb >= 0) {
        return land(tracer, face_texel(tracer, cell->jamb, heading, tracer->depth, 0, 1));
    }
    if (next->shape == MODEL_MIRROR) {
        transform(tracer, edge, edge, -1);
        for (int i = 0; i < 3; i++) {
            tracer->tint[i] *= channel(next->tint, i) / 255;
        }
        tracer->result.mirrors++;
        return true;
    }
    const double z = height_at(tracer, tracer->depth);
    if (solid || z < next->floor || z > next->ceiling) {
        return land(tracer, face_texel(tracer, solid ? next->texture : next->side_texture, heading,
                                       tracer->depth, 0, 1));
    }
    return true;
}

/* Meets the cell's door or window if that comes before `end`. False if the ray ends on it. */
static bool meet_panel(Tracer *tracer, const ModelCell *cell, double end)
{
    const double speed = cell->along_x ? tracer->direction.y : tracer->direction.x;
    const double sign = speed > 0 ? 1 : -1;
    const double plane =
        (cell->along_x ? tracer->y : tracer->x) + 0.5 - (cell->shape == MODEL_DOOR ? sign * HALF_DOOR : 0);
    const double depth = (plane - (cell->along_x ? tracer->eye.y : tracer->eye.x)) / speed;
    if (!(depth >= tracer->depth && depth < end)) {
        /* Only a mirror in the frame can bring a ray in behind a door's face. */
        tracer->result.unsure |= cell->shape == MODEL_DOOR && depth < tracer->depth && tracer->depth > 0;
        return true;
    }
    const Pair heading = cell->along_x ? (Pair){0, sign} : (Pair){sign, 0};
    const uint32_t texel = face_texel(tracer, cell->texture, heading, depth, cell->floor,
                                      cell->shape == MODEL_DOOR ? cell->ceiling - cell->floor : 1);
    if (cell->texture < MODEL_FIRST_CLEAR) {
        meet_sprites(tracer, tracer->depth, depth);
        return land(tracer, texel);
    }
    add_veil(tracer, depth, texel, 1, MODEL_ALPHA);
    tracer->result.panes++;
    return true;
}

static double depth_to_edge(double eye, double direction, int cell)
{
    return direction == 0 ? INFINITY : (cell + (direction > 0) - eye) / direction;
}

/* False if the ray ends in this cell or at its edge. */
static bool cross_cell(Tracer *tracer)
{
    const ModelCell *cell = &tracer->model->cells[tracer->y][tracer->x];
    const double to_x = depth_to_edge(tracer->eye.x, tracer->direction.x, tracer->x);
    const double to_y = depth_to_edge(tracer->eye.y, tracer->direction.y, tracer->y);
    const double level = (tracer->climb < 0 ? cell->floor : cell->ceiling) - tracer->eye_z;
    const double to_level = tracer->climb == 0 ? INFINITY : level / tracer->climb;
    const double end = fmin(fmin(to_x, to_y), to_level);
    if ((cell->shape == MODEL_DOOR || cell->shape == MODEL_WINDOW) && !meet_panel(tracer, cell, end)) {
        return false;
    }
    meet_sprites(tracer, tracer->depth, end);
    tracer->depth = end;
    if (end == to_level) {
        const Pair point = point_at(tracer, end);
        return land(tracer, texel_at(tracer, tracer->climb < 0 ? cell->floor_texture : cell->ceiling_texture,
                                     point.x, point.y, end / tracer->focal * fmax(end / fabs(level), 1)));
    }
    const int step_x = tracer->direction.x > 0 ? 1 : -1;
    const int step_y = tracer->direction.y > 0 ? 1 : -1;
    return cross_edge(tracer,
                      (ModelEdge){tracer->x, tracer->y, to_x < to_y ? step_x : 0, to_x < to_y ? 0 : step_y});
}

static int far_first(const void *left, const void *right)
{
    const double gap = ((const Translucent *)right)->depth - ((const Translucent *)left)->depth;
    return (gap > 0) - (gap < 0);
}

static void blend_veils(Tracer *tracer)
{
    qsort(tracer->veils, (size_t)tracer->result.layers, sizeof(Translucent), far_first);
    for (const Translucent *veil = tracer->veils; veil < tracer->veils + tracer->result.layers; veil++) {
        const double alpha = (veil->texel >> 24) / 255.0 * veil->opacity;
        for (int i = 0; i < 3; i++) {
            double *under = &tracer->result.channels[i];
            const double over =
                veil->blend == MODEL_INVERT ? 255 - *under : channel(veil->texel, i) * veil->tint[i];
            *under = veil->blend == MODEL_ADD ? fmin(*under + over * alpha, 255)
                                              : *under + (over - *under) * alpha;
        }
    }
}

Traced tracer_pixel(const TestLevel *model, const ModelView *view, double x, double y)
{
    Tracer tracer;
    tracer.model = model;
    tracer.focal = view->width / 2.0 / tan(view->fov * PI / 360);
    tracer.eye = (Pair){view->x, view->y};
    tracer.eye_z = view->z;
    tracer.forward = (Pair){cos(view->angle * PI / 180), sin(view->angle * PI / 180)};
    const double lean = (x - view->width / 2.0) / tracer.focal;
    tracer.direction =
        (Pair){tracer.forward.x - lean * tracer.forward.y, tracer.forward.y + lean * tracer.forward.x};
    tracer.climb = (view->height / 2.0 - y) / tracer.focal + tan(view->pitch * PI / 180);
    tracer.x = (int)view->x;
    tracer.y = (int)view->y;
    tracer.depth = 0;
    tracer.tint[0] = tracer.tint[1] = tracer.tint[2] = 1;
    tracer.result = (Traced){0};
    while (!tracer.result.unsure && cross_cell(&tracer)) {
        tracer.result.unsure |= tracer.result.portals + tracer.result.mirrors > CROSSINGS_PROMISED;
    }
    /* A face that the eye is pressed into has no definite texel. */
    tracer.result.unsure |= tracer.depth == 0;
    blend_veils(&tracer);
    return tracer.result;
}
