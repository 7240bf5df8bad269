/* Things: as symbols, or in a PlanView that has room for them, as their pictures. */
#include "page.h"

#include "gloamgate/base/text.h"

#include <ctype.h>

void kind_letters(const ThingKind *kind, char letters[16])
{
    const char *name = kind->entry.name;
    int length = 0;
    for (int count = 0; count < 2 && *name; count++) {
        length += utf8_encode(utf8_next(&name), letters + length);
    }
    letters[length] = '\0';
    letters[0] = (char)toupper((unsigned char)letters[0]);
}

Vec2 thing_point(const PlanPage *page, const Placement *thing)
{
    return panel_point(page, plan_thing_storey(page->map, thing), thing->position);
}

bool thing_is_shown(const PlanPage *page, const Placement *thing)
{
    return !page->plan || placement_is_on(thing, page->plan->difficulty);
}

static Symbol pickup_symbol(const PickupParams *gives)
{
    if (gives->key || gives->weapon) {
        return gives->key ? SYMBOL_KEY : SYMBOL_WEAPON;
    }
    return gives->lantern    ? SYMBOL_LANTERN
           : gives->treasure ? SYMBOL_TREASURE
           : gives->health   ? SYMBOL_HEALTH
           : gives->armour   ? SYMBOL_ARMOUR
                             : SYMBOL_AMMO;
}

/* Scenery goes under the route, and what is played with goes over it. */
static void draw_thing(PlanPage *page, const Placement *thing, bool scenery)
{
    const ThingKind *kind = &page->map->catalogue.things.items[thing->kind];
    const float prop_radius = 0.2F; /* of the symbol, in cells */
    char letters[16];
    kind_letters(kind, letters);
    Stamp it = {.at = thing_point(page, thing), .size = page->map_view.cell_size, .letters = letters};
    if (placement_is_waylamp(page->map, thing)) {
        it.symbol = SYMBOL_WAYLAMP;
        stamp(page, it);
        return;
    }
    if (scenery && (kind->role == ROLE_PROP ? kind->solid : thing->scenery.solid)) {
        stamp(page, (Stamp){.symbol = kind->burst.damage > 0 ? SYMBOL_EXPLOSIVE : SYMBOL_PROP,
                            .at = it.at,
                            .size = it.size * placement_radius(thing, kind) / prop_radius});
    }
    if (scenery && thing->light.radius > 0 && kind->role != ROLE_MONSTER && kind->role != ROLE_PICKUP &&
        kind->role != ROLE_PLAYER) {
        stamp(page,
              (Stamp){.symbol = SYMBOL_LIGHT, .at = it.at, .size = it.size, .color = thing->light.color});
    }
    if (!scenery && kind->role == ROLE_PICKUP) {
        it.symbol = pickup_symbol(&kind->gives);
        it.color = kind->gives.key ? theme_key_color(kind->gives.key) : 0;
        stamp(page, it);
    } else if (!scenery && (kind->role == ROLE_MONSTER || kind->role == ROLE_PLAYER)) {
        it.symbol = kind->role == ROLE_MONSTER ? SYMBOL_MONSTER : SYMBOL_START;
        it.size = kind->role == ROLE_PLAYER ? max_float(it.size, LEGIBLE_CELL)
                                            : it.size * (kind->ai_params.boss ? 1.6F : 1);
        it.facing = thing->angle;
        it.color = thing->asleep ? 0xFF8A3C50U : 0;
        stamp(page, it);
    }
}

/* On a disc, with a pointer for what looks one way. False if it has no picture. */
static bool draw_picture(PlanPage *page, const Placement *thing, bool scenery)
{
    const Catalogue *catalogue = &page->map->catalogue;
    const ThingKind *kind = placement_kind(page->map, thing);
    const Role role = kind->role;
    const float size = page->map_view.cell_size;
    const bool has_picture = page->pictures && size >= LEGIBLE_CELL && role != ROLE_PLAYER &&
                             (thing->scenery.image || kind->sprite);
    if (!has_picture || scenery != (role == ROLE_PROP || role == ROLE_SCENERY)) {
        return has_picture;
    }
    const Vec2 at = thing_point(page, thing), facing = vec2_from_angle(thing->angle);
    const Color color = symbol_use(page, role == ROLE_MONSTER      ? SYMBOL_MONSTER
                                         : role == ROLE_PICKUP     ? pickup_symbol(&kind->gives)
                                         : thing->light.radius > 0 ? SYMBOL_LIGHT
                                                                   : SYMBOL_PROP);
    if (role == ROLE_MONSTER || thing->angle != 0) {
        paint_pointer(&page->painter, vec2_along(at, facing, size * 0.5F), facing, size * 0.17F, color);
    }
    paint_disc(&page->painter, at, size * 0.42F,
               color_faded(color_mix(INK_NIGHT, color, role == ROLE_PROP ? 0.55F : 0.3F), 0.85F));
    paint_ring(&page->painter, at, size * 0.42F, max_float(size / 24, 1), color);
    const Section section = thing->scenery.image ? SECTION_TEXTURES : SECTION_THINGS;
    page->pictures->paint(
        page->pictures->context, &page->painter, page->map, section,
        catalogue_name(catalogue, section, thing->scenery.image ? thing->scenery.image : thing->kind),
        rect_around(at, size * 0.8F, size * 0.8F));
    return true;
}

/* The sheet leaves out what plays no part, but in a PlanView it must be there to be picked. */
static void draw_in_view(PlanPage *page, const Placement *thing, bool scenery)
{
    const ThingKind *kind = placement_kind(page->map, thing);
    page->painter.opacity = plan_thing_storey(page->map, thing) == page->panel ? 1 : OTHER_STOREY_OPACITY;
    if (!draw_picture(page, thing, scenery)) {
        if (scenery && (kind->role == ROLE_PROP || kind->role == ROLE_SCENERY)) {
            stamp(page, (Stamp){.symbol = SYMBOL_PROP,
                                .at = thing_point(page, thing),
                                .size = page->map_view.cell_size / 2});
        }
        draw_thing(page, thing, scenery);
    }
    page->painter.opacity = 1;
}

void draw_things(PlanPage *page, bool scenery)
{
    ARRAY_EACH(const Placement, thing, &page->map->things) {
        const CellPos pos = cell_pos_at(thing->position);
        const bool near = pos.x >= page->first.x && pos.x <= page->last.x && pos.y >= page->first.y &&
                          pos.y <= page->last.y;
        /* The start's symbol does not shrink with the cells, so it may reach further. */
        if (!page->plan && (near || placement_kind(page->map, thing)->role == ROLE_PLAYER)) {
            draw_in_view(page, thing, scenery);
        } else if (page->plan && thing_is_shown(page, thing)) {
            draw_thing(page, thing, scenery);
        }
    }
}
