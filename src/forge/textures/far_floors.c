/* The ground of the far side: slate, salt, sand and the tide. */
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
        const Piece scale = tex_scales(s, s->at, 32);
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

static void planks(Texel *s)
{
    const Piece board = tex_bond_upright(s, (Bond){128, 18.3F, 0.4F, 0.5F, 65});
    tex_boards(s, board, SUBSTANCE_DRIFTWOOD);
    s->tone -= 0.1F;
    tex_rivet(s, from(quartered(board.at), board.half.x - 5, 4), 1.2F, SUBSTANCE_VERDIGRIS);
    tex_salt_bloom(s, 0.25F);
}

const TexRecipe tex_far_floors[] = {
    {"far_slate", slate, 2, 2, 1, QUIET_FLOOR},   {"far_crust", crust, 2, 2, 1, QUIET_FLOOR},
    {"far_sand", sand, 2, 2, 1, QUIET_FLOOR},     {"far_mosaic", mosaic, 2, 2, 1, QUIET_FLOOR},
    {"far_planks", planks, 1, 1, 1, QUIET_FLOOR}, {"far_tide", tide, 1, 1, 8, QUIET_FLOOR},
    {"far_brine", brine, 1, 1, 6, QUIET_NOT},     {0},
};
