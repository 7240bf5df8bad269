#include "textures/masonry.h"

const Bond tex_rubble_bond = {36, 18, 0.5F, 0.75F, 3};

static int wrap(int value, int period)
{
    return (value % period + period) % period;
}

typedef struct CourseSpan {
    int index;
    float offset, half;
} CourseSpan;

/* Cuts `length` into `count` spans of uneven size, the first of which starts at 0. */
static CourseSpan cut(float x, float length, int count, float uneven, uint32_t seed)
{
    const float step = length / (float)count;
    x -= length * floorf(x / length);
    float start = 0;
    for (int i = 0;; i++) {
        const bool last = i == count - 1;
        const float end = last ? length : step * ((float)(i + 1) + uneven * (tex_chance(seed, i) - 0.5F));
        if (last || x < end) {
            return (CourseSpan){i, x - (start + end) / 2, (end - start) / 2};
        }
        start = end;
    }
}

static Piece bond_piece(Point at, Point size, Bond bond)
{
    const int per_cell = (int)lroundf(TEX_CELL / bond.height);
    const CourseSpan course = cut(at.y, TEX_CELL, per_cell, bond.uneven * 0.6F, bond.seed);
    const int cells = (int)(size.y / TEX_CELL);
    const int row = course.index + per_cell * wrap((int)floorf(at.y / TEX_CELL), cells);
    const uint32_t seed = bond.seed * 977 + (uint32_t)row * 31;
    const float shift = bond.stagger * (float)(row % 2) + bond.uneven * 0.6F * tex_chance(seed, 99);
    const int count = (int)lroundf(size.x / bond.width);
    const CourseSpan block = cut(at.x + shift * bond.width, size.x, count, bond.uneven, seed);
    const Point local = pt(block.offset, course.offset);
    return (Piece){local, pt(block.half, course.half), box(local, block.half, course.half),
                   seed * 64 + (uint32_t)block.index};
}

Piece tex_bond(const Texel *s, Bond bond)
{
    return bond_piece(s->at, s->size, bond);
}

Piece tex_bond_upright(const Texel *s, Bond bond)
{
    return bond_piece(pt(s->at.y, s->at.x), pt(s->size.y, s->size.x), bond);
}

Piece tex_crazing(const Texel *s, Point at, float size, float drift, uint32_t seed)
{
    const int across = (int)lroundf(s->size.x / size);
    const int down = (int)lroundf(s->size.y / size);
    const Point step = pt(s->size.x / (float)across, s->size.y / (float)down);
    Point offsets[9];
    Piece piece = {.half = pt(size / 2, size / 2), .edge = -size};
    int nearest = 0;
    for (int i = 0; i < 9; i++) {
        const int x = (int)floorf(at.x / step.x) + i % 3 - 1;
        const int y = (int)floorf(at.y / step.y) + i / 3 - 1;
        const uint32_t id = seed * 8191 + (uint32_t)(wrap(y, down) * across + wrap(x, across));
        offsets[i] = from(at, ((float)x + 0.12F + 0.76F * tex_chance(id, 0)) * step.x,
                          ((float)y + 0.12F + 0.76F * tex_chance(id, 1)) * step.y);
        if (drift > 0) {
            const Point orbit = turned(pt(drift, 0), s->phase + tex_chance(id, 2));
            offsets[i] = from(offsets[i], orbit.x, orbit.y);
        }
        if (i == 0 || norm(offsets[i]) < norm(piece.at)) {
            nearest = i;
            piece.at = offsets[i];
            piece.id = id;
        }
    }
    for (int i = 0; i < 9; i++) {
        if (i != nearest) {
            const float own = norm(piece.at);
            const float other = norm(offsets[i]);
            const float apart = norm(from(offsets[i], piece.at.x, piece.at.y));
            piece.edge = fmaxf(piece.edge, (own * own - other * other) / (2 * apart));
        }
    }
    return piece;
}

Piece tex_voussoirs(Point p, float distance, float depth, int count)
{
    const Point local = pt(spoked(p, count).x, distance - depth / 2);
    const Point half = pt(norm(p) * TAU / (float)count / 2, depth / 2);
    return (Piece){local, half, box(local, half.x, half.y),
                   (uint32_t)lroundf(bearing(p) * (float)count) % (uint32_t)count};
}

void tex_block(Texel *s, Piece piece, Substance substance, float top, float wear)
{
    const float corner = smoothstep(4, 0, norm(from(quartered(piece.at), piece.half.x, piece.half.y)));
    const float chips = smoothstep(0.3F, 1.2F, tex_noise(s, 7, 2, piece.id + 21));
    const float edge = piece.edge + 0.45F + wear * (0.35F + 1.7F * chips + 1.3F * corner);
    tex_fill(s, SUBSTANCE_MORTAR, top - 1.2F - 1.3F * wear);
    if (tex_slab(s, edge, top, 1.3F + 1.4F * wear, substance)) {
        const float flake = smoothstep(0.25F, 0.36F, tex_noise(s, 17, 3, piece.id + 22));
        s->vein = piece.id;
        s->z += wear * (tex_chance(piece.id, 3) * 1.2F - 0.55F * flake +
                        0.12F * piece.at.y * (tex_chance(piece.id, 4) - 0.4F));
        s->tone = (0.07F + 0.1F * wear) * (tex_chance(piece.id, 6) - 0.5F) -
                  0.03F * piece.at.y / piece.half.y * wear;
    }
}

/* No two stones from a quarry are quite one colour. */
static void tint_block(Texel *s, uint32_t id, Ramp warm, Ramp cold, float shade, float amount)
{
    if (s->substance != SUBSTANCE_MORTAR) {
        const float tint = tex_chance(id, 7) * 2 - 1;
        tex_stain(s, tint > 0 ? warm : cold, shade, amount * tint * tint);
    }
}

void tex_rubble_wall(Texel *s)
{
    const Piece piece = tex_bond(s, tex_rubble_bond);
    tex_block(s, piece, SUBSTANCE_STONE, 0, 0.9F);
    tint_block(s, piece.id, RAMP_SANDSTONE, RAMP_SILVER, 0.44F, 0.42F);
    tex_grime(s, 0.7F);
}

void tex_brick_wall(Texel *s)
{
    const Piece piece = tex_bond(s, (Bond){21.3F, 9.1F, 0.5F, 0.08F, 5});
    tex_block(s, piece, SUBSTANCE_BRICK, 0, 0.42F);
    if (s->substance == SUBSTANCE_MORTAR) {
        tex_stain(s, RAMP_SANDSTONE, 0.55F, 0.6F);
    } else if (tex_chance(piece.id, 8) < 0.12F) {
        tex_stain(s, RAMP_IRON, 0.42F, 0.5F);
    }
    tint_block(s, piece.id, RAMP_SANDSTONE, RAMP_WOOD, 0.56F, 0.55F);
    tex_grime(s, 1);
}

void tex_marble_wall(Texel *s)
{
    const Piece piece = tex_bond(s, (Bond){64, 32, 0.5F, 0, 7});
    tex_block(s, piece, SUBSTANCE_MARBLE, 0, 0.26F);
    tex_carve(s, piece.edge + 3.2F, -0.7F, 1);
    tint_block(s, piece.id, RAMP_BONE, RAMP_SILVER, 0.5F, 0.5F);
    tex_grime(s, 0.8F);
}

void tex_boards(Texel *s, Piece board, Substance substance)
{
    tex_fill(s, SUBSTANCE_SOOT, -2);
    if (tex_slab(s, board.edge + 0.5F + 0.25F * tex_noise(s, 12, 2, board.id), 0, 1.4F, substance)) {
        s->vein = board.id;
        s->tone = 0.17F * (tex_chance(board.id, 0) - 0.5F) - 0.05F * smoothstep(-4, 0, board.edge);
    }
}

void tex_grime(Texel *s, float amount)
{
    const float runs =
        smoothstep(0, 1, tex_streaks(s, 5, 70, 3, 31)) * smoothstep(-0.5F, 0.6F, tex_noise(s, 50, 2, 32));
    s->tone += amount * (0.035F * tex_noise(s, 60, 3, 33) + 0.02F - 0.13F * runs);
}

void tex_cracks(Texel *s, float size, float amount)
{
    const Point bent = from(s->at, 3.5F * tex_noise(s, 13, 3, 41), 3.5F * tex_noise(s, 13, 3, 42));
    const Piece shard = tex_crazing(s, bent, size, 0, 43);
    const float width = amount * (0.75F + 0.9F * tex_noise(s, 45, 2, 44));
    tex_carve(s, -shard.edge - width * 1.6F, 1.2F, 1.5F);
    if (-shard.edge < width * 0.7F) {
        tex_fill(s, SUBSTANCE_SOOT, s->z - 1);
    }
}

void tex_moss(Texel *s, float amount)
{
    const float tufts = tex_noise(s, 2.4F, 2, 52);
    const float damp = tex_noise(s, 36, 4, 51) + 0.28F * tufts - 0.3F * fmaxf(s->z, -2.5F) + amount - 1;
    tex_stain(s, RAMP_MOSS, 0.44F, 0.55F * smoothstep(-0.6F, 0.1F, damp));
    if (damp > 0) {
        tex_fill(s, SUBSTANCE_LEAF, mix(s->z, 1, saturate(damp * 1.2F)) + 0.45F * tufts);
        s->tone = 0.07F * tufts + 0.14F * saturate(damp) - 0.1F;
    }
}

float tex_caustics(const Texel *s, float size, uint32_t seed)
{
    const Point sway = turned(pt(1.6F, 0), s->phase + tex_noise(s, 50, 1, seed + 2));
    const Point bent =
        from(s->at, 6 * tex_noise(s, 24, 2, seed) + sway.x, 6 * tex_noise(s, 24, 2, seed + 1) + sway.y);
    return expf(tex_crazing(s, bent, size, size * 0.08F, seed).edge * 0.55F);
}

Piece tex_scales(const Texel *s, Point p, float size)
{
    const float radius = size / 2;
    const int rows = (int)lroundf(s->size.y / radius);
    int row = (int)floorf(p.y / radius);
    Point at = pt(repeat(p.x - radius * (float)(row & 1), size), p.y - radius * (float)row);
    const float above = circle(at, radius);
    if (above > 0) {
        row++;
        at = pt(repeat(at.x - radius, size), at.y - radius);
    }
    const int column = (int)lroundf((p.x - at.x) / radius) % (int)lroundf(s->size.x / radius);
    return (Piece){at, pt(radius, radius),
                   above > 0 ? fmaxf(-above, circle(at, radius))
                             : fmaxf(above, -circle(from(mirrored(at), radius, -radius), radius)),
                   (uint32_t)(row % rows * 64 + column)};
}

void tex_salt_bloom(Texel *s, float amount)
{
    const float bloom = tex_streaks(s, 44, 30, 5, 502) + 0.22F * tex_noise(s, 2, 1, 503);
    tex_stain(s, RAMP_SALT, 0.76F, amount * smoothstep(0.25F, 0.95F, bloom));
}
