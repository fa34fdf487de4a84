# make library-interfaces, or library-calls, [MODULES='Data.Map Data.Text']. Both need GHC.
# Each name in MODULES also stands for the modules below it.

EXTRA_PROGRAMS += tests/conformance/exports
tests_conformance_exports_SOURCES = tests/conformance/exports.c
tests_conformance_exports_CFLAGS = $(libcompiler_a_CFLAGS)
tests_conformance_exports_LDADD = $(COMPILER_LIBS)
CLEANFILES += tests/conformance/exports

library-interfaces: all tests/conformance/exports
	$(PYTHON) $(srcdir)/tests/conformance/interfaces.py --build . $(MODULES)

library-calls: all tests/conformance/exports
	$(PYTHON) $(srcdir)/tests/conformance/calls.py --build . $(MODULES)

.PHONY: library-interfaces library-calls
