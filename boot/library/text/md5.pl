% The MD5 digest of a text.

:- module(md5, [md5_hash/3]).

% md5_hash(+Text, ?Hash, +Options)
md5_hash(Text, Hash, Options) :-
    option(encoding(Encoding), Options, utf8),
    must_be(atom, Encoding),
    (   memberchk(Encoding, [utf8, octet])
    ->  '$md5'(Text, Encoding, Hash)
    ;   domain_error(encoding, Encoding)
    ).
