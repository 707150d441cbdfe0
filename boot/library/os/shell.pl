% A few commands of the shell, for use at the prompt.

:- module(shell, [pwd/0, cd/0, cd/1, ls/0, ls/1]).

% pwd
pwd :-
    absolute_file_name('.', Directory),
    format('~a~n', [Directory]).

% cd
cd :-
    cd(~).

% cd(+Directory)
cd(Directory) :-
    path(Directory, Path),
    working_directory(_, Path).

% A name such as course/week1 needs no quotes.
path(Name, Path) :-
    must_be(ground, Name),
    (   Name = _/_
    ->  '$path_name'(Name, Path)
    ;   '$text_atom'(Name, Path)
    ).

% ls
ls :-
    ls('.').

% ls(+Pattern)
ls(Pattern) :-
    path(Pattern, Path),
    (   exists_directory(Path)
    ->  forall(directory_member(Path, File, [hidden(false)]), show_base(File))
    ;   expand_file_name(Path, Files),
        Files = [First|_],
        access_file(First, exist)
    ->  maplist(show, Files, Files)
    ;   existence_error(file, Pattern)
    ).

show_base(File) :-
    file_base_name(File, Base),
    show(File, Base).

show(File, Name) :-
    (   exists_directory(File)
    ->  format('~a/~n', [Name])
    ;   format('~a~n', [Name])
    ).
