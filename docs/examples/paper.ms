.\" A short paper.  `croff paper.ms' makes paper.pdf, and `croff -o paper.html paper.ms' a web page.
.mso paper.tmac
.SOURCES paper.bib
.EQ
notation tex
delim $$
.EN
.TL
Square Roots by Repeated Averaging
.AU
The croff project
.AI
An example of the paper package
.AB
To find the square root of a number, take a guess, divide the number by it, and average the two.
This rule is some two thousand years old, and computers still use it.
We show why it works, prove that each step doubles the number of correct digits, and turn it into a
short program that needs no telling when to stop.
.AE
.CONTENTS
.NH #introduction
Introduction
.PP
A small clay tablet from the Old Babylonian period shows a square with its diagonals.
Along one of them is written a number in base sixty,
.EQ #tablet
1 + \frac{24}{60} + \frac{51}{60^2} + \frac{10}{60^3} = 1.414\,212\,96\ldots,
.EN
which differs from $\sqrt{2}$ by less than one part in two million [@fowler98].
How the scribe came by it is not recorded.
The first account of a general method is in the
.I Metrica
of Heron of Alexandria,\**
.FS #heron
His example is the root of 720, which he needs for the area of a triangle with sides 7, 8 and 9.
.FE
and it is a special case of what we now call Newton's method [@heath21; @ypma95].
.PP
We state the rule in \*[ref rule] and measure its speed in \*[ref speed], “\*[ref speed title]”.
A reader in a hurry may turn to \*[ref digits full], which compares it with bisection, or to the
program in \*[ref program].
.NH #rule
The rule
.PP
Suppose that we want the root of a number $a > 0$, and have a guess $x$.
A rectangle with sides $x$ and $a/x$ has the right area, but it is not yet a square.
If one side is too long then the other is too short, so the root lies between them, and their
average is a better guess.
This gives the sequence
.EQ #step
x_{n+1} = \frac{1}{2} \left( x_n + \frac{a}{x_n} \right).
.EN
As a recipe, which \*[ref loop] draws as a loop, it has three steps.
.LIST 1
.ITEM
Choose any positive number as the first guess.
.ITEM
Divide $a$ by the guess, and replace the guess with the average of itself and the quotient.
.ITEM
Repeat until the guess no longer improves.
.END
.FIGURE #loop
.PS
boxht = .34; boxwid = .8; linewid = .3; arrowwid = .045; arrowht = .09
A: box rad .17 wid .7 "guess"
arrow
B: box "divide"
arrow
box "average"
arrow
D: box "better?"
arrow right .5 "no" above
box rad .17 wid .6 "stop"
line down .25 from D.s
line to (B.s, Here) "yes" below
arrow to B.s
.PE
.CAPTION Heron's rule as a loop.
.END
.LP
For $a = 2$ and $x_0 = 1$, the guesses are the fractions in \*[ref guesses].
The fourth of them, $577/408$, is already nearly as close as the number \*[ref tablet] on the tablet.
.TABLE #guesses
.TS
center tab(;);
c c c c
c c c l.
_
Step;Guess;Decimal;Error
_
$0$;$1$;$1.000\,000\,000\,000$;$4.1 \times 10^{-1}$
$1$;$3/2$;$1.500\,000\,000\,000$;$8.6 \times 10^{-2}$
$2$;$17/12$;$1.416\,666\,666\,667$;$2.5 \times 10^{-3}$
$3$;$577/408$;$1.414\,215\,686\,275$;$2.1 \times 10^{-6}$
$4$;$665857/470832$;$1.414\,213\,562\,375$;$1.6 \times 10^{-12}$
_
.TE
.CAPTION The first guesses at the root of two.
.END
.NH #speed
How fast it converges
.NH 2
The error is squared
.PP
Write the guess as $x_n = \sqrt{a} \, (1 + e_n)$, so that $e_n$ is its relative error.
Putting this into \*[ref step] and simplifying, we find that
.EQ #error
e_{n+1} = \frac{e_n^2}{2 (1 + e_n)}.
.EN
Two things follow at once.
.LIST
.ITEM
The right side is never negative, so every guess after the first is at least as large as the root.
.ITEM
From then on $e_{n+1} \le \min(e_n, e_n^2) / 2$.
A large error is at least halved, and a small one is squared, which doubles the number of correct
digits.
.END
.LP
There is even a closed form.
The ratio of $x_n - \sqrt{a}$ to $x_n + \sqrt{a}$ is squared exactly at each step, and so
.EQ #closed
\frac{x_n - \sqrt{a}}{x_n + \sqrt{a}}
  = \left( \frac{x_0 - \sqrt{a}}{x_0 + \sqrt{a}} \right)^{2^n}.
.EN
The fraction in brackets lies between $-1$ and $1$ for any positive $x_0$.
No first guess is therefore so bad that the rule fails, though a poor one costs time.
.NH 2
A race with bisection
.PP
The obvious rival keeps an interval that holds the root, and halves it at each step.
That gains one binary digit at a time, or a decimal digit in every $\log_2 10 \approx 3.3$ steps.
\*[ref digits] shows how soon it falls behind: for twelve digits it needs some forty steps, where
Heron's rule needs five.
.FIGURE #digits
.PSPIC -A "Two curves: Heron's rule rises steeply, bisection slowly" paper-digits.svg 4.15i
.CAPTION Correct digits of the root of two.
Bisection starts from the interval $[1, 2]$ and is credited with the digits that it guarantees.
Heron's rule starts from $x_0 = 1$.
.END
.NH
A program
.PP
By \*[ref error], the guesses fall steadily towards the root.
A computer has only finitely many numbers, so sooner or later a step fails to make the guess
smaller, and that is the moment to stop.
\*[ref program] needs no tolerance and no count of steps.
.LISTING #program
.CODE paper-root.c
.CAPTION Heron's rule in C.
.END
.PP
The same loop can be tried from a shell.
Here it finds the root that Heron wanted in \*[ref heron]:
.CODE
$ awk 'BEGIN { x = 27; for (i = 0; i < 4; i++) x = (x + 720/x) / 2
>              printf "%.10f\n", x }'
26.8328157300
.END
.LP
Rounding can leave the last bit of such a result wrong, whereas the standard for floating-point
arithmetic requires
.CW sqrt
to be rounded correctly [@goldberg91].
For numbers with millions of digits, [+@brent10] describe variants that double the working precision
at each step and so avoid most of the cost.
The digits of $\sqrt{2}$ themselves are sequence
.LINK https://oeis.org/A002193 A002193
in the On-Line Encyclopedia of Integer Sequences.
.BIBLIOGRAPHY
.CONTENTS figures
