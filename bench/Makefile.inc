# Benchmarks. None of them is part of `make check`.

# make bench [FOLDER=DIR] [BENCHFLAGS='--runs 3 --workers 1,2,8']
bench: all
	$(PYTHON) $(srcdir)/bench/compare.py --kerr ./kerr $(BENCHFLAGS) $(FOLDER)
	test -n "$(FOLDER)" || $(MAKE) bench-threads bench-stm bench-libraries

bench-threads bench-stm bench-libraries: all
	$(PYTHON) $(srcdir)/bench/compare.py --kerr ./kerr $(BENCHFLAGS) $(srcdir)/bench/$(@:bench-%=%)

bench-contention: all
	$(PYTHON) $(srcdir)/bench/contention.py --kerr ./kerr $(BENCHFLAGS)

# make bench-calls [BENCHFLAGS='--runs 3 schemes cost']
bench-calls: all
	$(PYTHON) $(srcdir)/bench/calls.py --kerr ./kerr $(BENCHFLAGS)

# make bench-growth [BENCHFLAGS='--no-ghc nested_lets']
bench-growth: all
	$(PYTHON) $(srcdir)/bench/growth.py --kerr ./kerr $(BENCHFLAGS)

bench-generic: all
	./kerr run $(srcdir)/bench/generic_rnf.hs +RTS -N1

# make bench-rebuild [BENCHFLAGS='--copies 10']
bench-rebuild: all
	$(PYTHON) $(srcdir)/bench/rebuild.py --kerr ./kerr $(BENCHFLAGS)

# The baseline is a second build, with no event hooks, made inside this one.
bench-observing: all
	$(MKDIR_P) build-no-events
	cd build-no-events && { test -f Makefile || \
	    "$(abs_top_srcdir)/configure" -q --disable-shared CPPFLAGS=-DKERR_NO_EVENTS=1; }
	$(MAKE) -C build-no-events all
	$(PYTHON) $(srcdir)/bench/observing.py $(BENCHFLAGS) ./kerr build-no-events/kerr

.PHONY: bench-stm bench-libraries
.PHONY: bench bench-calls bench-contention bench-generic bench-growth bench-observing bench-rebuild bench-threads

include bench/collector/Makefile.inc
