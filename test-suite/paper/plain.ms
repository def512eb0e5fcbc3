.mso paper.tmac
.TL
A Title
.AU
An Author
.AB
A summary.
.AE
.CONTENTS
.NH #one
A heading
.PP
Hyphenation and justification are characteristically interdependent considerations in the
composition of paragraphs, as \*[ref one full] demonstrates unambiguously.\**
.FS
A note.
.FE
.DS
A display
.DE
.LIST
.ITEM
An
.I item .
.END
