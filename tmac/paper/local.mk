nobase_dist_pkgdata_DATA += \
	tmac/paper.tmac \
	tmac/paper/code.tmac \
	tmac/paper/contents.tmac \
	tmac/paper/floats.tmac \
	tmac/paper/front.tmac \
	tmac/paper/headings.tmac \
	tmac/paper/html.tmac \
	tmac/paper/labels.tmac \
	tmac/paper/links.tmac \
	tmac/paper/paragraphs.tmac \
	tmac/paper/references.tmac \
	tmac/paper/words.tmac

dist_man_MANS += tmac/paper/croff-paper.7
