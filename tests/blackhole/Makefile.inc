tests_runtime_tests_SOURCES += \
	tests/blackhole/report_test.c \
	tests/blackhole/waiting_test.c
