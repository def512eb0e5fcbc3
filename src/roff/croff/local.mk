bin_PROGRAMS += bin/croff
bin_croff_SOURCES = \
    src/roff/croff/destination.c src/roff/croff/destination.h \
    src/roff/croff/foreign.c src/roff/croff/foreign.h \
    src/roff/croff/interrupt.c src/roff/croff/interrupt.h \
    src/roff/croff/main.c \
    src/roff/croff/progress.c src/roff/croff/progress.h \
    src/roff/croff/run.c src/roff/croff/run.h \
    src/roff/croff/watch.c src/roff/croff/watch.h
bin_croff_LDADD = libguess.a $(pipeline_libraries)
dist_man_MANS += src/roff/croff/croff.1

# A shell finds a completion by the command's name, which --program-prefix may change.
EXTRA_DIST += src/roff/croff/completion.bash src/roff/croff/completion.zsh
bashcompletiondir = $(datadir)/bash-completion/completions
zshcompletiondir = $(datadir)/zsh/site-functions
name_completions = name=$$(echo croff | sed '$(transform)'); \
    bash="$(DESTDIR)$(bashcompletiondir)/$$name" zsh="$(DESTDIR)$(zshcompletiondir)/_$$name"

install-completions:
	$(MKDIR_P) "$(DESTDIR)$(bashcompletiondir)" "$(DESTDIR)$(zshcompletiondir)"
	$(name_completions); \
	$(INSTALL_DATA) "$(srcdir)/src/roff/croff/completion.bash" "$$bash" && \
	sed "1s/croff/$$name/" "$(srcdir)/src/roff/croff/completion.zsh" >"$$zsh" && chmod 644 "$$zsh"

uninstall-completions:
	$(name_completions); rm -f "$$bash" "$$zsh"

.PHONY: install-completions uninstall-completions
