noinst_LIBRARIES += libstress.a
libstress_a_SOURCES =
libstress_a_SOURCES += stress/figures.c
libstress_a_SOURCES += stress/figures.h
libstress_a_SOURCES += stress/graph.c
libstress_a_SOURCES += stress/graph.h
libstress_a_SOURCES += stress/graph_trial.c
libstress_a_SOURCES += stress/oracle.c
libstress_a_SOURCES += stress/oracle.h
libstress_a_SOURCES += stress/settings.c
libstress_a_SOURCES += stress/settings.h
libstress_a_SOURCES += stress/stream_trial.c
libstress_a_SOURCES += stress/stress.c
libstress_a_SOURCES += stress/stress.h
libstress_a_SOURCES += stress/tally.c
libstress_a_SOURCES += stress/tally.h
libstress_a_SOURCES += stress/trial.c
libstress_a_SOURCES += stress/trial.h
libstress_a_SOURCES += stress/watchdog.c
libstress_a_SOURCES += stress/watchdog.h

STRESS_RANDOM = stress --shape random,cyclic --size 60 --workers 4

# The long runs. The last three use a second build, with ThreadSanitizer, made inside this one.
stress: all
	./kerr $(STRESS_RANDOM) --graphs 500000
	./kerr stress --size 2000 --graphs 100 --workers 8 --yields
	./kerr stress --size 50 --graphs 100 --workers 3 --yields --collect-every 1 --verify
	$(MKDIR_P) build-thread
	cd build-thread && { test -f Makefile || \
	    "$(abs_top_srcdir)/configure" -q --disable-shared --enable-sanitizer=thread-jump CFLAGS='-O1 -g'; }
	$(MAKE) -C build-thread all
	$(HALT_ON_RACE) build-thread/kerr $(STRESS_RANDOM) --graphs 2500 --seed 500001 --yields
	$(HALT_ON_RACE) build-thread/kerr stress --graphs 50 --workers 3 --yields --collect-every 200
	$(PYTHON) $(srcdir)/tests/run.py --build build-thread --levels 2 --workers 2,4 --repeat 3 \
	    programs/threads/ programs/deadlock/ programs/stm/

HALT_ON_RACE = TSAN_OPTIONS=halt_on_error=1:abort_on_error=1

distclean-local:
	rm -rf build-aarch64 build-thread build-no-events

.PHONY: stress
