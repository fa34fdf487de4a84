libcompiler_a_SOURCES += \
	compiler/derive/build.c \
	compiler/derive/build.h \
	compiler/derive/classes.h \
	compiler/derive/compare.c \
	compiler/derive/data.c \
	compiler/derive/derive.c \
	compiler/derive/derive.h \
	compiler/derive/enumerate.c \
	compiler/derive/functor.c \
	compiler/derive/generic.c \
	compiler/derive/lift.c \
	compiler/derive/metadata.c \
	compiler/derive/metadata.h \
	compiler/derive/plain.c \
	compiler/derive/plain.h \
	compiler/derive/shape.c \
	compiler/derive/shape.h \
	compiler/derive/text.c
