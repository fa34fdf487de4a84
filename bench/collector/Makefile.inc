# The collector's benchmarks. docs/collector.md has their results.

EXTRA_PROGRAMS += bench/collector/phases
bench_collector_phases_SOURCES = \
	bench/collector/mark_stack.c \
	bench/collector/mark_stack.h \
	bench/collector/phases.c \
	tests/gc/rig.c \
	tests/gc/rig.h
bench_collector_phases_LDADD = libkerr.la
bench_collector_phases_LDFLAGS = -static
CLEANFILES += bench/collector/phases$(EXEEXT)

table1: all
	$(PYTHON) $(srcdir)/bench/space.py --kerr ./kerr table1

bench-collector: all bench/collector/phases$(EXEEXT)
	bench/collector/phases$(EXEEXT)
	$(PYTHON) $(srcdir)/bench/space.py --kerr ./kerr limits order ghc

.PHONY: table1 bench-collector
