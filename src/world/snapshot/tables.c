#include "snapshot/tables.h"

/* Far enough below the limit of an int that sums of two stay inside it. */
enum { LARGE = 500000000, FASTEST = 5000, MOST_CARRIED = 200000, ALL_WEAPONS = (2 << WEAPON_SLOT_LIMIT) - 1 };

#define COUNT(Type, member) FIELD(Type, member, FIELD_INT, .high = LARGE)
#define MOMENT(Type, member) FIELD(Type, member, FIELD_INT, .low = LONG_AGO, .high = LARGE)
#define WITHIN(Type, member, type, limit) FIELD(Type, member, type, .low = -(limit), .high = (limit))
#define PART(Type, member, fields) FIELD(Type, member, FIELD_STRUCT, .table = &(fields))
#define OF_THING(member, ...) FIELD_AS(#member, ThingRecord, thing.member, __VA_ARGS__)
#define OF_PORTAL(member, ...) FIELD_AS(#member, PortalRecord, portal.member, __VA_ARGS__)
#define OF_CELL(member, ...) FIELD_AS(#member, CellRecord, cell.member, __VA_ARGS__)

static const char *const outcomes[] = {"playing", "dead", "exited", "secret_exit", NULL};
static const char *const weapon_states[] = {"ready", "firing", "lowering", "raising", NULL};
static const char *const ai_modes[] = {"asleep", "waiting",  "patrolling", "hunting",
                                       "absent", "arriving", NULL};
static const char *const flank_stages[] = {"none", "running", "emerging", NULL};
static const char *const poses[] = {"idle", "walk", "windup", "attack", "pain", "death", NULL};
static const char *const mover_types[] = {"door", "lift", "push_wall", NULL};
static const char *const shapes[] = {"open", "wall", "door", "window", "block", NULL};

static const Field pos_fields[] = {
    FIELD(CellPos, x, FIELD_INT, .low = -1, .high = MAP_SIZE_LIMIT),
    FIELD(CellPos, y, FIELD_INT, .low = -1, .high = MAP_SIZE_LIMIT),
};
static const FieldTable pos_table = FIELD_TABLE(pos_fields);

static const Field inventory_fields[] = {
    FIELD(Inventory, health, FIELD_INT, .high = MOST_CARRIED),
    FIELD(Inventory, armour, FIELD_INT, .high = MOST_CARRIED),
    FIELD_ARRAY("ammo", Inventory, ammo, FIELD_INT, .high = MOST_CARRIED),
    FIELD(Inventory, weapons, FIELD_INT, .high = ALL_WEAPONS),
    FIELD(Inventory, weapon_slot, FIELD_INT, .high = WEAPON_SLOT_LIMIT),
    FIELD(Inventory, keys, FIELD_INT, .high = (1 << KEY_COUNT) - 1),
    FIELD(Inventory, lantern, FIELD_BOOL),
};
static const FieldTable inventory_table = FIELD_TABLE(inventory_fields);

static const Field weapon_fields[] = {
    FIELD(PlayerWeapon, weapon, FIELD_REFERENCE, .section = SECTION_WEAPONS),
    FIELD(PlayerWeapon, state, FIELD_NAME, .names = weapon_states),
    COUNT(PlayerWeapon, ticks),
    COUNT(PlayerWeapon, length),
};
static const FieldTable weapon_table = FIELD_TABLE(weapon_fields);

static const Field edge_fields[] = {PART(PortalEnd, pos, pos_table),
                                    FIELD(PortalEnd, side, FIELD_NAME, .names = side_names),
                                    FIELD(PortalEnd, storey, FIELD_INT, .high = STOREY_LIMIT - 1)};
static const FieldTable edge_table = FIELD_TABLE(edge_fields);

static const Field lantern_fields[] = {
    FIELD_AS("ring", Lantern, ends[0], FIELD_STRUCT, .table = &edge_table),
    FIELD_AS("diamond", Lantern, ends[1], FIELD_STRUCT, .table = &edge_table),
    FIELD_ARRAY("opened_tick", Lantern, opened_tick, FIELD_INT, .high = LARGE),
    FIELD(Lantern, count, FIELD_INT, .high = LANTERN_ENDS),
    FIELD(Lantern, newest, FIELD_INT, .high = LANTERN_ENDS - 1),
    COUNT(Lantern, spark_tick),
    COUNT(Lantern, recharge_ticks),
    FIELD(Lantern, spent, FIELD_BOOL),
};
static const FieldTable lantern_table = FIELD_TABLE(lantern_fields);

static const Field player_fields[] = {
    PART(Player, inventory, inventory_table),
    FIELD_AS("hand", Player, held, FIELD_STRUCT, .table = &weapon_table),
    FIELD(Player, last_weapon_slot, FIELD_INT, .high = WEAPON_SLOT_LIMIT),
    FIELD_ARRAY("power_ticks", Player, power_ticks, FIELD_INT, .high = LARGE),
    FIELD_ARRAY("damage_by_slot", Player, damage_by_slot, FIELD_INT, .high = DAMAGE_TALLY_LIMIT),
    WITHIN(Player, slope, FIELD_FLOAT, VIEW_SLOPE_LIMIT),
    WITHIN(Player, eye_height, FIELD_FLOAT, FASTEST),
    WITHIN(Player, eye_speed, FIELD_FLOAT, LARGE),
    FIELD(Player, bob_phase, FIELD_FLOAT, .high = 1),
    FIELD(Player, bob_amount, FIELD_FLOAT, .high = 1),
    WITHIN(Player, hurt_from, FIELD_VEC2, 2),
    PART(Player, cell, pos_table),
    PART(Player, lantern, lantern_table),
    COUNT(Player, air_ticks),
    MOMENT(Player, portal_tick),
    FIELD(Player, use_held, FIELD_BOOL),
    FIELD(Player, flying, FIELD_BOOL),
    FIELD(Player, invulnerable, FIELD_BOOL),
};
static const FieldTable player_table = FIELD_TABLE(player_fields);

static const Field tally_fields[] = {COUNT(Tally, kills), COUNT(Tally, secrets), COUNT(Tally, treasures),
                                     COUNT(Tally, lamps)};
static const FieldTable tally_table = FIELD_TABLE(tally_fields);

static const Field wave_fields[] = {FIELD(WaveState, number, FIELD_INT, .high = WAVE_NUMBER_LIMIT),
                                    FIELD(WaveState, score, FIELD_INT, .high = SCORE_LIMIT),
                                    COUNT(WaveState, budget), COUNT(WaveState, ticks),
                                    FIELD(WaveState, fighting, FIELD_BOOL)};
static const FieldTable wave_table = FIELD_TABLE(wave_fields);

static const Field world_fields[] = {
    FIELD(World, tick, FIELD_INT, .high = LARGE, .required = true),
    FIELD(World, difficulty, FIELD_NAME, .names = difficulty_names, .required = true),
    FIELD(World, chosen_difficulty, FIELD_NAME, .names = difficulty_names),
    FIELD(World, outcome, FIELD_NAME, .names = outcomes, .required = true),
    FIELD_AS("random", World, random.state, FIELD_HEX, .required = true),
    FIELD(World, thing_count, FIELD_INT, .high = LARGE, .required = true),
    PART(World, tally, tally_table),
    PART(World, totals, tally_table),
    PART(World, waves, wave_table),
    COUNT(World, music_action),
    COUNT(World, sky_action),
    COUNT(World, ambience_action),
    FIELD(World, player, FIELD_STRUCT, .table = &player_table, .required = true),
};
const FieldTable snapshot_world_table = FIELD_TABLE(world_fields);

static const Field mover_fields[] = {
    FIELD(Mover, type, FIELD_NAME, .names = mover_types),
    PART(Mover, home, pos_table),
    FIELD(Mover, progress, FIELD_FLOAT, .high = MAP_SIZE_LIMIT),
    FIELD(Mover, length, FIELD_INT, .high = MAP_SIZE_LIMIT),
    FIELD(Mover, heading, FIELD_NAME, .names = side_names),
    FIELD(Mover, outward, FIELD_BOOL),
    COUNT(Mover, wait_ticks),
    COUNT(Mover, held_ticks),
};
const FieldTable snapshot_mover_table = FIELD_TABLE(mover_fields);

static const Field cell_fields[] = {
    PART(CellRecord, pos, pos_table),
    OF_CELL(floor, FIELD_FLOAT, .low = -FASTEST, .high = FASTEST),
    OF_CELL(ceiling, FIELD_FLOAT, .low = -FASTEST, .high = FASTEST),
    OF_CELL(slide, FIELD_FLOAT, .low = -1, .high = 1),
    OF_CELL(skin, FIELD_INT, .high = UINT16_MAX),
    OF_CELL(shape, FIELD_NAME, .names = shapes),
    OF_CELL(heading, FIELD_NAME, .names = side_names),
    OF_CELL(thrown, FIELD_BOOL),
    FIELD_AS("marks", CellRecord, flags, FIELD_INT, .high = CELL_FLAG_ALL),
};
const FieldTable snapshot_cell_table = FIELD_TABLE(cell_fields);

static const Field link_fields[] = {COUNT(LinkRecord, link), FIELD(LinkRecord, open, FIELD_BOOL)};
const FieldTable snapshot_link_table = FIELD_TABLE(link_fields);

static const Field portal_fields[] = {
    FIELD(PortalRecord, slot, FIELD_INT, .high = TEMPORARY_PORTAL_LIMIT - 1),
    OF_PORTAL(a, FIELD_STRUCT, .table = &edge_table),
    OF_PORTAL(b, FIELD_STRUCT, .table = &edge_table),
    OF_PORTAL(owner, FIELD_INT, .high = LARGE),
    OF_PORTAL(opening_tick, FIELD_INT, .high = LARGE),
    OF_PORTAL(closing_tick, FIELD_INT, .high = LARGE),
};
const FieldTable snapshot_portal_table = FIELD_TABLE(portal_fields);

static const Field ai_fields[] = {
    FIELD_AS("mood", AiState, mode, FIELD_NAME, .names = ai_modes),
    COUNT(AiState, target),
    WITHIN(AiState, target_at, FIELD_VEC3, LARGE),
    MOMENT(AiState, seen_tick),
    WITHIN(AiState, waypoint, FIELD_VEC2, LARGE),
    WITHIN(AiState, next_waypoint, FIELD_VEC2, LARGE),
    FIELD(AiState, has_route_z, FIELD_BOOL),
    WITHIN(AiState, route_z, FIELD_FLOAT, LARGE),
    MOMENT(AiState, route_tick),
    COUNT(AiState, detour_ticks),
    WITHIN(AiState, sidestep, FIELD_FLOAT, 1),
    COUNT(AiState, sidestep_ticks),
    FIELD(AiState, jostled, FIELD_BOOL),
    WITHIN(AiState, turn_left, FIELD_FLOAT, 360),
    COUNT(AiState, cooldown_ticks),
    FIELD(AiState, attack, FIELD_INT, .high = ATTACK_LIMIT - 1),
    COUNT(AiState, strikes),
    WITHIN(AiState, aim, FIELD_VEC3, LARGE),
    FIELD(AiState, flank_stage, FIELD_NAME, .names = flank_stages),
    COUNT(AiState, flank_ticks),
    PART(AiState, entrance, edge_table),
};
static const FieldTable ai_table = FIELD_TABLE(ai_fields);

static const Field thing_fields[] = {
    FIELD_AS("slot", ThingRecord, thing_id, FIELD_INT, .low = NO_THING, .high = LARGE),
    OF_THING(kind, FIELD_REFERENCE, .section = SECTION_THINGS),
    OF_THING(active, FIELD_BOOL),
    OF_THING(position, FIELD_VEC3, .low = -LARGE, .high = LARGE),
    OF_THING(velocity, FIELD_VEC3, .low = -FASTEST, .high = FASTEST),
    OF_THING(angle, FIELD_FLOAT, .high = 360),
    OF_THING(grounded, FIELD_BOOL),
    OF_THING(lit, FIELD_BOOL),
    OF_THING(revealed, FIELD_BOOL),
    OF_THING(hidden, FIELD_BOOL),
    OF_THING(warded, FIELD_BOOL),
    OF_THING(dead, FIELD_BOOL),
    OF_THING(spent, FIELD_BOOL),
    OF_THING(death, FIELD_NAME, .names = death_style_names),
    OF_THING(health, FIELD_INT, .high = LARGE),
    OF_THING(phase, FIELD_INT, .high = LARGE),
    OF_THING(owner, FIELD_INT, .low = NO_THING, .high = LARGE),
    OF_THING(weapon_slot, FIELD_INT, .high = WEAPON_SLOT_LIMIT),
    OF_THING(bounces, FIELD_INT, .high = LARGE),
    OF_THING(pose, FIELD_NAME, .names = poses),
    OF_THING(pose_tick, FIELD_INT, .high = LARGE),
    OF_THING(pose_length, FIELD_INT, .high = LARGE),
    OF_THING(hurt_tick, FIELD_INT, .low = LONG_AGO, .high = LARGE),
    FIELD_AS("mind", ThingRecord, thing.ai, FIELD_STRUCT, .table = &ai_table),
};
const FieldTable snapshot_thing_table = FIELD_TABLE(thing_fields);

const ThingRecord snapshot_blank_thing = {
    .thing_id = NO_THING,
    .thing = {.present = true,
              .grounded = true,
              .lit = true,
              .owner = NO_THING,
              .hurt_tick = LONG_AGO,
              .ai = {.mode = AI_WAITING, .seen_tick = LONG_AGO, .route_tick = LONG_AGO}}};
