/* Unsigned numbers of up to four bytes, as binary files store them. */
#ifndef GLOAMGATE_BASE_BYTE_ORDER_H
#define GLOAMGATE_BASE_BYTE_ORDER_H

#include <stdint.h>

static inline uint32_t read_big_endian(const void *bytes, int count)
{
    uint32_t number = 0;
    for (int i = 0; i < count; i++) {
        number = number << 8 | ((const unsigned char *)bytes)[i];
    }
    return number;
}

static inline uint32_t read_little_endian(const void *bytes, int count)
{
    uint32_t number = 0;
    for (int i = count - 1; i >= 0; i--) {
        number = number << 8 | ((const unsigned char *)bytes)[i];
    }
    return number;
}

#endif
