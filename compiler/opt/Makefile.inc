libcompiler_a_SOURCES += \
	compiler/opt/optimise.h
