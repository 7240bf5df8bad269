/* A tile layer's ids: a JSON list, CSV, or base64 of little-endian words that may be compressed. */
#include "source.h"

#include <string.h>

#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>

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

static bool read_encoded(const char *text, const char *method, uint32_t *gids, size_t count)
{
    Text decoded = {0};
    unsigned char *bytes = (unsigned char *)gids;
    bool read = decode_base64(&decoded, text);
    if (text_same(method, "zstd")) {
        read = read && ZSTD_decompress(bytes, count * GID_BYTES, text_string(&decoded), decoded.size) ==
                           count * GID_BYTES;
    } else if (*method) {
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

static bool read_csv(const char *text, uint32_t *gids, int count)
{
    static const char blank[] = " \t\n\r";
    for (int i = 0; i < count; i++) {
        text += strspn(text, blank);
        char *end = NULL;
        const unsigned long long gid = strtoull(text, &end, 10);
        if (*text < '0' || *text > '9' || gid > UINT32_MAX) {
            return false;
        }
        gids[i] = (uint32_t)gid;
        text = end + strspn(end, blank);
        text += *text == ',';
    }
    return text[strspn(text, blank)] == '\0';
}

bool tiled_read_data(TiledSource *source, const Json *layer, const Json *data, TiledChunk *chunk)
{
    const TiledOrigin origin = {.json = layer, .layer = layer};
    const char *method = tiled_text(layer, "compression");
    const char *encoding = tiled_text(layer, "encoding");
    const bool csv = text_same(encoding, "csv");
    const bool encoded = !*encoding || csv || text_same(encoding, "base64");
    if (!encoded ||
        (*method && !text_same(method, "zlib") && !text_same(method, "gzip") && !text_same(method, "zstd"))) {
        tiled_report(
            source, SEVERITY_ERROR, origin,
            "the %s \"%s\" is not supported; in Tiled, set Map > Map Properties > Tile Layer Format to "
            "CSV or Base64",
            encoded ? "compression" : "encoding", encoded ? method : encoding);
        return false;
    }
    const int count = chunk->width * chunk->height;
    chunk->gids = arena_make(&source->arena, (size_t)count, sizeof *chunk->gids);
    const bool read = !json_text(data) ? read_list(data, chunk->gids, count)
                      : csv            ? read_csv(data->valuestring, chunk->gids, count)
                                       : read_encoded(data->valuestring, method, chunk->gids, (size_t)count);
    if (!read) {
        tiled_report(
            source, SEVERITY_ERROR, origin,
            "this layer's data is damaged: it does not hold one tile id for each of the %dx%d cells from "
            "%d,%d",
            chunk->width, chunk->height, chunk->corner.x, chunk->corner.y);
    }
    return read;
}
