#include "model_shapes.h"

#include "gloamgate/base/vec.h"
#include "solids.h"

#include <math.h>

static bool can_change(const TestLevel *model, int x, int y)
{
    return x < MODEL_SIZE && y < MODEL_SIZE && model->cells[y][x].shape == MODEL_OPEN &&
           !(x == MODEL_MIDDLE && y == MODEL_MIDDLE);
}

static double any_sign(Random *random)
{
    return random_chance(random, 0.5F) ? 1 : -1;
}

static void tilt(ModelFace *face, Random *random, int x, int y, double rise)
{
    face->along_y = random_chance(random, 0.5F);
    const bool onward = random_chance(random, 0.5F);
    const double at = face->along_y ? y : x;
    face->bends[0] = (ModelBend){at, onward ? 0 : rise, at * hypot(1, rise)};
    face->bends[1] = (ModelBend){at + 1, onward ? rise : 0, 0};
    face->bend_count = 2;
}

/* Each half is an arc of 90 degrees, or of 60 if it is pointed, scaled to fit and cut into equal angles. */
static void bend_into_arch(ModelFace *face, double first)
{
    const int crown = MODEL_BENDS / 2;
    const double arc = face->arch == MODEL_POINTED ? PI / 3 : PI / 2;
    face->bend_count = MODEL_BENDS;
    for (int i = crown; i >= 0; i--) {
        const double angle = arc * i / crown;
        const double in = face->span / 2.0 * (1 - cos(angle)) / (1 - cos(arc));
        const double rise = face->arch_rise * (sin(angle) / sin(arc) - 1);
        const ModelBend *inner = &face->bends[i + 1];
        const double run = i == crown ? 0 : inner->run - hypot(inner->at - first - in, inner->rise - rise);
        face->bends[i] = (ModelBend){first + in, rise, run};
        face->bends[MODEL_BENDS - 1 - i] = (ModelBend){first + face->span - in, rise, -run};
    }
}

/* Its rise is like no other's, so that the reader does not join it to the next. */
static void make_arch(ModelFace *face, Random *random, int x, int y, int span, bool along_y)
{
    face->arch = random_chance(random, 0.5F) ? MODEL_ROUND : MODEL_POINTED;
    face->along_y = along_y;
    face->span = span;
    face->arch_rise = eighths(random, 2, 8) + (y * MODEL_SIZE + x) / 1024.0;
    bend_into_arch(face, along_y ? y : x);
}

/* Over a run of cells. It springs from 2 or higher, and so clears their slabs. */
static void add_vault(TestLevel *model, Random *random, int x, int y)
{
    const bool along_y = random_chance(random, 0.5F);
    int span = 0;
    for (const int most = random_int(random, 1, 3); span < most; span++) {
        const int at_x = x + (along_y ? 0 : span);
        const int at_y = y + (along_y ? span : 0);
        if (!can_change(model, at_x, at_y) || model->cells[at_y][at_x].ceiling.bend_count > 0) {
            break;
        }
    }
    ModelFace vault = {.height = 3.125, .texture = any_opaque(random)};
    make_arch(&vault, random, x, y, max_int(span, 1), along_y);
    for (int i = 0; i < span; i++) {
        ModelCell *cell = &model->cells[y + (along_y ? i : 0)][x + (along_y ? 0 : i)];
        cell->ceiling = vault;
        cell->sky = cell->copied = false;
    }
}

/* They end below 2. The lowest may stand on the floor, or have an arch that dips into it. */
static void add_slabs(ModelCell *cell, Random *random, int x, int y)
{
    const bool stands = cell->floor.bend_count == 0 && random_chance(random, 0.2F);
    double height = cell->floor.height + (stands ? 0 : eighths(random, 4, 7));
    for (const int most = random_int(random, 1, MODEL_SLABS); cell->slab_count < most && height < 1.5;) {
        ModelSlab *slab = &cell->slabs[cell->slab_count++];
        slab->bottom = (ModelFace){.height = height, .texture = any_opaque(random)};
        slab->top = (ModelFace){.height = height + eighths(random, 1, 2), .texture = any_opaque(random)};
        slab->side_texture = any_opaque(random);
        if (random_chance(random, 0.3F)) {
            tilt(&slab->top, random, x, y, eighths(random, 1, 2));
            slab->bottom = slab->top;
            slab->bottom.height = height;
            slab->bottom.texture = any_opaque(random);
        } else if (cell->slab_count == 1 && !stands && random_chance(random, 0.4F)) {
            make_arch(&slab->bottom, random, x, y, 1, random_chance(random, 0.5F));
        }
        height = slab->top.height + eighths(random, 3, 5);
    }
}

static ModelOutline invent_outline(Random *random, int x, int y)
{
    ModelOutline outline = {.type = (ModelCut)random_int(random, MODEL_DIAGONAL, MODEL_PILLAR),
                            .centre = {x + 0.5, y + 0.5}};
    outline.corner.x = any_sign(random);
    outline.corner.y = any_sign(random);
    if (outline.type == MODEL_PILLAR) {
        outline.outer = random_int(random, 2, 8) / 16.0;
    } else if (outline.type != MODEL_DIAGONAL) {
        const bool convex = outline.type == MODEL_CONVEX;
        outline.centre.x += outline.corner.x * (convex ? 0.5 : -0.5);
        outline.centre.y += outline.corner.y * (convex ? 0.5 : -0.5);
        outline.inner = convex ? 0 : 1;
        outline.outer = convex ? 1 : 100;
    }
    return outline;
}

/* A wall, a pane, cut slabs, or a pane on a storey among cut slabs. */
static void add_outline(ModelCell *cell, Random *random, int x, int y)
{
    cell->outline = invent_outline(random, x, y);
    const bool cuts = cell->slab_count > 0 && random_chance(random, 0.7F);
    for (int i = 0; i < cell->slab_count; i++) {
        cell->slabs[i].cut = cuts && (i == 0 || random_chance(random, 0.5F));
    }
    if (random_chance(random, 0.35F)) {
        cell->shape = MODEL_CUT_WINDOW;
        cell->texture = random_int(random, MODEL_FIRST_COLOR, MODEL_TEXTURES - 1);
        cell->storey = random_int(random, 0, cell->slab_count);
    } else if (!cuts) {
        cell->shape = MODEL_CUT_WALL;
    }
}

/* One ring of wall over four cells. */
static void add_ring(TestLevel *model, Random *random)
{
    const int x = random_int(random, 1, MODEL_SIZE - 3);
    const int y = random_int(random, 1, MODEL_SIZE - 3);
    ModelOutline ring = {.type = MODEL_RING};
    ring.centre.x = x + eighths(random, 6, 10);
    ring.centre.y = y + eighths(random, 6, 10);
    ring.inner = random_chance(random, 0.3F) ? 0 : eighths(random, 1, 8);
    ring.outer = ring.inner + 1;
    for (int i = 0; i < 4; i++) {
        ModelCell *cell = &model->cells[y + i / 2][x + i % 2];
        if (can_change(model, x + i % 2, y + i / 2) && cell->outline.type == MODEL_UNCUT) {
            cell->shape = MODEL_CUT_WALL;
            cell->outline = ring;
        }
    }
}

static void shape_cell(TestLevel *model, Random *random, int x, int y)
{
    ModelCell *cell = &model->cells[y][x];
    if (cell->ceiling.bend_count == 0) {
        cell->ceiling.height = eighths(random, 16, 24);
        cell->sky = random_chance(random, 0.3F);
    }
    if (random_chance(random, 0.25F)) {
        tilt(&cell->floor, random, x, y, eighths(random, 1, 4));
    }
    if (random_chance(random, 0.35F)) {
        add_slabs(cell, random, x, y);
    }
    if (random_chance(random, 0.15F)) {
        add_vault(model, random, x, y);
    } else if (!cell->sky && cell->ceiling.bend_count == 0 && random_chance(random, 0.2F)) {
        tilt(&cell->ceiling, random, x, y, eighths(random, 1, 8));
    }
    if (random_chance(random, 0.3F)) {
        add_outline(cell, random, x, y);
    }
}

void model_add_shapes(TestLevel *model, Random *random)
{
    for (int y = 1; y < MODEL_SIZE - 1; y++) {
        for (int x = 1; x < MODEL_SIZE - 1; x++) {
            if (!can_change(model, x, y)) {
                continue;
            }
            /* A ray runs on through a copy of a bridge or a vault without stopping at its edge. */
            const ModelCell *west = &model->cells[y][x - 1];
            ModelCell *cell = &model->cells[y][x];
            const bool level = west->floor.bend_count == 0 && west->ceiling.bend_count == 0 &&
                               west->slab_count == 1 && west->slabs[0].bottom.bend_count == 0;
            if (level && west->outline.type == MODEL_UNCUT && cell->ceiling.bend_count == 0) {
                *cell = *west;
                cell->copied = true;
            } else {
                shape_cell(model, random, x, y);
            }
        }
    }
    add_ring(model, random);
}
