/* The layout of everything that the collector traces: objects, frames and static data.
 *
 * An object is [header][pointers...][other words...]. So is a stack frame.
 *
 * A pointer to a value is always tagged: its low three bits hold the constructor's index plus
 * one (7 means "read the info"), or 1 for any other value, unlifted ones included. An untagged
 * pointer is a thunk. A pointer field may also hold 0 or point to a static object.
 *
 * Generated code includes this file, so it stays small and plain enough for tcc. */
#ifndef KERR_OBJECT_H
#define KERR_OBJECT_H

#include <stddef.h>
#include <stdint.h>

typedef uintptr_t KerrWord;

#define KERR_TAG_MASK ((KerrWord)7)
#define KERR_TAG_VALUE ((KerrWord)1)
#define KERR_TAG_IN_INFO ((KerrWord)7)

/* Arrays and bytes that are bigger than this go in the large-object space. */
#define KERR_MAX_SMALL_WORDS 512

/* The biggest object of any other kind. */
#define KERR_MAX_OBJECT_WORDS 2048

/* The unit of compiled code. The calling convention completes both structs. */
struct KerrWorker;
struct KerrNext;
typedef struct KerrNext KerrBlock(struct KerrWorker *w, KerrWord *sp, KerrWord *hp, KerrWord r0,
                                  KerrWord r1, KerrWord r2);

/* Where in the source a thunk, function or frame comes from. */
typedef struct KerrSite {
    const char *name;
    const char *file;
    int32_t line;
    int32_t column;
    int32_t is_user;
} KerrSite;

typedef enum KerrKind {
    /* The info gives the size of these. */
    KERR_CONSTRUCTOR,  /* `index` is the constructor's position in its type */
    KERR_FUNCTION,     /* `index` is the arity */
    KERR_THUNK,        /* may be a header alone */
    KERR_CELL,         /* has mutable pointers, written through kerr_write_field */
    KERR_FRAME,        /* a copy of one is a valid heap object, with tag 1 */
    KERR_UPDATE_FRAME, /* [header][thunk][the thunk's own KerrInfo *][other words...] */
    KERR_TASK_HANDLE,  /* [header][pointers...][KerrTaskRoots * or 0, last]; keeps the task alive */
    KERR_SELECTOR,     /* a thunk [header][record] for pointer field `index` (from 0) of a type
                          with one constructor; the collector may do the selection */
    /* These are [header][length][payload...]. */
    KERR_PAP,          /* `length` pointers: the function, then the arguments so far */
    KERR_ARRAY,        /* `length` pointers, written through kerr_write_field */
    KERR_VECTOR_FRAME, /* a frame of `length` pointers */
    KERR_BYTES         /* `length` bytes; the length may shrink */
} KerrKind;

/* Static data that a header points to. Use designated initialisers, or KERR_LAYOUT. */
typedef struct KerrInfo {
    KerrBlock *code;
    uint16_t pointers; /* pointer fields, straight after the header */
    uint16_t words;    /* the whole size, header included */
    uint16_t kind;     /* a KerrKind */
    uint16_t index;
    KerrWord *cafs;       /* what `code` can reach, or NULL; see Note [CAF sets] */
    const KerrSite *site; /* or NULL */
} KerrInfo;

#define KERR_LAYOUT(kind_, pointers_, others_)                                                     \
    .kind = (kind_), .pointers = (pointers_), .words = 1 + (pointers_) + (others_)

/* Note [Header states]
 *
 * A value's header is its KerrInfo. A thunk's header is its whole state:
 *
 *   top 4 bits  low 3 bits
 *   0           0           unclaimed: its KerrInfo
 *   0           not 0       updated: the tagged value
 *   BLACKHOLE   0           claimed: a signature, whose other bits the collector does not read
 *   ALIAS       0           has the same value as another thunk, which may be in any state
 *
 * In the last three a thunk is one word long: the collector neither traces nor keeps its payload.
 * It replaces each pointer to an updated thunk or an alias with the target. Aliases never form a
 * cycle. Every state but the first two is negative as a signed word.
 *
 * The remaining states exist only while the world is stopped:
 *
 *   FORWARDED   the object was copied, and this is the copy's address
 *   SELECTING   a selector's KerrInfo, while one collecting thread tries to reduce it
 *   STUCK       a selector's KerrInfo, once that has failed
 *   THREADED    the address and tag of a slot that points here, during compaction
 *   PATH        in a field, never a header: a link of the path that a traversal will return by */
#define KERR_STATE_MASK ((KerrWord)0xf << 60)
#define KERR_BLACKHOLE ((KerrWord)0x8 << 60)
#define KERR_ALIAS ((KerrWord)0x9 << 60)
#define KERR_FORWARDED ((KerrWord)0xa << 60)
#define KERR_SELECTING ((KerrWord)0xb << 60)
#define KERR_STUCK ((KerrWord)0xc << 60)
#define KERR_THREADED ((KerrWord)0xd << 60)
#define KERR_PATH ((KerrWord)0xe << 60)

/* Note [CAF sets]
 *
 * A CAF is a top-level thunk. Its value is freed once no live code or data can reach it, so code
 * and static data say what they refer to. A set is a writable static array:
 *
 *   static KerrWord set[] = {KERR_CAF_SET(2), (KerrWord)&some_caf, KERR_SUBSET(other_set)};
 *
 * Subsets may nest to any depth and form cycles. A set need not list what a CAF's own code
 * reaches. Whatever reaches no CAF should have no set (NULL or 0), which is faster.
 *
 * Every static value, even one without fields, has its set in the word before its header. That
 * set covers its fields and its code. Its fields never point into the heap.
 *
 *   static KerrWord pair[] = {(KerrWord)set, (KerrWord)&pair_info, first, second};
 *   ... KERR_STATIC(pair, 1) ... */
#define KERR_CAF_SET(count) 0, 0, (count)
#define KERR_SUBSET(set) ((KerrWord)(set) + 1)
#define KERR_STATIC(array, tag) ((KerrWord)(array) + sizeof(KerrWord) + (tag))

/* The only kind of static thunk: `static KerrCaf c = KERR_CAF(&info)`, used as `(KerrWord)&c`.
 * It is claimed and updated like any other thunk. */
typedef struct KerrCaf {
    KerrWord header;
    const KerrInfo *info;
    /* The collector's. */
    struct KerrCaf *next;
    KerrWord listed;
    KerrWord epoch;
    KerrWord target;
} KerrCaf;

#define KERR_CAF(info_)                                                                            \
    { .header = (KerrWord)(info_), .info = (info_) }

static inline KerrWord kerr_tag(KerrWord pointer) {
    return pointer & KERR_TAG_MASK;
}

static inline KerrWord *kerr_untag(KerrWord pointer) {
    return (KerrWord *)(pointer & ~KERR_TAG_MASK);
}

static inline KerrWord kerr_constructor_tag(KerrWord index) {
    return index < KERR_TAG_IN_INFO - 1 ? index + 1 : KERR_TAG_IN_INFO;
}

static inline const KerrInfo *kerr_value_info(KerrWord value) {
    return (const KerrInfo *)kerr_untag(value)[0];
}

static inline KerrWord kerr_constructor_index(KerrWord value) {
    KerrWord tag = kerr_tag(value);
    return tag < KERR_TAG_IN_INFO ? tag - 1 : kerr_value_info(value)->index;
}

static inline int kerr_header_is_value(KerrWord header) {
    return kerr_tag(header) != 0;
}

static inline int kerr_header_is_unclaimed(KerrWord header) {
    return kerr_tag(header) == 0 && (intptr_t)header > 0;
}

static inline int kerr_header_is_blackhole(KerrWord header) {
    return (header & KERR_STATE_MASK) == KERR_BLACKHOLE;
}

static inline int kerr_header_is_alias(KerrWord header) {
    return (header & KERR_STATE_MASK) == KERR_ALIAS;
}

/* The signature of a blackhole, or the target of an alias. */
static inline KerrWord kerr_header_payload(KerrWord header) {
    return header & ~KERR_STATE_MASK;
}

/* Arrays, bytes and PAPs. */
#define KERR_VECTOR_HEADER_WORDS 2

static inline KerrWord kerr_vector_length(KerrWord vector) {
    return kerr_untag(vector)[1];
}

static inline KerrWord *kerr_vector_payload(KerrWord vector) {
    return kerr_untag(vector) + KERR_VECTOR_HEADER_WORDS;
}

static inline size_t kerr_array_words(size_t length) {
    return KERR_VECTOR_HEADER_WORDS + length;
}

static inline size_t kerr_bytes_words(size_t length) {
    return KERR_VECTOR_HEADER_WORDS + (length + sizeof(KerrWord) - 1) / sizeof(KerrWord);
}

/* The size of an object or frame whose header is, or was, `info`. */
static inline size_t kerr_object_words(const KerrWord *object, const KerrInfo *info) {
    if (info->kind < KERR_PAP)
        return info->words;
    return info->kind == KERR_BYTES ? kerr_bytes_words(object[1]) : kerr_array_words(object[1]);
}

extern const KerrInfo kerr_array_info;
extern const KerrInfo kerr_bytes_info;
extern const KerrInfo kerr_cell_info; /* [header][one mutable pointer] */

#endif
