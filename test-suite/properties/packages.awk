# Write a random document for a macro package: its macros in any order, among numbered words.
# The words are wNx for N from 1, and the last line is a comment with their count.
# usage: awk -v seed=N -v package=ms|me|mm -f packages.awk

function random(count) {
    state = state * 16807 % 2147483647
    return state % count
}

function pick(list,    choices) {
    return choices[1 + random(split(list, choices, "|"))]
}

function word() {
    return "w" (++words) "x"
}

# Each # becomes a digit from 1 to 9, each @ a word, and each ; a new line.
function expand(text,    at) {
    while ((at = index(text, "#")))
        text = substr(text, 1, at - 1) (1 + random(9)) substr(text, at + 1)
    while ((at = index(text, "@")))
        text = substr(text, 1, at - 1) word() substr(text, at + 1)
    gsub(/;/, "\n", text)
    print text
}

# Now and then enough to fill a page.
function prose(    lines) {
    for (lines = random(12) ? 1 + random(3) : 70; lines > 0; lines--)
        expand(lines > 3 ? "@;.br" : pick("@|@ @|@ @ @ @ @ @ @"))
}

function define_ms() {
    settings = ".pl #v|.pl #i|.pl ##v|.nr HM 0|.nr FM 0|.nr HM #i|.nr FM #i|.nr FM #v|.nr LL #i|" \
        ".nr PS ##|.nr VS ##|.nr PD #i|.nr DD #i|.nr PORPHANS ##|.nr HORPHANS ##|.nr PWIDOWS #|" \
        ".nr FF #|.nr FVS ##|.nr FPD #i|.nr GROWPS #|.nr MINGW #i"
    openings = ".LP|.RP|.RP no;.TL;@|.TL;@|.TL;@;.AU;@;.AB;@"
    calls = ".LP|.PP|.IP @|.IP @ #|.QP|.XP|.SH|.NH|.NH #|.RS|.RE|.QS|.QE|.RT|.TL|.AU|.AU;.AI|.AB|.AE|" \
        ".KS|.KF|.KE|.KE|.DS|.DS B|.DS C|.LD|.ID|.BD|.CD|.RD|.DE|.DE|.B1|.B2|.FS|.FS @|.FE|.FE|" \
        ".EQ|.EQ I @|.EN|.TS|.TS H|.TH|.TE|.PS #i #i|.PE|.1C|.2C|.MC #i|.B @ @|.BX @|.bp|.sp #i|" \
        ".FS;@;.FE|.KF;@;.KE|.DS;@;.DE"
}

function define_me() {
    settings = ".pl #v|.pl #i|.pl ##v|.nr tm 0|.nr bm 0|.nr hm #i|.nr fm #i|.nr tm #i|.nr bm #i|" \
        ".m1 #|.m2 ##|.m3 ##|.m4 #|.ll #i|.nr pp ##|.nr fp ##|.nr tp ##|.nr ps #i|.nr bs #i|" \
        ".nr zs #i|.nr fs #i|.nr bt #i|.nr $v ###|.ls #|.he 'a'%'b'|.fo 'a'%'b'"
    openings = ".lp|.tp|.+c @"
    calls = ".lp|.pp|.ip @|.ip @ #|.np|.bu|.sh # @|.uh @|.sx|.ba #|.(l|.(l C|.)l|.(q|.)q|.(b|" \
        ".(b F|.)b|.(c|.)c|.(z|.)z|.(f|.)f|.EQ|.EQ I|.EN|.TS|.TS H|.TH|.TE|.PS #i #i|.PE|.1c|" \
        ".2c|.2c # #|.bc|.+c @|.++ A|.tp|.sk|.ep|.hx|.bl #i|.b @ @|.bp|.sp #i|.n1|.n2|" \
        ".(f;@;.)f|.(z;@;.)z|.(b;@;.)b|.(d;@;.)d;.pd"
}

function define_mm() {
    settings = ".PGFORM #i|.PGFORM 6i #i|.PGFORM 6i #v|.PGFORM 6i ##v|.pl #i|.VM ## ##|.VM # #|" \
        ".VM -T # #|.S ## ##|.nr Df 0|.nr Df #|.nr De 1|.nr Ej #|.nr Ps ##|.nr Fs ##|.nr Lsp #i|" \
        ".nr Hps2 #i|.nr Sectp 1|.nr Pt #|.nr Np 1|.BS;.sp #i;.BE|.PGNH"
    openings = ".P|.TL;@;.AU @;.MT|.TL;@;.AU @;.MT 4|.COVER;.TL;@;.AU @;.COVEND|.WA;@;.WE;.LT"
    calls = ".P|.P 1|.nP|.H # @|.HU @|.AL|.BL|.VL #|.BVL #|.LI|.LI @|.LE|.LC|.DS|.DS CB|.DS I F|" \
        ".DF|.DE|.DE|.B1|.B2|.FS|.FS @|.FE|.FE|.TS|.TS H|.TH|.TE|.PS #i #i|.PE|.1C|.1C 1|.2C|" \
        ".MC #i|.NCOL|.MULB 2i 1 2i|.MULN|.MULE|.VERBON|.VERBOFF|.FG @|.SK|.OP|.SP #i|.B @ @|.bp|" \
        ".APP A @|.TC|.RP|.RS;@;.RF|.FS;@;.FE|.DF;@;.DE|.DS;@;.DE"
}

BEGIN {
    state = 12345 + seed * 7919
    if (package == "ms")
        define_ms()
    else if (package == "me")
        define_me()
    else
        define_mm()
    for (count = random(4); count > 0; count--)
        expand(pick(settings))
    if (random(2))
        expand(pick(openings))
    for (count = 1 + random(24); count > 0; count--) {
        expand(pick(random(12) ? calls : settings))
        if (random(4))
            prose()
    }
    print ".\\\" " words + 0
}
