/* The orrery: pale marble, lapis, gilt and books, under the open sky. */
#include "textures/motifs.h"
#include "textures/recipes.h"

static void star_field(Texel *s, float z)
{
    tex_fill(s, SUBSTANCE_LAPIS, z);
    const Piece cell = tex_crazing(s, s->at, 11, 0, 201);
    tex_stain(s, RAMP_BRASS, 0.9F,
              smoothstep(0.3F, -0.2F, circle(cell.at, 1.3F * tex_chance(cell.id, 3) - 0.3F)));
}

static void gilt_frame(Texel *s, float distance, float z)
{
    tex_slab(s, -distance, z + 1.5F, 1.5F, SUBSTANCE_MARBLE);
    tex_bead(s, distance + 0.5F, 1.8F, z + 0.5F, SUBSTANCE_GOLD);
}

static void star_chart(Texel *s)
{
    static const Point stars[] = {{-108, -30}, {-88, -42}, {-72, -22}, {-92, -6},  {-80, 24}, {-104, 38},
                                  {70, 36},    {84, 14},   {108, 22},  {100, -12}, {78, -30}, {104, -42}};
    const Point p = s->mid;
    star_field(s, 0);
    const float meridians = fminf(fabsf(ellipse(p, 20, 44)), fabsf(circle(from(quartered(p), 0, 84), 68)));
    tex_stain(s, RAMP_SILVER, 0.7F, norm(p) < 44 && meridians < 0.5F ? 0.7F : 0);
    tex_stain(s, RAMP_LAPIS, 0.8F, norm(p) > 60 && fabsf(repeat(norm(p), 22)) < 0.4F ? 0.5F : 0);
    tex_inlay(s, fminf(outline(circle(p, 44), 0.8F), outline(circle(p, 52), 0.8F)), SUBSTANCE_GOLD);
    tex_inlay(s, box(from(spoked(p, 48), 0, 48), 0.6F, 2), SUBSTANCE_GOLD);
    tex_inlay(s, outline(ellipse(turned(p, -0.07F), 42, 17), 0.6F), SUBSTANCE_GOLD);
    tex_facet_star(s, p, 8, 16, 0.5F, SUBSTANCE_GOLD);
    tex_slab(s, crescent(from(p, 26, -22), 7), 1, 1, SUBSTANCE_SILVER);
    tex_bead(s, norm(from(p, -30, 22)), 4, 0, SUBSTANCE_COPPER);
    for (int i = 0; i < 12; i++) {
        if (i % 6 < 5) {
            tex_stain(s, RAMP_BRASS, 0.75F, segment(p, stars[i], stars[i + 1]) < 0.55F ? 0.9F : 0);
        }
        tex_facet_star(s, from(p, stars[i].x, stars[i].y), 4, 5.5F + 3 * tex_chance(7, i), 0.5F,
                       SUBSTANCE_GOLD);
    }
    gilt_frame(s, fabsf(p.y) - 58, 0);
}

static void book(Texel *s, Piece slot, float above_shelf)
{
    static const Ramp bindings[] = {RAMP_CRIMSON, RAMP_WOOD, RAMP_LAPIS, RAMP_MOSS,
                                    RAMP_BRICK,   RAMP_BONE, RAMP_WOOD,  RAMP_VERDIGRIS};
    const float height = 16 + 9 * tex_chance(slot.id, 1);
    if (tex_chance(slot.id, 2) < 0.07F || above_shelf > height) {
        return;
    }
    tex_slab(s, fabsf(slot.at.x) - slot.half.x + 0.25F, -2 - 2 * tex_chance(slot.id, 3), 2.2F,
             SUBSTANCE_BONE);
    tex_stain(s, bindings[(int)(tex_chance(slot.id, 4) * 8)], 0.36F + 0.22F * tex_chance(slot.id, 5), 1);
    const float along = fabsf(above_shelf - height / 2);
    tex_stain(s, RAMP_BRASS, 0.78F, fabsf(along - height / 2 + 3) < 0.55F ? 0.85F : 0);
    if (tex_chance(slot.id, 6) < 0.55F &&
        box(pt(slot.at.x, above_shelf - height * 0.6F), slot.half.x - 1.2F, 2) < 0) {
        tex_stain(s, RAMP_BONE, 0.75F, 0.75F);
    }
}

static void books(Texel *s)
{
    const float above_shelf = 27 - fmodf(s->at.y, 32);
    tex_fill(s, SUBSTANCE_WOOD, -10);
    s->tone = -0.3F;
    book(s, tex_bond(s, (Bond){5.6F, 32, 0, 0, 41}), above_shelf);
    tex_slab(s, fabsf(above_shelf + 2.5F) - 2.5F, 0, 1.2F, SUBSTANCE_BEAM);
    const float post = repeat(s->at.x, 128);
    if (tex_slab(s, fabsf(post) - 6, 2, 1.5F, SUBSTANCE_WOOD)) {
        tex_carve(s, outline(fabsf(post) - 2, 0.9F), 0.8F, 0.8F);
        tex_rosette(s, pt(post, above_shelf + 2.5F), 3, 2, SUBSTANCE_GOLD);
    }
}

static void panelling(Texel *s)
{
    const Point p = pt(repeat(s->at.x - 21.333F, 42.667F), s->at.y);
    const float upper = fmaxf(arch(from(p, 0, 32), 15, 0.6F), p.y - 80);
    const float lower = box(from(p, 0, 106), 15, 11);
    const float panel = fminf(upper, lower);
    tex_fill(s, SUBSTANCE_WOOD, 0);
    if (tex_slab(s, panel, -3, 1, SUBSTANCE_WOOD)) {
        s->vein = (uint32_t)(s->at.x / 42.667F) + 1;
        tex_carve(s, panel + 3.5F, -1.8F, 2.5F);
        tex_carve(s, foil(from(p, 0, 31), 3, 7), 2.5F, 1.2F);
        s->tone -= 0.07F;
        s->z += upper < -6 && p.y > 42 ? 0.7F * cosf(p.x * TAU / 6) : 0;
    }
    tex_bead(s, panel, 1.2F, -0.3F, SUBSTANCE_WOOD);
    tex_rosette(s, from(p, 0, 106), 5.5F, -1.5F, SUBSTANCE_BRASS);
    tex_slab(s, fminf(fabsf(p.y - 87.5F) - 3.5F, outline(repeat(p.y, TEX_CELL), 5)), 2.5F, 2, SUBSTANCE_BEAM);
    tex_bead(s, p.y - 87.5F, 0.9F, 2.5F, SUBSTANCE_BRASS);
}

static void arcade(Texel *s)
{
    tex_marble_wall(s);
    const float foot = s->size.y - s->at.y;
    const Point p = from(s->at, 64, 58);
    const float opening = arch(p, 41, 0);
    if (opening < 13 && p.y < 0) {
        const Piece stone = tex_voussoirs(p, opening, 13, 28);
        tex_block(s, stone, stone.id % 2 ? SUBSTANCE_SLATE : SUBSTANCE_MARBLE, 3, 0.1F);
    }
    if (opening < 0) {
        star_field(s, -6);
        if (p.y < 0) {
            tex_slab(s, fmaxf(fabsf(spoked(p, 28).x) - 2.6F + norm(p) * 0.06F, 15 - norm(p)), -5, 1,
                     SUBSTANCE_GOLD);
            tex_slab(s, circle(p, 12), -3, 4, SUBSTANCE_GOLD);
        }
        tex_bead(s, p.y - 1, 2, -4, SUBSTANCE_GOLD);
        const Point moon = from(p, 0, (s->size.y - 68) / 2);
        tex_slab(s, crescent(moon, 14), -4, 2, SUBSTANCE_SILVER);
        tex_facet_star(s, pt(moon.x, fabsf(moon.y) - 52), 8, moon.y * moon.y > 1600 && p.y > 9 ? 11.0F : 0,
                       -5, SUBSTANCE_GOLD);
    }
    tex_bead(s, opening, 1.8F, 2, SUBSTANCE_GOLD);
    if (p.y > -2) {
        const float along = fminf(fabsf(p.y), fabsf(foot - 10));
        tex_colonnette(s, fabsf(p.x) - 48, along, 6, 2, along < 9.5F ? SUBSTANCE_GOLD : SUBSTANCE_MARBLE);
    }
    tex_slab(s, fabsf(foot - 4) - 4, 8, 1.5F, SUBSTANCE_SLATE);
}

static void pillar(Texel *s)
{
    const float along = fabsf(repeat(s->at.y, TEX_CELL));
    const float flute = repeat(s->mid.x, 14);
    tex_slab(s, fabsf(s->mid.x) - 64.1F, 0, 3, SUBSTANCE_MARBLE);
    if (fabsf(s->mid.x) < 49) {
        const float hollow = norm(pt(flute, fmaxf(22 - along, 0)));
        s->z -= 0.8F * sqrtf(fmaxf(30 - hollow * hollow, 0));
    }
    tex_inlay(s, fmaxf(outline(fabsf(s->mid.x) - 55, 1), 14 - along), SUBSTANCE_GOLD);
    tex_slab(s, along - 8, 1, 1, SUBSTANCE_LAPIS);
    tex_facet_star(s, pt(repeat(s->mid.x, 16), repeat(s->at.y, TEX_CELL)), 4, 6.5F, 1, SUBSTANCE_GOLD);
    tex_bead(s, along - 9.5F, 2.4F, 1, SUBSTANCE_GOLD);
    tex_grime(s, 0.5F);
}

static void zodiac_ring(Texel *s, float radius, float half_width, float z, Substance substance)
{
    const Point p = s->mid;
    const float off = circle(p, radius);
    if (tex_slab(s, outline(off, half_width), z, 1, substance)) {
        const float marks =
            fminf(tex_rune_ring(p, radius, 12, half_width * 0.58F) - 0.4F - half_width * 0.05F,
                  fabsf(spoked(turned(p, 1.0F / 24), 12).x) - 0.6F);
        tex_inlay(s, marks, SUBSTANCE_GOLD);
    }
    tex_bead(s, fabsf(off) - half_width, 1.5F, z - 0.5F, SUBSTANCE_GOLD);
}

static void astrolabe(Texel *s)
{
    const Point p = s->mid;
    tex_slab(s, box(p, 64.1F, 64.1F), 0, 1.5F, SUBSTANCE_MARBLE);
    tex_rosette(s, from(quartered(p), 51, 51), 9, 0, SUBSTANCE_GOLD);
    if (norm(p) < 50) {
        star_field(s, -3);
        tex_gear(s, from(p, -14, 18), 12, 17, -1.5F, SUBSTANCE_COPPER);
        tex_bead(s, fminf(fabsf(circle(from(p, 5, -10), 29)), fabsf(circle(p, 18))), 1.7F, 0,
                 SUBSTANCE_BRASS);
        tex_bead(s, norm(from(p, -23, -18)), 5, 1, SUBSTANCE_SILVER);
        tex_bead(s, norm(from(p, 14, 12)), 4, 1, SUBSTANCE_VERDIGRIS);
    }
    zodiac_ring(s, 51, 8, 3, SUBSTANCE_SLATE);
    tex_slab(s, diamond(turned(p, 0.11F), 3.6F, 52), 6, 2, SUBSTANCE_GOLD);
    tex_facet_star(s, p, 12, 13, 6, SUBSTANCE_GOLD);
}

static void copper(Texel *s)
{
    const Piece piece = tex_bond_upright(s, (Bond){85, 32, 0.5F, 0, 43});
    tex_slab(s, piece.edge, 0, 1.5F, SUBSTANCE_VERDIGRIS);
    s->vein = piece.id;
    s->z += 0.7F * tex_noise(s, 22, 1, piece.id);
    s->tone = 0.1F * tex_chance(piece.id, 0) - 0.06F + 0.07F * tex_streaks(s, 3, 50, 3, 203) -
              0.05F * piece.at.x / piece.half.x;
    const float bare =
        tex_streaks(s, 12, 34, 5, piece.id) + 0.5F * smoothstep(0.5F, 1, piece.at.x / piece.half.x);
    tex_stain(s, RAMP_IRON, 0.4F, 0.55F * smoothstep(-0.2F, 0.7F, bare));
    tex_stain(s, RAMP_COPPER, 0.4F, 0.65F * smoothstep(0.5F, 1.1F, bare));
    tex_rivet(s, pt(piece.at.x - piece.half.x + 4, repeat(piece.at.y, 7)), 1.4F, SUBSTANCE_COPPER);
    if (tex_bead(s, repeat(s->at.x, 32), 2.2F, 0.5F, SUBSTANCE_VERDIGRIS)) {
        s->tone = 0.06F;
    }
}

static void trim(Texel *s)
{
    const float y = repeat(s->at.y - 16, 32);
    const Point p = pt(repeat(s->at.x, 16), y - 3.5F);
    if ((int)(s->at.y / 32) % 2) {
        tex_fill(s, SUBSTANCE_LAPIS, -1.5F);
        tex_bead(s, fabsf(p.y) - 6 * fabsf(sinf(s->at.x * TAU / 32)), 1.3F, -1.5F, SUBSTANCE_GOLD);
        tex_rivet(s, pt(repeat(s->at.x - 8, 16), p.y), 2, SUBSTANCE_SILVER);
    } else {
        tex_fill(s, SUBSTANCE_SLATE, -2);
        tex_slab(s, ellipse(from(p, 0, -2), 4.4F, 8), 1, 4, SUBSTANCE_MARBLE);
        tex_bead(s, ellipse(from(p, 0, -3), 7, 11), 1, -1, SUBSTANCE_GOLD);
    }
    tex_slab(s, fabsf(y + 11.5F) - 4.5F, 2, 1.8F, SUBSTANCE_MARBLE);
    tex_bead(s, y - 14.5F, 1.5F, -1, SUBSTANCE_MARBLE);
}

static void chequer(Texel *s)
{
    const Point p = tiled(from(s->at, 32, 32), 64);
    const float lozenge = diamond(p, 32, 32);
    const Point shift = lozenge < 0 ? s->at : from(s->at, -32, -32);
    const uint32_t id = (uint32_t)(shift.x / 64) % 4 + (uint32_t)(shift.y / 64) % 4 * 4;
    tex_fill(s, SUBSTANCE_BRASS, -0.5F);
    if (tex_slab(s, 0.7F - fabsf(lozenge), 0, 0.8F, lozenge < 0 ? SUBSTANCE_MARBLE : SUBSTANCE_SLATE)) {
        s->vein = lozenge < 0 ? id : id + 16;
        s->tone = 0.07F * tex_chance(s->vein, 0) + (lozenge < 0 ? -0.09F : 0.05F);
    }
    if (lozenge > 0) {
        tex_facet_star(s, tiled(s->at, 64), 4, 8, 0, SUBSTANCE_BRASS);
    }
}

static void zodiac(Texel *s)
{
    const Point p = s->mid;
    tex_slab(s, box(p, 64.1F, 64.1F), 0, 1, SUBSTANCE_MARBLE);
    tex_facet_star(s, from(quartered(p), 52, 52), 4, 10, 0, SUBSTANCE_BRASS);
    tex_inlay(s, circle(p, 46), SUBSTANCE_SLATE);
    tex_facet_star(s, turned(p, 1.0F / 16), 8, 33, 0, SUBSTANCE_STEEL);
    tex_facet_star(s, p, 8, 44, 0.5F, SUBSTANCE_BRASS);
    tex_slab(s, circle(p, 7), 7, 2, SUBSTANCE_LAPIS);
    zodiac_ring(s, 53, 8, 0.5F, SUBSTANCE_LAPIS);
}

static void coffers(Texel *s)
{
    const Point p = tiled(from(s->at, 32, 32), 64);
    const float well = fmaxf(box(p, 26, 26), diamond(p, 41, 41));
    tex_fill(s, SUBSTANCE_MARBLE, 0);
    s->tone = -0.08F;
    tex_carve(s, well, 2, 1.5F);
    if (well < -5) {
        star_field(s, -4);
    }
    tex_bead(s, well + 5, 1.4F, -2.5F, SUBSTANCE_GOLD);
    tex_facet_star(s, p, 8, 13, -4, SUBSTANCE_GOLD);
    tex_rosette(s, tiled(s->at, 64), 8, 0, SUBSTANCE_BRASS);
}

static void carpet(Texel *s)
{
    const Point p = tiled(s->at, 64);
    const Point q = tiled(from(s->at, 32, 32), 64);
    const float medallion = foil(p, 4, 25);
    tex_fill(s, SUBSTANCE_RED_CLOTH, 0);
    const float thread = fminf(fminf(outline(medallion, 0.9F), outline(star(p, 8, 13, 2), 0.7F)),
                               fminf(outline(diamond(q, 15, 15), 0.7F), circle(p, 3)));
    s->tone += 0.04F * tex_noise(s, 40, 3, 205) - (fminf(medallion + 5, star(q, 8, 7, 2)) < 0 ? 0.2F : 0.08F);
    tex_stain(s, RAMP_BRASS, 0.55F, thread < 0 ? 0.55F + 0.2F * tex_noise(s, 2, 1, 206) : 0);
}

static void grass(Texel *s)
{
    tex_fill(s, SUBSTANCE_LEAF, -1.5F);
    s->tone = -0.17F;
    const float lush = tex_noise(s, 50, 3, 207);
    tex_stain(s, RAMP_WOOD, 0.45F, smoothstep(-0.2F, -0.9F, lush));
    for (uint32_t layer = 0; layer < 5; layer++) {
        const Piece tuft =
            tex_crazing(s, from(s->at, (float)layer * 2.7F, (float)layer * 4.1F), 7, 0, 208 + layer);
        const Point blade = turned(tuft.at, 0.4F * tex_chance(tuft.id, 3) - 0.1F);
        if (tex_slab(s, ellipse(blade, 0.95F, 4.6F), (float)layer * 0.15F - blade.y * 0.12F - 0.6F, 0.5F,
                     SUBSTANCE_LEAF)) {
            s->tone = 0.16F * tex_chance(tuft.id, 4) - 0.018F * blade.y + 0.05F * lush - 0.04F;
        }
    }
    const Piece plant = tex_crazing(s, s->at, 26, 0, 214);
    if (tex_chance(plant.id, 3) < 0.25F && tex_slab(s, circle(plant.at, 1.4F), 1, 1, SUBSTANCE_AMETHYST)) {
        s->tone = 0.35F;
    }
}

const TexRecipe tex_orrery[] = {
    {"orrery_marble", tex_marble_wall, 2, 2, 1, QUIET_PLAIN},
    {"orrery_lapis", star_chart, 2, 1, 1, QUIET_ORNATE},
    {"orrery_books", books, 2, 1, 1, QUIET_ORNATE},
    {"orrery_panel", panelling, 1, 1, 1, QUIET_PLAIN},
    {"orrery_arch", arcade, 1, 1, 1, QUIET_ORNATE},
    {"orrery_arch_tall", arcade, 1, 2, 1, QUIET_ORNATE},
    {"orrery_pillar", pillar, 1, 1, 1, QUIET_ORNATE},
    {"orrery_dial", astrolabe, 1, 1, 1, QUIET_PATTERN},
    {"orrery_copper", copper, 2, 2, 1, QUIET_PLAIN},
    {"orrery_trim", trim, 1, 1, 1, QUIET_PATTERN},
    {"orrery_floor", chequer, 2, 2, 1, QUIET_FLOOR},
    {"orrery_zodiac", zodiac, 1, 1, 1, QUIET_PATTERN},
    {"orrery_ceiling", coffers, 1, 1, 1, QUIET_PATTERN},
    {"carpet", carpet, 1, 1, 1, QUIET_FLOOR},
    {"grass", grass, 2, 2, 1, QUIET_FLOOR},
    {0},
};
