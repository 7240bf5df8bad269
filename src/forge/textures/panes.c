/* What can be seen through: stained glass, ironwork and webs. */
#include "textures/motifs.h"
#include "textures/recipes.h"

static const float STAINED_ALPHA = 0.82F;

/* Fills a shape with leaded pieces of one colour. */
static void glaze(Texel *s, float distance, Ramp ramp, float shade)
{
    if (distance < 0) {
        const Piece piece = tex_crazing(s, s->at, 9, 0, 301 + (uint32_t)ramp);
        const float thickness =
            0.22F * (tex_chance(piece.id, 3) - 0.5F) + 0.05F * tex_noise(s, 4, 2, piece.id);
        const float lead = fmaxf(distance, piece.edge);
        tex_fill(s, SUBSTANCE_SILVER, -2);
        tex_shine(s, ramp, shade + 0.05F + thickness - 0.1F * smoothstep(-2.5F, 0, lead), 0.92F);
        s->alpha = STAINED_ALPHA;
        tex_inlay(s, -0.3F - piece.edge, SUBSTANCE_SOOT);
    }
    tex_bead(s, distance, 0.75F, -2, SUBSTANCE_SOOT);
}

static void rose(Texel *s)
{
    const Point p = s->mid;
    const Point petal = spoked(p, 8);
    const Point between = from(spoked(turned(p, 1.0F / 16), 8), 0, 48);
    const float wedge = fmaxf(fabsf(petal.x) * 0.924F - petal.y * 0.383F + 1.8F, 19 - norm(p));
    const float petals = fmaxf(arch(pt(petal.x, 37 - petal.y), 12, 0.9F), wedge);
    const float openings = fminf(fminf(petals, circle(between, 6)),
                                 fminf(circle(p, 15.5F), foil(from(quartered(p), 52, 52), 4, 8)));
    glaze(s, -9, RAMP_LAPIS, 0.66F);
    glaze(s, ellipse(from(petal, 0, 36), 6.5F, 13), RAMP_CRIMSON, 0.74F);
    glaze(s, circle(from(petal, 0, 38), 3.4F), RAMP_FLAME, 0.85F);
    glaze(s, circle(between, 7), RAMP_VERDIGRIS, 0.75F);
    glaze(s, fminf(circle(p, 17), 61 - norm(p)), RAMP_VIOLET, 0.68F);
    glaze(s, star(p, 8, 15, 1.8F), RAMP_FLAME, 0.8F);
    if (tex_slab(s, -openings, 1, 2, SUBSTANCE_DRESSED)) {
        tex_carve(s, 3.2F - openings, 1.5F, 1.2F);
    }
    tex_bead(s, circle(p, 59.5F), 3, 1, SUBSTANCE_DRESSED);
}

/* A pointed window of two lights under a roundel: the sun and the moon, each above a lamp. Returns the
 * distance to its outline. */
static float lancet_glazing(Texel *s, float half_width)
{
    const Point p = scaled(from(s->at, 64, 88), 48 / half_width);
    const float opening = fmaxf(arch(p, 48, 0.8F), s->at.y - 232);
    if (opening < 0) {
        const Point q = pt(repeat(p.x - 24, 48), p.y);
        const Point eye = from(p, 0, -36);
        const float lights = arch(from(q, 0, 12), 21, 0.9F);
        glaze(s, -9, RAMP_CRIMSON, 0.68F);
        glaze(s, lights + 4.5F, RAMP_LAPIS, 0.55F + p.y * 0.001F);
        glaze(s, circle(from(q, 0, 26), 14), RAMP_VIOLET, 0.55F);
        glaze(s, p.x < 0 ? star(from(q, 0, 26), 8, 14, 1.6F) : crescent(from(q, 0, 26), 11),
              p.x < 0 ? RAMP_FLAME : RAMP_SILVER, 0.82F);
        glaze(s, ellipse(from(q, 0, 78), 15, 31), RAMP_VERDIGRIS, 0.62F);
        glaze(s, diamond(from(q, 0, 76), 9, 22), RAMP_FLAME, 0.7F);
        glaze(s, circle(from(q, 0, 78), 4), RAMP_FLAME, 1);
        glaze(s, foil(from(q, 0, 126), 4, 11), RAMP_BRASS, 0.8F);
        glaze(s, circle(eye, 21), RAMP_VIOLET, 0.62F);
        glaze(s, foil(eye, 6, 15), RAMP_FLAME, 0.68F);
        glaze(s, circle(eye, 6), RAMP_FLAME, 0.97F);
        tex_bead(s, fminf(fabsf(lights - 2.5F), fabsf(circle(eye, 22))), 2.8F, -1, SUBSTANCE_DRESSED);
    }
    if (opening > 0 && opening < 10) {
        tex_fill(s, SUBSTANCE_DRESSED, 2);
        tex_carve(s, outline(repeat(s->at.y, 18), 0.7F), 1.2F, 0.6F);
    }
    tex_bead(s, opening - 1, 2.6F, 1.5F, SUBSTANCE_DRESSED);
    tex_bead(s, opening - 9.5F, 1.8F, 2, SUBSTANCE_DRESSED);
    tex_slab(s, box(from(s->at, 64, 238), half_width + 14, 5), 5, 2, SUBSTANCE_DRESSED);
    return opening;
}

static void lancet(Texel *s)
{
    tex_rubble_wall(s);
    lancet_glazing(s, 48);
}

static void lit_window(Texel *s)
{
    if (lancet_glazing(s, 42) < 0) {
        s->alpha = 1;
    }
}

static void plain_glass(Texel *s)
{
    const Point p = pt(repeat(s->mid.x, 20), repeat(s->mid.y, 30));
    const float quarry = diamond(p, 10, 15);
    const uint32_t id = (uint32_t)(floorf(s->at.x / 20 + s->at.y / 30 + 0.1667F) +
                                   16 * floorf(s->mid.x / 20 - s->mid.y / 30 + 8.5F));
    tex_fill(s, SUBSTANCE_SILVER, 0);
    tex_stain(s, tex_chance(id, 0) < 0.15F ? RAMP_BRASS : RAMP_WATER, 0.85F, 0.8F);
    s->alpha = 0.14F + 0.12F * tex_chance(id, 1) + 0.12F * smoothstep(-3, 0, -fabsf(quarry));
    tex_bead(s, quarry, 0.8F, 0, SUBSTANCE_IRON);
    tex_slab(s, fminf(-box(s->mid, 60, 60), fabsf(s->mid.x) - 1.8F), 1.5F, 1.2F, SUBSTANCE_IRON);
}

static void grate(Texel *s)
{
    const Point p = tiled(from(s->at, 16, 16), 32);
    tex_bead(s, foil(p, 4, 14), 1.2F, 0, SUBSTANCE_STEEL);
    tex_slab(s, -box(p, 14, 14), 2, 1.2F, SUBSTANCE_IRON);
    tex_rosette(s, tiled(s->at, 32), 5, 1.5F, SUBSTANCE_BRASS);
}

static void fence(Texel *s)
{
    const Point p = pt(repeat(s->at.x - 8, 16), s->at.y);
    const Point gap = pt(repeat(s->at.x, 16), s->at.y);
    tex_bead(s, arch(from(gap, 0, 112), 7, 1), p.y < 118 ? 1.1F : 0, 0, SUBSTANCE_IRON);
    if (p.y > 40) {
        tex_bead(s, p.x, 1.3F, 0, SUBSTANCE_IRON);
    }
    tex_slab(s, fminf(diamond(from(p, 0, 35), 2.8F, 9), ellipse(from(p, 0, 43), 3, 1.3F)), 2, 2,
             SUBSTANCE_BRASS);
    /* No rail crosses at eye level, where it would hide all that is far off. */
    tex_slab(s, fminf(fabsf(p.y - 48) - 1.4F, fabsf(p.y - 119) - 2.4F), 2, 1.2F, SUBSTANCE_IRON);
}

/* The distance to the threads of a web spun from the origin out to `reach`. */
static float web(const Texel *s, Point p, float reach)
{
    const Point q = spoked(turned(p, 0.004F * tex_noise(s, 30, 1, 311)), 22);
    const uint32_t sector = (uint32_t)lroundf(bearing(p) * 22);
    const float sagging = q.y + 0.16F * q.y * (0.0204F - q.x * q.x / (q.y * q.y + 1)) * 14;
    const float turn = sqrtf(sagging) * 2.1F;
    const float spoke = q.y * 0.1438F - fabsf(q.x);
    const bool torn = tex_chance(sector, (int)lroundf(turn)) < 0.16F || sagging > reach;
    return fminf(norm(p) < reach * 1.08F ? fabsf(spoke) : 9,
                 torn ? 9 : fabsf(repeat(turn, 1)) * sqrtf(sagging));
}

static void cobweb(Texel *s)
{
    const Point other = from(s->at, 128, 0);
    const float thread = fminf(web(s, s->at, 96), web(s, other, 58));
    const float dust =
        0.22F * smoothstep(60, 0, fminf(norm(s->at), 1.6F * norm(other)) + 14 * tex_noise(s, 12, 3, 312));
    tex_fill(s, SUBSTANCE_SILVER, 0);
    s->tone = 0.12F;
    s->alpha = fmaxf(dust, 0.75F * smoothstep(0.65F, 0.2F, thread));
}

static void mirror_frame(Texel *s)
{
    const Point p = s->mid;
    const Point corner = from(quartered(p), 58, 58);
    const float edge = box(p, 58, 58);
    tex_fill(s, SUBSTANCE_SILVER, 0);
    s->tone = 0.2F;
    s->alpha = 0.035F + 0.06F * smoothstep(9, 3, fabsf(p.x + p.y * 0.6F + 20)) +
               0.05F * smoothstep(3, 1, fabsf(p.x + p.y * 0.6F + 3)) +
               0.2F * smoothstep(-8, 0, edge + 3 * tex_noise(s, 6, 2, 313));
    if (tex_slab(s, -edge, 2, 1.5F, SUBSTANCE_BRASS)) {
        tex_rivet_box(s, p, pt(61, 61), 4.5F, SUBSTANCE_GOLD);
    }
    const Point leaf = pt(fminf(corner.x, corner.y), fmaxf(corner.x, corner.y));
    tex_bead(s, fminf(fabsf(circle(from(leaf, -13, -3), 4)), fabsf(circle(from(leaf, -21, -1.5F), 2.5F))),
             1.2F, 1, SUBSTANCE_GOLD);
    tex_rosette(s, from(corner, -2, -2), 8, 2, SUBSTANCE_GOLD);
    tex_facet_star(s, from(p, 0, -56), 8, 9, 3, SUBSTANCE_GOLD);
}

const TexRecipe tex_panes[] = {
    {"glass_rose", rose, 1, 1, 1, QUIET_NOT},
    {"glass_lancet", lancet, 1, 2, 1, QUIET_PLAIN},
    {"window_lit", lit_window, 1, 2, 1, QUIET_NOT},
    {"glass_plain", plain_glass, 1, 1, 1, QUIET_NOT},
    {"grate", grate, 1, 1, 1, QUIET_PLAIN},
    {"fence", fence, 1, 1, 1, QUIET_PLAIN},
    {"cobweb", cobweb, 1, 1, 1, QUIET_NOT},
    {"mirror_frame", mirror_frame, 1, 1, 1, QUIET_PLAIN},
    {0},
};
