tests_compiler_tests_SOURCES += \
    tests/emit/c_output.c \
    tests/emit/closures.c \
    tests/emit/core_text.c \
    tests/emit/core_text.h \
    tests/emit/frames.c \
    tests/emit/support.c \
    tests/emit/support.h
