// Roots, and the changes that callers make to the graph. See Note [The edit log].

#include "api/api.h"

#include <stdlib.h>

// Far past any heap, but small enough that a size in bytes cannot overflow.
#define MAX_INPUT_COUNT ((size_t)1 << 40)

void kerr_api_visit_roots(void *observer, KerrSlotVisitor *visit, void *visitor) {
    Kerr *kerr = (Kerr *)((char *)observer - offsetof(Kerr, observer));
    // Pairs with the store in take_node, which publishes a zeroed slab.
    Slab *slab = atomic_load_explicit(&kerr->slabs, memory_order_acquire);
    for (; slab != NULL; slab = slab->next) {
        for (size_t i = 0; i < SLAB_NODES; i++) {
            if (slab->nodes[i].root != 0) {
                visit(visitor, &slab->nodes[i].root, 1);
            }
        }
    }
}

// A claim leaves the payload in place until the next collection, so losing a race with one is safe.
static void connect_input(KerrWorker *w, KerrWord node, size_t index, KerrWord input) {
    KerrWord header = kerr_tag(node) ? node : kerr_thunk_header(node);
    // A collection makes the root of a failed node point to another kind of thunk.
    if (kerr_header_is_unclaimed(header) &&
        ((const KerrInfo *)header)->code == kerr_api_enter_node) {
        KerrWord inputs = ((const NodeThunk *)node)->inputs;
        kerr_write_field(&w->mutator, inputs, &kerr_vector_payload(inputs)[index], input);
    }
}

// Returns false, having done nothing, if the heap is full.
static bool apply(KerrWorker *w, KerrWord **hp, const Edit *edit) {
    KerrWord *root = &edit->node->root;
    KerrWord *memory = NULL;
    switch (edit->kind) {
    case EDIT_MAKE_INPUTS:
        memory = kerr_allocate(w, hp, kerr_array_words(edit->number));
        if (memory != NULL) {
            *root = kerr_api_make_array(memory, NULL, edit->number);
        }
        return memory != NULL;
    case EDIT_MAKE_NODE:
        memory = kerr_allocate(w, hp, WORDS_OF(NodeThunk));
        if (memory != NULL) {
            *root = kerr_api_make_node(memory, edit->rule, (int64_t)edit->number, *root);
        }
        return memory != NULL;
    case EDIT_CONNECT:
        connect_input(w, *root, edit->number, edit->input->root);
        break;
    case EDIT_SPARK:
        kerr_prim_spark(w, *root);
        break;
    case EDIT_RELEASE:
        *root = 0;
        break;
    }
    return true;
}

static KERR_BLOCK(replay) {
    Kerr *kerr = (Kerr *)r0;
    for (; kerr->replayed < kerr->edit_count; kerr->replayed++) {
        if (!apply(w, &hp, &kerr->log[kerr->replayed])) {
            return kerr_restart(replay, 0, w, sp, hp, r0, 0, 0);
        }
    }
    return kerr_bounce(kerr_frame_info(sp)->code, w, sp, hp, 0, 0, 0);
}

static KerrStatus flush_locked(Kerr *kerr) {
    KerrJob job = {.start = replay, .context = kerr};
    if (kerr->edit_count > 0 && kerr->failure == KERR_OK &&
        kerr_runtime_run(kerr->runtime, &job) != KERR_RETURNED) {
        kerr->failure = KERR_ERROR_MEMORY;
    }
    kerr->edit_count = 0;
    kerr->replayed = 0;
    return kerr->failure;
}

static KerrStatus log_locked(Kerr *kerr, Edit edit) {
    kerr->log[kerr->edit_count++] = edit;
    return kerr->edit_count == LOG_EDITS ? flush_locked(kerr) : kerr->failure;
}

static KerrStatus log_edit(Kerr *kerr, Edit edit) {
    KerrStatus status = kerr_api_check_caller(kerr);
    if (status != KERR_OK) {
        return status;
    }
    pthread_mutex_lock(&kerr->lock);
    status = log_locked(kerr, edit);
    pthread_mutex_unlock(&kerr->lock);
    return status;
}

static void give_back(Kerr *kerr, KerrNode *node) {
    node->next_free = kerr->free_nodes;
    kerr->free_nodes = node;
}

static KerrStatus take_node(Kerr *kerr, size_t input_count, KerrNode **node) {
    if (kerr->free_nodes == NULL) {
        Slab *slab = calloc(1, sizeof *slab);
        if (slab == NULL) {
            return KERR_ERROR_MEMORY;
        }
        for (size_t i = SLAB_NODES; i > 0; i--) {
            give_back(kerr, &slab->nodes[i - 1]);
        }
        slab->next = atomic_load_explicit(&kerr->slabs, memory_order_relaxed);
        atomic_store_explicit(&kerr->slabs, slab, memory_order_release);
    }
    *node = kerr->free_nodes;
    kerr->free_nodes = (*node)->next_free;
    (*node)->input_count = input_count;
    return KERR_OK;
}

KerrStatus kerr_api_flush(Kerr *kerr, KerrNode **fresh) {
    KerrStatus status = kerr_api_check_caller(kerr);
    if (status != KERR_OK) {
        return status;
    }
    pthread_mutex_lock(&kerr->lock);
    status = flush_locked(kerr);
    if (status == KERR_OK && fresh != NULL) {
        status = take_node(kerr, 0, fresh);
    }
    pthread_mutex_unlock(&kerr->lock);
    return status;
}

KerrStatus kerr_node_new(Kerr *kerr, const KerrRule *rule, int64_t argument, size_t input_count,
                         KerrNode **node) {
    *node = NULL;
    KerrStatus status = kerr_api_check_caller(kerr);
    if (status != KERR_OK) {
        return status;
    }
    if (rule == NULL) {
        return KERR_ERROR_USAGE;
    }
    if (input_count > MAX_INPUT_COUNT) {
        return KERR_ERROR_MEMORY;
    }
    pthread_mutex_lock(&kerr->lock);
    status = take_node(kerr, input_count, node);
    if (status == KERR_OK && input_count > 0) {
        status = log_locked(kerr,
                            (Edit){.kind = EDIT_MAKE_INPUTS, .node = *node, .number = input_count});
    }
    if (status == KERR_OK) {
        status = log_locked(kerr, (Edit){EDIT_MAKE_NODE, *node, (KerrWord)argument, .rule = rule});
    }
    pthread_mutex_unlock(&kerr->lock);
    return status;
}

KerrStatus kerr_node_connect(Kerr *kerr, KerrNode *node, size_t index, KerrNode *input) {
    if (node == NULL || input == NULL || index >= node->input_count) {
        return KERR_ERROR_USAGE;
    }
    return log_edit(kerr, (Edit){EDIT_CONNECT, node, index, .input = input});
}

KerrStatus kerr_node_spark(Kerr *kerr, KerrNode *node) {
    if (node == NULL) {
        return KERR_ERROR_USAGE;
    }
    KerrStatus status = log_edit(kerr, (Edit){.kind = EDIT_SPARK, .node = node});
    return status == KERR_OK ? kerr_api_flush(kerr, NULL) : status;
}

KerrStatus kerr_node_release(Kerr *kerr, KerrNode *node) {
    if (node == NULL) {
        return KERR_OK;
    }
    KerrStatus status = log_edit(kerr, (Edit){.kind = EDIT_RELEASE, .node = node});
    if (status == KERR_OK) {
        pthread_mutex_lock(&kerr->lock);
        give_back(kerr, node);
        pthread_mutex_unlock(&kerr->lock);
    }
    return status;
}
