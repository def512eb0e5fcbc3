/* Recursive descent, with macros expanded as tokens are read:
 *
 *   rows      cell [& cell] ... [\\ rows]
 *   list      item ... [\over item ...]
 *   item      nucleus [\limits | \nolimits | ' | ^ argument | _ argument] ...
 *   nucleus   character | { list } | command, and whatever its function reads
 *   argument  nucleus
 *
 * What is missing is reported and left empty. Each file has a table of the commands that it reads.
 */
#ifndef CROFF_EQN_TEX_GRAMMAR_H
#define CROFF_EQN_TEX_GRAMMAR_H

#include "../numbers.h"
#include "../parse/lexer.h"

struct tex;
struct tex_token;

/* Read what follows a command. NULL if nothing is to be set. */
typedef struct node *tex_reader(struct tex *tex, const struct tex_token *token);

struct tex_command {
    const char *name;
    tex_reader *read;
    int variant; /* tells apart the commands that share a function */
};

/* A name means one of three things, or nothing yet. */
struct tex_name {
    struct name_key key;
    const struct tex_command *command;
    uint32_t code; /* a symbol */
    enum role role;
    const char *body; /* a macro */
    int argument_count;
    const char *fallback; /* if the first argument is optional, its value when it is left out */
};

enum tex_kind {
    TEX_END,
    TEX_CHARACTER,
    TEX_COMMAND,
    TEX_SPACE,
    TEX_OPEN,
    TEX_CLOSE,
    TEX_AMPERSAND,
    TEX_SUPERSCRIPT,
    TEX_SUBSCRIPT,
};

struct tex_token {
    enum tex_kind kind;
    const char *text;            /* as typed */
    uint32_t code;               /* of a character or symbol; otherwise 0 */
    const struct tex_name *name; /* NULL unless it is a command with a meaning */
    struct place place;
};

static inline int variant_of(const struct tex_token *token)
{
    return token->name->command->variant;
}

/* What ends the list being read, because a construct around it is waiting for that. */
enum {
    TEX_AWAITS_CLOSE = 1,
    TEX_AWAITS_RIGHT = 2,
    TEX_AWAITS_CELL = 4, /* & and \\ */
    TEX_AWAITS_END = 8,
    TEX_AWAITS_BRACKET = 16,
    TEX_AWAITS_DOLLAR = 32,
};

struct tex {
    struct lexer *lexer;
    struct input *input;
    struct arena *arena;
    struct equation *equation;
    struct tex_token next; /* valid if has_next */
    bool has_next;
    bool is_at_line_start;
    unsigned awaited;
    int depth, script_depth;
    size_t weight;            /* tokens so far */
    struct tex_line *line;    /* the line of the display that \tag and \label belong to */
    const struct node *split; /* the latest `split`, whose columns an `align` may take over */
    struct rows *rows;        /* the innermost table */
};

/* The commands that only end or modify something; their variants in `boundary_commands`. */
enum tex_boundary {
    BOUNDARY_NONE,
    BOUNDARY_RIGHT,
    BOUNDARY_ROW,
    BOUNDARY_END,
    BOUNDARY_MATH, /* \) */
    BOUNDARY_LIMITS,
    BOUNDARY_NO_LIMITS,
    BOUNDARY_DISPLAY_LIMITS,
    BOUNDARY_OVER,
    BOUNDARY_ATOP,
    BOUNDARY_CHOOSE,
    BOUNDARY_BRACK,
    BOUNDARY_BRACE,
};

/* tokens.c */

/* The next token but for spaces. */
const struct tex_token *tex_peek(struct tex *tex);
struct tex_token tex_take(struct tex *tex);
struct tex_token tex_take_with_spaces(struct tex *tex);
bool tex_accept(struct tex *tex, enum tex_kind kind);
bool tex_is_character(const struct tex_token *token, char character);

/* These read the input as it is typed, and so must not follow tex_peek. */

/* Pass over blanks, and then over `character` if it is there. */
bool tex_skip(struct tex *tex, char character);
/* One token; "" at the end. */
const char *tex_read_token(struct tex *tex);
/* What a pair of braces holds, or else one token. "" after a message if there is neither. */
const char *tex_read_argument(struct tex *tex, const struct tex_token *command);
/* What a pair of square brackets holds, or NULL if none comes next. */
const char *tex_read_option(struct tex *tex, const struct tex_token *command);
/* A length, in hundredths of an em, taken from the front of `*text`. False after a message. */
bool tex_scan_length(struct tex *tex, const struct tex_token *command, const char **text,
                     int *length);

/* names.c */

/* NULL if the name has no meaning. */
const struct tex_name *tex_find(struct lexer *lexer, struct span name);
extern const struct tex_command definition_commands[];

/* vocabulary.c */

/* Give the table the symbols and the predefined macros. */
void tex_add_vocabulary(struct name_table *names);

/* parser.c */

enum tex_boundary tex_boundary_of(const struct tex_token *token);
struct node *tex_parse_list(struct tex *tex, unsigned awaited);
/* NULL if nothing is to be set. */
struct node *tex_parse_nucleus(struct tex *tex, const struct tex_token *token);
struct node *tex_parse_argument(struct tex *tex, const struct tex_token *command);
/* The list in square brackets, or NULL if none comes next. */
struct node *tex_parse_option(struct tex *tex, const struct tex_token *command);
/* One item, in the given role, of whatever `node` holds. */
struct node *tex_item(struct tex *tex, struct node *node, enum role role);
/* All recursion is between these two, which bound both the stack and the tree. */
bool tex_enter(struct tex *tex, const struct place *place);
struct node *tex_leave(struct tex *tex, struct node *node, const struct place *place);
extern const struct tex_command boundary_commands[];

/* constructs.c, styles.c */

extern const struct tex_command construct_commands[], style_commands[];

/* text.c */

/* The argument of a command, as text in the roman font. */
struct node *tex_parse_text(struct tex *tex, const struct tex_token *command);
/* troff input for the characters that a node shows. */
const char *tex_spell(struct tex *tex, const struct node *node);
/* `text`, which is UTF-8, as upright words. */
struct node *tex_verbatim(struct tex *tex, const char *text);
extern const struct tex_command text_commands[];

/* environments.c */

/* A whole equation, which may have rows and a number without an environment. */
struct node *tex_parse_lines(struct tex *tex);
extern const struct tex_command environment_commands[];

/* columns.c */

enum { RULES_MAX = 4 }; /* side by side in a table */

/* Give a table the alignments, spaces and rules that `text` asks for. */
void tex_describe_columns(struct tex *tex, const struct tex_token *begin, struct node *table,
                          const char *text);

#endif
