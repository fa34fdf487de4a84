#include "compiler/base/symbol.h"

#include "compiler/base/arena.h"

#include <stdint.h>
#include <string.h>

typedef struct {
    Symbol text;
    uint32_t hash;
    uint32_t length;
} Entry;

static struct {
    Entry *entries;
    size_t count;
    size_t capacity;
    unsigned epoch;
} table;

// FNV-1a.
static uint32_t hash_bytes(const char *bytes, size_t length) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)bytes[i]) * 16777619U;
    }
    return hash;
}

static Entry *find_slot(Entry wanted) {
    size_t mask = table.capacity - 1;
    for (size_t index = wanted.hash & mask;; index = (index + 1) & mask) {
        Entry *entry = &table.entries[index];
        if (!entry->text || (entry->hash == wanted.hash && entry->length == wanted.length &&
                             memcmp(entry->text, wanted.text, wanted.length) == 0)) {
            return entry;
        }
    }
}

static void grow(void) {
    Entry *old = table.entries;
    size_t old_capacity = table.capacity;
    table.capacity = old_capacity ? old_capacity * 2 : 8192;
    table.entries = NEW_ARRAY(Entry, table.capacity);
    for (size_t i = 0; i < old_capacity; i++) {
        if (old[i].text) {
            *find_slot(old[i]) = old[i];
        }
    }
}

Symbol symbol_from_bytes(const char *bytes, size_t length) {
    if (table.epoch != arena_epoch()) {
        table.epoch = arena_epoch();
        table.count = table.capacity = 0;
    }
    if (table.count * 2 >= table.capacity) {
        grow();
    }
    Entry wanted = {length ? bytes : "", hash_bytes(bytes, length), (uint32_t)length};
    Entry *slot = find_slot(wanted);
    if (!slot->text) {
        wanted.text = arena_string(bytes, length);
        *slot = wanted;
        table.count++;
    }
    return slot->text;
}

Symbol symbol(const char *text) {
    return symbol_from_bytes(text, strlen(text));
}
