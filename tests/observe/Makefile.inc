tests_runtime_tests_SOURCES += \
	tests/observe/options_test.c \
	tests/observe/report_test.c
