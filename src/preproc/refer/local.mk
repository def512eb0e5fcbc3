noinst_LIBRARIES += librefer.a
librefer_a_SOURCES = \
    src/preproc/refer/bibtex.c src/preproc/refer/bibtex.h \
    src/preproc/refer/bibtex_names.c src/preproc/refer/bibtex_names.h \
    src/preproc/refer/citation.c src/preproc/refer/citation.h \
    src/preproc/refer/command.c src/preproc/refer/command.h \
    src/preproc/refer/database.c src/preproc/refer/database.h \
    src/preproc/refer/document.c src/preproc/refer/document.h \
    src/preproc/refer/expression.c src/preproc/refer/expression.h \
    src/preproc/refer/import.c src/preproc/refer/import.h \
    src/preproc/refer/index.c src/preproc/refer/index.h \
    src/preproc/refer/indexer.c src/preproc/refer/indexer.h \
    src/preproc/refer/inline.c src/preproc/refer/inline.h \
    src/preproc/refer/label.c src/preproc/refer/label.h \
    src/preproc/refer/number.c src/preproc/refer/number.h \
    src/preproc/refer/person.c src/preproc/refer/person.h \
    src/preproc/refer/record.c src/preproc/refer/record.h \
    src/preproc/refer/refer.c src/preproc/refer/refer.h \
    src/preproc/refer/reference.c src/preproc/refer/reference.h \
    src/preproc/refer/script.c src/preproc/refer/script.h \
    src/preproc/refer/search.c src/preproc/refer/search.h \
    src/preproc/refer/settings.c src/preproc/refer/settings.h \
    src/preproc/refer/sort.c src/preproc/refer/sort.h \
    src/preproc/refer/tex.c src/preproc/refer/tex.h \
    src/preproc/refer/tex_names.c src/preproc/refer/tex_names.h \
    src/preproc/refer/text.c src/preproc/refer/text.h

bin_PROGRAMS += bin/refer bin/lkbib bin/lookbib bin/indxbib
bin_refer_SOURCES = src/preproc/refer/main.c
bin_refer_LDADD = librefer.a libfont.a libbase.a
bin_lkbib_SOURCES = src/preproc/refer/lkbib.c
bin_lkbib_LDADD = $(bin_refer_LDADD)
bin_lookbib_SOURCES = src/preproc/refer/lookbib.c
bin_lookbib_LDADD = $(bin_refer_LDADD)
bin_indxbib_SOURCES = src/preproc/refer/indxbib.c
bin_indxbib_LDADD = $(bin_refer_LDADD)

dist_man_MANS += \
    src/preproc/refer/refer.1 src/preproc/refer/lkbib.1 src/preproc/refer/lookbib.1 \
    src/preproc/refer/indxbib.1
