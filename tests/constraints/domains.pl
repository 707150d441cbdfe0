% domains(+Goal, +Variables, -Domains): for each answer to Goal, the domains that it leaves. Goal is undone.
domains(Goal, Variables, Domains) :-
    findall(Each, ( Goal, maplist(fd_dom, Variables, Each) ), Answers),
    member(Domains, Answers).
