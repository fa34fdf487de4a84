tests_runtime_tests_SOURCES += \
	tests/reducer/apply_test.c \
	tests/reducer/graph_rig.c \
	tests/reducer/graph_rig.h \
	tests/reducer/tasks_test.c
