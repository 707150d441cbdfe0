% Named twice by ensure_loaded/1 in 7.4.2-directives.quads.

:- multifile(shared/1).

shared(there).

loaded(once).
