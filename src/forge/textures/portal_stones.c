/* The walls that take the lantern's spark. Each chapter frames the same slab in its own materials. */
#include "textures/motifs.h"
#include "textures/recipes.h"

/* A shining spiral between four shining corners, on black slate. The corners alone are enough from afar, or
 * from the side. */
static void spiral_slab(Texel *s, Substance bezel)
{
    const float pitch = 11;
    const Point p = s->mid;
    const Point corner = quartered(p);
    const float slab = box(p, 53, 53);
    if (tex_slab(s, slab, -2, 1, SUBSTANCE_SLATE)) {
        const float turn = roundf(norm(p) / pitch - bearing(p)) + bearing(p);
        const float taper = smoothstep(3.3F, 2.6F, turn);
        const float spiral = fabsf(norm(p) - pitch * turn) - mix(-1, 2, taper);
        const float corners = fmaxf(outline(box(p, 44, 44), 2), 26 - fminf(corner.x, corner.y));
        const float sign = fminf(turn < 3.3F ? spiral : pitch, corners);
        s->tone = -0.05F;
        tex_carve(s, sign - 0.8F, 1.5F, 1);
        tex_shine(s, RAMP_AZURE, 0.4F, 0.35F * expf(-0.5F * fmaxf(sign, 0)));
        tex_shine(s, RAMP_AZURE, 0.66F, -2 * sign);
    }
    tex_bead(s, slab, 2.2F, 0.5F, bezel);
}

static void plain(Texel *s)
{
    tex_slab(s, box(s->mid, 64.1F, 64.1F), 1, 2, SUBSTANCE_DRESSED);
    spiral_slab(s, SUBSTANCE_DRESSED);
}

static void crypt(Texel *s)
{
    tex_block(s, tex_bond(s, (Bond){32, 32, 0, 0, 51}), SUBSTANCE_STONE, 1, 0.8F);
    tex_moss(s, 0.35F);
    spiral_slab(s, SUBSTANCE_VERDIGRIS);
}

static void works(Texel *s)
{
    tex_slab(s, box(s->mid, 64.1F, 64.1F), 1, 1.5F, SUBSTANCE_IRON);
    tex_rivet_box(s, s->mid, pt(59.5F, 59.5F), 13, SUBSTANCE_BRASS);
    spiral_slab(s, SUBSTANCE_COPPER);
}

static void orrery(Texel *s)
{
    tex_slab(s, box(s->mid, 64.1F, 64.1F), 1, 1.5F, SUBSTANCE_MARBLE);
    tex_inlay(s, outline(box(s->mid, 59, 59), 1.5F), SUBSTANCE_LAPIS);
    spiral_slab(s, SUBSTANCE_GOLD);
    tex_rosette(s, from(quartered(s->mid), 56, 56), 7, 2, SUBSTANCE_GOLD);
}

static void far_side(Texel *s)
{
    tex_block(s, tex_bond(s, (Bond){32, 32, 0, 0, 53}), SUBSTANCE_SALT, 1, 0.6F);
    spiral_slab(s, SUBSTANCE_BRASS);
    tex_bead(s, norm(from(quartered(s->mid), 55, 55)), 5.5F, 2, SUBSTANCE_SEA_GLASS);
}

const TexRecipe tex_portal_stones[] = {
    {"portal_stone", plain, 1, 1, 1, QUIET_NOT},        {"portal_stone_crypt", crypt, 1, 1, 1, QUIET_NOT},
    {"portal_stone_works", works, 1, 1, 1, QUIET_NOT},  {"portal_stone_orrery", orrery, 1, 1, 1, QUIET_NOT},
    {"portal_stone_far", far_side, 1, 1, 1, QUIET_NOT}, {0},
};
