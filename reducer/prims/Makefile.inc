libkerr_la_SOURCES += \
	reducer/prims/arrays.c \
	reducer/prims/bytes.h \
	reducer/prims/failure.c \
	reducer/prims/file.h \
	reducer/prims/file_call.c \
	reducer/prims/file_open.c \
	reducer/prims/file_read.c \
	reducer/prims/file_state.c \
	reducer/prims/file_write.c \
	reducer/prims/floating.c \
	reducer/prims/floating.h \
	reducer/prims/integer.c \
	reducer/prims/integer.h \
	reducer/prims/integer_ops.c \
	reducer/prims/process.c \
	reducer/prims/scalars.c \
	reducer/prims/unicode.c \
	reducer/prims/unicode.h
