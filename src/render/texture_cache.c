#include "gloamgate/render/texture_cache.h"

#include "bitmap.h"

#include <stdatomic.h>

enum { CHEQUER_SIZE = 8, FRAME_LIMIT = 1024 };

#define CHEQUER_COLOR 0xFFE020E0U

typedef struct Exhibit {
    Sheet sheet;
    const TextureKind *texture; /* one of these two is set */
    const SpriteKind *sprite;
    Color color_key;
    struct Exhibit *other_key; /* the same texture with another colour key */
    Diagnostics problems;      /* its own, because exhibits load side by side */
    uint64_t stamps[2];        /* of its image and glow mask, if gallery_reuse noted them */
    size_t bytes;              /* what it took of the room; 0 unless its files were read without a fault */
    int *sharers;              /* how many exhibits have these frames; NULL until it is loaded */
    bool refused;              /* there was no room for it */
} Exhibit;

struct Gallery {
    const Catalogue *catalogue;
    ImageLoader *loader;
    Exhibit **textures, **sprites; /* by id */
    ARRAY(Exhibit *) exhibits;
    int loaded; /* how many of them */
    size_t room;
    atomic_size_t
        spent; /* the bytes kept, and one for each pixel decoded: that takes time even if none is kept */
    Arena arena;
};

Gallery *gallery_make(const Catalogue *catalogue, ImageLoader *loader, size_t room)
{
    Gallery *gallery = memory_make(1, sizeof *gallery);
    gallery->catalogue = catalogue;
    gallery->loader = loader;
    gallery->room = room;
    gallery->textures = arena_make(&gallery->arena, (size_t)catalogue->textures.count, sizeof(Exhibit *));
    gallery->sprites = arena_make(&gallery->arena, (size_t)catalogue->sprites.count, sizeof(Exhibit *));
    return gallery;
}

static void release_sheet(const Exhibit *exhibit)
{
    if (!exhibit->sharers || --*exhibit->sharers > 0) {
        return;
    }
    for (int frame = 0; frame < exhibit->sheet.frame_count; frame++) {
        bitmap_free(&exhibit->sheet.frames[frame]);
    }
    free(exhibit->sheet.frames);
    free(exhibit->sharers);
}

void gallery_free(Gallery *gallery)
{
    if (!gallery) {
        return;
    }
    for (int i = 0; i < gallery->exhibits.count; i++) {
        release_sheet(gallery->exhibits.items[i]);
    }
    ARRAY_FREE(&gallery->exhibits);
    arena_free(&gallery->arena);
    free(gallery);
}

static Exhibit *add_exhibit(Gallery *gallery, Exhibit wanted)
{
    Exhibit *exhibit = arena_make(&gallery->arena, 1, sizeof *exhibit);
    *exhibit = wanted;
    ARRAY_PUSH(&gallery->exhibits, exhibit); /* NOLINT(bugprone-sizeof-expression): an array of pointers */
    return exhibit;
}

const Sheet *gallery_texture(Gallery *gallery, TextureId texture, Color color_key)
{
    Exhibit **slot = &gallery->textures[texture];
    while (*slot && (*slot)->color_key != color_key) {
        slot = &(*slot)->other_key;
    }
    if (!*slot) {
        *slot = add_exhibit(gallery, (Exhibit){.texture = &gallery->catalogue->textures.items[texture],
                                               .color_key = color_key});
    }
    return &(*slot)->sheet;
}

const Sheet *gallery_sprite(Gallery *gallery, SpriteId sprite)
{
    if (!gallery->sprites[sprite]) {
        gallery->sprites[sprite] =
            add_exhibit(gallery, (Exhibit){.sprite = &gallery->catalogue->sprites.items[sprite]});
    }
    return &gallery->sprites[sprite]->sheet;
}

static Image chequer(int size, Color one, Color other)
{
    Image image = image_make(size, size);
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            image_row(&image, y)[x] = (x + y) % 2 ? other : one;
        }
    }
    return image;
}

/* Cuts the image into frames as large as `source` says, in reading order. */
static Sheet cut_frames(FrameSource source)
{
    const int across = source.image->width / source.width;
    Sheet sheet = {.frame_count = min_int(across * (source.image->height / source.height), FRAME_LIMIT),
                   .frame_width = source.width,
                   .frame_height = source.height};
    sheet.frames = memory_make((size_t)sheet.frame_count, sizeof(Bitmap));
    for (int frame = 0; frame < sheet.frame_count; frame++) {
        source.left = frame % across * source.width;
        source.top = frame / across * source.height;
        sheet.frames[frame] = bitmap_make(&source);
    }
    return sheet;
}

static FrameSource whole_image(const Image *image, Color color_key)
{
    return (FrameSource){
        .image = image, .width = image->width, .height = image->height, .color_key = color_key};
}

static int frames_needed(const SpriteKind *sprite)
{
    int needed = 1;
    for (const Clip *clip = sprite->clips; clip < sprite->clips + POSE_COUNT; clip++) {
        needed = max_int(needed, clip->count > 0 ? clip->first + clip->count * clip->facings : 0);
    }
    return needed;
}

/* How the catalogue says that the image is divided. False, with an error, if it cannot be. */
static bool plan_frames(Exhibit *exhibit, const char *path, FrameSource *source)
{
    const SpriteKind *sprite = exhibit->sprite;
    const Image *image = source->image;
    int needed = 1;
    if (sprite) {
        source->trim = true;
        source->width = sprite->frame_width > 0 ? sprite->frame_width : image->width;
        source->height = sprite->frame_height > 0 ? sprite->frame_height : image->height;
        needed = frames_needed(sprite);
    } else {
        needed = max_int(exhibit->texture->frames, 1);
        source->width = max_int(image->width / needed, 1);
    }
    const int held = min_int((image->width / source->width) * (image->height / source->height), FRAME_LIMIT);
    if (held < needed) {
        diagnostics_error(
            &exhibit->problems, (Place){.file = path},
            "this %dx%d image gives %d frames of %dx%d (at most %d are read), but \"%s\" needs %d",
            image->width, image->height, held, source->width, source->height, FRAME_LIMIT,
            sprite ? sprite->entry.name : exhibit->texture->entry.name, needed);
    }
    return held >= needed;
}

static const char *glow_path_of(const Exhibit *exhibit)
{
    return exhibit->sprite ? exhibit->sprite->glow : exhibit->texture->glow;
}

static bool read_sheet(Gallery *gallery, Exhibit *exhibit, const char *path)
{
    const char *glow_path = glow_path_of(exhibit);
    Image image = {0};
    Image glow = {0};
    if (!gallery->loader(path, &image, &exhibit->problems)) {
        return false;
    }
    FrameSource source = whole_image(&image, exhibit->color_key);
    if (glow_path && gallery->loader(glow_path, &glow, &exhibit->problems)) {
        if (glow.width == image.width && glow.height == image.height) {
            source.glow_mask = &glow;
        } else {
            diagnostics_error(&exhibit->problems, (Place){.file = glow_path},
                              "this glow mask is %dx%d, but its image is %dx%d", glow.width, glow.height,
                              image.width, image.height);
        }
    }
    const bool planned = plan_frames(exhibit, path, &source);
    if (planned) {
        exhibit->sheet = cut_frames(source);
    }
    size_t bytes = (size_t)image.width * (size_t)image.height;
    for (int frame = 0; frame < exhibit->sheet.frame_count; frame++) {
        bytes += bitmap_bytes(&exhibit->sheet.frames[frame]);
    }
    gallery->spent += bytes;
    exhibit->bytes = exhibit->problems.errors == 0 ? bytes : 0;
    image_free(&image);
    image_free(&glow);
    return planned;
}

/* NULL for a flat colour. */
static const char *path_of(const Exhibit *exhibit)
{
    return exhibit->sprite ? exhibit->sprite->image : exhibit->texture->image;
}

static bool is_cut_alike(const Exhibit *a, const Exhibit *b)
{
    if (!a->sprite || !b->sprite) {
        return a->texture && b->texture && a->texture->frames == b->texture->frames &&
               a->color_key == b->color_key;
    }
    return a->sprite->frame_width == b->sprite->frame_width &&
           a->sprite->frame_height == b->sprite->frame_height &&
           frames_needed(a->sprite) <= b->sheet.frame_count;
}

void gallery_reuse(Gallery *gallery, const Gallery *earlier, FileStamp *stamp)
{
    for (int i = 0; i < gallery->exhibits.count; i++) {
        Exhibit *exhibit = gallery->exhibits.items[i];
        if (!path_of(exhibit)) {
            continue;
        }
        exhibit->stamps[0] = stamp(path_of(exhibit));
        exhibit->stamps[1] = glow_path_of(exhibit) ? stamp(glow_path_of(exhibit)) : 0;
        for (int j = 0; earlier && j < earlier->loaded && !exhibit->sharers && exhibit->stamps[0] != 0; j++) {
            const Exhibit *old = earlier->exhibits.items[j];
            if (old->bytes > 0 && memcmp(old->stamps, exhibit->stamps, sizeof old->stamps) == 0 &&
                strcmp(path_of(old), path_of(exhibit)) == 0 && is_cut_alike(exhibit, old)) {
                exhibit->sheet = old->sheet;
                exhibit->bytes = old->bytes;
                exhibit->sharers = old->sharers;
                ++*exhibit->sharers;
                gallery->spent += old->bytes;
            }
        }
    }
}

static void load_exhibit(void *context, int index, int worker)
{
    (void)worker;
    Gallery *gallery = context;
    Exhibit *exhibit = gallery->exhibits.items[gallery->loaded + index];
    if (exhibit->sharers) {
        return;
    }
    exhibit->sharers = memory_copy(&(int){1}, 1, sizeof(int));
    const char *path = path_of(exhibit);
    exhibit->refused = path && gallery->spent >= gallery->room;
    if (path && !exhibit->refused && read_sheet(gallery, exhibit, path)) {
        return;
    }
    Image plain = path || exhibit->sprite ? chequer(CHEQUER_SIZE, CHEQUER_COLOR, COLOR_BLACK)
                                          : chequer(1, exhibit->texture->color, 0);
    exhibit->sheet = cut_frames(whole_image(&plain, exhibit->color_key));
    image_free(&plain);
}

void gallery_load(Gallery *gallery, Workers *workers, Diagnostics *diagnostics)
{
    if (gallery->loaded < gallery->exhibits.count) {
        workers->run(workers, load_exhibit, gallery, gallery->exhibits.count - gallery->loaded);
    }
    bool told = false;
    for (; gallery->loaded < gallery->exhibits.count; gallery->loaded++) {
        Exhibit *exhibit = gallery->exhibits.items[gallery->loaded];
        Diagnostics *problems = &exhibit->problems;
        if (exhibit->refused && !told) {
            told = true;
            diagnostics_error(
                diagnostics, (Place){.file = path_of(exhibit)},
                "the level's pictures pass the limit of %zu MiB here; an image counts again for "
                "each texture, sprite and color_key that uses it",
                gallery->room >> 20);
        }
        ARRAY_EACH(const Diagnostic, problem, &problems->list) {
            diagnostics_error(diagnostics, problem->place, "%s", problem->message);
        }
        diagnostics_free(problems);
    }
}
