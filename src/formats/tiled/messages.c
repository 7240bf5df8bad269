/* Messages that name the layer and the cell or object. The reader of format 1 knows only lines and columns,
 * so each value that it is given has a column of its own: the negative of its origin's index. */
#include "source.h"

static int add_origin(TiledSource *source, TiledOrigin origin)
{
    const int index = source->origins.count;
    const TextPosition spot = {json_place(source->file, origin.json).line, -index};
    ARRAY_PUSH(&source->origins, origin);
    ARRAY_PUSH(&source->labelled.marks, (JsonMark){.value = spot, .key = spot});
    return index;
}

Json *tiled_stamp(TiledSource *source, Json *value, TiledOrigin origin)
{
    return json_stamp(value, &(Json){.valueint = add_origin(source, origin)});
}

TiledOrigin tiled_origin_of(const TiledSource *source, const Json *value)
{
    return source->origins.items[value ? value->valueint : 0];
}

TiledOrigin tiled_origin_at(const TiledSource *source, FileLocation place)
{
    return source->origins.items[place.column < 0 ? -place.column : 0];
}

void tiled_report(TiledSource *source, Severity severity, TiledOrigin origin, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const Json marked = {.valueint = add_origin(source, origin)};
    diagnostics_add(&source->pending, severity, json_place(&source->labelled, &marked), format, values);
    va_end(values);
}

void tiled_tell(const TiledSource *source, Severity severity, TiledOrigin origin, const char *message)
{
    Text label = {0};
    if (origin.layer) {
        text_format(&label, "layer \"%s\"", tiled_text(origin.layer, "name"));
    }
    if (origin.object) {
        text_format(&label, ", object %d", tiled_whole(origin.object, "id", 0));
    }
    if (*tiled_text(origin.object, "name")) {
        text_format(&label, " \"%s\"", tiled_text(origin.object, "name"));
    }
    if (origin.has_cell) {
        text_format(&label, "%scell %d,%d", label.size ? ", " : "", origin.cell.x + source->corner.x,
                    origin.cell.y + source->corner.y);
    }
    diagnostics_report(source->file->diagnostics, severity, json_place(source->file, origin.json), "%s%s%s",
                       text_string(&label), label.size ? ": " : "", message);
    text_free(&label);
}

static void restore(const TiledSource *source, FileLocation *place)
{
    if (place->column < 0) {
        *place = json_place(source->file, tiled_origin_at(source, *place).json);
    }
}

void tiled_restore_places(const TiledSource *source)
{
    Map *map = source->map;
    ARRAY_EACH(Placement, thing, &map->things) {
        restore(source, &thing->place);
    }
    ARRAY_EACH(Action, action, &map->actions) {
        restore(source, &action->place);
    }
    ARRAY_EACH(Portal, portal, &map->portals) {
        restore(source, &portal->place);
    }
    for (Section section = 0; section < SECTION_COUNT; section++) {
        for (int id = 1; id < catalogue_count(&map->catalogue, section); id++) {
            restore(source, &catalogue_edit(&map->catalogue, section, id)->place);
        }
    }
}
