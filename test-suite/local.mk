EXTRA_DIST += test-suite

include test-suite/released/local.mk

check_PROGRAMS += test-bin/unchecked-stage
test_bin_unchecked_stage_SOURCES = test-suite/safety/unchecked-stage.c
test_bin_unchecked_stage_LDADD = libbase.a

# `make check CASES=test-suite/eqn` runs part of the suite.
CASES = $(top_srcdir)/test-suite

check-local: all
	@$(SHELL) $(top_srcdir)/test-suite/run bin $(CASES)

installcheck-local:
	@CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)' $(SHELL) $(top_srcdir)/test-suite/installed \
	    "$(bindir)" "$(docdir)" "$(libdir)" '$(transform)'

# Documents are compared with groff. With none, formulas are compared with LuaLaTeX.
compare: all
	if [ -n "$(DOCUMENTS)" ]; then script=compare; else script=compare-math; fi; \
	$(top_srcdir)/test-suite/$$script --bin bin $(COMPARE_FLAGS) $(DOCUMENTS)

FUZZ_SECONDS = 600

fuzz: all
	PATH="$(abs_builddir)/bin:$$PATH" $(top_srcdir)/test-suite/fuzz/run \
	    fuzz-tree $(FUZZ_SECONDS) $(FUZZ_TARGETS)

EXTRA_PROGRAMS = stopwatch
stopwatch_SOURCES = test-suite/harness/stopwatch.c
stopwatch_LDADD = libbase.a
CLEANFILES += stopwatch$(EXEEXT)

bench: all stopwatch$(EXEEXT)
	@$(MAKE) $(AM_MAKEFLAGS) install DESTDIR="$(abs_builddir)/bench-tree" >/dev/null
	$(top_srcdir)/test-suite/bench --bin "bench-tree$(bindir)" --stopwatch stopwatch$(EXEEXT) \
	    $(BENCH_FLAGS) $(DOCUMENTS)

# What clang-tidy needs to read any source file, one word to a line.
print-lint-flags:
	@printf '%s\n' $(DEFS) $(AM_CPPFLAGS) $(language_cflags) \
	    $(base_cppflags) $(LINT_FLAGS)

.PHONY: bench compare fuzz print-lint-flags
