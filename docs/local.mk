EXTRA_DIST += docs
dist_man_MANS += docs/croff-editions.7

examplesdir = $(docdir)/examples
examples_DATA = \
    docs/examples/doc.ms docs/examples/letter.mm docs/examples/resume.ms docs/examples/tally.1 \
    docs/examples/mathematics.ms \
    docs/examples/paper.ms docs/examples/paper.bib docs/examples/paper-digits.svg \
    docs/examples/paper-root.c

doc_DATA = docs/tutorial.md docs/tutorial-floats.png docs/tutorial-pages.png
