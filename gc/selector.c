/* A selector's record may be another selector, to any depth. The walk down that chain reverses it:
 * each selector's field points back to the one that waits for it. A thread locks each selector on
 * the way by making its header KERR_SELECTING. It never waits for a lock, so a cycle, or a meeting
 * with another thread, just leaves the chain stuck. Nobody tries a stuck selector again in the same
 * phase, which keeps the whole job linear. */
#include "gc/selector.h"

#include "gc/bitmap.h"
#include "gc/layout.h"

#include <sched.h>

static bool is_condemned_thunk(const KerrHeap *heap, KerrWord pointer) {
    return kerr_tag(pointer) == 0 && gc_contains(heap->condemned, pointer);
}

/* Sequentially consistent, as is the lock: of two threads that would make two selectors aliases
 * of each other, at least one sees the other's lock. */
static KerrWord read_header(KerrWord thunk) {
    return __atomic_load_n((KerrWord *)thunk, __ATOMIC_SEQ_CST);
}

KerrWord gc_follow(const KerrHeap *heap, KerrWord pointer) {
    KerrWord *previous = NULL;
    while (is_condemned_thunk(heap, pointer)) {
        KerrWord header = read_header(pointer);
        if (!gc_is_indirection(header))
            break;
        /* Splitting the path keeps many pointers into one long chain from taking quadratic time.
         * A link only ever moves further along the chain, so racing threads do no harm. */
        if (previous)
            gc_store(previous, header);
        previous = (KerrWord *)pointer;
        pointer = kerr_header_payload(header);
    }
    return pointer;
}

/* Pairs with gc_load_header, and publishes the restored field. */
static void unlock_as(KerrWord *selector, KerrWord header) {
    __atomic_store_n(selector, header, __ATOMIC_RELEASE);
}

static bool try_lock(GcThread *thread, KerrWord pointer) {
    if (!is_condemned_thunk(thread->heap, pointer))
        return false;
    KerrWord *selector = (KerrWord *)pointer;
    KerrWord header = gc_load_header(selector);
    if (!gc_is_info(header) || ((const KerrInfo *)header)->kind != KERR_SELECTOR)
        return false;
    if (!thread->shared)
        gc_store(selector, KERR_SELECTING | header);
    else if (!__atomic_compare_exchange_n(selector, &header, KERR_SELECTING | header, false,
                                          __ATOMIC_SEQ_CST, __ATOMIC_RELAXED))
        return false;
    /* A marked selector was stuck, and now belongs to its marker. */
    if (thread->heap->marking && gc_bit_test(gc_marks(thread->heap), pointer)) {
        unlock_as(selector, header);
        return false;
    }
    return true;
}

static const KerrInfo *locked_info(const KerrWord *selector) {
    return (const KerrInfo *)kerr_header_payload(gc_load(selector));
}

/* The field that a locked selector wants, or 0 if it cannot be had. */
static KerrWord select_field(const KerrHeap *heap, const KerrWord *selector, KerrWord record) {
    bool readable = gc_contains(heap->condemned, record) || !gc_contains(heap->all, record);
    if (kerr_tag(record) == 0 || !readable)
        return 0;
    KerrWord field = gc_load(kerr_untag(record) + 1 + locked_info(selector)->index);
    /* A record that holds part of a path is alive anyway, so giving up leaks nothing. */
    if (gc_state(field) == KERR_PATH)
        return 0;
    field = gc_follow(heap, field);
    if (is_condemned_thunk(heap, field)) {
        KerrWord header = read_header(field);
        if (gc_state(header) == KERR_SELECTING || gc_is_indirection(header))
            return 0; /* the alias might close a cycle */
    }
    return field;
}

/* Swaps a locked selector's field for a link to `outer`, and returns the field. */
static KerrWord push(KerrWord *selector, KerrWord *outer) {
    KerrWord record = gc_load(selector + 1);
    gc_store(selector + 1, gc_link((KerrWord)outer, 0));
    return record;
}

static KerrWord *outer_of(const KerrWord *selector) {
    return (KerrWord *)gc_link_address(gc_load(selector + 1));
}

static void leave_stuck(KerrWord *selector, KerrWord record) {
    while (selector) {
        KerrWord *outer = outer_of(selector);
        gc_store(selector + 1, record);
        unlock_as(selector, KERR_STUCK | (KerrWord)locked_info(selector));
        record = (KerrWord)selector;
        selector = outer;
    }
}

void gc_reduce_selector(GcThread *thread, KerrWord *selector) {
    if (!try_lock(thread, (KerrWord)selector))
        return;
    KerrWord record = push(selector, NULL);
    while (selector) {
        record = gc_follow(thread->heap, record);
        if (try_lock(thread, record)) {
            KerrWord *inner = (KerrWord *)record;
            record = push(inner, selector);
            selector = inner;
            continue;
        }
        KerrWord field = select_field(thread->heap, selector, record);
        if (!field) {
            leave_stuck(selector, record);
            return;
        }
        KerrWord *outer = outer_of(selector);
        unlock_as(selector, gc_indirection_to(field));
        selector = outer;
        record = field;
    }
}

void gc_await_selector(const KerrWord *object, KerrWord header) {
    if (gc_state(header) != KERR_SELECTING)
        kerr_panic(__func__, "the object at %p has the header %#zx", (const void *)object,
                   (size_t)header);
    sched_yield();
}
