/* The values that new keys start with: the schema's examples, moved to where they are needed. */
#include "forms.h"

#include <string.h>

/* How far each attempt moves heights, so that a new slab finds room among the others. */
static const float attempt_rises[START_ATTEMPTS] = {0, 1, -0.25F, 2, -0.5F, 3};

static const Json *example_of(const Form *form, int attempt)
{
    const Json *example = json_first(json_get(form->schema, "examples"));
    for (; example && example->next && attempt > 0; attempt--) {
        example = example->next;
    }
    return example;
}

static double placed_number(const char *key, double number, StartHints hints, int attempt)
{
    static const char *const heights[] = {"bottom", "top", "floor_height", NULL};
    return strcmp(key, "x") == 0         ? hints.centre.x
           : strcmp(key, "y") == 0       ? hints.centre.y
           : strcmp(key, "outer") == 0   ? hints.radius
           : text_is_among(key, heights) ? number + hints.floor + attempt_rises[attempt]
                                         : number;
}

static Json *start_object(const Json *root, const Form *form, const Json *example, StartHints hints,
                          int attempt)
{
    Json *object = json_add_object(NULL, NULL);
    JSON_EACH(property, json_get(form->schema, "properties")) {
        const char *key = property->string;
        const Json *given = json_get(example, key);
        if (!given && !form_requires(form, key)) {
            continue;
        }
        const Forms forms = forms_of(root, property);
        const Form part = given ? forms_match(&forms, given) : forms_usual(&forms);
        Json *value = part.type == FORM_OBJECT          ? start_object(root, &part, given, hints, attempt)
                      : given && part.type != FORM_NAME ? json_add_copy(NULL, NULL, given)
                                                        : form_start(root, &part, NULL, hints, attempt);
        if (part.type == FORM_NUMBER) {
            const double number = placed_number(key, value->valuedouble, hints, attempt);
            json_add_number(object, key, form_range(&part).step == 1 ? floor(number) : number);
        } else {
            json_add_copy(object, key, value);
        }
        json_free(value);
    }
    return object;
}

/* A dot leaves its cell as it is. */
static Json *start_rows(StartHints hints)
{
    Json *rows = json_add_list(NULL, NULL);
    char *dots = memset(memory_make((size_t)hints.grid_width + 1, 1), '.', (size_t)hints.grid_width);
    for (int y = 0; y < hints.grid_height; y++) {
        json_add_text(rows, NULL, dots);
    }
    free(dots);
    return rows;
}

static Json *start_list(const Json *root, const Form *form, const Json *old, StartHints hints, int attempt)
{
    const Forms forms = forms_of(root, form_part(form, NULL));
    const bool kept = old && forms_match(&forms, old).type != FORM_JSON;
    Json *list = json_add_list(NULL, NULL);
    Json *item = kept ? json_add_copy(NULL, NULL, old) : form_start(root, forms.items, NULL, hints, attempt);
    for (int i = max_int((int)form_limit(form, "minItems", 1), 1); i > 0; i--) {
        json_add_copy(list, NULL, item);
    }
    json_free(item);
    return list;
}

static const char *start_text(const Form *form, StartHints hints, int attempt)
{
    const bool named = form->type == FORM_NAME;
    const char *name = named && form->section == SECTION_TEXTURES ? hints.texture
                       : named && form->section == SECTION_THINGS
                           ? (attempt == 0 ? hints.thing : hints.monster)
                           : "";
    const char *example = json_text(example_of(form, 0));
    return *name ? name : example ? example : form->type == FORM_TAG ? "tag" : "";
}

Json *form_start(const Json *root, const Form *form, const Json *old, StartHints hints, int attempt)
{
    const GuiRange range = form_range(form);
    switch (form->type) {
    case FORM_CONSTANT:
        return json_add_copy(NULL, NULL, form->schema);
    case FORM_NUMBER:
        return json_add_number(NULL, NULL, range.low > 0 ? fmin(fmax(1, range.low), range.high) : 0);
    case FORM_LIST:
        return strcmp(form->definition, "rows") == 0 ? start_rows(hints)
                                                     : start_list(root, form, old, hints, attempt);
    case FORM_OBJECT:
        if (cJSON_IsArray(old) && cJSON_IsObject(json_first(old))) {
            return json_add_copy(NULL, NULL, json_first(old));
        }
        if (json_text(old)) {
            hints.texture = hints.thing = hints.monster = json_text(old);
        }
        return start_object(root, form, example_of(form, attempt), hints, attempt);
    case FORM_JSON:
        return example_of(form, 0) ? json_add_copy(NULL, NULL, example_of(form, 0))
                                   : json_add_object(NULL, NULL);
    default:
        return json_add_text(NULL, NULL, start_text(form, hints, attempt));
    }
}
