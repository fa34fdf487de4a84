libkerr_haskell_la_SOURCES += \
	prims/arrays.c \
	prims/bytes.h \
	prims/failure.c \
	prims/file.h \
	prims/file_call.c \
	prims/file_open.c \
	prims/file_read.c \
	prims/file_state.c \
	prims/file_write.c \
	prims/floating.c \
	prims/floating.h \
	prims/integer.c \
	prims/integer.h \
	prims/integer_job.c \
	prims/integer_ops.c \
	prims/libm.c \
	prims/main.c \
	prims/mvar.c \
	prims/process.c \
	prims/program.c \
	prims/scalars.c \
	prims/scratch.c \
	prims/scratch.h \
	prims/unicode.c \
	prims/unicode.h \
	prims/weak.c
