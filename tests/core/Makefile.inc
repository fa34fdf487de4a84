tests_compiler_tests_SOURCES += \
	tests/core/check_test.c
