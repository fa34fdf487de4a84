bin_PROGRAMS = kerr
kerr_SOURCES =
kerr_SOURCES += cli/c_code.c
kerr_SOURCES += cli/c_code.h
kerr_SOURCES += cli/cache.c
kerr_SOURCES += cli/cache.h
kerr_SOURCES += cli/cc.c
kerr_SOURCES += cli/cc.h
kerr_SOURCES += cli/commands.c
kerr_SOURCES += cli/commands.h
kerr_SOURCES += cli/digest.c
kerr_SOURCES += cli/digest.h
kerr_SOURCES += cli/fail.c
kerr_SOURCES += cli/fail.h
kerr_SOURCES += cli/files.c
kerr_SOURCES += cli/files.h
kerr_SOURCES += cli/layout.c
kerr_SOURCES += cli/layout.h
kerr_SOURCES += cli/main.c
kerr_SOURCES += cli/options.c
kerr_SOURCES += cli/options.h
kerr_SOURCES += cli/progress.c
kerr_SOURCES += cli/progress.h
kerr_SOURCES += cli/scratch.c
kerr_SOURCES += cli/scratch.h
kerr_SOURCES += cli/toolchain.c
kerr_SOURCES += cli/toolchain.h
kerr_SOURCES += cli/words.c
kerr_SOURCES += cli/words.h
kerr_LDADD = libstress.a libkerr.la $(COMPILER_LIBS)
kerr_LDFLAGS = -static
kerr_CPPFLAGS = $(AM_CPPFLAGS) -DKERR_BINDIR='"$(bindir)"' -DKERR_LIBDIR='"$(libdir)"' \
	-DKERR_PKGDATADIR='"$(pkgdatadir)"' -DKERR_TOP_SRCDIR='"$(top_srcdir)"'
$(kerr_OBJECTS): config.h
