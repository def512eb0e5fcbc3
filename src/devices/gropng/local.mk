if WITH_FACE
if WITH_LIBPNG
bin_PROGRAMS += bin/gropng
bin_gropng_SOURCES = \
    src/devices/gropng/canvas.c src/devices/gropng/canvas.h \
    src/devices/gropng/colored.c \
    src/devices/gropng/controls.c \
    src/devices/gropng/encode.c src/devices/gropng/encode.h \
    src/devices/gropng/graphics.c \
    src/devices/gropng/import.c \
    src/devices/gropng/main.c \
    src/devices/gropng/page.c \
    src/devices/gropng/painter.h \
    src/devices/gropng/text.c
bin_gropng_CPPFLAGS = $(AM_CPPFLAGS) $(LIBPNG_CFLAGS)
bin_gropng_LDADD = $(face_libraries) $(picture_libraries) $(driver_libraries) \
    $(FACE_LIBS) $(IMAGE_LIBS) -lm

dist_man_MANS += src/devices/gropng/gropng.1
endif
endif

nobase_dist_pkgdata_DATA += font/devpng/DESC
