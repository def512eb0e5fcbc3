.\" A short paper that loads its own macro package, so that it needs no options:
.\"   eqn doc.ms | troff -Tps | grops > out.ps
.mso s.tmac
.nr PO 1.25i
.nr FL 6i
.nr GROWPS 2
.EQ
delim $$
.EN
.TL
The Area under the Bell Curve
.AU
An example for croff
.AB
The function $e sup {- x sup 2}$ has no elementary antiderivative,
yet the area under it is exactly $sqrt pi$.
We find that area by squaring it,
and use it to normalise the Gaussian distribution
and to give a value to the factorial of one half.
.AE
.NH
Squaring the integral
.PP
Write $I$ for the area under the whole curve.
The integral converges, because $e sup {- x sup 2} <= e sup {- |x|}$ wherever $|x| >= 1$.
One copy of it resists every substitution,
but the product of two is an integral over the plane:\**
.FS
The integrand is positive, so the order of integration does not matter.
.FE
.EQ (1)
I sup 2 ~=~ left ( int from {- inf} to inf e sup {- x sup 2} ^ dx right ) sup 2
~=~ int from {- inf} to inf int from {- inf} to inf e sup {- ( x sup 2 + y sup 2 )} ^ dx ^ dy .
.EN
The integrand depends only on the distance $r = sqrt {x sup 2 + y sup 2}$ from the origin,
which suggests polar coordinates.
Their element of area, $r ^ dr ^ d theta$,
supplies just the factor that was missing:
.EQ (2)
I sup 2 ~=~ int from 0 to {2 pi} int from 0 to inf r e sup {- r sup 2} ^ dr ^ d theta
~=~ 2 pi cdot 1 over 2 ~=~ pi .
.EN
Since $I$ is positive, $I = sqrt pi$.
.NH
Two consequences
.NH 2
The normal distribution
.PP
Shifting the curve by $mu$ and stretching it by $sigma sqrt 2$
multiplies its area by the same stretch.
Dividing by the new area gives the Gaussian density
.EQ (3)
f ( x ) ~=~ 1 over {sigma sqrt {2 pi}} ^ exp left ( - ^ {( x - mu ) sup 2} over {2 sigma sup 2} right ) ,
.EN
which encloses an area of 1, as a probability must.
.NH 2
Half a factorial
.PP
The gamma function satisfies $GAMMA ( n + 1 ) = n !$ for whole numbers,
and its integral makes sense between them too.
Substituting $t = x sup 2$ turns it into our curve:
.EQ (4)
GAMMA ^ left ( 1 over 2 right ) ~=~ int from 0 to inf {e sup {- t}} over {sqrt t} ^ dt
~=~ 2 int from 0 to inf e sup {- x sup 2} ^ dx ~=~ sqrt pi .
.EN
As $GAMMA ( z + 1 ) = z ^ GAMMA ( z )$,
the factorial of one half is $sqrt pi ^ / 2$, or about 0.886.
