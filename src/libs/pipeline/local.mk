noinst_LIBRARIES += libpipeline.a
libpipeline_a_SOURCES = \
    src/libs/pipeline/command.c src/libs/pipeline/command.h \
    src/libs/pipeline/job.c src/libs/pipeline/job.h \
    src/libs/pipeline/launch.c src/libs/pipeline/launch.h \
    src/libs/pipeline/needs.c src/libs/pipeline/needs.h \
    src/libs/pipeline/pin.c src/libs/pipeline/pin.h \
    src/libs/pipeline/pipeline.c src/libs/pipeline/pipeline.h \
    src/libs/pipeline/streams.c src/libs/pipeline/streams.h \
    src/libs/pipeline/strict.c src/libs/pipeline/strict.h

pipeline_libraries = libpipeline.a libfont.a libbase.a
