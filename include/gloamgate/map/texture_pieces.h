/* Draws a texture that is made of pieces of other images, such as the tiles that a Tiled map stacks in a
 * cell. */
#ifndef GLOAMGATE_MAP_TEXTURE_PIECES_H
#define GLOAMGATE_MAP_TEXTURE_PIECES_H

#include "gloamgate/map/catalogue.h"

/* `sources` has, by texture id, the decoded image of each texture that a piece is from; where one is zeroed,
 * that texture's colour is drawn. The caller frees the result with image_free. */
Image texture_pieces_draw(const Catalogue *catalogue, const TextureKind *texture, const Image *sources);

#endif
