"""The extensions that SWI-Prolog also has give its answers, on good and bad arguments."""

import shutil
import subprocess
from pathlib import Path

import support


class Peer(support.TestCase):
    @support.needs("swipl")
    def test_answers_agree(self):
        program = shutil.copy(Path(__file__).with_name("peer_goals.pl"), self.folder)
        command = ["swipl", "-q", "-f", "none", "-g", "run", "-t", "halt", program]
        theirs = subprocess.run(command, cwd=self.folder, env=support.environment(), capture_output=True,
                                text=True, check=True, timeout=support.TIMEOUT).stdout.splitlines()
        ours = self.output("run", program).splitlines()
        self.assertGreater(len(theirs), 500)
        self.assertEqual(len(ours), len(theirs))
        self.assertEqual([(mine, other) for mine, other in zip(ours, theirs) if mine != other], [])
