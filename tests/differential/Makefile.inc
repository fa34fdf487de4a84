# make differential [SEEDS=FIRST-LAST]. Modules that disagree are left in the build folder.
SEEDS = 1-1000

differential: all
	KERR_TEST_SEEDS=$(SEEDS) KERR_TEST_KEEP=. \
	    $(PYTHON) $(srcdir)/tests/run.py --build . differential/

.PHONY: differential
