% sort/2 on distinct compound terms in scattered order.

size(100000).

prepare(_).

job(Size) :-
    findall(key(Key), (between(1, Size, N), Key is N * 7368787 mod 15485863), Keys),
    sort(Keys, Sorted),
    length(Sorted, Size).
