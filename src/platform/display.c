/* Gets finished pixels onto the screen through SDL's renderer. */
#include "window_internal.h"

#include <string.h>

enum { SIZE_LIMIT = 8192, LEAST_SIZE_LIMIT = 1024, GL_RENDERER_NAME = 0x1F01 };

/* OpenGL with no graphics card behind it is several times slower than a plain copy. */
static bool is_emulated(SDL_Renderer *renderer)
{
    SDL_RendererInfo info;
    if (SDL_GetRendererInfo(renderer, &info) != 0 || strncmp(info.name, "opengl", strlen("opengl")) != 0) {
        return false;
    }
    const void *address = SDL_GL_GetProcAddress("glGetString");
    const char *(*get_string)(unsigned);
    memcpy(&get_string, &address, sizeof get_string);
    const char *name = address ? get_string(GL_RENDERER_NAME) : NULL;
    return name && (strstr(name, "llvmpipe") || strstr(name, "softpipe"));
}

/* SDL converts a format that the renderer lacks on the processor, every frame. Direct3D 9 and Metal have only
 * the one with alpha, which is not blended unless that is asked for. */
static Uint32 picture_format_for(const SDL_RendererInfo *info)
{
    for (Uint32 i = 0; i < info->num_texture_formats; i++) {
        if (info->texture_formats[i] == SDL_PIXELFORMAT_RGB888) {
            return SDL_PIXELFORMAT_RGB888;
        }
    }
    return SDL_PIXELFORMAT_ARGB8888;
}

bool display_open(Display *display, SDL_Window *handle)
{
    const bool x11 = strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0;
    if (!display->software) {
        display->renderer = SDL_CreateRenderer(handle, -1, display->vsync ? SDL_RENDERER_PRESENTVSYNC : 0);
    }
    if (display->renderer && x11 && !SDL_GetHint(SDL_HINT_RENDER_DRIVER) && is_emulated(display->renderer)) {
        display_close(display);
    }
    if (!display->renderer) {
        if (x11) {
            SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        }
        display->renderer = SDL_CreateRenderer(handle, -1, SDL_RENDERER_SOFTWARE);
    }
    SDL_RendererInfo info;
    if (!display->renderer || SDL_GetRendererInfo(display->renderer, &info) != 0) {
        return false;
    }
    const int limit = min_int(info.max_texture_width, info.max_texture_height);
    display->size_limit = limit > 0 ? clamp_int(limit, LEAST_SIZE_LIMIT, SIZE_LIMIT) : SIZE_LIMIT;
    display->picture_format = picture_format_for(&info);
    display->software = info.flags & SDL_RENDERER_SOFTWARE;
    return true;
}

void display_close(Display *display)
{
    /* The renderer takes its textures with it. */
    if (display->renderer) {
        SDL_DestroyRenderer(display->renderer);
    }
    display->renderer = NULL;
    display->picture = display->layer = (GpuTexture){0};
}

void window_set_vsync(Window *window, bool vsync)
{
    if (window->display.vsync != vsync) {
        window->display.vsync = vsync;
        display_close(&window->display);
    }
}

static bool sheet_fit(GpuTexture *gpu_texture, SDL_Renderer *renderer, const Image *image, Uint32 format)
{
    if (gpu_texture->texture && gpu_texture->width == image->width && gpu_texture->height == image->height) {
        return true;
    }
    if (gpu_texture->texture) {
        SDL_DestroyTexture(gpu_texture->texture);
    }
    *gpu_texture = (GpuTexture){
        SDL_CreateTexture(renderer, format, SDL_TEXTUREACCESS_STREAMING, image->width, image->height),
        image->width, image->height};
    return gpu_texture->texture;
}

static bool sheet_fill(const GpuTexture *gpu_texture, const Image *image, SDL_Rect part)
{
    return SDL_UpdateTexture(gpu_texture->texture, &part, image_row(image, part.y) + part.x,
                             image->stride * (int)sizeof(Color)) == 0;
}

/* Not every SDL renderer can blend premultiplied pixels. Few are partly clear, so this costs little. */
static void straighten_alpha(Image *layer, PixelBox box)
{
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = image_row(layer, y);
        for (int x = box.left; x < box.right; x++) {
            const int alpha = color_alpha(row[x]);
            if (alpha > 0 && alpha < 255) {
                const int factor = (255 << 8) / alpha;
                row[x] = color_make(min_int(color_red(row[x]) * factor >> 8, 255),
                                    min_int(color_green(row[x]) * factor >> 8, 255),
                                    min_int(color_blue(row[x]) * factor >> 8, 255), alpha);
            }
        }
    }
}

static bool draw_layer(Display *display, Image *layer, ImageTiles tiles)
{
    SDL_Point output;
    if (!sheet_fit(&display->layer, display->renderer, layer, SDL_PIXELFORMAT_ARGB8888) ||
        SDL_GetRendererOutputSize(display->renderer, &output.x, &output.y) != 0) {
        return false;
    }
    const SDL_BlendMode premultiplied = SDL_ComposeCustomBlendMode(
        SDL_BLENDFACTOR_ONE, SDL_BLENDFACTOR_ONE_MINUS_SRC_ALPHA, SDL_BLENDOPERATION_ADD, SDL_BLENDFACTOR_ONE,
        SDL_BLENDFACTOR_ONE_MINUS_SRC_ALPHA, SDL_BLENDOPERATION_ADD);
    const bool straight =
        display->software || SDL_SetTextureBlendMode(display->layer.texture, premultiplied) != 0;
    if (straight) {
        SDL_SetTextureBlendMode(display->layer.texture, SDL_BLENDMODE_BLEND);
    }
    /* All uploads go first, because each one makes SDL finish what was drawn from the texture before it. */
    bool drawn = true;
    PixelBox box;
    for (ImageTiles left = tiles; drawn && image_tiles_take(&left, layer, &box);) {
        if (straight) {
            straighten_alpha(layer, box);
        }
        drawn = sheet_fill(&display->layer, layer,
                           (SDL_Rect){box.left, box.top, box.right - box.left, box.bottom - box.top});
    }
    const int stretch = max_int(1, output.x / layer->width);
    while (drawn && image_tiles_take(&tiles, layer, &box)) {
        const SDL_Rect from = {box.left, box.top, box.right - box.left, box.bottom - box.top};
        const SDL_Rect to = {from.x * stretch, from.y * stretch, from.w * stretch, from.h * stretch};
        drawn = SDL_RenderCopy(display->renderer, display->layer.texture, &from, &to) == 0;
    }
    return drawn;
}

static bool draw(Display *display, SDL_Window *handle, const WindowFrame *frame)
{
    const Image *picture = frame->picture;
    if ((!display->renderer && !display_open(display, handle)) ||
        !sheet_fit(&display->picture, display->renderer, picture, display->picture_format) ||
        !sheet_fill(&display->picture, picture, (SDL_Rect){0, 0, picture->width, picture->height})) {
        return false;
    }
    /* In software, smoothing would cost more than the smaller picture saves. */
    SDL_SetTextureScaleMode(display->picture.texture,
                            frame->smooth && !display->software ? SDL_ScaleModeLinear : SDL_ScaleModeNearest);
    if (!display->software) {
        SDL_RenderClear(display->renderer);
    }
    return SDL_RenderCopy(display->renderer, display->picture.texture, NULL, NULL) == 0 &&
           (!frame->layer || draw_layer(display, frame->layer, frame->tiles));
}

bool window_draw(Window *window, const WindowFrame *frame, Diagnostics *diagnostics)
{
    enum { AS_IT_IS, AFRESH, IN_SOFTWARE, ATTEMPTS };
    for (int attempt = AS_IT_IS; attempt < ATTEMPTS; attempt++) {
        if (attempt != AS_IT_IS) {
            display_close(&window->display);
            window->display.software |= attempt == IN_SOFTWARE;
        }
        if (draw(&window->display, window->handle, frame)) {
            return true;
        }
    }
    diagnostics_error(diagnostics, (FileLocation){0}, "cannot draw in the window any more: %s",
                      SDL_GetError());
    return false;
}

void window_flip(Window *window)
{
    SDL_RenderPresent(window->display.renderer);
}
