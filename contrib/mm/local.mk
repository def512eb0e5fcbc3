mmtmacdir = $(pkgdatadir)/tmac
dist_mmtmac_DATA = \
	contrib/mm/tmac/m.tmac \
	contrib/mm/tmac/mm.tmac \
	contrib/mm/tmac/mmse.tmac \
	contrib/mm/tmac/mse.tmac

mmpartsdir = $(pkgdatadir)/tmac/mm
dist_mmparts_DATA = \
	contrib/mm/tmac/mm/captions.tmac \
	contrib/mm/tmac/mm/citations.tmac \
	contrib/mm/tmac/mm/columns.tmac \
	contrib/mm/tmac/mm/contents.tmac \
	contrib/mm/tmac/mm/cross-references.tmac \
	contrib/mm/tmac/mm/displays.tmac \
	contrib/mm/tmac/mm/floats.tmac \
	contrib/mm/tmac/mm/footnotes.tmac \
	contrib/mm/tmac/mm/front.tmac \
	contrib/mm/tmac/mm/geometry.tmac \
	contrib/mm/tmac/mm/headings.tmac \
	contrib/mm/tmac/mm/letters.tmac \
	contrib/mm/tmac/mm/lists.tmac \
	contrib/mm/tmac/mm/memoranda.tmac \
	contrib/mm/tmac/mm/on-demand.tmac \
	contrib/mm/tmac/mm/page.tmac \
	contrib/mm/tmac/mm/pictures.tmac \
	contrib/mm/tmac/mm/references.tmac \
	contrib/mm/tmac/mm/ruled-memoranda.tmac \
	contrib/mm/tmac/mm/strings.tmac \
	contrib/mm/tmac/mm/swedish-letters.tmac \
	contrib/mm/tmac/mm/tables.tmac \
	contrib/mm/tmac/mm/text.tmac \
	contrib/mm/tmac/mm/verbatim.tmac

bin_PROGRAMS += bin/mmroff
bin_mmroff_SOURCES = \
	contrib/mm/mmroff/main.c contrib/mm/mmroff/records.c contrib/mm/mmroff/records.h
bin_mmroff_LDADD = $(pipeline_libraries)

dist_man_MANS += contrib/mm/groff_mm.7 contrib/mm/mmroff/mmroff.1
