/* The functions of libjpeg and Little CMS, reached through a module so that a document without
 * pictures does not load them. Private to the image library. */
#ifndef CROFF_IMAGE_LIBRARIES_H
#define CROFF_IMAGE_LIBRARIES_H

#include <stdio.h>

/* clang-format off */
#ifdef HAVE_LIBJPEG
#include <jpeglib.h>
#define JPEG_FUNCTIONS(each) \
    each(jpeg_CreateCompress) each(jpeg_CreateDecompress) each(jpeg_destroy_compress) \
    each(jpeg_destroy_decompress) each(jpeg_finish_compress) each(jpeg_mem_dest) \
    each(jpeg_mem_src) each(jpeg_read_header) each(jpeg_read_scanlines) \
    each(jpeg_save_markers) each(jpeg_set_defaults) each(jpeg_set_quality) \
    each(jpeg_start_compress) each(jpeg_start_decompress) each(jpeg_std_error) \
    each(jpeg_write_scanlines)
#else
#define JPEG_FUNCTIONS(each)
#endif

#ifdef HAVE_LCMS2
#include <lcms2.h>
#define CMS_FUNCTIONS(each) \
    each(cmsBuildGamma) each(cmsCloseProfile) each(cmsCreateRGBProfile) \
    each(cmsCreateTransform) each(cmsCreate_sRGBProfile) each(cmsDeleteTransform) \
    each(cmsDoTransform) each(cmsFreeToneCurve) each(cmsOpenProfileFromMem) \
    each(cmsSaveProfileToMem)
#else
#define CMS_FUNCTIONS(each)
#endif
/* clang-format on */

/* NOLINTNEXTLINE(bugprone-macro-parentheses): a member is being declared. */
#define POINTER_TO(function) __typeof__(function) *function;

struct libraries {
    const char *version;
    JPEG_FUNCTIONS(POINTER_TO)
    CMS_FUNCTIONS(POINTER_TO)
};

/* In module.c, which a static build links instead. */
extern const struct libraries croff_pixel_libraries;

/* NULL if the module cannot be loaded. */
const struct libraries *libraries(void);

#endif
