EXTRA_DIST += test-suite

# `make check CASES=test-suite/eqn` runs part of the suite.
CASES = $(top_srcdir)/test-suite

check-local: all
	@$(SHELL) $(top_srcdir)/test-suite/run bin $(CASES)

compare: all
	$(top_srcdir)/test-suite/compare --bin bin $(COMPARE_FLAGS) $(DOCUMENTS)

.PHONY: compare
