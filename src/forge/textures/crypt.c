/* The flooded crypt: damp grey stone, bones and still water. */
#include "textures/motifs.h"
#include "textures/recipes.h"

static void cracked(Texel *s)
{
    tex_rubble_wall(s);
    const Piece piece = tex_bond(s, tex_rubble_bond);
    const float damage = tex_chance(piece.id, 11);
    if (damage < 0.13F && piece.at.x + 9 * tex_noise(s, 12, 2, 66) > piece.half.x * (damage * 8 - 1.4F)) {
        tex_block(s, tex_crazing(s, s->at, 7, 0, 2), SUBSTANCE_STONE, -3.5F, 0.4F);
        s->tone -= 0.06F;
    }
    tex_cracks(s, 52, 1.05F);
}

static void slime(Texel *s)
{
    tex_rubble_wall(s);
    const float damp = smoothstep(-0.6F, 0.7F, tex_streaks(s, 30, 70, 4, 62));
    tex_stain(s, RAMP_VERDIGRIS, 0.28F, 0.5F * damp);
    tex_stain(s, RAMP_MOSS, 0.4F, 0.7F * damp * smoothstep(-0.4F, 0.7F, tex_streaks(s, 3, 30, 2, 61)));
    tex_moss(s, 0.1F + 0.4F * damp);
    /* Ooze wells out of a joint and hangs from it in drips. */
    const Piece piece = tex_bond(s, tex_rubble_bond);
    if (tex_chance(piece.id, 12) < 0.45F) {
        const float drips = powf(saturate(0.5F + 0.5F * tex_streaks(s, 3.4F, 999, 1, piece.id)), 2);
        const float middle = sqrtf(saturate(1 - fabsf(piece.at.x) / piece.half.x));
        const float ooze = piece.at.y + piece.half.y - middle * (2.5F + 1.7F * piece.half.y * drips);
        if (tex_slab(s, ooze * 0.5F, 2.2F, 1.6F, SUBSTANCE_WATER)) {
            s->z += drips;
            tex_stain(s, RAMP_MOSS, 0.6F + 0.02F * piece.at.y + 0.14F * tex_noise(s, 4, 2, 60), 0.9F);
        }
    }
}

static void brick(Texel *s)
{
    const Piece piece = tex_bond(s, (Bond){23, 10.7F, 0.5F, 0.4F, 11});
    const bool fallen = tex_chance(piece.id, 9) < 0.025F;
    tex_block(s, piece, SUBSTANCE_SANDSTONE, fallen ? -3 : 0, 0.62F);
    s->tone -= fallen ? 0.14F : 0.03F;
    tex_stain(s, RAMP_STONE, 0.52F, 0.6F * tex_chance(piece.id, 8));
    tex_grime(s, 1);
    tex_stain(s, RAMP_BONE, 0.75F, 0.3F * smoothstep(0.4F, 1, tex_noise(s, 36, 5, 63)));
}

/* Limewash with a faded painted pattern, falling away from the brick. */
static void plaster(Texel *s)
{
    brick(s);
    if (tex_slab(s, (tex_noise(s, 56, 5, 68) - 0.3F) * 22, 2.2F, 1.2F, SUBSTANCE_BONE)) {
        const Point p = tiled(s->at, 32);
        const float paint = 0.5F * smoothstep(0.9F, -0.5F, tex_noise(s, 16, 4, 69));
        s->tone = -0.1F;
        tex_stain(s, RAMP_STONE, 0.7F, 0.35F);
        tex_stain(s, RAMP_BRICK, 0.45F,
                  fminf(foil(p, 4, 6.5F), outline(diamond(p, 16, 16), 0.6F)) < 0 ? paint : 0);
        tex_cracks(s, 60, 0.25F);
        tex_grime(s, 1.3F);
    }
}

static void rock(Texel *s)
{
    const Point bent = from(s->at, 5 * tex_noise(s, 24, 3, 91), 5 * tex_noise(s, 24, 3, 92));
    tex_fill(s, SUBSTANCE_STONE, 0);
    for (uint32_t scale = 0; scale < 3; scale++) {
        const float size = 56 / powf(2.2F, (float)scale);
        const Piece face = tex_crazing(s, pt(bent.x, bent.y * 2), size, 0, 93 + scale);
        const float slope =
            face.at.x * (tex_chance(face.id, 3) - 0.5F) + face.at.y * (tex_chance(face.id, 4) - 0.3F) * 0.6F;
        s->z += fminf(-face.edge * 0.6F, size * 0.05F + slope * 0.3F) / (1 + 0.5F * (float)scale);
        s->tone += 0.06F * (tex_chance(face.id, 5) - 0.65F) - (scale ? 0 : 0.16F * expf(face.edge * 0.6F));
    }
    tex_stain(s, RAMP_SANDSTONE, 0.5F, 0.25F + 0.25F * tex_streaks(s, 90, 12, 3, 97));
}

/* A ring of wedge stones on plain legs, round an opening that springs at p.y = 0. */
static void arch_stones(Texel *s, Point p, float opening, float depth, int count)
{
    if (opening > 0 && opening < depth) {
        const Point leg = pt(opening - depth / 2, repeat(p.y - 9, 18));
        const Piece pier = {leg, pt(depth / 2, 9), box(leg, depth / 2, 9),
                            (uint32_t)(p.y / 18) + (p.x > 0 ? 70U : 90U)};
        tex_block(s, p.y < 0 ? tex_voussoirs(p, opening, depth, count) : pier, SUBSTANCE_DRESSED, 3, 0.45F);
    }
}

static void niche(Texel *s)
{
    tex_rubble_wall(s);
    const Point p = from(s->at, 64, 60);
    const float opening = arch(p, 42, 0);
    if (p.y < 48) {
        arch_stones(s, p, opening, 13, 26);
    }
    if (opening < 0 && p.y < 48) {
        tex_fill(s, SUBSTANCE_SOOT, -12);
        for (int row = 0; row < 3; row++) {
            const float y = p.y - 38 + 28 * (float)row;
            const Piece end = tex_crazing(s, s->at, 5.5F, 0, 8);
            if (y < -9 && y > -19 &&
                tex_slab(s, fmaxf(end.edge + 0.3F, circle(end.at, 3.2F)), -6, 2, SUBSTANCE_BONE)) {
                s->tone = -0.1F - 0.15F * tex_chance(end.id, 3);
            }
            const float x = p.x + (row == 1 ? 10.0F : 0);
            const uint32_t id = (uint32_t)(lroundf(x / 20) + 8 * row + 9);
            const Point q = from(pt(repeat(x, 20), y), 0, 2 * tex_chance(id, 1) - 1);
            tex_skull(s, turned(q, 0.1F * (tex_chance(id, 0) - 0.5F)), 9.4F, -7, SUBSTANCE_BONE);
        }
        s->tone -= 0.2F + 0.2F * smoothstep(-12, 0, opening); /* darker than any monster's ivory */
    }
    tex_slab(s, box(from(p, 0, 52), 58, 4), 5, 2, SUBSTANCE_DRESSED);
    tex_skull(s, from(p, 0, -50), 7.5F, 4, SUBSTANCE_DRESSED);
}

static void blind_arch(Texel *s)
{
    tex_rubble_wall(s);
    const float foot = s->size.y - s->at.y;
    const Point p = from(s->at, 64, 70);
    const float opening = arch(p, 44, 0.4F);
    arch_stones(s, p, opening, 11, 30);
    if (opening < 0) {
        tex_block(s, tex_bond(s, (Bond){18, 9, 0.5F, 0.3F, 13}), SUBSTANCE_STONE, -8, 0.4F);
        s->tone -= 0.11F;
        const float lights = arch(from(mirrored(p), 20, 12), 17, 0.8F);
        const Point eye = from(p, 0, -29);
        const float pierced = fminf(lights, foil(turned(eye, 0.125F), 4, 13));
        tex_slab(s, -pierced, -4, 2, SUBSTANCE_DRESSED);
        tex_carve(s, 4.5F - fminf(lights, circle(eye, 13)), 2, 1);
        tex_bead(s, opening + 1.5F, 2.6F, -1, SUBSTANCE_DRESSED);
    }
    if (p.y > -3) {
        const float along = fminf(fabsf(p.y - 1), fabsf(foot - 9));
        tex_colonnette(s, fabsf(p.x) - 47, along, 5, 3, SUBSTANCE_DRESSED);
    }
    if (p.y > 10) {
        tex_colonnette(s, p.x, fminf(fabsf(p.y - 12), fabsf(foot - 9)), 3, -3, SUBSTANCE_DRESSED);
    }
    tex_slab(s, fabsf(foot - 3.5F) - 3.5F, 8, 1.5F, SUBSTANCE_DRESSED);
    tex_grime(s, 0.8F);
}

static void pillar(Texel *s)
{
    const float x = fabsf(s->mid.x);
    const float along = repeat(s->at.y, TEX_CELL);
    tex_block(s, tex_bond(s, (Bond){64, 21, 0.5F, 0, 15}), SUBSTANCE_STONE, -4, 0.5F);
    s->tone -= 0.1F;
    tex_colonnette(s, x - 55, along * 0.7F, 7, 0, SUBSTANCE_DRESSED);
    tex_colonnette(s, x - 35, along * 0.7F, 9, 0, SUBSTANCE_DRESSED);
    tex_colonnette(s, x, along * 0.7F, 20, -6, SUBSTANCE_DRESSED);
    if (x < 20 && fabsf(along) > 15) {
        tex_carve(s, outline(repeat(s->at.y + x * 0.9F, 14), 2.2F), 1.5F, 2);
    } else if (fabsf(along) > 15) {
        tex_carve(s, outline(repeat(s->at.y, 42.67F), 0.7F), 1, 0.7F);
    }
    tex_grime(s, 1.2F);
}

/* The tomb slab of a hooded keeper, who holds a lamp. */
static void relief(Texel *s)
{
    const Point p = s->mid;
    const Point m = mirrored(p);
    tex_slab(s, box(p, 64.1F, 64.1F), 0, 2, SUBSTANCE_DRESSED);
    const float bay = fmaxf(arch(from(p, 0, -22), 31, 0.25F), p.y - 56);
    tex_carve(s, bay, 6, 3);
    if (p.y < 56) {
        tex_bead(s, bay - 2, 2.2F, 0, SUBSTANCE_DRESSED);
    }
    const float tablet = box(from(m, 49, 0), 8, 56);
    tex_carve(s, tablet, 1.6F, 1);
    if (tablet < -1) {
        const uint32_t letter = (uint32_t)(s->at.y / 16) + (p.x > 0 ? 20U : 0);
        tex_carve(s, tex_rune(pt(repeat(p.x - 49, 98), repeat(p.y, 16)), 5, letter) - 1.1F, 3, 0.8F);
    }
    tex_slab(s, cog(from(p, 0, -30), 16, 18, 4), -3.5F, 1.2F, SUBSTANCE_BRASS);
    const float robe =
        fmaxf(fminf(ellipse(from(p, 0, 4), 20, 24), fmaxf(m.x - 15 - p.y * 0.13F, -p.y)), p.y - 56);
    if (tex_slab(s, robe, 1, 7, SUBSTANCE_DRESSED)) {
        s->z += 1.3F * fabsf(sinf(m.x * 38 / (p.y + 52))) * smoothstep(-5, 25, p.y);
    }
    tex_slab(s, fmaxf(arch(from(p, 0, -26), 12, 0.7F), circle(from(p, 0, -32), 18)), 3, 4, SUBSTANCE_DRESSED);
    tex_slab(s, ellipse(from(p, 0, -27), 7.6F, 10), -1, 1, SUBSTANCE_SOOT);
    tex_skull(s, from(p, 0, -27), 6.6F, -1, SUBSTANCE_DRESSED);
    tex_bead(s, fminf(segment(m, pt(16, -7), pt(17, 8)), segment(m, pt(17, 8), pt(5, 3))), 4.8F, 0.5F,
             SUBSTANCE_DRESSED);
    tex_bead(s, circle(from(p, 0, 8), 3), 1, 5, SUBSTANCE_BRASS);
    tex_slab(s, fminf(box(from(p, 0, 23), 6, 8), diamond(from(p, 0, 15), 9, 5)), 6, 1.5F, SUBSTANCE_BRASS);
    tex_inlay(s, box(from(m, 2.4F, 23.5F), 1.7F, 5), SUBSTANCE_SOOT);
    tex_grime(s, 1.2F);
}

/* Its courses are a quarter of a cell high, so that a step of any height shows whole ones. */
static void trim(Texel *s)
{
    const float y = repeat(s->at.y - 16, 32);
    tex_fill(s, SUBSTANCE_STONE, -3);
    s->tone = -0.1F;
    if ((int)(s->at.y / 32) % 2) {
        const Point p = pt(repeat(s->at.x, 16), y - 3);
        tex_slab(s, -fmaxf(arch(p, 5.5F, 0.6F), p.y - 9), 0, 1.5F, SUBSTANCE_DRESSED);
    } else {
        const Point p = pt(repeat(s->at.x, 21.333F), y - 3);
        tex_rosette(s, p, 9, -2.5F, SUBSTANCE_DRESSED);
    }
    tex_slab(s, fabsf(y + 12) - 4, 2.5F, 2, SUBSTANCE_DRESSED);
    tex_bead(s, y - 14, 2, -1, SUBSTANCE_DRESSED);
    tex_carve(s, fmaxf(outline(repeat(s->at.x, 64), 0.7F), y + 8), 1.5F, 0.6F);
    tex_grime(s, 1);
}

static void flagstones(Texel *s)
{
    Piece piece = tex_bond(s, (Bond){42, 32, 0.5F, 0.7F, 17});
    if (piece.half.x > 23) {
        const float side = copysignf(piece.half.x / 2, piece.at.x);
        piece.at.x -= side;
        piece.half.x /= 2;
        piece.edge = box(piece.at, piece.half.x, piece.half.y);
        piece.id += side > 0 ? 5000 : 0;
    }
    tex_block(s, piece, SUBSTANCE_DRESSED, 0, 0.8F);
    s->tone += 0.04F * tex_noise(s, 60, 3, 64) - 0.1F - 0.06F * smoothstep(-7, 0, piece.edge);
    tex_stain(s, RAMP_SANDSTONE, 0.46F, 0.4F * tex_chance(piece.id, 8));
}

static void floor_cracked(Texel *s)
{
    flagstones(s);
    if (tex_noise(s, 40, 3, 67) > 0.6F) {
        tex_block(s, tex_crazing(s, s->at, 7, 0, 3), SUBSTANCE_STONE, -2, 0.5F);
    }
    tex_cracks(s, 36, 1);
}

static void tiles(Texel *s)
{
    const Point p = tiled(from(s->at, 16, 16), 32);
    const float inset = diamond(tiled(s->at, 32), 9, 9);
    const uint32_t id = (uint32_t)(s->at.x / 32) + 8 * (uint32_t)(s->at.y / 32);
    tex_block(s, (Piece){p, pt(16, 16), fmaxf(box(p, 16, 16), -inset), id}, SUBSTANCE_SANDSTONE, 0, 0.4F);
    tex_stain(s, RAMP_STONE, 0.55F, 0.35F);
    if ((id + id / 8) % 2) {
        tex_stain(s, RAMP_BRICK, 0.42F, 0.55F * smoothstep(0.9F, 0.2F, tex_noise(s, 14, 3, 65)));
        tex_stain(s, RAMP_BONE, 0.6F, foil(p, 4, 9) < 0 && norm(p) > 2.5F ? 0.6F : 0);
    }
    tex_slab(s, inset + 0.5F, 0, 1.2F, SUBSTANCE_VERDIGRIS);
    s->tone += 0.05F * tex_noise(s, 50, 3, 64) - (inset < 0 ? 0.2F : 0);
    tex_cracks(s, 70, 0.3F);
}

static void mossy_cobbles(Texel *s)
{
    const Piece piece = tex_crazing(s, s->at, 17, 0, 5);
    tex_block(s, piece, SUBSTANCE_STONE, 0, 0.8F);
    s->z -= norm(piece.at) * norm(piece.at) * 0.008F;
    tex_moss(s, 0.55F);
}

static void vault(Texel *s)
{
    const Point q = quartered(s->mid);
    const bool sideways = q.x > q.y;
    const Bond bond = {21, 9, 0.5F, 0.3F, 19};
    tex_block(s, sideways ? tex_bond_upright(s, bond) : tex_bond(s, bond), SUBSTANCE_STONE, -4, 0.4F);
    const float diagonal = fabsf(q.x - q.y) * 0.707F;
    const float rib = fminf(diagonal, 64 - fmaxf(q.x, q.y));
    s->tone -= 0.12F * smoothstep(14, 4, rib);
    tex_slab(s, rib - 5, -1, 1.5F, SUBSTANCE_STONE);
    if (tex_bead(s, rib, 2.6F, -1, SUBSTANCE_DRESSED)) {
        tex_carve(s, outline(repeat(norm(q), 15), 0.6F), 1, 0.5F);
    }
    tex_slab(s, circle(q, 13), 1, 2, SUBSTANCE_STONE);
    tex_rosette(s, s->mid, 12, 1, SUBSTANCE_DRESSED);
}

static void water(Texel *s)
{
    const float swell = sinf(TAU * s->phase + 5 * tex_noise(s, 36, 2, 71));
    tex_fill(s, SUBSTANCE_WATER, 0.3F * swell);
    const float depth = tex_noise(s, 44, 3, 72);
    s->tone = (0.13F + 0.12F * depth) * tex_caustics(s, 32, 73) + 0.035F * (depth + swell) - 0.15F;
}

static void acid(Texel *s)
{
    const float swirl = sinf(TAU * s->phase + 7 * tex_noise(s, 40, 3, 81));
    const Piece cell = tex_crazing(s, s->at, 21, 0, 82);
    const float age = fmodf(s->phase + tex_chance(cell.id, 4), 1);
    const float bubble = circle(cell.at, 1 + 5 * age * tex_chance(cell.id, 5));
    const float froth =
        smoothstep(1.2F, 0, fabsf(bubble)) * (1 - age * age) + (bubble < 0 ? -0.025F * cell.at.y : 0);
    const float strength = saturate(0.2F + 0.13F * swirl + 0.5F * tex_caustics(s, 32, 83) + 0.55F * froth);
    tex_fill(s, SUBSTANCE_WATER, 0);
    tex_stain(s, RAMP_MOSS, 0.5F, 1);
    s->glow = 0.75F;
    s->light = rgb_scale(
        (Rgb){0.95F * strength * strength + 0.1F, 0.16F + strength, 0.05F + 0.3F * strength * strength},
        s->glow);
}

const TexRecipe tex_crypt[] = {
    {"crypt_stone", tex_rubble_wall, 2, 2, 1, QUIET_PLAIN},
    {"crypt_cracked", cracked, 2, 1, 1, QUIET_PLAIN},
    {"crypt_plaster", plaster, 2, 2, 1, QUIET_PLAIN},
    {"rock", rock, 2, 2, 1, QUIET_PLAIN},
    {"crypt_slime", slime, 2, 1, 1, QUIET_PLAIN},
    {"crypt_brick", brick, 2, 2, 1, QUIET_PLAIN},
    {"crypt_niche", niche, 1, 1, 1, QUIET_ORNATE},
    {"crypt_arch", blind_arch, 1, 1, 1, QUIET_ORNATE},
    {"crypt_arch_tall", blind_arch, 1, 2, 1, QUIET_ORNATE},
    {"crypt_pillar", pillar, 1, 1, 1, QUIET_ORNATE},
    {"crypt_relief", relief, 1, 1, 1, QUIET_ORNATE},
    {"crypt_trim", trim, 1, 1, 1, QUIET_ORNATE},
    {"crypt_floor", flagstones, 2, 2, 1, QUIET_FLOOR},
    {"crypt_floor_cracked", floor_cracked, 1, 1, 1, QUIET_FLOOR},
    {"crypt_tiles", tiles, 1, 1, 1, QUIET_FLOOR},
    {"crypt_moss", mossy_cobbles, 2, 2, 1, QUIET_FLOOR},
    {"crypt_ceiling", vault, 1, 1, 1, QUIET_ORNATE},
    {"water", water, 1, 1, 8, QUIET_FLOOR},
    {"acid", acid, 1, 1, 8, QUIET_NOT},
    {0},
};
