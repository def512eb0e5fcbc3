nobase_dist_pkgdata_DATA += \
	tmac/doc.tmac \
	tmac/mdoc.tmac \
	tmac/mdoc/borrowed.tmac \
	tmac/mdoc/core.tmac \
	tmac/mdoc/displays.tmac \
	tmac/mdoc/enclosures.tmac \
	tmac/mdoc/functions.tmac \
	tmac/mdoc/libraries.tmac \
	tmac/mdoc/lists.tmac \
	tmac/mdoc/man-margins.tmac \
	tmac/mdoc/margins.tmac \
	tmac/mdoc/options.tmac \
	tmac/mdoc/parser.tmac \
	tmac/mdoc/phrases.tmac \
	tmac/mdoc/references.tmac \
	tmac/mdoc/sections.tmac \
	tmac/mdoc/shortcuts.tmac \
	tmac/mdoc/standards.tmac \
	tmac/mdoc/style.tmac \
	tmac/mdoc/systems.tmac \
	tmac/mdoc/title.tmac \
	tmac/mdoc/volumes.tmac \
	tmac/mdoc/widths.tmac \
	tmac/mdoc/words.tmac
dist_man_MANS += tmac/mdoc/groff_mdoc.7
