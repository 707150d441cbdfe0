"""Programs that are written as people write for SWI-Prolog print the same under the dialect as on swipl.

A program is programs/NAME.pl, or NAME.plt if it has tests. It reads NAME.in, if there is one, as its input.
"""

import subprocess
from pathlib import Path

import support

FOLDER = Path(__file__).parent / "programs"


def programs():
    tested = set(FOLDER.glob("*.plt"))
    return sorted(tested | {path for path in FOLDER.glob("*.pl") if path.with_suffix(".plt") not in tested})


@support.needs("swipl")
class Programs(support.TestCase):
    def test_each_prints_what_swipl_prints(self):
        self.assertGreater(len(programs()), 5)
        for program in programs():
            typed = program.with_suffix(".in")
            text = typed.read_text() if typed.exists() else ""
            peer = subprocess.run(
                ["swipl", "-q", "-f", "none", program.name],
                input=text,
                cwd=FOLDER,
                env=support.environment(LC_ALL="C.UTF-8"),
                timeout=support.TIMEOUT,
                capture_output=True,
                encoding="utf-8",
                check=True,
            )
            for mode in support.MODES:
                with self.subTest(program.name, mode=mode):
                    result = support.run("--dialect=swi", "-q", *mode, program.name, input=text, cwd=FOLDER)
                    self.assertEqual((result.returncode, result.stderr), (0, ""))
                    self.assertEqual(result.stdout, peer.stdout)
