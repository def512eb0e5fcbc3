/* The shaping library, and the state that the files of this folder share. */
#ifndef TROFF_SCRIPTS_SHAPER_H
#define TROFF_SCRIPTS_SHAPER_H

#include "shaping/shaping.h"
#include "troff.h"

/* What is known of a character. */
struct traits {
    uint32_t code; /* 0 if it is not one code point */
    struct code_traits unicode;
    /* The glyph that it last came to while `face` was selected. */
    const struct face *face;
    unsigned generation;
    struct sized_glyph *glyph;
};

struct shaper {
    const struct shaping *library;
    struct name_table fonts, runs;
    size_t run_bytes;
    const struct line *gathering; /* is being given a word, which will be shaped when it ends */
    const struct face *selected;  /* when the last glyph was added */

    /* Room for one step's work. */
    struct buffer key, features;
    struct items items;
    uint32_t *codes;
    bool *breaks;
    size_t code_capacity, break_capacity;
};

/* In shaper.c. NULL if the library cannot be loaded. */
struct shaper *shaper_load(struct troff *troff);
/* Stop if a function of the library has failed. */
void shaper_check(bool has_succeeded);
/* These two need the library. */
struct traits *traits_learn(struct troff *troff, struct character *character);

static inline struct traits *traits_of(struct troff *troff, struct character *character)
{
    return character->traits ? character->traits : traits_learn(troff, character);
}

/* The character, typed or written \[uXXXX], that comes next in a frame, which is stepped past it.
 * 0 if there is something else. */
uint32_t shaper_read_code(const struct troff *troff, const unsigned char **next,
                          const unsigned char *end);

/* In clusters.c. A glyph that shows `cluster`, which is copied. */
struct sized_glyph *cluster_glyph(struct troff *troff, struct face *face,
                                  struct character *character, const struct cluster *cluster);

/* In runs.c. Shape the items of the current line from `first` on. */
void runs_shape(struct troff *troff, size_t first);

/* In breaks.c. Add the places where the current line may break, before its items from `fresh` on.
 * Their word begins at `first`. */
void breaks_add(struct troff *troff, size_t first, size_t fresh);

#endif
