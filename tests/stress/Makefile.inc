tests_runtime_tests_SOURCES += tests/stress/oracle.c
tests_runtime_tests_LDADD += libstress.a libkerr.la
