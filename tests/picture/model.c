#include "model.h"

#include "support/fixture.h"
#include "support/png_writer.h"

enum { MIDDLE = MODEL_SIZE / 2, FIRST_SYMBOL = 0x100 };

static double eighths(Random *random, int low, int high)
{
    return random_int(random, low, high) / 8.0;
}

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

static int any_opaque(Random *random)
{
    return random_int(random, 0, MODEL_FIRST_CLEAR - 1);
}

static bool is_solid(const ModelCell *cell)
{
    return cell->shape == MODEL_WALL || cell->shape == MODEL_MIRROR;
}

static ModelCell invent_cell(Random *random, bool border, bool through_portal)
{
    ModelCell cell = {.ceiling = 1.5, .floor_texture = 0, .ceiling_texture = 1, .jamb = -1};
    cell.texture = any_opaque(random);
    cell.side_texture = any_opaque(random);
    if (border || random_chance(random, 0.2F)) {
        cell.shape = through_portal && random_chance(random, 0.2F) ? MODEL_MIRROR : MODEL_WALL;
        cell.tint = 0xFFC0C0C0 | (random_bits(random) & 0x3F3F3F);
    } else if (random_chance(random, 0.5F)) {
        cell.floor = eighths(random, -3, 5);
        cell.ceiling = eighths(random, 8, 20);
        cell.floor_texture = any_opaque(random);
        cell.ceiling_texture = any_opaque(random);
    }
    return cell;
}

/* Doors and windows go wherever two walls happen to frame an open cell. */
static void hang_panels(TestLevel *model, Random *random, bool through_portal)
{
    for (int y = 1; y < MODEL_SIZE - 1; y++) {
        for (int x = 1; x < MODEL_SIZE - 1; x++) {
            ModelCell *cell = &model->cells[y][x];
            const ModelCell *beside[] = {cell - 1, cell + 1, &model->cells[y - 1][x],
                                         &model->cells[y + 1][x]};
            const bool along_x = is_solid(beside[0]) && is_solid(beside[1]) &&
                                 beside[2]->shape == MODEL_OPEN && beside[3]->shape == MODEL_OPEN;
            const bool along_y = is_solid(beside[2]) && is_solid(beside[3]) &&
                                 beside[0]->shape == MODEL_OPEN && beside[1]->shape == MODEL_OPEN;
            if (cell->shape != MODEL_OPEN || !(along_x || along_y) || (x == MIDDLE && y == MIDDLE)) {
                continue;
            }
            cell->along_x = along_x;
            cell->shape = through_portal && random_chance(random, 0.6F) ? MODEL_WINDOW : MODEL_DOOR;
            if (cell->shape == MODEL_WINDOW || (through_portal && random_chance(random, 0.5F))) {
                cell->texture = random_int(random, MODEL_FIRST_CLEAR, MODEL_TEXTURES - 1);
            }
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
        if (model->cells[edge.y][edge.x].shape == MODEL_OPEN) {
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
    sprite.z = eighths(random, 0, 3);
    sprite.width = eighths(random, 2, confined ? 7 : 20);
    sprite.height = eighths(random, 2, 12);
    sprite.opacity = random_chance(random, 0.5F) ? 1 : eighths(random, 2, 7);
    sprite.texture = random_int(random, 0, MODEL_TEXTURES - 1);
    sprite.blend =
        random_chance(random, 0.6F) ? MODEL_ALPHA : (ModelBlend)random_int(random, MODEL_ADD, MODEL_INVERT);
    sprite.keyed = random_chance(random, 0.3F);
    return sprite;
}

void model_invent(TestLevel *model, Random *random, bool through_portal)
{
    *model = (TestLevel){0};
    invent_textures(model, random);
    for (int y = 0; y < MODEL_SIZE; y++) {
        for (int x = 0; x < MODEL_SIZE; x++) {
            model->cells[y][x] =
                invent_cell(random, x % (MODEL_SIZE - 1) == 0 || y % (MODEL_SIZE - 1) == 0, through_portal);
        }
    }
    model->cells[MIDDLE][MIDDLE] = (ModelCell){.ceiling = 1.5, .jamb = -1};
    hang_panels(model, random, through_portal);
    if (through_portal) {
        invent_portals(model, random);
    }
    for (int tries = 0; tries < MODEL_SPRITES; tries++) {
        const ModelSprite sprite = invent_sprite(model, random);
        bool alone = true; /* two at one depth have no order */
        for (int i = 0; i < model->sprite_count; i++) {
            alone &= model->sprites[i].x != sprite.x && model->sprites[i].y != sprite.y;
        }
        if (alone) {
            model->sprites[model->sprite_count++] = sprite;
        }
    }
}

ModelView model_invent_view(const TestLevel *model, Random *random)
{
    static const double awkward[] = {0, 1.0 / 256, 0.5, 255.0 / 256};
    const ModelEdge at = any_open_cell(model, random);
    const ModelCell *cell = &model->cells[at.y][at.x];
    const bool exact = random_chance(random, 0.3F);
    ModelView view = {0};
    view.x = at.x + (exact ? awkward[random_int(random, 0, 3)] : random_int(random, 8, 248) / 256.0);
    view.y = at.y + (exact ? awkward[random_int(random, 0, 3)] : random_int(random, 8, 248) / 256.0);
    view.z = cell->floor + (cell->ceiling - cell->floor) * random_float(random, 0.2F, 0.8F);
    view.angle = exact ? 45 * random_int(random, 0, 7) : random_int(random, 0, 1439) / 4.0;
    view.pitch = random_chance(random, 0.5F) ? 0 : random_int(random, -25, 25);
    view.fov = random_int(random, 50, 110);
    view.width = random_int(random, 130, 270);
    view.height = random_int(random, 70, 130);
    return view;
}

static void write_texture(FILE *out, const TestLevel *model, const char *key, int index)
{
    if (model->textures[index].width == 1) {
        fprintf(out, "\"%s\": \"#%06x\", ", key, model->textures[index].texels[0][0] & 0xFFFFFF);
    } else {
        fprintf(out, "\"%s\": \"%d.png\", ", key, index);
    }
}

static void write_cell(FILE *out, const TestLevel *model, const ModelCell *cell)
{
    if (is_solid(cell)) {
        write_texture(out, model, "wall", cell->texture);
        if (cell->shape == MODEL_MIRROR) {
            fprintf(out, "\"mirror\": \"#%06x\", ", cell->tint & 0xFFFFFF);
        }
    } else {
        write_texture(out, model, "floor", cell->floor_texture);
        write_texture(out, model, "ceiling", cell->ceiling_texture);
        write_texture(out, model, "side", cell->side_texture);
    }
    if (cell->shape == MODEL_DOOR || cell->shape == MODEL_WINDOW) {
        write_texture(out, model, cell->shape == MODEL_DOOR ? "door" : "window", cell->texture);
    }
    if (cell->jamb >= 0) {
        write_texture(out, model, "jamb", cell->jamb);
    }
    fprintf(out, "\"floor_height\": %g, \"ceiling_height\": %g", cell->floor, cell->ceiling);
}

static void write_edge(FILE *out, const char *key, const ModelEdge *edge)
{
    const char *side =
        edge->out_x ? (edge->out_x > 0 ? "east" : "west") : (edge->out_y > 0 ? "south" : "north");
    fprintf(out, "\"%s\": {\"x\": %d, \"y\": %d, \"side\": \"%s\"}, ", key, edge->x, edge->y, side);
}

static void write_sprite(FILE *out, const TestLevel *model, const ModelSprite *sprite)
{
    static const char *const blends[] = {"alpha", "add", "invert"};
    fputs(",\n{\"type\": \"sprite\", ", out);
    write_texture(out, model, "image", sprite->texture);
    if (sprite->keyed) {
        fprintf(out, "\"color_key\": \"#%06x\", ", model->textures[sprite->texture].texels[0][0] & 0xFFFFFF);
    }
    fprintf(out,
            "\"x\": %.9g, \"y\": %.9g, \"z\": %g, \"width\": %g, \"height\": %g, \"opacity\": %g, \"blend\": "
            "\"%s\"}",
            sprite->x, sprite->y, sprite->z, sprite->width, sprite->height, sprite->opacity,
            blends[sprite->blend]);
}

static void write_images(const TestLevel *model, const char *folder)
{
    for (int i = 0; i < MODEL_TEXTURES; i++) {
        const ModelTexture *texture = &model->textures[i];
        char path[512];
        snprintf(path, sizeof path, "%s/%d.png", folder, i);
        png_write_colors(path, &texture->texels[0][0], texture->width, texture->height, MODEL_TEXTURE_SIZE);
    }
}

void model_write(const TestLevel *model, const char *folder)
{
    write_images(model, folder);
    char path[512];
    snprintf(path, sizeof path, "%s/map.json", folder);
    FILE *out = fopen(path, "w");
    assert_non_null(out);
    fputs("{\"grid\": [", out);
    for (int i = 0; i < MODEL_SIZE * MODEL_SIZE; i++) {
        fprintf(out, "%s\\u%04x", i == 0 ? "\"" : i % MODEL_SIZE == 0 ? "\",\n\"" : "", FIRST_SYMBOL + i);
    }
    fputs("\"],\n\"legend\": {", out);
    for (int i = 0; i < MODEL_SIZE * MODEL_SIZE; i++) {
        fprintf(out, "%s\n\"\\u%04x\": {", i > 0 ? "," : "", FIRST_SYMBOL + i);
        write_cell(out, model, &model->cells[i / MODEL_SIZE][i % MODEL_SIZE]);
        fputc('}', out);
    }
    fputs("},\n\"portals\": [", out);
    for (int i = 0; i < model->portal_count; i++) {
        fputs(i > 0 ? ",\n{" : "{", out);
        write_edge(out, "a", &model->portals[i].a);
        write_edge(out, "b", &model->portals[i].b);
        fprintf(out, "\"one_way\": %s}", model->portals[i].one_way ? "true" : "false");
    }
    fprintf(out, "],\n\"things\": [{\"type\": \"player\", \"x\": %d.5, \"y\": %d.5}", MIDDLE, MIDDLE);
    for (int i = 0; i < model->sprite_count; i++) {
        write_sprite(out, model, &model->sprites[i]);
    }
    fputs("]}\n", out);
    assert_int_equal(fclose(out), 0);
}
