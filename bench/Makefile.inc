# Benchmarks. None of them is part of `make check`.

# make bench [FOLDER=DIR] [BENCHFLAGS='--runs 3 --workers 1,2,8']
bench: all
	$(PYTHON) $(srcdir)/bench/compare.py --kerr ./kerr $(BENCHFLAGS) $(FOLDER)

bench-contention: all
	$(PYTHON) $(srcdir)/bench/contention.py --kerr ./kerr $(BENCHFLAGS)

# make bench-calls [BENCHFLAGS='--runs 3 schemes cost']
bench-calls: all
	$(PYTHON) $(srcdir)/bench/calls.py --kerr ./kerr $(BENCHFLAGS)

.PHONY: bench bench-calls bench-contention

include bench/collector/Makefile.inc
