tests_compiler_tests_SOURCES += \
	tests/fuzz/front_end.c \
	tests/fuzz/front_end.h \
	tests/fuzz/replay_test.c

EXTRA_DIST += tests/fuzz/corpus tests/fuzz/fuzzer.c tests/fuzz/haskell.dict
CLEANFILES += tests/fuzzer

FUZZ_SECONDS = 1200
FUZZ_FILES = $(srcdir)/tests/fuzz/fuzzer.c $(srcdir)/tests/fuzz/front_end.c \
	$(srcdir)/compiler/base/*.c $(srcdir)/compiler/syntax/*.c $(srcdir)/compiler/names/*.c \
	$(srcdir)/compiler/types/*.c $(srcdir)/compiler/derive/*.c $(srcdir)/compiler/desugar/*.c \
	$(srcdir)/compiler/core/*.c

tests/fuzzer: $(FUZZ_FILES)
	$(MKDIR_P) tests
	clang -std=gnu11 -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		$(AM_CPPFLAGS) -Wl,--wrap=input_read -o $@ $(FUZZ_FILES) $(GMP_LIBS) $(UTF8PROC_LIBS)

# make fuzz [FUZZ_SECONDS=60]. New inputs and any findings go to fuzz/ in the build folder.
# The compiler recurses over its input, so it needs more than the usual stack.
fuzz: tests/fuzzer
	$(MKDIR_P) fuzz/corpus
	ulimit -s 262144 && tests/fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=20 \
		-dict=$(srcdir)/tests/fuzz/haskell.dict -artifact_prefix=fuzz/ \
		fuzz/corpus $(srcdir)/tests/fuzz/corpus
.PHONY: fuzz
