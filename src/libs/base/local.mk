base_sources = \
    src/libs/base/buffer.c src/libs/base/buffer.h \
    src/libs/base/clock.c src/libs/base/clock.h \
    src/libs/base/confinement.c src/libs/base/confinement.h \
    src/libs/base/diagnostic.c src/libs/base/diagnostic.h \
    src/libs/base/edition.c src/libs/base/edition.h \
    src/libs/base/encoding.c src/libs/base/encoding.h \
    src/libs/base/journal.c src/libs/base/journal.h \
    src/libs/base/kernel.c src/libs/base/kernel.h \
    src/libs/base/lanes.h \
    src/libs/base/limit.c src/libs/base/limit.h \
    src/libs/base/memory.c src/libs/base/memory.h \
    src/libs/base/names.c src/libs/base/names.h \
    src/libs/base/omissions.c src/libs/base/omissions.h \
    src/libs/base/options.c src/libs/base/options.h \
    src/libs/base/output.c src/libs/base/output.h \
    src/libs/base/passage.c src/libs/base/passage.h \
    src/libs/base/paths.c src/libs/base/paths.h \
    src/libs/base/reader.c src/libs/base/reader.h \
    src/libs/base/repair.c src/libs/base/repair.h \
    src/libs/base/requests.c src/libs/base/requests.h \
    src/libs/base/sandbox.c src/libs/base/sandbox.h \
    src/libs/base/scratch.c src/libs/base/scratch.h \
    src/libs/base/strays.c src/libs/base/strays.h \
    src/libs/base/transcoder.c src/libs/base/transcoder.h \
    src/libs/base/utf8.c src/libs/base/utf8.h \
    src/libs/base/whole_file.c src/libs/base/whole_file.h \
    src/libs/base/compiler.h

base_cppflags = -DCROFF_BINDIR='"$(bindir)"' -DCROFF_DATADIR='"$(pkgdatadir)"' \
    -DCROFF_SITEDIR='"$(SITE_DIR)"' -DCROFF_DEFAULT_EDITION='"$(EDITION)"' \
    -DCROFF_URW_DIR='"$(URW_FONTS_DIR)"' -DCROFF_MODULE_DIR='"$(pkglibdir)"'

# Nothing links a module, so it is built whether or not libtool makes shared libraries. It is
# installed as data, which keeps its name from --program-prefix.
noinst_PROGRAMS =
moduledir = $(pkglibdir)
module_DATA =
link_module = $(CCLD) $(CFLAGS) $(LDFLAGS) -shared -fPIC -o $@

noinst_LIBRARIES += libbase.a
libbase_a_SOURCES = $(base_sources) src/libs/base/module.c src/libs/base/module.h
libbase_a_CPPFLAGS = $(AM_CPPFLAGS) $(base_cppflags)
