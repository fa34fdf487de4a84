tests_compiler_tests_SOURCES += \
	tests/derive/derive_test.c
