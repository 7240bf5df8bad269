/* What a key may hold, as the format's schema tells it. The schema is made from the reader's tables, so the
 * inspector knows every key that the reader does. A Form points into the schema. */
#ifndef GLOAMGATE_EDITOR_PANELS_FORMS_H
#define GLOAMGATE_EDITOR_PANELS_FORMS_H

#include "gui.h"

#include "gloamgate/base/json.h"
#include "gloamgate/map/catalogue.h"

typedef enum FormType {
    FORM_JSON, /* whatever is typed */
    FORM_CONSTANT,
    FORM_NUMBER,
    FORM_TEXT,
    FORM_COLOR,
    FORM_TAG,
    FORM_NAME, /* from a section of the catalogue */
    FORM_OBJECT,
    FORM_LIST
} FormType;

/* One of the ways in which a value can be written: "wall" is true, false, a texture's name or an object. */
typedef struct Form {
    FormType type;
    const Json *schema;     /* of a constant, its value */
    const char *definition; /* its name in the schema, or "" */
    const Json *required;   /* the list of an object's keys that are, or NULL */
    Section section;
} Form;

enum { FORM_LIMIT = 16 };

typedef struct Forms {
    Form items[FORM_LIMIT];
    int count;
} Forms;

/* `root` is the whole schema, and `schema` that of one key or item. */
Forms forms_of(const Json *root, const Json *schema);

/* The form that a value is written in. */
Form forms_match(const Forms *forms, const Json *value);

/* The form in which a new value starts, or a constant if the person has to choose. */
Form forms_usual(const Forms *forms);

/* Whether they are only true and false. */
bool forms_are_truth(const Forms *forms);

/* The schema of an object's member, or with no key of a list's item. NULL if it has none such. */
const Json *form_part(const Form *form, const char *key);
bool form_requires(const Form *form, const char *key);

/* A number in the schema, such as "maxItems". */
double form_limit(const Form *form, const char *keyword, double otherwise);
GuiRange form_range(const Form *form);

/* For a menu: "yes", "round", "a texture". */
void form_add_name(Text *text, const Form *form);

/* What suits the place where a new value is needed. */
typedef struct StartHints {
    Vec2 centre;
    float radius, floor;
    const char *texture, *thing;
    const char *monster; /* for where `thing` is refused */
    int grid_width, grid_height;
} StartHints;

enum { START_ATTEMPTS = 6 };

/* A value of this form, which keeps what it can of `old`. The attempts differ, for when the level refuses
 * one. The caller frees it. */
Json *form_start(const Json *root, const Form *form, const Json *old, StartHints hints, int attempt);

#endif
