tests_runtime_tests_SOURCES += \
	tests/blackhole/waiting_test.c
