/* The works: sooty brick, riveted iron, brass machinery and fire. */
#include "textures/motifs.h"
#include "textures/recipes.h"

static void rust_runs(Texel *s, float amount)
{
    const float runs = tex_streaks(s, 3.5F, 40, 3, 101) + 0.8F * tex_noise(s, 40, 3, 102);
    tex_stain(s, RAMP_BRICK, 0.42F, amount * smoothstep(0.2F, 1.4F, runs));
}

static void sheet(Texel *s, Piece piece, Substance substance)
{
    tex_fill(s, SUBSTANCE_SOOT, -2);
    if (tex_slab(s, piece.edge + 0.5F, 0, 1.5F, substance)) {
        s->vein = piece.id;
        s->z += 0.5F * tex_noise(s, 26, 1, piece.id);
        s->tone = 0.1F * (tex_chance(piece.id, 0) - 0.5F) - 0.05F * piece.at.y / piece.half.y -
                  0.06F * smoothstep(-9, -2, piece.edge);
        tex_rivet_box(s, piece.at, from(piece.half, 4.5F, 4.5F), 9, substance);
    }
}

static void plate(Texel *s)
{
    const Piece piece = tex_bond(s, (Bond){64, 42, 0.5F, 0.3F, 23});
    const float kind = tex_chance(piece.id, 9);
    sheet(s, piece, SUBSTANCE_STEEL);
    if (kind < 0.05F) {
        const Point slot = pt(piece.at.x, repeat(piece.at.y, 6));
        if (fabsf(piece.at.y) < 9) {
            tex_carve(s, box(slot, piece.half.x - 16, 0.3F) - 1.3F, 5, 1);
        }
    }
    tex_stain(s, kind > 0.5F ? RAMP_BRASS : RAMP_VERDIGRIS, 0.42F, 0.5F * fabsf(kind - 0.5F));
    rust_runs(s, 0.6F);
    tex_grime(s, 0.8F);
}

static void pipes(Texel *s)
{
    static const struct {
        float x, radius, joint;
        Substance substance;
    } runs[] = {{14, 9, 20, SUBSTANCE_COPPER},   {33, 4, 48, SUBSTANCE_BRASS},
                {44, 4, 40, SUBSTANCE_BRASS},    {69, 14, 32, SUBSTANCE_STEEL},
                {95, 6, 8, SUBSTANCE_VERDIGRIS}, {115, 7.5F, 52, SUBSTANCE_COPPER}};
    tex_brick_wall(s);
    s->z -= 7;
    s->tone -= 0.18F;
    if (tex_slab(s, outline(repeat(s->at.y, 128), 5), -3, 1.4F, SUBSTANCE_IRON)) {
        tex_rivet(s, tiled(s->at, 8), 1.6F, SUBSTANCE_STEEL);
    }
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
        tex_pipe(s, s->at.x - runs[i].x, repeat(s->at.y - runs[i].joint, 64), runs[i].radius, -3,
                 runs[i].substance);
    }
    const Point wheel = from(s->at, 69, 64);
    const float spokes = fmaxf(fabsf(spoked(wheel, 5).x), circle(wheel, 13));
    if (tex_bead(s, fminf(fabsf(circle(wheel, 14)), spokes + 0.6F), 2.4F, 14, SUBSTANCE_COPPER)) {
        tex_stain(s, RAMP_BRICK, 0.45F, 0.85F);
    }
    tex_bead(s, norm(wheel), 3.6F, 15, SUBSTANCE_GOLD);
    rust_runs(s, 0.4F);
}

static void iron_frame(Texel *s, float width, float z)
{
    if (tex_slab(s, -box(s->mid, 64 - width, 64 - width), z, 1.5F, SUBSTANCE_IRON)) {
        tex_rivet_box(s, s->mid, pt(64 - width / 2, 64 - width / 2), 13, SUBSTANCE_BRASS);
    }
}

static void gears(Texel *s)
{
    static const struct {
        Point at;
        int teeth;
        float direction, start, z;
        Substance substance;
    } train[] = {
        {{100, 24}, 16, -1, 0, -9, SUBSTANCE_IRON},   {{22, 106}, 16, 1, 0, -9, SUBSTANCE_IRON},
        {{48, 50}, 16, 1, 0, -3, SUBSTANCE_BRASS},    {{91, 93}, 12, -1, 0, -3, SUBSTANCE_COPPER},
        {{96, 32}, 8, -1, 0.5F, -3, SUBSTANCE_STEEL}, {{32, 99}, 8, -1, 0.1F, -3, SUBSTANCE_VERDIGRIS}};
    tex_fill(s, SUBSTANCE_SOOT, -14);
    for (size_t i = 0; i < sizeof train / sizeof *train; i++) {
        const float teeth = (float)train[i].teeth;
        const float turns = (2 * s->phase * train[i].direction + train[i].start) / teeth;
        tex_gear(s, turned(from(s->at, train[i].at.x, train[i].at.y), turns), train[i].teeth, teeth * 2.15F,
                 train[i].z, train[i].substance);
    }
    iron_frame(s, 8, 2);
}

static void furnace(Texel *s)
{
    tex_brick_wall(s);
    const Point p = from(s->at, 64, 62);
    const float mouth = fmaxf(arch(p, 35, 0), p.y - 38);
    s->tone -= 0.25F * smoothstep(46, 10, fabsf(p.x)) * smoothstep(-70, -35, p.y);
    if (p.y < 0 && mouth > 9 && mouth < 21) {
        tex_block(s, tex_voussoirs(p, mouth - 9, 12, 40), SUBSTANCE_BRICK, 1.5F, 0.4F);
    }
    if (tex_slab(s, mouth - 9, 4, 2, SUBSTANCE_IRON)) {
        tex_rivet(s, p.y < 0 ? from(spoked(p, 20), 0, 40) : pt(fabsf(p.x) - 40, repeat(p.y, 12)), 1.8F,
                  SUBSTANCE_BRASS);
        tex_shine(s, RAMP_FLAME, 0.5F, 0.6F * smoothstep(4, -1, mouth));
    }
    if (mouth < 0) {
        Texel rising = *s;
        rising.at.x += 4 * tex_noise(s, 14, 2, 104);
        const float tongues = tex_streaks(&rising, 9, 34, 3, 105);
        const Piece coal = tex_crazing(s, s->at, 7, 0, 6);
        const bool in_bed = p.y - coal.at.y > 24;
        tex_fill(s, SUBSTANCE_SOOT, -4);
        tex_shine(s, RAMP_FLAME,
                  in_bed ? 0.12F + 0.7F * expf(coal.edge)
                         : 0.56F + p.y * 0.014F + 0.24F * tongues - fabsf(p.x) * 0.003F,
                  1);
        const float bars = fminf(fabsf(repeat(p.x, 11.5F)), fabsf(p.y - 2));
        if (tex_bead(s, bars, 2, 0, SUBSTANCE_SOOT)) {
            tex_shine(s, RAMP_FLAME, 0.35F, bars * 0.35F);
        }
    }
    if (tex_slab(s, box(from(p, 0, 54), 50, 8), 5, 2, SUBSTANCE_IRON)) {
        const float slot = box(pt(repeat(p.x, 10), p.y - 54), 1.6F, 3.5F);
        tex_shine(s, RAMP_FLAME, 0.45F, slot < 0 && fabsf(p.x) < 44 ? 1 : 0);
    }
}

static void gauge(Texel *s, Point p, float radius, float reading)
{
    tex_dial(s, p, radius, 14, 3);
    if (norm(p) < radius - 1) {
        const bool danger = bearing(p) > 0.18F && bearing(p) < 0.36F && norm(p) > radius * 0.6F;
        tex_stain(s, RAMP_CRIMSON, 0.7F, danger ? 0.9F : 0);
        tex_needle(s, p, reading, radius * 0.8F, SUBSTANCE_SOOT);
    }
}

static void gauges(Texel *s)
{
    const Point p = s->mid;
    tex_fill(s, SUBSTANCE_VERDIGRIS, -2);
    s->tone = -0.18F;
    if (p.y < 14) {
        tex_pipe(s, repeat(p.x, 38), p.y - 6, 2.6F, -2, SUBSTANCE_COPPER);
    }
    gauge(s, from(p, 0, -27), 20, 0.13F);
    gauge(s, from(p, -39, -18), 11.5F, -0.2F);
    gauge(s, from(p, 39, -18), 11.5F, 0.27F);
    if (tex_slab(s, box(from(p, 0, 33), 51, 18), 1.5F, 1.6F, SUBSTANCE_BRASS)) {
        tex_rivet_box(s, from(p, 0, 33), pt(47, 14), 100, SUBSTANCE_STEEL);
    }
    if (fabsf(p.x) < 42.5F) {
        const uint32_t id = (uint32_t)(lroundf(p.x / 17) + 2);
        const Point q = pt(repeat(p.x, 17), p.y - 23);
        tex_slab(s, circle(q, 5), 3, 1, SUBSTANCE_IRON);
        if (tex_bead(s, norm(q), 3.5F, 2, SUBSTANCE_SOOT) && id != 3) {
            tex_shine(s, id % 2 ? RAMP_VERDIGRIS : RAMP_FLAME, 0.98F - 0.12F * norm(q), 1);
        }
        tex_slab(s, box(from(q, 0, 16), 1.5F, 8), 0, 1, SUBSTANCE_SOOT);
        tex_bead(s, segment(from(q, 0, 11 + 10 * tex_chance(id, 2)), pt(-3, 0), pt(3, 0)), 2.2F, 3,
                 SUBSTANCE_SILVER);
    }
    iron_frame(s, 8, 2);
    tex_grime(s, 0.8F);
}

static void girder(Texel *s)
{
    const Point m = mirrored(s->mid);
    tex_fill(s, SUBSTANCE_IRON, -3);
    const Point lattice = pt(m.x, fabsf(repeat(m.y - 32, 64)));
    tex_slab(s, fabsf(lattice.y - lattice.x * 0.72F) * 0.81F - 4.5F, 0, 1.4F, SUBSTANCE_STEEL);
    tex_slab(s, diamond(lattice, 15, 12), 1.5F, 1.2F, SUBSTANCE_STEEL);
    tex_rivet(s, lattice, 3, SUBSTANCE_STEEL);
    if (tex_slab(s, fabsf(m.x - 52) - 12.2F, 3, 2, SUBSTANCE_STEEL)) {
        s->tone = -0.06F;
        tex_carve(s, 57 - m.x, -2, 1.2F);
        tex_rivet(s, pt(m.x - 48, repeat(m.y, 10.667F)), 2.2F, SUBSTANCE_BRASS);
    }
    rust_runs(s, 0.6F);
}

static void warning_stripes(Texel *s)
{
    const float paint = smoothstep(0.75F, 0.5F, tex_noise(s, 8, 3, 106));
    const bool yellow = repeat(s->at.x + s->at.y, 16) > 0;
    tex_stain(s, yellow ? RAMP_BRASS : RAMP_IRON, yellow ? 0.72F : 0.2F, 0.9F * paint);
}

static void trim(Texel *s)
{
    const float y = repeat(s->at.y - 16, 32);
    tex_fill(s, SUBSTANCE_IRON, -2);
    if ((int)(s->at.y / 32) % 2) {
        tex_gear(s, pt(repeat(s->at.x, 21.333F), y - 4), 8, 8, 0, SUBSTANCE_COPPER);
    } else {
        tex_pipe(s, y - 4, repeat(s->at.x, 64), 5.5F, -4, SUBSTANCE_COPPER);
    }
    if (tex_slab(s, fabsf(y + 11.5F) - 4.5F, 2, 1.5F, SUBSTANCE_BRASS)) {
        tex_rivet(s, pt(repeat(s->at.x, 10.667F), y + 11.5F), 1.8F, SUBSTANCE_BRASS);
    }
    tex_grime(s, 0.8F);
}

static void tread(Texel *s)
{
    const Point p = tiled(from(s->at, 4, 4), 8);
    const bool odd = ((int)(s->at.x / 8) + (int)(s->at.y / 8)) % 2;
    tex_carve(s, ellipse(turned(p, odd ? 0.125F : -0.125F), 4, 1.4F), -0.8F, 1);
}

static void floor_plates(Texel *s)
{
    const Piece piece = tex_bond(s, (Bond){64, 64, 0, 0, 29});
    sheet(s, piece, SUBSTANCE_STEEL);
    s->tone += 0.04F * piece.at.y / piece.half.y - 0.04F;
    if (piece.edge < -8) {
        tread(s);
    }
    tex_stain(s, RAMP_SANDSTONE, 0.42F, 0.15F + 0.3F * tex_chance(piece.id, 4));
    tex_stain(s, RAMP_WOOD, 0.25F, 0.5F * smoothstep(0.4F, 1, tex_noise(s, 36, 4, 107)));
}

static void grille(Texel *s)
{
    const Point p = tiled(from(s->at, 32, 32), 64);
    const Piece cast = tex_bond(s, (Bond){64, 64, 0, 0, 37});
    const Point along = ((int)(s->at.x / 64) + (int)(s->at.y / 64)) % 2 ? p : pt(p.y, p.x);
    const float slot = segment(pt(repeat(along.x, 10), along.y), pt(0, -17), pt(0, 17)) - 1.9F;
    sheet(s, cast, SUBSTANCE_IRON);
    s->tone += 0.08F;
    if (fabsf(along.x) < 25 && tex_slab(s, slot, -3, 1, SUBSTANCE_SOOT)) {
        tex_shine(s, RAMP_FLAME, 0.3F + 0.16F * tex_noise(s, 30, 3, 108), 0.4F);
    }
}

static void planks(Texel *s)
{
    const Piece board = tex_bond(s, (Bond){128, 12.8F, 0.5F, 0.35F, 31});
    tex_boards(s, board, SUBSTANCE_BEAM);
    tex_stain(s, RAMP_SANDSTONE, 0.5F, 0.45F * tex_chance(board.id, 2));
    tex_rivet(s, from(quartered(board.at), board.half.x - 4, 3), 1.1F, SUBSTANCE_IRON);
}

static void ceiling(Texel *s)
{
    const float x = repeat(s->at.x, 64);
    tex_block(s, tex_bond_upright(s, (Bond){18, 8, 0.5F, 0.1F, 33}), SUBSTANCE_BRICK, -4, 0.35F);
    s->tone -= 0.02F + 0.16F * smoothstep(24, 6, fabsf(x));
    tex_stain(s, RAMP_STONE, 0.4F, 0.35F);
    tex_pipe(s, s->at.y - 56, repeat(s->at.x - 32, 64), 4, -3, SUBSTANCE_COPPER);
    tex_pipe(s, s->at.y - 68, repeat(s->at.x - 20, 64), 2.5F, -3, SUBSTANCE_IRON);
    if (tex_slab(s, fminf(fabsf(x) - 7, outline(repeat(s->at.y, 128), 8)), 2, 1.5F, SUBSTANCE_STEEL)) {
        s->tone = -0.08F;
        tex_rivet(s, pt(fabsf(x) - 3.5F, repeat(s->at.y, 10.667F)), 1.5F, SUBSTANCE_STEEL);
    }
}

static void lift_floor(Texel *s)
{
    tex_fill(s, SUBSTANCE_STEEL, 0);
    tread(s);
    tex_slab(s, circle(s->mid, 33), 1, 1, SUBSTANCE_IRON);
    tex_gear(s, s->mid, 12, 26, 2.5F, SUBSTANCE_BRASS);
    if (tex_slab(s, -box(s->mid, 53, 53), 1.5F, 1.2F, SUBSTANCE_STEEL)) {
        warning_stripes(s);
    }
    tex_bead(s, box(s->mid, 52, 52), 1.5F, 1, SUBSTANCE_BRASS);
}

static void lift_side(Texel *s)
{
    const Point m = mirrored(s->mid);
    tex_boards(s, tex_bond_upright(s, (Bond){128, 16, 0, 0, 35}), SUBSTANCE_WOOD);
    s->tone -= 0.12F;
    const Point q = tiled(s->at, 32);
    tex_bead(s, diamond(q, 16, 16), 1.8F, 2, SUBSTANCE_IRON);
    tex_rivet(s, from(pt(fmaxf(fabsf(q.x), fabsf(q.y)), fminf(fabsf(q.x), fabsf(q.y))), 16, 0), 2.6F,
              SUBSTANCE_BRASS);
    tex_slab(s, box(pt(m.x - 51, repeat(m.y, 8)), 5, 2), 4, 1.2F, SUBSTANCE_STEEL);
    iron_frame(s, 10, 5);
    if (tex_slab(s, 52 - fabsf(m.y), 6, 1.2F, SUBSTANCE_STEEL)) {
        warning_stripes(s);
    }
}

static void lift_back(Texel *s)
{
    lift_side(s);
    const Point p = from(s->mid, 0, -10);
    tex_slab(s, fmaxf(arch(p, 32, 0), p.y - 44), 6, 2, SUBSTANCE_BRASS);
    tex_dial(s, p, 23, 10, 7);
    tex_needle(s, p, -0.15F, 19, SUBSTANCE_SOOT);
    const Point lamp = pt(fabsf(p.x) - 14, (p.y - 34) * copysignf(1, p.x));
    const float arrow = fmaxf(diamond(from(lamp, 0, 4), 8, 10), lamp.y - 4);
    tex_slab(s, arrow - 1.5F, 7, 1, SUBSTANCE_SOOT);
    tex_shine(s, RAMP_FLAME, 0.75F, -arrow * 2);
}

static void molten(Texel *s)
{
    const Point bent = from(s->at, 6 * tex_noise(s, 26, 3, 111), 6 * tex_noise(s, 26, 3, 112));
    const Piece raft = tex_crazing(s, bent, 30, 0, 113);
    const Piece crumb = tex_crazing(s, bent, 10, 0, 114);
    const float gap = 1.2F + 2.4F * tex_noise(s, 44, 2, 115);
    const float inland = -raft.edge - gap;
    tex_fill(s, SUBSTANCE_SOOT, 2 * saturate(inland / 5) + 0.7F * tex_noise(s, 4, 2, 116));
    tex_stain(s, RAMP_BRICK, 0.3F, 0.8F);
    const float heat = inland < 0 ? 0.55F - 0.07F * inland + 0.09F * tex_noise(s, 7, 2, 117)
                                  : 0.5F * expf(-inland * 0.36F) + 0.22F * expf(crumb.edge * 1.5F);
    tex_shine(s, RAMP_FLAME, heat, heat * 3.5F);
}

/* It runs along x, and looks the same at every shift, so that all of it may scroll. */
static void belt(Texel *s)
{
    const float side = fabsf(s->mid.y);
    const float slat = repeat(s->at.x + side * 0.35F, 16);
    tex_fill(s, SUBSTANCE_SOOT, -3);
    if (tex_slab(s, fmaxf(fabsf(slat) - 7.2F, side - 52), 0, 2, SUBSTANCE_STEEL)) {
        s->tone = slat * 0.012F - 0.08F;
        tex_stain(s, RAMP_BRASS, 0.66F, fabsf(repeat(s->at.x + side * 0.35F, 64)) < 8 ? 0.8F : 0);
        tex_rivet(s, pt(slat, side - 44), 1.8F, SUBSTANCE_STEEL);
    }
    const Point link = pt(repeat(s->at.x, 16), side - 58);
    tex_slab(s, fabsf(link.y) - 2.5F, 0, 1, SUBSTANCE_IRON);
    tex_slab(s, segment(link, pt(-3, 0), pt(3, 0)) - 4, 1.5F, 1.4F, SUBSTANCE_BRASS);
    tex_rivet(s, from(mirrored(link), 3, 0), 1.5F, SUBSTANCE_STEEL);
}

const TexRecipe tex_works[] = {
    {"works_brick", tex_brick_wall, 2, 2, 1, QUIET_PLAIN},
    {"works_plate", plate, 2, 2, 1, QUIET_PLAIN},
    {"works_pipes", pipes, 1, 1, 1, QUIET_ORNATE},
    {"works_gears", gears, 1, 1, 8, QUIET_ORNATE},
    {"works_furnace", furnace, 1, 1, 1, QUIET_PLAIN},
    {"works_gauges", gauges, 1, 1, 1, QUIET_ORNATE},
    {"works_pillar", girder, 1, 1, 1, QUIET_ORNATE},
    {"works_trim", trim, 1, 1, 1, QUIET_PATTERN},
    {"works_floor", floor_plates, 2, 2, 1, QUIET_FLOOR},
    {"works_grille", grille, 1, 1, 1, QUIET_FLOOR},
    {"works_planks", planks, 2, 1, 1, QUIET_PLAIN},
    {"works_ceiling", ceiling, 1, 1, 1, QUIET_ORNATE},
    {"lift_floor", lift_floor, 1, 1, 1, QUIET_FLOOR},
    {"lift_side", lift_side, 1, 1, 1, QUIET_ORNATE},
    {"lift_back", lift_back, 1, 1, 1, QUIET_PLAIN},
    {"molten", molten, 2, 2, 1, QUIET_NOT},
    {"belt", belt, 1, 1, 1, QUIET_FLOOR},
    {0},
};
