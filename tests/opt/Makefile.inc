tests_compiler_tests_SOURCES += \
	tests/opt/optimised.c \
	tests/opt/optimised.h \
	tests/opt/passes_test.c
