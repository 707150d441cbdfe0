"""The benchmarks reach their right results. Nothing here is timed."""

import support

BENCH = support.ROOT / "tests" / "bench"


class Benchmarks(support.TestCase):
    def test_one_round_of_each_program(self):
        for program in sorted(BENCH.glob("programs/*.pl")):
            for mode in support.MODES:
                with self.subTest(program=program.stem, mode=mode):
                    self.assertEqual(self.output("top, write(right)", *mode, program), "right")

    def test_one_round_of_each_model(self):
        for model in sorted(BENCH.glob("constraints/*.pl")):
            for mode in support.MODES:
                with self.subTest(model=model.stem, mode=mode):
                    self.assertEqual(self.output("top, write(right)", *mode, model), "right")

    def test_each_scaling_job_at_a_small_size(self):
        for program in sorted(BENCH.glob("scaling/*.pl")):
            with self.subTest(program=program.stem):
                self.assertEqual(self.output("prepare(200), job(200), write(right)", program), "right")
