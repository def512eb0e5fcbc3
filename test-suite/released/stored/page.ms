.nr LL 4i
.SH
Frogs
.LP
AVe \fIcaf\['e]\fP
.EQ
x sup 2
.EN
.TS
box;
l.
cell
.TE
.if t \m[red]\D'l 10p 0'\D'c 5p'\m[]
.if '\*[.T]'pdf' .pdfbookmark 1 Frogs
.if '\*[.T]'pdf' .pdfhref W -D https://example.org/ link
