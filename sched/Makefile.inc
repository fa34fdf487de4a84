libkerr_la_SOURCES += \
	sched/bell.c \
	sched/bell.h \
	sched/bias.c \
	sched/bias.h \
	sched/blocking.c \
	sched/blocking.h \
	sched/deque.c \
	sched/deque.h \
	sched/handoff.c \
	sched/handoff.h \
	sched/monitor.c \
	sched/monitor.h \
	sched/queue.c \
	sched/rcu.c \
	sched/rcu.h \
	sched/sched.c \
	sched/sched.h \
	sched/search.c \
	sched/stack.c \
	sched/stack.h \
	sched/task.c \
	sched/task.h \
	sched/timers.c \
	sched/timers.h \
	sched/turn.c \
	sched/world.c \
	sched/world.h
