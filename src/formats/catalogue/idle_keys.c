#include "idle_keys.h"

#include "gloamgate/map/player_metrics.h"
#include "kind_fields.h"

enum {
    FOR_PLAYER = 1 << ROLE_PLAYER,
    FOR_PICKUPS = 1 << ROLE_PICKUP,
    FOR_MONSTERS = 1 << ROLE_MONSTER,
    FOR_MISSILES = 1 << ROLE_MISSILE,
    FOR_ALL = ~0
};

typedef struct RoleRule {
    const char *parent, *key;
    int roles; /* for which it works */
    const char *fix;
} RoleRule;

static const RoleRule rules[] = {
    {NULL, "habits", FOR_MONSTERS, "add \"role\": \"monster\", or start from one with \"like\""},
    {NULL, "speed", FOR_MONSTERS | FOR_MISSILES,
     "only a \"role\" of \"monster\" or \"missile\" has a speed of its own"},
    {NULL, "flight", FOR_MISSILES, "add \"role\": \"missile\""},
    {NULL, "gives", FOR_PICKUPS | FOR_PLAYER, "add \"role\": \"pickup\", or name a pickup in \"drops\""},
    {NULL, "lit_by_use", 1 << ROLE_PROP, "only a prop can be a waylamp"},
    {NULL, "spawn_point", 1 << ROLE_PROP, "only a prop can be one"},
    {NULL, "rules", FOR_PLAYER, "put it in the entry \"player\""},
    {NULL, "drops", FOR_ALL & ~(FOR_PLAYER | FOR_MISSILES),
     "only a monster or a prop with \"health\" leaves anything"},
    {NULL, "burst", FOR_ALL & ~FOR_PLAYER, "remove it"},
    {"gives", "key", FOR_ALL & ~FOR_PLAYER, "put the key's pickup in the player's cell"},
    {"gives", "weapon", FOR_ALL & ~FOR_PLAYER, "give that weapon \"at_start\": true"},
    {"gives", "health", FOR_ALL & ~FOR_PLAYER, "set the player's own \"health\""},
    {"gives", "overfills", FOR_ALL & ~FOR_PLAYER, "remove it"},
    {"gives", "quicksilver", FOR_ALL & ~FOR_PLAYER, "put its pickup in the player's cell"},
    {"gives", "aegis", FOR_ALL & ~FOR_PLAYER, "put its pickup in the player's cell"},
    {"gives", "treasure", FOR_ALL & ~FOR_PLAYER, "remove it"},
};

static void warn(const JsonFile *file, const Json *member, const ThingKind *kind, const char *fix)
{
    if (member && !cJSON_IsNull(member)) {
        diagnostics_warning(file->diagnostics, json_key_place(file, member),
                            "\"%s\" does nothing for \"%s\", whose role is \"%s\"; %s", member->string,
                            kind->entry.name, role_names[kind->role], fix);
    }
}

static void check_kind(const JsonFile *file, const Json *entry, const ThingKind *kind)
{
    for (const RoleRule *rule = rules; rule < rules + COUNT_OF(rules); rule++) {
        if (!(rule->roles >> kind->role & 1)) {
            warn(file, json_get(rule->parent ? json_get(entry, rule->parent) : entry, rule->key), kind,
                 rule->fix);
        }
    }
    if (kind->role == ROLE_PLAYER) {
        const char *fix = "the player's size is fixed, so that every level can be checked";
        warn(file, kind->radius != PLAYER_RADIUS ? json_get(entry, "radius") : NULL, kind, fix);
        warn(file, kind->height != PLAYER_HEIGHT ? json_get(entry, "height") : NULL, kind, fix);
    } else if (kind->role != ROLE_MISSILE && kind->health == 0) {
        const char *fix = "it needs \"health\", so that it can be destroyed";
        warn(file, json_get(entry, "drops"), kind, fix);
        warn(file, json_get(entry, "burst"), kind, fix);
    }
}

void idle_keys_check(const JsonFile *file, const Json *sections, const Catalogue *catalogue)
{
    JSON_EACH(entry, json_get(sections, "things")) {
        const KindId id = entry->string ? catalogue_find(catalogue, SECTION_THINGS, entry->string) : 0;
        if (id) {
            check_kind(file, entry, &catalogue->things.items[id]);
        }
    }
}
