% A natural-language parser with many clauses: all readings of English sentences, with agreement and gaps.

main :-
    forall(between(1, 4700, _), top).

top :-
    findall(Count, (example(Words), readings(Words, Count)), Counts),
    Counts == [14, 1, 2, 5, 9, 0].

readings(Words, Count) :-
    findall(Tree, phrase(utterance(Tree), Words), Trees),
    length(Trees, Count).

example([the, old, farmer, sees, a, dog, with, a, telescope, on, the, hill, near, the, river]).
example([which, rivers, does, the, king, of, the, small, country, cross, in, the, winter]).
example([every, student, that, reads, a, book, about, logic, likes, the, teacher, that, mary, knows]).
example([do, the, children, give, the, red, apples, to, the, horses, in, the, field, behind, the, school]).
example([john, thinks, that, the, queen, says, that, some, sailors, find, gold, under, a, bridge, in, paris]).
example([the, dogs, in, the, garden, of, the, house, near, the, church, sleeps]).

utterance(statement(S)) --> sentence(S, none, none).
utterance(yes_no(S)) --> inverted(S, none, none).
utterance(wh(X, N, S)) --> [which], nominal(N, _), inverted(S, gap(X), none).
utterance(who(VP)) --> [who], verb_phrase(VP, singular, none, none).

sentence(s(NP, VP), G0, G) --> noun_phrase(NP, Number, G0, G1), verb_phrase(VP, Number, G1, G).

inverted(s(NP, VP), G0, G) -->
    word(auxiliary(Number), _), noun_phrase(NP, Number, none, none), verb_phrase(VP, plural, G0, G).

noun_phrase(name(W), singular, G, G) --> word(name, W).
noun_phrase(mass(W), singular, G, G) --> word(mass, W).
noun_phrase(np(D, N, Ms), Number, G, G) -->
    word(determiner(Number), D), nominal(N, Number), modifiers(Ms, Number).
noun_phrase(trace(X), _, gap(X), none) --> [].

nominal(n(W), Number) --> word(noun(Number), W).
nominal(adjective(W, N), Number) --> word(adjective, W), nominal(N, Number).

modifiers([], _) --> [].
modifiers([PP|Ms], Number) --> prepositional(PP), modifiers(Ms, Number).
modifiers([relative(VP)], Number) --> [that], verb_phrase(VP, Number, none, none).
modifiers([relative(X, s(NP, VP))], _) -->
    [that], noun_phrase(NP, Number, none, none), verb_phrase(VP, Number, gap(X), none).

prepositional(pp(P, NP)) --> word(preposition, P), noun_phrase(NP, _, none, none).

verb_phrase(vp(V, Objects, As), Number, G0, G) -->
    word(verb(Kind, Number), V), objects(Kind, Objects, G0, G), adjuncts(As).

objects(intransitive, [], G, G) --> [].
objects(transitive, [NP], G0, G) --> noun_phrase(NP, _, G0, G).
objects(dative, [A, B], G0, G) --> noun_phrase(A, _, G0, G1), [to], noun_phrase(B, _, G1, G).
objects(dative, [A, B], G0, G) --> noun_phrase(B, _, G0, G1), noun_phrase(A, _, G1, G).
objects(saying, [S], G0, G) --> [that], sentence(S, G0, G).

adjuncts([]) --> [].
adjuncts([PP|As]) --> prepositional(PP), adjuncts(As).

word(Category, Word) --> [Word], { lexicon(Word, Category) }.

lexicon(Word, noun(singular)) :- noun(Word, _).
lexicon(Word, noun(plural)) :- noun(_, Word).
lexicon(Word, verb(Kind, singular)) :- verb(Word, _, Kind).
lexicon(Word, verb(Kind, plural)) :- verb(_, Word, Kind).
lexicon(Word, Category) :- particle(Word, Category).

noun(apple, apples). noun(book, books). noun(bridge, bridges). noun(child, children). noun(church, churches).
noun(city, cities). noun(country, countries). noun(dog, dogs). noun(farmer, farmers). noun(field, fields).
noun(garden, gardens). noun(hill, hills). noun(horse, horses). noun(house, houses). noun(king, kings).
noun(queen, queens). noun(river, rivers). noun(sailor, sailors). noun(school, schools).
noun(student, students). noun(teacher, teachers). noun(telescope, telescopes). noun(winter, winters).
noun(cross, crosses).

verb(crosses, cross, transitive). verb(finds, find, transitive). verb(gives, give, dative).
verb(knows, know, transitive). verb(knows, know, saying). verb(likes, like, transitive).
verb(reads, read, transitive). verb(reads, read, intransitive). verb(says, say, saying).
verb(sees, see, transitive). verb(sees, see, saying). verb(sleeps, sleep, intransitive).
verb(thinks, think, saying). verb(thinks, think, intransitive). verb(books, book, transitive).

particle(a, determiner(singular)). particle(every, determiner(singular)). particle(some, determiner(_)).
particle(the, determiner(_)). particle(do, auxiliary(plural)). particle(does, auxiliary(singular)).
particle(about, preposition). particle(behind, preposition). particle(in, preposition).
particle(near, preposition). particle(of, preposition). particle(on, preposition).
particle(under, preposition). particle(with, preposition). particle(old, adjective). particle(red, adjective).
particle(small, adjective). particle(john, name). particle(mary, name). particle(paris, name).
particle(gold, mass). particle(logic, mass).
