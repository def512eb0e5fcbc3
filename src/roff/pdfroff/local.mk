pdfroff_sources = src/roff/pdfroff/passes.c src/roff/pdfroff/passes.h

bin_PROGRAMS += bin/pdfroff bin/pdfmom
bin_pdfroff_SOURCES = src/roff/pdfroff/pdfroff.c $(pdfroff_sources)
bin_pdfroff_LDADD = $(pipeline_libraries)
bin_pdfmom_SOURCES = src/roff/pdfroff/pdfmom.c $(pdfroff_sources)
bin_pdfmom_LDADD = $(pipeline_libraries)

dist_man_MANS += src/roff/pdfroff/pdfmom.1 src/roff/pdfroff/pdfroff.1
