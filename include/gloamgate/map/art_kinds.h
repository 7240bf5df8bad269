/* Catalogue entries for pictures and sounds. Paths are ready to open. */
#ifndef GLOAMGATE_MAP_ART_KINDS_H
#define GLOAMGATE_MAP_ART_KINDS_H

#include "gloamgate/base/diagnostics.h"
#include "gloamgate/base/image.h"
#include "gloamgate/base/vec.h"
#include "gloamgate/map/ids.h"

#include <stdbool.h>

/* The first member of every kind of entry. */
typedef struct Entry {
    const char *name; /* for a colour or an image path, as the map wrote it */
    const char *about;
    FileLocation place;
} Entry;

/* A rectangle of another texture's image, drawn into a texture that is made of pieces. */
typedef struct TexturePiece {
    TextureId from;
    int rect[4];           /* left, top, width and height in pixels; zero for the whole first frame */
    Vec2 at, across, down; /* where its top left corner and its two edges go; the texture covers 0..1 */
    Color tint;            /* multiplies all four channels */
    Color color_key;       /* 0 for none */
} TexturePiece;

enum { TEXTURE_PIECE_LIMIT = 64, TEXTURE_PIECED_SIZE_LIMIT = 1024 };

typedef struct TexturePieces {
    const TexturePiece *items; /* from the bottom up */
    int count;
} TexturePieces;

typedef enum HitMaterial {
    MATERIAL_STONE,
    MATERIAL_WOOD,
    MATERIAL_METAL,
    MATERIAL_WATER,
    MATERIAL_GLASS,
    MATERIAL_SOFT,
    MATERIAL_COUNT
} HitMaterial;

/* As files write them, and then NULL. */
extern const char *const material_names[MATERIAL_COUNT + 1];

typedef struct TextureKind {
    Entry entry;
    const char *image; /* NULL for a flat colour or pieces */
    const char *glow;  /* a grey mask of the texels that shine by themselves, or NULL */
    Color color;
    TexturePieces pieces; /* drawn over `color`, in place of an image */
    int pixels[2];        /* the width and height that they are drawn at */
    int frames;           /* side by side in the image; at least 1 */
    float fps;
    Vec2 scroll;                    /* cells a second */
    Vec2 size;                      /* cells that one repeat covers */
    SoundId step;                   /* of a foot on it; 0 for the usual one */
    int stops_bullets, stops_sight; /* as a door or window: 0, 1, or negative to leave it to the cell */
    HitMaterial material;
    float reflects;              /* as a floor: 0..1 of what stands over it, seen at a glancing angle */
    TextureId clouds, lightning; /* as a sky; 0 for none */
    SoundId thunder;
} TextureKind;

typedef enum Blend { BLEND_ALPHA, BLEND_ADD, BLEND_INVERT } Blend;

typedef enum Pose {
    POSE_IDLE,
    POSE_WALK,
    POSE_WINDUP,
    POSE_ATTACK,
    POSE_PAIN,
    POSE_DEATH,
    POSE_BURST,
    POSE_COUNT
} Pose;

/* The frame for a step and a facing is first + step * facings + facing. Facing 0 looks at the viewer and
 * facing 2 to the viewer's right. */
typedef struct Clip {
    int first;
    int count;   /* 0 where the sprite lacks this pose; idle always has at least 1 */
    int facings; /* 1 or 8 */
    float fps;
} Clip;

typedef struct SpriteKind {
    Entry entry;
    const char *image, *glow;
    int frame_width, frame_height; /* 0 for the whole image */
    float pixels_per_cell;         /* 0 if it was not given; see sprite_pixels_per_cell */
    float foot;                    /* pixels from the bottom of a frame up to the thing's position */
    Blend blend;
    bool bright;    /* ignores the room's light */
    bool pixelated; /* is not filtered when magnified */
    Clip clips[POSE_COUNT];
} SpriteKind;

static inline float sprite_pixels_per_cell(const SpriteKind *sprite)
{
    return sprite->pixels_per_cell > 0 ? sprite->pixels_per_cell : 128;
}

enum { SOUND_VARIATION_LIMIT = 4 };

typedef struct SoundKind {
    Entry entry;
    const char *files[SOUND_VARIATION_LIMIT];
    int file_count;
    float volume;
    int priority;        /* 0..9; the lowest is dropped first */
    const char *caption; /* or NULL */
} SoundKind;

typedef struct MusicKind {
    Entry entry;
    const char *file;
    const char *fight_layer; /* a file that plays in step with it, and is heard in a fight; or NULL */
} MusicKind;

/* A light that a thing gives. */
typedef struct LightSpec {
    Color color;
    float radius; /* cells; 0 for no light */
    float z;      /* above the thing's feet */
    float intensity;
    float flicker; /* 0 steady .. 1 wild */
} LightSpec;

#endif
