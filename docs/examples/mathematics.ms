.\" Typeset with: croff mathematics.ms
.ds FAM P
.nr PS 11
.nr VS 14
.nr LL 6i
.nr PO 1.15i
.TL
The Heat Equation and the Gaussian
.LP
.EQ
gmath TeXGyrePagellaMath
delim $$
notation tex
\newcommand{\R}{\mathbb{R}}
\newcommand{\norm}[1]{\left\lVert #1 \right\rVert}
\DeclareMathOperator{\erf}{erf}
.EN
Let $u \colon \R^n \times (0, \infty) \to \R$ be a temperature that starts as $f \in L^2(\R^n)$
and obeys $\partial_t u = \Delta u$.
The Fourier transform $\mathcal{F} \colon f \mapsto \widehat{f}$ turns this into one ordinary equation
for each frequency $\xi$, which can be solved at sight:
.EQ
\begin{align}
  \widehat{u}(\xi, t) &= \int_{\R^n} u(x, t)\, e^{-2\pi i \langle x, \xi \rangle} \,dx, \\
  \frac{\partial \widehat{u}}{\partial t} &= -4\pi^2 |\xi|^2\, \widehat{u}
    \quad\implies\quad \widehat{u}(\xi, t) = e^{-4\pi^2 |\xi|^2 t}\, \widehat{f}(\xi). \label{decay}
\end{align}
.EN
The factor in $\eqref{decay}$ is a Gaussian, and so is its inverse transform.
A product of transforms is the transform of a convolution, which gives
.EQ
\begin{equation}
  u(x, t) = \int_{\R^n}
    \underbrace{\frac{1}{\sqrt{(4\pi t)^n}} \exp\left( -\frac{|x - y|^2}{4t} \right)}_{\text{the heat kernel}}
    f(y) \,dy, \qquad
  \norm{u(\cdot, t) - f}_2 \xrightarrow{t \to 0} 0.
\end{equation}
.EN
On a line, a step in temperature spreads as the error function does:
.EQ
f(x) = \begin{cases} 1 & \text{if $x > 0$,} \\ 0 & \text{otherwise} \end{cases}
\qquad
u = \frac12 + \frac12 \erf \frac{x}{2\sqrt{t}}, \qquad
\erf z = \frac{2}{\sqrt\pi} \sum_{k=0}^\infty \frac{(-1)^k z^{2k+1}}{k!\,(2k + 1)}.
.EN
.SH
The same in eqn's own notation
.LP
.EQ
notation eqn
.EN
On a grid of $m$ points a distance $h$ apart, $u$ becomes a vector $bold u ∈ blackboard R sup m$,
and the equation becomes $bold u dot = A bold u$, where
.EQ
A = 1 over h sup 2 left ( matrix {
  rcol { -2 above 1 above {} above {} }
  rcol { 1 above -2 above ⋱ above {} }
  rcol { {} above ⋱ above ⋱ above 1 }
  rcol { {} above {} above 1 above -2 }
} right ) , ~~~~
lambda sub j = - 4 over h sup 2 sin sup 2 {j pi} over {2(m + 1)} .
.EN
A step of length $h sup 2 /2$ replaces each value with the mean of its neighbours.
After $2k$ steps, a unit of heat has spread into a row of Pascal's triangle,
and the Gaussian appears once more:
.EQ
align {
  u sub 2j &= 1 over 4 sup k {2k} choose {k + j} numbered above
  &approx 1 over sqrt {pi k} ^ e sup {-j sup 2 /k} ~~~ roman "for large " k . numbered
}
.EN
