#include "interface/glyph.h"

#include "common/noise.h"
#include "interface/skeletons.h"

#include <ctype.h>
#include <stdlib.h>

enum { FINE = 12, SHEET = GLYPH_CELL * FINE, CURVE_STEPS = 160, FIELD_REACH = 8 };

/* The nib is a rounded oblong, tilted as a right-handed scribe holds it. Sizes are half sizes. */
static const float NIB_BREADTH = 2.2F;
static const float NIB_THICKNESS = 1.08F;
static const float NIB_TILT = 0.26F;
static const float NIB_HEIGHT = 1.35F;
static const float DOT_RADIUS = 2.75F;
static const float SERIF_REACH = 2.9F;
static const float SERIF_TIP = 1.5F;
static const float SERIF_BRACKET = 3.2F;
static const float ROUNDNESS = 0.585F; /* a circle's Bezier handles are 0.552; longer ones open the bowls */
static const float SIDE_BEARING = 3.0F;
static const float DIGIT_ADVANCE = 24.5F;
static const float SPACE_ADVANCE = 11.5F;

typedef struct PenPoint {
    float x, y;
} PenPoint;

typedef struct Pen {
    Canvas sheet; /* alpha is 1 where there is ink */
    PenPoint at, origin;
    float weight;
} Pen;

typedef enum PenMark { MARK_NIB, MARK_DOT, MARK_SERIF, MARK_FLAG, MARK_BEAK } PenMark;

/* A slab that curves into its stem. `depth` is measured from the outer edge along the stem. */
static bool serif_covers(float across, float depth, float half_stem)
{
    const float inward = 1 - saturate((fabsf(across) - half_stem) / SERIF_REACH);
    return inward > 0 && depth >= 0 &&
           depth < SERIF_TIP + SERIF_BRACKET * (1 - sqrtf(1 - 0.9F * inward * inward));
}

static bool mark_covers(const Pen *pen, PenMark mark, float length, float x, float y)
{
    const float breadth = NIB_BREADTH * pen->weight;
    switch (mark) {
    case MARK_NIB: {
        const float along = fabsf(x * cosf(NIB_TILT) + y * sinf(NIB_TILT)) / breadth;
        const float across = fabsf(y * cosf(NIB_TILT) - x * sinf(NIB_TILT)) / NIB_THICKNESS;
        return along * along * along + across * across * across < 1;
    }
    case MARK_DOT:
        return hypotf(x, y) < DOT_RADIUS * pen->weight;
    case MARK_SERIF:
        return serif_covers(x, NIB_HEIGHT + (pen->at.y <= 0 ? y : -y), breadth);
    case MARK_FLAG:
        return x < breadth && serif_covers(x, NIB_HEIGHT - y + 0.2F * (x - breadth) + 0.5F, breadth);
    case MARK_BEAK: {
        const float along = y / length;
        const float outward = pen->at.x > 5 ? x : -x;
        return along * fabsf(length) > -NIB_HEIGHT && along < 1 && outward < breadth &&
               outward > breadth - 1.5F - 3 * (1 - along) * (1 - saturate(along));
    }
    }
    return false;
}

static void stamp(Pen *pen, PenMark mark, float length)
{
    const int reach = (mark == MARK_NIB ? 3 : 8) * FINE;
    const float x = (pen->origin.x + pen->at.x) * FINE;
    const float y = (pen->origin.y - pen->at.y) * FINE;
    for (int row = (int)y - reach; row <= (int)y + reach; row++) {
        for (int column = (int)x - reach; column <= (int)x + reach; column++) {
            if (row >= 0 && row < SHEET && column >= 0 && column < SHEET &&
                canvas_at(&pen->sheet, column, row)->alpha == 0 &&
                mark_covers(pen, mark, length, ((float)column + 0.5F - x) / FINE,
                            (y - (float)row - 0.5F) / FINE)) {
                canvas_at(&pen->sheet, column, row)->alpha = 1;
            }
        }
    }
}

static PenPoint between(PenPoint a, PenPoint b, float t)
{
    return (PenPoint){mix(a.x, b.x, t), mix(a.y, b.y, t)};
}

/* A cubic whose two handles both point at `corner`, reaching `pull` of the way. */
static void stroke(Pen *pen, PenPoint corner, PenPoint to, float pull)
{
    const PenPoint from = pen->at;
    const PenPoint first = between(from, corner, pull);
    const PenPoint second = between(to, corner, pull);
    for (int step = 0; step <= CURVE_STEPS; step++) {
        const float t = (float)step / CURVE_STEPS;
        const PenPoint middle = between(first, second, t);
        pen->at = between(between(between(from, first, t), middle, t),
                          between(middle, between(second, to, t), t), t);
        stamp(pen, MARK_NIB, 0);
    }
    pen->at = to;
}

static void turn(Pen *pen, PenPoint to, bool leaves_level)
{
    stroke(pen, leaves_level ? (PenPoint){to.x, pen->at.y} : (PenPoint){pen->at.x, to.y}, to, ROUNDNESS);
}

static void oval(Pen *pen, PenPoint centre, PenPoint radius)
{
    pen->at = (PenPoint){centre.x, centre.y + radius.y};
    turn(pen, (PenPoint){centre.x - radius.x, centre.y}, true);
    turn(pen, (PenPoint){centre.x, centre.y - radius.y}, false);
    turn(pen, (PenPoint){centre.x + radius.x, centre.y}, true);
    turn(pen, (PenPoint){centre.x, centre.y + radius.y}, false);
}

static float read_number(const char **text)
{
    char *end = NULL;
    const float number = strtof(*text, &end);
    *text = end;
    return number;
}

static PenPoint read_spot(const char **text)
{
    const float x = read_number(text);
    return (PenPoint){x, read_number(text)};
}

static void obey(Pen *pen, char command, const char **text)
{
    switch (command) {
    case 'M':
        pen->at = read_spot(text);
        break;
    case 'L': {
        const PenPoint to = read_spot(text);
        stroke(pen, between(pen->at, to, 0.5F), to, 2.0F / 3);
        break;
    }
    case 'H':
    case 'V':
        turn(pen, read_spot(text), command == 'H');
        break;
    case 'Q': {
        const PenPoint corner = read_spot(text);
        stroke(pen, corner, read_spot(text), 2.0F / 3);
        break;
    }
    case 'O': {
        const PenPoint centre = read_spot(text);
        oval(pen, centre, read_spot(text));
        break;
    }
    case 'W':
        pen->weight = read_number(text);
        break;
    case 'B':
        stamp(pen, MARK_BEAK, read_number(text));
        break;
    default:
        stamp(pen, command == 'D' ? MARK_DOT : command == 'S' ? MARK_SERIF : MARK_FLAG, 0);
    }
}

static void follow(Pen *pen, const char *path)
{
    char command = 'M';
    pen->weight = 1;
    while (*path) {
        if (*path == ' ') {
            path++;
            continue;
        }
        if (isupper((unsigned char)*path)) {
            command = *path++;
        }
        obey(pen, command, &path);
    }
}

static bool inked(const Canvas *sheet, int x, int y)
{
    return x >= 0 && x < SHEET && y >= 0 && y < SHEET && canvas_at(sheet, x, y)->alpha > 0;
}

/* How far a row runs from the sheet's left or right edge before it meets ink, in atlas pixels. */
static float row_margin(const Canvas *sheet, int row, bool from_left)
{
    int clear = 0;
    while (clear < SHEET && !inked(sheet, from_left ? clear : SHEET - 1 - clear, row)) {
        clear++;
    }
    return (float)clear / FINE;
}

/* Where a letter's side seems to be: its mean margin over the letter's body, with hollows counted only so
 * deep. Spacing from this rather than from the ink lets round and open letters stand closer. */
static float seeming_margin(const Canvas *sheet, bool from_left, int body_height)
{
    const float deepest_hollow = 3;
    const float overhang = 2;
    float nearest = GLYPH_CELL;
    float nearest_in_body = GLYPH_CELL;
    for (int y = 0; y < GLYPH_CELL; y++) {
        const float margin = row_margin(sheet, y * FINE + FINE / 2, from_left);
        nearest = fminf(nearest, margin);
        if (y < GLYPH_BASELINE && y >= GLYPH_BASELINE - body_height) {
            nearest_in_body = fminf(nearest_in_body, margin);
        }
    }
    const float deepest = fminf(nearest_in_body, nearest + overhang) + deepest_hollow;
    float sum = 0;
    for (int y = GLYPH_BASELINE - body_height; y < GLYPH_BASELINE; y++) {
        sum += fminf(row_margin(sheet, y * FINE + FINE / 2, from_left), deepest);
    }
    return sum / (float)body_height;
}

/* Lowers the distances near one point of the outline, which is given in field pixels. */
static void spread(Canvas *field, PenPoint edge, int zoom)
{
    const int reach = FIELD_REACH * zoom;
    for (int y = (int)edge.y - reach; y <= (int)edge.y + reach; y++) {
        for (int x = (int)edge.x - reach; x <= (int)edge.x + reach; x++) {
            if (x >= 0 && x < field->width && y >= 0 && y < field->height) {
                const float dx = (float)x + 0.5F - edge.x;
                const float dy = (float)y + 0.5F - edge.y;
                float *distance = &canvas_at(field, x, y)->alpha;
                *distance = fminf(*distance, sqrtf(dx * dx + dy * dy) / (float)zoom);
            }
        }
    }
}

static Canvas measure(const Canvas *sheet, int shift, int zoom)
{
    Canvas field = canvas_make(GLYPH_CELL * zoom, GLYPH_CELL * zoom);
    const float scale = (float)zoom / FINE;
    for (int i = 0; i < field.width * field.height; i++) {
        field.pixels[i].alpha = FIELD_REACH;
    }
    for (int y = 0; y < SHEET; y++) {
        for (int x = 0; x < SHEET; x++) {
            if (inked(sheet, x, y) != inked(sheet, x - 1, y)) {
                spread(&field, (PenPoint){(float)(x + shift) * scale, ((float)y + 0.5F) * scale}, zoom);
            }
            if (inked(sheet, x, y) != inked(sheet, x, y - 1)) {
                spread(&field, (PenPoint){((float)(x + shift) + 0.5F) * scale, (float)y * scale}, zoom);
            }
        }
    }
    for (int y = 0; y < field.height; y++) {
        for (int x = 0; x < field.width; x++) {
            if (!inked(sheet, (int)(((float)x + 0.5F) / scale) - shift, (int)(((float)y + 0.5F) / scale))) {
                canvas_at(&field, x, y)->alpha *= -1;
            }
        }
    }
    return field;
}

InkedGlyph glyph_make(int code, int zoom)
{
    enum { SMALL_BODY = 22, CAPITAL_BODY = 30 };
    const Skeleton skeleton = skeleton_of(code);
    Pen pen = {.sheet = canvas_make(SHEET, SHEET), .origin = {GLYPH_PEN_X, GLYPH_BASELINE - NIB_HEIGHT}};
    follow(&pen, skeleton.path);

    const bool small = (code >= 'a' && code <= 'z') || code >= 0xDF;
    const int body = small ? SMALL_BODY : CAPITAL_BODY;
    const float left = seeming_margin(&pen.sheet, true, body);
    const float width = GLYPH_CELL - seeming_margin(&pen.sheet, false, body) - left;
    float advance = width + 2 * (small ? SIDE_BEARING : SIDE_BEARING + 0.6F);
    if (code >= '0' && code <= '9') {
        advance = DIGIT_ADVANCE;
    } else if (!*skeleton.path) {
        advance = SPACE_ADVANCE;
    } else if (!small && width < 6) {
        advance += 1.5F; /* stops and quotes are mostly hollow, and would otherwise touch their neighbours */
    }
    if (skeleton.accent) {
        pen.origin = (PenPoint){left + width / 2, pen.origin.y - skeleton.accent_lift};
        follow(&pen, skeleton.accent);
    }
    const float shift = GLYPH_PEN_X + (advance - width) / 2 - left;
    const InkedGlyph glyph = {measure(&pen.sheet, (int)lroundf(shift * FINE), zoom), advance};
    canvas_free(&pen.sheet);
    return glyph;
}

void glyph_free(InkedGlyph *glyph)
{
    canvas_free(&glyph->field);
}
