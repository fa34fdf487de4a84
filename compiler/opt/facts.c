#include "compiler/opt/facts.h"

static unsigned current_pass = 1;

void notes_clear(void) {
    current_pass++;
}

void *note_of(CoreVar *var, size_t size) {
    Facts *facts = facts_of(var);
    if (facts->note_pass != current_pass) {
        facts->note_pass = current_pass;
        facts->note = arena_alloc(size);
    }
    return facts->note;
}
