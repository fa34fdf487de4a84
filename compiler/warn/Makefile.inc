libcompiler_a_SOURCES += \
	compiler/warn/coverage.c \
	compiler/warn/coverage.h \
	compiler/warn/definitions.c \
	compiler/warn/form.c \
	compiler/warn/form.h \
	compiler/warn/refinement.c \
	compiler/warn/refinement.h \
	compiler/warn/self_dependence.c \
	compiler/warn/trial.c \
	compiler/warn/trial.h \
	compiler/warn/warn.h
