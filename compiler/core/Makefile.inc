libcompiler_a_SOURCES += \
	compiler/core/check.c \
	compiler/core/check.h \
	compiler/core/core.c \
	compiler/core/core.h \
	compiler/core/foreign.h \
	compiler/core/key.h \
	compiler/core/print.c \
	compiler/core/print.h \
	compiler/core/walk.c \
	compiler/core/walk.h
