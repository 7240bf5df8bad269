/* A tile layer's ids: a JSON list, or base64 of little-endian words that may be compressed. */
#include "tiled.h"

#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

enum { GID_BYTES = 4, ZLIB_OR_GZIP = MAX_WBITS + 32 };

static bool decode_base64(Text *bytes, const char *text)
{
    static const char alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    uint32_t bits = 0;
    int count = 0;
    for (; *text; text++) {
        const char *digit = strchr(alphabet, *text);
        if (!digit && !strchr("= \n\r\t", *text)) {
            return false;
        }
        if (digit) {
            bits = bits << 6 | (uint32_t)(digit - alphabet);
            count += 6;
        }
        if (count >= 8) {
            count -= 8;
            text_add_bytes(bytes, (const char[]){(char)(bits >> count & 255)}, 1);
        }
    }
    return true;
}

/* It never unpacks more than the layer holds, so a small file cannot swell. */
static bool unpack(const Text *packed, unsigned char *bytes, size_t size)
{
    z_stream stream = {.next_in = (const Bytef *)text_string(packed), .avail_in = (uInt)packed->size};
    stream.next_out = bytes;
    stream.avail_out = (uInt)size;
    if (inflateInit2(&stream, ZLIB_OR_GZIP) != Z_OK) {
        return false;
    }
    const bool whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
    inflateEnd(&stream);
    return whole;
}

static bool read_encoded(const char *text, bool compressed, uint32_t *gids, size_t count)
{
    Text decoded = {0};
    unsigned char *bytes = (unsigned char *)gids;
    bool read = decode_base64(&decoded, text);
    if (compressed) {
        read = read && unpack(&decoded, bytes, count * GID_BYTES);
    } else if (read && decoded.size == count * GID_BYTES) {
        memcpy(bytes, text_string(&decoded), decoded.size);
    } else {
        read = false;
    }
    for (size_t i = 0; i < count && read; i++, bytes += GID_BYTES) {
        gids[i] = bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
    }
    text_free(&decoded);
    return read;
}

static bool read_list(const Json *list, uint32_t *gids, int count)
{
    if (!cJSON_IsArray(list) || json_count(list) != count) {
        return false;
    }
    JSON_EACH(item, list) {
        double number = 0;
        if (!json_number(item, &number) || !(number >= 0 && number <= UINT32_MAX) ||
            number != floor(number)) {
            return false;
        }
        *gids++ = (uint32_t)number;
    }
    return true;
}

bool tiled_read_data(Tiled *tiled, const Json *layer, uint32_t *gids)
{
    const Json *data = json_get(layer, "data");
    const Json *compression = json_get(layer, "compression");
    const char *method = json_text(compression) ? compression->valuestring : "";
    const int count = tiled->draft.width * tiled->draft.height;
    if (*method && !text_same(method, "zlib") && !text_same(method, "gzip")) {
        json_error(
            tiled->file, compression,
            "%s compression is not supported; in Tiled, set Map > Map Properties > Tile Layer Format to CSV, "
            "or to Base64 with zlib or gzip",
            method);
        tiled->stopped = true;
        return false;
    }
    if (json_text(data) ? !read_encoded(data->valuestring, *method != '\0', gids, (size_t)count)
                        : !read_list(data, gids, count)) {
        json_error(
            tiled->file, data ? data : layer,
            "this layer's data is damaged: it does not hold one tile id for each of the map's %dx%d cells",
            tiled->draft.width, tiled->draft.height);
        return false;
    }
    return true;
}
