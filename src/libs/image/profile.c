/* ICC colour profiles. PDF can hold one as it is; elsewhere Little CMS applies it. */
#include "image/codecs.h"
#include "image/libraries.h"

#include <stdlib.h>
#include <string.h>

static bool suits(struct span profile, int components)
{
    enum { HEADER_SIZE = 128, SPACE_OFFSET = 16, SIGNATURE_OFFSET = 36 };
    const char *space = components == 1 ? "GRAY" : components == 3 ? "RGB " : "CMYK";
    if (profile.length <= HEADER_SIZE)
        return false;
    size_t size = 0;
    for (int i = 0; i < 4; i++)
        size = size << 8 | (unsigned char)profile.data[i];
    return size <= profile.length && memcmp(profile.data + SIGNATURE_OFFSET, "acsp", 4) == 0 &&
           memcmp(profile.data + SPACE_OFFSET, space, 4) == 0;
}

#ifdef HAVE_LCMS2

bool profile_can_be_applied(void)
{
    return libraries() != NULL;
}

/* To sRGB, without alpha. NULL if the profile is of no use. */
static cmsHTRANSFORM open_transform(struct span profile, int components, bool has_alpha)
{
    if (!libraries())
        return NULL;
    cmsUInt32Number format = components == 1   ? TYPE_GRAY_8
                             : components == 3 ? TYPE_RGB_8
                                               : TYPE_CMYK_8;
    cmsHPROFILE from =
        libraries()->cmsOpenProfileFromMem(profile.data, (cmsUInt32Number)profile.length);
    cmsHPROFILE to = libraries()->cmsCreate_sRGBProfile();
    cmsHTRANSFORM transform =
        from && to ? libraries()->cmsCreateTransform(from, format | EXTRA_SH(has_alpha), to,
                                                     TYPE_RGB_8, INTENT_PERCEPTUAL, 0)
                   : NULL;
    if (from)
        libraries()->cmsCloseProfile(from);
    if (to)
        libraries()->cmsCloseProfile(to);
    return transform;
}

/* Many files carry a profile that is sRGB under another name. */
static bool changes_colours(struct span profile, int components)
{
    enum { TOLERANCE = 2, PROBES = 6 };
    static const unsigned char probes[PROBES * 3] = {220, 60, 60, 60,  220, 60,  60,  60,  220,
                                                     30,  30, 30, 128, 128, 128, 230, 200, 90};
    unsigned char results[sizeof probes];
    cmsHTRANSFORM transform = open_transform(profile, components, false);
    bool changes = transform ? components == 4 : !libraries();
    if (transform && !changes) {
        libraries()->cmsDoTransform(transform, probes, results, PROBES);
        for (size_t i = 0; i < sizeof results; i++)
            changes |= abs(results[i] - probes[components == 1 ? i / 3 : i]) > TOLERANCE;
    }
    if (transform)
        libraries()->cmsDeleteTransform(transform);
    return changes;
}

bool profile_make(struct raster *raster, const double chromaticities[8], double exponent)
{
    const double *point = chromaticities;
    cmsCIExyY white = {point[0], point[1], 1};
    cmsCIExyYTRIPLE primaries = {
        {point[2], point[3], 1}, {point[4], point[5], 1}, {point[6], point[7], 1}};
    cmsToneCurve *curve =
        raster->components == 3 && libraries() ? libraries()->cmsBuildGamma(NULL, exponent) : NULL;
    cmsHPROFILE profile = curve ? libraries()->cmsCreateRGBProfile(
                                      &white, &primaries, (cmsToneCurve *[]){curve, curve, curve})
                                : NULL;
    cmsUInt32Number size = 0;
    if (profile && libraries()->cmsSaveProfileToMem(profile, NULL, &size)) {
        enum { DATE_OFFSET = 24, DATE_SIZE = 12 };
        buffer_reserve(&raster->profile, size);
        if (libraries()->cmsSaveProfileToMem(profile, raster->profile.data, &size)) {
            raster->profile.length = size;
            memset(raster->profile.data + DATE_OFFSET, 0, DATE_SIZE); /* Runs must agree. */
        }
    }
    if (profile)
        libraries()->cmsCloseProfile(profile);
    if (curve)
        libraries()->cmsFreeToneCurve(curve);
    return raster->profile.length > 0;
}

/* A pixel never grows, so the result can take the place of the original. */
bool profile_apply(struct raster *raster)
{
    cmsHTRANSFORM transform =
        open_transform(span_in(&raster->profile), raster->components, raster->has_alpha);
    if (!transform)
        return false;
    size_t step = (size_t)raster->components + raster->has_alpha;
    raster->components = raster->components == 1 ? 1 : 3;
    unsigned char *colours = memory_zeroed(raster->columns, 3), *to = raster->pixels;
    for (size_t row = 0; row < raster->rows; row++) {
        libraries()->cmsDoTransform(transform, raster->pixels + row * raster->columns * step,
                                    colours, raster->columns);
        for (size_t column = 0; column < raster->columns; column++, to += raster->has_alpha)
            for (int i = 0; i < raster->components; i++)
                *to++ = colours[column * 3 + (size_t)i];
    }
    free(colours);
    libraries()->cmsDeleteTransform(transform);
    return true;
}

#else

bool profile_can_be_applied(void)
{
    return false;
}

static bool changes_colours(struct span profile, int components)
{
    (void)profile;
    (void)components;
    return true;
}

bool profile_make(struct raster *raster, const double chromaticities[8], double exponent)
{
    (void)raster;
    (void)chromaticities;
    (void)exponent;
    return false;
}

bool profile_apply(struct raster *raster)
{
    (void)raster;
    return false;
}

#endif

void profile_adopt(struct raster *raster, struct span profile)
{
    if (suits(profile, raster->components) && changes_colours(profile, raster->components))
        buffer_add(&raster->profile, profile.data, profile.length);
}
