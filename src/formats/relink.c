#include "gloamgate/formats/relink.h"

#include "gloamgate/base/json.h"
#include "gloamgate/base/path.h"

#include <string.h>

enum { WRITTEN_PATH_LIMIT = 8192 };

typedef struct Quoting {
    const char *mark;
    bool xml;
    int json_layers; /* how many times the text was escaped as a JSON string */
} Quoting;

static const Quoting quotings[] = {
    {"\\\"", false, 2}, {"\"", false, 1}, {"&quot;", true, 1}, {"\"", true, 0}, {"'", true, 0},
};

typedef struct Entity {
    char character;
    const char *name;
} Entity;

static const Entity entities[] = {
    {'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&apos;"},
};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static char *xml_decoded(char *written)
{
    Text text = {0};
    text_add(&text, "");
    for (const char *at = written; *at; at++) {
        uint32_t code = 0;
        for (int i = 0; i < COUNT_OF(entities); i++) {
            code = starts_with(at, entities[i].name) ? (uint32_t)entities[i].character : code;
        }
        if (starts_with(at, "&#") && strchr(at, ';')) {
            code = (uint32_t)(at[2] == 'x' ? strtoul(at + 3, NULL, 16) : strtoul(at + 2, NULL, 10)) & 0xFFFFF;
        }
        if (code) {
            text_add_code(&text, code);
            at = strchr(at, ';');
        } else {
            text_add_bytes(&text, at, 1);
        }
    }
    free(written);
    return text.data;
}

/* By the reader itself, which has its own view of a lone backslash. */
static char *json_decoded(char *written)
{
    Text quoted = {0};
    text_format(&quoted, "[\"%s\"]", written);
    Diagnostics unheard = {0};
    JsonFile file;
    json_parse(&file, "", quoted.data, quoted.size, &unheard);
    const char *decoded = json_text(json_first(file.root));
    text_cut(&quoted, 0);
    text_add(&quoted, decoded ? decoded : "");
    json_close(&file);
    diagnostics_free(&unheard);
    free(written);
    return quoted.data;
}

static char *decode(const char *start, const char *end, const Quoting *quoting)
{
    Text raw = {0};
    text_add_bytes(&raw, start, (size_t)(end - start));
    char *text = quoting->xml ? xml_decoded(raw.data) : raw.data;
    for (int i = 0; i < quoting->json_layers; i++) {
        text = json_decoded(text);
    }
    char *path = path_from_json(text);
    free(text);
    return path;
}

/* A path has no backslashes and no control characters by now. */
static void add_encoded(Text *text, const char *path, const Quoting *quoting)
{
    for (; *path; path++) {
        const char *entity = NULL;
        for (int i = 0; i < COUNT_OF(entities) && quoting->xml; i++) {
            entity = *path == entities[i].character ? entities[i].name : entity;
        }
        for (int i = 1; *path == '"' && i < 1 << quoting->json_layers; i++) {
            text_add(text, "\\");
        }
        text_add_bytes(text, entity ? entity : path, entity ? strlen(entity) : 1);
    }
}

/* Where a file's ending that starts here stops, or NULL. */
static const char *after_ending(const char *dot)
{
    static const char *const endings[] = {".png", ".jpg",  ".jpeg", ".bmp", ".wav", ".ogg",
                                          ".mp3", ".flac", ".json", ".tmj", ".tmx", ".tsx",
                                          ".tsj", ".tx",   ".tj",   ".xml", NULL};
    char ending[sizeof ".jpeg"];
    text_copy(ending, sizeof ending, dot);
    ending[strcspn(ending, "\"'\\&")] = '\0';
    return text_is_among(ending, endings) ? dot + strlen(ending) : NULL;
}

/* The start of the text that the mark at `end` closes, no earlier than `limit`; or NULL. */
static const char *quoted_start(const char *limit, const char *end, const char *mark)
{
    if (!starts_with(end, mark)) {
        return NULL;
    }
    for (const char *at = end - 1; at >= limit && *at != '\n' && end - at < WRITTEN_PATH_LIMIT; at--) {
        if (starts_with(at, mark) && (at == limit || at[-1] != '\\')) {
            return at + strlen(mark);
        }
    }
    return NULL;
}

/* False if nothing changed. */
static bool add_relinked(Text *output, const char *source, PathRewrite *rewrite, void *context)
{
    const char *first = source + strspn(source, "\xEF\xBB\xBF \t\r\n");
    const char *copied = source;
    for (const char *dot = source; (dot = strchr(dot, '.')) != NULL; dot++) {
        const char *end = after_ending(dot);
        for (const Quoting *quoting = quotings; end && quoting < quotings + COUNT_OF(quotings); quoting++) {
            const char *start =
                quoting->xml == (*first == '<') ? quoted_start(copied, end, quoting->mark) : NULL;
            char *written = start ? decode(start, end, quoting) : NULL;
            char *path = written ? rewrite(context, written) : NULL;
            if (path) {
                text_add_bytes(output, copied, (size_t)(start - copied));
                /* A texture that starts with # is a colour. */
                text_add(output, path[0] == '#' ? "./" : "");
                add_encoded(output, path, quoting);
                copied = end;
            }
            free(path);
            free(written);
        }
    }
    text_add(output, copied);
    return copied != source;
}

void relink_text(Bytes *bytes, PathRewrite *rewrite, void *context)
{
    Text decoded = {0};
    const bool is_utf8 =
        text_decode(&decoded, bytes->data, bytes->size) && strlen(bytes->data) == bytes->size;
    Text output = {0};
    if (add_relinked(&output, is_utf8 ? bytes->data : text_string(&decoded), rewrite, context)) {
        free(bytes->data);
        *bytes = (Bytes){output.data, output.size};
    } else {
        text_free(&output);
    }
    text_free(&decoded);
}
