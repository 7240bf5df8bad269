/* The far side of the gate: a tidal country of salt, banded limestone, shale and sea glass. */
#include "textures/motifs.h"
#include "textures/recipes.h"

/* Salt has grown in every joint. Call it after tex_block. */
static void salt_joints(Texel *s, float tone)
{
    if (tex_inlay(s, s->substance == SUBSTANCE_MORTAR ? -1 : 1, SUBSTANCE_SALT)) {
        s->z += 0.9F;
        s->tone = tone + 0.14F * tex_noise(s, 30, 3, 501);
    }
}

static void salt_bloom(Texel *s, float amount)
{
    const float bloom = tex_streaks(s, 44, 30, 5, 502) + 0.22F * tex_noise(s, 2, 1, 503);
    tex_stain(s, RAMP_SALT, 0.76F, amount * smoothstep(0.25F, 0.95F, bloom));
}

/* Sawn from the bed, so each block has its own slanting strata. */
static void salt_blocks(Texel *s)
{
    const Piece piece = tex_bond(s, (Bond){64, 42.7F, 0.5F, 0.55F, 61});
    tex_block(s, piece, SUBSTANCE_SALT, 0, 0.85F);
    if (s->substance == SUBSTANCE_MORTAR) {
        tex_stain(s, RAMP_SEA_GLASS, 0.36F, 0.8F);
        return;
    }
    const float bed =
        piece.at.y + 0.5F * piece.at.x * (tex_chance(piece.id, 8) - 0.5F) + 4 * tex_noise(s, 26, 3, piece.id);
    const float strata = noise_solid(bed * 0.22F, 0, 0, piece.id);
    const Piece crystal = tex_crazing(s, s->at, 6, 0, 504);
    s->z += 0.4F * (crystal.at.x * (tex_chance(crystal.id, 3) - 0.5F) +
                    crystal.at.y * (tex_chance(crystal.id, 4) - 0.5F));
    s->tone += 0.07F * smoothstep(-7, 0, piece.edge) - 0.02F;
    tex_stain(s, RAMP_COPPER, 0.8F, 0.4F * smoothstep(0.55F, 0.9F, strata));
    tex_stain(s, RAMP_SEA_GLASS, 0.58F, 0.4F * smoothstep(0.42F, 0.1F, strata));
}

/* Two courses of limestone and a thin one of shale, twice to a cell. */
static Piece banded_piece(const Texel *s, bool *dark)
{
    const float height = 26;
    const float y = fmodf(s->at.y, 64);
    const int course = (int)(y / height);
    const uint32_t row = (uint32_t)course + 3 * (uint32_t)(s->at.y / 64);
    *dark = course == 2;
    const Point half = *dark ? pt(16, 6) : pt(32, height / 2);
    const float x = fmodf(s->at.x + 32 * (float)row + 18 * tex_chance(row, 1), s->size.x);
    const Point at = pt(fmodf(x, 2 * half.x) - half.x, y - height * (float)course - half.y);
    return (Piece){at, half, box(at, half.x, half.y), 32 * row + (uint32_t)(x / (2 * half.x))};
}

static void ashlar(Texel *s)
{
    bool dark;
    const Piece piece = banded_piece(s, &dark);
    tex_block(s, piece, dark ? SUBSTANCE_SHALE : SUBSTANCE_LIMESTONE, dark ? -0.6F : 0, 0.5F);
    if (dark) {
        tex_stain(s, RAMP_SEA_GLASS, 0.42F, 0.2F + 0.4F * tex_chance(piece.id, 8));
    } else {
        tex_stain(s, RAMP_SANDSTONE, 0.66F, 0.35F * powf(tex_chance(piece.id, 8), 2));
    }
    tex_grime(s, 0.9F);
    salt_bloom(s, 0.35F);
}

/* Columns of basalt, each broken off at its own heights. */
static void cliff(Texel *s)
{
    const Piece column = tex_bond_upright(s, (Bond){85, 25.6F, 0.4F, 0.9F, 63});
    const float ridge = column.half.y * (tex_chance(column.id, 2) - 0.5F);
    tex_block(s, column, SUBSTANCE_SHALE, 5 * tex_chance(column.id, 1), 0.9F);
    s->z -= 0.5F * fabsf(column.at.y - ridge);
    s->tone += 0.1F - 0.07F * column.at.x / column.half.x;
    const float below_ledge = column.at.x + column.half.x;
    tex_stain(s, RAMP_SALT, 0.72F,
              0.7F * smoothstep(12 + 20 * tex_streaks(s, 3, 60, 2, 505), -9, below_ledge));
}

static void scaffold_poles(Texel *s)
{
    const Point joint = pt(repeat(s->at.x - 14, TEX_CELL) + 1.2F * tex_streaks(s, 999, 50, 1, 506),
                           repeat(s->at.y - 10, TEX_CELL) + 1.2F * tex_streaks(s, 50, 999, 1, 507));
    const float brace = repeat(s->at.x - s->at.y - 4, s->size.x) * 0.707F;
    if (tex_bead(s, brace, 2.8F, 3, SUBSTANCE_DRIFTWOOD)) {
        s->tone = -0.05F;
    }
    tex_bead(s, joint.x, 4.4F, 5, SUBSTANCE_DRIFTWOOD);
    tex_bead(s, joint.y, 3.6F, 8, SUBSTANCE_DRIFTWOOD);
    if (box(joint, 6.5F, 6) < 0) {
        const float cross = fminf(fabsf(joint.x + joint.y), fabsf(joint.x - joint.y));
        tex_bead(s, repeat(cross, 2.2F), cross < 3.3F ? 1.2F : 0, 11.5F, SUBSTANCE_SANDSTONE);
    }
}

/* The facing is laid only here and there, over a core of rubble. */
static void unfinished(Texel *s)
{
    bool dark;
    const Piece piece = banded_piece(s, &dark);
    if (tex_chance(piece.id, 14) < 0.42F) {
        tex_block(s, tex_crazing(s, pt(s->at.x, 2 * s->at.y), 18, 0, 508), SUBSTANCE_SHALE, -7, 0.7F);
        s->tone += 0.06F;
    } else {
        ashlar(s);
    }
    scaffold_poles(s);
}

/* Overlapping scales that hang from rows `size` / 2 apart. `at` is from the centre of the scale's circle. */
static Piece scale_at(const Texel *s, Point p, float size)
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

static void glass_wall(Texel *s)
{
    const Piece lump = tex_crazing(s, s->at, 27, 0, 509);
    const float edge = lump.edge + 1.1F + 0.004F * norm(lump.at) * norm(lump.at);
    tex_fill(s, SUBSTANCE_SHALE, -1.5F);
    s->tone = 0.1F;
    if (tex_slab(s, edge, 2.5F, 5, SUBSTANCE_SEA_GLASS)) {
        const float pick = tex_chance(lump.id, 3);
        const Ramp ramp = pick < 0.07F ? RAMP_BRASS : pick < 0.4F ? RAMP_WATER : RAMP_SEA_GLASS;
        /* Light that enters at the top gathers at the bottom. */
        const float gathered = smoothstep(-12, 14, lump.at.y + 0.5F * lump.at.x) * smoothstep(0, -3, edge);
        s->vein = lump.id;
        tex_stain(s, ramp, 0.5F, 0.7F);
        tex_shine(s, ramp, 0.3F + 0.27F * gathered + 0.12F * tex_chance(lump.id, 4), 0.45F);
    }
}

static void glass_scales(Texel *s, float size, float alpha)
{
    const Piece scale = scale_at(s, s->at, size);
    const float pick = tex_chance(scale.id, 1);
    tex_fill(s, SUBSTANCE_SEA_GLASS, -5);
    tex_shine(s, pick < 0.1F ? RAMP_BRASS : RAMP_SEA_GLASS,
              0.45F + 0.2F * pick + 0.16F * scale.at.y / scale.half.y, 0.7F);
    s->alpha = saturate(alpha + 0.14F * tex_chance(scale.id, 2) + 0.15F * smoothstep(-4, 0, scale.edge));
    tex_bead(s, scale.edge, 0.9F, -5, SUBSTANCE_SHALE);
}

static void pane(Texel *s)
{
    glass_scales(s, 32, 0.16F);
    tex_slab(s, -box(s->mid, 61, 61), -2, 1.2F, SUBSTANCE_VERDIGRIS);
}

/* A lancet and its own reflection, so that it is pointed at both ends. */
static void mirrored_window(Texel *s)
{
    const Point p = pt(s->mid.x, 46 - fabsf(s->mid.y));
    const float opening = arch(p, 34, 1.1F);
    ashlar(s);
    if (opening < 0) {
        glass_scales(s, 16, 1);
        tex_bead(s, fminf(fabsf(p.x), fabsf(arch(from(mirrored(p), 17, 8), 17, 1))), 2, -4,
                 SUBSTANCE_LIMESTONE);
        tex_eclipse(s, s->mid, 13, -1);
    } else if (opening < 14) {
        const float along = p.y < 0 ? atan2f(p.y, fabsf(p.x) + 37) * 78 : p.y;
        const int stone = (int)floorf(along / 13.15F + 20);
        const Point at = pt(repeat(along - 6.57F, 13.15F), opening - 7);
        tex_block(s, (Piece){at, pt(6.57F, 7), box(at, 6.57F, 7), (uint32_t)stone},
                  stone % 2 ? SUBSTANCE_SHALE : SUBSTANCE_LIMESTONE, 3, 0.3F);
    }
    tex_bead(s, opening, 2.2F, 1, SUBSTANCE_LIMESTONE);
}

static void relief(Texel *s)
{
    const Point p = s->mid;
    const Point sun = from(p, 0, -14);
    tex_slab(s, box(p, 64.1F, 64.1F), 0, 2, SUBSTANCE_LIMESTONE);
    if (tex_slab(s, box(p, 54, 54), -5, 1, SUBSTANCE_SHALE)) {
        tex_stain(s, RAMP_SEA_GLASS, 0.42F, 0.5F);
        tex_slab(s, fabsf(spoked(sun, 24).x) - 0.05F * norm(sun), -3.5F, 1.5F, SUBSTANCE_LIMESTONE);
        tex_eclipse(s, sun, 17, -2);
        const Piece wave = scale_at(s, pt(s->at.x, 128 - s->at.y), 32);
        if (128 - s->at.y - wave.at.y < 33 && tex_slab(s, wave.edge + 0.3F, -1, 1.5F, SUBSTANCE_LIMESTONE)) {
            tex_carve(s, outline(repeat(norm(wave.at) - 2, 4.6F), 1), 1.5F, 1);
        }
    }
    tex_bead(s, box(p, 55, 55), 2.4F, 0, SUBSTANCE_LIMESTONE);
    tex_grime(s, 1);
}

static void scallop(Texel *s, Point p, float radius, float z)
{
    const Point hinge = from(p, 0, 0.8F * radius);
    const float rib = fabsf(cosf(bearing(hinge) * TAU * 9));
    const float fan =
        fmaxf(circle(p, radius * (0.93F + 0.1F * rib)), 0.6F * fabsf(hinge.x) + 0.8F * hinge.y - 1);
    if (tex_slab(s, fminf(fan, box(hinge, radius * 0.4F, radius * 0.16F)), z, radius * 0.3F,
                 SUBSTANCE_LIMESTONE)) {
        s->z += 0.9F * rib;
        s->tone = 0.1F * rib - 0.02F;
    }
}

/* The distance to a row of breaking waves, 32 apart, along y = 0. */
static float wave_scroll(Point p)
{
    const Point q = pt(repeat(p.x, 32), p.y);
    const float side = q.x < 0 ? -1 : 1;
    const float curl = fminf(fmaxf(fabsf(circle(from(q, -1.5F, 0), 6)), q.y),
                             fmaxf(fabsf(circle(from(q, 1.5F, 0), 3)), -q.y));
    const float swell = fmaxf(fabsf(circle(from(q, side > 0 ? 8.5F : -23.5F, -8), 17.9F)), -q.y);
    return fminf(curl, fminf(swell, fabsf(p.y - 9)));
}

/* Its courses are a quarter of a cell high, so that a step of any height shows whole ones. */
static void trim(Texel *s)
{
    const float y = repeat(s->at.y - 16, 32);
    tex_fill(s, SUBSTANCE_SHALE, -3);
    tex_stain(s, RAMP_SEA_GLASS, 0.45F, 0.6F);
    if ((int)(s->at.y / 32) % 2) {
        tex_bead(s, wave_scroll(pt(s->at.x, y - 2)), 1.8F, -2, SUBSTANCE_LIMESTONE);
    } else {
        scallop(s, pt(repeat(s->at.x, 25.6F), y - 3), 9.5F, 0);
    }
    tex_slab(s, fabsf(y + 12) - 4, 2.5F, 2, SUBSTANCE_LIMESTONE);
    tex_bead(s, y - 14.5F, 1.5F, -1, SUBSTANCE_BRASS);
    tex_grime(s, 1);
}

/* Twisted like a narwhal's tusk. */
static void pillar(Texel *s)
{
    const float twist = s->at.y + s->at.x;
    const float strand = repeat(twist, 64);
    tex_fill(s, SUBSTANCE_SEA_GLASS, -3);
    s->tone = -0.1F;
    if (tex_slab(s, 6.5F - fabsf(strand), 1, 3, SUBSTANCE_LIMESTONE)) {
        s->z += 2.4F * fabsf(sinf((fabsf(strand) - 6.5F) * TAU / 34));
    }
    tex_bead(s, norm(pt(strand * 0.707F, repeat(s->at.x - s->at.y, 16) * 0.707F)), 2.4F, -2, SUBSTANCE_BRASS);
    tex_grime(s, 1);
    salt_bloom(s, 0.3F);
}

/* Seven hexagons across and eight down are as near to regular as a square allows. */
static void slate(Texel *s)
{
    enum { ACROSS = 7, DOWN = 8 };
    const Point step = pt(s->size.x / ACROSS, s->size.y / DOWN);
    const Point even = pt(repeat(s->at.x, step.x), repeat(s->at.y, 2 * step.y));
    const Point odd = pt(repeat(s->at.x - step.x / 2, step.x), repeat(s->at.y - step.y, 2 * step.y));
    const Point at = norm(even) < norm(odd) ? even : odd;
    const Point q = quartered(at);
    const long id = lroundf(2 * (s->at.x - at.x) / step.x) % (2L * ACROSS) +
                    16 * (lroundf((s->at.y - at.y) / step.y) % DOWN);
    const float edge = fmaxf(q.x, 0.5F * q.x + 0.866F * q.y) - step.x / 2;
    tex_block(s, (Piece){at, pt(21, 21), edge, (uint32_t)id}, SUBSTANCE_SHALE, 0, 0.55F);
    s->tone += 0.07F + 0.035F * roundf(2 * tex_streaks(s, 40, 14, 3, (uint32_t)id));
    tex_stain(s, RAMP_SEA_GLASS, 0.45F, 0.35F * powf(tex_chance((uint32_t)id, 8), 3));
    salt_joints(s, -0.14F);
}

/* A dry pan: plates of grey mud, whose edges the salt has pushed up. */
static void crust(Texel *s)
{
    const Point bent = from(s->at, 2.5F * tex_noise(s, 12, 3, 510), 2.5F * tex_noise(s, 12, 3, 511));
    const Piece plate = tex_crazing(s, bent, 60, 0, 512);
    const float grains = tex_noise(s, 2.5F, 2, 513);
    const float ridge = expf(plate.edge * (0.34F + 0.1F * grains));
    tex_fill(s, SUBSTANCE_SALT, 3.2F * ridge + 0.2F * grains);
    s->tone = 0.27F * ridge - 0.2F + 0.06F * expf(plate.edge * 0.1F) + 0.05F * tex_chance(plate.id, 3) +
              0.06F * expf(tex_crazing(s, bent, 15, 0, 514).edge);
    tex_stain(s, RAMP_SANDSTONE, 0.6F, 0.3F * tex_chance(plate.id, 4) * (1 - ridge));
}

/* From 0 in a trough to 1 on a crest. */
static float sand_ribs(const Texel *s, float count)
{
    const float across = (count * s->at.y + 2 * s->at.x) / s->size.y;
    return 1 - fabsf(sinf(TAU / 2 * (across + 0.9F * tex_streaks(s, 56, 40, 2, 515))));
}

static void sand(Texel *s)
{
    const float rib = sand_ribs(s, 15);
    const Piece pebble = tex_crazing(s, s->at, 20, 0, 516);
    tex_fill(s, SUBSTANCE_SAND, 2.4F * rib);
    s->tone = 0.05F * rib + 0.035F * tex_noise(s, 1.2F, 1, 517);
    tex_stain(s, RAMP_WATER, 0.5F, 0.6F * smoothstep(0.4F, 0, rib + 0.35F * tex_noise(s, 70, 2, 518)));
    if (tex_chance(pebble.id, 3) < 0.1F) {
        tex_bead(s, norm(pt(pebble.at.x * 0.75F, pebble.at.y)), 1.2F + 1.4F * tex_chance(pebble.id, 4), 1.5F,
                 tex_chance(pebble.id, 5) < 0.5F ? SUBSTANCE_SEA_GLASS : SUBSTANCE_LIMESTONE);
    }
}

/* Rings of tesserae make an eclipse, in a sea of scales. */
static void mosaic(Texel *s)
{
    const float size = 5;
    const float ring = floorf(norm(s->mid) / size);
    const float radius = (ring + 0.5F) * size;
    const int count = ring < 6 ? 4 + 6 * (int)ring : 16 * (int)lroundf(radius * TAU / size / 16);
    const float turns = roundf(bearing(s->mid) * (float)count) / (float)count;
    const Point at = pt(spoked(s->mid, count).x, norm(s->mid) - radius);
    const uint32_t id = (uint32_t)(ring * 997 + turns * (float)count);
    if (ring >= 20) {
        const Piece scale = scale_at(s, s->at, 32);
        tex_block(s, scale, SUBSTANCE_SHALE, 0, 0.2F);
        tex_stain(s, RAMP_SEA_GLASS, 0.36F + 0.012F * scale.at.y, 0.3F + 0.4F * tex_chance(scale.id, 8));
        salt_joints(s, -0.2F);
        return;
    }
    const bool ray = radius < 90 - 1500 * fabsf(repeat(turns, 1.0F / 16));
    const bool gold = ring >= 6 && (ray || ring == 19);
    const Substance stone = gold         ? SUBSTANCE_BRASS
                            : ring < 6   ? SUBSTANCE_SOOT
                            : ring == 18 ? SUBSTANCE_LIMESTONE
                                         : SUBSTANCE_SEA_GLASS;
    tex_fill(s, SUBSTANCE_SHALE, -0.6F);
    if (tex_slab(s, box(at, radius * TAU / (float)count / 2 - 0.4F, size / 2 - 0.4F), 0, 0.7F, stone)) {
        s->tone = 0.14F * tex_chance(id, 1) - (ring < 6 ? 0 : 0.16F);
    }
}

static void tide(Texel *s)
{
    const float rib = sand_ribs(s, 7);
    tex_fill(s, SUBSTANCE_WATER, 0.25F * sinf(TAU * s->phase + 5 * tex_noise(s, 36, 2, 519)));
    tex_stain(s, RAMP_SEA_GLASS, 0.36F + 0.07F * rib, 0.7F);
    s->tone = 0.2F * tex_caustics(s, 43, 520) - 0.07F;
}

/* Scalding and yellow with sulphur, between rafts of salt. */
static void brine(Texel *s)
{
    const Piece cell = tex_crazing(s, s->at, 32, 0, 523);
    const float age = fmodf(s->phase + tex_chance(cell.id, 4), 1);
    const float ring = smoothstep(1.6F, 0, fabsf(circle(cell.at, 1 + 10 * age))) * (1 - age);
    const float shore = tex_noise(s, 30, 3, 524) - 0.62F;
    tex_fill(s, SUBSTANCE_WATER, 0);
    tex_shine(s, RAMP_AMBER,
              0.3F + 0.2F * tex_caustics(s, 43, 525) + 0.4F * ring + 0.28F * smoothstep(-0.7F, 0, shore),
              0.9F);
    tex_slab(s, -14 * shore, 1.5F, 1.5F, SUBSTANCE_SALT);
}

/* Four shells fan out from the corners and meet at a boss of glass. */
static void fan_vault(Texel *s)
{
    const Point corner = tiled(s->at, TEX_CELL);
    tex_fill(s, SUBSTANCE_SHALE, -5);
    tex_stain(s, RAMP_SEA_GLASS, 0.42F, 0.6F);
    const float flute = fabsf(cosf(bearing(corner) * TAU * 14));
    if (tex_slab(s, circle(corner, 59 + 4 * flute), 0, 2, SUBSTANCE_LIMESTONE)) {
        s->z += 0.05F * norm(corner) * (1 - flute) - 0.05F * norm(corner);
        s->tone = -0.06F - 0.1F * flute;
    }
    tex_bead(s, fminf(fabsf(circle(corner, 13)), fabsf(circle(corner, 40))), 1.8F, 0, SUBSTANCE_LIMESTONE);
    tex_facet_star(s, s->mid, 8, 17, -3, SUBSTANCE_BRASS);
    tex_bead(s, norm(s->mid), 5.5F, -1, SUBSTANCE_SEA_GLASS);
}

static void planks(Texel *s)
{
    const Piece board = tex_bond_upright(s, (Bond){128, 18.3F, 0.4F, 0.5F, 65});
    tex_boards(s, board, SUBSTANCE_DRIFTWOOD);
    s->tone -= 0.1F;
    tex_rivet(s, from(quartered(board.at), board.half.x - 5, 4), 1.2F, SUBSTANCE_VERDIGRIS);
    salt_bloom(s, 0.25F);
}

static void door(Texel *s)
{
    const Piece scale = scale_at(s, s->at, 21.333F);
    tex_fill(s, SUBSTANCE_SOOT, -2);
    if (tex_slab(s, scale.edge + 0.3F, 0.12F * scale.at.y - 1, 1.2F, SUBSTANCE_COPPER)) {
        s->tone = 0.14F * tex_chance(scale.id, 1) + 0.012F * scale.at.y - 0.05F;
    }
    tex_slab(s, -box(s->mid, 54, 54), 3, 2, SUBSTANCE_VERDIGRIS);
    tex_rivet_box(s, s->mid, pt(59, 59), 14, SUBSTANCE_GOLD);
    tex_eclipse(s, from(s->mid, 0, -8), 16, 3);
    tex_bead(s, segment(s->mid, pt(44, -4), pt(44, 22)), 2.8F, 5, SUBSTANCE_GOLD);
}

/* Waist high, so that it hides nothing at eye level. */
static void railing(Texel *s)
{
    const Point post = pt(repeat(s->at.x, 64), s->at.y);
    if (post.y > 104) {
        tex_bead(s, repeat(s->at.x, 10.667F), 1, 0, SUBSTANCE_VERDIGRIS);
    }
    tex_bead(s, wave_scroll(from(s->at, 16, 95)), 1.3F, 0, SUBSTANCE_BRASS);
    tex_bead(s, fminf(fabsf(post.y - 85), fabsf(post.y - 124)), 2.2F, 1, SUBSTANCE_VERDIGRIS);
    tex_bead(s, segment(post, pt(0, 82), pt(0, 130)), 2.6F, 2, SUBSTANCE_VERDIGRIS);
    if (tex_bead(s, norm(from(post, 0, 77)), 4.2F, 2, SUBSTANCE_SEA_GLASS)) {
        tex_shine(s, RAMP_SEA_GLASS, 0.7F, 0.4F);
    }
}

const TexRecipe tex_far_side[] = {
    {"far_salt", salt_blocks, 2, 2, 1, QUIET_PLAIN},
    {"far_ashlar", ashlar, 2, 2, 1, QUIET_PLAIN},
    {"far_cliff", cliff, 2, 2, 1, QUIET_PLAIN},
    {"far_unfinished", unfinished, 2, 2, 1, QUIET_PLAIN},
    {"far_glass", glass_wall, 2, 1, 1, QUIET_PLAIN},
    {"far_window", mirrored_window, 1, 2, 1, QUIET_PLAIN},
    {"far_relief", relief, 1, 1, 1, QUIET_ORNATE},
    {"far_trim", trim, 1, 1, 1, QUIET_ORNATE},
    {"far_pillar", pillar, 1, 1, 1, QUIET_ORNATE},
    {"far_slate", slate, 2, 2, 1, QUIET_FLOOR},
    {"far_crust", crust, 2, 2, 1, QUIET_FLOOR},
    {"far_sand", sand, 2, 2, 1, QUIET_FLOOR},
    {"far_mosaic", mosaic, 2, 2, 1, QUIET_FLOOR},
    {"far_planks", planks, 1, 1, 1, QUIET_FLOOR},
    {"far_tide", tide, 1, 1, 8, QUIET_FLOOR},
    {"far_brine", brine, 1, 1, 6, QUIET_NOT},
    {"far_ceiling", fan_vault, 1, 1, 1, QUIET_ORNATE},
    {"far_door", door, 1, 1, 1, QUIET_NOT},
    {"far_pane", pane, 1, 1, 1, QUIET_NOT},
    {"far_railing", railing, 1, 1, 1, QUIET_PLAIN},
    {"far_scaffold", scaffold_poles, 1, 1, 1, QUIET_PLAIN},
    {0},
};
