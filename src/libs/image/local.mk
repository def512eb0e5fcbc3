noinst_LIBRARIES += libimage.a
libimage_a_SOURCES = \
    src/libs/image/cache.c src/libs/image/cache.h \
    src/libs/image/codecs.h \
    src/libs/image/compressor.c src/libs/image/compressor.h \
    src/libs/image/converters.c src/libs/image/converters.h \
    src/libs/image/eps.c \
    src/libs/image/formats.h \
    src/libs/image/headers.c \
    src/libs/image/jpeg.c \
    src/libs/image/libraries.h \
    src/libs/image/picture.c src/libs/image/picture.h \
    src/libs/image/png.c \
    src/libs/image/profile.c \
    src/libs/image/raster.c src/libs/image/raster.h \
    src/libs/image/samples.c src/libs/image/samples.h \
    src/libs/image/svg.c \
    src/libs/image/tool.c src/libs/image/tool.h
image_cflags = $(LIBPNG_CFLAGS) $(LIBJPEG_CFLAGS) $(LCMS2_CFLAGS)
libimage_a_CPPFLAGS = $(AM_CPPFLAGS) $(image_cflags)
LINT_FLAGS += $(image_cflags)

# These go before libfont.a. Then comes $(IMAGE_LIBS), unless the program uses only picture.h.
picture_libraries = libimage.a libpdf.a
IMAGE_LIBS = $(LIBPNG_LIBS) $(ZLIB_LIBS)

if WITH_PIXELS_MODULE
noinst_PROGRAMS += lib/croff/pixels.so
module_DATA += lib/croff/pixels.so
lib_croff_pixels_so_SOURCES = src/libs/image/module.c
lib_croff_pixels_so_CPPFLAGS = $(AM_CPPFLAGS) $(image_cflags)
lib_croff_pixels_so_CFLAGS = $(language_cflags) -fPIC
lib_croff_pixels_so_LDADD = $(LIBJPEG_LIBS) $(LCMS2_LIBS)
lib_croff_pixels_so_LINK = $(link_module)
else
libimage_a_SOURCES += src/libs/image/module.c
IMAGE_LIBS += $(LIBJPEG_LIBS) $(LCMS2_LIBS)
endif

dist_man_MANS += src/libs/image/croff-pictures.7
