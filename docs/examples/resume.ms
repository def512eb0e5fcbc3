.\" A one-page résumé in the ms macros.  Format it with: croff resume.ms
.nr LL 6.25i
.nr PS 11
.nr VS 14
.nr HM 0.8i
.ds FAM P
.ds CH
.defcolor accent rgb #1f4e79
.
.\" .Section TITLE
.de Section
.LP
.sp 0.6v
.ne 4v
\m[accent]\f[HB]\\$1\f[]
.sp -0.7v
\D'l \\n[.l]u 0'\m[]
..
.
.\" .Post TITLE PLACE YEARS
.de Post
.LP
.ta \\n[.l]uR
\fB\\$1\fP, \fI\\$2\fP	\\$3
.br
..
.
.\" .Point, and then its text
.de Point
.IP \(bu 3n
..
.
.LP
\f[HB]\s[24]\m[accent]Your Name\m[]\s0\f[]
.LP
Production editor · your town · you@example.org
.
.Section Summary
.LP
Ten years of turning manuscripts into books and journals, most of them with tables and mathematics.
At home with authors, printers and a text editor.
.
.Section Experience
.Post "Production Editor" "a university press" 2021–present
.Point
Take forty monographs a year from accepted manuscript to printer’s files.
.Point
Wrote the house macros, which cut the time to first proofs from three weeks to four days.
.Post Typesetter "a scientific journal" 2018–2021
.Point
Set twelve issues a year, in English, French and German.
.Point
Moved the archive of back numbers to PDF with working bookmarks.
.Post Proofreader "a city newspaper" 2016–2018
.Point
Read the late edition, and kept the style guide.
.
.Section Education
.Post "MA in Publishing" "a school of printing" 2016
.Post "BA in Modern Languages" "a university" 2014
.
.Section Skills
.LP
.TS
lB l.
Typesetting	troff, eqn, tbl, pic, refer
Tools	sh, awk, make, git
Languages	English, français, Deutsch
.TE
