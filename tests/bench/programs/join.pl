% A database join: four tables of facts, looked up by first and by other arguments.

:- dynamic(employee/4).
:- dynamic(department/3).
:- dynamic(assignment/2).
:- dynamic(project/2).

main :-
    forall(between(1, 420, _), top).

top :-
    (   employee(_, _, _, _)
    ->  true
    ;   populate
    ),
    findall(E-P, visitor(E, P), Visitors),
    findall(A-B, earns_more_than_boss(A, B), Earners),
    length(Visitors, V),
    length(Earners, N),
    V-N == 820-988.

populate :-
    forall(between(1, 40, D), (City is D mod 7, Floor is D mod 3, assertz(department(D, City, Floor)))),
    forall(between(1, 100, P), (Owner is P * 11 mod 40 + 1, assertz(project(P, Owner)))),
    forall(between(1, 2000, E), hire(E)).

hire(E) :-
    Department is E * 17 mod 40 + 1,
    Salary is E * 7919 mod 5003,
    Boss is E // 8 + 1,
    assertz(employee(E, Department, Salary, Boss)),
    forall(between(1, 3, K), (Project is (E * 31 + K * K * 13) mod 100 + 1, assertz(assignment(E, Project)))).

visitor(Employee, Project) :-
    department(Owner, City, _),
    project(Project, Owner),
    assignment(Employee, Project),
    employee(Employee, Home, _, _),
    Home \== Owner,
    department(Home, City, _).

earns_more_than_boss(Employee, Boss) :-
    department(Department, _, _),
    employee(Employee, Department, Salary, Boss),
    employee(Boss, _, BossSalary, _),
    Salary > BossSalary.
