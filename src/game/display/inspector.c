#include "inspector.h"

#include "gloamgate/map/ray.h"

#define REACH 200.0F
#define WIDTH 330.0F
#define LINE_HEIGHT 27.0F
#define PADDING 16.0F
#define VALUE_INDENT 104.0F

enum { LINE_LIMIT = 11 };

typedef struct Readout {
    const char *names[LINE_LIMIT];
    char values[LINE_LIMIT][96];
    int count;
} Readout;

__attribute__((format(printf, 3, 4))) static void add(Readout *readout, const char *name, const char *format,
                                                      ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(readout->values[readout->count], sizeof readout->values[0], format, values);
    va_end(values);
    readout->names[readout->count++] = name;
}

static const char *profile_word(const HeightProfile *profile)
{
    return !profile ? "" : profile->count > 2 ? ", arch" : ", slope";
}

/* Of the storey that the ray was on, as the map writes them. */
static void add_heights(Readout *readout, const Ray *ray)
{
    const Grid *grid = ray->walk.grid;
    const CellStyle *style = grid_style(grid, ray->walk.cell);
    const Storey storey = grid_storey_at(grid, ray->walk.pos, ray_point(ray, ray->reach - 0.01F));
    if (style->outline.type != OUTLINE_NONE) {
        add(readout, "Shape", "%s %s", style->outline.type == OUTLINE_CORNER ? "diagonal" : "round",
            style->filling == FILLING_WALL   ? "wall"
            : style->filling == FILLING_PANE ? "window"
                                             : "slab");
    }
    if (style->slab_count > 0) {
        add(readout, "Storey", "%d of 0 to %d", storey.number, style->slab_count);
    }
    add(readout, "Floor", "%g%s", (double)storey.floor.height, profile_word(storey.floor.profile));
    add(readout, "Ceiling", "%g%s", (double)storey.ceiling.height,
        storey.sky ? ", sky" : profile_word(storey.ceiling.profile));
}

static Readout gather(const Level *level, const Camera *camera)
{
    static const char *const sides[SIDE_COUNT] = {", east side", ", south side", ", west side",
                                                  ", north side"};
    const Grid *grid = &level->world.grid;
    const Ray ray = ray_cast(grid, RAY_TOUCH, camera->eye,
                             vec3_make(vec2_from_angle(camera->angle), camera->slope), REACH);
    const CellPos pos = ray.walk.pos;
    const Cell *cell = ray.walk.cell;
    const CellStyle *style = grid_style(grid, cell);
    Readout readout = {0};
    add(&readout, "Cell", "%d, %d%s", pos.x, pos.y,
        ray.end == RAY_HIT_FACE ? sides[side_opposite(ray.heading)] : "");
    if (grid_contains(grid, pos)) {
        char symbol[UTF8_BYTE_LIMIT + 1] = {0};
        utf8_encode(style->symbol, symbol);
        add(&readout, "Character", "\u2018%s\u2019", symbol);
        add_heights(&readout, &ray);
    }
    if (ray.texture) {
        add(&readout, "Texture", "%s", catalogue_name(&level->map.catalogue, SECTION_TEXTURES, ray.texture));
    }
    if (style->tag) {
        add(&readout, "Tag", "%s", level->map.tags.items[style->tag]);
    }
    add(&readout, "Eye", "%.2f, %.2f, %.2f", (double)camera->eye.x, (double)camera->eye.y,
        (double)camera->eye.z);
    add(&readout, "Angle", "%.0f\u00B0", (double)angle_wrap(camera->angle));
    return readout;
}

void inspector_draw(const Level *level, const Camera *camera, Vec2 top_left, Painter *painter, Theme *theme)
{
    const Readout readout = gather(level, camera);
    paint_plate(painter, (Rect){top_left.x, top_left.y, WIDTH, (float)(readout.count + 1) * LINE_HEIGHT + 26},
                INK_VERDIGRIS);
    Vec2 at = {top_left.x + PADDING, top_left.y + 24};
    paint_label(painter, theme, at, text_spaced(TYPE_SMALL - 1, INK_VERDIGRIS, ALIGN_LEFT), "Mapping mode");
    at.y += 4;
    for (int i = 0; i < readout.count; i++) {
        at.y += LINE_HEIGHT;
        paint_label(painter, theme, at, text_plain(TYPE_SMALL, INK_MUTED, ALIGN_LEFT), readout.names[i]);
        paint_label(painter, theme, (Vec2){at.x + VALUE_INDENT, at.y},
                    text_within(text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_LEFT),
                                WIDTH - 2 * PADDING - VALUE_INDENT),
                    readout.values[i]);
    }
}
