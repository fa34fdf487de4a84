tests_compiler_tests_SOURCES += \
	tests/base/base_test.c
