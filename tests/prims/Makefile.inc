tests_runtime_tests_SOURCES += \
	tests/prims/arrays_test.c \
	tests/prims/file_test.c \
	tests/prims/integer_test.c \
	tests/prims/scalars_test.c \
	tests/prims/support.c \
	tests/prims/support.h
