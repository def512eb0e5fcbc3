noinst_LIBRARIES += libimage.a
libimage_a_SOURCES = \
    src/libs/image/compressor.c src/libs/image/compressor.h \
    src/libs/image/headers.c src/libs/image/headers.h \
    src/libs/image/picture.c src/libs/image/picture.h \
    src/libs/image/raster.c src/libs/image/raster.h \
    src/libs/image/samples.c src/libs/image/samples.h
libimage_a_CPPFLAGS = $(AM_CPPFLAGS) $(LIBPNG_CFLAGS)
LINT_FLAGS += $(LIBPNG_CFLAGS)

# These go before libbase.a. Then comes $(IMAGE_LIBS), unless the program uses only picture.h.
picture_libraries = libimage.a libpdf.a
IMAGE_LIBS = $(LIBPNG_LIBS) $(ZLIB_LIBS)
