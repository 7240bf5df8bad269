#include "forms.h"

#include "gloamgate/base/path.h"
#include "gloamgate/map/map.h"

#include <float.h>
#include <string.h>

static bool has_type(const Json *schema, const char *name)
{
    const Json *type = json_get(schema, "type");
    const char *first = json_text(cJSON_IsArray(type) ? type->child : type);
    return first && strcmp(first, name) == 0;
}

static void add_form(Forms *forms, Form form, FormType type, const Json *schema)
{
    form.type = type;
    form.schema = schema;
    if (forms->count < FORM_LIMIT) {
        forms->items[forms->count++] = form;
    }
}

static FormType plain_type(const Json *schema, Form *form)
{
    for (Section section = 0; section < SECTION_COUNT; section++) {
        if (strcmp(form->definition, catalogue_section_name(section)) == 0) {
            form->section = section;
            return FORM_NAME;
        }
    }
    const bool has_keys = json_get(schema, "properties") || json_get(schema, "additionalProperties");
    return strcmp(form->definition, "color") == 0                      ? FORM_COLOR
           : strcmp(form->definition, "tag") == 0                      ? FORM_TAG
           : has_type(schema, "number") || has_type(schema, "integer") ? FORM_NUMBER
           : has_type(schema, "string")                                ? FORM_TEXT
           : has_type(schema, "array")                                 ? FORM_LIST
           : has_keys                                                  ? FORM_OBJECT
                                                                       : FORM_JSON;
}

static void gather(Forms *forms, const Json *root, const Json *schema, Form form)
{
    static const Json yes = {.type = cJSON_True}, no = {.type = cJSON_False};
    const char *reference = json_text(json_get(schema, "$ref"));
    const Json *choices = json_get(schema, json_get(schema, "anyOf") ? "anyOf" : "allOf");
    const Json *constants = json_get(schema, "enum");
    form.required = form.required ? form.required : json_get(schema, "required");
    if (reference) {
        form.definition = path_name(reference);
        gather(forms, root, json_get(json_get(root, "definitions"), form.definition), form);
    } else if (choices) {
        JSON_EACH(choice, choices) {
            gather(forms, root, choice, form);
        }
    } else if (constants) {
        JSON_EACH(constant, constants) {
            /* Where null and false say the same, one is enough. */
            if (!cJSON_IsNull(constant) || !cJSON_IsFalse(constant->next)) {
                add_form(forms, form, FORM_CONSTANT, constant);
            }
        }
    } else if (json_get(schema, "const")) {
        add_form(forms, form, FORM_CONSTANT, json_get(schema, "const"));
    } else if (has_type(schema, "boolean")) {
        add_form(forms, form, FORM_CONSTANT, &yes);
        add_form(forms, form, FORM_CONSTANT, &no);
    } else if (!has_type(schema, "null")) {
        const FormType type = plain_type(schema, &form);
        add_form(forms, form, type, schema);
    }
}

Forms forms_of(const Json *root, const Json *schema)
{
    Forms forms = {0};
    gather(&forms, root, schema, (Form){.definition = ""});
    return forms;
}

static bool is_constant(const Json *constant, const Json *value)
{
    bool truth = false;
    if (cJSON_IsBool(constant)) {
        return json_bool(value, &truth) && truth == (bool)cJSON_IsTrue(constant);
    }
    return json_text(constant) ? json_text(value) && text_same(constant->valuestring, value->valuestring)
                               : cJSON_IsNull(value);
}

static bool fits(const Form *form, const Json *value)
{
    double number = 0;
    switch (form->type) {
    case FORM_CONSTANT:
        return is_constant(form->schema, value);
    case FORM_NUMBER:
        return json_number(value, &number);
    case FORM_TAG:
        return cJSON_IsString(value) || cJSON_IsNumber(value);
    case FORM_OBJECT:
        return cJSON_IsObject(value);
    case FORM_LIST:
        return cJSON_IsArray(value);
    default:
        return cJSON_IsString(value);
    }
}

Form forms_match(const Forms *forms, const Json *value)
{
    Form match = {.type = FORM_JSON, .definition = ""};
    for (const Form *form = forms->items; form < forms->items + forms->count; form++) {
        /* "sky" would do as a texture's name too. */
        if (fits(form, value) && (match.type == FORM_JSON || form->type == FORM_CONSTANT)) {
            match = *form;
        }
    }
    return match;
}

Form forms_usual(const Forms *forms)
{
    const bool one_or_list =
        forms->count > 1 && forms->items[0].type == FORM_OBJECT && forms->items[1].type == FORM_LIST;
    return forms->items[one_or_list];
}

bool forms_are_truth(const Forms *forms)
{
    return forms->count == 2 && cJSON_IsTrue(forms->items[0].schema);
}

const Json *form_part(const Form *form, const char *key)
{
    if (!key) {
        return json_get(form->schema, "items");
    }
    const Json *named = json_get(json_get(form->schema, "properties"), key);
    const Json *other = json_get(form->schema, "additionalProperties");
    return named ? named : cJSON_IsObject(other) ? other : NULL;
}

bool form_requires(const Form *form, const char *key)
{
    const Json *lists[] = {form->required, json_get(form->schema, "required")};
    for (int i = 0; i < COUNT_OF(lists); i++) {
        JSON_EACH(name, lists[i]) {
            if (text_same(name->valuestring, key)) {
                return true;
            }
        }
    }
    return false;
}

double form_limit(const Form *form, const char *keyword, double otherwise)
{
    double limit = 0;
    return json_number(json_get(form->schema, keyword), &limit) ? limit : otherwise;
}

GuiRange form_range(const Form *form)
{
    const double low = form_limit(form, "minimum", -DBL_MAX), high = form_limit(form, "maximum", DBL_MAX);
    /* Lengths go by eighths of a cell. The numbers that have no ends are angles. */
    const bool length = high <= 256 || high == MAP_SIZE_LIMIT;
    const double step = has_type(form->schema, "integer") ? 1
                        : high <= 1                       ? 0.05
                        : length                          ? 0.125
                        : high == DBL_MAX                 ? 15
                                                          : 1;
    return (GuiRange){low, high, step};
}

void form_add_name(Text *text, const Form *form)
{
    static const char *const types[] = {
        [FORM_JSON] = "JSON", [FORM_NUMBER] = "a number",  [FORM_TEXT] = "text",  [FORM_COLOR] = "a colour",
        [FORM_TAG] = "a tag", [FORM_OBJECT] = "more keys", [FORM_LIST] = "a list"};
    static const char *const sections[SECTION_COUNT] = {"a texture", "a sprite", "a sound",
                                                        "music",     "a thing",  "a weapon"};
    const Json *value = form->schema;
    if (form->type == FORM_CONSTANT) {
        text_add(text, json_text(value)      ? value->valuestring
                       : cJSON_IsNull(value) ? "none"
                       : cJSON_IsTrue(value) ? "yes"
                                             : "no");
    } else if (form->type == FORM_OBJECT && *form->definition) {
        text_format(text, "%s keys", form->definition);
    } else {
        text_add(text, form->type == FORM_NAME ? sections[form->section] : types[form->type]);
    }
}
