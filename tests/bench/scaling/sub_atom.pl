% sub_atom/5 at each position along a long atom that is not ASCII.

size(100000).

prepare(_).

job(Size) :-
    findall(Code, (between(1, Size, N), Code is 0x3b1 + N mod 10), Codes),
    atom_codes(Atom, Codes),
    char_code(Alpha, 0x3b1),
    findall(N, (between(1, Size, N), Before is N - 1, sub_atom(Atom, Before, 1, _, Alpha)), Stepped),
    findall(Before, sub_atom(Atom, Before, _, _, Alpha), Searched),
    Count is Size // 10,
    length(Stepped, Count),
    length(Searched, Count).
