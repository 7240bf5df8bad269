#include "model.h"

#include "model_shapes.h"
#include "solids.h"
#include "support/fixture.h"

static void invent_textures(TestLevel *model, Random *random)
{
    for (int i = 0; i < MODEL_TEXTURES; i++) {
        ModelTexture *texture = &model->textures[i];
        const bool flat = i >= MODEL_FIRST_COLOR && i < MODEL_FIRST_CLEAR;
        texture->width = flat ? 1 : random_int(random, 2, MODEL_TEXTURE_SIZE);
        texture->height = flat ? 1 : random_int(random, 2, MODEL_TEXTURE_SIZE);
        for (int y = 0; y < texture->height; y++) {
            for (int x = 0; x < texture->width; x++) {
                const int alpha =
                    i < MODEL_FIRST_CLEAR ? 255 : clamp_int(random_int(random, -128, 383), 0, 255);
                texture->texels[y][x] = (uint32_t)alpha << 24 | (random_bits(random) & 0xFFFFFF);
            }
        }
    }
}

static ModelCell invent_cell(Random *random, bool border, bool through_portal)
{
    ModelCell cell = {.ceiling = {.height = 1.5, .texture = 1}, .jamb = -1};
    cell.texture = any_opaque(random);
    cell.side_texture = any_opaque(random);
    if (border || random_chance(random, 0.2F)) {
        cell.shape = through_portal && random_chance(random, 0.2F) ? MODEL_MIRROR : MODEL_WALL;
        cell.tint = 0xFFC0C0C0 | (random_bits(random) & 0x3F3F3F);
    } else if (random_chance(random, 0.5F)) {
        cell.floor.height = eighths(random, -3, 5);
        cell.ceiling.height = eighths(random, 8, 20);
        cell.floor.texture = any_opaque(random);
        cell.ceiling.texture = any_opaque(random);
    }
    return cell;
}

static bool is_whole(const ModelCell *cell)
{
    return cell->shape == MODEL_OPEN && cell->outline.type == MODEL_UNCUT;
}

/* The highest is the likeliest to be missed. */
static int any_storey(const ModelCell *cell, Random *random)
{
    return cell->slab_count > 0 ? min_int(random_int(random, 0, cell->slab_count + 1), cell->slab_count) : 0;
}

/* Doors and windows go wherever two walls happen to frame an open cell. */
static void hang_panels(TestLevel *model, Random *random, bool through_portal)
{
    for (int y = 1; y < MODEL_SIZE - 1; y++) {
        for (int x = 1; x < MODEL_SIZE - 1; x++) {
            ModelCell *cell = &model->cells[y][x];
            const ModelCell *beside[] = {cell - 1, cell + 1, &model->cells[y - 1][x],
                                         &model->cells[y + 1][x]};
            const bool along_x = model_is_wall(beside[0]) && model_is_wall(beside[1]) &&
                                 beside[2]->shape == MODEL_OPEN && beside[3]->shape == MODEL_OPEN;
            const bool along_y = model_is_wall(beside[2]) && model_is_wall(beside[3]) &&
                                 beside[0]->shape == MODEL_OPEN && beside[1]->shape == MODEL_OPEN;
            if (!is_whole(cell) || !(along_x || along_y) || (x == MODEL_MIDDLE && y == MODEL_MIDDLE)) {
                continue;
            }
            cell->along_x = along_x;
            cell->shape = through_portal && random_chance(random, 0.6F) ? MODEL_WINDOW : MODEL_DOOR;
            if (cell->shape == MODEL_WINDOW || (through_portal && random_chance(random, 0.5F))) {
                cell->texture = random_int(random, MODEL_FIRST_CLEAR, MODEL_TEXTURES - 1);
            }
            cell->storey = any_storey(cell, random);
            cell->jamb = random_chance(random, 0.5F) ? any_opaque(random) : -1;
        }
    }
}

static ModelEdge any_open_cell(const TestLevel *model, Random *random)
{
    for (;;) {
        ModelEdge edge = {0};
        edge.x = random_int(random, 1, MODEL_SIZE - 2);
        edge.y = random_int(random, 1, MODEL_SIZE - 2);
        if (is_whole(&model->cells[edge.y][edge.x])) {
            return edge;
        }
    }
}

static bool holds_portal(const TestLevel *model, ModelEdge cell, int within)
{
    for (const ModelPortal *portal = model->portals; portal < model->portals + model->portal_count;
         portal++) {
        if ((abs(portal->a.x - cell.x) <= within && abs(portal->a.y - cell.y) <= within) ||
            (abs(portal->b.x - cell.x) <= within && abs(portal->b.y - cell.y) <= within)) {
            return true;
        }
    }
    return false;
}

static ModelEdge any_free_edge(const TestLevel *model, Random *random)
{
    ModelEdge edge = any_open_cell(model, random);
    while (holds_portal(model, edge, 0)) {
        edge = any_open_cell(model, random);
    }
    const int sign = random_chance(random, 0.5F) ? 1 : -1;
    *(random_chance(random, 0.5F) ? &edge.out_x : &edge.out_y) = sign;
    return edge;
}

static void invent_portals(TestLevel *model, Random *random)
{
    while (model->portal_count < MODEL_PORTALS) {
        ModelPortal *portal = &model->portals[model->portal_count];
        portal->a = portal->b = any_free_edge(model, random);
        model->portal_count++;
        portal->b = any_free_edge(model, random);
        portal->one_way = random_chance(random, 0.25F);
        portal->a.storey = any_storey(&model->cells[portal->a.y][portal->a.x], random);
        portal->b.storey = any_storey(&model->cells[portal->b.y][portal->b.x], random);
        portal->one_storey =
            portal->a.storey + portal->b.storey > 0 || (model->shaped && random_chance(random, 0.3F));
    }
}

/* What a sprite looks like astride a portal has tests of its own, so near one it keeps inside its cell. */
static ModelSprite invent_sprite(const TestLevel *model, Random *random)
{
    const ModelEdge cell = any_open_cell(model, random);
    const bool confined = holds_portal(model, cell, 2);
    ModelSprite sprite = {0};
    sprite.x = cell.x + (confined ? 0.5 : random_int(random, 1, 63) / 64.0);
    sprite.y = cell.y + (confined ? 0.5 : random_int(random, 1, 63) / 64.0);
    const ModelCell *home = &model->cells[cell.y][cell.x];
    const Pair point = {sprite.x, sprite.y};
    const double ground = solids_face(&home->floor, point).z;
    sprite.z = solids_face(solids_floor(home, any_storey(home, random)), point).z - ground;
    sprite.z += eighths(random, 0, 3);
    sprite.width = eighths(random, 2, confined ? 7 : 20);
    sprite.height = eighths(random, 2, 12);
    sprite.opacity = random_chance(random, 0.5F) ? 1 : eighths(random, 2, 7);
    sprite.texture = random_int(random, 0, MODEL_TEXTURES - 1);
    sprite.blend =
        random_chance(random, 0.6F) ? MODEL_ALPHA : (ModelBlend)random_int(random, MODEL_ADD, MODEL_INVERT);
    sprite.keyed = random_chance(random, 0.3F);
    return sprite;
}

static bool is_clear_of_slabs(const TestLevel *model, const ModelSprite *sprite)
{
    const ModelCell *cell = &model->cells[(int)sprite->y][(int)sprite->x];
    const Pair point = {sprite->x, sprite->y};
    return solids_at(cell, point, solids_face(&cell->floor, point).z + sprite->z + 0.001) < SOLID_SLAB;
}

void model_invent(TestLevel *model, Random *random, ModelKind kind)
{
    const bool through_portal = kind != MODEL_BOXES;
    *model = (TestLevel){.shaped = kind == MODEL_SHAPED};
    invent_textures(model, random);
    for (int y = 0; y < MODEL_SIZE; y++) {
        for (int x = 0; x < MODEL_SIZE; x++) {
            model->cells[y][x] =
                invent_cell(random, x % (MODEL_SIZE - 1) == 0 || y % (MODEL_SIZE - 1) == 0, through_portal);
        }
    }
    model->cells[MODEL_MIDDLE][MODEL_MIDDLE] = (ModelCell){.ceiling.height = 1.5, .jamb = -1};
    if (model->shaped) {
        model_add_shapes(model, random);
    }
    hang_panels(model, random, through_portal);
    if (through_portal) {
        invent_portals(model, random);
    }
    for (int tries = 0; tries < MODEL_SPRITES; tries++) {
        const ModelSprite sprite = invent_sprite(model, random);
        bool alone = is_clear_of_slabs(model, &sprite); /* and two at one depth have no order */
        for (int i = 0; i < model->sprite_count; i++) {
            alone &= model->sprites[i].x != sprite.x && model->sprites[i].y != sprite.y;
        }
        if (alone) {
            model->sprites[model->sprite_count++] = sprite;
        }
    }
}

static ModelView any_view(const TestLevel *model, Random *random)
{
    static const double awkward[] = {0, 1.0 / 256, 0.5, 255.0 / 256};
    const ModelEdge at = any_open_cell(model, random);
    const ModelCell *cell = &model->cells[at.y][at.x];
    const bool exact = random_chance(random, 0.3F);
    ModelView view = {0};
    view.x = at.x + (exact ? awkward[random_int(random, 0, 3)] : random_int(random, 8, 248) / 256.0);
    view.y = at.y + (exact ? awkward[random_int(random, 0, 3)] : random_int(random, 8, 248) / 256.0);
    view.z =
        cell->floor.height + (cell->ceiling.height - cell->floor.height) * random_float(random, 0.2F, 0.8F);
    view.angle = exact ? 45 * random_int(random, 0, 7) : random_int(random, 0, 1439) / 4.0;
    view.pitch = random_chance(random, 0.5F) ? 0 : random_int(random, -25, 25);
    view.fov = random_int(random, 50, 110);
    view.width = random_int(random, 130, 270);
    view.height = random_int(random, 70, 130);
    return view;
}

ModelView model_invent_view(const TestLevel *model, Random *random)
{
    for (;;) {
        const ModelView view = any_view(model, random);
        const ModelCell *cell = &model->cells[(int)view.y][(int)view.x];
        const Pair point = {view.x, view.y};
        if (solids_at(cell, point, view.z - 0.03) == SOLID_NONE &&
            solids_at(cell, point, view.z + 0.03) == SOLID_NONE) {
            return view;
        }
    }
}
