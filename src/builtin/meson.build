sources += files('procedures.c')
sources += files('prolog_text.c')
sources += files('source_files.c')
