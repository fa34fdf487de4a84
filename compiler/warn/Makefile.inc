libcompiler_a_SOURCES += \
	compiler/warn/self_dependence.c \
	compiler/warn/trial.c \
	compiler/warn/trial.h \
	compiler/warn/warn.h
