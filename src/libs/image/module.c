/* The whole of pixels.so. */
#include "image/libraries.h"

#define ADDRESS_OF(function) function,

const struct libraries croff_pixel_libraries = {PACKAGE_VERSION, JPEG_FUNCTIONS(ADDRESS_OF)
                                                                     CMS_FUNCTIONS(ADDRESS_OF)};
