# Write a random document. The same seed gives the same document with any awk.
# usage: awk -v seed=N -v kind=KIND -f generate.awk
#   prose     words of ASCII letters, among requests that change how they are filled
#   accented  the same, with letters of Latin-1
#   busy      words among motions, fonts, sizes, colours, drawings and diversions

function random(count) {
    state = state * 16807 % 2147483647
    return state % count
}

function pick(list,    choices) {
    return choices[1 + random(split(list, choices, "|"))]
}

# Each # becomes a digit from 1 to 9.
function numbered(text,    at) {
    while ((at = index(text, "#")))
        text = substr(text, 1, at - 1) (1 + random(9)) substr(text, at + 1)
    return text
}

function word(    text, count) {
    for (count = 1 + random(5); count > 0; count--)
        text = text pick(syllables)
    return text
}

function line(    text, count) {
    for (count = 1 + random(12); count > 0; count--)
        text = text word() (random(4) ? "" : numbered(pick(escapes)) word()) pick(" | | |  |. |, ")
    return text word()
}

BEGIN {
    state = 12345 + seed * 7919
    syllables = "a|con|de|fi|ffl|for|in|ing|ma|ment|o|per|re|str|the|tion|Ty|un|VA"
    escapes = "\\&|\\%|\\:|\\~|\\ |\\fB|\\fI|\\fR|\\^|\\p "
    requests = ".ll #n|.ll ##n|.ll 6#n|.in #n|.in 0|.ti #n|.ad b|.ad l|.ad r|.ad c|.na|.hy 1|" \
        ".hy 12|.nh|.hlm #|.br|.sp|.bp|.ce|.nf|.fi|.fi|.ss 1# 2#|.ne #|'br|.pl #v|.hys #n|.hym #n"
    if (kind == "accented")
        syllables = syllables "|é|über|ñ|çà|ß|Å"
    if (kind == "busy") {
        escapes = escapes "|\\h'#n'|\\h'-#p'|\\v'#p'|\\u|\\d|\\s[1#]|\\s0|\\(bu|\\(em|\\(*a|\\('e|" \
            "\\m[red]|\\m[]|\\M[blue]|\\z|\\o'ab'|\\b'ab'|\\l'#n'|\\L'#v'|\\H'1#'|\\S'#'|\\N'7#'|" \
            "\\D'l #n -#p'|\\D'c #p'|\\D'C #p'|\\D'e #n #p'|\\D'a #n 0 0 #n'|\\D't #p'|" \
            "\\D'~ #n #p #n -#p'|\\D'P #n 0 0 #p'|\\D'p #n #p #n 0'|\\X'other: (#'|\\x'#p'|\t"
        requests = requests "|.ps #|.ps 2#|.vs 1#|.ls 2|.ls 1|.po #n|.nm 1|.nm|.mc \\(br|.mc|.ul|" \
            ".cu|.bd R #|.cs R 2#|.cs R|.tkf R 1 #p 9 #p|.tl 'a'%'b'|.ta #n 2#nR|.tc -|.ev #|" \
            ".di d\nkept\n.br\n.di|.d|.fam H|.fam T|.lg 0|.kern 0|.pn #|.mk|.rt"
    }
    for (lines = 0; lines < 120; lines++)
        print random(3) ? line() : numbered(pick(requests))
}
