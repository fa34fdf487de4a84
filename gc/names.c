#include "gc/names.h"

#include "gc/layout.h"

#include <stdlib.h>
#include <string.h>

#define FIRST_BUCKET_BITS 6
#define GOLDEN_RATIO UINT64_C(0x9e3779b97f4a7c15)

static size_t bucket_count(const GcNames *names) {
    return names->buckets ? (size_t)1 << names->bits : 0;
}

static KerrRef **bucket_of(const GcNames *names, KerrWord object) {
    return &names->buckets[object * GOLDEN_RATIO >> (64 - names->bits)];
}

static void insert(GcNames *names, KerrRef *name) {
    KerrRef **bucket = bucket_of(names, name->slots[KERR_REF_KEY]);
    name->link = *bucket;
    *bucket = name;
    names->count++;
}

static void grow(GcNames *names) {
    GcNames old = *names;
    *names = (GcNames){.bits = old.buckets ? old.bits + 1 : FIRST_BUCKET_BITS};
    size_t bytes = sizeof *names->buckets << names->bits;
    names->buckets = memset(kerr_must_allocate(bytes), 0, bytes);
    for (size_t i = 0; i < bucket_count(&old); i++) {
        while (old.buckets[i]) {
            KerrRef *name = old.buckets[i];
            old.buckets[i] = name->link;
            insert(names, name);
        }
    }
    free(old.buckets);
}

void gc_index_name(GcNames *names, KerrRef *name) {
    if (names->count == bucket_count(names))
        grow(names);
    insert(names, name);
}

void gc_unindex_name(GcNames *names, const KerrRef *name) {
    KerrRef **link = bucket_of(names, name->slots[KERR_REF_KEY]);
    while (*link != name)
        link = &(*link)->link;
    *link = name->link;
    names->count--;
}

static const KerrRef *find(const GcNames *names, KerrWord object) {
    const KerrRef *name = names->buckets ? *bucket_of(names, object) : NULL;
    while (name && name->slots[KERR_REF_KEY] != object)
        name = name->link;
    return name;
}

/* A thunk that has been evaluated shares its value's name. */
static KerrWord past_indirections(KerrWord pointer) {
    while (kerr_tag(pointer) == 0) {
        /* Pairs with the release of an update. */
        KerrWord header = __atomic_load_n((KerrWord *)pointer, __ATOMIC_ACQUIRE);
        if (!gc_is_indirection(header))
            break;
        pointer = kerr_header_payload(header);
    }
    return pointer;
}

KerrWord kerr_name_of(KerrMutator *mutator, KerrWord object, KerrWord fresh) {
    GcRefs *refs = &mutator->heap->refs;
    object = past_indirections(object);
    pthread_mutex_lock(&refs->names_lock);
    const KerrRef *known = find(&refs->names, object);
    if (!known) {
        KerrWord slots[KERR_REF_SLOTS] = {[KERR_REF_KEY] = object, [KERR_REF_VALUE] = fresh};
        KerrRef *name = kerr_ref_create(mutator, slots);
        name->is_name = true;
        gc_index_name(&refs->names, name);
    }
    pthread_mutex_unlock(&refs->names_lock);
    return known ? known->slots[KERR_REF_VALUE] : fresh;
}
