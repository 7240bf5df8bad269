#include "tracer.h"

#include "solids.h"

#include <math.h>
#include <stdlib.h>

enum { CROSSINGS_PROMISED = 16, VEIL_LIMIT = 256 };

#define HALF_DOOR (1.0 / 16)
#define NEAREST_SPRITE 0.05

/* Something see-through that the ray passed. */
typedef struct Translucent {
    double depth;
    uint32_t texel;
    double opacity;
    ModelBlend blend;
    double tint[3];
} Translucent;

/* The eye, and the way it looks, are carried through every fold. */
typedef struct Tracer {
    const TestLevel *model;
    Line ray;
    Pair forward;
    double focal;
    int x, y;
    double depth;
    double entered; /* the depth at which it came into the cell */
    Pair heading;   /* there */
    int storey;     /* that it is in */
    double skyline; /* the ceiling's height if it is under the sky, and otherwise infinite */
    double tint[3];
    Translucent veils[VEIL_LIMIT];
    Traced result;
} Tracer;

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

/* On an upright surface. Pictures read left to right for whoever looks at them. */
static uint32_t face_texel(Tracer *tracer, int texture, const Meeting *at, double base, double height)
{
    const Pair ahead = at->ahead;
    double u = dot(line_point(&tracer->ray, at->depth), (Pair){-ahead.y, ahead.x});
    double squeeze = 1;
    if (at->radius != 0) {
        const double radius = fabs(at->radius);
        const double repeats =
            radius == round(radius) ? 4 * round(PI / 2 * radius) : fmax(round(2 * PI * radius), 1);
        u = repeats / (2 * PI) * (at->radius > 0 ? -atan2(-ahead.y, -ahead.x) : atan2(ahead.y, ahead.x));
        squeeze = repeats / (2 * PI * radius);
    }
    const double stretch = fmax(squeeze / fabs(dot(tracer->ray.direction, ahead)), fmax(1 / height, 1));
    return texel_at(tracer, texture, u, (base - line_height(&tracer->ray, at->depth)) / height,
                    at->depth / tracer->focal * stretch);
}

static uint32_t flat_texel(Tracer *tracer, const ModelFace *face, double depth)
{
    const FacePoint at = solids_face(face, line_point(&tracer->ray, depth));
    const double squareness = fabs(tracer->ray.climb - dot(at.gradient, tracer->ray.direction)) /
                              sqrt(1 + dot(at.gradient, at.gradient));
    tracer->result.slopes += face->bend_count == 2;
    tracer->result.arches += face->arch != MODEL_NO_ARCH;
    return texel_at(tracer, face->texture, at.texture.x, at.texture.y,
                    depth / tracer->focal * fmax(1 / squareness, 1));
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
            dot((Pair){sprite->x - tracer->ray.origin.x, sprite->y - tracer->ray.origin.y}, tracer->forward);
        if (depth < fmax(from, NEAREST_SPRITE) || depth >= to) {
            continue;
        }
        const Pair point = line_point(&tracer->ray, depth);
        const double bottom =
            solids_face(&model->cells[(int)sprite->y][(int)sprite->x].floor, (Pair){sprite->x, sprite->y}).z +
            sprite->z;
        const double u =
            0.5 + dot((Pair){point.x - sprite->x, point.y - sprite->y}, unmirrored_right) / sprite->width;
        const double v = 1 - (line_height(&tracer->ray, depth) - bottom) / sprite->height;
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

/* A whole cell between two cut walls is a doorway, whose lintel is as high as they are. */
static double doorway_height(const TestLevel *model, int x, int y)
{
    const ModelCell *cell = &model->cells[y][x];
    double height = -INFINITY;
    for (int i = 0; i < 2 && !model_is_wall(cell) && cell->outline.type == MODEL_UNCUT; i++) {
        const ModelCell *one = &model->cells[y - i][x - !i];
        const ModelCell *other = &model->cells[y + i][x + !i];
        if (one->shape == MODEL_CUT_WALL && other->shape == MODEL_CUT_WALL) {
            height = fmax(height, fmin(one->ceiling.height, other->ceiling.height));
        }
    }
    return height;
}

/* It ends on a wall or over a lintel, unless it is above that and in the sky. */
static bool land_on_wall(Tracer *tracer, const ModelCell *cell, int texture, const Meeting *at)
{
    const double z = line_height(&tracer->ray, at->depth);
    const double roof =
        fmax(cell->ceiling.height, solids_face(&cell->ceiling, line_point(&tracer->ray, at->depth)).z);
    const double top = fmax(fmax(tracer->skyline, roof), doorway_height(tracer->model, tracer->x, tracer->y));
    return land(tracer, z > top ? MODEL_SKY : face_texel(tracer, texture, at, 0, 1));
}

static bool land_on_solid(Tracer *tracer, const ModelCell *cell, int solid, const Meeting *at)
{
    const bool on_slab = solid >= SOLID_SLAB;
    const ModelSlab *slab = &cell->slabs[on_slab ? solid - SOLID_SLAB : 0];
    tracer->result.slabs += on_slab;
    tracer->result.outlines += at->type == MEETS_OUTLINE;
    if (at->type != MEETS_FLAT) {
        const int side = on_slab ? slab->side_texture : cell->side_texture;
        return land_on_wall(tracer, cell, solid == SOLID_WALL ? cell->texture : side, at);
    }
    const ModelFace *face = solid == SOLID_FLOOR ? &cell->floor : &cell->ceiling;
    if (on_slab) {
        const double top = solids_face(&slab->top, line_point(&tracer->ray, at->depth)).z;
        face = fabs(line_height(&tracer->ray, at->depth) - top) < 1e-6 ? &slab->top : &slab->bottom;
    }
    return land(tracer, flat_texel(tracer, face, at->depth));
}

/* The portal that the ray leaves by, from its end `a`; or false. */
static bool find_portal(const TestLevel *model, ModelEdge edge, ModelPortal *found)
{
    for (const ModelPortal *portal = model->portals; portal < model->portals + model->portal_count;
         portal++) {
        for (int way = 0; way < (portal->one_way ? 1 : 2); way++) {
            const ModelEdge *near = way == 0 ? &portal->a : &portal->b;
            if (near->x == edge.x && near->y == edge.y && near->out_x == edge.out_x &&
                near->out_y == edge.out_y && (!portal->one_storey || near->storey == edge.storey)) {
                *found =
                    (ModelPortal){*near, way == 0 ? portal->b : portal->a, .one_storey = portal->one_storey};
                return true;
            }
        }
    }
    return false;
}

static double sill(const TestLevel *model, ModelEdge edge)
{
    return solids_face(solids_floor(&model->cells[edge.y][edge.x], edge.storey),
                       (Pair){edge.x + 0.5 + edge.out_x / 2.0, edge.y + 0.5 + edge.out_y / 2.0})
        .z;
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
    const Pair eye = carry((Pair){tracer->ray.origin.x - (from.x + 0.5 + out.x / 2),
                                  tracer->ray.origin.y - (from.y + 0.5 + out.y / 2)},
                           out, in, handedness);
    tracer->ray.origin = (Pair){to.x + 0.5 - in.x / 2 + eye.x, to.y + 0.5 - in.y / 2 + eye.y};
    const double rise = sill(tracer->model, to) - sill(tracer->model, from);
    tracer->ray.z += rise;
    tracer->skyline += rise;
    tracer->heading = in;
    tracer->ray.direction = carry(tracer->ray.direction, out, in, handedness);
    tracer->forward = carry(tracer->forward, out, in, handedness);
    tracer->x = to.x;
    tracer->y = to.y;
}

/* Past a portal on one storey, all the other storeys are solid. */
static bool enter_one_storey(Tracer *tracer, const ModelCell *cell, int storey, const Meeting *at)
{
    const Pair point = line_point(&tracer->ray, at->depth);
    const double z = line_height(&tracer->ray, at->depth);
    if (storey > 0 && z < solids_face(solids_floor(cell, storey), point).z) {
        return land_on_solid(tracer, cell, SOLID_SLAB + storey - 1, at);
    }
    if (storey < cell->slab_count && z > solids_face(solids_ceiling(cell, storey), point).z &&
        z > solids_face(solids_floor(cell, storey), point).z) {
        return land_on_solid(tracer, cell, SOLID_SLAB + storey, at);
    }
    return true;
}

/* False if the ray ends at the edge. */
static bool cross_edge(Tracer *tracer, ModelEdge edge)
{
    const ModelCell *cell = &tracer->model->cells[edge.y][edge.x];
    ModelPortal portal = {0};
    if (find_portal(tracer->model, edge, &portal)) {
        transform(tracer, portal.a, portal.b, 1);
        tracer->result.portals++;
        tracer->result.storey_portals += portal.one_storey;
    } else {
        tracer->heading = (Pair){edge.out_x, edge.out_y};
        tracer->x += edge.out_x;
        tracer->y += edge.out_y;
    }
    const ModelCell *next = &tracer->model->cells[tracer->y][tracer->x];
    const Meeting at = {tracer->depth, MEETS_EDGE, tracer->heading, 0};
    const double z = line_height(&tracer->ray, tracer->depth);
    if (model_is_wall(next) && cell->jamb >= 0 && cell->storey == edge.storey) {
        return land_on_wall(tracer, next, cell->jamb, &at);
    }
    if (next->shape == MODEL_MIRROR && z <= fmax(tracer->skyline, next->ceiling.height)) {
        transform(tracer, edge, edge, -1);
        for (int i = 0; i < 3; i++) {
            tracer->tint[i] *= channel(next->tint, i) / 255;
        }
        tracer->result.mirrors++;
        return true;
    }
    if (model_is_wall(next)) {
        return land_on_wall(tracer, next, next->texture, &at);
    }
    if (portal.one_storey && !enter_one_storey(tracer, next, portal.b.storey, &at)) {
        return false;
    }
    /* From under a roof, even the sky has a lintel. */
    const bool overhead = next->sky && isinf(tracer->skyline) && z > next->ceiling.height;
    const int solid = overhead ? solids_at(next, line_point(&tracer->ray, at.depth + 1e-9), z) : SOLID_NONE;
    return !overhead || land_on_solid(tracer, next, solid == SOLID_NONE ? SOLID_CEILING : solid, &at);
}

static double face_extreme(const ModelFace *face, const Tracer *tracer, double sign)
{
    const double first = face->along_y ? tracer->y : tracer->x;
    double most = -INFINITY;
    for (int i = 0; i <= 2; i++) {
        most = fmax(most, sign * solids_face(face, (Pair){first + i / 2.0, first + i / 2.0}).z);
    }
    return sign * most;
}

/* False if the ray ends on it. A door's picture is stretched over its storey, and a window's stands on the
 * floor. */
static bool meet_panel(Tracer *tracer, const ModelCell *cell, const Meeting *at)
{
    const Pair point = line_point(&tracer->ray, at->depth);
    const ModelFace *floor = solids_floor(cell, cell->storey);
    const ModelFace *ceiling = solids_ceiling(cell, cell->storey);
    const double z = line_height(&tracer->ray, at->depth);
    const double base = solids_face(floor, point).z;
    if (z < base || z > solids_face(ceiling, point).z) {
        return true;
    }
    const double lowest = face_extreme(floor, tracer, -1);
    const uint32_t texel = cell->shape == MODEL_DOOR ? face_texel(tracer, cell->texture, at, lowest,
                                                                  face_extreme(ceiling, tracer, 1) - lowest)
                                                     : face_texel(tracer, cell->texture, at, base, 1);
    if (cell->texture < MODEL_FIRST_CLEAR) {
        return land(tracer, texel);
    }
    add_veil(tracer, at->depth, texel, 1, MODEL_ALPHA);
    tracer->result.panes++;
    return true;
}

/* Goes through open air as far as `end`. False if the ray ends on a straight door or window before that. */
static bool cross_air(Tracer *tracer, const ModelCell *cell, double end)
{
    if (cell->shape == MODEL_DOOR || cell->shape == MODEL_WINDOW) {
        const double speed = cell->along_x ? tracer->ray.direction.y : tracer->ray.direction.x;
        const double sign = speed > 0 ? 1 : -1;
        const double plane = (cell->along_x ? tracer->y : tracer->x) + 0.5 -
                             (cell->shape == MODEL_DOOR ? sign * HALF_DOOR : 0);
        const Meeting at = {(plane - (cell->along_x ? tracer->ray.origin.y : tracer->ray.origin.x)) / speed,
                            MEETS_EDGE, cell->along_x ? (Pair){0, sign} : (Pair){sign, 0}, 0};
        if (at.depth >= tracer->depth && at.depth < end) {
            meet_sprites(tracer, tracer->depth, at.depth);
            tracer->depth = at.depth;
            if (!meet_panel(tracer, cell, &at)) {
                return false;
            }
        }
        /* Only a mirror in the frame can bring a ray in behind a door's face. */
        tracer->result.unsure |=
            cell->shape == MODEL_DOOR && at.depth < tracer->entered && tracer->entered > 0;
    }
    meet_sprites(tracer, tracer->depth, end);
    tracer->depth = end;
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
    const Line *ray = &tracer->ray;
    const double to_x = depth_to_edge(ray->origin.x, ray->direction.x, tracer->x);
    const double to_y = depth_to_edge(ray->origin.y, ray->direction.y, tracer->y);
    Meeting meetings[1 + MEETING_LIMIT];
    meetings[0] = (Meeting){tracer->depth, MEETS_EDGE, tracer->heading, 0};
    const int count = 1 + solids_meet(cell, ray, tracer->depth, fmin(to_x, to_y), meetings + 1);
    meetings[count].depth = fmin(to_x, to_y);
    tracer->entered = tracer->depth;
    for (const Meeting *at = meetings; at < meetings + count; at++) {
        const double middle = (at->depth + at[1].depth) / 2;
        const Pair point = line_point(ray, middle);
        const double z = line_height(ray, middle);
        if (at->type == MEETS_OUTLINE && cell->shape == MODEL_CUT_WINDOW && !meet_panel(tracer, cell, at)) {
            return false;
        }
        const int solid = solids_at(cell, point, z);
        if (solid != SOLID_NONE) {
            return land_on_solid(tracer, cell, solid, at);
        }
        if (!cross_air(tracer, cell, at[1].depth)) {
            return false;
        }
        tracer->storey = solids_storey(cell, point, z);
        tracer->skyline = solids_under_sky(cell, point, z) ? cell->ceiling.height : INFINITY;
    }
    const int step_x = ray->direction.x > 0 ? 1 : -1;
    const int step_y = ray->direction.y > 0 ? 1 : -1;
    return cross_edge(tracer, (ModelEdge){tracer->x, tracer->y, to_x < to_y ? step_x : 0,
                                          to_x < to_y ? 0 : step_y, tracer->storey});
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
    tracer.ray.origin = (Pair){view->x, view->y};
    tracer.ray.z = view->z;
    tracer.forward = (Pair){cos(view->angle * PI / 180), sin(view->angle * PI / 180)};
    const double lean = (x - view->width / 2.0) / tracer.focal;
    tracer.ray.direction =
        (Pair){tracer.forward.x - lean * tracer.forward.y, tracer.forward.y + lean * tracer.forward.x};
    tracer.ray.climb = (view->height / 2.0 - y) / tracer.focal + tan(view->pitch * PI / 180);
    tracer.x = (int)view->x;
    tracer.y = (int)view->y;
    tracer.depth = 0;
    tracer.heading = tracer.forward;
    tracer.storey = 0;
    tracer.skyline = INFINITY;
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
