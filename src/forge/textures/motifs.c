#include "textures/motifs.h"

void tex_rivet(Texel *s, Point p, float radius, Substance substance)
{
    if (tex_bead(s, norm(p), radius, s->z, substance)) {
        s->tone = 0.08F;
    }
}

void tex_rivet_box(Texel *s, Point p, Point half, float spacing, Substance substance)
{
    if (box(p, half.x + 2, half.y + 2) < 0) {
        const Point q = from(quartered(p), half.x, half.y);
        const Point step =
            pt(2 * half.x / roundf(2 * half.x / spacing), 2 * half.y / roundf(2 * half.y / spacing));
        tex_rivet(s, q.x > q.y ? pt(q.x, repeat(q.y, step.y)) : pt(repeat(q.x, step.x), q.y), 1.6F,
                  substance);
    }
}

void tex_rosette(Texel *s, Point p, float radius, float z, Substance substance)
{
    if (norm(p) > radius) {
        return;
    }
    for (int layer = 0; layer < 2; layer++) {
        const float size = layer ? radius * 0.68F : radius;
        const Point q = from(spoked(turned(p, (float)layer / 16), 8), 0, size * 0.6F);
        tex_slab(s, ellipse(q, size * 0.25F, size * 0.4F), z + 1.5F + (float)layer, size * 0.2F, substance);
    }
    tex_bead(s, norm(p), radius * 0.22F, z + 2, substance);
}

void tex_facet_star(Texel *s, Point p, int points, float radius, float z, Substance substance)
{
    if (norm(p) > radius) {
        return;
    }
    const float distance = star(p, points, radius, 2.2F + 0.17F * (float)points);
    if (distance < 0) {
        tex_fill(s, substance, z - distance * 0.5F);
        s->tone = spoked(p, points).x < 0 ? 0.07F : -0.07F;
    }
}

void tex_skull(Texel *s, Point p, float radius, float z, Substance substance)
{
    const Point q = scaled(mirrored(p), 10 / radius); /* drawn at a radius of ten */
    const float head = fminf(fminf(ellipse(from(q, 0, -2), 9, 8.6F), circle(from(q, 5.6F, 3.4F), 2.7F)),
                             box(from(q, 0, 6.5F), 2.6F, 2.4F) - 2);
    if (!tex_slab(s, head * radius / 10, z + radius * 0.5F, radius * 0.45F, substance)) {
        return;
    }
    const float holes = fminf(ellipse(turned(from(q, 3.8F, 0.8F), -0.05F), 2.7F, 2.3F),
                              fmaxf(diamond(from(q, 0, 5.6F), 1.6F, 3), q.y - 5.8F));
    s->tone = 0.06F - 0.6F * smoothstep(0.4F, -0.4F, holes);
    tex_carve(s, holes, 2, 1);
    if (q.y > 7.4F && (fabsf(repeat(q.x, 2.2F)) < 0.4F || fabsf(q.y - 8.9F) < 0.3F)) {
        s->tone -= 0.35F;
    }
}

void tex_gear(Texel *s, Point p, int teeth, float radius, float z, Substance substance)
{
    if (norm(p) > radius + 4) {
        return;
    }
    const float window = fmaxf(outline(circle(p, radius * 0.52F), radius * 0.19F),
                               radius * 0.075F - fabsf(spoked(p, teeth / 2).x));
    const float body = fmaxf(cog(p, teeth, radius, fminf(radius * 0.27F, 6.5F)), -window);
    if (tex_slab(s, body, z, 1.3F, substance)) {
        tex_carve(s, outline(circle(p, radius * 0.52F), radius * 0.23F), 0.9F, 0.8F);
    }
    tex_slab(s, circle(p, radius * 0.23F), z + 1.5F, 1.4F, substance);
    tex_rivet(s, p, radius * 0.12F, SUBSTANCE_STEEL);
}

void tex_pipe(Texel *s, float across, float along, float radius, float z, Substance substance)
{
    if (tex_bead(s, across, radius, z, substance)) {
        const float side = across / radius;
        s->tone = 0.2F * smoothstep(0.35F, 0, fabsf(side + 0.35F)) - 0.07F * smoothstep(12, 3, fabsf(along));
    }
    if (fabsf(along) < 3.6F && tex_bead(s, across, radius + 1.8F, z, SUBSTANCE_BRASS)) {
        s->tone = 0.18F * smoothstep(0.5F, 0, fabsf(across / radius + 0.35F));
        tex_carve(s, fabsf(along) - 0.7F, 1.5F, 0.6F);
    }
}

void tex_dial(Texel *s, Point p, float radius, int marks, float z)
{
    if (tex_slab(s, circle(p, radius), z, 1, SUBSTANCE_BONE)) {
        s->tone = 0.2F;
        const Point q = from(spoked(p, marks), 0, radius * 0.76F);
        tex_stain(s, RAMP_IRON, 0.15F, box(q, 0.3F + radius * 0.02F, radius * 0.1F) < 0 ? 1 : 0);
    }
    tex_bead(s, circle(p, radius + 0.8F), 1.4F + radius * 0.05F, z + 0.5F, SUBSTANCE_GOLD);
}

void tex_needle(Texel *s, Point p, float turns, float length, Substance substance)
{
    const Point q = turned(p, turns);
    const float width = 0.9F + length * 0.045F;
    const float blade = fmaxf(diamond(q, width, length * 1.15F), fmaxf(q.y - length * 0.3F, -q.y - length));
    tex_slab(s, fminf(blade, circle(p, width + 0.7F)), s->z + 1, 0.5F, substance);
}

void tex_colonnette(Texel *s, float across, float along, float radius, float z, Substance substance)
{
    const float a = fabsf(along);
    const float swell = a < 2               ? 2.6F
                        : a < 5.5F          ? 2 * sqrtf(saturate(1 - fabsf(a - 3.75F) / 1.75F))
                        : a > 8 && a < 9.5F ? 0.9F
                                            : 0;
    if (tex_bead(s, across, radius + swell, z, substance)) {
        s->tone = 0.03F;
    }
}

float tex_rune(Point p, float size, uint32_t letter)
{
    const Point q = scaled(p, 1 / size);
    const float stem = tex_chance(letter, 0) < 0.6F ? 0 : -0.55F;
    float distance = segment(q, pt(stem, -1), pt(stem, 1));
    for (int i = 1; i <= 2; i++) {
        const float y = (float)i - 1.5F;
        const float side = stem < 0 || tex_chance(letter, i) < 0.5F ? 0.62F : -0.62F;
        const float kind = tex_chance(letter, i + 2);
        const Point mirror = kind < 0.3F && stem == 0 ? pt(copysignf(q.x, side), q.y) : q;
        const float slope = tex_chance(letter, i + 4) < 0.5F ? 0.45F : -0.45F;
        distance = fminf(distance, kind > 0.72F ? fabsf(circle(from(q, stem + side * 0.6F, y), 0.42F))
                                                : segment(mirror, pt(stem, y - slope), pt(side, y + slope)));
    }
    return distance * size;
}

float tex_rune_ring(Point p, float radius, int count, float size)
{
    const uint32_t letter = (uint32_t)lroundf(bearing(p) * (float)count) % (uint32_t)count;
    return tex_rune(from(spoked(p, count), 0, radius), size, letter + 40);
}

void tex_flame(Texel *s, Point p, float size)
{
    const float rise = saturate(-p.y / (size * 2.6F));
    const Point bent = pt(p.x + size * 0.3F * rise * sinf(rise * 7), p.y);
    const float heat = -ellipse(from(bent, 0, -size), size * (1 - 0.75F * rise), size * 1.9F) / size;
    tex_shine(s, RAMP_FLAME, 0.55F + 1.1F * heat, heat * 12);
}

void tex_eclipse(Texel *s, Point p, float radius, float z)
{
    tex_facet_star(s, turned(p, 1.0F / 24), 12, 1.7F * radius, z, SUBSTANCE_BRASS);
    tex_slab(s, star(p, 12, 2.1F * radius, 4.2F), z + 2, 2, SUBSTANCE_GOLD);
    tex_slab(s, circle(p, radius), z + 5, 3, SUBSTANCE_SOOT);
    if (tex_bead(s, circle(p, radius), 0.1F * radius, z + 4, SUBSTANCE_GOLD)) {
        s->tone = 0.12F;
    }
}
