/* The commands that stand for a character, and those that are macros. */
#include "grammar.h"

#include "../escape.h"
#include "tex.h"

#include <stdlib.h>
#include <string.h>

/* Each name is followed by its character. The first of several names is the usual one. */
static const struct {
    enum role role;
    const char *pairs;
} symbols[] = {
    {ROLE_ORDINARY,
     "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι "
     "kappa κ varkappa ϰ lambda λ mu μ nu ν xi ξ omicron ο pi π varpi ϖ rho ρ varrho ϱ sigma σ "
     "varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω digamma ϝ Gamma Γ Delta Δ "
     "Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω "
     "aleph ℵ beth ℶ gimel ℷ daleth ℸ hbar ℏ hslash ℏ ell ℓ wp ℘ Re ℜ Im ℑ mho ℧ eth ð Finv Ⅎ "
     "Game ⅁ Bbbk 𝕜 imath 𝚤 jmath 𝚥 partial ∂ nabla ∇ infty ∞ prime ′ backprime ‵ emptyset ∅ "
     "varnothing ∅ forall ∀ exists ∃ nexists ∄ neg ¬ lnot ¬ complement ∁ top ⊤ bot ⊥ surd √ "
     "angle ∠ measuredangle ∡ sphericalangle ∢ triangle △ triangledown ▽ blacktriangle ▲ "
     "blacktriangledown ▼ square □ Box □ blacksquare ■ lozenge ◊ Diamond ◊ blacklozenge ⧫ "
     "bigstar ★ diagup ╱ diagdown ╲ flat ♭ natural ♮ sharp ♯ clubsuit ♣ diamondsuit ♢ heartsuit ♡ "
     "spadesuit ♠ checkmark ✓ maltese ✠ circledR ® circledS Ⓢ copyright © pounds £ yen ¥ S § P ¶ "
     "dag † ddag ‡ degree ° backslash \\ vert | Vert ‖ | ‖ arrowvert | Arrowvert ‖ "
     "# # $ $ % % & & _ _ ss ß ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å l ł L Ł i ı"},
    {ROLE_BINARY,
     "pm ± mp ∓ times × div ÷ cdot ⋅ centerdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ diamond ⋄ cap ∩ cup "
     "∪ "
     "Cap ⋒ Cup ⋓ uplus ⊎ sqcap ⊓ sqcup ⊔ vee ∨ lor ∨ wedge ∧ land ∧ setminus ∖ smallsetminus ∖ "
     "wr ≀ amalg ⨿ oplus ⊕ ominus ⊖ otimes ⊗ oslash ⊘ odot ⊙ bigcirc ◯ circledast ⊛ circledcirc ⊚ "
     "circleddash ⊝ boxplus ⊞ boxminus ⊟ boxtimes ⊠ boxdot ⊡ dagger † ddagger ‡ bigtriangleup △ "
     "bigtriangledown ▽ triangleleft ◁ triangleright ▷ lhd ⊲ rhd ⊳ unlhd ⊴ unrhd ⊵ ltimes ⋉ "
     "rtimes ⋊ leftthreetimes ⋋ rightthreetimes ⋌ dotplus ∔ divideontimes ⋇ intercal ⊺ barwedge ⊼ "
     "veebar ⊻ doublebarwedge ⩞ curlywedge ⋏ curlyvee ⋎ lessdot ⋖ gtrdot ⋗"},
    {ROLE_RELATION,
     "leq ≤ le ≤ geq ≥ ge ≥ neq ≠ ne ≠ lt < gt > equiv ≡ sim ∼ simeq ≃ approx ≈ approxeq ≊ cong ≅ "
     "asymp ≍ doteq ≐ propto ∝ varpropto ∝ ll ≪ gg ≫ lll ⋘ ggg ⋙ prec ≺ succ ≻ preceq ⪯ succeq ⪰ "
     "subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ subsetneq ⊊ supsetneq ⊋ varsubsetneq ⊊ "
     "varsupsetneq ⊋ subseteqq ⫅ supseteqq ⫆ subsetneqq ⫋ supsetneqq ⫌ Subset ⋐ Supset ⋑ "
     "sqsubset ⊏ sqsupset ⊐ sqsubseteq ⊑ sqsupseteq ⊒ in ∈ notin ∉ ni ∋ owns ∋ vdash ⊢ dashv ⊣ "
     "models ⊧ vDash ⊨ Vdash ⊩ Vvdash ⊪ perp ⟂ mid ∣ shortmid ∣ parallel ∥ shortparallel ∥ "
     "smile ⌣ frown ⌢ bowtie ⋈ Join ⋈ leqq ≦ geqq ≧ leqslant ⩽ geqslant ⩾ eqslantless ⪕ "
     "eqslantgtr ⪖ lesssim ≲ gtrsim ≳ lessapprox ⪅ gtrapprox ⪆ lessgtr ≶ gtrless ≷ lesseqgtr ⋚ "
     "gtreqless ⋛ lneq ⪇ gneq ⪈ lneqq ≨ gneqq ≩ lnsim ⋦ gnsim ⋧ precsim ≾ succsim ≿ preccurlyeq ≼ "
     "succcurlyeq ≽ curlyeqprec ⋞ curlyeqsucc ⋟ precapprox ⪷ succapprox ⪸ thicksim ∼ thickapprox ≈ "
     "backsim ∽ backsimeq ⋍ eqsim ≂ doteqdot ≑ risingdotseq ≓ fallingdotseq ≒ eqcirc ≖ circeq ≗ "
     "triangleq ≜ bumpeq ≏ Bumpeq ≎ coloneqq ≔ coloneq ≔ eqqcolon ≕ between ≬ pitchfork ⋔ "
     "therefore ∴ because ∵ vartriangleleft ⊲ vartriangleright ⊳ trianglelefteq ⊴ "
     "trianglerighteq ⊵ blacktriangleleft ◀ blacktriangleright ▶ backepsilon ϶ nless ≮ ngtr ≯ "
     "nleq ≰ ngeq ≱ nleqslant ≰ ngeqslant ≱ nprec ⊀ nsucc ⊁ nsim ≁ ncong ≇ nmid ∤ nparallel ∦ "
     "nvdash ⊬ nvDash ⊭ nVdash ⊮ nVDash ⊯ nsubseteq ⊈ nsupseteq ⊉ ntriangleleft ⋪ ntriangleright ⋫ "
     "ntrianglelefteq ⋬ ntrianglerighteq ⋭ vdots ⋮ ddots ⋱ adots ⋰ iddots ⋰"},
    {ROLE_RELATION,
     "leftarrow ← gets ← to → rightarrow → leftrightarrow ↔ Leftarrow ⇐ Rightarrow ⇒ "
     "Leftrightarrow ⇔ longleftarrow ⟵ longrightarrow ⟶ longleftrightarrow ⟷ Longleftarrow ⟸ "
     "Longrightarrow ⟹ Longleftrightarrow ⟺ mapsto ↦ longmapsto ⟼ mapsfrom ↤ hookleftarrow ↩ "
     "hookrightarrow ↪ uparrow ↑ downarrow ↓ updownarrow ↕ Uparrow ⇑ Downarrow ⇓ Updownarrow ⇕ "
     "nearrow ↗ searrow ↘ swarrow ↙ nwarrow ↖ leftharpoonup ↼ leftharpoondown ↽ rightharpoonup ⇀ "
     "rightharpoondown ⇁ rightleftharpoons ⇌ leftrightharpoons ⇋ upharpoonleft ↿ upharpoonright ↾ "
     "restriction ↾ downharpoonleft ⇃ downharpoonright ⇂ leftleftarrows ⇇ rightrightarrows ⇉ "
     "leftrightarrows ⇆ rightleftarrows ⇄ upuparrows ⇈ downdownarrows ⇊ Lleftarrow ⇚ Rrightarrow ⇛ "
     "twoheadleftarrow ↞ twoheadrightarrow ↠ leftarrowtail ↢ rightarrowtail ↣ looparrowleft ↫ "
     "looparrowright ↬ curvearrowleft ↶ curvearrowright ↷ circlearrowleft ↺ circlearrowright ↻ "
     "Lsh ↰ Rsh ↱ multimap ⊸ rightsquigarrow ⇝ leadsto ⇝ leftrightsquigarrow ↭ dashleftarrow ⇠ "
     "dashrightarrow ⇢ nleftarrow ↚ nrightarrow ↛ nleftrightarrow ↮ nLeftarrow ⇍ nRightarrow ⇏ "
     "nLeftrightarrow ⇎"},
    {ROLE_OPERATOR,
     "sum ∑ prod ∏ coprod ∐ int ∫ intop ∫ smallint ∫ iint ∬ iiint ∭ iiiint ⨌ oint ∮ oiint ∯ "
     "oiiint ∰ bigcap ⋂ bigcup ⋃ bigsqcup ⨆ bigsqcap ⨅ bigvee ⋁ bigwedge ⋀ bigodot ⨀ bigoplus ⨁ "
     "bigotimes ⨂ biguplus ⨄ bigtimes ⨉"},
    {ROLE_OPENING,
     "lbrace { { { lbrack [ lparen ( lgroup ( langle ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖ "
     "llbracket ⟦ lBrack ⟦ ulcorner ⌜ llcorner ⌞"},
    {ROLE_CLOSING,
     "rbrace } } } rbrack ] rparen ) rgroup ) rangle ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖ "
     "rrbracket ⟧ rBrack ⟧ urcorner ⌝ lrcorner ⌟"},
    {ROLE_PUNCTUATION, "ldotp . cdotp ⋅"},
    {ROLE_INNER, "ldots … dotsc … dotso … mathellipsis … cdots ⋯ dotsb ⋯ dotsm ⋯"},
};

static const char functions[] =
    "arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker "
    "lg ln log sec sin sinh tan tanh";
static const char functions_with_limits[] = "det gcd inf lim max min Pr sup";
/* These guide TeX in what eqn decides for itself, or stand around a whole formula. */
static const char idle_commands[] = "allowbreak nobreak relax protect nonscript hfill hfil "
                                    "allowdisplaybreaks qedhere ifmmode fi / - [ ]";

static const struct {
    const char *name;
    int argument_count; /* negative if the first is optional */
    const char *body;
} macros[] = {
    {"binom", 2, "\\genfrac(){0pt}{}{#1}{#2}"},
    {"dbinom", 2, "\\genfrac(){0pt}0{#1}{#2}"},
    {"tbinom", 2, "\\genfrac(){0pt}1{#1}{#2}"},
    {"cfrac", -3, "\\dfrac{\\strut#2}{#3}\\kern-1.2pt"},
    {"stackrel", 2, "\\mathrel{\\overset{#1}{#2}}"},
    {"sideset", 3, "\\mathop{{\\vphantom{#3}}#1{#3}#2}"},
    {"prescript", 3, "{}^{#1}_{#2}#3"},
    {"liminf", 0, "\\operatorname*{lim\\,inf}"},
    {"limsup", 0, "\\operatorname*{lim\\,sup}"},
    {"injlim", 0, "\\operatorname*{inj\\,lim}"},
    {"projlim", 0, "\\operatorname*{proj\\,lim}"},
    {"varliminf", 0, "\\mathop{\\underline{\\mathrm{lim}}}"},
    {"varlimsup", 0, "\\mathop{\\overline{\\mathrm{lim}}}"},
    {"varinjlim", 0, "\\mathop{\\underrightarrow{\\mathrm{lim}}}"},
    {"varprojlim", 0, "\\mathop{\\underleftarrow{\\mathrm{lim}}}"},
    {"operatornamewithlimits", 0, "\\operatorname*"},
    {"idotsint", 0, "\\int\\!\\cdots\\!\\int"},
    {"dotsi", 0, "\\!\\cdots"},
    {"bmod", 0, "\\mkern1mu\\mathbin{\\operatorname{mod}}\\mkern1mu"},
    {"mod", 1,
     "\\mathchoice{\\mkern18mu}{\\mkern12mu}{\\mkern12mu}{\\mkern12mu}{\\operatorname{mod}}\\,\\,#"
     "1"},
    {"pod", 1, "\\mathchoice{\\mkern18mu}{\\mkern8mu}{\\mkern8mu}{\\mkern8mu}(#1)"},
    {"pmod", 1, "\\pod{{\\operatorname{mod}}\\mkern6mu#1}"},
    {"colon", 0, "\\mkern2mu{:}\\mkern6mu"},
    {"iff", 0, "\\;\\Longleftrightarrow\\;"},
    {"implies", 0, "\\;\\Longrightarrow\\;"},
    {"impliedby", 0, "\\;\\Longleftarrow\\;"},
    {"And", 0, "\\;\\&\\;"},
    {"varGamma", 0, "\\mathit\\Gamma"},
    {"varDelta", 0, "\\mathit\\Delta"},
    {"varTheta", 0, "\\mathit\\Theta"},
    {"varLambda", 0, "\\mathit\\Lambda"},
    {"varXi", 0, "\\mathit\\Xi"},
    {"varPi", 0, "\\mathit\\Pi"},
    {"varSigma", 0, "\\mathit\\Sigma"},
    {"varUpsilon", 0, "\\mathit\\Upsilon"},
    {"varPhi", 0, "\\mathit\\Phi"},
    {"varPsi", 0, "\\mathit\\Psi"},
    {"varOmega", 0, "\\mathit\\Omega"},
    {"Hat", 0, "\\hat"},
    {"Check", 0, "\\check"},
    {"Tilde", 0, "\\tilde"},
    {"Acute", 0, "\\acute"},
    {"Grave", 0, "\\grave"},
    {"Dot", 0, "\\dot"},
    {"Ddot", 0, "\\ddot"},
    {"Breve", 0, "\\breve"},
    {"Bar", 0, "\\bar"},
    {"Vec", 0, "\\vec"},
    {"mathnormal", 1, "{#1}"},
    {"mathup", 0, "\\mathrm"},
    {"symup", 0, "\\mathrm"},
    {"symbf", 0, "\\boldsymbol"},
    {"symbfup", 0, "\\mathbf"},
    {"symbfit", 0, "\\mathbfit"},
    {"thinspace", 0, "\\,"},
    {"medspace", 0, "\\:"},
    {"thickspace", 0, "\\;"},
    {"negthinspace", 0, "\\!"},
    {"negmedspace", 0, "\\mkern-4mu"},
    {"negthickspace", 0, "\\mkern-5mu"},
    {"enskip", 0, "\\enspace"},
    {"space", 0, "\\ "},
    {"mathstrut", 0, "\\vphantom("},
    {"strut", 0, "\\vphantom{\\raisebox{.84em}{}\\raisebox{-.36em}{}}"},
    {"rlap", 1, "\\mathrlap{\\text{#1}}"},
    {"clap", 1, "\\mathclap{\\text{#1}}"},
    {"llap", 1, "\\mathllap{\\text{#1}}"},
    {"lefteqn", 1, "\\mathrlap{\\displaystyle#1}"},
    {"fbox", 1, "\\boxed{\\text{#1}}"},
    {"eqref", 1, "\\text{(\\ref{#1})}"},
    {"ensuremath", 1, "#1"},
    {"shoveleft", 1, "#1"},
    {"shoveright", 1, "#1"},
    {"leftroot", 1, ""},
    {"uproot", 1, ""},
    {"raisetag", 1, ""},
    {"displaybreak", -1, ""},
    {"sp", 0, "^"},
    {"sb", 0, "_"},
};

static struct span take_word(struct span *text)
{
    struct span word = take_bytes(text, strcspn(text->data, " "));
    take_bytes(text, 1);
    return word;
}

static struct tex_name *entry_for(struct name_table *names, struct span name)
{
    return name_intern(names, name.data, name.length);
}

static void add_functions(struct name_table *names, const char *list, const char *command)
{
    struct buffer body = {0};
    for (struct span rest = span_of(list); rest.length;) {
        struct tex_name *name = entry_for(names, take_word(&rest));
        body.length = 0;
        buffer_format(&body, "%s{%s}", command, name->key.text);
        name->body = arena_copy_text(&names->arena, body.data, body.length);
    }
    buffer_free(&body);
}

void tex_add_vocabulary(struct name_table *names)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        for (struct span rest = span_of(symbols[i].pairs); rest.length;) {
            struct tex_name *name = entry_for(names, take_word(&rest));
            name->code = character_code(take_word(&rest));
            name->role = symbols[i].role;
        }
    }
    add_functions(names, functions, "\\operatorname");
    add_functions(names, functions_with_limits, "\\operatorname*");
    for (struct span rest = span_of(idle_commands); rest.length;)
        entry_for(names, take_word(&rest))->body = "";
    for (size_t i = 0; i < COUNT_OF(macros); i++) {
        struct tex_name *name = entry_for(names, span_of(macros[i].name));
        name->body = macros[i].body;
        name->argument_count = abs(macros[i].argument_count);
        name->fallback = macros[i].argument_count < 0 ? "" : NULL;
    }
}

struct span tex_symbol_name(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        for (struct span rest = span_of(symbols[i].pairs); rest.length;) {
            struct span name = take_word(&rest);
            if (character_code(take_word(&rest)) == code)
                return name;
        }
    }
    return span_of("");
}
