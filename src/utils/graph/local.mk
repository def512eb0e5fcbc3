if WITH_FACE
if WITH_LIBPNG
graph_sources = src/utils/graph/graph.c src/utils/graph/graph.h

bin_PROGRAMS += bin/eqn2graph bin/grap2graph bin/pic2graph
bin_eqn2graph_SOURCES = src/utils/graph/eqn2graph.c $(graph_sources)
bin_eqn2graph_LDADD = $(pipeline_libraries)
bin_grap2graph_SOURCES = src/utils/graph/grap2graph.c $(graph_sources)
bin_grap2graph_LDADD = $(pipeline_libraries)
bin_pic2graph_SOURCES = src/utils/graph/pic2graph.c $(graph_sources)
bin_pic2graph_LDADD = $(pipeline_libraries)

dist_man_MANS += src/utils/graph/eqn2graph.1 src/utils/graph/grap2graph.1 \
    src/utils/graph/pic2graph.1
endif
endif
