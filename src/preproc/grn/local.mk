bin_PROGRAMS += bin/grn
bin_grn_SOURCES = \
    src/preproc/grn/curves.c src/preproc/grn/curves.h \
    src/preproc/grn/document.c src/preproc/grn/document.h \
    src/preproc/grn/gremlin.c src/preproc/grn/gremlin.h \
    src/preproc/grn/main.c \
    src/preproc/grn/pen.c src/preproc/grn/pen.h \
    src/preproc/grn/picture.c src/preproc/grn/picture.h \
    src/preproc/grn/settings.c src/preproc/grn/settings.h
bin_grn_LDADD = libfont.a libbase.a -lm
dist_man_MANS += src/preproc/grn/grn.1
