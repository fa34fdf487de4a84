tests_compiler_tests_SOURCES += \
	tests/types/cases_test.c \
	tests/types/evidence_test.c \
	tests/types/support.c \
	tests/types/support.h
EXTRA_DIST += tests/types/cases
