"""What is written reads back, whatever the operators, the size or the number."""

import random
import struct
from pathlib import Path

import support

PROGRAM = Path(__file__).with_name("round_trip.pl")

NESTING = """
nest(0, _, T, T) :- !.
nest(N, Shape, T0, T) :- copy_term(Shape, T0-T1), M is N - 1, nest(M, Shape, T1, T).

survives(Depth, Shape) :-
    nest(Depth, Shape, a, Term),
    open(deep, write, Out), writeq(Out, Term), write(Out, ' .\\n'), portray_clause(Out, Term), close(Out),
    open(deep, read, In), read(In, First), First == Term, read(In, Second), Second == Term, close(In).
"""


class RoundTrip(support.TestCase):
    def test_random_terms_under_random_operators(self):
        for seed, options in enumerate([(), (), ("--iso",)]):
            with self.subTest(seed=seed, options=options):
                self.assertEqual(self.output(f"round_trips({seed}, 60, 60)", *options, PROGRAM), "")

    def test_floats_have_the_fewest_digits(self):
        generator = random.Random(1)
        patterns = [generator.randrange(1, 0x7FF << 52) for _ in range(2000)]
        numbers = [struct.unpack("d", struct.pack("Q", bits))[0] for bits in patterns]
        numbers += [2.0**exponent for exponent in range(-1074, 1024)]
        text = "[" + ",".join(f"{number:.17e}" for number in numbers) + "]."
        written = self.output("read(L), writeq(L)", input=text).strip("[]").split(",")

        def digits(text):
            return text.split("e")[0].replace(".", "").strip("0")

        self.assertEqual([float(text) for text in written], numbers)
        self.assertEqual([len(digits(text)) for text in written], [len(digits(repr(x))) for x in numbers])

    def test_deep_terms(self):
        program = self.write("nesting.pl", NESTING)
        self.output("survives(1000000, T-f(T, b))", program)
        for shape in ("f(b, T)", "[T]", "[b|T]", "(T+b)", "(b^T)", "(-T)", "{T}", "(T=b)"):
            with self.subTest(shape=shape):
                self.output(f"survives(50000, T-{shape})", program)

    def test_many_variables(self):
        goal = """length(L, 50000), term_to_atom(L-L, A), atom_to_term(A, K-J, Names), K == J,
                  term_variables(K, Vs), length(Vs, N), length(Names, N), write(N)"""
        self.assertEqual(self.output(goal), "50000")
