#include "combat/damage.h"

#include "body.h"
#include "combat/death.h"
#include "combat/impact.h"
#include "difficulty.h"
#include "emit.h"
#include "monsters/senses.h"
#include "things.h"

#include "gloamgate/map/ray.h"

#define ORDINARY_DAMAGE 15.0F /* pain_chance is for damage of this size */
#define SELF_HARM 0.5F        /* the share of the player's own fire that hurts */
#define FULL_SHAKE_DAMAGE 50.0F
#define BLAST_THROW 0.012F /* cells for each point of damage */
#define SHAKE_RADII 3.0F   /* a blast is felt this many times as far as it hurts */
enum { PLAYER_PAIN_TICKS = 20 };

static int scaled(int amount, float factor)
{
    return floor_int((float)amount * factor + 0.5F);
}

static void hurt_player(World *world, Thing *thing, const Damage *damage)
{
    Player *player = &world->player;
    if (player->invulnerable || world->outcome != OUTCOME_PLAYING) {
        return;
    }
    const float factor =
        difficulty_params(world)->damage_taken * (damage->source == player->thing_id ? SELF_HARM : 1);
    const bool has_aegis = player->power_ticks[POWER_AEGIS] > 0;
    const float leak = has_aegis ? world->cache->rules->aegis_leak : 1;
    const int amount = max_int(scaled(damage->amount, factor * leak), 1);
    const int absorbed = min_int(scaled(amount, world->cache->rules->armour_share), player->inventory.armour);
    player->inventory.armour -= absorbed;
    player->inventory.health = max_int(player->inventory.health - (amount - absorbed), 0);
    player->hurt_from = vec2_scale(vec2_unit(damage->direction), -1);
    emit(world, (Event){.type = EVENT_HURT,
                        .amount = (float)(amount - absorbed),
                        .direction = vec3_make(player->hurt_from, 0)});
    emit(world, (Event){.type = EVENT_SHAKE, .amount = min_float((float)amount / FULL_SHAKE_DAMAGE, 1)});
    body_knock(world, thing, damage->direction, damage->knock_back);
    thing->hurt_tick = world->tick;
    if (player->inventory.health == 0) {
        world->outcome = OUTCOME_DEAD;
        death_begin(world, thing);
    } else if (thing->pose != POSE_PAIN) {
        emit_sound_of(world,
                      has_aegis ? world->cache->cues[CUE_AEGIS_BLOCK] : world_kind(world, thing)->sounds.pain,
                      thing);
        thing_set_pose(world, thing, POSE_PAIN, PLAYER_PAIN_TICKS);
    }
}

static bool is_shielded(const World *world, const Thing *victim, const Damage *damage)
{
    const float arc = world_kind(world, victim)->ai_params.shield_arc;
    const bool lowered = victim->pose == POSE_ATTACK && !world_kind(world, victim)->ai_params.shield_holds;
    if (arc <= 0 || damage->pierces || lowered || vec2_length(damage->direction) == 0) {
        return false;
    }
    return fabsf(angle_between(victim->angle, vec2_angle(vec2_scale(damage->direction, -1)))) < arc / 2;
}

/* Monsters are proof against their own kind, and a boss against them all. */
static bool is_immune(const World *world, const Thing *victim, int source)
{
    if (source == NO_THING || !world->things[source].present ||
        world_kind(world, victim)->role != ROLE_MONSTER) {
        return false;
    }
    const Thing *attacker = &world->things[source];
    return world_kind(world, attacker)->role == ROLE_MONSTER &&
           (attacker->kind == victim->kind || world_kind(world, victim)->ai_params.boss);
}

static void show_hit(World *world, const Thing *victim, const Damage *damage, bool shielded)
{
    const ThingKind *kind = world_kind(world, victim);
    const HitMaterial material = shielded ? MATERIAL_METAL : kind->material;
    if (!damage->shown) {
        return;
    }
    emit(world, (Event){.type = EVENT_IMPACT,
                        .thing_id = thing_id_of(world, victim),
                        .sprite = shielded ? 0 : kind->wound,
                        .position = damage->point,
                        .direction = vec3_make(vec2_scale(vec2_unit(damage->direction), -1), 0),
                        .material = material,
                        .amount = shielded || kind->health == 0 ? 0 : (float)damage->amount});
    if (!damage->quiet) {
        const SoundId own = kind->sounds.hit ? kind->sounds.hit : impact_sound(world, material);
        const SoundId sound = damage->sound ? damage->sound : own;
        emit_sound(world, shielded ? world->cache->cues[CUE_SHIELD_BLOCK] : sound, damage->point);
    }
}

/* Damage may interrupt a monster. */
static void flinch(World *world, Thing *monster, int damage)
{
    const ThingKind *kind = world_kind(world, monster);
    const float chance = kind->ai_params.pain_chance * min_float((float)damage / ORDINARY_DAMAGE, 2);
    if (monster->pose != POSE_PAIN && random_chance(&world->random, chance)) {
        thing_set_pose(world, monster, POSE_PAIN, max_int(ticks_of(kind->ai_params.pain_time), 1));
        emit_sound_of(world, kind->sounds.pain, monster);
    }
}

/* What gets past a ward or a shield. A ward can be worn down, since a level may have no portal to break it.
 */
static int leaked(const ThingKind *kind, bool warded, int amount)
{
    return warded ? max_int(scaled(amount, kind->ai_params.ward_leak), 1)
                  : scaled(amount, kind->ai_params.shield_leak);
}

static void hurt_thing(World *world, Thing *victim, const Damage *damage)
{
    const ThingKind *kind = world_kind(world, victim);
    const bool shielded = victim->warded || is_shielded(world, victim, damage);
    show_hit(world, victim, damage, shielded);
    if (kind->health == 0 || is_immune(world, victim, damage->source)) {
        return;
    }
    const int dealt =
        victim->revealed ? scaled(damage->amount, kind->ai_params.lamp_weakness) : damage->amount;
    const int amount = shielded ? leaked(kind, victim->warded, dealt) : dealt;
    if (kind->role == ROLE_MONSTER && damage->weapon_slot != 0) {
        int *tally = &world->player.damage_by_slot[damage->weapon_slot];
        *tally = min_int(*tally + min_int(amount, victim->health), DAMAGE_TALLY_LIMIT);
    }
    victim->health = max_int(victim->health - amount, 0);
    if (!shielded) {
        victim->hurt_tick = world->tick;
        body_knock(world, victim, damage->direction, damage->knock_back);
        thing_mark_changed(world, victim);
    }
    if (kind->role != ROLE_MONSTER) {
        victim->owner = damage->source;
        victim->weapon_slot = damage->weapon_slot;
    } else if (damage->source == world->player.thing_id && !shielded) {
        emit(world,
             (Event){.type = EVENT_HIT, .thing_id = thing_id_of(world, victim), .amount = (float)amount});
    }
    if (victim->health == 0) {
        death_by_hit(world, victim, damage->death, damage->direction);
    } else if (kind->role == ROLE_MONSTER) {
        senses_feel(world, victim, damage->source, damage->direction);
        if (!shielded) {
            flinch(world, victim, amount);
        }
    }
}

void damage_deal(World *world, Thing *victim, const Damage *damage)
{
    if (victim->dead || victim->hidden || damage->amount <= 0) {
        return;
    }
    if (victim == world_player_thing(world)) {
        emit_sound_of(world, damage->sound, victim);
        hurt_player(world, victim, damage);
    } else {
        hurt_thing(world, victim, damage);
    }
}

/* By the shortest way that is clear, if the blast is seen both directly and through portals. */
static void blast_thing(World *world, Thing *thing, const Thing *cause, Vec3 centre)
{
    const ExplosionParams *burst = &world_kind(world, cause)->burst;
    const bool by_monster = world_kind(world, cause)->role == ROLE_MONSTER;
    const Vec3 middle = thing_middle(world, thing);
    float nearest = burst->radius;
    Vec2 direction = {0, 0};
    for (const VisibleCell *way = NULL;
         (way = visible_set_find(&world->cache->visible, thing_cell(thing), way));) {
        const Vec3 from = transform_point(&way->transform, centre);
        const float z = clamp_float(from.z, middle.z - thing_height(world, thing) / 4,
                                    middle.z + thing_height(world, thing) / 4);
        const Vec3 target = vec3_make(vec3_xy(middle), z);
        const float distance = max_float(vec3_length(vec3_sub(target, from)) - thing_radius(world, thing), 0);
        if (distance < nearest && ray_connects(&world->grid, RAY_BULLET, centre, target, &way->transform)) {
            nearest = distance;
            direction = vec3_xy(vec3_sub(target, from));
        }
    }
    const int amount = scaled(burst->damage, 1 - nearest / burst->radius);
    damage_deal(world, thing,
                &(Damage){.amount = amount,
                          .source = by_monster ? thing_id_of(world, cause) : cause->owner,
                          .weapon_slot = cause->weapon_slot,
                          .death = DEATH_BURST,
                          .direction = direction,
                          .knock_back = (float)amount * BLAST_THROW,
                          .pierces = true});
}

/* It is felt through walls, and through the portals that are in sight of it. */
static void shake_player(World *world, const ExplosionParams *burst, Vec3 centre)
{
    const Thing *player = world_player_thing(world);
    const float range = SHAKE_RADII * burst->radius;
    float away = vec3_length(vec3_sub(player->position, centre));
    if (grid_has_links(&world->grid)) {
        VisibleSet *visible = &world->cache->visible;
        visible_set_build(visible, &world->grid, vec3_xy(centre), min_float(range, away));
        for (const VisibleCell *way = NULL; (way = visible_set_find(visible, thing_cell(player), way));) {
            away = min_float(
                away, vec3_length(vec3_sub(player->position, transform_point(&way->transform, centre))));
        }
    }
    if (away < range) {
        const float strength = min_float((float)burst->damage / (2 * FULL_SHAKE_DAMAGE), 1);
        emit(world, (Event){.type = EVENT_SHAKE, .amount = strength * (1 - away / range)});
    }
}

void damage_explode(World *world, const Thing *cause, Vec3 centre, Vec3 outward)
{
    const ExplosionParams *burst = &world_kind(world, cause)->burst;
    if (burst->scorch > 0) {
        impact_scorch(world, centre, outward, burst->scorch);
    }
    if (burst->effect || burst->debris > 0) {
        emit(world, (Event){.type = EVENT_EFFECT,
                            .sprite = burst->effect,
                            .material = world_kind(world, cause)->material,
                            .position = centre,
                            .direction = outward,
                            .flash = burst->flash,
                            .sparks = burst->flash.radius > 0 ? burst->debris : 0,
                            .debris = burst->debris});
    }
    if (burst->damage <= 0 || burst->radius <= 0) {
        return;
    }
    shake_player(world, burst, centre);
    VisibleSet *visible = &world->cache->visible;
    visible_set_build(visible, &world->grid, vec3_xy(centre), burst->radius + THING_RADIUS_LIMIT);
    ARRAY_EACH(const VisibleCell, visible_cell, &visible->cells) {
        if (visible_set_find(visible, visible_cell->pos, NULL) != visible_cell) {
            continue;
        }
        for (int thing_id = world_first_in_cell(world, visible_cell->pos); thing_id != NO_THING;
             thing_id = world->things[thing_id].next_in_cell) {
            Thing *thing = &world->things[thing_id];
            if (world_kind(world, thing)->health > 0 && !thing->dead) {
                blast_thing(world, thing, cause, centre);
            }
        }
    }
}
