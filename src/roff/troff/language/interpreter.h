/* The main loop: control lines call requests and macros, and text goes to the current line. */
#ifndef TROFF_LANGUAGE_INTERPRETER_H
#define TROFF_LANGUAGE_INTERPRETER_H

struct troff;

/* Run the input up to its end or a boundary, starting as if at the beginning of a line. */
void interpret(struct troff *troff);

/* Add the current token to the line, as text. */
void format_token(struct troff *troff);
/* Likewise, with any plain text that follows it short of a token with the code `stop`. */
void format_text(struct troff *troff, int stop);

/* The actions that bracket a trap's macro, so that it starts on a fresh input line and the
 * interrupted one resumes afterwards. */
void interpreter_begin_trap(struct troff *troff);
void interpreter_end_trap(struct troff *troff);

#endif
