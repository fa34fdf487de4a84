# Criterion suites: one executable for the compiler and one for the runtime.

tests_compiler_tests_SOURCES = tests/sanitizer_shim.c
tests_compiler_tests_LDADD = $(COMPILER_LIBS) $(CRITERION_LIBS)

# The runtime is compiled again, with its assertions on.
tests_runtime_tests_SOURCES = tests/sanitizer_shim.c $(libkerr_haskell_la_SOURCES)
tests_runtime_tests_CPPFLAGS = $(AM_CPPFLAGS) -DKERR_ASSERTIONS
tests_runtime_tests_LDADD = $(libkerr_haskell_la_LIBADD) $(CRITERION_LIBS)

check_PROGRAMS = tests/compiler_tests tests/runtime_tests

# Suites find lib/ and their data files from here.
AM_CPPFLAGS += -DKERR_SOURCE_DIR='"$(abs_top_srcdir)"'

# make check [TESTFLAGS='programs/deadlock --workers 2']
check-local: $(check_PROGRAMS)
	$(PYTHON) $(srcdir)/tests/run.py --build . $(TESTFLAGS)

test-suites: $(check_PROGRAMS)

check-aarch64: all
	$(srcdir)/tests/aarch64.sh ./kerr

.PHONY: test-suites check-aarch64

include tests/os/Makefile.inc
include tests/sched/Makefile.inc
include tests/gc/Makefile.inc
include tests/blackhole/Makefile.inc
include tests/reducer/Makefile.inc
include tests/observe/Makefile.inc
include tests/prims/Makefile.inc
include tests/api/Makefile.inc
include tests/stress/Makefile.inc
include tests/base/Makefile.inc
include tests/syntax/Makefile.inc
include tests/names/Makefile.inc
include tests/types/Makefile.inc
include tests/derive/Makefile.inc
include tests/desugar/Makefile.inc
include tests/core/Makefile.inc
include tests/opt/Makefile.inc
include tests/emit/Makefile.inc
include tests/fuzz/Makefile.inc
include tests/differential/Makefile.inc
include tests/conformance/Makefile.inc
