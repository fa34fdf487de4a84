/* Note [Stopping the world]
 *
 * The stopper names itself, asks each ACTIVE worker to pause, and waits until none is ACTIVE. A
 * worker pauses only between blocks, with its registers saved. One that wants to go on marks itself
 * ACTIVE and then looks for a stopper. Those four accesses are sequentially consistent, so it sees
 * the stopper or the stopper sees it. Idle workers sleep on, and a worker whose thread is in a long
 * call is given another thread to pause on.
 *
 * The monitor and the threads of calls keep running: they can wake tasks, but never touch the heap.
 *
 * The world stops to collect, to confirm a cycle, for a signal and at the end. */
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
void kerr_world_help_if_asked(Worker *worker);

/* A worker becomes ACTIVE, once no stop is in progress; and stops being so. */
void kerr_world_enter(Worker *worker);
void kerr_world_step_aside(Worker *worker, WorkerState state);

/* A worker's last act, so that no stopper waits for it. */
void kerr_world_leave(Worker *worker);

#endif
