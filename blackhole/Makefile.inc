libkerr_la_SOURCES += \
	blackhole/blackhole.h \
	blackhole/chain.c \
	blackhole/chain.h \
	blackhole/claim.c \
	blackhole/cycle.c \
	blackhole/cycle.h \
	blackhole/node.h \
	blackhole/wait.c
