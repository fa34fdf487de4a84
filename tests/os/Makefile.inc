tests_runtime_tests_SOURCES += tests/os/os_test.c
