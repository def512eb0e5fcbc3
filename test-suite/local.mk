EXTRA_DIST += test-suite

# `make check CASES=test-suite/eqn` runs part of the suite.
CASES = $(top_srcdir)/test-suite

check-local: all
	@$(SHELL) $(top_srcdir)/test-suite/run bin $(CASES)

compare: all
	$(top_srcdir)/test-suite/compare --bin bin $(COMPARE_FLAGS) $(DOCUMENTS)

# What clang-tidy needs to read any source file, one word to a line.
print-lint-flags:
	@printf '%s\n' $(DEFS) $(AM_CPPFLAGS) $(AM_CFLAGS) \
	    $(base_cppflags) $(LINT_FLAGS)

.PHONY: compare print-lint-flags
