#include "model/model.h"

#include <stdio.h>
#include <stdlib.h>

static void require(bool holds, const char *problem)
{
    if (!holds) {
        fprintf(stderr, "forge: %s\n", problem);
        exit(1);
    }
}

void *model_allocate(size_t count, size_t size)
{
    void *memory = calloc(count > 0 ? count : 1, size);
    require(memory != NULL, "out of memory");
    return memory;
}

Model *model_make(void)
{
    Model *model = model_allocate(1, sizeof(Model));
    model_clear(model);
    return model;
}

void model_clear(Model *model)
{
    model->shape_count = 0;
    model->lamp_count = 0;
    model->starburst_count = 0;
    model->depth = 0;
    model->joints[0] = PLACEMENT_HOME;
    model->material = material_metal(RAMP_BRASS, 0.6F);
    model->next_join = JOIN_APART;
    model->next_fillet = 0;
}

void model_free(Model *model)
{
    free(model);
}

static void transform(Model *model, Transform3 by)
{
    model->joints[model->depth] = placement_within(&model->joints[model->depth], &by);
}

void model_push(Model *model)
{
    require(model->depth + 1 < MODEL_MAX_DEPTH, "a model's joints are nested too deeply");
    model->joints[model->depth + 1] = model->joints[model->depth];
    model->depth++;
}

void model_push_at(Model *model, V3 at)
{
    model_push(model);
    model_move(model, at);
}

void model_push_aimed(Model *model, V3 from, V3 to)
{
    model_push(model);
    transform(model, placement_aimed(from, to));
}

void model_pop(Model *model)
{
    require(model->depth > 0, "a model popped more joints than it pushed");
    model->depth--;
}

void model_move(Model *model, V3 by)
{
    model->joints[model->depth].origin = model_point(model, by);
}

void model_pitch(Model *model, float degrees)
{
    transform(model, placement_turned(v3(1, 0, 0), degrees));
}

void model_yaw(Model *model, float degrees)
{
    transform(model, placement_turned(v3(0, 1, 0), degrees));
}

void model_roll(Model *model, float degrees)
{
    transform(model, placement_turned(v3(0, 0, 1), degrees));
}

void model_scale(Model *model, float by)
{
    model->joints[model->depth].scale *= by;
}

void model_mirror(Model *model, int side)
{
    Transform3 *joint = &model->joints[model->depth];
    joint->x = v3_scale(joint->x, side < 0 ? -1 : 1);
}

V3 model_point(const Model *model, V3 local)
{
    return placement_point(&model->joints[model->depth], local);
}

void model_use(Model *model, Material material)
{
    model->material = material;
}

void model_lamp(Model *model, V3 at, Rgb color, float reach)
{
    require(model->lamp_count < MODEL_MAX_LAMPS, "a model has too many lamps");
    model->lamps[model->lamp_count++] =
        (ModelLamp){model_point(model, at), color, reach * model->joints[model->depth].scale};
}

void model_starburst(Model *model, V3 at, float radius, Ramp ramp)
{
    require(model->starburst_count < MODEL_MAX_STARBURSTS, "a model has too many starbursts");
    model->starbursts[model->starburst_count++] =
        (Starburst){model_point(model, at), radius * model->joints[model->depth].scale, ramp};
}

static void join_next(Model *model, Join join, float fillet)
{
    model->next_join = join;
    model->next_fillet = fillet;
}

void model_blend(Model *model, float fillet)
{
    join_next(model, JOIN_BLEND, fillet);
}

void model_cut(Model *model, float fillet)
{
    join_next(model, JOIN_CUT, fillet);
}

void model_intersect(Model *model, float fillet)
{
    join_next(model, JOIN_INTERSECT, fillet);
}

void model_paint(Model *model)
{
    join_next(model, JOIN_PAINT, 0);
}

static Transform3 placed_at(V3 origin)
{
    Transform3 place = PLACEMENT_HOME;
    place.origin = origin;
    return place;
}

static Primitive *add(Model *model, PrimitiveKind kind, Transform3 place, V3 size)
{
    require(model->shape_count < MODEL_MAX_SHAPES, "a model has too many shapes");
    Primitive *shape = &model->shapes[model->shape_count++];
    *shape = (Primitive){.kind = kind,
                         .place = placement_within(&model->joints[model->depth], &place),
                         .material = model->material,
                         .join = model->next_join,
                         .fillet = model->next_fillet,
                         .low = v3_scale(size, -1),
                         .high = size,
                         .size = size};
    join_next(model, JOIN_APART, 0);
    return shape;
}

Primitive *model_ball(Model *model, V3 centre, float radius)
{
    return model_ellipsoid(model, centre, v3(radius, radius, radius));
}

Primitive *model_ellipsoid(Model *model, V3 centre, V3 radii)
{
    return add(model, SHAPE_ELLIPSOID, placed_at(centre), radii);
}

Primitive *model_box(Model *model, V3 centre, V3 half_size, float round)
{
    Primitive *shape = add(model, SHAPE_BOX, placed_at(centre), half_size);
    shape->round = round;
    return shape;
}

Primitive *model_cone(Model *model, V3 from, V3 to, float from_radius, float to_radius)
{
    const float length = greater(v3_length(v3_sub(to, from)), 1e-5F);
    const float widest = greater(from_radius, to_radius);
    Primitive *shape = add(model, SHAPE_CONE, placement_aimed(from, to), v3(from_radius, length, to_radius));
    shape->low = v3(-widest, 0, -widest);
    shape->high = v3(widest, length, widest);
    shape->round = 0.15F * lesser(lesser(from_radius, to_radius), length);
    return shape;
}

Primitive *model_cylinder(Model *model, V3 from, V3 to, float radius)
{
    return model_cone(model, from, to, radius, radius);
}

Primitive *model_limb(Model *model, V3 from, V3 to, float from_radius, float to_radius)
{
    Primitive *shape = model_cone(model, from, to, from_radius, to_radius);
    shape->kind = SHAPE_LIMB;
    shape->low.y = lesser(-from_radius, shape->size.y - to_radius);
    shape->high.y = greater(from_radius, shape->size.y + to_radius);
    return shape;
}

Primitive *model_torus(Model *model, V3 centre, V3 axis, float radius, float tube_radius)
{
    Primitive *shape =
        add(model, SHAPE_TORUS, placement_aimed(centre, v3_add(centre, axis)), v3(radius, tube_radius, 0));
    shape->high = v3(radius + tube_radius, tube_radius, radius + tube_radius);
    shape->low = v3_scale(shape->high, -1);
    return shape;
}

Primitive *model_gear(Model *model, V3 centre, V3 axis, float radius, float thickness, int teeth, float turn)
{
    model_push_aimed(model, centre, v3_add(centre, axis));
    model_pitch(model, -90);
    model_roll(model, turn);
    Primitive *shape = add(model, SHAPE_GEAR, PLACEMENT_HOME, v3(radius, radius, thickness / 2));
    model_pop(model);
    shape->teeth = teeth;
    shape->round = 0.15F * lesser(thickness, radius / 4);
    return shape;
}

static Primitive *add_outline(Model *model, PrimitiveKind kind, V3 at, const V2 *points, int count)
{
    require(count >= 2 && count < SHAPE_MAX_POINTS, "an outline has too few or too many points");
    Primitive *shape = add(model, kind, placed_at(at), v3(0, 0, 0));
    shape->point_count = count;
    shape->low = shape->high = v3(points[0].x, points[0].y, 0);
    for (int i = 0; i < count; i++) {
        shape->points[i] = points[i];
        shape->low = v3_min(shape->low, v3(points[i].x, points[i].y, 0));
        shape->high = v3_max(shape->high, v3(points[i].x, points[i].y, 0));
    }
    return shape;
}

Primitive *model_lathe(Model *model, V3 base, const V2 *points, int count)
{
    Primitive *shape = add_outline(model, SHAPE_LATHE, base, points, count);
    shape->high.z = shape->high.x;
    shape->low.x = shape->low.z = -shape->high.x;
    return shape;
}

Primitive *model_plate(Model *model, V3 at, float thickness, float bevel, const V2 *points, int count)
{
    Primitive *shape = add_outline(model, SHAPE_PLATE, at, points, count);
    shape->points[shape->point_count++] = points[0];
    shape->size.z = shape->high.z = thickness / 2;
    shape->low.z = -thickness / 2;
    shape->round = bevel;
    return shape;
}

void model_studs(Model *model, V3 centre, V3 axis, float radius, int count, float stud_radius)
{
    model_push_aimed(model, centre, v3_add(centre, axis));
    for (int i = 0; i < count; i++) {
        const float angle = TAU * (float)i / (float)count;
        model_ball(model, v3(radius * sinf(angle), 0, radius * cosf(angle)), stud_radius);
    }
    model_pop(model);
}
