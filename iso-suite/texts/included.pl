% Included by 7.4.2-directives.quads between two clauses of part/1.

part(middle).
