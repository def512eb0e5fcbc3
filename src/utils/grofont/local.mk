draft_sources = \
    src/utils/grofont/draft.c src/utils/grofont/draft.h \
    src/utils/grofont/store.c src/utils/grofont/store.h

bin_PROGRAMS += bin/afmtodit
bin_afmtodit_SOURCES = $(draft_sources) \
    src/utils/grofont/afm.c src/utils/grofont/afm.h \
    src/utils/grofont/afmtodit.c \
    src/utils/grofont/lines.c src/utils/grofont/lines.h \
    src/utils/grofont/naming.c src/utils/grofont/naming.h
bin_afmtodit_LDADD = libfont.a libbase.a -lm

dist_man_MANS += src/utils/grofont/afmtodit.1
nobase_dist_pkgdata_DATA += font/devps/generate/glyphlist.txt

if WITH_FACE
bin_PROGRAMS += bin/grofont
bin_grofont_SOURCES = $(draft_sources) \
    src/utils/grofont/describe.c src/utils/grofont/describe.h \
    src/utils/grofont/grofont.c \
    src/utils/grofont/install.c src/utils/grofont/install.h \
    src/utils/grofont/list.c src/utils/grofont/list.h \
    src/utils/grofont/mathematics.c src/utils/grofont/mathematics.h \
    src/utils/grofont/query.c src/utils/grofont/query.h
bin_grofont_LDADD = $(face_libraries) libfont.a libbase.a $(FACE_LIBS) -lm

dist_man_MANS += src/utils/grofont/grofont.1
endif
