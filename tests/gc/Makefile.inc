tests_runtime_tests_SOURCES += \
	tests/gc/generations_test.c \
	tests/gc/liveness_test.c \
	tests/gc/model.c \
	tests/gc/model.h \
	tests/gc/model_check.c \
	tests/gc/pinned_test.c \
	tests/gc/policy_test.c \
	tests/gc/property_test.c \
	tests/gc/refs_test.c \
	tests/gc/rig.c \
	tests/gc/rig.h \
	tests/gc/shapes_test.c
