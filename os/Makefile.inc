libkerr_la_SOURCES += \
	os/cgroup.c \
	os/cgroup.h \
	os/clock.c \
	os/clock.h \
	os/futex.c \
	os/futex.h \
	os/machine.c \
	os/machine.h \
	os/memory.c \
	os/memory.h \
	os/panic.c \
	os/panic.h \
	os/random.h \
	os/utf8.h
