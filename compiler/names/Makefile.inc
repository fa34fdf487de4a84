libcompiler_a_SOURCES += \
	compiler/names/builtin.c \
	compiler/names/builtin.h \
	compiler/names/entity.c \
	compiler/names/entity.h \
	compiler/names/fixity.c \
	compiler/names/fixity.h \
	compiler/names/groups.c \
	compiler/names/groups.h \
	compiler/names/imports.c \
	compiler/names/load.c \
	compiler/names/names.h \
	compiler/names/records.c \
	compiler/names/resolve.h \
	compiler/names/resolve_block.c \
	compiler/names/resolve_decl.c \
	compiler/names/resolve_expr.c \
	compiler/names/resolve_family.c \
	compiler/names/resolve_module.c \
	compiler/names/resolve_pat.c \
	compiler/names/resolve_type.c \
	compiler/names/scope.c \
	compiler/names/scope.h \
	compiler/names/suggest.c \
	compiler/names/suggest.h \
	compiler/names/table.c \
	compiler/names/table.h \
	compiler/names/wired.c
