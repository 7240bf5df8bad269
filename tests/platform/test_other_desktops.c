/* Displays and graphics cards that a test machine lacks. The SDL functions defined here take the place of the
 * library's in this program. */
#include "gloamgate/platform/window.h"
#include "support/fixture.h"

#include <SDL.h>

static const SDL_Rect displays[] = {{0, 0, 1920, 1080}, {1920, 0, 800, 600}, {-1280, -200, 1280, 1024}};

int SDL_GetNumVideoDisplays(void)
{
    return COUNT_OF(displays);
}

int SDL_GetDisplayBounds(int displayIndex, SDL_Rect *rect)
{
    *rect = displays[displayIndex];
    return 0;
}

int SDL_GetDisplayUsableBounds(int displayIndex, SDL_Rect *rect)
{
    return SDL_GetDisplayBounds(displayIndex, rect);
}

typedef struct FakeDesktop {
    SDL_Point pointer;
    SDL_RendererInfo renderer;
    SDL_Rect window;
    Uint32 uploaded_format;
    SDL_BlendMode uploaded_blend;
} FakeDesktop;

/* NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): SDL's functions take no context. */
static FakeDesktop desktop;

Uint32 SDL_GetGlobalMouseState(int *x, int *y)
{
    *x = desktop.pointer.x;
    *y = desktop.pointer.y;
    return 0;
}

SDL_Window *SDL_CreateWindow(const char *title, int x, int y, int w, int h, Uint32 flags)
{
    (void)title;
    desktop.window = (SDL_Rect){x, y, w, h};
    SDL_Window *window = NULL;
    SDL_Renderer *renderer = NULL;
    assert_int_equal(SDL_CreateWindowAndRenderer(8, 8, flags, &window, &renderer), 0);
    SDL_DestroyRenderer(renderer);
    return window;
}

int SDL_GetRendererInfo(SDL_Renderer *renderer, SDL_RendererInfo *info)
{
    (void)renderer;
    *info = desktop.renderer;
    return 0;
}

int SDL_UpdateTexture(SDL_Texture *texture, const SDL_Rect *rect, const void *pixels, int pitch)
{
    (void)rect, (void)pixels, (void)pitch;
    SDL_GetTextureBlendMode(texture, &desktop.uploaded_blend);
    return SDL_QueryTexture(texture, &desktop.uploaded_format, NULL, NULL, NULL);
}

static Window *open_window(void)
{
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    Window *window = window_open(&(WindowSetup){.width = 1280, .height = 720}, &(Diagnostics){0});
    assert_non_null(window);
    return window;
}

static void the_window_opens_on_the_display_with_the_pointer_and_fits_it(void **state)
{
    (void)state;
    static const struct {
        SDL_Point pointer;
        unsigned display;
    } cases[] = {{{1919, 5}, 0}, {{1920, 5}, 1}, {{-1, -100}, 2}, {{2000, 900}, 0}};
    desktop.renderer = (SDL_RendererInfo){.name = "software"};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        desktop.pointer = cases[i].pointer;
        window_close(open_window());
        assert_int_equal(desktop.window.x, SDL_WINDOWPOS_CENTERED_DISPLAY(cases[i].display));
        assert_int_equal(desktop.window.y, desktop.window.x);
        assert_in_range(desktop.window.w, 640, displays[cases[i].display].w);
    }
}

static void a_frame_is_uploaded_in_a_format_that_the_renderer_has_and_is_opaque(void **state)
{
    (void)state;
    static const struct {
        SDL_RendererInfo renderer;
        Uint32 format;
    } cases[] = {
        {{"direct3d", .num_texture_formats = 1, {SDL_PIXELFORMAT_ARGB8888}}, SDL_PIXELFORMAT_ARGB8888},
        {{"metal", .num_texture_formats = 2, {SDL_PIXELFORMAT_ARGB8888, SDL_PIXELFORMAT_ABGR8888}},
         SDL_PIXELFORMAT_ARGB8888},
        {{"software", .num_texture_formats = 2, {SDL_PIXELFORMAT_ARGB8888, SDL_PIXELFORMAT_RGB888}},
         SDL_PIXELFORMAT_RGB888}};
    Image picture = image_make(4, 4);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        desktop.renderer = cases[i].renderer;
        Window *window = open_window();
        assert_true(window_draw(window, &(WindowFrame){.picture = &picture}, &(Diagnostics){0}));
        assert_int_equal(desktop.uploaded_format, cases[i].format);
        assert_int_equal(desktop.uploaded_blend, SDL_BLENDMODE_NONE);
        window_close(window);
    }
    image_free(&picture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_window_opens_on_the_display_with_the_pointer_and_fits_it),
        cmocka_unit_test(a_frame_is_uploaded_in_a_format_that_the_renderer_has_and_is_opaque),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
