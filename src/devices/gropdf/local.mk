bin_PROGRAMS += bin/gropdf
bin_gropdf_SOURCES = \
    src/devices/gropdf/annotations.c \
    src/devices/gropdf/backgrounds.c \
    src/devices/gropdf/bookmarks.c \
    src/devices/gropdf/cid_font.c \
    src/devices/gropdf/clusters.c \
    src/devices/gropdf/colored.c \
    src/devices/gropdf/controls.c \
    src/devices/gropdf/fonts.c src/devices/gropdf/fonts.h \
    src/devices/gropdf/destinations.c \
    src/devices/gropdf/document.c \
    src/devices/gropdf/graphics.c \
    src/devices/gropdf/main.c \
    src/devices/gropdf/page_import.c \
    src/devices/gropdf/pages.c \
    src/devices/gropdf/pdf.h \
    src/devices/gropdf/pdfmark.c \
    src/devices/gropdf/phrase.c src/devices/gropdf/phrase.h \
    src/devices/gropdf/pictures.c \
    src/devices/gropdf/postscript.c \
    src/devices/gropdf/simple_font.c \
    src/devices/gropdf/slides.c \
    src/devices/gropdf/syntax.c src/devices/gropdf/syntax.h \
    src/devices/gropdf/text.c \
    src/devices/gropdf/unicode_map.c \
    src/devices/gropdf/writer.c src/devices/gropdf/writer.h
bin_gropdf_LDADD = $(face_libraries) $(picture_libraries) $(driver_libraries) \
    $(FACE_LIBS) $(IMAGE_LIBS) -lm

nobase_dist_pkgdata_DATA += font/devpdf/DESC font/devpdf/download
dist_man_MANS += src/devices/gropdf/gropdf.1
