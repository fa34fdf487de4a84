/* The index of stable names, by the address of the object that each names.
 *
 * Between collections every name is in the index. A collection takes out those whose objects it may
 * move, and puts the survivors back. */
#ifndef KERR_GC_NAMES_H
#define KERR_GC_NAMES_H

#include "gc/state.h"

void gc_index_name(GcNames *names, KerrRef *name);
void gc_unindex_name(GcNames *names, const KerrRef *name);

#endif
