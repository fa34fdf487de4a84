tests_compiler_tests_SOURCES += \
	tests/names/fixity_test.c \
	tests/names/groups_test.c \
	tests/names/modules_test.c \
	tests/names/scope_test.c \
	tests/names/support.c \
	tests/names/support.h
EXTRA_DIST += tests/names/modules
