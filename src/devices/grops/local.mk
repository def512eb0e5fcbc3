bin_PROGRAMS += bin/grops
bin_grops_SOURCES = \
    src/devices/grops/code.c src/devices/grops/code.h \
    src/devices/grops/controls.c \
    src/devices/grops/document.c \
    src/devices/grops/file.c src/devices/grops/file.h \
    src/devices/grops/fonts.c src/devices/grops/fonts.h \
    src/devices/grops/graphics.c \
    src/devices/grops/image.c \
    src/devices/grops/import.c \
    src/devices/grops/main.c \
    src/devices/grops/marks.c src/devices/grops/marks.h \
    src/devices/grops/ps.h \
    src/devices/grops/resources.c src/devices/grops/resources.h \
    src/devices/grops/spool.c src/devices/grops/spool.h \
    src/devices/grops/text.c
if WITH_FACE
bin_grops_SOURCES += src/devices/grops/type1.c src/devices/grops/type3.c
endif
bin_grops_SOURCES += src/devices/grops/type1.h src/devices/grops/type3.h
bin_grops_LDADD = $(face_libraries) $(picture_libraries) $(driver_libraries) \
    $(FREETYPE_LIBS) $(IMAGE_LIBS) -lm

nobase_dist_pkgdata_DATA += font/devps/prologue
dist_man_MANS += src/devices/grops/grops.1
