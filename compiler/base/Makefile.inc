libcompiler_a_SOURCES += \
	compiler/base/arena.c \
	compiler/base/arena.h \
	compiler/base/buffer.c \
	compiler/base/buffer.h \
	compiler/base/c_entity.h \
	compiler/base/diag.c \
	compiler/base/diag.h \
	compiler/base/graph.c \
	compiler/base/graph.h \
	compiler/base/map.c \
	compiler/base/map.h \
	compiler/base/message.c \
	compiler/base/message.h \
	compiler/base/phase.h \
	compiler/base/source.h \
	compiler/base/symbol.c \
	compiler/base/symbol.h \
	compiler/base/vec.c \
	compiler/base/vec.h \
	compiler/base/warning.c \
	compiler/base/warning.h
