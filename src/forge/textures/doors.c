/* Doors, and what stands round a door, a gate or an exit. */
#include "textures/motifs.h"
#include "textures/recipes.h"

static void door_frame(Texel *s, Substance substance, Substance rivets)
{
    const float inner = box(s->mid, 57, 57);
    if (tex_slab(s, fmaxf(-inner, box(s->mid, 64.1F, 64.1F)), 3, 1.5F, substance)) {
        tex_rivet_box(s, s->mid, pt(60.5F, 60.5F), 15, rivets);
    }
}

static void oak_door(Texel *s)
{
    tex_boards(s, tex_bond_upright(s, (Bond){128, 16, 0, 0, 51}), SUBSTANCE_WOOD);
    s->tone += 0.04F - 0.14F * smoothstep(25, 64, s->mid.y);
    const Point p = pt(s->at.x, fabsf(fabsf(s->mid.y) - 33));
    const Point curl = from(p, 84, 11);
    const float scroll = fmaxf(outline(circle(curl, 8.5F), 1.7F), fminf(-curl.x, -curl.y + 3));
    const float strap =
        fminf(fmaxf(p.y - 5.5F + p.x * 0.025F, p.x - 102), diamond(from(p, 104, 0), 11, 5.5F));
    const float branch = fmaxf(outline(circle(from(p, 12, 0), 17), 2), 6 - p.x);
    tex_slab(s, fminf(fminf(strap, branch), fminf(scroll, circle(from(curl, -6.5F, 5), 3))), 2, 1.2F,
             SUBSTANCE_IRON);
    if (p.x < 108) {
        tex_rivet(s, pt(repeat(p.x, 13), p.y), 1.9F, SUBSTANCE_STEEL);
    }
    const Point handle = from(s->at, 100, 60);
    tex_slab(s, foil(handle, 4, 10), 1.5F, 1.2F, SUBSTANCE_IRON);
    tex_bead(s, circle(from(handle, 0, 8), 8), 1.8F, 3, SUBSTANCE_GOLD);
    tex_bead(s, norm(handle), 3.2F, 3, SUBSTANCE_GOLD);
    door_frame(s, SUBSTANCE_IRON, SUBSTANCE_STEEL);
}

static void bulkhead(Texel *s)
{
    const Point p = s->mid;
    tex_fill(s, SUBSTANCE_STEEL, 0);
    const float panel = box(from(quartered(p), 27, 31), 18, 14) - 4;
    if (tex_slab(s, panel, -1.5F, 1, SUBSTANCE_COPPER)) {
        s->z += 0.8F * sinf(p.x * TAU / 7);
    }
    tex_bead(s, panel, 1.3F, 0, SUBSTANCE_STEEL);
    tex_pipe(s, p.y, fabsf(p.x) - 44, 4, 0, SUBSTANCE_STEEL);
    tex_slab(s, circle(p, 27), 2, 2, SUBSTANCE_IRON);
    tex_rivet(s, from(spoked(p, 12), 0, 23), 1.6F, SUBSTANCE_STEEL);
    if (tex_bead(s, fminf(fabsf(circle(p, 16)), fmaxf(fabsf(spoked(p, 6).x) + 0.7F, circle(p, 18))), 2.7F, 5,
                 SUBSTANCE_COPPER)) {
        tex_stain(s, RAMP_CRIMSON, 0.62F, 0.85F);
    }
    tex_bead(s, norm(p), 4.5F, 5, SUBSTANCE_GOLD);
    door_frame(s, SUBSTANCE_IRON, SUBSTANCE_BRASS);
    tex_grime(s, 1.2F);
}

static void sunburst_door(Texel *s)
{
    const Point m = mirrored(s->mid);
    tex_fill(s, SUBSTANCE_VERDIGRIS, 0);
    s->tone = -0.06F;
    const Point sun = from(s->mid, 0, -2);
    const float lunette = fmaxf(arch(sun, 49, 0), sun.y - 8);
    if (tex_slab(s, lunette, -2, 1, SUBSTANCE_VERDIGRIS)) {
        s->tone = -0.24F;
        tex_slab(s, fabsf(spoked(sun, 24).x) - 3.2F + norm(sun) * 0.055F, -0.5F, 1.2F, SUBSTANCE_BRASS);
        tex_slab(s, circle(sun, 15), 2, 5, SUBSTANCE_GOLD);
    }
    const Point low = from(m, 26, 32);
    const float panel = box(low, 22, 18);
    tex_carve(s, panel, 2.5F, 1.5F);
    tex_carve(s, panel + 5, -2, 3);
    tex_rosette(s, low, 9, -0.5F, SUBSTANCE_BRASS);
    tex_bead(s, fminf(lunette, panel), 1.5F, 0, SUBSTANCE_BRASS);
    tex_rosette(s, from(m, 47, -47), 7, 0, SUBSTANCE_BRASS);
    door_frame(s, SUBSTANCE_BRASS, SUBSTANCE_GOLD);
    tex_grime(s, 0.8F);
}

/* The leaf of a locked door: bars of the key's metal that meet at a dark roundel for its emblem. */
static void locked_leaf(Texel *s, Substance ground, float tone, Substance metal)
{
    const Point p = s->mid;
    const Point q = quartered(p);
    tex_boards(s, tex_bond_upright(s, (Bond){128, 16, 0, 0, 53}), ground);
    s->tone += tone;
    if (tex_slab(s, fminf(q.y - 7, 92 - q.x - q.y), 2, 1.5F, metal)) {
        s->tone = -0.08F;
        tex_carve(s, fminf(q.y - 3.5F, fmaxf(98 - q.x - q.y, box(p, 54, 54))), 1.2F, 1);
        tex_rivet(s, from(q, 49, 0), 2.4F, metal);
        tex_rivet(s, from(q, 51, 51), 2.4F, metal);
    }
    tex_slab(s, fmaxf(q.x - 4, 38 - q.y), 2, 1.5F, metal);
    tex_slab(s, circle(p, 39), 1, 1, SUBSTANCE_SOOT);
    tex_bead(s, circle(p, 39), 3, 2, metal);
    door_frame(s, metal, metal);
}

/* Emblems shine a little, so that a lock can be told in the dark. */
static void brass_door(Texel *s)
{
    locked_leaf(s, SUBSTANCE_WOOD, -0.1F, SUBSTANCE_GOLD);
    const float emblem = fmaxf(cog(s->mid, 8, 26, 10), -circle(s->mid, 8));
    if (tex_slab(s, emblem, 5, 2.5F, SUBSTANCE_GOLD)) {
        tex_carve(s, outline(circle(s->mid, 15), 2), 1.4F, 1.4F);
        tex_shine(s, RAMP_BRASS, 0.66F + 0.09F * (s->z - 3.5F) - s->mid.y * 0.003F, 0.5F);
    }
}

static void silver_door(Texel *s)
{
    locked_leaf(s, SUBSTANCE_LAPIS, -0.1F, SUBSTANCE_SILVER);
    tex_facet_star(s, from(s->mid, 13, -4), 4, 11, 2, SUBSTANCE_SILVER);
    if (tex_slab(s, crescent(s->mid, 30), 6, 5, SUBSTANCE_SILVER)) {
        tex_shine(s, RAMP_SILVER, 0.85F - s->mid.y * 0.004F, 0.45F);
    }
}

static void glass_door(Texel *s)
{
    const Point p = s->mid;
    locked_leaf(s, SUBSTANCE_IRON, -0.06F, SUBSTANCE_AMETHYST);
    const float gem = diamond(p, 24, 33);
    tex_shine(s, RAMP_VIOLET, 0.55F, norm(p) < 36 ? 0.7F * smoothstep(12, 0, gem) : 0);
    if (tex_slab(s, gem, 7, 6, SUBSTANCE_AMETHYST)) {
        const float facet =
            gem < -8 ? 0.82F - 0.008F * (p.x + p.y) : 0.68F - copysignf(0.08F, p.x) - copysignf(0.15F, p.y);
        tex_shine(s, RAMP_VIOLET, facet + 0.25F * smoothstep(0.9F, 0, fminf(fabsf(gem + 8), -gem)), 0.9F);
    }
}

static void barred_door(Texel *s)
{
    const Point p = pt(repeat(s->mid.x, 14.25F), s->mid.y);
    if (tex_bead(s, p.x, 2.2F, 0, SUBSTANCE_STEEL)) {
        s->z += fabsf(p.y) < 28 ? 0.5F * sinf(p.y * 1.1F + p.x) : 0;
    }
    tex_bead(s, circle(pt(repeat(s->mid.x - 7.125F, 14.25F), fabsf(p.y) - 46), 5.5F), 1.1F, 0,
             SUBSTANCE_BRASS);
    if (tex_slab(s, outline(fabsf(p.y) - 35, 3), 3, 1.2F, SUBSTANCE_IRON)) {
        tex_rivet(s, pt(p.x, fabsf(p.y) - 35), 1.7F, SUBSTANCE_BRASS);
    }
    const Point lock = from(s->mid, 47, 0);
    tex_slab(s, box(lock, 9, 10) - 1, 4, 1.5F, SUBSTANCE_IRON);
    tex_bead(s, circle(lock, 5), 1.4F, 4, SUBSTANCE_BRASS);
    door_frame(s, SUBSTANCE_IRON, SUBSTANCE_STEEL);
}

static void jamb(Texel *s)
{
    const float x = fabsf(s->mid.x);
    tex_block(s, tex_bond(s, (Bond){64, 25.6F, 0, 0, 55}), SUBSTANCE_DRESSED, 0, 0.55F);
    s->tone -= 0.06F;
    tex_colonnette(s, x - 55, repeat(s->at.y, 128), 5, 0, SUBSTANCE_DRESSED);
    if (tex_slab(s, x - 21, 2, 1.5F, SUBSTANCE_IRON)) {
        tex_rivet(s, pt(x - 15.5F, repeat(s->at.y, 16)), 2, SUBSTANCE_BRASS);
    }
    tex_slab(s, x - 8, -4, 1, SUBSTANCE_SOOT);
    tex_slab(s, box(pt(x, repeat(s->at.y, 8)), 4, 2), -2, 1, SUBSTANCE_IRON);
    tex_bead(s, x - 9, 1.5F, 2, SUBSTANCE_BRASS);
    tex_grime(s, 0.8F);
}

static void violet_fire(Texel *s, float distance)
{
    tex_carve(s, distance - 1.6F, 1.2F, 1);
    tex_shine(s, RAMP_VIOLET, 0.6F, 0.8F * expf(-distance * 0.4F));
    tex_shine(s, RAMP_VIOLET, 1 - 0.17F * distance, (1.5F - distance) * 2);
}

static void gate_frame(Texel *s)
{
    const float x = fabsf(s->mid.x);
    tex_block(s, tex_bond(s, (Bond){128, 32, 0, 0, 57}), SUBSTANCE_SLATE, 0, 0.5F);
    tex_stain(s, RAMP_IRON, 0.35F, 0.5F);
    tex_carve(s, x - 23, 2, 1.5F);
    const float letter = tex_rune(pt(s->mid.x, repeat(s->at.y - 16, 32)), 11, (uint32_t)(s->at.y / 32) + 3);
    const Point knot = pt(x - 42, repeat(s->at.y, 32));
    const float chain = fminf(fabsf(diamond(knot, 7, 9)), fmaxf(fabsf(knot.x), 9 - fabsf(knot.y)));
    violet_fire(s, fminf(letter * 0.8F, chain + 0.6F));
    tex_colonnette(s, x - 26, repeat(s->at.y, 64) * 1.5F, 2.4F, 0, SUBSTANCE_BRASS);
    tex_colonnette(s, x - 59, repeat(s->at.y, 64) * 1.5F, 3.4F, 0, SUBSTANCE_BRASS);
}

static void exit_floor(Texel *s)
{
    const Point p = s->mid;
    tex_fill(s, SUBSTANCE_IRON, 0);
    s->tone = -0.15F;
    tex_rosette(s, from(quartered(p), 48, 48), 8, 0, SUBSTANCE_BRASS);
    const float lines =
        fminf(fminf(fabsf(circle(p, 52)), fabsf(circle(p, 36))), tex_rune_ring(p, 44, 18, 4.2F) + 0.4F);
    const float distance = fmaxf(fminf(lines, star(p, 8, 31, 3.2F) + 1), 0);
    tex_shine(s, RAMP_VERDIGRIS, 0.6F, 0.8F * expf(-distance * 0.36F));
    tex_shine(s, RAMP_VERDIGRIS, norm(p) < 32 && spoked(p, 8).x > 0 ? 0.8F : 1, (1.4F - distance) * 2);
    door_frame(s, SUBSTANCE_BRASS, SUBSTANCE_GOLD);
}

const TexRecipe tex_doors[] = {
    {"door", oak_door, 1, 1, 1, QUIET_NOT},
    {"door_works", bulkhead, 1, 1, 1, QUIET_NOT},
    {"door_orrery", sunburst_door, 1, 1, 1, QUIET_NOT},
    {"door_brass", brass_door, 1, 1, 1, QUIET_NOT},
    {"door_silver", silver_door, 1, 1, 1, QUIET_NOT},
    {"door_glass", glass_door, 1, 1, 1, QUIET_NOT},
    {"door_bars", barred_door, 1, 1, 1, QUIET_PLAIN},
    {"jamb", jamb, 1, 1, 1, QUIET_PLAIN},
    {"gate_frame", gate_frame, 1, 1, 1, QUIET_PLAIN},
    {"exit_floor", exit_floor, 1, 1, 1, QUIET_NOT},
    {0},
};
