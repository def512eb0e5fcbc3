/* The macros that a table's rows call. They are defined anew with each table, since troff may have
 * skipped the one before, and only those that it needs.
 *
 * Rows are gathered in diversions before they reach the page: each group of rows that must stay
 * together (a section) in turn, or a boxed table as a whole. Meanwhile 3held is 1, and whatever
 * needs positions on the page puts itself off with \! until the diversion is read back. Inside a
 * macro package's diversion we start none of our own. */
#include "roff.h"

static const char setup[] =
    ".nr 3font \\n[.f]\n"
    ".nr 3size \\n[.s]\n"
    ".nr 3pen \\n[.s]\n"
    ".nr 3fill \\n[.u]\n"
    ".nr 3centring \\n[.ce]\n"
    ".de 3restore 3.\n"
    ".ft \\n[.f]\n"
    ".ps \\n[.ps]u\n"
    ".vs \\n[.v]u\n"
    ".in \\n[.i]u\n"
    ".ll \\n[.l]u\n"
    ".ls \\n[.L]\n"
    ".hy \\n[.hy]\n"
    ".ad \\n[.j]\n"
    ".ie \\n[.u] .fi\n"
    ".el .nf\n"
    ".ce \\n[.ce]\n"
    ".3.\n"
    ".ce 0\n"
    ".nf\n"
    ".nr 3held 0\n"
    ".nr 3split 0\n"
    ".nr 3tall 0\n"
    ".nr 3frozen 0\n"
    ".nr 3live 1\n"
    ".nr 3ruled 0\n"
    ".nr 3open 0-1\n"
    ".nr 3continued 0\n"
    ".nr 3passed 0-1\n"
    ".nr T. 0\n"
    ".nr #T 0-1\n"
    ".eo\n"
    /* A row of several output lines moves up and down, so traps wait until it is complete. */
    ".de 3untrap 3.\n"
    ".ie '\\n[.z]'' .if !\\n[3tall] .vpt 0\n"
    ".el \\!.3untrap\n"
    ".3.\n"
    /* .3trap height: pass through the row again, to spring a trap that lies in it. */
    ".de 3trap 3.\n"
    ".ie !'\\n[.z]'' \\!.3trap \\$1\n"
    ".el .if !\\n[.vpt] \\{.sp -\\$1u\n"
    ".vpt 1\n"
    ".sp \\$1u\n"
    ".\\}\n"
    ".3.\n"
    /* .3freeze and .3thaw enclose the drawing of rules, which must spring no trap either, now or
     * when a macro package reads it back. They nest. */
    ".de 3freeze 3.\n"
    ".nr 3frozen +1\n"
    ".if \\n[3frozen]=1 \\{.nr 3traps \\n[.vpt]\n"
    ".vpt 0\n"
    ".if !'\\n[.z]'' \\!.3freeze\n"
    ".\\}\n"
    ".3.\n"
    ".de 3thaw 3.\n"
    ".nr 3frozen -1\n"
    ".if !\\n[3frozen] \\{.vpt \\n[3traps]\n"
    ".if !'\\n[.z]'' \\!.3thaw\n"
    ".\\}\n"
    ".3.\n"
    /* .3mark register: like .mk, and again each time this place is read back. */
    ".de 3mark 3.\n"
    ".mk \\$1\n"
    ".if !'\\n[.z]'' \\!.3mark \\$1\n"
    ".3.\n";

static const char sections[] =
    /* .3turn: close the rules and go to the next page or column. If 3split is set, no macro package
       will open the box there, so we do. */
    ".de 3turn 3.\n"
    ".nr T. 1\n"
    ".T#\n"
    ".nr 3live 0\n"
    ".sp \\n[.t]u\n"
    ".nr 3live 1\n"
    ".if \\n[3split] \\{.nr 3continued 0\n"
    ".3lid\n"
    ".\\}\n"
    ".mk #T\n"
    ".3.\n"
    ".de 3replay 3.\n"
    ".nr 3leading \\n[.L]\n"
    ".nf\n"
    ".ls 1\n"
    ".nn " MANY_LINES "\n"
    ".\\$1\n"
    ".nn \\n[3unnumbered]\n"
    ".ls \\n[3leading]\n"
    ".3.\n"
    /* A macro package whose pages run on without a seam clears 3usekeeps. */
    ".if !r 3usekeeps .nr 3usekeeps 1\n"
    ".de 3keep 3.\n"
    ".if !\\n[3usekeeps] .return\n"
    ".ie '\\n[.z]'' \\{.nr 3held 1\n"
    ".nr 3margin \\n[.i]\n"
    ".di 3section\n"
    ".in 0\n"
    ".\\}\n"
    ".el .if '\\n[.z]'3whole' .3note\n"
    ".3.\n"
    ".de 3release 3.\n"
    ".if '\\n[.z]'3section' \\{.di\n"
    ".in \\n[3margin]u\n"
    ".nr 3held 0\n"
    ".nr 3height \\n[dn]\n"
    ".if \\n[.t]<=\\n[3height] \\{.3turn\n"
    ".if \\n[.t]<=\\n[3height] .3overflow\n"
    ".\\}\n"
    ".3replay 3section\n"
    ".nr 3tall 0\n"
    ".\\}\n"
    ".3.\n"
    /* .3line: a section that is known to be one line high needs no diversion. */
    ".de 3line 3.\n"
    ".ie '\\n[.z]'' .if \\n[.t]<=(\\n[.v]*\\n[.L]) .if \\n[3usekeeps] .3turn\n"
    ".el .if '\\n[.z]'3whole' .3note\n"
    ".3.\n";

static const char rules[] =
    /* .3set register value: set it when this place reaches the page. The macro 3vN, where N is
     * 3open, draws the rules that are under way; 3ruled says that the last row has a rule below. */
    ".de 3set 3.\n"
    ".ie \\n[3held] \\!.3set \\$*\n"
    ".el .nr \\$*\n"
    ".3.\n"
    /* .3up row x top bottom: a rule from here up to that row, or to #T if it began on an
     * earlier page. `top` and `bottom` move its ends. Row -1 is the outer line of a double box. */
    ".de 3up 3.\n"
    ".nr 3rise .25m+(\\$3)\n"
    ".nr 3depth .25m+(\\$4)\n"
    ".nr 3across (\\$2)\n"
    ".if '\\n[.z]'3whole' .nr 3across +\\n[.i]\n"
    ".3draw \\$1 \\n[3across]u \\n[3rise] \\n[3depth]\n"
    ".3.\n"
    ".de 3draw 3.\n"
    ".ie \\n[3held] \\!.3draw \\$*\n"
    ".el \\{.ie \\$1>=0&(\\$1<=\\n[3passed]) .nr 3top (\\n[#T])\n"
    ".el .nr 3top \\n[3y\\n[3table],\\$1]\n"
    ".nr 3top -\\n[.d]\n"
    ".3freeze\n"
    ".nr 3spacing \\n[.L]\n"
    ".ls 1\n"
    ".sp -1\n"
    "\\v'\\$4u'\\h'|\\$2'\\s[\\n[3pen]]\\D'l 0 \\n[3top]u+\\$3u-\\$4u'\\s0\n"
    ".ls \\n[3spacing]\n"
    ".3thaw\n"
    ".\\}\n"
    ".3.\n"
    ".de 3finish 3.\n"
    ".nr 3ruled 0\n"
    ".nr T. 1\n"
    ".T#\n"
    ".nr 3live 0\n"
    ".3.\n";

static const char holding[] =
    ".de 3hold 3.\n"
    ".if '\\n[.z]'' \\{.nr 3held 1\n"
    ".nr 3margin \\n[.i]\n"
    ".nr 3count 0 1\n"
    ".di 3whole\n"
    ".\\}\n"
    ".3.\n"
    /* .3note: a section starts here, at the height 3sN. */
    ".de 3note 3.\n"
    ".mk 3s\\n+[3count]\n"
    "\\!.if \\\\n[3split] .3fit \\n[3count]\n"
    ".3.\n"
    /* .3fit n: while a long box is read back, turn the page unless section n and the bottom of
     * the box fit. The first section stays with the top of the box. */
    ".de 3fit 3.\n"
    ".nr 3count \\$1+1\n"
    ".nr 3height \\n[3s\\n[3count]]-\\n[3s\\$1]+(2p>?\\n[.V])\n"
    ".nr 3tall 0\n"
    ".if \\$1>1&(\\n[.t]<=\\n[3height]) \\{.in \\n[3margin]u\n"
    ".3turn\n"
    ".in 0\n"
    ".\\}\n"
    ".if \\n[.t]<=\\n[3height] .3overflow\n"
    ".3.\n"
    /* On a terminal, .ne may lengthen the page, so it is always worth asking. */
    ".de 3unhold 3.\n"
    ".if '\\n[.z]'3whole' \\{.mk 3s\\n+[3count]\n"
    ".di\n"
    ".nr 3held 0\n"
    ".nr 3height \\n[dn]\n"
    ".nr 3need \\n[dn]+\\n[.V]\n"
    ".if t .if \\n[dn]>=\\n[.p] .nr 3need \\n[3s2]+1v\n"
    ".ne \\n[3need]u\n"
    ".nr 3split \\n[.t]<=\\n[3height]\n"
    ".nr 3indent \\n[.i]\n"
    ".in 0\n"
    ".3replay 3whole\n"
    ".in \\n[3indent]u\n"
    ".rm 3whole\n"
    ".nr 3tall 0\n"
    ".\\}\n"
    ".3.\n";

/* A line of the frame, `inset` from the table's edges. */
static void write_frame_line(struct code *code, const char *inset)
{
    code_put(code,
             ".vs 2p>?\\n[.V]u\n"
             "\\v'.25m'\\h'%s'\\s[\\n[3pen]]\\D'l |\\n[TW]u-%s 0'\\s0\n"
             ".vs\n",
             inset, inset);
}

/* .3lid: the top of the box. */
static void write_lid(struct code *code, const struct table *table)
{
    code_put(code, ".de 3lid 3.\n");
    if (table->options.frame == FRAME_DOUBLE) {
        code_put(code, ".ls 1\n");
        write_frame_line(code, "0");
        code_put(code, ".3mark 3y\\n[3table],-1\n");
        write_frame_line(code, "2p");
        code_put(code, ".ls\n");
    } else {
        write_horizontal(code, table, 0, 1);
    }
    code_put(code, ".3.\n");
}

/* .T#: draw the rules that are under way and, if T. is set, the bottom of the box. */
static void write_closing(struct code *code, const struct table *table)
{
    enum frame frame = table->options.frame;
    code_put(code, ".de1 T# 3.\n"
                   ".if \\n[3live] \\{.3freeze\n"
                   ".mk 3here\n");
    if (frame != FRAME_NONE) {
        code_put(code, ".if \\n[T.]>\\n[3ruled] \\{\\\n");
        write_horizontal(code, table, 0, 1);
        code_put(code, ".\\}\n");
    }
    code_put(code, ".if \\n[3open]>=0 .3v\\n[3open]\n");
    if (frame == FRAME_DOUBLE) {
        code_put(code, ".if \\n[T.] \\{.ls 1\n");
        write_frame_line(code, "0");
        code_put(code, ".ls\n.\\}\n"
                       ".if \\n[3continued] .nr 3y\\n[3table],-1 (\\n[#T]-2p)\n"
                       ".3up -1 0 0 0\n"
                       ".3up -1 \\n[TW]u 0 0\n"
                       ".nr 3continued 1+\\n[3open]\n");
    }
    code_put(code, ".nr 3passed (\\n[3open])\n"
                   ".sp |\\n[3here]u\n"
                   ".3thaw\n"
                   ".\\}\n"
                   ".3.\n");
}

void write_macros(struct code *code, const struct table *table, bool has_verticals)
{
    const struct table_options *options = &table->options;
    /* eqn, which runs next, must not take our $ and # for its delimiters. */
    code_put(code, ".if 0 \\{\\\n.EQ\ndelim off\n.EN\n.\\}\n.ds 3.\n.if !dT& .ds T&\n%s", setup);
    if (!options->has_no_keeps) {
        code_put(code, "%s.de 3overflow 3.\n.if t .nr 3tall 1\n", sections);
        if (!options->is_quiet)
            code_put(code,
                     ".tm tbl:\\n[.F]:%d: warning: a row of this table is taller than the page\n",
                     (int)table->location.line);
        code_put(code, ".3.\n");
    }
    if (options->frame != FRAME_NONE) {
        code_put(code, "%s", options->has_no_keeps ? "" : holding);
        write_lid(code, table);
    }
    if (has_verticals) {
        code_put(code, "%s", rules);
        write_closing(code, table);
    } else {
        code_put(code, ".ds T#\n");
    }
    code_put(code, ".ec\n.if 0 \\{\\\n.EQ\ndelim on\n.EN\n.\\}\n");
}
