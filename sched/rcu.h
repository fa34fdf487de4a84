/* Frees memory that other workers read without a lock: the buffers that spark deques have outgrown.
 *
 * This is the only user of liburcu. It also tells ThreadSanitizer about grace periods. */
#ifndef KERR_SCHED_RCU_H
#define KERR_SCHED_RCU_H

#include <stdatomic.h>
#include <stdint.h>

/* Embedded in the block to be freed. */
typedef struct Retired {
    struct Retired *next;
    void *memory;
} Retired;

typedef struct Reclaimer {
    _Atomic(Retired *) retired; /* any thread pushes; kerr_rcu_reclaim takes the whole list */
} Reclaimer;

void kerr_rcu_register_thread(void);
void kerr_rcu_unregister_thread(void);

/* A read section must not wait for another thread. */
void kerr_rcu_read_lock(void);
void kerr_rcu_read_unlock(void);

/* Frees `memory` once no read section can see it. */
void kerr_rcu_retire(Reclaimer *reclaimer, Retired *link, void *memory);

/* Waits for a grace period and frees what had been retired, if anything had. */
void kerr_rcu_reclaim(Reclaimer *reclaimer);

#endif
