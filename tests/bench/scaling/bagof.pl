% bagof/3 with many groups.

size(40000).

prepare(_).

job(Size) :-
    Groups is Size // 4,
    findall(Group, bagof(N, in_group(Size, Groups, N, Group), [_, _, _, _]), Found),
    length(Found, Groups).

in_group(Size, Groups, N, group(Number)) :-
    between(1, Size, N),
    Number is N mod Groups.
