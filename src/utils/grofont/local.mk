draft_sources = \
    src/utils/grofont/draft.c src/utils/grofont/draft.h \
    src/utils/grofont/store.c src/utils/grofont/store.h

if WITH_FACE
bin_PROGRAMS += bin/grofont
bin_grofont_SOURCES = $(draft_sources) \
    src/utils/grofont/describe.c src/utils/grofont/describe.h \
    src/utils/grofont/grofont.c \
    src/utils/grofont/install.c src/utils/grofont/install.h
bin_grofont_LDADD = $(face_libraries) libfont.a libbase.a $(FACE_LIBS) -lm
endif
