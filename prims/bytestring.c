/* The inner loops of the bytestring package that the C library lacks. */
#include "prims/bytestring.h"

#include <string.h>

/* A loop with a fixed count, whose sum fits a byte, is one that gcc vectorises at -O2. */
enum {
    BLOCK = 128
};

size_t kerr_bytes_count(const uint8_t *bytes, size_t size, uint8_t wanted) {
    size_t count = 0;
    size_t done = 0;
    for (; done + BLOCK <= size; done += BLOCK) {
        uint8_t in_block = 0;
        for (size_t i = 0; i < BLOCK; i++)
            in_block += bytes[done + i] == wanted;
        count += in_block;
    }
    for (; done < size; done++)
        count += bytes[done] == wanted;
    return count;
}

void kerr_bytes_sort(uint8_t *to, const uint8_t *from, size_t size) {
    size_t counts[UINT8_MAX + 1] = {0};
    for (size_t i = 0; i < size; i++)
        counts[from[i]]++;
    for (int byte = 0; byte <= UINT8_MAX; to += counts[byte++]) {
        if (counts[byte] > 0)
            memset(to, byte, counts[byte]);
    }
}

/* For an array that may move, whose address Haskell cannot hold. */
void kerr_bytes_copy_out(const uint8_t *array, size_t offset, uint8_t *to, size_t size) {
    memcpy(to, array + offset, size);
}

/* FNV-1, for hashable. */
uint64_t kerr_bytes_hash(const uint8_t *array, size_t offset, size_t size, uint64_t hash) {
    for (size_t i = 0; i < size; i++)
        hash = (hash * 0x100000001B3) ^ array[offset + i];
    return hash;
}

/* Each of these three returns the address after what it wrote. */
char *kerr_put_unsigned(uint64_t number, char *to) {
    char *end = to + 1;
    for (uint64_t power = 1, tenth = number / 10; power <= tenth; power *= 10)
        end++;
    for (char *digit = end; digit > to; number /= 10)
        *--digit = (char)('0' + number % 10);
    return end;
}

char *kerr_put_signed(int64_t number, char *to) {
    if (number >= 0)
        return kerr_put_unsigned((uint64_t)number, to);
    *to = '-';
    return kerr_put_unsigned(-(uint64_t)number, to + 1);
}

char *kerr_put_hex(int64_t digits, uint64_t number, char *to) {
    for (int64_t i = digits - 1; i >= 0; i--, number >>= 4)
        to[i] = "0123456789abcdef"[number & 0xF];
    return to + digits;
}
