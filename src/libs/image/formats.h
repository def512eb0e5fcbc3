/* What is particular to each format. Private to the image library. */
#ifndef CROFF_IMAGE_FORMATS_H
#define CROFF_IMAGE_FORMATS_H

#include "image/picture.h"

/* These fill in the picture, as stored, from its contents, and return what is wrong, or NULL. */
const char *png_measure(struct picture *picture);
const char *jpeg_measure(struct picture *picture);
const char *eps_measure(struct picture *picture);
const char *svg_measure(struct picture *picture);

bool eps_is_recognised(struct span contents);
bool svg_is_recognised(struct span contents);

void eps_set_box(struct picture *picture, const double box[4]);
/* For a converter's PostScript, whose own box is that of its marks. The size is that of the page
 * if no comment gives it. A wide page may have been laid on its side. */
void eps_take_page_as_box(struct picture *picture, double width, double height);
/* Append a program that prints the picture on one page of its own size. */
void eps_add_as_page(const struct picture *picture, struct buffer *program);

/* Append the contents of each file that the picture shows, and return whether there is any. */
bool svg_add_linked_files(const struct picture *picture, struct buffer *contents);

#endif
