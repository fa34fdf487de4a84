libkerr_haskell_la_SOURCES += \
	prims/posix/files.c \
	prims/posix/posix.h \
	prims/posix/signals.c \
	prims/posix/spawn.c \
	prims/posix/time.c
