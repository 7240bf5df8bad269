/* Writes a test level in the map format. */
#include "model.h"
#include "support/fixture.h"
#include "support/png_writer.h"

enum { FIRST_SYMBOL = 0x100 };

static void write_texture(FILE *out, const TestLevel *model, const char *key, int index)
{
    if (model->textures[index].width == 1) {
        fprintf(out, "\"%s\": \"#%06x\", ", key, model->textures[index].texels[0][0] & 0xFFFFFF);
    } else {
        fprintf(out, "\"%s\": \"%d.png\", ", key, index);
    }
}

static void write_bends(FILE *out, const char *slope_key, const ModelFace *face)
{
    if (face->arch) {
        fprintf(out, "\"arch\": {\"head\": \"%s\", \"rise\": %.12g, \"span\": %d, \"through\": \"%s\"}, ",
                face->arch == MODEL_POINTED ? "pointed" : "round", face->arch_rise, face->span,
                face->along_y ? "east" : "south");
    } else if (face->bend_count > 0) {
        static const char *const sides[2][2] = {{"west", "east"}, {"north", "south"}};
        fprintf(out, "\"%s\": {\"towards\": \"%s\", \"rise\": %g}, ", slope_key,
                sides[face->along_y][face->bends[1].rise > 0], face->bends[0].rise + face->bends[1].rise);
    }
}

static void write_outline(FILE *out, const ModelOutline *outline)
{
    if (outline->type == MODEL_RING) {
        fprintf(out, "\"ring\": {\"x\": %g, \"y\": %g, \"inner\": %g, \"outer\": %g}, ", outline->centre.x,
                outline->centre.y, outline->inner, outline->outer);
    } else if (outline->type == MODEL_PILLAR) {
        fprintf(out, "\"round\": %g, ", outline->outer);
    } else if (outline->type != MODEL_UNCUT) {
        fprintf(out, "\"corner\": \"%s_%s\", ", outline->corner.y > 0 ? "south" : "north",
                outline->corner.x > 0 ? "east" : "west");
    }
    if (outline->type == MODEL_CONVEX || outline->type == MODEL_CONCAVE) {
        fprintf(out, "\"curve\": \"%s\", ", outline->type == MODEL_CONVEX ? "convex" : "concave");
    }
}

static void write_slabs(FILE *out, const TestLevel *model, const ModelCell *cell)
{
    for (int i = 0; i < cell->slab_count; i++) {
        const ModelSlab *slab = &cell->slabs[i];
        fputs(i == 0 ? "\"slabs\": [{" : ", {", out);
        write_texture(out, model, "floor", slab->top.texture);
        write_texture(out, model, "ceiling", slab->bottom.texture);
        write_texture(out, model, "side", slab->side_texture);
        write_bends(out, "slope", &slab->bottom);
        fprintf(out, "\"bottom\": %g, \"top\": %g, \"cut\": %s}%s", slab->bottom.height, slab->top.height,
                slab->cut ? "true" : "false", i + 1 == cell->slab_count ? "], " : "");
    }
}

static void write_open_part(FILE *out, const TestLevel *model, const ModelCell *cell)
{
    write_texture(out, model, "floor", cell->floor.texture);
    if (cell->sky) {
        fputs("\"ceiling\": \"sky\", ", out);
    } else {
        write_texture(out, model, "ceiling", cell->ceiling.texture);
    }
    write_texture(out, model, "side", cell->side_texture);
    write_bends(out, "floor_slope", &cell->floor);
    write_bends(out, "ceiling_slope", &cell->ceiling);
    write_outline(out, &cell->outline);
    write_slabs(out, model, cell);
}

static void write_cell(FILE *out, const TestLevel *model, const ModelCell *cell)
{
    static const char *const keys[] = {
        [MODEL_WALL] = "wall",     [MODEL_MIRROR] = "wall",   [MODEL_DOOR] = "door",
        [MODEL_WINDOW] = "window", [MODEL_CUT_WALL] = "wall", [MODEL_CUT_WINDOW] = "window"};
    if (cell->shape != MODEL_OPEN) {
        write_texture(out, model, keys[cell->shape], cell->texture);
    }
    if (cell->shape == MODEL_MIRROR) {
        fprintf(out, "\"mirror\": \"#%06x\", ", cell->tint & 0xFFFFFF);
    }
    if (!model_is_wall(cell)) {
        write_open_part(out, model, cell);
    }
    if (model->shaped && (cell->shape == MODEL_DOOR || cell->shape == MODEL_WINDOW)) {
        fprintf(out, "\"slides\": \"%s\", ", cell->along_x ? "east" : "south");
    }
    if (cell->storey > 0) {
        fprintf(out, "\"storey\": %d, ", cell->storey);
    }
    if (cell->jamb >= 0) {
        write_texture(out, model, "jamb", cell->jamb);
    }
    fprintf(out, "\"floor_height\": %g, \"ceiling_height\": %g", cell->floor.height, cell->ceiling.height);
}

static void write_edge(FILE *out, const char *key, const ModelEdge *edge, bool one_storey)
{
    const char *side =
        edge->out_x ? (edge->out_x > 0 ? "east" : "west") : (edge->out_y > 0 ? "south" : "north");
    fprintf(out, "\"%s\": {", key);
    if (one_storey) {
        fprintf(out, "\"storey\": %d, ", edge->storey);
    }
    fprintf(out, "\"x\": %d, \"y\": %d, \"side\": \"%s\"}, ", edge->x, edge->y, side);
}

/* A cell that is written as the one to its west shares its character, and so its style. */
static int symbol_of(const TestLevel *model, int index)
{
    const ModelCell *cell = &model->cells[index / MODEL_SIZE][index % MODEL_SIZE];
    for (; cell->copied && cell->shape == MODEL_OPEN && cell[-1].shape == MODEL_OPEN; cell--) {
        index--;
    }
    return FIRST_SYMBOL + index;
}

static void write_sprite(FILE *out, const TestLevel *model, const ModelSprite *sprite)
{
    static const char *const blends[] = {"alpha", "add", "invert"};
    fputs(",\n{\"type\": \"sprite\", ", out);
    write_texture(out, model, "image", sprite->texture);
    if (sprite->keyed) {
        fprintf(out, "\"color_key\": \"#%06x\", ", model->textures[sprite->texture].texels[0][0] & 0xFFFFFF);
    }
    fprintf(
        out,
        "\"x\": %.9g, \"y\": %.9g, \"z\": %.9g, \"width\": %g, \"height\": %g, \"opacity\": %g, \"blend\": "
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
    fprintf(out, "{\"sky\": \"#%06x\", \"grid\": [", MODEL_SKY);
    for (int i = 0; i < MODEL_SIZE * MODEL_SIZE; i++) {
        fprintf(out, "%s\\u%04x", i == 0 ? "\"" : i % MODEL_SIZE == 0 ? "\",\n\"" : "", symbol_of(model, i));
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
        write_edge(out, "a", &model->portals[i].a, model->portals[i].one_storey);
        write_edge(out, "b", &model->portals[i].b, model->portals[i].one_storey);
        fprintf(out, "\"one_way\": %s}", model->portals[i].one_way ? "true" : "false");
    }
    fprintf(out, "],\n\"things\": [{\"type\": \"player\", \"x\": %d.5, \"y\": %d.5}", MODEL_MIDDLE,
            MODEL_MIDDLE);
    for (int i = 0; i < model->sprite_count; i++) {
        write_sprite(out, model, &model->sprites[i]);
    }
    fputs("]}\n", out);
    assert_int_equal(fclose(out), 0);
}
