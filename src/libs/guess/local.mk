noinst_LIBRARIES += libguess.a
libguess_a_SOURCES = src/libs/guess/guess.c src/libs/guess/guess.h
