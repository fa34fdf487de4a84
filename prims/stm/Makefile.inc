libkerr_haskell_la_SOURCES += \
	prims/stm/commit.c \
	prims/stm/log.c \
	prims/stm/retry.c \
	prims/stm/stamps.c \
	prims/stm/stm.h
