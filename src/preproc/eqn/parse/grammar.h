/* Recursive descent. From the loosest binding to the tightest:
 *
 *   list      marked ...
 *   marked    mark marked | lineup marked | limits
 *   limits    fraction [from fraction] [to limits] | fraction from fraction from limits
 *   fraction  root [over root | choose root] ...
 *   root      sqrt root | scripts
 *   scripts   simple [sub simple] [sup scripts] | simple sub scripts
 *   simple    prefix simple | primary [bar | under | opprime | accent simple] ...
 *   primary   text | { list } | left x list [right x] | pile | matrix
 *             | align { row [above row] ... } | cases { row [above row] ... }
 *   row       list [& list] ... [numbered | label text | tag text] ...
 *
 * Every function returns a node. An operand that is missing is reported and left empty. */
#ifndef CROFF_EQN_GRAMMAR_H
#define CROFF_EQN_GRAMMAR_H

#include "lexer.h"

/* Tokens that end the list being read, because a construct around it is waiting for them. */
enum { AWAITS_CLOSE = 1, AWAITS_ABOVE = 2, AWAITS_RIGHT = 4, AWAITS_CELL = 8 };

struct parser {
    struct lexer *lexer;
    struct arena *arena;
    struct equation *equation;
    struct token previous; /* the token last taken */
    struct token next;     /* valid if has_next */
    bool has_next;
    bool next_is_reported;
    bool has_mark;
    unsigned awaited;
    int depth;
    size_t weight; /* bytes of tokens so far, counting again those that `fat` sets twice */
};

typedef struct node *parse_function(struct parser *parser);

/* tokens.c */

enum token_kind parser_peek(struct parser *parser);
struct token parser_take(struct parser *parser);
bool parser_accept(struct parser *parser, enum token_kind kind);
/* The word or quoted text that a keyword needs, or NULL. */
const char *parse_argument(struct parser *parser, const char *what);
/* Each of these reports the next token, unless it has been already. */
void parser_expected(struct parser *parser, const char *what);
void parser_report_stray(struct parser *parser);

struct node *parser_empty(struct parser *parser);
/* All recursion goes through here, which bounds both the stack and the tree. */
struct node *parser_descend(struct parser *parser, parse_function *parse);
/* `fat` sets its operand twice, and on a terminal a bracket or root sign grows with its operand.
 * Nesting them multiplies the output as macros can, so they draw on the same allowance.
 * `start` is the weight before the operand; the result is what was spent. */
size_t parser_spend_since(struct parser *parser, size_t start);

/* Whether a token can only follow an operand. */
bool is_infix_or_postfix(enum token_kind kind);
bool is_column(enum token_kind kind);
bool starts_operand(enum token_kind kind);

/* parser.c */

struct node *parse_list(struct parser *parser, unsigned awaited);
parse_function parse_marked, parse_root, parse_simple;

/* prefix.c */

/* NULL if no prefix comes next. */
parse_function parse_prefix;

/* primary.c */

parse_function parse_primary, parse_prime_sign;
void parser_close_brace(struct parser *parser, const struct token *opening);
/* Call this straight after taking the word, before looking at the next token. */
struct node *parse_word(struct parser *parser, const char *word);

/* extensions.c */

/* A keyword from TOKEN_ALIGN to TOKEN_WIDE comes next. */
parse_function parse_extension;
/* Whether a token ends a cell of `align` or `cases`. */
bool ends_cell(const struct token *token);

#endif
