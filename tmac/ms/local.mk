nobase_dist_pkgdata_DATA += \
	tmac/ms.tmac \
	tmac/ms/accents.tmac \
	tmac/ms/bell.tmac \
	tmac/ms/blocks.tmac \
	tmac/ms/boxes.tmac \
	tmac/ms/columns.tmac \
	tmac/ms/contents.tmac \
	tmac/ms/floats.tmac \
	tmac/ms/footnotes.tmac \
	tmac/ms/front.tmac \
	tmac/ms/on-demand.tmac \
	tmac/ms/page.tmac \
	tmac/ms/paragraphs.tmac \
	tmac/ms/references.tmac \
	tmac/ms/tables.tmac \
	tmac/ms/text.tmac \
	tmac/ms/widows.tmac \
	tmac/s.tmac

dist_man_MANS += tmac/ms/groff_ms.7

include tmac/paper/local.mk
