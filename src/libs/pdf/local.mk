noinst_LIBRARIES += libpdf.a
libpdf_a_SOURCES = \
    src/libs/pdf/file.c src/libs/pdf/file.h \
    src/libs/pdf/filter.c src/libs/pdf/filter.h \
    src/libs/pdf/inflate.c src/libs/pdf/inflate.h \
    src/libs/pdf/objects.c src/libs/pdf/objects.h \
    src/libs/pdf/tables.c \
    src/libs/pdf/value.c src/libs/pdf/value.h
