nobase_dist_pkgdata_DATA += \
	tmac/an-old.tmac \
	tmac/an.tmac \
	tmac/andoc.tmac \
	tmac/man.tmac \
	tmac/mandoc.tmac \
	tmac/man/common.tmac \
	tmac/man/continuous.tmac \
	tmac/man/core.tmac \
	tmac/man/fonts.tmac \
	tmac/man/links.tmac \
	tmac/man/paged.tmac \
	tmac/man/paragraphs.tmac \
	tmac/man/synopsis.tmac \
	tmac/man/systems.tmac \
	tmac/www.tmac \
	tmac/www/blocks.tmac
