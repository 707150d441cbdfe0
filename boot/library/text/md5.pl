% The MD5 digest of a text.

:- module(md5, [md5_hash/3]).

% md5_hash(+Text, ?Hash, +Options)
md5_hash(Text, Hash, Options) :-
    option(encoding(Encoding), Options, utf8),
    (   Encoding == utf8
    ->  '$md5'(Text, utf8, Hash)
    ;   Encoding == octet
    ->  '$md5'(Text, octet, Hash)
    ;   must_be(atom, Encoding),
        domain_error(encoding, Encoding)
    ).
