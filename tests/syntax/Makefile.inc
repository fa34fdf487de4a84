tests_compiler_tests_SOURCES += \
	tests/syntax/cpp_test.c \
	tests/syntax/files_test.c \
	tests/syntax/layout_test.c \
	tests/syntax/lexer_test.c \
	tests/syntax/parser_test.c \
	tests/syntax/support.c \
	tests/syntax/support.h
EXTRA_DIST += tests/syntax/included
