EXTRA_DIST += \
    contrib/packages/debian contrib/packages/freebsd contrib/packages/openbsd \
    contrib/packages/pkgsrc contrib/packages/packing-lists contrib/packages/prepare \
    contrib/packages/site-macros

packing-lists: all
	$(SHELL) $(top_srcdir)/contrib/packages/packing-lists .

.PHONY: packing-lists
