tests_compiler_tests_SOURCES += \
	tests/desugar/desugar_test.c
