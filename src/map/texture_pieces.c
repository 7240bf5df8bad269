#include "gloamgate/map/texture_pieces.h"

/* Neither colour is premultiplied. */
static Color laid_over(Color under, Color over, Color tint)
{
    const int top = color_alpha(over) * color_alpha(tint) / 255;
    const int bottom = color_alpha(under) * (255 - top) / 255;
    Color mixed = (Color)(top + bottom) << 24;
    for (int shift = 0; shift < 24 && top > 0; shift += 8) {
        const int tinted = (int)(over >> shift & 255) * (int)(tint >> shift & 255) / 255;
        mixed |= (Color)((tinted * top + (int)(under >> shift & 255) * bottom) / (top + bottom)) << shift;
    }
    return top > 0 ? mixed : under;
}

/* `u` and `v` are in 0..1. What lies outside the image is clear. */
static Color sample(const TexturePiece *piece, const TextureKind *kind, const Image *source, float u, float v)
{
    if (!source->pixels) {
        return kind->color;
    }
    const int width = piece->rect[2] > 0 ? piece->rect[2] : source->width / max_int(kind->frames, 1);
    const int height = piece->rect[3] > 0 ? piece->rect[3] : source->height;
    const int x = piece->rect[0] + (int)(u * (float)width);
    const int y = piece->rect[1] + (int)(v * (float)height);
    const Color color = x < source->width && y < source->height ? image_row(source, y)[x] : 0;
    return piece->color_key && (color | COLOR_BLACK) == (piece->color_key | COLOR_BLACK) ? 0 : color;
}

static void draw_piece(const Image *image, const TexturePiece *piece, const TextureKind *kind,
                       const Image *source)
{
    const float area = vec2_dot(vec2_right(piece->across), piece->down);
    for (int y = 0; y < image->height && area != 0; y++) {
        Color *row = image_row(image, y);
        for (int x = 0; x < image->width; x++) {
            const Vec2 centre = {((float)x + 0.5F) / (float)image->width,
                                 ((float)y + 0.5F) / (float)image->height};
            const Vec2 offset = vec2_sub(centre, piece->at);
            const float u = vec2_dot(vec2_right(offset), piece->down) / area;
            const float v = vec2_dot(vec2_right(piece->across), offset) / area;
            if (u >= 0 && u < 1 && v >= 0 && v < 1) {
                row[x] = laid_over(row[x], sample(piece, kind, source, u, v), piece->tint);
            }
        }
    }
}

Image texture_pieces_draw(const Catalogue *catalogue, const TextureKind *texture, const Image *sources)
{
    Image image = image_make(texture->pixels[0], texture->pixels[1]);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            image_row(&image, y)[x] = texture->color;
        }
    }
    for (int i = 0; i < texture->pieces.count; i++) {
        const TexturePiece *piece = &texture->pieces.items[i];
        draw_piece(&image, piece, &catalogue->textures.items[piece->from], &sources[piece->from]);
    }
    return image;
}
