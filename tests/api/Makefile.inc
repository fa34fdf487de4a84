tests_runtime_tests_SOURCES += tests/api/api.c
