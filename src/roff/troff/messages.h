/* The catalogue of troff's diagnostics. Each entry is a category and a printf format, to be passed
 * to diagnose(), so the compiler checks the arguments. */
#ifndef TROFF_MESSAGES_H
#define TROFF_MESSAGES_H

/* The bits are those of groff's .warn register. */
enum category {
    ERROR = 0,
    WARN_CHAR = 1 << 0,
    WARN_NUMBER = 1 << 1,
    WARN_BREAK = 1 << 2,
    WARN_DELIM = 1 << 3,
    WARN_EL = 1 << 4,
    WARN_SCALE = 1 << 5,
    WARN_RANGE = 1 << 6,
    WARN_SYNTAX = 1 << 7,
    WARN_DI = 1 << 8,
    WARN_MAC = 1 << 9,
    WARN_REG = 1 << 10,
    WARN_TAB = 1 << 11,
    WARN_RIGHT_BRACE = 1 << 12,
    WARN_MISSING = 1 << 13,
    WARN_INPUT = 1 << 14,
    WARN_ESCAPE = 1 << 15,
    WARN_SPACE = 1 << 16,
    WARN_FONT = 1 << 17,
    WARN_IG = 1 << 18,
    WARN_COLOR = 1 << 19,
    WARN_FILE = 1 << 20,
    WARN_EVERYTHING = (1 << 21) - 1,
    WARN_LOSS = 1 << 21, /* croff's own, and always on */
    WARN_OF_LOST_TEXT = WARN_LOSS | WARN_CHAR | WARN_SPACE | WARN_FONT | WARN_FILE,
    WARN_DEFAULT = WARN_CHAR | WARN_NUMBER | WARN_BREAK | WARN_SPACE | WARN_FONT | WARN_FILE,
};

/* clang-format off */

/* Input */
#define MSG_INVALID_INPUT         WARN_INPUT, "ignoring control character U+%04X"
#define MSG_UNKNOWN_ESCAPE        WARN_ESCAPE, "'\\%s' is not an escape sequence; dropping the backslash"
#define MSG_UNFINISHED_ESCAPE     ERROR, "input ends inside an escape sequence"
#define MSG_BAD_ESCAPE_NAME       ERROR, "%s cannot be part of the name in an escape sequence"
#define MSG_EMPTY_ESCAPE_NAME     ERROR, "empty name in an escape sequence"
#define MSG_BAD_ARGUMENT_NAME     ERROR, "'\\$[%s]' is not a macro argument"
#define MSG_UNCLOSED_ARGUMENTS    ERROR, "missing ']' after the arguments of '%s'"
#define MSG_TAB_IN_ARGUMENT       WARN_TAB, "tab in an unquoted macro argument"
#define MSG_BAD_DELIMITER         ERROR, "%s cannot be a delimiter"
#define MSG_UNCLOSED_DELIMITER    WARN_DELIM, "expected the closing delimiter, found %s"
#define MSG_UNCLOSED_SIZE         ERROR, "expected the end of the type size, found %s"
#define MSG_UNCLOSED_PROTECTION   ERROR, "missing closing '\\?'"
#define MSG_NOT_ALLOWED_IN        ERROR, "%s is not allowed in '\\%c'"
#define MSG_MISSING               WARN_MISSING, "missing %s"
#define MSG_EXPECTED              ERROR, "expected %s, found %s"
#define MSG_BAD_CHOICE            ERROR, "'%s' is not %s"

/* Numbers */
#define MSG_NOT_A_NUMBER          WARN_NUMBER, "expected a number, found %s"
#define MSG_TAB_FOR_NUMBER        WARN_TAB, "expected a number, found a tab"
#define MSG_BRACE_FOR_NUMBER      WARN_RIGHT_BRACE, "expected a number, found '\\}'"
#define MSG_MISSING_OPERAND       WARN_SYNTAX, "missing operand before %s; using 0"
#define MSG_MISSING_PARENTHESIS   WARN_SYNTAX, "expected ')', found %s"
#define MSG_UNIT_IGNORED          WARN_SCALE, "unit '%c' has no meaning here"
#define MSG_BAD_WARNING_UNIT      WARN_SCALE, "expected one of the units u, i, c, p and P, found %s; using i"
#define MSG_DIVISION_BY_ZERO      ERROR, "division by zero"
#define MSG_OVERFLOW              ERROR, "number too large"
#define MSG_SATURATED             WARN_RANGE, "number too large; using %d"
#define MSG_OUT_OF_RANGE          WARN_RANGE, "%s cannot be %d; using %d"
#define MSG_IGNORED_VALUE         WARN_RANGE, "%s cannot be %d; ignoring it"
#define MSG_BAD_VALUE             ERROR, "%s cannot be %d"

/* Macros, strings and registers */
#define MSG_UNDEFINED_MACRO       WARN_MAC, "macro '%s' is not defined"
#define MSG_UNDEFINED_REGISTER    WARN_REG, "register '%s' is not defined"
#define MSG_MISSING_SPACE         WARN_SPACE, "macro '%s' is not defined; is a space missing after '%.2s'?"
#define MSG_MISSING_PACKAGE       WARN_SPACE, "macro '%s' is not defined; it belongs to %s"
#define MSG_PRIVATE_NAME          WARN_SPACE, "'%s' is private to groff's macro package and has no effect in croff's"
#define MSG_IS_A_REQUEST          ERROR, "'%s' is a request, not a macro or string"
#define MSG_UNENDED_DEFINITION    ERROR, "input ends inside the definition of '%s', begun at line %ld"
#define MSG_UNENDED_IGNORE        ERROR, "input ends inside the '.ig' block begun at line %ld"
#define MSG_NOTHING_TO_CHOP       ERROR, "cannot chop '%s': it is empty"
#define MSG_SUBSTRING_RANGE       WARN_RANGE, "substring reaches outside '%s'"
#define MSG_READ_ONLY             ERROR, "register '%s' is read-only"
#define MSG_TOO_LARGE_FOR_ROMAN   ERROR, "%d is too large for Roman numerals"
#define MSG_UNMATCHED_ELSE        WARN_EL, "'.el' has no matching '.ie'"
#define MSG_UNBALANCED_LOOP       ERROR, "the body of '.while' has unbalanced '\\{' and '\\}'"
#define MSG_OUTSIDE_LOOP          ERROR, "'.%s' outside a '.while' loop"
#define MSG_VANISHING_CALL        WARN_LOSS, "macro '%s' is not defined, so the rest of its line is lost%s"

/* Labels */
#define MSG_EARLY_LABEL           WARN_LOSS, "label '%s' is used before it is defined; the croff command makes the further passes that this needs"
#define MSG_MISSING_LABEL         WARN_LOSS, "label '%s' is not defined"
#define MSG_MISSPELT_LABEL        WARN_LOSS, "label '%s' is not defined; did you mean '%s'?"
#define MSG_UNSETTLED             WARN_LOSS, "the references have not settled after %d passes; '%.*s' still changes"

/* Files and programs */
#define MSG_CANNOT_OPEN           ERROR, "cannot open '%s': %s"
#define MSG_NO_MACRO_FILE         WARN_FILE, "cannot find macro file '%s'"
#define MSG_NEEDS_UNSAFE          ERROR, "'.%s' is not allowed in safer mode; use -U if you trust the document"
#define MSG_IN_SANDBOX            ERROR, "'.%s' is not allowed in the sandbox"
#define MSG_CANNOT_RUN            ERROR, "cannot run '%s': %s"
#define MSG_CANNOT_WRITE          ERROR, "cannot write to '%s': %s"
#define MSG_NO_STREAM             ERROR, "no stream named '%s' is open"
#define MSG_PIPE_TOO_LATE         ERROR, "'.pi' comes after output has begun"
#define MSG_NO_BOUNDING_BOX       ERROR, "cannot find the size of '%s': %s"

/* Characters, fonts and colours */
#define MSG_NO_GLYPH              WARN_CHAR, "no font has a glyph for %s"
#define MSG_NOT_FOR_DEVICE        WARN_CHAR, "%s cannot be part of a device control"
#define MSG_BAD_COMPOSITE         ERROR, "'%s' cannot be part of a composite character"
#define MSG_LINE_IN_CHARACTER     ERROR, "the definition of %s must be one line"
#define MSG_BAD_CLASS             WARN_SYNTAX, "character class '%s' %s"
#define MSG_HARD_SCRIPT           WARN_CHAR, "%s is in %s, which needs %s; its letters are set one by one from left to right, for want of the shaping module (HarfBuzz and ICU)"
#define MSG_NO_FEATURE            WARN_FONT, "font '%s' has no feature '%.4s'"
#define MSG_BAD_DIRECTION         ERROR, "the direction must be 'ltr' or 'rtl', not '%s'"
#define MSG_BAD_LANGUAGE          ERROR, "'%s' is not a language tag, such as 'ar' or 'zh-TW'"
#define MSG_NO_FONT               WARN_FONT, "cannot find font '%s'"
#define MSG_NO_FONT_AT            WARN_FONT, "no font is mounted at position %d"
#define MSG_NO_CURRENT_FONT       ERROR, "no usable font is selected; text is lost"
#define MSG_UNDEFINED_COLOR       WARN_COLOR, "color '%s' is not defined"
#define MSG_BAD_COLOR             WARN_COLOR, "cannot define color: %s"
#define MSG_BAD_DRAWING           ERROR, "drawing command '%c' needs %s"
#define MSG_RULE_WITHOUT_WIDTH    ERROR, "cannot draw a rule with a character that has no width"

/* Lines and pages */
#define MSG_CANNOT_BREAK          WARN_BREAK, "cannot break line (%s)"
#define MSG_CANNOT_ADJUST         WARN_BREAK, "cannot adjust line (%s)"
#define MSG_WIDE_SPACES           WARN_BREAK, "spreading %.2fm per space (%s)"
#define MSG_NO_LANGUAGE           ERROR, "no hyphenation language is set; use '.hla'"
#define MSG_NO_PATTERN_FILE       ERROR, "cannot find hyphenation file '%s'"
#define MSG_CONTRADICTORY_MODE    WARN_SYNTAX, "hyphenation mode %d contradicts itself; ignoring it"
#define MSG_NO_HYPHENATION_CODE   ERROR, "%s has no hyphenation code to copy"
#define MSG_FIELD_WITHOUT_STOP    ERROR, "a field needs a tab stop to its right"
#define MSG_TABS_OUT_OF_ORDER     WARN_RANGE, "tab stops must increase; ignoring one"
#define MSG_BACKWARD_LEADER       ERROR, "a leader cannot run backwards"
#define MSG_NO_ENVIRONMENT_BELOW  ERROR, "'.ev' has no environment to return to"
#define MSG_NO_SUCH_ENVIRONMENT   ERROR, "no environment is named '%s'"
#define MSG_NO_DIVERSION          WARN_DI, "there is no diversion to end"
#define MSG_UNENDED_DIVERSION     ERROR, "diversion '%s' is still open at the end of input"
#define MSG_TRAP_NEEDS_DIVERSION  ERROR, "'.dt' outside a diversion"
#define MSG_CANNOT_EJECT          ERROR, "cannot finish the page: %s"

/* clang-format on */

#endif
