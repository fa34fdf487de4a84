# One non-recursive build. Each folder lists its files in its own Makefile.inc.

ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -D_GNU_SOURCE -I$(top_srcdir) -I$(top_srcdir)/include $(ASSERTION_CPPFLAGS) \
	$(URCU_CFLAGS) $(GMP_CFLAGS) $(UTF8PROC_CFLAGS) $(FFI_CFLAGS) $(CRITERION_CFLAGS)
# With a section for each function, a program links only the primitives that it uses.
AM_CFLAGS = -std=gnu11 -pthread -ffunction-sections -fdata-sections \
	$(WARNING_CFLAGS) $(SANITIZER_CFLAGS) $(TAIL_CALL_CFLAGS)

EXTRA_DIST = bootstrap
CLEANFILES =
EXTRA_PROGRAMS =
PYTHON = python3

## The runtime

# libkerr is for C programs. libkerr-haskell is the same objects and prims/, for compiled Haskell.
lib_LTLIBRARIES = libkerr.la libkerr-haskell.la
libkerr_la_SOURCES =
libkerr_la_LIBADD = $(URCU_LIBS) -lm
libkerr_la_LDFLAGS = -version-info 0:0:0 -export-symbols-regex '^kerr_'
libkerr_haskell_la_SOURCES = $(libkerr_la_SOURCES)
libkerr_haskell_la_LIBADD = $(GMP_LIBS) $(UTF8PROC_LIBS) $(FFI_LIBS) $(libkerr_la_LIBADD)
libkerr_haskell_la_LDFLAGS = -version-info 0:0:0 -export-symbols-regex '^(kerr|hs)_'

include os/Makefile.inc
include sched/Makefile.inc
include gc/Makefile.inc
include blackhole/Makefile.inc
include reducer/Makefile.inc
include observe/Makefile.inc
include api/Makefile.inc
include prims/Makefile.inc
include prims/stm/Makefile.inc
include prims/posix/Makefile.inc

## The compiler

noinst_LIBRARIES = libcompiler.a
libcompiler_a_CFLAGS = -std=gnu11 -pthread $(WARNING_CFLAGS) $(COMPILER_SANITIZER_CFLAGS)
libcompiler_a_SOURCES = compiler/pipeline.c compiler/pipeline.h
libcompiler_a_SOURCES += compiler/base/inputs.c compiler/base/inputs.h
COMPILER_LIBS = libcompiler.a $(GMP_LIBS) $(UTF8PROC_LIBS) -lm

include compiler/base/Makefile.inc
include compiler/syntax/Makefile.inc
include compiler/names/Makefile.inc
include compiler/types/Makefile.inc
include compiler/derive/Makefile.inc
include compiler/desugar/Makefile.inc
include compiler/warn/Makefile.inc
include compiler/core/Makefile.inc
include compiler/opt/Makefile.inc
include compiler/emit/Makefile.inc

## The kerr command

include cli/Makefile.inc
include stress/Makefile.inc

## Tests

include tests/Makefile.inc
include bench/Makefile.inc

## Installing

include install/Makefile.inc
