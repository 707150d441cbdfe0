"""A program means the same however an editor saved it."""

import os

import support

CLEAN = """% Caf\xe9s
drink(caf\xe9, 'cr\xe8me \\
br\xfbl\xe9e', "\u20ac").
/* one
   more */
drink(th\xe9, X, X) :-
    true.
"""
GOAL = "forall(drink(A, B, C), (numbervars(B, 0, _), writeq(A-B-C), nl))"
EXPECTED = "caf\xe9-'cr\xe8me br\xfbl\xe9e'-[8364]\nth\xe9-A-A\n"

FORMS = {
    "plain": CLEAN.encode(),
    "UTF-8 with a mark": CLEAN.encode("utf-8-sig"),
    "UTF-16LE with a mark": ("\ufeff" + CLEAN).encode("utf-16-le"),
    "UTF-16BE with a mark": ("\ufeff" + CLEAN).encode("utf-16-be"),
    "UTF-16LE": CLEAN.encode("utf-16-le"),
    "UTF-16BE": CLEAN.encode("utf-16-be"),
    "UTF-32": CLEAN.encode("utf-32"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "CR LF": CLEAN.replace("\n", "\r\n").encode(),
    "CR LF in UTF-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "CR": CLEAN.replace("\n", "\r").encode(),
    "no final newline": CLEAN.rstrip().encode(),
    "a final comment": (CLEAN + "% end").encode(),
    "Ctrl-Z": (CLEAN + "\x1a").encode(),
    "Ctrl-Z after the full stop": (CLEAN.rstrip() + "\x1a").encode(),
    "no-break spaces": CLEAN.replace(", ", ",\xa0").replace("    ", "\xa0" * 4).encode(),
    "no-break spaces in Windows-1252": CLEAN.replace(" :-", "\xa0:-").encode("cp1252"),
    "a #! line": ("#!/usr/bin/env isopl\n" + CLEAN).encode(),
    "a #! line after a mark": ("#!/usr/bin/env isopl\n" + CLEAN).encode("utf-8-sig"),
}

FAULT = """see(f), read(_),
           catch(read(_), error(_, syntax_error(_, position(_, Line, Column, Text), _, _, _)), true),
           writeq(Line:Column:Text)"""


class SavedFiles(support.TestCase):
    def test_forms(self):
        for form, content in FORMS.items():
            for options in ((), ("--iso",)):
                with self.subTest(form=form, options=options):
                    self.write("f.pl", content)
                    goal = "drink(A, B, C), (var(B) -> B = '$VAR'(0) ; true), writeq(A-B-C), nl, fail ; true"
                    self.assertEqual(self.output(goal, *options, "f.pl"), EXPECTED)

    def test_any_name_under_any_locale(self):
        self.write("mon caf\xe9.pl", CLEAN)
        for locale in ("C", "POSIX", "C.UTF-8", "de_DE.ISO-8859-1"):
            with self.subTest(locale=locale):
                self.assertEqual(self.output(GOAL, "mon caf\xe9.pl", env={"LC_ALL": locale}), EXPECTED)

    def test_a_name_in_latin_1(self):
        name = os.fsdecode(b"caf\xe9.pl")
        self.write(name, CLEAN)
        self.assertEqual(self.output(GOAL, name), EXPECTED)

    def test_the_place_of_an_error(self):
        text = "a.\n\n\xe9(b c).\nd.\n"
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "latin-1"):
            for line_end in ("\n", "\r\n", "\r"):
                with self.subTest(encoding=encoding, line_end=line_end):
                    self.write("f", text.replace("\n", line_end).encode(encoding))
                    self.assertEqual(self.output(FAULT), "3:5:'\xe9(b c).'")

    def test_characters_that_straddle_a_buffer(self):
        for encoding in ("utf-8", "utf-16"):
            with self.subTest(encoding=encoding):
                self.write("f", ("'" + "a\u20ac\U0001f600" * 30000 + "'.").encode(encoding))
                goal = "see(f), read(A), atom_codes(A, Cs), length(Cs, N), sort(Cs, Set), write(N-Set)"
                self.assertEqual(self.output(goal), "90000-[97,8364,128512]")
