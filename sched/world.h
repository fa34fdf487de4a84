/* Note [Stopping the world]
 *
 * The stopper names itself under the lock and asks each ACTIVE worker to pause. A worker pauses
 * only between blocks, with its registers saved. Idle workers sleep on, and one that is woken
 * meanwhile starts out PAUSED. The world is stopped once the stopper is the only ACTIVE worker.
 * The monitor and the threads of blocking calls keep running: they can wake tasks, but never touch
 * the heap. */
#ifndef KERR_SCHED_WORLD_H
#define KERR_SCHED_WORLD_H

#include "sched/sched.h"

/* Returns false if another worker got in first. That stop is then over. */
bool kerr_world_try_stop(Worker *worker);

/* Other stops, and so collections, may come first. */
void kerr_world_stop(Worker *worker);

void kerr_world_resume(Worker *worker);

/* Waits out the stop in progress, if there is one. */
void kerr_world_pause(Worker *worker);

/* For the stopper: has up to `count` other workers call SchedOptions.help. Paused ones go first. */
void kerr_world_ask_help(Sched *sched, unsigned count);

/* A worker's last act, so that no stopper waits for it. */
void kerr_world_leave(Worker *worker);

#endif
