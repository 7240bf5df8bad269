#include "gloamgate/render/texture_cache.h"

#include "bitmap.h"

#include "gloamgate/map/texture_pieces.h"

#include <stdatomic.h>

enum { CHEQUER_SIZE = 8, FRAME_LIMIT = 1024 };

#define CHEQUER_COLOR 0xFFE020E0U

typedef struct CacheEntry {
    SpriteSheet sheet;
    const TextureKind *texture; /* one of these two is set */
    const SpriteKind *sprite;
    Color color_key;
    struct CacheEntry *other_key; /* the same texture with another colour key */
    Diagnostics problems;         /* its own, because exhibits load side by side */
    uint64_t stamps[2];           /* of its image and glow mask, if texture_cache_reuse noted them */
    size_t bytes;                 /* what it took of the room; 0 unless its files were read without a fault */
    int *sharers;                 /* how many exhibits have these frames; NULL until it is loaded */
    bool refused;                 /* there was no room for it */
} CacheEntry;

struct TextureCache {
    const Catalogue *catalogue;
    ImageLoader *loader;
    CacheEntry **textures, **sprites; /* by id */
    ARRAY(CacheEntry *) entries;
    int loaded;     /* how many of them */
    Image *sources; /* by texture id, the images that pieces are cut from; only during a load */
    size_t room;
    atomic_size_t
        spent; /* the bytes kept, and one for each pixel decoded: that takes time even if none is kept */
    Arena arena;
};

TextureCache *texture_cache_make(const Catalogue *catalogue, ImageLoader *loader, size_t room)
{
    TextureCache *textures = memory_make(1, sizeof *textures);
    textures->catalogue = catalogue;
    textures->loader = loader;
    textures->room = room;
    textures->textures =
        arena_make(&textures->arena, (size_t)catalogue->textures.count, sizeof(CacheEntry *));
    textures->sprites = arena_make(&textures->arena, (size_t)catalogue->sprites.count, sizeof(CacheEntry *));
    return textures;
}

static void release_sheet(const CacheEntry *entry)
{
    if (!entry->sharers || --*entry->sharers > 0) {
        return;
    }
    for (int frame = 0; frame < entry->sheet.frame_count; frame++) {
        bitmap_free(&entry->sheet.frames[frame]);
    }
    free(entry->sheet.frames);
    free(entry->sharers);
}

void texture_cache_free(TextureCache *textures)
{
    if (!textures) {
        return;
    }
    for (int i = 0; i < textures->entries.count; i++) {
        release_sheet(textures->entries.items[i]);
    }
    ARRAY_FREE(&textures->entries);
    arena_free(&textures->arena);
    free(textures);
}

static CacheEntry *add_entry(TextureCache *textures, CacheEntry wanted)
{
    CacheEntry *entry = arena_make(&textures->arena, 1, sizeof *entry);
    *entry = wanted;
    ARRAY_PUSH(&textures->entries, entry); /* NOLINT(bugprone-sizeof-expression): an array of pointers */
    return entry;
}

const SpriteSheet *texture_cache_texture(TextureCache *textures, TextureId texture, Color color_key)
{
    CacheEntry **id = &textures->textures[texture];
    while (*id && (*id)->color_key != color_key) {
        id = &(*id)->other_key;
    }
    if (!*id) {
        *id = add_entry(textures, (CacheEntry){.texture = &textures->catalogue->textures.items[texture],
                                               .color_key = color_key});
    }
    return &(*id)->sheet;
}

const SpriteSheet *texture_cache_sprite(TextureCache *textures, SpriteId sprite)
{
    if (!textures->sprites[sprite]) {
        textures->sprites[sprite] =
            add_entry(textures, (CacheEntry){.sprite = &textures->catalogue->sprites.items[sprite]});
    }
    return &textures->sprites[sprite]->sheet;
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
static SpriteSheet cut_frames(FrameSource source)
{
    const int across = source.image->width / source.width;
    SpriteSheet sheet = {.frame_count = min_int(across * (source.image->height / source.height), FRAME_LIMIT),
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
static bool plan_frames(CacheEntry *entry, const char *path, FrameSource *source)
{
    const SpriteKind *sprite = entry->sprite;
    const Image *image = source->image;
    int needed = 1;
    if (sprite) {
        source->trim = true;
        source->width = sprite->frame_width > 0 ? sprite->frame_width : image->width;
        source->height = sprite->frame_height > 0 ? sprite->frame_height : image->height;
        needed = frames_needed(sprite);
    } else {
        needed = max_int(entry->texture->frames, 1);
        source->width = max_int(image->width / needed, 1);
    }
    const int held = min_int((image->width / source->width) * (image->height / source->height), FRAME_LIMIT);
    if (held < needed) {
        diagnostics_error(
            &entry->problems, (FileLocation){.file = path},
            "this %dx%d image gives %d frames of %dx%d (at most %d are read), but \"%s\" needs %d",
            image->width, image->height, held, source->width, source->height, FRAME_LIMIT,
            sprite ? sprite->entry.name : entry->texture->entry.name, needed);
    }
    return held >= needed;
}

static const char *glow_path_of(const CacheEntry *entry)
{
    return entry->sprite ? entry->sprite->glow : entry->texture->glow;
}

static bool read_sheet(TextureCache *textures, CacheEntry *entry, const char *path)
{
    const char *glow_path = glow_path_of(entry);
    Image image = {0};
    Image glow = {0};
    if (!textures->loader(path, &image, &entry->problems)) {
        return false;
    }
    FrameSource source = whole_image(&image, entry->color_key);
    if (glow_path && textures->loader(glow_path, &glow, &entry->problems)) {
        if (glow.width == image.width && glow.height == image.height) {
            source.glow_mask = &glow;
        } else {
            diagnostics_error(&entry->problems, (FileLocation){.file = glow_path},
                              "this glow mask is %dx%d, but its image is %dx%d", glow.width, glow.height,
                              image.width, image.height);
        }
    }
    const bool planned = plan_frames(entry, path, &source);
    if (planned) {
        entry->sheet = cut_frames(source);
    }
    size_t bytes = (size_t)image.width * (size_t)image.height;
    for (int frame = 0; frame < entry->sheet.frame_count; frame++) {
        bytes += bitmap_bytes(&entry->sheet.frames[frame]);
    }
    textures->spent += bytes;
    entry->bytes = entry->problems.errors == 0 ? bytes : 0;
    image_free(&image);
    image_free(&glow);
    return planned;
}

/* NULL for a flat colour. */
static const char *path_of(const CacheEntry *entry)
{
    return entry->sprite ? entry->sprite->image : entry->texture->image;
}

static bool is_cut_alike(const CacheEntry *a, const CacheEntry *b)
{
    if (!a->sprite || !b->sprite) {
        return a->texture && b->texture && a->texture->frames == b->texture->frames &&
               a->color_key == b->color_key;
    }
    return a->sprite->frame_width == b->sprite->frame_width &&
           a->sprite->frame_height == b->sprite->frame_height &&
           frames_needed(a->sprite) <= b->sheet.frame_count;
}

void texture_cache_reuse(TextureCache *textures, const TextureCache *earlier, FileStamp *stamp)
{
    for (int i = 0; i < textures->entries.count; i++) {
        CacheEntry *entry = textures->entries.items[i];
        if (!path_of(entry)) {
            continue;
        }
        entry->stamps[0] = stamp(path_of(entry));
        entry->stamps[1] = glow_path_of(entry) ? stamp(glow_path_of(entry)) : 0;
        for (int j = 0; earlier && j < earlier->loaded && !entry->sharers && entry->stamps[0] != 0; j++) {
            const CacheEntry *old = earlier->entries.items[j];
            if (old->bytes > 0 && memcmp(old->stamps, entry->stamps, sizeof old->stamps) == 0 &&
                strcmp(path_of(old), path_of(entry)) == 0 && is_cut_alike(entry, old)) {
                entry->sheet = old->sheet;
                entry->bytes = old->bytes;
                entry->sharers = old->sharers;
                ++*entry->sharers;
                textures->spent += old->bytes;
            }
        }
    }
}

static bool has_pieces(const CacheEntry *entry)
{
    return entry->texture && entry->texture->pieces.count > 0;
}

static void draw_pieces(TextureCache *textures, CacheEntry *entry)
{
    Image image = texture_pieces_draw(textures->catalogue, entry->texture, textures->sources);
    entry->sheet = cut_frames(whole_image(&image, entry->color_key));
    textures->spent += bitmap_bytes(entry->sheet.frames) +
                       (size_t)image.width * (size_t)image.height * (size_t)entry->texture->pieces.count;
    image_free(&image);
}

/* Thousands of textures can be cut from one sheet, so it is decoded once, before them. */
static void load_sources(TextureCache *textures, const TexturePieces *pieces, Diagnostics *diagnostics)
{
    for (int i = 0; i < pieces->count && textures->spent < textures->room; i++) {
        const char *path = textures->catalogue->textures.items[pieces->items[i].from].image;
        Image *source = &textures->sources[pieces->items[i].from];
        if (path && !source->pixels) {
            if (!textures->loader(path, source, diagnostics)) {
                *source = chequer(CHEQUER_SIZE, CHEQUER_COLOR, COLOR_BLACK);
            }
            textures->spent += (size_t)source->width * (size_t)source->height * sizeof(Color);
        }
    }
}

static void load_entry(void *context, int index, int worker)
{
    (void)worker;
    TextureCache *textures = context;
    CacheEntry *entry = textures->entries.items[textures->loaded + index];
    if (entry->sharers) {
        return;
    }
    entry->sharers = memory_copy(&(int){1}, 1, sizeof(int));
    const char *path = path_of(entry);
    entry->refused = (path || has_pieces(entry)) && textures->spent >= textures->room;
    if (has_pieces(entry) && !entry->refused) {
        draw_pieces(textures, entry);
        return;
    }
    if (path && !entry->refused && read_sheet(textures, entry, path)) {
        return;
    }
    Image plain = path || entry->sprite ? chequer(CHEQUER_SIZE, CHEQUER_COLOR, COLOR_BLACK)
                                        : chequer(1, entry->texture->color, 0);
    entry->sheet = cut_frames(whole_image(&plain, entry->color_key));
    image_free(&plain);
}

static void load_entries(TextureCache *textures, Workers *workers, Diagnostics *diagnostics)
{
    const int count = textures->catalogue->textures.count;
    textures->sources = memory_make((size_t)count, sizeof(Image));
    for (int i = textures->loaded; i < textures->entries.count; i++) {
        if (has_pieces(textures->entries.items[i])) {
            load_sources(textures, &textures->entries.items[i]->texture->pieces, diagnostics);
        }
    }
    workers->run(workers, load_entry, textures, textures->entries.count - textures->loaded);
    for (int id = 0; id < count; id++) {
        image_free(&textures->sources[id]);
    }
    free(textures->sources);
    textures->sources = NULL;
}

void texture_cache_load(TextureCache *textures, Workers *workers, Diagnostics *diagnostics)
{
    if (textures->loaded < textures->entries.count) {
        load_entries(textures, workers, diagnostics);
    }
    bool told = false;
    for (; textures->loaded < textures->entries.count; textures->loaded++) {
        CacheEntry *entry = textures->entries.items[textures->loaded];
        Diagnostics *problems = &entry->problems;
        if (entry->refused && !told) {
            told = true;
            diagnostics_error(
                diagnostics, (FileLocation){.file = path_of(entry)},
                "the level's pictures pass the limit of %zu MiB here; an image counts again for "
                "each texture, sprite and color_key that uses it",
                textures->room >> 20);
        }
        ARRAY_EACH(const Diagnostic, problem, &problems->list) {
            diagnostics_report(diagnostics, problem->severity, problem->place, "%s", problem->message);
        }
        diagnostics_free(problems);
    }
}
