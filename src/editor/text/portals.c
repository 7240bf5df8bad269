/* Portals, which are only ever written in their list. */
#include "draft.h"

void portals_load(LevelDraft *draft)
{
    JSON_EACH(item, json_get(draft->level, "portals")) {
        const Json *keys = pool_respell(draft->pool, item, &draft->map->catalogue);
        ARRAY_PUSH(&draft->portals, (PortalDraft){(Json *)item, keys});
    }
}

int draft_add_portal(LevelDraft *draft, const Json *keys)
{
    Json *item = tree_append(draft_table(draft, "portals"), NULL, tree_copy(keys));
    ARRAY_PUSH(&draft->portals, (PortalDraft){item, keys});
    return draft->portals.count - 1;
}

void draft_change_portal(LevelDraft *draft, int index, const Json *keys)
{
    PortalDraft *portal = &draft->portals.items[index];
    if (keys) {
        tree_patch(NULL, portal->json, portal->keys, keys);
    } else {
        tree_remove(tree_get(draft->level, "portals"), portal->json);
        portal->json = NULL;
    }
    portal->keys = keys;
}
