libcompiler_a_SOURCES += \
	compiler/types/applications.c \
	compiler/types/bindings.c \
	compiler/types/check.c \
	compiler/types/checker.h \
	compiler/types/convert.c \
	compiler/types/declared.c \
	compiler/types/declared.h \
	compiler/types/defaults.c \
	compiler/types/deriving.c \
	compiler/types/effort.c \
	compiler/types/effort.h \
	compiler/types/expressions.c \
	compiler/types/generalise.c \
	compiler/types/instances.c \
	compiler/types/kinds.c \
	compiler/types/lookup.c \
	compiler/types/matches.c \
	compiler/types/records.c \
	compiler/types/schemes.c \
	compiler/types/show.c \
	compiler/types/solve.c \
	compiler/types/type.c \
	compiler/types/type.h \
	compiler/types/typed.h \
	compiler/types/unify.c
