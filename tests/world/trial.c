#include "trial.h"

#include <string.h>

void trial_start(Trial *trial, WorldOptions options)
{
    world_make(&trial->world, &trial->map, &options);
    trial->player = &trial->world.things[trial->world.player.thing_id];
    trial->inventory = &trial->world.player.inventory;
}

Trial *trial_begin_with(const char *json, WorldOptions options)
{
    Trial *trial = memory_make(1, sizeof *trial);
    char *text = memory_copy(json, strlen(json) + 1, 1);
    for (char *quote = text; (quote = strchr(quote, '\''));) {
        *quote = '"';
    }
    fixture_map(&trial->map, text);
    free(text);
    trial_start(trial, options);
    return trial;
}

Trial *trial_begin(const char *json)
{
    Trial *trial = trial_begin_with(json, (WorldOptions){.difficulty = DIFFICULTY_NORMAL, .seed = 1});
    trial->player->angle = 0;
    return trial;
}

void trial_end(Trial *trial)
{
    world_free(&trial->world);
    map_free(&trial->map);
    free(trial);
}

void trial_run(Trial *trial, Input input, int ticks)
{
    for (int tick = 0; tick < ticks; tick++) {
        world_tick(&trial->world, &input, &trial->events);
        for (int i = 0; i < trial->events.count; i++) {
            const Event *event = &trial->events.items[i];
            trial->seen[event->type]++;
            trial->last[event->type] = *event;
        }
    }
}

void trial_use(Trial *trial)
{
    trial_run(trial, WAIT, 1);
    trial_run(trial, (Input){.use = true}, 1);
}

void trial_stand(Trial *trial, float x, float y, float angle)
{
    world_place_player(&trial->world, (Vec3){x, y, trial_cell(trial, (int)x, (int)y)->floor}, angle, 0);
}

void trial_arm(Trial *trial, const char *weapon)
{
    const WeaponId id = catalogue_find(&trial->map.catalogue, SECTION_WEAPONS, weapon);
    const int slot = trial->map.catalogue.weapons.items[id].slot;
    trial->inventory->weapons |= 1 << slot;
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        trial->inventory->ammo[ammo] = 40;
    }
    trial_run(trial, (Input){.weapon_slot = slot}, SECOND / 3);
    assert_int_equal(trial->world.player.held.weapon, id);
    assert_int_equal(trial->world.player.held.state, WEAPON_READY);
}

void trial_shoot(Trial *trial)
{
    trial_run(trial, FIRE, 1);
    trial_run(trial, WAIT, trial->world.player.held.length);
}

void trial_face(Trial *trial, const Thing *thing)
{
    trial->player->angle = vec2_angle(vec3_xy(vec3_sub(thing->position, trial->player->position)));
}

static Thing *find(const Trial *trial, const char *kind, int index)
{
    const KindId id = catalogue_find(&trial->map.catalogue, SECTION_THINGS, kind);
    for (int thing_id = 0; thing_id < trial->world.thing_count; thing_id++) {
        Thing *thing = &trial->world.things[thing_id];
        if (thing->present && thing->kind == id && index-- == 0) {
            return thing;
        }
    }
    return NULL;
}

int trial_count(const Trial *trial, const char *kind)
{
    int count = 0;
    while (find(trial, kind, count)) {
        count++;
    }
    return count;
}

Thing *trial_thing(const Trial *trial, const char *kind, int index)
{
    Thing *thing = find(trial, kind, index);
    if (!thing) {
        fail_msg("there is no %s number %d", kind, index);
        abort();
    }
    return thing;
}

const Cell *trial_cell(const Trial *trial, int x, int y)
{
    return grid_cell(&trial->world.grid, (CellPos){x, y});
}

bool trial_heard(const Trial *trial, const char *sound)
{
    const SoundId id = catalogue_find(&trial->map.catalogue, SECTION_SOUNDS, sound);
    for (int i = 0; i < trial->events.count; i++) {
        if (trial->events.items[i].type == EVENT_SOUND && trial->events.items[i].sound == id) {
            return true;
        }
    }
    return false;
}
