nobase_dist_pkgdata_DATA += \
	tmac/e.tmac \
	tmac/me.tmac \
	tmac/me/chapters.tmac \
	tmac/me/columns.tmac \
	tmac/me/delayed.tmac \
	tmac/me/displays.tmac \
	tmac/me/equations.tmac \
	tmac/me/floats.tmac \
	tmac/me/footnotes.tmac \
	tmac/me/index.tmac \
	tmac/me/numbering.tmac \
	tmac/me/on-demand.tmac \
	tmac/me/page.tmac \
	tmac/me/paragraphs.tmac \
	tmac/me/pictures.tmac \
	tmac/me/references.tmac \
	tmac/me/strings.tmac \
	tmac/me/tables.tmac \
	tmac/me/text.tmac

dist_man_MANS += tmac/me/groff_me.7
