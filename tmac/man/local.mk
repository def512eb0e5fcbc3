nobase_dist_pkgdata_DATA += \
	tmac/an-old.tmac \
	tmac/an.tmac \
	tmac/andoc.tmac \
	tmac/man.tmac \
	tmac/man/common.tmac \
	tmac/man/continuous.tmac \
	tmac/man/core.tmac \
	tmac/man/examples.tmac \
	tmac/man/extensions.tmac \
	tmac/man/fonts.tmac \
	tmac/man/kept-modes.tmac \
	tmac/man/links.tmac \
	tmac/man/modes.tmac \
	tmac/man/options.tmac \
	tmac/man/outline.tmac \
	tmac/man/paged.tmac \
	tmac/man/paragraphs.tmac \
	tmac/man/seamless.tmac \
	tmac/man/sheet.tmac \
	tmac/man/style-check.tmac \
	tmac/man/titles.tmac \
	tmac/mandoc.tmac \
	tmac/www.tmac \
	tmac/www/blocks.tmac
dist_man_MANS += tmac/man/groff_man.7 tmac/www/groff_www.7

# The site's files belong to its administrator: installing never replaces one, and uninstalling
# removes one only if it is unchanged.
site_macros = tmac/man/man.local tmac/mdoc/mdoc.local
site_folder = $(DESTDIR)$(sitedir)/site-tmac
EXTRA_DIST += $(site_macros)

install-data-local:
	$(MKDIR_P) "$(site_folder)"
	for file in $(site_macros); do \
	    test -e "$(site_folder)/$${file##*/}" || \
	    $(INSTALL_DATA) "$(srcdir)/$$file" "$(site_folder)" || exit; done

uninstall-local:
	for file in $(site_macros); do \
	    if cmp -s "$(srcdir)/$$file" "$(site_folder)/$${file##*/}"; then \
	        rm -f "$(site_folder)/$${file##*/}"; fi; done
