# One non-recursive make. Each folder adds to the lists below from its local.mk.
# BSD make -j runs all the lines of a recipe in one shell, so a recipe changes folder only inside
# parentheses.

ACLOCAL_AMFLAGS = -I m4
# Older NetBSD headers do not infer the second macro from the first, and hide locale_t without it.
# All hide dirfd and nl_langinfo_l without the third.
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_POSIX_C_SOURCE=200809L -D_NETBSD_SOURCE \
    -I$(top_srcdir)/src/libs
AM_CFLAGS = $(language_cflags) $(LTO_CFLAGS)
language_cflags = -std=c11 $(WARNING_CFLAGS)
ARFLAGS = cr

bin_PROGRAMS =
check_PROGRAMS =
noinst_LIBRARIES =
dist_man_MANS =
# Files under font/ and tmac/, installed under the same relative names.
nobase_dist_pkgdata_DATA =
EXTRA_DIST = quickstart
CLEANFILES =
# Compiler flags that only some folders use, for clang-tidy.
LINT_FLAGS =

include src/libs/base/local.mk
include src/libs/font/local.mk
include src/libs/driver/local.mk
include src/libs/face/local.mk
include src/libs/shaping/local.mk
include src/libs/pdf/local.mk
include src/libs/image/local.mk
include src/libs/guess/local.mk
include src/libs/pipeline/local.mk
include src/preproc/eqn/local.mk
include src/preproc/tbl/local.mk
include src/preproc/pic/local.mk
include src/preproc/grn/local.mk
include src/preproc/refer/local.mk
include src/preproc/soelim/local.mk
include src/preproc/preconv/local.mk
include src/roff/troff/local.mk
include src/roff/croff/local.mk
include src/roff/groff/local.mk
include src/roff/nroff/local.mk
include src/roff/pdfroff/local.mk
include src/devices/grotty/local.mk
include src/devices/grodvi/local.mk
include src/devices/grops/local.mk
include src/devices/gropdf/local.mk
include src/devices/gropng/local.mk
include src/utils/gdiffmk/local.mk
include src/utils/graph/local.mk
include src/utils/pfbtops/local.mk
include src/utils/grofont/local.mk
include src/devices/grohtml/local.mk
include src/utils/grog/local.mk
include font/local.mk
include tmac/local.mk
include tmac/edition/local.mk
include contrib/mm/local.mk
include contrib/packages/local.mk
include docs/local.mk
include test-suite/local.mk
include tmac/ms/local.mk
include tmac/me/local.mk
include tmac/man/local.mk
include tmac/mdoc/local.mk

# The build tree has the shape of an installed one: programs in bin/ find their data in
# share/croff/, so they run uninstalled with nothing set in the environment.
all-local:
	@$(MKDIR_P) share/croff/tmac
	@test -e share/croff/font || $(LN_S) "$(abs_top_srcdir)/font" share/croff
	@top="$(abs_top_srcdir)"; \
	for source in "$$top"/tmac/* "$$top"/tmac/devices/* "$$top"/tmac/extras/* \
	    "$$top"/tmac/hyphenation/* "$$top"/tmac/languages/* "$$top"/contrib/mm/tmac/*; do \
	    link="share/croff/tmac/$${source##*/}"; \
	    test -e "$$link" || { rm -f "$$link" && $(LN_S) "$$source" "$$link"; } || exit; done

# The version and configure's choices reach the compiler as flags, which make does not follow.
# Objects that were compiled with others are removed, so that no program is a mixture.
BUILT_SOURCES = configuration
CLEANFILES += configuration
configuration: Makefile
	@{ ./config.status --config && grep '^DEFS = ' Makefile; } >$@.new
	@cmp -s $@.new $@ || $(MAKE) $(AM_MAKEFLAGS) mostlyclean-compile mostlyclean-libtool >/dev/null
	@mv -f $@.new $@

install-data-hook: install-completions install-paper-size
uninstall-hook: uninstall-completions

install-paper-size:
	for device in ps pdf png; do \
	    file="$(DESTDIR)$(pkgdatadir)/font/dev$$device/DESC"; \
	    sed 's|^papersize .*|papersize $(PAPER_SIZE)|' "$(srcdir)/font/dev$$device/DESC" \
	        >"$$file.new" && chmod 644 "$$file.new" && mv -f "$$file.new" "$$file" || exit; done

# A folder that is distributed whole brings along whatever was built in it.
dist-hook:
	find "$(distdir)" -type d -exec chmod u+w {} +
	find "$(distdir)" \( -name __pycache__ -o -name .deps -o -name .dirstamp -o -name '*.o' \) \
	    -prune -exec rm -rf {} +

.PHONY: install-paper-size

clean-local:
	rm -rf share bench-tree fuzz-tree
