#include "image/codecs.h"
#include "image/libraries.h"

#ifdef HAVE_LIBJPEG
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include <jerror.h>

enum { PROFILE_MARKER = JPEG_APP0 + 2, SCANS_MAX = 200, QUALITY = 95 };

struct trouble {
    struct jpeg_error_mgr manager; /* first, so that the library's pointer leads to the whole */
    struct picture *picture;
    jmp_buf escape;
};

static void give_up(j_common_ptr codec)
{
    struct trouble *trouble = (struct trouble *)codec->err;
    char message[JMSG_LENGTH_MAX];
    codec->err->format_message(codec, message);
    picture_fail(trouble->picture, "the JPEG file is damaged%s (%s)",
                 trouble->picture->is_exotic ? " or of a rare kind" : "", message);
    longjmp(trouble->escape, 1);
}

/* These warnings mean that part of the picture is lost. The others are about form. */
static void weigh_warning(j_common_ptr codec, int level)
{
    int code = codec->err->msg_code;
    if (level < 0 && (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
                      code == JWRN_JPEG_EOF || code == JWRN_MUST_RESYNC))
        give_up(codec);
}

/* Each scan of a progressive file costs a pass over the picture, and can be a few bytes long. */
static void count_scans(j_common_ptr codec)
{
    struct trouble *trouble = (struct trouble *)codec->err;
    if (((j_decompress_ptr)codec)->input_scan_number > SCANS_MAX) {
        picture_fail(trouble->picture, "the JPEG file has too many scans");
        longjmp(trouble->escape, 1);
    }
}

static struct jpeg_error_mgr *expect_trouble(struct trouble *trouble, struct picture *picture)
{
    libraries()->jpeg_std_error(&trouble->manager);
    trouble->manager.error_exit = give_up;
    trouble->manager.emit_message = weigh_warning;
    trouble->picture = picture;
    return &trouble->manager;
}

/* A profile comes in segments, each with a label, its number from 1, and the count of them. */
static void read_profile(j_decompress_ptr decoder, struct raster *raster)
{
    static const char label[] = "ICC_PROFILE";
    enum { HEAD_SIZE = sizeof label + 2 };
    struct buffer profile = {0};
    int wanted = 1;
    for (jpeg_saved_marker_ptr marker = decoder->marker_list; marker;)
        if (marker->data_length >= HEAD_SIZE && memcmp(marker->data, label, sizeof label) == 0 &&
            marker->data[sizeof label] == wanted) {
            buffer_add(&profile, (char *)marker->data + HEAD_SIZE, marker->data_length - HEAD_SIZE);
            wanted++;
            marker = decoder->marker_list;
        } else {
            marker = marker->next;
        }
    profile_adopt(raster, span_in(&profile));
    buffer_free(&profile);
}

static void invert(unsigned char *samples, size_t count)
{
    while (count--)
        samples[count] ^= 255;
}

/* To look for damage, it is enough to decode at an eighth of the size. */
static bool read_pixels(j_decompress_ptr decoder, struct raster *raster, struct picture *picture,
                        bool keeps_pixels)
{
    libraries()->jpeg_mem_src(decoder, (unsigned char *)picture->contents.data,
                              picture->contents.length);
    libraries()->jpeg_save_markers(decoder, PROFILE_MARKER, 0xFFFF);
    libraries()->jpeg_read_header(decoder, TRUE);
    raster->columns = decoder->image_width;
    raster->rows = decoder->image_height;
    raster->components = decoder->num_components;
    read_profile(decoder, raster);
    if (raster->components != picture->components)
        return picture_fail(picture, "the JPEG file is damaged (its headers disagree)");
    if (!raster_is_within_limit(raster, picture))
        return !keeps_pixels;
    decoder->scale_num = 1;
    decoder->scale_denom = keeps_pixels ? 1 : 8;
    libraries()->jpeg_start_decompress(decoder);
    size_t size = (size_t)decoder->output_width * (size_t)decoder->output_components;
    raster->pixels = memory_zeroed(keeps_pixels ? raster->rows : 1, size);
    while (decoder->output_scanline < decoder->output_height) {
        JSAMPROW row = raster->pixels + (keeps_pixels ? decoder->output_scanline * size : 0);
        libraries()->jpeg_read_scanlines(decoder, &row, 1);
        if (picture->is_inverted)
            invert(row, size);
    }
    return true;
}

static bool read_or_give_up(j_decompress_ptr decoder, struct raster *raster, bool keeps_pixels)
{
    struct trouble *trouble = (struct trouble *)decoder->err;
    struct jpeg_progress_mgr progress = {.progress_monitor = count_scans};
    if (setjmp(trouble->escape) != 0)
        return false;
    libraries()->jpeg_create_decompress(decoder);
    decoder->progress = &progress;
    bool is_read = read_pixels(decoder, raster, trouble->picture, keeps_pixels);
    decoder->progress = NULL;
    return is_read;
}

static bool decode(struct raster *raster, struct picture *picture, bool keeps_pixels)
{
    raster->components = picture->components;
    if (!libraries())
        return !keeps_pixels || picture_fail(picture, "croff's module pixels.so cannot be loaded");
    struct trouble trouble;
    struct jpeg_decompress_struct decoder = {.err = expect_trouble(&trouble, picture)};
    bool is_read = read_or_give_up(&decoder, raster, keeps_pixels);
    libraries()->jpeg_destroy_decompress(&decoder);
    return is_read;
}

static bool write_or_give_up(j_compress_ptr encoder, const struct raster *raster,
                             unsigned char **bytes, unsigned long *length)
{
    if (setjmp(((struct trouble *)encoder->err)->escape) != 0)
        return false;
    libraries()->jpeg_create_compress(encoder);
    libraries()->jpeg_mem_dest(encoder, bytes, length);
    encoder->image_width = raster->columns;
    encoder->image_height = raster->rows;
    encoder->input_components = raster->components;
    encoder->in_color_space = raster->components == 1   ? JCS_GRAYSCALE
                              : raster->components == 3 ? JCS_RGB
                                                        : JCS_CMYK;
    libraries()->jpeg_set_defaults(encoder);
    libraries()->jpeg_set_quality(encoder, QUALITY, TRUE);
    encoder->comp_info[0].h_samp_factor = encoder->comp_info[0].v_samp_factor = 1;
    libraries()->jpeg_start_compress(encoder, TRUE);
    size_t size = (size_t)raster->columns * (size_t)raster->components;
    while (encoder->next_scanline < raster->rows)
        libraries()->jpeg_write_scanlines(
            encoder, &(JSAMPROW){raster->pixels + encoder->next_scanline * size}, 1);
    libraries()->jpeg_finish_compress(encoder);
    return true;
}

bool jpeg_encode(const struct raster *raster, struct picture *picture, struct buffer *file)
{
    struct trouble trouble;
    struct jpeg_compress_struct encoder = {.err = expect_trouble(&trouble, picture)};
    unsigned char *bytes = NULL;
    unsigned long length = 0;
    bool is_written = write_or_give_up(&encoder, raster, &bytes, &length);
    libraries()->jpeg_destroy_compress(&encoder);
    if (is_written) {
        buffer_add(file, (const char *)bytes, length);
        free(bytes);
    }
    return is_written;
}

#else

static bool decode(struct raster *raster, struct picture *picture, bool keeps_pixels)
{
    raster->components = picture->components;
    return !keeps_pixels || picture_fail(picture, "croff was built without libjpeg");
}

bool jpeg_encode(const struct raster *raster, struct picture *picture, struct buffer *file)
{
    (void)raster;
    (void)file;
    return picture_fail(picture, "croff was built without libjpeg");
}

#endif

bool jpeg_decode(struct raster *raster, struct picture *picture)
{
    return decode(raster, picture, true);
}

bool jpeg_inspect(struct raster *raster, struct picture *picture)
{
    return decode(raster, picture, false);
}
