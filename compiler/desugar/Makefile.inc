libcompiler_a_SOURCES += \
	compiler/desugar/bindings.c \
	compiler/desugar/by_type.c \
	compiler/desugar/call.c \
	compiler/desugar/classes.c \
	compiler/desugar/data.c \
	compiler/desugar/desugar.h \
	compiler/desugar/desugarer.h \
	compiler/desugar/expr.c \
	compiler/desugar/failure.c \
	compiler/desugar/foreign.c \
	compiler/desugar/foreign_type.c \
	compiler/desugar/foreign_type.h \
	compiler/desugar/globals.c \
	compiler/desugar/lazy_pattern.c \
	compiler/desugar/literal.c \
	compiler/desugar/match.c \
	compiler/desugar/prims.c \
	compiler/desugar/row.c \
	compiler/desugar/row.h \
	compiler/desugar/rules.c \
	compiler/desugar/stmts.c \
	compiler/desugar/tuples.c \
	compiler/desugar/witness.c
