EXTRA_DIST += docs

examplesdir = $(docdir)/examples
examples_DATA = \
    docs/examples/doc.ms docs/examples/letter.mm docs/examples/resume.ms docs/examples/tally.1
