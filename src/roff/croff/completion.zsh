#compdef croff

_arguments -s -S \
    '(- *)--help[show a summary of the options]' \
    '(- *)--version[show the version]' \
    '(-o --output)'{-o+,--output=}'[write here, in the format of the suffix]:output file:_files' \
    '--watch[set the document again whenever it changes]' \
    '--pages=[keep only these pages]:page list:' \
    '--paper=[set the document on this paper]:size:(a3 a4 a5 b5 letter legal)' \
    '--strict[fail if there is any error or lost text]' \
    '--sandbox[confine a document that you do not trust]' \
    '-T+[use this device]:device:(pdf ps png html xhtml utf8 latin1 ascii)' \
    '*-m+[load a macro package]:package:(an doc s e m om paper)' \
    '*-d+[define a string]:name=text:' \
    '*-r+[define a register]:name=number:' \
    '-f+[start in this font family]:family:' \
    '*-F+[search here for fonts]:folder:_files -/' \
    '*-I+[search here for included files]:folder:_files -/' \
    '*-M+[search here for macro packages]:folder:_files -/' \
    '-K+[read the input in this encoding]:encoding:' \
    '*-P+[pass an argument to the output driver]:argument:' \
    '-U[let the document run commands and write files]' \
    '-V[show the pipeline, and do not run it]' \
    '*-w+[turn a kind of warning on]:kind:' \
    '*-W+[turn a kind of warning off]:kind:' \
    '*:document:_files'
