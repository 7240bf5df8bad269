/* Reads the values that may be of several types. */
#include "reader.h"

bool read_as(const FieldReader *fields, const Field *field, Field type, const Json *value, void *member)
{
    type.key = field->key;
    return field_read(fields, &type, value, member);
}

bool read_texture(const FieldReader *fields, const Field *field, const Json *value, TextureId *texture)
{
    const Field type = {
        .type = FIELD_REFERENCE, .size = sizeof *texture, .section = SECTION_TEXTURES, .required = true};
    return read_as(fields, field, type, value, texture);
}

bool read_surface(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    return read_texture(fields, field, value, member);
}

bool read_if_bool(const FieldReader *fields, const Field *field, const Json *value, bool *truth)
{
    return json_bool(value, truth) &&
           read_as(fields, field, (Field){.type = FIELD_BOOL, .size = sizeof *truth}, value, truth);
}

const Json *key_given(const Json *object, const char *key)
{
    const Json *value = json_get(object, key);
    bool truth = !cJSON_IsNull(value);
    json_bool(value, &truth);
    return truth ? value : NULL;
}
