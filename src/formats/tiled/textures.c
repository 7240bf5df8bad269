/* Turns the cells' stacks of pictures into the level's own textures. */
#include "tiled.h"

/* Of all the textures together. With their mipmaps they take a third of the texture cache. */
#define PIXEL_BUDGET 24e6

#define BLANK_COLOR 0xFF383440U

static void add_color(Json *parent, const char *key, Color color)
{
    char text[sizeof "#rrggbbaa"];
    snprintf(text, sizeof text, "#%08x", (unsigned)(color << 8 | color >> 24));
    text[color_alpha(color) == 255 ? 7 : 9] = '\0';
    json_add_text(parent, key, text);
}

static void add_vector(Json *piece, const char *key, Vec2 value, Vec2 usual)
{
    const float far = 1e6F;
    if (value.x != usual.x || value.y != usual.y) {
        Json *list = json_add_list(piece, key);
        json_add_float(list, NULL, clamp_float(value.x, -far, far));
        json_add_float(list, NULL, clamp_float(value.y, -far, far));
    }
}

static void add_pieces(const Tiled *tiled, Json *pieces, uint32_t stack)
{
    if (stack == 0) {
        return;
    }
    add_pieces(tiled, pieces, tiled->stack_list.items[stack].under);
    const TilePicture *picture = &tiled->pictures.items[tiled->stack_list.items[stack].picture];
    Json *piece = json_add_object(pieces, NULL);
    /* A texture that starts with # is a colour. */
    Text path = {0};
    text_format(&path, "%s%s", picture->image[0] == '#' ? "./" : "", picture->image);
    json_add_text(piece, "from", path.data);
    text_free(&path);
    Json *rect = picture->rect[2] > 0 ? json_add_list(piece, "rect") : NULL;
    for (int i = 0; i < COUNT_OF(picture->rect) && rect; i++) {
        json_add_number(rect, NULL, picture->rect[i]);
    }
    add_vector(piece, "at", picture->at, (Vec2){0, 0});
    add_vector(piece, "across", picture->across, (Vec2){1, 0});
    add_vector(piece, "down", picture->down, (Vec2){0, 1});
    if (picture->tint != COLOR_WHITE) {
        add_color(piece, "tint", picture->tint);
    }
    if (picture->color_key) {
        add_color(piece, "color_key", picture->color_key);
    }
}

static Color background(const Tiled *tiled)
{
    return tiled_color(tiled_text(tiled->source->json, "backgroundcolor"), BLANK_COLOR) | COLOR_BLACK;
}

/* The pictures of `stack` over those of `under`, over the texture that the key names so far. */
static void set_texture(Tiled *tiled, Json *cell, const char *key, uint32_t under, uint32_t stack)
{
    Json *named = cJSON_DetachItemFromObject(cell, key);
    const bool based = json_text(named) && !text_same(key, "wall") && !text_same(named->valuestring, "sky");
    Json *texture = json_add_object(NULL, NULL);
    add_color(texture, "color", background(tiled));
    Json *pieces = json_add_list(texture, "pieces");
    if (based) {
        json_add_copy(json_add_object(pieces, NULL), "from", named);
    }
    add_pieces(tiled, pieces, under);
    add_pieces(tiled, pieces, stack);
    const Json *top = cJSON_GetArrayItem(pieces, json_count(pieces) - 1);
    if (!based && tiled->stack_list.items[stack].height == 1 && json_count(top) == 1) {
        /* One whole image is a texture as it is. */
        json_add_text(cell, key, tiled_text(top, "from"));
    } else {
        const MemoKey memo = {MEMO_TEXTURE, {under, stack, based ? (uint32_t)named->valueint : 0}};
        const uint32_t known = tiled_recall(tiled, memo);
        char name[sizeof "tiled_4294967295"];
        snprintf(name, sizeof name, "tiled_%u",
                 (unsigned)(known ? known : tiled_remember(tiled, memo, ++tiled->texture_count)));
        if (!known && tiled_afford_json(tiled, texture)) {
            json_add_copy(tiled->textures, name, texture);
        }
        json_add_text(cell, key, name);
    }
    json_free(texture);
    json_free(named);
}

bool tiled_add_textures(Tiled *tiled, Json *cell, int index)
{
    const uint32_t floor = tiled->stacks[TILED_FLOOR][index];
    const uint32_t ceiling = tiled->stacks[TILED_CEILING][index];
    const bool foreign = tiled->reading->foreign;
    const uint32_t wall = foreign ? floor : tiled->stacks[TILED_WALL][index];
    if (wall && tiled->recipes.items[tiled->cells[index]].pictured_wall) {
        set_texture(tiled, cell, "wall", foreign ? 0 : floor, wall);
    }
    const bool seen = !tiled_is_wall(cell) || tiled_has(cell, "push");
    if (floor && seen) {
        set_texture(tiled, cell, "floor", 0, floor);
        tiled->floor_pictures = true;
    }
    if (ceiling && seen) {
        set_texture(tiled, cell, "ceiling", 0, ceiling);
    }
    return floor || ceiling || wall;
}

static Json *member_object(Json *parent, const char *key)
{
    Json *member = cJSON_GetObjectItem(parent, key);
    return member ? member : json_add_object(parent, key);
}

/* A map seen from above is out of doors and evenly lit, unless it says otherwise. */
static void add_open_air(const Tiled *tiled)
{
    Json *level = tiled->draft.level;
    Json *defaults = member_object(level, "defaults");
    if (!json_get(defaults, "ceiling")) {
        json_add_text(defaults, "ceiling", "sky");
    }
    if (!json_get(defaults, "floor") &&
        (tiled->floor_pictures || json_get(tiled->source->json, "backgroundcolor"))) {
        add_color(defaults, "floor", background(tiled));
    }
    if (!json_get(level, "ambient")) {
        add_color(level, "ambient", COLOR_WHITE);
    }
    if (!json_get(level, "fog_distance")) {
        json_add_number(level, "fog_distance", max_int(tiled->draft.width, tiled->draft.height) + 32);
    }
}

void tiled_finish_textures(Tiled *tiled)
{
    if (tiled->reading->guess_floors) {
        add_open_air(tiled);
    }
    if (tiled->texture_count == 0) {
        return;
    }
    /* Where pictures are squeezed into their cells, the textures keep the detail of the finest. */
    Vec2 size = tiled->source->tile_size;
    ARRAY_EACH(const TilePicture, picture, &tiled->pictures) {
        if (!tiled->reading->foreign && vec2_length(picture->across) == 1) {
            size = (Vec2){max_float(size.x, (float)picture->rect[2]),
                          max_float(size.y, (float)picture->rect[3])};
        }
    }
    while ((double)size.x * size.y * tiled->texture_count > PIXEL_BUDGET ||
           max_float(size.x, size.y) > TEXTURE_PIECED_SIZE_LIMIT) {
        size = (Vec2){ceilf(size.x / 2), ceilf(size.y / 2)};
    }
    Json *textures = member_object(member_object(tiled->draft.level, "catalogue"), "textures");
    JSON_EACH(texture, tiled->textures) {
        add_vector(json_add_copy(textures, texture->string, texture), "pixels", size, (Vec2){0, 0});
    }
}
