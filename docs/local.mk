EXTRA_DIST += docs
dist_man_MANS += docs/croff-editions.7

examplesdir = $(docdir)/examples
examples_DATA = \
    docs/examples/doc.ms docs/examples/letter.mm docs/examples/resume.ms docs/examples/tally.1
