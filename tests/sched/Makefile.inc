tests_runtime_tests_SOURCES += \
	tests/sched/deque_test.c \
	tests/sched/queue_test.c \
	tests/sched/sched_test.c
