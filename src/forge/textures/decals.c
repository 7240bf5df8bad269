/* Decorations with a clear background, to be laid over any wall. */
#include "textures/motifs.h"
#include "textures/recipes.h"

static void halo(Texel *s, Point p, float radius, Ramp ramp, float shade)
{
    const float falloff = saturate(1 - norm(p) / radius);
    tex_shine(s, ramp, shade, 0.6F * falloff * falloff);
}

/* A lever that is up under a red lamp, or down under a green one. */
static void lever(Texel *s, Point p, bool on)
{
    const Point lamp = from(p, 0, -19);
    const Ramp signal = on ? RAMP_VERDIGRIS : RAMP_CRIMSON;
    const float reach = on ? 21 : -5;
    tex_slab(s, box(from(p, 0, 8), 11, 17) - 1, 3, 1, SUBSTANCE_IRON);
    tex_slab(s, box(from(p, 0, 8), 2.5F, 14), 1, 1, SUBSTANCE_SOOT);
    tex_bead(s, segment(p, pt(-5, 8), pt(5, 8)), 3.2F, 3, SUBSTANCE_BRASS);
    tex_bead(s, segment(p, pt(0, 8), pt(0, reach)), 2, 6, SUBSTANCE_SILVER);
    if (tex_bead(s, segment(p, pt(-8, reach), pt(8, reach)), 3.2F, 7, SUBSTANCE_BONE)) {
        s->tone = 0.12F;
    }
    tex_bead(s, circle(lamp, 7.5F), 1.5F, 4, SUBSTANCE_GOLD);
    halo(s, lamp, 24, signal, 0.78F);
    tex_shine(s, signal, 1.08F - 0.06F * norm(lamp), -2 * circle(lamp, 6.3F));
}

static void wall_switch(Texel *s, bool on)
{
    const Point p = s->mid;
    if (tex_slab(s, fmaxf(arch(from(p, 0, -16), 19, 0.3F), p.y - 32), 4, 2.5F, SUBSTANCE_GOLD)) {
        s->tone = -0.08F;
        tex_rivet(s, pt(fabsf(p.x) - 15, fabsf(p.y - 9) - 18), 1.7F, SUBSTANCE_STEEL);
    }
    lever(s, p, on);
}

static void switch_off(Texel *s)
{
    wall_switch(s, false);
}

static void switch_on(Texel *s)
{
    wall_switch(s, true);
}

/* A bright doorway with a stair going up through it. */
static void exit_emblem(Texel *s, Point p, float size)
{
    const Point q = scaled(p, 10 / size);
    const float doorway = fmaxf(arch(from(q, 0, -1), 8, 0.4F), q.y - 10);
    const bool on_stair = q.y > 6.5F - 3.5F * floorf((q.x + 6) / 4);
    halo(s, p, size * 2.2F, RAMP_VERDIGRIS, 0.7F);
    tex_shine(s, RAMP_VERDIGRIS, on_stair && doorway < -1 ? 0.25F : 0.95F, -doorway * 3);
}

static void exit_switch(Texel *s, bool on)
{
    const Point p = from(s->mid, 0, 4);
    tex_gear(s, from(mirrored(p), 24, 10), 10, 14, 2, SUBSTANCE_COPPER);
    const float plate = fmaxf(arch(from(p, 0, -30), 25, 0.4F), p.y - 36);
    if (tex_slab(s, plate, 4, 2, SUBSTANCE_VERDIGRIS)) {
        s->tone = -0.28F;
    }
    tex_bead(s, plate + 1, 2.2F, 4, SUBSTANCE_GOLD);
    lever(s, from(p, 0, 3), on);
    exit_emblem(s, from(p, 0, -39), 11);
}

static void exit_switch_off(Texel *s)
{
    exit_switch(s, false);
}

static void exit_switch_on(Texel *s)
{
    exit_switch(s, true);
}

static void exit_sign(Texel *s)
{
    const Point p = from(s->mid, 0, -16);
    const float plate = box(p, 30, 16) - 5;
    if (tex_slab(s, plate, 3, 1.5F, SUBSTANCE_VERDIGRIS)) {
        s->tone = -0.32F;
    }
    tex_bead(s, plate, 2.2F, 3, SUBSTANCE_GOLD);
    exit_emblem(s, p, 14);
    const Point q = from(mirrored(p), 23, 0);
    const float chevrons =
        fmaxf(outline(repeat(q.y - fabsf(q.x) + 2, 9), 1.5F), box(pt(q.x, q.y - fabsf(q.x) + 2), 5, 12));
    tex_shine(s, RAMP_VERDIGRIS, 0.85F, -chevrons * 3);
}

static void banner(Texel *s, Substance cloth, Substance thread, bool sun)
{
    const float hang = smoothstep(0, 200, s->at.y);
    const float folds = sinf(s->mid.x * 0.24F + 1.3F * tex_streaks(s, 30, 120, 1, 401));
    const Point p = pt(s->mid.x + 1.1F * hang * folds, s->at.y);
    const float tail = sun ? p.y - 196 - fabsf(p.x) * 0.75F : p.y - 224 + fabsf(p.x) * 0.75F;
    const float edge = fmaxf(fmaxf(fabsf(p.x) - 35, 22 - p.y), tail * 0.8F);
    if (fabsf(p.x) < 35 && tail > 0 && tail < 7 && fabsf(repeat(p.x, 2.5F)) < 0.8F) {
        tex_fill(s, thread, 2);
    }
    if (tex_inlay(s, edge, cloth)) {
        const Point badge = from(p, 0, 92);
        s->tone = foil(tiled(p, 14), 4, 4.5F) < 0 ? -0.05F : 0;
        const float emblem =
            sun ? fminf(circle(badge, 9), fmaxf(star(badge, 12, 24, 3.4F), -circle(badge, 11.5F)))
                : fminf(crescent(badge, 21), star(from(badge, 9, -3), 4, 8, 2.5F));
        const float stars =
            fminf(star(pt(p.x, fabsf(p.y - 100) - 50), 4, 10, 2.4F), diamond(from(p, 0, 176), 4, 6));
        tex_inlay(s,
                  fminf(fminf(emblem, stars), fminf(outline(edge + 3.5F, 1.4F), outline(edge + 7.5F, 0.5F))),
                  thread);
        s->z = 4 + (0.6F + 1.5F * hang) * folds;
        s->tone += 0.05F * folds;
    }
    tex_bead(s, segment(mirrored(p), pt(0, 3), pt(39, 19)), 0.8F, 2, SUBSTANCE_BONE);
    tex_bead(s, segment(p, pt(-44, 20), pt(44, 20)), 2.3F, 5, SUBSTANCE_BRASS);
    tex_bead(s, norm(from(mirrored(p), 46, 20)), 4, 5, SUBSTANCE_GOLD);
    tex_slab(s, box(pt(repeat(p.x, 15), p.y - 21), fabsf(p.x) < 37 ? 4.0F : -1, 4.5F), 8, 2, cloth);
}

static void red_banner(Texel *s)
{
    banner(s, SUBSTANCE_RED_CLOTH, SUBSTANCE_GOLD, true);
}

static void blue_banner(Texel *s)
{
    banner(s, SUBSTANCE_BLUE_CLOTH, SUBSTANCE_SILVER, false);
}

static void sconce(Texel *s)
{
    const Point p = from(s->at, 64, 42);
    const Point m = mirrored(p);
    tex_slab(s, fminf(diamond(from(p, 0, 32), 6, 18), foil(from(p, 0, 28), 4, 8)), 2.5F, 1.5F,
             SUBSTANCE_IRON);
    tex_bead(s, fminf(segment(p, pt(0, 14), pt(0, 28)) - 0.6F, fabsf(circle(from(m, 6, 21), 4.5F))), 1.3F, 4,
             SUBSTANCE_BRASS);
    tex_bead(s, norm(from(p, 0, 28)), 3, 4, SUBSTANCE_GOLD);
    halo(s, p, 41, RAMP_FLAME, 0.68F);
    const float body = fmaxf(m.x - 10 + p.y * 0.2F, fabsf(p.y) - 12);
    if (tex_slab(s, body, 6, 1, SUBSTANCE_BRASS) && body < -1.3F && fabsf(m.x - 5.6F + p.y * 0.1F) > 0.55F) {
        tex_shine(s, RAMP_FLAME, 0.82F - 0.022F * norm(p), 1);
        tex_flame(s, from(p, 0, 6), 4.5F);
    }
    tex_slab(s, fmaxf(diamond(from(p, 0, -12), 16, 11), p.y + 11), 8, 2, SUBSTANCE_BRASS);
    tex_bead(s, circle(from(p, 0, -24), 2.5F), 0.9F, 5, SUBSTANCE_BRASS);
    tex_bead(s, segment(p, pt(-8, 13), pt(8, 13)), 2, 6, SUBSTANCE_BRASS);
}

static void crack(Texel *s)
{
    static const Point strokes[][2] = {{{70, 8}, {58, 44}},    {{58, 44}, {69, 72}}, {{69, 72}, {57, 127}},
                                       {{58, 44}, {32, 58}},   {{32, 58}, {22, 80}}, {{69, 72}, {96, 86}},
                                       {{96, 86}, {104, 110}}, {{64, 27}, {88, 34}}, {{63, 98}, {42, 110}}};
    const Point p = from(s->at, 3.5F * tex_noise(s, 9, 3, 402), 3.5F * tex_noise(s, 9, 3, 403));
    float distance = TEX_CELL;
    for (size_t i = 0; i < sizeof strokes / sizeof *strokes; i++) {
        distance = fminf(distance, segment(p, strokes[i][0], strokes[i][1]));
    }
    const float width = 2.3F - 0.03F * norm(pt(s->mid.x * 1.4F, s->mid.y * 0.8F));
    if (tex_inlay(s, distance - width * 2.2F, SUBSTANCE_DRESSED)) {
        s->z = distance - width * 2.2F;
        s->alpha = 0.55F;
    }
    tex_inlay(s, distance - width, SUBSTANCE_SOOT);
}

static void ivy(Texel *s)
{
    enum { VINES = 7, LEAVES = 26 };
    for (uint32_t vine = 0; vine < VINES; vine++) {
        const float root = 19 + 15 * (float)vine;
        const float length = (60 + 58 * tex_chance(vine, 0)) * (1 - fabsf(root - 64) / 130);
        const float sway = TAU * tex_chance(vine, 1);
        if (s->substance == SUBSTANCE_NONE && s->at.y < length) {
            tex_bead(s, s->at.x - root - 5 * sinf(s->at.y * 0.07F + sway), 0.9F, 0.5F, SUBSTANCE_WOOD);
        }
        for (int i = 0; i < LEAVES; i++) {
            const uint32_t id = vine * LEAVES + (uint32_t)i;
            const float along = (float)i / LEAVES;
            const float y = 5 + length * along * (0.5F + 0.5F * along);
            const float x =
                root + 5 * sinf(y * 0.07F + sway) + (tex_chance(id, 2) - 0.5F) * (18 - 12 * along);
            const float z = 1.5F + 3 * tex_chance(id, 3);
            if (norm(from(s->at, x, y)) > 8 || z < s->z) {
                continue;
            }
            const Point p = turned(from(s->at, x, y), 0.35F + 0.3F * tex_chance(id, 4));
            if (tex_slab(s, star(p, 5, 6.2F - 2 * along - p.y * 0.15F, 1.15F), z, 1, SUBSTANCE_LEAF)) {
                s->tone = 0.05F * z - 0.16F + (fabsf(spoked(p, 5).x) < 0.35F ? 0.12F : 0);
            }
        }
    }
}

static void wall_clock(Texel *s)
{
    const Point p = from(s->at, 64, 46);
    tex_bead(s, segment(p, pt(0, 30), pt(5, 64)), 1.3F, 2, SUBSTANCE_BRASS);
    tex_slab(s, circle(from(p, 5, 66), 8), 5, 5, SUBSTANCE_GOLD);
    tex_bead(s, segment(p, pt(-15, 30), pt(-15, 50)), 0.7F, 2, SUBSTANCE_STEEL);
    tex_bead(s, segment(p, pt(-15, 51), pt(-15, 61)), 3, 2, SUBSTANCE_COPPER);
    tex_facet_star(s, p, 16, 44, 2, SUBSTANCE_BRASS);
    tex_slab(s, circle(p, 33), 6, 2, SUBSTANCE_WOOD);
    tex_dial(s, p, 27, 12, 6);
    if (tex_inlay(s, circle(p, 13), SUBSTANCE_LAPIS)) {
        tex_inlay(s, fminf(crescent(from(p, -2, 6), 4.5F), -circle(p, 12)), SUBSTANCE_GOLD);
    }
    tex_needle(s, p, 0.57F, 18, SUBSTANCE_SOOT);
    tex_needle(s, p, 0.86F, 24, SUBSTANCE_SOOT);
    tex_rivet(s, p, 2, SUBSTANCE_GOLD);
}

/* Wrack and barnacles, up to where the tide comes. It joins up with itself along a wall. */
static void tide_line(Texel *s)
{
    const float depth = s->at.y - 84 - 9 * tex_streaks(s, 40, 999, 3, 411);
    const Piece shell = tex_crazing(s, s->at, 6.5F, 0, 412);
    if (depth > -8) {
        tex_fill(s, depth < -4 + 2 * tex_noise(s, 3, 2, 413) ? SUBSTANCE_SALT : SUBSTANCE_SHALE, 0);
        s->tone = s->substance == SUBSTANCE_SALT ? 0.2F : -0.15F;
        s->alpha = 0.6F * smoothstep(-8, -5, depth);
    }
    if (depth > 0 && tex_chance(shell.id, 3) < 0.5F * smoothstep(24, 4, depth)) {
        tex_bead(s, circle(shell.at, 1.5F), 1.2F, 0.5F, SUBSTANCE_LIMESTONE);
    }
    for (uint32_t layer = 0; layer < 3; layer++) {
        const Point bent = from(s->at, 3 * tex_streaks(s, 12, 14, 1, 414 + layer), 0);
        const float frond = repeat(bent.x + 2.7F * (float)layer, 8);
        const float along = depth - 30 + 9 * (float)layer + 9 * tex_streaks(s, 8, 999, 1, 417 + layer);
        if (tex_slab(s, ellipse(pt(frond, along), 2.3F, 13), 2 + (float)layer, 1.5F, SUBSTANCE_LEAF)) {
            s->tone = 0.06F * (float)layer - 0.2F;
            tex_stain(s, RAMP_BRASS, 0.4F, 0.3F);
        }
    }
}

/* A mason's drawing of a window that was never cut, with the circles that he struck it from. */
static void sketch(Texel *s)
{
    const Point p = from(s->at, 64 + 0.7F * tex_noise(s, 20, 2, 421), 66);
    const float lights =
        fminf(fabsf(arch(from(mirrored(p), 16, 8), 14, 1)), fabsf(foil(from(p, 0, -27), 3, 12)));
    const float drawn =
        fminf(fmaxf(fminf(fabsf(arch(p, 33, 1)), lights), p.y - 48), segment(p, pt(-42, 48), pt(42, 48)));
    const float guides = fminf(fabsf(circle(from(mirrored(p), -33, 0), 66)), fminf(fabsf(p.y), fabsf(p.x)));
    const float line = fmaxf(smoothstep(1.6F, 0.7F, drawn),
                             0.6F * smoothstep(0.9F, 0.3F, guides) * smoothstep(62, 54, norm(p)));
    tex_fill(s, SUBSTANCE_BRICK, 0);
    s->alpha = line * saturate(0.85F + 0.35F * tex_noise(s, 2, 2, 422));
}

static void cold_sconce(Texel *s)
{
    const Point p = from(s->at, 64, 42);
    tex_slab(s, diamond(from(p, 0, 24), 7, 22), 2.5F, 2, SUBSTANCE_VERDIGRIS);
    halo(s, p, 41, RAMP_SEA_GLASS, 0.8F);
    if (tex_bead(s, norm(p), 11, 3, SUBSTANCE_SEA_GLASS)) {
        tex_shine(s, RAMP_SEA_GLASS, 1.05F - 0.003F * norm(p) * norm(p), 1);
        tex_inlay(s, outline(diamond(p, 8, 11), 0.5F), SUBSTANCE_BRASS);
    }
    tex_slab(s, fmaxf(circle(from(p, 0, 1), 16), -circle(from(p, 0, -3), 14.5F)), 8, 2, SUBSTANCE_BRASS);
    tex_bead(s, norm(from(p, 0, 22)), 3, 4, SUBSTANCE_GOLD);
}

static void black_sun(Texel *s)
{
    halo(s, s->mid, 62, RAMP_AMBER, 0.6F);
    tex_eclipse(s, s->mid, 25, 2);
    tex_shine(s, RAMP_AMBER, 0.8F, smoothstep(3, 1, fabsf(circle(s->mid, 25))));
}

static void tide_dial(Texel *s)
{
    tex_gear(s, s->mid, 28, 54, 2, SUBSTANCE_VERDIGRIS);
    tex_dial(s, s->mid, 44, 24, 5);
    if (circle(s->mid, 33) < 0) {
        const float wave = s->mid.y - 6 + 4 * fabsf(sinf(s->mid.x * 0.22F));
        tex_inlay(s, -1, wave > 0 ? SUBSTANCE_SEA_GLASS : SUBSTANCE_SHALE);
        tex_inlay(s, wave > -1 ? outline(repeat(wave, 9), 0.8F) : 1, SUBSTANCE_SALT);
        tex_inlay(s, crescent(from(s->mid, -10, -16), 8), SUBSTANCE_GOLD);
    }
    tex_needle(s, s->mid, 0.14F, 39, SUBSTANCE_GOLD);
    tex_rivet(s, s->mid, 3, SUBSTANCE_GOLD);
}

const TexRecipe tex_decals[] = {
    {"switch_off", switch_off, 1, 1, 1, QUIET_NOT},
    {"switch_on", switch_on, 1, 1, 1, QUIET_NOT},
    {"exit_switch_off", exit_switch_off, 1, 1, 1, QUIET_NOT},
    {"exit_switch_on", exit_switch_on, 1, 1, 1, QUIET_NOT},
    {"sign_exit", exit_sign, 1, 1, 1, QUIET_NOT},
    {"banner_red", red_banner, 1, 2, 1, QUIET_PLAIN},
    {"banner_blue", blue_banner, 1, 2, 1, QUIET_PLAIN},
    {"sconce", sconce, 1, 1, 1, QUIET_NOT},
    {"crack", crack, 1, 1, 1, QUIET_NOT},
    {"ivy", ivy, 1, 1, 1, QUIET_NOT},
    {"clock", wall_clock, 1, 1, 1, QUIET_PLAIN},
    {"far_tide_line", tide_line, 1, 1, 1, QUIET_PLAIN},
    {"far_sketch", sketch, 1, 1, 1, QUIET_NOT},
    {"far_sconce", cold_sconce, 1, 1, 1, QUIET_NOT},
    {"far_sun", black_sun, 1, 1, 1, QUIET_PLAIN},
    {"far_dial", tide_dial, 1, 1, 1, QUIET_PLAIN},
    {0},
};
