#include "tex_names.h"

#include "base/memory.h"

uint32_t tex_accent_named(struct span name)
{
    static const struct {
        char name;
        uint32_t code;
    } accents[] = {{'`', 0x300}, {'\'', 0x301}, {'^', 0x302}, {'~', 0x303},
                   {'=', 0x304}, {'u', 0x306},  {'.', 0x307}, {'"', 0x308},
                   {'r', 0x30A}, {'H', 0x30B},  {'v', 0x30C}, {'d', 0x323},
                   {'c', 0x327}, {'k', 0x328},  {'b', 0x331}, {'t', 0x361}};
    for (size_t i = 0; name.length == 1 && i < COUNT_OF(accents); i++)
        if (*name.data == accents[i].name)
            return accents[i].code;
    return 0;
}

/* clang-format off */
static const char *const symbols[][2] = {
    {"aa", "å"}, {"AA", "Å"}, {"ae", "æ"}, {"AE", "Æ"}, {"oe", "œ"}, {"OE", "Œ"}, {"o", "ø"},
    {"O", "Ø"}, {"l", "ł"}, {"L", "Ł"}, {"ss", "ß"}, {"i", "ı"}, {"j", "ȷ"}, {"dh", "ð"},
    {"DH", "Ð"}, {"th", "þ"}, {"TH", "Þ"}, {"dj", "đ"}, {"DJ", "Đ"}, {"ng", "ŋ"}, {"NG", "Ŋ"},
    {"S", "§"}, {"P", "¶"}, {"dag", "†"}, {"ddag", "‡"}, {"copyright", "©"}, {"textcopyright", "©"},
    {"textregistered", "®"}, {"texttrademark", "™"}, {"pounds", "£"}, {"textsterling", "£"},
    {"euro", "€"}, {"texteuro", "€"}, {"textdegree", "°"}, {"dots", "…"}, {"ldots", "…"},
    {"textellipsis", "…"}, {"textbullet", "•"}, {"textquoteleft", "‘"}, {"textquoteright", "’"},
    {"textquotedblleft", "“"}, {"textquotedblright", "”"}, {"guillemotleft", "«"},
    {"guillemotright", "»"}, {"textless", "<"}, {"textgreater", ">"}, {"textbar", "|"},
    {"textunderscore", "_"}, {"slash", "/"}, {"hyphen", "-"}, {"times", "×"}, {"pm", "±"},
    {"cdot", "·"}, {"le", "≤"}, {"leq", "≤"}, {"ge", "≥"}, {"geq", "≥"}, {"ne", "≠"}, {"neq", "≠"},
    {"approx", "≈"}, {"sim", "∼"}, {"infty", "∞"}, {"to", "→"}, {"rightarrow", "→"},
    {"leftarrow", "←"}, {"in", "∈"}, {"sum", "∑"}, {"partial", "∂"}, {"sqrt", "√"}, {"circ", "∘"},
    {"ell", "ℓ"}, {"prime", "′"}, {"varepsilon", "ε"}, {"varphi", "φ"}, {"TeX", "TeX"},
    {"LaTeX", "LaTeX"}, {"BibTeX", "BibTeX"}, {"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"},
    {"Gamma", "Γ"}, {"delta", "δ"}, {"Delta", "Δ"}, {"epsilon", "ε"}, {"zeta", "ζ"}, {"eta", "η"},
    {"theta", "θ"}, {"Theta", "Θ"}, {"iota", "ι"}, {"kappa", "κ"}, {"lambda", "λ"}, {"Lambda", "Λ"},
    {"mu", "μ"}, {"nu", "ν"}, {"xi", "ξ"}, {"Xi", "Ξ"}, {"pi", "π"}, {"Pi", "Π"}, {"rho", "ρ"},
    {"sigma", "σ"}, {"Sigma", "Σ"}, {"tau", "τ"}, {"upsilon", "υ"}, {"phi", "φ"}, {"Phi", "Φ"},
    {"chi", "χ"}, {"psi", "ψ"}, {"Psi", "Ψ"}, {"omega", "ω"}, {"Omega", "Ω"},
    {"textendash", "\\[en]"}, {"textemdash", "\\[em]"}, {"emdash", "\\[em]"}, {"Dash", "\\[em]"},
    {"textbackslash", "\\[rs]"}, {"textasciitilde", "\\[ti]"}, {"textasciicircum", "\\[ha]"},
    {"textquotesingle", "\\[aq]"}, {",", "\\|"}, {";", " "}, {":", " "}, {" ", " "}, {"\\", " "},
    {"quad", " "}, {"space", " "}, {"newline", " "}, {"addspace", " "}, {"addcomma", ","},
    {"adddot", "."},
};
/* clang-format on */

const char *tex_symbol_named(struct span name)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (*name.data == *symbols[i][0] && span_equals(name, symbols[i][0]))
            return symbols[i][1];
    bool is_silent = span_is_among(name, "- / @ ! relax protect sc scshape sf sffamily small "
                                         "footnotesize large left right nobreak allowbreak "
                                         "unskip xspace displaystyle autocap");
    return is_silent ? "" : NULL;
}
