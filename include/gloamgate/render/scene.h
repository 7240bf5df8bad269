/* Everything that a picture is taken of. A scene lasts as long as its level, and is told only what changes,
 * so a frame costs nothing for what stands still out of sight. */
#ifndef GLOAMGATE_RENDER_SCENE_H
#define GLOAMGATE_RENDER_SCENE_H

#include "gloamgate/map/map.h"
#include "gloamgate/render/texture_cache.h"

typedef struct Scene Scene;

/* An upright rectangle that stays parallel to the view plane; or, if it has a normal, a mark that lies on a
 * surface. */
typedef struct Billboard {
    const SpriteSheet *sheet;
    Clip clip;           /* it runs by the scene's clock */
    float clip_offset;   /* steps, so that two of a kind need not move in time */
    Vec3 bottom;         /* the middle of its lower edge */
    float width, height; /* of a whole frame, in cells */
    float angle;         /* the way it faces */
    /* It counts as this much nearer in the depth test. A body is round, so a wall that it stands beside
     * should not slice it as it would a flat card. */
    float thickness;
    float opacity;
    Blend blend;
    bool bright; /* not dimmed by the room's light */
    bool doused; /* its glowing texels are dark */
    float flush; /* 0..1: light added for the moment of a hit */
    bool fixed; /* it stands square to `angle` instead of turning with the view, and shows from the front only
                 */
    bool in_mirrors_only;

    /* An unlit picture ignores the rest, and shows no marks. */
    float least_light; /* it is never lit by less, and if this is set it shows further through fog */
    float darkness;    /* 0..1: the share of its light that it loses, as when it is charred */
    bool smooth;       /* it is filtered when magnified; pixel art is better without */
    float least_depth; /* nearer than this, in cells, it all but stops growing */
    float hover;       /* it floats up and down by this many cells */
    /* Of the surface that a mark lies on. Its `bottom` is then its middle, and `angle` turns it about that.
     * It shows the first frame of its clip. */
    Vec3 normal;
} Billboard;

/* A moving light. It reaches the cells that can see it, and casts no finer shadows than that. */
typedef struct DynamicLight {
    Vec3 position;
    Color color;
    float radius, intensity;
} DynamicLight;

enum { SCENE_LIGHT_LIMIT = 16 };

/* The moment of a strike, for those skies that have lightning. Zero is none. */
typedef struct Lightning {
    float flash; /* 0..1: how much it lights the sky and the ground */
    float bolt;  /* 0..1: how bright the bolt itself is */
    float angle; /* where it stands in the sky */
    int variant; /* chooses among the bolts' pictures */
} Lightning;

/* What the player holds, drawn over everything else. Lengths are in heights of the picture. */
typedef struct WeaponSprite {
    const SpriteSheet *sheet; /* NULL for nothing */
    int frame;
    bool smooth; /* as in Billboard */
    float height;
    Vec2 offset; /* of the middle of its lower edge, right and down from the middle of the picture's */
} WeaponSprite;

/* Asks the texture cache for the map's textures, so call texture_cache_load before drawing. The map and the
 * texture cache must outlive the scene. Free it with scene_free. */
Scene *scene_make(const Map *map, TextureCache *textures);
void scene_free(Scene *scene);

/* The light of such a thing is baked. That of any other is a DynamicLight. */
static inline bool kind_stays_put(const ThingKind *kind)
{
    return kind->role == ROLE_PROP || kind->role == ROLE_LIGHT || kind->role == ROLE_SCENERY;
}

/* Works out the light of the map's lamps on one difficulty. Until then the scene is evenly lit. Given another
 * scene as `earlier`, it bakes only what differs from that, with the same result. */
void scene_bake(Scene *scene, const Scene *earlier, Difficulty difficulty, Workers *workers);

/* The scene's own grid, in which the caller moves doors, floors and walls. */
Grid *scene_grid(Scene *scene);

/* Call after opening or closing links in that grid. */
void scene_update_portals(Scene *scene);

/* Sets the clock that textures, billboards and flames move by, and lets light through the doors that stand
 * open. Call it at least once after texture_cache_load. */
void scene_set_time(Scene *scene, double seconds);

/* Sets the billboard with this id, in place of any before. Ids are any small numbers that suit the caller.
 */
void scene_place(Scene *scene, int id, const Billboard *billboard);
void scene_remove(Scene *scene, int id);

/* Dims the lamp of a placement: 0 is out, and 1 as it was made. Only a lamp that can be switched, lit or
 * destroyed responds. */
void scene_set_lamp(Scene *scene, int placement, float strength);

/* Replaces the moving lights. Those past SCENE_LIGHT_LIMIT are left out. */
void scene_set_lights(Scene *scene, const DynamicLight *flashes, int count);

/* One that an action of the map names takes the place of the map's own; 0 brings that back. */
void scene_set_sky(Scene *scene, TextureId sky);

void scene_set_lightning(Scene *scene, const Lightning *lightning);
void scene_set_weapon(Scene *scene, const WeaponSprite *held);
void scene_set_off_hand(Scene *scene, const WeaponSprite *held);

#endif
