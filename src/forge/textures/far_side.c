/* The far side of the gate: a tidal country of salt, banded limestone, shale and sea glass. */
#include "textures/motifs.h"
#include "textures/recipes.h"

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
    tex_salt_bloom(s, 0.35F);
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
    const Piece scale = tex_scales(s, s->at, size);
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
        const Piece wave = tex_scales(s, pt(s->at.x, 128 - s->at.y), 32);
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
    tex_salt_bloom(s, 0.3F);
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

static void door(Texel *s)
{
    const Piece scale = tex_scales(s, s->at, 21.333F);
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
    {"far_ceiling", fan_vault, 1, 1, 1, QUIET_ORNATE},
    {"far_door", door, 1, 1, 1, QUIET_NOT},
    {"far_pane", pane, 1, 1, 1, QUIET_NOT},
    {"far_railing", railing, 1, 1, 1, QUIET_PLAIN},
    {"far_scaffold", scaffold_poles, 1, 1, 1, QUIET_PLAIN},
    {0},
};
