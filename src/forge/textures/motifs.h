/* Ornaments and fittings that several textures share. Each is centred on `p` = 0 and stands on height `z`. */
#ifndef FORGE_TEXTURES_MOTIFS_H
#define FORGE_TEXTURES_MOTIFS_H

#include "textures/masonry.h"

void tex_rivet(Texel *s, Point p, float radius, Substance substance);

/* Rivets about `spacing` apart round the edge of a box. */
void tex_rivet_box(Texel *s, Point p, Point half, float spacing, Substance substance);

void tex_rosette(Texel *s, Point p, float radius, float z, Substance substance);
void tex_facet_star(Texel *s, Point p, int points, float radius, float z, Substance substance);

/* A black disc of this radius, in gold rays that reach twice as far. */
void tex_eclipse(Texel *s, Point p, float radius, float z);

void tex_skull(Texel *s, Point p, float radius, float z, Substance substance);

/* Has half as many spokes as teeth, so that it looks the same after turning by two teeth. */
void tex_gear(Texel *s, Point p, int teeth, float radius, float z, Substance substance);

/* A pipe along the line `across` = 0, with a flange wherever `along` = 0. */
void tex_pipe(Texel *s, float across, float along, float radius, float z, Substance substance);

/* A pale face in a brass bezel, with marks round it. */
void tex_dial(Texel *s, Point p, float radius, int marks, float z);
void tex_needle(Texel *s, Point p, float turns, float length, Substance substance);

/* A round shaft along `across` = 0, with a moulded ring wherever `along` = 0. */
void tex_colonnette(Texel *s, float across, float along, float radius, float z, Substance substance);

/* The distance to the strokes of a made-up letter, `size` from its centre to its top. */
float tex_rune(Point p, float size, uint32_t letter);

/* The letters of a ring of this radius about the origin. */
float tex_rune_ring(Point p, float radius, int count, float size);

void tex_flame(Texel *s, Point p, float size);

#endif
