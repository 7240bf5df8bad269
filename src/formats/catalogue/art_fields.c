#include "kind_fields.h"

enum { FRAME_LIMIT = 4096, FACINGS = 8 };

const char *const blend_names[] = {"alpha", "add", "invert", NULL};

#define PIECE_VECTOR(member) FIELD(TexturePiece, member, FIELD_VEC2, .low = -1e6, .high = 1e6)

static const Field piece_fields[] = {
    FIELD(TexturePiece, from, FIELD_REFERENCE, .section = SECTION_TEXTURES, .required = true),
    FIELD_ARRAY("rect", TexturePiece, rect, FIELD_INT, .high = IMAGE_SIZE_LIMIT),
    PIECE_VECTOR(at),
    PIECE_VECTOR(across),
    PIECE_VECTOR(down),
    FIELD(TexturePiece, tint, FIELD_COLOR),
    FIELD(TexturePiece, color_key, FIELD_COLOR),
};
static const FieldTable piece_table = FIELD_TABLE(piece_fields);

static bool read_pieces(const FieldReader *reader, const Field *field, const Json *value, void *member)
{
    const int count = json_count(value);
    if (!cJSON_IsArray(value) || count > TEXTURE_PIECE_LIMIT) {
        json_error(reader->file, value, "\"%s\" takes a list of at most %d items", field->key,
                   TEXTURE_PIECE_LIMIT);
        return false;
    }
    TexturePiece *piece = arena_make(reader->arena, (size_t)count, sizeof *piece);
    *(TexturePieces *)member = (TexturePieces){piece, count};
    bool read = true;
    JSON_EACH(item, value) {
        *piece = (TexturePiece){.across = {1, 0}, .down = {0, 1}, .tint = COLOR_WHITE};
        read &= fields_read(reader, &piece_table, item, piece++);
    }
    return read;
}

static const Field texture_fields[] = {
    FIELD(TextureKind, image, FIELD_PATH, .section = SECTION_TEXTURES, .help = "A PNG, JPEG or BMP file."),
    FIELD(TextureKind, glow, FIELD_PATH, .section = SECTION_TEXTURES,
          .help = "A grey image of the same size, white where the texture shines by itself."),
    FIELD(TextureKind, color, FIELD_COLOR, .help = "A flat colour, for a texture with no image."),
    FIELD(TextureKind, pieces, FIELD_JSON, .read = read_pieces,
          .schema = "{\"type\": \"array\", \"items\": {\"type\": \"object\", \"required\": [\"from\"], "
                    "\"examples\": [{\"from\": \"crypt_stone\"}]}}",
          .help = "Rectangles of other images, drawn in order over the colour, in place of an image."),
    FIELD_ARRAY("pixels", TextureKind, pixels, FIELD_INT, .low = 1, .high = TEXTURE_PIECED_SIZE_LIMIT,
                .help = "The width and height that the pieces are drawn at; 128 by default."),
    FIELD(TextureKind, frames, FIELD_INT, .low = 1, .high = 64,
          .help = "How many frames of animation lie side by side in the image."),
    FIELD(TextureKind, fps, FIELD_FLOAT, .high = 120, .help = "Frames a second."),
    FIELD(TextureKind, scroll, FIELD_VEC2, .low = -16, .high = 16,
          .help = "How it drifts, in cells a second."),
    FIELD(TextureKind, size, FIELD_VEC2, .low = 0.0625, .high = 64,
          .help = "The cells that one repeat covers, across and up."),
    FIELD(TextureKind, step, FIELD_REFERENCE, .section = SECTION_SOUNDS,
          .help = "The sound of a foot on it."),
    FIELD(TextureKind, stops_bullets, FIELD_BOOL,
          .help = "Whether a door or window made of it stops bullets."),
    FIELD(TextureKind, stops_sight, FIELD_BOOL,
          .help = "Whether a door or window made of it stops monsters' sight."),
    FIELD(TextureKind, material, FIELD_NAME, .names = material_names,
          .help = "How it looks and sounds when it is hit; stone by default."),
    FIELD(TextureKind, reflects, FIELD_FLOAT, .high = 1,
          .help = "How strongly a floor of it reflects, with ripples, as water does."),
    FIELD(TextureKind, clouds, FIELD_REFERENCE, .section = SECTION_TEXTURES,
          .help = "For a sky: a see-through panorama that is laid over it, and drifts by its own scroll."),
    FIELD(
        TextureKind, lightning, FIELD_REFERENCE, .section = SECTION_TEXTURES,
        .help =
            "For a sky: a texture whose frames are bolts. One strikes now and then, and lights the ground."),
    FIELD(TextureKind, thunder, FIELD_REFERENCE, .section = SECTION_SOUNDS,
          .help = "For a sky: the sound that follows its lightning."),
};
static const FieldTable texture_table = FIELD_TABLE(texture_fields);

static const TextureKind usual_texture = {.pixels = {128, 128},
                                          .frames = 1,
                                          .fps = 8,
                                          .size = {1, 1},
                                          .stops_bullets = FIELD_UNSET,
                                          .stops_sight = FIELD_UNSET};

static void require_file(const Entry *entry, bool given, const char *key, Diagnostics *diagnostics)
{
    if (!given) {
        diagnostics_error(diagnostics, entry->place, "\"%s\" needs the key \"%s\"", entry->name, key);
    }
}

static void finish_texture(const Catalogue *catalogue, Entry *entry, Diagnostics *diagnostics)
{
    const TextureKind *texture = (const TextureKind *)entry;
    require_file(entry, texture->image || texture->color || texture->pieces.items, "image", diagnostics);
    bool nested = false;
    for (int i = 0; i < texture->pieces.count; i++) {
        nested |= catalogue->textures.items[texture->pieces.items[i].from].pieces.count > 0;
    }
    if (nested) {
        diagnostics_error(diagnostics, entry->place,
                          "a piece of \"%s\" is from a texture that has pieces; name an image", entry->name);
    } else if (texture->pieces.count > 0 && (texture->image || texture->glow || texture->frames > 1)) {
        diagnostics_error(diagnostics, entry->place,
                          "\"%s\" has pieces, so it cannot have an \"image\", a \"glow\" or \"frames\"",
                          entry->name);
    }
}

const KindFormat texture_format = {&texture_table, &usual_texture, finish_texture};

static const Field clip_fields[] = {
    FIELD(Clip, first, FIELD_INT, .high = FRAME_LIMIT,
          .help = "Its first frame, counted from 0 in reading order."),
    FIELD(Clip, count, FIELD_INT, .high = FRAME_LIMIT, .help = "How many steps it has."),
    FIELD(Clip, facings, FIELD_INT, .low = 1, .high = FACINGS,
          .help = "Frames for each step: 1, or 8 all round."),
    FIELD(Clip, fps, FIELD_FLOAT, .high = 120, .help = "Steps a second."),
};
static const FieldTable clip_table = FIELD_TABLE(clip_fields);

#define POSE_FIELD(name, pose, sentence) \
    FIELD_AS(name, SpriteKind, clips[pose], FIELD_STRUCT, .table = &clip_table, .help = (sentence))

static const Field pose_fields[] = {
    POSE_FIELD("idle", POSE_IDLE, "Standing or lying about; also shown for any pose that is missing."),
    POSE_FIELD("walk", POSE_WALK, "Moving."),
    POSE_FIELD("windup", POSE_WINDUP, "The warning before an attack."),
    POSE_FIELD("attack", POSE_ATTACK, "Striking or firing."),
    POSE_FIELD("pain", POSE_PAIN, "Flinching."),
    POSE_FIELD("death", POSE_DEATH, "Dying; the last frame stays."),
    POSE_FIELD("burst", POSE_BURST, "Being blown apart; without it, death is shown."),
};
static const FieldTable pose_table = FIELD_TABLE(pose_fields);

const char *pose_key(Pose pose)
{
    return pose_fields[pose].key;
}

static const Field sprite_fields[] = {
    FIELD(SpriteKind, image, FIELD_PATH, .section = SECTION_SPRITES, .help = "A sheet of equal frames."),
    FIELD(SpriteKind, glow, FIELD_PATH, .section = SECTION_SPRITES,
          .help = "A grey image of the same size, white where the sprite shines by itself."),
    FIELD_AS("frame", SpriteKind, frame_width, FIELD_INT, .capacity = 2, .low = 1, .high = IMAGE_SIZE_LIMIT,
             .help = "Width and height of a frame in pixels; without it the whole image is one frame."),
    FIELD(SpriteKind, pixels_per_cell, FIELD_FLOAT, .low = 1, .high = 8192,
          .help = "Its scale; 128 by default. In the hand it is pixels to the screen's height, and by "
                  "default the picture is fitted."),
    FIELD(SpriteKind, foot, FIELD_FLOAT, .low = -IMAGE_SIZE_LIMIT, .high = IMAGE_SIZE_LIMIT,
          .help = "Pixels from the bottom of a frame up to the thing's position."),
    FIELD(SpriteKind, blend, FIELD_NAME, .names = blend_names,
          .help = "How it mixes with what is behind it."),
    FIELD(SpriteKind, bright, FIELD_BOOL, .help = "It ignores the room's light."),
    FIELD(SpriteKind, pixelated, FIELD_BOOL,
          .help = "Seen from near, its pixels stay square and sharp, as pixel art wants. So they do by "
                  "default in a map's own image."),
    {.key = "clips", .type = FIELD_STRUCT, .table = &pose_table, .help = "The frames of each pose."},
};
static const FieldTable sprite_table = FIELD_TABLE(sprite_fields);

_Static_assert(offsetof(SpriteKind, frame_height) == offsetof(SpriteKind, frame_width) + sizeof(int),
               "\"frame\" is read as an array");

#define USUAL_CLIP(steps)                        \
    {                                            \
        .count = (steps), .facings = 1, .fps = 8 \
    }

static const SpriteKind usual_sprite = {.pixelated = true,
                                        .clips = {USUAL_CLIP(1), USUAL_CLIP(0), USUAL_CLIP(0), USUAL_CLIP(0),
                                                  USUAL_CLIP(0), USUAL_CLIP(0), USUAL_CLIP(0)}};

static void finish_sprite(const Catalogue *catalogue, Entry *entry, Diagnostics *diagnostics)
{
    (void)catalogue;
    SpriteKind *sprite = (SpriteKind *)entry;
    require_file(entry, sprite->image != NULL, "image", diagnostics);
    for (int pose = 0; pose < POSE_COUNT; pose++) {
        Clip *clip = &sprite->clips[pose];
        if (clip->count == 0 && (pose == POSE_IDLE || clip->first > 0)) {
            clip->count = 1;
        }
        if (clip->facings != 1 && clip->facings != FACINGS) {
            diagnostics_error(diagnostics, entry->place,
                              "the clip \"%s\" has %d facings; it can have 1 or %d", pose_fields[pose].key,
                              clip->facings, FACINGS);
        }
    }
}

const KindFormat sprite_format = {&sprite_table, &usual_sprite, finish_sprite};

static const Field sound_fields[] = {
    FIELD_LIST("files", SoundKind, files, file_count, FIELD_PATH, .section = SECTION_SOUNDS,
               .help = "WAV, Ogg Vorbis, MP3 or FLAC files; each playing picks one."),
    FIELD(SoundKind, volume, FIELD_FLOAT, .high = 4, .help = "1 is as recorded."),
    FIELD(SoundKind, priority, FIELD_INT, .high = 9,
          .help = "When too much sounds at once, the lowest is dropped."),
    FIELD(SoundKind, caption, FIELD_TEXT,
          .help = "What the player reads when captions are on, with an arrow towards the sound. Without it "
                  "the sound has no caption."),
};
static const FieldTable sound_table = FIELD_TABLE(sound_fields);
static const SoundKind usual_sound = {.volume = 1, .priority = 5};

static void finish_sound(const Catalogue *catalogue, Entry *entry, Diagnostics *diagnostics)
{
    (void)catalogue;
    const SoundKind *sound = (const SoundKind *)entry;
    bool given = sound->file_count > 0;
    for (int i = 0; i < sound->file_count; i++) {
        given &= sound->files[i] != NULL;
    }
    require_file(entry, given, "files", diagnostics);
}

const KindFormat sound_format = {&sound_table, &usual_sound, finish_sound};

static const Field music_fields[] = {
    FIELD(MusicKind, file, FIELD_PATH, .section = SECTION_MUSIC,
          .help = "A WAV, Ogg Vorbis, MP3 or FLAC file that loops."),
    FIELD(MusicKind, fight_layer, FIELD_PATH, .section = SECTION_MUSIC,
          .help = "A second file that plays in step with the first, and is heard while monsters fight the "
                  "player. Its length divides that of the first."),
};
static const FieldTable music_table = FIELD_TABLE(music_fields);
static const MusicKind usual_music = {.file = NULL};

static void finish_music(const Catalogue *catalogue, Entry *entry, Diagnostics *diagnostics)
{
    (void)catalogue;
    require_file(entry, ((const MusicKind *)entry)->file != NULL, "file", diagnostics);
}

const KindFormat music_format = {&music_table, &usual_music, finish_music};
