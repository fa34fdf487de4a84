// Runs step functions. No collection can happen during one, because the heap that it may use is
// reserved first. That is why a KerrRef is a bare pointer.

#include "api/api.h"
#include "reducer/driver.h"

typedef struct {
    KerrWord header;
    KerrWord inputs;
    const KerrRule *rule;
    int64_t locals[KERR_STEP_LOCALS];
} StepFrame;

struct KerrStep {
    KerrWorker *w;
    KerrWord *hp;
    StepFrame *frame;
    size_t nodes_left;
    size_t refs_left;
    KerrWord needed;
    KerrWord value;
    bool misused;
};

enum {
    STEP_HEAP_WORDS =
        KERR_STEP_MAX_NODES * (WORDS_OF(NodeThunk) + KERR_VECTOR_HEADER_WORDS) + KERR_STEP_MAX_REFS
};

_Static_assert(STEP_HEAP_WORDS <= 2 * KERR_MAX_SMALL_WORDS - KERR_HEAP_SLOP,
               "one safe point makes room for a step");

static const KerrInfo value_info = {KERR_LAYOUT(KERR_CONSTRUCTOR, 1, 1)};

// The exception of a step that broke a rule.
static const KerrInfo misuse_info = {KERR_LAYOUT(KERR_CONSTRUCTOR, 0, 0)};
static KerrWord misuse[] = {0, (KerrWord)&misuse_info};

static _Thread_local bool in_step;

bool kerr_api_in_step(void) {
    return in_step;
}

KerrWord kerr_api_make_array(KerrWord *memory, const KerrRef *items, size_t count) {
    memory[0] = (KerrWord)&kerr_array_info;
    memory[1] = count;
    for (size_t i = 0; i < count; i++) {
        memory[KERR_VECTOR_HEADER_WORDS + i] = items != NULL ? items[i].bits : 0;
    }
    return (KerrWord)memory + KERR_TAG_VALUE;
}

KerrWord kerr_api_make_node(KerrWord *memory, const KerrRule *rule, int64_t argument,
                            KerrWord inputs) {
    *(NodeThunk *)memory = (NodeThunk){(KerrWord)&rule->info, inputs, rule, argument};
    return (KerrWord)memory;
}

// The blocks here bounce, because the step's address escapes and so rules out a tail call.
static KERR_BLOCK(take_step) {
    if (kerr_heap_full(w, hp + STEP_HEAP_WORDS)) {
        return kerr_bounce(kerr_safepoint, w, sp, hp, STEP_HEAP_WORDS, 0, 0);
    }
    StepFrame *frame = (StepFrame *)sp;
    KerrStep step = {.w = w,
                     .hp = hp,
                     .frame = frame,
                     .nodes_left = KERR_STEP_MAX_NODES,
                     .refs_left = KERR_STEP_MAX_REFS};
    in_step = true;
    frame->rule->function(&step, frame->rule->data);
    in_step = false;

    if (step.misused) {
        return kerr_bounce(kerr_prim_raise, w, sp, step.hp, KERR_STATIC(misuse, 1), 0, 0);
    }
    if (step.value != 0) {
        sp += WORDS_OF(StepFrame);
        return kerr_bounce(kerr_frame_info(sp)->code, w, sp, step.hp, step.value, 0, 0);
    }
    KerrBlock *next = step.needed != 0 ? kerr_force : kerr_prim_yield;
    return kerr_bounce(next, w, sp, step.hp, step.needed, 0, 0);
}

static const KerrInfo step_frame = {.code = take_step,
                                    KERR_LAYOUT(KERR_FRAME, 1, WORDS_OF(StepFrame) - 2)};

KERR_BLOCK(kerr_api_enter_node) {
    const NodeThunk *thunk = (const NodeThunk *)r0;
    sp = kerr_push(w, sp, &step_frame);
    *(StepFrame *)sp =
        (StepFrame){(KerrWord)&step_frame, thunk->inputs, thunk->rule, {thunk->argument}};
    return kerr_bounce(take_step, w, sp, hp, 0, 0, 0);
}

// Notes a broken rule. The step goes on with null references, and its node fails when it returns.
static bool require(KerrStep *step, bool condition) {
    step->misused |= !condition;
    return condition;
}

// The acquire pairs with kerr_write_field, for a connection made while the node was starting.
static KerrRef element(KerrStep *step, KerrWord array, size_t index) {
    bool exists = index < kerr_api_length(array);
    KerrWord node = exists ? KERR_LOAD(&kerr_vector_payload(array)[index], ACQUIRE) : 0;
    require(step, node != 0);
    return (KerrRef){node};
}

// A node that has failed has no value. Forcing it raises its exception.
static const NodeValue *value_of(KerrRef node) {
    KerrWord value =
        node.bits == 0 || kerr_tag(node.bits) ? node.bits : kerr_thunk_header(node.bits);
    while (kerr_header_is_alias(value)) {
        value = kerr_thunk_header(kerr_header_payload(value));
    }
    return kerr_header_is_value(value) ? (const NodeValue *)kerr_untag(value) : NULL;
}

static KerrWord fields_of(KerrStep *step, KerrRef node) {
    const NodeValue *value = value_of(node);
    return require(step, value != NULL) ? value->fields : 0;
}

static KerrWord *take_heap(KerrStep *step, size_t words) {
    step->hp += words;
    return step->hp - words;
}

// Charges the step for one node or value, and makes its array.
static bool make_refs(KerrStep *step, const KerrRef *refs, size_t count, KerrWord *array) {
    if (!require(step, step->nodes_left > 0 && count <= step->refs_left)) {
        return false;
    }
    step->nodes_left--;
    step->refs_left -= count;
    *array = count ? kerr_api_make_array(take_heap(step, kerr_array_words(count)), refs, count) : 0;
    return true;
}

int64_t *kerr_step_locals(KerrStep *step) {
    return step->frame->locals;
}

size_t kerr_step_input_count(const KerrStep *step) {
    return kerr_api_length(step->frame->inputs);
}

KerrRef kerr_step_input(KerrStep *step, size_t index) {
    return element(step, step->frame->inputs, index);
}

void kerr_step_set_input(KerrStep *step, size_t index, KerrRef node) {
    KerrWord inputs = step->frame->inputs;
    if (require(step, index < kerr_api_length(inputs))) {
        kerr_write_field(&step->w->mutator, inputs, &kerr_vector_payload(inputs)[index], node.bits);
    }
}

bool kerr_step_need(KerrStep *step, KerrRef node, int64_t *number) {
    const NodeValue *value = value_of(node);
    if (value == NULL) {
        if (require(step, node.bits != 0) && step->needed == 0) {
            step->needed = node.bits;
        }
        return false;
    }
    if (number != NULL) {
        *number = value->number;
    }
    return true;
}

size_t kerr_step_field_count(KerrStep *step, KerrRef node) {
    return kerr_api_length(fields_of(step, node));
}

KerrRef kerr_step_field(KerrStep *step, KerrRef node, size_t index) {
    return element(step, fields_of(step, node), index);
}

KerrRef kerr_step_node(KerrStep *step, const KerrRule *rule, int64_t argument,
                       const KerrRef *inputs, size_t input_count) {
    KerrWord array;
    if (!require(step, rule != NULL) || !make_refs(step, inputs, input_count, &array)) {
        return (KerrRef){0};
    }
    KerrWord *memory = take_heap(step, WORDS_OF(NodeThunk));
    return (KerrRef){kerr_api_make_node(memory, rule, argument, array)};
}

void kerr_step_spark(KerrStep *step, KerrRef node) {
    if (require(step, node.bits != 0)) {
        kerr_prim_spark(step->w, node.bits);
    }
}

void kerr_step_finish(KerrStep *step, int64_t number, const KerrRef *fields, size_t field_count) {
    KerrWord array;
    if (require(step, step->value == 0 && (fields != NULL || field_count == 0)) &&
        make_refs(step, fields, field_count, &array)) {
        NodeValue *value = (NodeValue *)take_heap(step, WORDS_OF(NodeValue));
        *value = (NodeValue){(KerrWord)&value_info, array, number};
        step->value = (KerrWord)value + KERR_TAG_VALUE;
    }
}
