#include "kind_fields.h"

#define WHOLE(Type, member, least, most, text) \
    FIELD(Type, member, FIELD_INT, .low = (least), .high = (most), .help = (text))
#define NUMBER(Type, member, least, most, text) \
    FIELD(Type, member, FIELD_FLOAT, .low = (least), .high = (most), .help = (text))
#define TRUTH(Type, member, text) FIELD(Type, member, FIELD_BOOL, .help = (text))
#define NAMED(Type, member, where, text) \
    FIELD(Type, member, FIELD_REFERENCE, .section = (where), .help = (text))
#define PART(Type, member, fields, text) FIELD(Type, member, FIELD_STRUCT, .table = &(fields), .help = (text))
#define AMOUNT(key, Type, member, text) \
    FIELD_AS(key, Type, member, FIELD_INT, .high = MOST_CARRIED, .help = (text))

enum {
    MOST_CARRIED = 999,
    MOST_HEALTH = 100000,
    MOST_DAMAGE = 10000,
    LONGEST_TIME = 60,
    LONGEST_POWER = 600,
    LONGEST_RANGE = 64
};

const char *const role_names[] = {"prop", "player", "scenery", "light", "pickup", "monster", "missile", NULL};
static const char *const ammo_names[] = {"none", "bullets", "shells", "oil", NULL};
static const char *const flank_names[] = {"none", "portal", "mirror", NULL};
static const char *const pickup_key_names[] = {"none", "brass", "silver", "glass", NULL};

static const Field light_fields[] = {
    FIELD(LightSpec, color, FIELD_COLOR, .help = "The colour of the light."),
    NUMBER(LightSpec, radius, 0, 32, "How many cells it reaches; 0 for no light."),
    NUMBER(LightSpec, z, -16, 16, "Its height above the thing's feet."),
    NUMBER(LightSpec, intensity, 0, 8, "Its brightness; 1 is an ordinary lamp."),
    NUMBER(LightSpec, flicker, 0, 1, "0 is steady and 1 is wild."),
};
static const FieldTable light_table = FIELD_TABLE(light_fields);

static const Field pickup_fields[] = {
    AMOUNT("health", PickupParams, health, "Health restored."),
    AMOUNT("armour", PickupParams, armour, "Armour added."),
    TRUTH(PickupParams, overfills, "Health and armour may rise to twice the usual limit."),
    AMOUNT("bullets", PickupParams, ammo[AMMO_BULLETS], "Bullets added."),
    AMOUNT("shells", PickupParams, ammo[AMMO_SHELLS], "Shells added."),
    AMOUNT("oil", PickupParams, ammo[AMMO_OIL], "Oil added."),
    NAMED(PickupParams, weapon, SECTION_WEAPONS, "A weapon."),
    FIELD(PickupParams, key, FIELD_NAME, .names = pickup_key_names, .help = "A key."),
    FIELD_AS("quicksilver", PickupParams, power_time[POWER_QUICKSILVER], FIELD_FLOAT, .high = LONGEST_POWER,
             .help = "Seconds for which weapons work faster."),
    FIELD_AS("aegis", PickupParams, power_time[POWER_AEGIS], FIELD_FLOAT, .high = LONGEST_POWER,
             .help = "Seconds for which most damage is warded off."),
    TRUTH(PickupParams, lantern, "The portal lantern, which is kept from level to level."),
    TRUTH(PickupParams, treasure, "It counts as treasure in the level's tally."),
};
static const FieldTable pickup_table = FIELD_TABLE(pickup_fields);

static const Field strike_fields[] = {
    NAMED(Strike, missile, SECTION_THINGS,
          "A missile to launch or a monster to summon. Without one it hits at once."),
    WHOLE(Strike, count, 1, 32, "How many pellets, missiles or monsters."),
    WHOLE(Strike, damage, 0, MOST_DAMAGE, "The damage of each pellet or blow. A missile has its own."),
    NUMBER(Strike, range, 0, LONGEST_RANGE, "How many cells a pellet or blow reaches."),
    NUMBER(Strike, spread, 0, 45, "Each strays at random by up to this many degrees."),
    NUMBER(Strike, fan, 0, 360, "They are spaced evenly over this many degrees."),
    NUMBER(Strike, knock_back, 0, 4, "How many cells each throws something of mass 1."),
    TRUTH(Strike, melee, "A broad blow, which any window stops."),
    FIELD(Strike, death, FIELD_NAME, .names = death_style_names,
          .help = "How a monster that it kills dies. A missile has its own."),
    NAMED(Strike, sound, SECTION_SOUNDS, "The sound of striking."),
    NAMED(Strike, hit_sound, SECTION_SOUNDS,
          "The sound of it landing on a thing, in place of the material's."),
    PART(Strike, flash, light_table, "The light at the muzzle."),
};
static const FieldTable strike_table = FIELD_TABLE(strike_fields);

static const Field attack_fields[] = {
    PART(Attack, strike, strike_table, "What it delivers."),
    FIELD(Attack, flank, FIELD_NAME, .names = flank_names,
          .help = "In place of the strike, it gets to the player's side by a portal of its own, or through "
                  "mirrors."),
    NUMBER(Attack, flank_time, 0, LONGEST_TIME,
           "Seconds that its portal stays open, or that it stays in the mirror."),
    NUMBER(Attack, min_range, 0, LONGEST_RANGE, "It is not used on a target nearer than this."),
    NUMBER(Attack, max_range, 0, LONGEST_RANGE, "It is not used on a target farther than this."),
    NUMBER(Attack, windup, 0.2F, LONGEST_TIME, "Seconds of warning."),
    NUMBER(Attack, recovery, 0, LONGEST_TIME, "Seconds that it stands still afterwards."),
    WHOLE(Attack, repeats, 0, 100, "Strikes after the first."),
    NUMBER(Attack, interval, 0, LONGEST_TIME, "Seconds between those strikes."),
    NUMBER(Attack, sweep, -1440, 1440, "Degrees that the aim swings through over the repeats."),
    NUMBER(Attack, lunge, 0, 14, "The speed of a leap in the second half of the wind-up."),
    NUMBER(Attack, leap, 0, 2, "How many cells high the lunge goes."),
    NUMBER(Attack, rebound, 0, 4, "How many cells it springs back after its last strike."),
    NUMBER(Attack, lead, 0, 1, "0 aims a missile at the target, and 1 at where it is going."),
};
static const FieldTable attack_table = FIELD_TABLE(attack_fields);

static const Field ai_param_fields[] = {
    NUMBER(AiParams, sight, 0, 32, "How many cells it sees."),
    NUMBER(AiParams, turn_speed, 1, 3600, "Degrees a second."),
    NUMBER(AiParams, keep_distance, 0, 32, "It closes to this range and circles there; 0 runs straight in."),
    NUMBER(AiParams, weave, 0, 1, "How much it zigzags on the way."),
    NUMBER(AiParams, cooldown, 0, LONGEST_TIME, "The usual seconds between attacks."),
    NUMBER(AiParams, pain_chance, 0, 1,
           "The chance that 15 damage interrupts it. More damage up to doubles it."),
    NUMBER(AiParams, pain_time, 0, LONGEST_TIME, "Seconds that it flinches for."),
    NUMBER(AiParams, shield_arc, 0, 360, "The degrees in front that are armoured, except while it strikes."),
    NUMBER(AiParams, shield_leak, 0, 1, "The share of damage that gets through the armour."),
    TRUTH(AiParams, shield_holds, "The armour stays up while it strikes."),
    NUMBER(AiParams, ward_time, 0, LONGEST_TIME,
           "It is warded, except for this many seconds after the player passes through a portal; 0 for no "
           "ward."),
    NUMBER(AiParams, ward_leak, 0, 1,
           "The share of damage that gets through the ward. A hit always does at least 1."),
    NUMBER(AiParams, hover, 0, 16, "It flies, this many cells above its target's feet; 0 walks."),
    NUMBER(AiParams, lamp_weakness, 0, 100,
           "In a waylamp's light it is fully seen, and takes this many times the damage."),
    TRUTH(AiParams, lamp_ward,
          "It is warded while a waylamp with its tag is dark, and puts them all out when it rises as this "
          "phase."),
    NUMBER(AiParams, snuff_time, 0, LONGEST_TIME,
           "With lamp_ward: once all have burnt for this many seconds, it puts out the one farthest from the "
           "player; 0 for never."),
    TRUTH(AiParams, opens_doors, "It opens doors that have no lock and no tag."),
    TRUTH(AiParams, boss, "Other monsters neither harm it nor turn on it."),
    FIELD(AiParams, music, FIELD_REFERENCE, .section = SECTION_MUSIC,
          .help = "What plays while a boss fights. Without it, the music \"boss\"."),
    TRUTH(AiParams, leader, "Every monster that is not asleep dies with it."),
    FIELD_LIST("attacks", AiParams, attacks, attack_count, FIELD_STRUCT, .table = &attack_table,
               .help = "It picks at random among those that suit the range."),
};
static const FieldTable ai_param_table = FIELD_TABLE(ai_param_fields);

static const Field flight_fields[] = {
    WHOLE(MissileParams, damage, 0, MOST_DAMAGE, "The damage to what it hits."),
    NUMBER(MissileParams, knock_back, 0, 4, "How many cells it throws something of mass 1."),
    NUMBER(MissileParams, gravity, 0, 32, "How fast it falls, in cells a second squared."),
    NUMBER(MissileParams, homing, 0, 720, "Degrees a second that it turns after the player."),
    WHOLE(MissileParams, bounces, 0, 100, "How many times it bounces off mirrors."),
    TRUTH(MissileParams, pierces, "It ignores shields, and flies on through what it kills."),
    FIELD(MissileParams, death, FIELD_NAME, .names = death_style_names,
          .help = "How a monster that it kills dies."),
    NUMBER(MissileParams, lifetime, 0, LONGEST_TIME, "Seconds until it bursts by itself."),
    NAMED(MissileParams, trail, SECTION_SPRITES, "An effect that it leaves behind."),
};
static const FieldTable flight_table = FIELD_TABLE(flight_fields);

static const Field burst_fields[] = {
    NAMED(ExplosionParams, effect, SECTION_SPRITES, "What is shown."),
    WHOLE(ExplosionParams, debris, 0, 64, "How many fragments fly."),
    PART(ExplosionParams, flash, light_table, "Its light."),
    WHOLE(ExplosionParams, damage, 0, MOST_DAMAGE, "The damage at the centre."),
    NUMBER(ExplosionParams, radius, 0, 16, "The distance at which the damage has fallen to nothing."),
    NUMBER(ExplosionParams, scorch, 0, 2, "The radius of the mark that it leaves; 0 for none."),
};
static const FieldTable burst_table = FIELD_TABLE(burst_fields);

static const Field difficulty_fields[] = {
    NUMBER(DifficultyParams, damage_taken, 0, 10, "Multiplies damage to the player."),
    NUMBER(DifficultyParams, ammo_found, 0, 10, "Multiplies the ammunition in pickups."),
    NUMBER(DifficultyParams, monster_cooldown, 0, 10, "Multiplies the pause between a monster's attacks."),
    NUMBER(DifficultyParams, missile_speed, 0.1F, 10, "Multiplies the speed of monsters' missiles."),
};
static const FieldTable difficulty_table = FIELD_TABLE(difficulty_fields);

static const Field rule_fields[] = {
    AMOUNT("bullet_limit", PlayerRules, ammo_limit[AMMO_BULLETS], "The most bullets that can be carried."),
    AMOUNT("shell_limit", PlayerRules, ammo_limit[AMMO_SHELLS], "The most shells that can be carried."),
    AMOUNT("oil_limit", PlayerRules, ammo_limit[AMMO_OIL], "The most oil that can be carried."),
    AMOUNT("armour_limit", PlayerRules, armour_limit, "The usual limit of armour."),
    NUMBER(PlayerRules, armour_share, 0, 1, "The share of damage that armour takes instead."),
    NUMBER(PlayerRules, quicksilver_rate, 1, 10, "How many times as fast weapons work with quicksilver."),
    NUMBER(PlayerRules, aegis_leak, 0, 1, "The share of damage that gets through the aegis."),
    PART(PlayerRules, easy, difficulty_table, "What the easy difficulty changes."),
    PART(PlayerRules, normal, difficulty_table, "What the normal difficulty changes."),
    PART(PlayerRules, hard, difficulty_table, "What the hard difficulty changes."),
    PART(PlayerRules, nightmare, difficulty_table, "What the nightmare difficulty changes."),
};
static const FieldTable rule_table = FIELD_TABLE(rule_fields);

static const Field sound_fields[] = {
    NAMED(ThingSounds, alert, SECTION_SOUNDS, "When it starts to hunt."),
    NAMED(ThingSounds, windup, SECTION_SOUNDS, "Before it strikes."),
    NAMED(ThingSounds, hit, SECTION_SOUNDS, "When it is hit, in place of the material's sound."),
    NAMED(ThingSounds, pain, SECTION_SOUNDS, "When it flinches."),
    NAMED(ThingSounds, death, SECTION_SOUNDS, "When it dies, breaks or lands."),
    NAMED(ThingSounds, pickup, SECTION_SOUNDS, "When it is picked up."),
    NAMED(ThingSounds, bounce, SECTION_SOUNDS, "When it bounces off a mirror."),
    NAMED(ThingSounds, emerge, SECTION_SOUNDS, "When it goes into a mirror, or is about to come out."),
};
static const FieldTable sound_table = FIELD_TABLE(sound_fields);

static const Field thing_fields[] = {
    FIELD(ThingKind, role, FIELD_NAME, .names = role_names, .help = "What sort of thing it is."),
    FIELD(ThingKind, label, FIELD_TEXT, .help = "Its name as the player reads it."),
    NAMED(ThingKind, sprite, SECTION_SPRITES, "Its look."),
    NUMBER(ThingKind, opacity, 0, 1, "How solid it looks while it idles or walks."),
    NUMBER(ThingKind, radius, 0.01F, THING_RADIUS_LIMIT, "Half its width, in cells."),
    NUMBER(ThingKind, height, 0, 16, "Its height, in cells."),
    TRUTH(ThingKind, solid, "It stops bodies and bullets. Whatever has health does."),
    TRUTH(ThingKind, hangs, "It hangs from the ceiling."),
    PART(ThingKind, light, light_table, "The light that it gives."),
    TRUTH(ThingKind, lit_by_use,
          "It starts unlit, and the player lights it: a checkpoint that counts in the tally."),
    TRUTH(ThingKind, spawn_point, "The monsters of a level's waves arrive on it."),
    WHOLE(ThingKind, health, 0, MOST_HEALTH, "The damage that destroys it; 0 if nothing does."),
    NUMBER(ThingKind, mass, 0, 1000, "1 is the player's; 0 is never knocked back."),
    NUMBER(ThingKind, speed, 0, 60, "Cells a second."),
    NUMBER(ThingKind, death_time, 0, LONGEST_TIME,
           "Seconds from its last hit until it bursts, drops or rises."),
    FIELD(ThingKind, material, FIELD_NAME, .names = material_names,
          .help = "What it is made of, which decides how it answers a hit."),
    NAMED(ThingKind, wound, SECTION_SPRITES, "The effect where it is hit, in place of the material's."),
    NAMED(ThingKind, becomes, SECTION_THINGS, "The monster that rises when this one has died."),
    NAMED(ThingKind, drops, SECTION_THINGS, "What it leaves behind."),
    PART(ThingKind, gives, pickup_table,
         "What a pickup gives, or the armour and ammunition that the player starts with."),
    FIELD_AS("habits", ThingKind, ai_params, FIELD_STRUCT, .table = &ai_param_table,
             .help = "How a monster behaves."),
    PART(ThingKind, flight, flight_table, "How a missile flies."),
    PART(ThingKind, burst, burst_table, "What happens where it lands or is destroyed."),
    PART(ThingKind, rules, rule_table, "The player's limits, and the difficulties."),
    PART(ThingKind, sounds, sound_table, "Its sounds."),
};
static const FieldTable thing_table = FIELD_TABLE(thing_fields);

static const Field weapon_fields[] = {
    FIELD(WeaponKind, label, FIELD_TEXT, .help = "Its name as the player reads it."),
    NAMED(WeaponKind, sprite, SECTION_SPRITES, "Its look in the hand."),
    WHOLE(WeaponKind, slot, 1, WEAPON_SLOT_LIMIT,
          "Its number key. It replaces an earlier weapon with the same."),
    TRUTH(WeaponKind, at_start, "The player starts with it."),
    WHOLE(WeaponKind, preference, 0, 100, "The highest that can fire is drawn when another runs dry."),
    FIELD(WeaponKind, ammo, FIELD_NAME, .names = ammo_names, .help = "What it fires."),
    AMOUNT("ammo_per_shot", WeaponKind, ammo_per_shot, "How much of that a shot uses."),
    NUMBER(WeaponKind, cycle, 0, LONGEST_TIME, "Seconds from one shot to the next."),
    NUMBER(WeaponKind, kick, 0, 1, "How hard the view jolts."),
    NUMBER(WeaponKind, noise, 0, LONGEST_RANGE, "How many cells away monsters hear it."),
    PART(WeaponKind, strike, strike_table, "What a shot delivers."),
};
static const FieldTable weapon_table = FIELD_TABLE(weapon_fields);

#define LIGHT_DEFAULTS                       \
    {                                        \
        .color = COLOR_WHITE, .intensity = 1 \
    }
#define STRIKE_DEFAULTS                                  \
    {                                                    \
        .count = 1, .range = 32, .flash = LIGHT_DEFAULTS \
    }
#define ATTACK_DEFAULTS                                                                                 \
    {                                                                                                   \
        .strike = STRIKE_DEFAULTS, .max_range = 16, .windup = 0.5F, .recovery = 0.3F, .interval = 0.2F, \
        .flank_time = 3                                                                                 \
    }
#define HANDICAP_DEFAULTS \
    {                     \
        1, 1, 1, 1        \
    }

static const ThingKind thing_defaults = {
    .opacity = 1,
    .radius = 0.25F,
    .height = 0.5F,
    .light = LIGHT_DEFAULTS,
    .mass = 1,
    .ai_params = {.sight = 20,
                  .turn_speed = 360,
                  .cooldown = 1.2F,
                  .pain_chance = 0.5F,
                  .pain_time = 0.25F,
                  .ward_leak = 0.1F,
                  .attacks = {ATTACK_DEFAULTS, ATTACK_DEFAULTS, ATTACK_DEFAULTS, ATTACK_DEFAULTS,
                              ATTACK_DEFAULTS, ATTACK_DEFAULTS}},
    .flight = {.lifetime = 8},
    .burst = {.flash = LIGHT_DEFAULTS},
    .rules = {.quicksilver_rate = 2,
              .aegis_leak = 0.2F,
              .easy = HANDICAP_DEFAULTS,
              .normal = HANDICAP_DEFAULTS,
              .hard = HANDICAP_DEFAULTS,
              .nightmare = HANDICAP_DEFAULTS},
};

static const WeaponKind weapon_defaults = {
    .slot = WEAPON_SLOT_LIMIT, .ammo_per_shot = 1, .cycle = 0.5F, .noise = 16, .strike = STRIKE_DEFAULTS};

/* `roles` has a bit 1 << Role for each that will do. */
static void require_role(const Catalogue *catalogue, const Entry *entry, const char *key, KindId id,
                         unsigned roles, Diagnostics *diagnostics)
{
    const ThingKind *other = &catalogue->things.items[id];
    if (id && !(roles >> other->role & 1)) {
        diagnostics_error(diagnostics, entry->place,
                          "the \"%s\" of \"%s\" cannot be \"%s\", whose role is \"%s\"", key, entry->name,
                          other->entry.name, role_names[other->role]);
    }
}

static void check_strike(const Catalogue *catalogue, const Entry *entry, const Strike *strike,
                         Diagnostics *diagnostics)
{
    require_role(catalogue, entry, "missile", strike->missile, 1U << ROLE_MISSILE | 1U << ROLE_MONSTER,
                 diagnostics);
}

/* One with nothing but blows must come near enough to land them, whatever distance it inherited. */
static void keep_within_reach(AiParams *ai_params)
{
    float reach = 0;
    for (int i = 0; i < ai_params->attack_count; i++) {
        reach = max_float(reach, ai_params->attacks[i].strike.melee ? ai_params->attacks[i].max_range
                                                                    : LONGEST_RANGE);
    }
    if (reach > 0 && reach < ai_params->keep_distance) {
        ai_params->keep_distance = 0;
    }
}

static void finish_thing(const Catalogue *catalogue, Entry *entry, Diagnostics *diagnostics)
{
    ThingKind *kind = (ThingKind *)entry;
    const bool lives = kind->role == ROLE_MONSTER || kind->role == ROLE_PLAYER;
    kind->solid |= kind->health > 0;
    keep_within_reach(&kind->ai_params);
    if (lives && kind->health == 0) {
        diagnostics_error(diagnostics, entry->place, "\"%s\" is a %s, so it needs \"health\"", entry->name,
                          role_names[kind->role]);
    }
    if (kind->role == ROLE_MISSILE && kind->solid) {
        diagnostics_error(diagnostics, entry->place,
                          "\"%s\" is a missile, so it cannot be solid or have health", entry->name);
    }
    if (kind->becomes && kind->role != ROLE_MONSTER) {
        diagnostics_error(diagnostics, entry->place,
                          "\"%s\" is not a monster, so it cannot have \"becomes\"; use \"drops\"",
                          entry->name);
    }
    require_role(catalogue, entry, "becomes", kind->becomes, 1U << ROLE_MONSTER, diagnostics);
    require_role(catalogue, entry, "drops", kind->drops,
                 1U << ROLE_PICKUP | 1U << ROLE_PROP | 1U << ROLE_MONSTER, diagnostics);
    for (int i = 0; i < kind->ai_params.attack_count; i++) {
        check_strike(catalogue, entry, &kind->ai_params.attacks[i].strike, diagnostics);
    }
}

static void finish_weapon(const Catalogue *catalogue, Entry *entry, Diagnostics *diagnostics)
{
    check_strike(catalogue, entry, &((const WeaponKind *)entry)->strike, diagnostics);
}

const KindFormat thing_format = {&thing_table, &thing_defaults, finish_thing};
const KindFormat weapon_format = {&weapon_table, &weapon_defaults, finish_weapon};
