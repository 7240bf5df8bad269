/* Tiled's format reference, 1.0 to 1.12, field by field. Each row changes one field of a small map. */
#include "tiled_trial.h"

#include <string.h>

typedef enum Verdict {
    HONOURED, /* it changes the level */
    SAME,     /* honoured too: another way to write what the map says */
    HARMLESS, /* Tiled does not draw it as part of an orthogonal map, and it changes nothing */
    WARNED,   /* the map opens, and a warning names it */
    REFUSED   /* an error names it */
} Verdict;

typedef struct FieldRow {
    Verdict verdict;
    const char *find, *replacement, *words;
} FieldRow;

#define ADD(verdict, element, attribute, words)                        \
    {                                                                  \
        verdict, "<" element " ", "<" element " " attribute " ", words \
    }
#define ADD_INSIDE(verdict, element, child, words)               \
    {                                                            \
        verdict, "</" element ">", child "</" element ">", words \
    }

static const char tmx[] =
    "<map width='3' height='2' tilewidth='16' tileheight='16'>"
    "<tileset firstgid='1' tilewidth='16' tileheight='16'><image source='sets/sheet.png'/></tileset>"
    "<tileset firstgid='20'><tile id='0'><image source='sets/brick.png'/></tile></tileset>"
    "<group name='Group'><layer name='Ground' width='3' height='2'><data "
    "encoding='csv'>1,2,3,4,5,20</data></layer></group>"
    "<objectgroup name='Floor'><object gid='2' x='3' y='20' width='12' height='12'></object>"
    "<object gid='3' x='4' y='18'/><object type='secret' x='0' y='0' width='48' "
    "height='26'><!--shape--></object></objectgroup>"
    "<imagelayer name='Image'><image source='sets/brick.png'/></imagelayer></map>";

static const FieldRow tmx_rows[] = {
    /* <map> */
    ADD(HARMLESS, "map", "version='1.12'", NULL),
    ADD(HARMLESS, "map", "tiledversion='1.12.2'", NULL),
    ADD(HARMLESS, "map", "class='Level'", NULL),
    ADD(HARMLESS, "map", "compressionlevel='9'", NULL),
    ADD(HARMLESS, "map", "nextlayerid='9'", NULL),
    ADD(HARMLESS, "map", "nextobjectid='9'", NULL),
    ADD(HARMLESS, "map", "hexsidelength='8'", NULL),
    ADD(HARMLESS, "map", "staggeraxis='x'", NULL),
    ADD(HARMLESS, "map", "staggerindex='odd'", NULL),
    ADD(HARMLESS, "map", "parallaxoriginx='8'", NULL),
    ADD(HARMLESS, "map", "parallaxoriginy='8'", NULL),
    ADD(HARMLESS, "map", "skewx='4'", NULL),
    ADD(HARMLESS, "map", "skewy='4'", NULL),
    ADD(HONOURED, "map", "backgroundcolor='#102030'", NULL),
    ADD(SAME, "map", "orientation='orthogonal'", NULL),
    ADD(SAME, "map", "infinite='0'", NULL),
    ADD(SAME, "map", "renderorder='right-down'", NULL),
    ADD(REFUSED, "map", "orientation='isometric'", "Orientation"),
    ADD(REFUSED, "map", "orientation='staggered'", "Orientation"),
    ADD(REFUSED, "map", "orientation='hexagonal'", "Orientation"),
    ADD(REFUSED, "map", "orientation='oblique'", "Orientation"),
    {HONOURED, "width='3' height='2' tilew", "width='4' height='2' tilew", NULL},
    {HONOURED, "height='2' tilew", "height='3' tilew", NULL},
    {HONOURED, "tilewidth='16'", "tilewidth='32'", NULL},
    {HONOURED, "tileheight='16'", "tileheight='32'", NULL},
    ADD_INSIDE(HARMLESS, "map",
               "<editorsettings><chunksize width='8' height='8'/><export target='a.json' "
               "format='json'/></editorsettings>",
               NULL),
    {HARMLESS, "<map ", "<?xml version='1.0'?><!DOCTYPE map SYSTEM 'map.dtd'><map ", NULL},
    {REFUSED, "<map ", "<!DOCTYPE map [<!ENTITY a 'b'>]><map ", "DOCTYPE"},
    /* <tileset> */
    ADD(HARMLESS, "tileset", "name='n'", NULL),
    ADD(HARMLESS, "tileset", "class='Set'", NULL),
    ADD(HARMLESS, "tileset", "columns='6'", NULL),
    ADD(HARMLESS, "tileset", "tilecount='6'", NULL),
    ADD(HARMLESS, "tileset", "backgroundcolor='#102030'", NULL),
    ADD(HONOURED, "tileset", "spacing='1'", NULL),
    ADD(HONOURED, "tileset", "margin='1'", NULL),
    ADD(HONOURED, "tileset", "objectalignment='center'", NULL),
    {HONOURED, "firstgid='1' tilewidth='16'", "firstgid='1' tilewidth='8'", NULL},
    {HONOURED, "tileheight='16'><image", "tileheight='8'><image", NULL},
    {REFUSED, "firstgid='20'", "firstgid='19' tilecount='1'", "none of the map's tilesets"},
    {HONOURED, "firstgid='20'", "firstgid='20' source='sets/plain.tsx'", NULL},
    ADD(REFUSED, "tileset", "source='sets/sheet.lua'", "not a tileset"),
    ADD_INSIDE(HONOURED, "tileset", "<tileoffset x='4' y='0'/>", NULL),
    ADD_INSIDE(HONOURED, "tileset", "<tileoffset x='0' y='4'/>", NULL),
    ADD_INSIDE(HARMLESS, "tileset", "<grid orientation='isometric' width='8' height='8'/>", NULL),
    ADD_INSIDE(HARMLESS, "tileset",
               "<transformations hflip='1' vflip='1' rotate='1' preferuntransformed='1'/>", NULL),
    ADD_INSIDE(HARMLESS, "tileset", "<terraintypes><terrain name='t' tile='0'/></terraintypes>", NULL),
    ADD_INSIDE(
        HARMLESS, "tileset",
        "<wangsets><wangset name='w' class='c' type='corner' tile='0'><wangcolor name='c' color='#ff0000' "
        "tile='0' probability='1'/><wangtile tileid='0' wangid='0,1,0,1,0,1,0,1'/></wangset></wangsets>",
        NULL),
    ADD_INSIDE(HARMLESS, "tileset",
               "<properties><property name='licence' type='string' value='ours'/></properties>", NULL),
    /* <image> */
    ADD(HARMLESS, "image", "format='png'", NULL),
    ADD(HARMLESS, "image", "width='96'", NULL),
    ADD(HARMLESS, "image", "height='16'", NULL),
    ADD(HONOURED, "image", "trans='ff00ff'", NULL),
    {WARNED, "sets/sheet.png", "sets/sheet.gif", "sheet.gif"},
    {WARNED, "sets/sheet.png", "sets/gone.png", "gone.png"},
    {WARNED, "<image source='sets/sheet.png'/>",
     "<image format='png'><data encoding='base64'>AAAA</data></image>", "embedded"},
    /* <tile> */
    ADD(HARMLESS, "tile", "probability='0.5'", NULL),
    ADD(HARMLESS, "tile", "terrain='0,0,0,0'", NULL),
    ADD(HONOURED, "tile", "type='exit'", NULL),
    ADD(HONOURED, "tile", "class='exit'", NULL),
    ADD(HONOURED, "tile", "x='4'", NULL),
    ADD(HONOURED, "tile", "y='4'", NULL),
    ADD(HONOURED, "tile", "width='8'", NULL),
    ADD(HONOURED, "tile", "height='8'", NULL),
    ADD(WARNED, "tile", "class='Slime'", "Slime"),
    ADD_INSIDE(HONOURED, "tile",
               "<properties><property name='floor_height' type='float' value='0.25'/></properties>", NULL),
    ADD_INSIDE(HONOURED, "tile", "<objectgroup><object width='16' height='16'/></objectgroup>", NULL),
    ADD_INSIDE(WARNED, "tile", "<animation><frame tileid='0' duration='100'/></animation>", "Tile Animation"),
    /* <layer> */
    ADD(HARMLESS, "layer", "id='7'", NULL),
    ADD(HARMLESS, "layer", "class='Layer'", NULL),
    ADD(HARMLESS, "layer", "locked='1'", NULL),
    ADD(SAME, "layer", "mode='normal'", NULL),
    ADD(HONOURED, "layer", "opacity='0.5'", NULL),
    ADD(HONOURED, "layer", "visible='0'", NULL),
    ADD(HONOURED, "layer", "tintcolor='#ff0000'", NULL),
    ADD(HONOURED, "layer", "offsetx='4'", NULL),
    ADD(HONOURED, "layer", "offsety='4'", NULL),
    ADD(WARNED, "layer", "parallaxx='2'", "Parallax Factor"),
    ADD(WARNED, "layer", "parallaxy='2'", "Parallax Factor"),
    ADD(WARNED, "layer", "mode='multiply'", "Blend Mode"),
    ADD(HONOURED, "layer", "x='1'", NULL),
    ADD(HONOURED, "layer", "y='1'", NULL),
    {HONOURED, "name='Ground'", "name='Ceiling'", NULL},
    {HONOURED, "width='3' height='2'><data", "width='2' height='3'><data", NULL},
    ADD(WARNED, "layer", "offsetx='16'", "outside the map"),
    ADD_INSIDE(HONOURED, "layer",
               "<properties><property name='ceiling_height' type='float' value='2'/></properties>", NULL),
    /* <group> */
    ADD(HARMLESS, "group", "id='7'", NULL),
    ADD(HARMLESS, "group", "class='Layer'", NULL),
    ADD(HARMLESS, "group", "locked='1'", NULL),
    ADD(SAME, "group", "mode='normal'", NULL),
    ADD(HONOURED, "group", "opacity='0.5'", NULL),
    ADD(HONOURED, "group", "visible='0'", NULL),
    ADD(HONOURED, "group", "tintcolor='#ff0000'", NULL),
    ADD(HONOURED, "group", "offsetx='4'", NULL),
    ADD(HONOURED, "group", "offsety='4'", NULL),
    ADD(WARNED, "group", "parallaxx='2'", "Parallax Factor"),
    ADD(WARNED, "group", "parallaxy='2'", "Parallax Factor"),
    ADD(WARNED, "group", "mode='multiply'", "Blend Mode"),
    ADD_INSIDE(HONOURED, "group",
               "<properties><property name='ceiling_height' type='float' value='2'/></properties>", NULL),
    /* <objectgroup> */
    ADD(HARMLESS, "objectgroup", "id='7'", NULL),
    ADD(HARMLESS, "objectgroup", "class='Layer'", NULL),
    ADD(HARMLESS, "objectgroup", "locked='1'", NULL),
    ADD(SAME, "objectgroup", "mode='normal'", NULL),
    ADD(HONOURED, "objectgroup", "opacity='0.5'", NULL),
    ADD(HONOURED, "objectgroup", "visible='0'", NULL),
    ADD(HONOURED, "objectgroup", "tintcolor='#ff0000'", NULL),
    ADD(HONOURED, "objectgroup", "offsetx='4'", NULL),
    ADD(HONOURED, "objectgroup", "offsety='4'", NULL),
    ADD(WARNED, "objectgroup", "parallaxx='2'", "Parallax Factor"),
    ADD(WARNED, "objectgroup", "parallaxy='2'", "Parallax Factor"),
    ADD(WARNED, "objectgroup", "mode='multiply'", "Blend Mode"),
    ADD(HARMLESS, "objectgroup", "color='#ff0000'", NULL),
    ADD(HARMLESS, "objectgroup", "x='0'", NULL),
    ADD(HARMLESS, "objectgroup", "y='0'", NULL),
    ADD(HARMLESS, "objectgroup", "width='3'", NULL),
    ADD(HARMLESS, "objectgroup", "height='2'", NULL),
    ADD(HONOURED, "objectgroup", "draworder='index'", NULL),
    ADD_INSIDE(HONOURED, "objectgroup",
               "<properties><property name='ceiling_height' type='float' value='2'/></properties>", NULL),
    /* <imagelayer> */
    ADD(HARMLESS, "imagelayer", "id='7'", NULL),
    ADD(HARMLESS, "imagelayer", "class='Layer'", NULL),
    ADD(HARMLESS, "imagelayer", "locked='1'", NULL),
    ADD(SAME, "imagelayer", "mode='normal'", NULL),
    ADD(HONOURED, "imagelayer", "opacity='0.5'", NULL),
    ADD(HONOURED, "imagelayer", "visible='0'", NULL),
    ADD(HONOURED, "imagelayer", "tintcolor='#ff0000'", NULL),
    ADD(HONOURED, "imagelayer", "offsetx='4'", NULL),
    ADD(HONOURED, "imagelayer", "offsety='4'", NULL),
    ADD(WARNED, "imagelayer", "parallaxx='2'", "Parallax Factor"),
    ADD(WARNED, "imagelayer", "parallaxy='2'", "Parallax Factor"),
    ADD(WARNED, "imagelayer", "mode='multiply'", "Blend Mode"),
    ADD(HONOURED, "imagelayer", "x='4'", NULL),
    ADD(HONOURED, "imagelayer", "y='4'", NULL),
    ADD(WARNED, "imagelayer", "repeatx='1'", "Repeat"),
    ADD(WARNED, "imagelayer", "repeaty='1'", "Repeat"),
    ADD_INSIDE(HARMLESS, "imagelayer",
               "<properties><property name='ceiling_height' type='float' value='2'/></properties>", NULL),
    /* <data> */
    {SAME, "<data encoding='csv'>1,2,3,4,5,20</data>",
     "<data encoding='base64'>AQAAAAIAAAADAAAABAAAAAUAAAAUAAAA</data>", NULL},
    {SAME, "<data encoding='csv'>1,2,3,4,5,20</data>",
     "<data encoding='base64' compression='zlib'>eJxjZGBgYAJiZiBmAWJWIBYBYgABMAAk</data>", NULL},
    {SAME, "<data encoding='csv'>1,2,3,4,5,20</data>",
     "<data encoding='base64' compression='gzip'>H4sIAAAAAAACA2NkYGBgAmJmIGYBYlYgFgFiAKqYf1UYAAAA</data>",
     NULL},
    {SAME, "<data encoding='csv'>1,2,3,4,5,20</data>",
     "<data encoding='base64' compression='zstd'>KLUv/SAYwQAAAQAAAAIAAAADAAAABAAAAAUAAAAUAAAA</data>", NULL},
    {SAME, "<data encoding='csv'>1,2,3,4,5,20</data>",
     "<data><tile gid='1'/><tile gid='2'/><tile gid='3'/><tile gid='4'/><tile gid='5'/><tile "
     "gid='20'/></data>",
     NULL},
    {SAME, "<data encoding='csv'>1,2,3,4,5,20</data>",
     "<data encoding='csv'><chunk x='1' y='0' width='2' height='2'>2,3,5,20</chunk><chunk x='0' y='0' "
     "width='1' height='2'>1,4</chunk></data>",
     NULL},
    {REFUSED, "encoding='csv'", "encoding='hex'", "Tile Layer Format"},
    ADD(REFUSED, "data", "compression='lzma'", "Tile Layer Format"),
    {HONOURED, ">1,2", ">2147483649,2", NULL},
    {HONOURED, ">1,2", ">1073741825,2", NULL},
    {HONOURED, ">1,2", ">536870913,2", NULL},
    {HARMLESS, ">1,2", ">268435457,2", NULL},
    /* <object> */
    ADD(HARMLESS, "object", "id='7'", NULL),
    ADD(HARMLESS, "object", "name='lamp'", NULL),
    ADD(HONOURED, "object", "type='medkit'", NULL),
    ADD(HONOURED, "object", "class='medkit'", NULL),
    ADD(HONOURED, "object", "rotation='30'", NULL),
    ADD(HONOURED, "object", "visible='0'", NULL),
    ADD(HONOURED, "object", "opacity='0.5'", NULL),
    ADD(HONOURED, "object", "template='sets/key.tx'", NULL),
    ADD(REFUSED, "object", "template='sets/gone.tx'", "gone.tx"),
    {HONOURED, "gid='2'", "gid='4'", NULL},
    {HONOURED, "x='3'", "x='4'", NULL},
    {HONOURED, "y='20'", "y='21'", NULL},
    {HONOURED, "width='12'", "width='13'", NULL},
    {HONOURED, "height='12'", "height='13'", NULL},
    {HONOURED, "<!--shape-->", "<ellipse/>", NULL},
    {HONOURED, "<!--shape-->", "<capsule/>", NULL},
    {HONOURED, "<!--shape-->", "<polygon points='0,0 40,0 0,30'/>", NULL},
    {WARNED, "<!--shape-->", "<polyline points='0,0 40,0'/>", "polyline"},
    {HARMLESS, "</objectgroup>",
     "<object x='8' y='8'><text fontfamily='serif' pixelsize='9' wrap='1' color='#ff0000' bold='1' "
     "italic='1' underline='1' strikeout='1' kerning='0' halign='right' valign='top'>A "
     "note</text></object></objectgroup>",
     NULL},
    {HONOURED, "</objectgroup>", "<object type='medkit' x='8' y='8'><point/></object></objectgroup>", NULL},
    /* <property> */
    ADD_INSIDE(HONOURED, "map",
               "<properties><property name='name' type='string' value='Cellar'/></properties>", NULL),
    ADD_INSIDE(HONOURED, "map", "<properties><property name='par' type='int' value='9'/></properties>", NULL),
    ADD_INSIDE(HONOURED, "map",
               "<properties><property name='fog_distance' type='float' value='9.5'/></properties>", NULL),
    ADD_INSIDE(HONOURED, "map",
               "<properties><property name='defaults.secret' type='bool' value='true'/></properties>", NULL),
    ADD_INSIDE(HONOURED, "map",
               "<properties><property name='fog' type='color' value='#ff102030'/></properties>", NULL),
    ADD_INSIDE(HONOURED, "map",
               "<properties><property name='sky' type='file' value='sets/brick.png'/></properties>", NULL),
    ADD_INSIDE(HONOURED, "map", "<properties><property name='name'>Two lines</property></properties>", NULL),
    ADD_INSIDE(HONOURED, "map",
               "<properties><property name='music' propertytype='Tunes' value='crypt'/></properties>", NULL),
    ADD_INSIDE(WARNED, "map",
               "<properties><property name='defaults' type='class' propertytype='Cell'/></properties>",
               "Resolve object types and properties"),
    ADD_INSIDE(
        HONOURED, "object",
        "<properties><property name='thing' type='list'><item value='medkit'/></property></properties>",
        NULL),
    ADD_INSIDE(WARNED, "map", "<properties><property name='boss' type='object' value='1'/></properties>",
               "boss"),
};

/* These show only where tiles are not the size of the grid, or on an infinite map. */
static const char large_tiles[] =
    "<map width='3' height='2' tilewidth='8' tileheight='4'>"
    "<tileset firstgid='1' tilewidth='16' tileheight='16'><image source='sets/sheet.png'/></tileset>"
    "<layer name='Ground'><data encoding='csv'><chunk x='1' y='0' width='2' "
    "height='2'>1,2,3,4</chunk></data></layer>"
    "<objectgroup name='Floor'><object gid='2' x='8' y='8' width='12' height='6'/></objectgroup></map>";

static const FieldRow large_tile_rows[] = {
    ADD(HONOURED, "map", "renderorder='right-up'", NULL),
    ADD(HONOURED, "map", "renderorder='left-down'", NULL),
    ADD(HONOURED, "map", "renderorder='left-up'", NULL),
    ADD(HONOURED, "map", "infinite='1'", NULL),
    ADD(HONOURED, "tileset", "tilerendersize='grid'", NULL),
    ADD(HONOURED, "tileset", "fillmode='preserve-aspect-fit'", NULL),
};

/* JSON has the same fields, read by the same code. These are the ones that it spells in its own way. */
static const char json[] =
    "{\"width\": 2, \"height\": 1, \"tilewidth\": 16, \"tileheight\": 16, \"tilesets\": [{\"firstgid\": 1, "
    "\"image\": \"sets/sheet.png\", \"tiles\": [{\"id\": 1, \"type\": \"secret\"}]}], \"layers\": "
    "[{\"type\": \"tilelayer\", \"name\": "
    "\"Ground\", \"data\": [1, 2]}], \"properties\": [{\"name\": \"fog\", \"type\": \"color\", \"value\": "
    "\"#ff102030\"}]}";

static const FieldRow json_rows[] = {
    {HARMLESS, "{", "{\"type\": \"map\", \"version\": 1, ", NULL},
    {HARMLESS, "\"data\"", "\"startx\": 0, \"starty\": 0, \"data\"", NULL},
    {HARMLESS, "\"image\"", "\"terrains\": [], \"imagewidth\": 96, \"imageheight\": 16, \"image\"", NULL},
    {HONOURED, "\"image\"", "\"transparentcolor\": \"#ff00ff\", \"image\"", NULL},
    {SAME, "\"data\": [1, 2]",
     "\"chunks\": [" JSON({"x" : 0, "y" : 0, "width" : 2, "height" : 1, "data" : [ 1, 2 ]}) "]", NULL},
    {SAME, "\"properties\"",
     "\"properties\": {\"fog\": \"#ff102030\"}, \"propertytypes\": {\"fog\": \"color\"}, \"_\"", NULL},
    {SAME, "\"tiles\"", "\"tiles\": {\"1\": {\"type\": \"secret\"}}, \"_\"", NULL},
    {SAME, "\"tiles\"",
     "\"tileproperties\": {\"1\": {\"secret\": true}}, \"tilepropertytypes\": {\"1\": {\"secret\": "
     "\"bool\"}}, \"_\"",
     NULL},
};

static bool holds(const FieldRow *row, const TiledTrial *plain, const TiledTrial *changed)
{
    const Diagnostics *diagnostics = &changed->diagnostics;
    const bool same = strcmp(plain->map.text, changed->map.text) == 0;
    bool named = false;
    ARRAY_EACH(const Diagnostic, diagnostic, &diagnostics->list) {
        named |= row->words && strstr(diagnostic->message, row->words);
    }
    if (row->verdict == REFUSED || diagnostics->errors > 0) {
        return row->verdict == REFUSED && diagnostics->errors > 0 && named;
    }
    return row->verdict == WARNED     ? named
           : row->verdict == HONOURED ? !same
                                      : same && diagnostics->warnings == plain->diagnostics.warnings;
}

static void expect_rows(const char *text, const FieldRow *rows, int count)
{
    TiledTrial plain;
    tiled_trial_read(&plain, text, "", "");
    assert_int_equal(plain.diagnostics.errors, 0);
    int faults = 0;
    for (const FieldRow *row = rows; row < rows + count; row++) {
        TiledTrial changed;
        tiled_trial_read(&changed, text, row->find, row->replacement);
        if (!holds(row, &plain, &changed)) {
            print_error("not as the table says: %s\n", row->replacement);
            diagnostics_print(&changed.diagnostics, stderr);
            faults++;
        }
        tiled_trial_free(&changed);
    }
    tiled_trial_free(&plain);
    assert_int_equal(faults, 0);
}

static void each_field_is_honoured_harmless_or_named(void **state)
{
    (void)state;
    expect_rows(tmx, tmx_rows, COUNT_OF(tmx_rows));
    expect_rows(large_tiles, large_tile_rows, COUNT_OF(large_tile_rows));
    expect_rows(json, json_rows, COUNT_OF(json_rows));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_field_is_honoured_harmless_or_named)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
