/* Ways to name an object or a point of one: `A.B.ne`, `top of 2nd last box`, `Here`. */
#ifndef CROFF_PIC_PLACE_H
#define CROFF_PIC_PLACE_H

#include "pic.h"

/* A way from an object to a point: down through the labels of blocks, then to a corner. */
struct route {
    const struct name **labels;
    size_t label_count;
    enum corner corner;
    double index; /* of a vertex or midpoint, from 1 */
};

bool starts_place(const struct token *token);
struct place parse_place(struct pic *pic);

bool starts_route(const struct token *token);
struct route parse_route(struct pic *pic);
struct place follow_route(struct pic *pic, struct place place, const struct route *route);

double place_measure(struct place place, enum measure measure);

#endif
