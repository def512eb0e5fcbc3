# Write a random manual page, its macros in any order. The same seed gives the same page with any
# awk. The first line is a comment that holds options for troff.
# usage: awk -v seed=N -v package=man|mdoc -f manual.awk
#
# In the lists below each @ becomes a word that occurs nowhere else (w1x, w2x, ...) and must be
# set, each # a digit from 1 to 9, and each ~ a new line.

function random(count) {
    state = state * 16807 % 2147483647
    return state % count
}

function pick(list,    choices) {
    return choices[1 + random(split(list, choices, "|"))]
}

function expand(text) {
    while (sub(/@/, "w" (words + 1) "x", text))
        words++
    while (sub(/#/, 1 + random(9), text))
        ;
    gsub(/~/, "\n", text)
    return text
}

BEGIN {
    state = 12345 + seed * 7919
    options = "-rcR=0|-rcR=0|-rcR=1|-rFT=0|-rFT=#i|-rFT=-#i|-rFT=-#v|-rFT=-##i|-rLL=#n|-rLL=##n|" \
        "-rLT=#n|-rIN=0|-rIN=##n|-rBP=##n|-rSN=-#n|-rS1#|-rD1|-rC1|-rP#|-rX#|-rU0|-rU1|-rU1|" \
        "-rHY=0|-rHY=#|-rTS=##n|-rPO=#n|-dAD=l|-dAD=c|-dHF=I|-dMF=B"
    shared = "@ @ @|@.|@|.br|.sp #|.bp|.ne ##|.nf|.fi|.pl #v|.pl 1#v|.ll ##n|.in ##n|.vs ##p|"
    title["man"] = ".TH a 1"
    title["mdoc"] = ".Dd d~.Dt a 1~.Os~.Sh NAME"
    calls["man"] = ".SH @|.SH|.SS @ @|.SS|.PP|.TP|.TP ##|.TP -#|.TQ|.IP|.IP @|.IP @ #|.HP|.HP ##|" \
        ".RS|.RS -##|.RS ##|.RE|.RE #|.RE 0|.EX|.EE|.PD|.PD 0|.PD ##|.DT|.B|.B @|.I|.I @ @|.SM|" \
        ".SB @|.BR @ @|.IR @ @ @|.RI @|.BI|.SY @|.SY @ @|.YS|.YS #|.OP @ @|.UR u|.UR u|.UE|.UE @|" \
        ".MT m|.ME @|.MR @ 1 @|.MR @|.AT|.UC #|.TH b 2|.B @\\c"
    calls["mdoc"] = ".Sh @|.Sh SYNOPSIS|.Sh AUTHORS|.Sh SEE ALSO|.Sh NAME|.Ss @|.Pp|.Nd @|" \
        ".Bl -tag -width ##n|.Bl -tag -width .Fl|.Bl -hang|.Bl -ohang|.Bl -inset|.Bl -diag|" \
        ".Bl -bullet|.Bl -enum -nested|.Bl -item|.Bl -column a b|.Bl|.It|.It @|.It Fl @ Ta @|" \
        ".It @ Xo|.El|.Bd -literal|.Bd -centered -offset right|.Ed|.Dl @|.D1 @|.Bf Sy|.Ef|.Bk|" \
        ".Ek|.Sm off|.Sm on|.Rs|.Re|.%A @|.%T @ @|.%O @|.Fo @|.Fc|.Fc @|.Fd @|.Ex -std @|" \
        ".Rv -std @ @|.Dd d~.Dt b 2~.Os|.+|.+|.+ +|.+ +|.+ + +|.+ + + +|.It + +"
    parts = "Ar @|Ar|Fl @|Fl|Nm @|Nm|Xr @ 1|Xr|Fn @ @|Fa @|Ft @|Vt @|In @|In|Cd @|An @|Op @|Dq @ ,|" \
        "Ql @|Oo @|Oo|Oc|Oc @|Xo|Xc|Eo @|Ec @|Eq @ @ @|Ns @|Ap @|Pf @ @|Lk u @|Mt @|Sx @|Lb @|" \
        "St @|Bx @|Fx @|At|Ux @|No @ .|Li ( @ )"

    print ".\\\" " expand(pick(options) " " pick(options) " " pick(options))
    print expand((random(8) ? "" : "@~") title[package])
    for (count = 0; count < 40; count++) {
        line = pick(random(3) ? calls[package] : shared (random(20) ? "@" : title["man"] "|" title["mdoc"]))
        if (line ~ /^\.(TH|Dd)/)
            package = line ~ /TH/ ? "man" : "mdoc"
        while (sub(/\+/, pick(parts), line))
            ;
        print expand(line)
    }
}
