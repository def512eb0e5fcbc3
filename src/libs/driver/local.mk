driver_sources = \
    src/libs/driver/bounds.c \
    src/libs/driver/color.c src/libs/driver/color.h \
    src/libs/driver/commands.c \
    src/libs/driver/control.c \
    src/libs/driver/drawing.c src/libs/driver/drawing.h \
    src/libs/driver/driver.c src/libs/driver/driver.h \
    src/libs/driver/fonts.c \
    src/libs/driver/graphics.c \
    src/libs/driver/import.c src/libs/driver/import.h \
    src/libs/driver/parser.h \
    src/libs/driver/settings.c

# croff's own drivers link these statically, and -lm as well if they use drawing.c or import.c.
driver_libraries = libdriver.a libfont.a libbase.a

noinst_LIBRARIES += libdriver.a
libdriver_a_SOURCES = $(driver_sources)

# Other people's drivers get all three as one installed library.
lib_LTLIBRARIES = libcroff-driver.la
libcroff_driver_la_SOURCES = $(driver_sources) $(font_sources) $(base_sources)
libcroff_driver_la_CPPFLAGS = $(AM_CPPFLAGS) $(base_cppflags) \
    -DCROFF_GROFONT="\"$(bindir)/`echo grofont | sed '$(transform)'`\""
# Objects made for link-time optimisation could be linked only by the same release of one compiler.
libcroff_driver_la_CFLAGS = $(language_cflags)
libcroff_driver_la_LDFLAGS = -version-info 0:0:0 -no-undefined \
    -export-symbols-regex '$(driver_exports)'
# Only what the installed headers declare, so that a driver's own names cannot displace the rest.
driver_exports = ^(arena|buffer|color|control|device|diagnostic|drawing|driver|font|glyph_name|integer|memory|options|output|paper_size|paths?|report|sandbox|search_path|span|suggestion|unicode)(_|$$)
libcroff_driver_la_LIBADD = -lm

baseheaderdir = $(pkgincludedir)/base
baseheader_HEADERS = \
    src/libs/base/buffer.h src/libs/base/compiler.h src/libs/base/diagnostic.h \
    src/libs/base/memory.h src/libs/base/options.h src/libs/base/output.h src/libs/base/paths.h \
    src/libs/base/sandbox.h
fontheaderdir = $(pkgincludedir)/font
fontheader_HEADERS = src/libs/font/device.h src/libs/font/font.h src/libs/font/unicode.h
driverheaderdir = $(pkgincludedir)/driver
driverheader_HEADERS = src/libs/driver/color.h src/libs/driver/drawing.h src/libs/driver/driver.h

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = croff-driver.pc
EXTRA_DIST += src/libs/driver/croff-driver.pc.in
CLEANFILES += croff-driver.pc

croff-driver.pc: $(top_srcdir)/src/libs/driver/croff-driver.pc.in Makefile
	$(AM_V_GEN)sed -e 's|[@]libdir@|$(libdir)|' -e 's|[@]includedir@|$(includedir)|' \
	    -e 's|[@]version@|$(VERSION)|' -e 's|[@]libs@|$(LIBS)|' \
	    $(top_srcdir)/src/libs/driver/croff-driver.pc.in >$@

dist_man_MANS += src/libs/driver/croff-driver.3 src/libs/driver/groff_out.5

# The example is installed as source, and built only for the tests.
driverexampledir = $(docdir)/examples
dist_driverexample_DATA = src/libs/driver/example-driver.c
check_PROGRAMS += test-bin/example-driver
test_bin_example_driver_SOURCES = src/libs/driver/example-driver.c
test_bin_example_driver_LDADD = $(driver_libraries) -lm
