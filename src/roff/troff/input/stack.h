/* The input stack: spans of bytes from files, macros, strings, arguments and numbers. A frame that
 * runs out stays until the next byte is wanted, so the depth at which a byte was read is known. */
#ifndef TROFF_INPUT_STACK_H
#define TROFF_INPUT_STACK_H

#include "base/diagnostic.h"
#include "input/text.h"
#include "input/token.h"

struct name;
struct reader;

enum { INPUT_END = -1 };

enum frame_kind {
    FRAME_TEXT,
    FRAME_NUMBER, /* holds nothing that must be released */
    FRAME_STRING,
    FRAME_MACRO,
    FRAME_LOOP,
    FRAME_FILE,
    FRAME_BOUNDARY, /* reading stops here, as if at the end of input */
};

struct argument {
    size_t offset, length; /* in the text of its list */
    size_t first_item;
    bool is_quoted, is_closed, space_follows;
};

struct arguments {
    struct text text;
    struct argument *list;
    size_t first, count, capacity; /* .shift advances `first` */
    int breaks;                    /* called with the normal control character */
    int compatible;                /* the caller's mode, in which the arguments are read */
    struct name *name;
    struct arguments *next_spare;
};

struct frame {
    const unsigned char *next, *end;
    const struct item *next_item;
    enum frame_kind kind;
    int level;           /* its depth, as delimiters see it */
    int mode_to_restore; /* compatibility mode when it is popped, or -1 */
    bool has_returned;   /* a boundary that .return has jumped over */
    bool owns_arguments;
    struct arguments *arguments; /* of the innermost call at or below this frame */
    struct text *text;           /* a reference, or NULL */
    struct name *name;
    struct file *file;
    struct frame *below, *above; /* popped frames stay linked above, for reuse */
    units number;                /* what `digits` spells */
    char digits[INTEGER_TEXT_SIZE];
    struct text scratch;
    struct token token;
};

struct input {
    struct frame *top;
    int compatible;
    int depth;
    int depth_limit; /* the register slimit */
    int file_depth;  /* how many frames are files, other than those read over and over */
    struct arguments *spare_arguments;
    struct location last_location; /* for messages after the last file has ended */
    struct buffer name_bytes;      /* a stack of the names being read */
    struct text copied;            /* for requests that read the rest of their line */
    struct buffer spelling;        /* of a register or file name, for a moment */
};

void input_start(struct input *input);

/* The frame from which the next byte comes, with spent ones popped; a boundary at the end. */
struct frame *input_refill(struct troff *troff);
void input_pop(struct troff *troff);

static inline void input_pop_number(struct input *input)
{
    input->depth--;
    input->top = input->top->below;
}

/* Pop the top frame if it is used up and is no file or boundary. */
void input_pop_spent(struct troff *troff);

struct frame *input_push(struct troff *troff, enum frame_kind kind, const void *bytes,
                         size_t length);
struct frame *input_push_text(struct troff *troff, enum frame_kind kind, struct text *text,
                              struct name *name);
/* Push a frame to be read from its own scratch text: fill that, then call input_use_scratch. */
struct frame *input_push_scratch(struct troff *troff);
void input_use_scratch(struct troff *troff, struct frame *frame);
void input_push_string(struct troff *troff, const char *string);
void input_push_number(struct troff *troff, units value);
void input_push_token(struct troff *troff, const struct token *token);
void input_push_action(struct troff *troff, void (*action)(struct troff *troff));
void input_push_boundary(struct troff *troff);
/* Drop what is left above the nearest boundary. */
void input_skip_to_boundary(struct troff *troff);
/* Leave the innermost macro or string; false if there is none. Boundaries on the way remain,
 * marked as returned. */
bool input_leave_macro(struct troff *troff);
/* Leave the innermost file, in the same way. */
void input_leave_file(struct troff *troff);
/* Drop everything. Boundaries remain, marked as returned. */
void input_abandon(struct troff *troff);

struct arguments *arguments_new(struct input *input);

struct location input_location(struct input *input);

/* Files, in file.c. The frame takes over the reader. `process` is a child to wait for, or 0. */
void input_push_file(struct troff *troff, struct reader *reader, const char *name, long process);
bool file_read_more(struct troff *troff, struct frame *frame);
void file_close(struct troff *troff, struct frame *frame);
struct frame *input_nearest_file(const struct input *input);
struct location file_location(struct frame *frame);
/* Give the current line this number, and the file this name unless it is NULL. */
void file_relocate(struct frame *frame, const char *name, long line);
/* The line last read from, and the offset in it of the last byte read. */
struct span file_current_line(const struct frame *frame, size_t *offset);

#endif
