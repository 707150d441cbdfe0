"""What .ci/run says about the public suites, tried in a project whose stages are stand-ins."""

import subprocess

import support

REASON = "because there is no folder ../shared/conformance"
PASSES = "#!/bin/sh\necho '1 passed, 0 failed'\n"


class PublicSuites(support.TestCase):
    def run_ci(self) -> str:
        self.write("project/boot/setup/setup.sh", "install_packages() { :; }\nbuild() { :; }\n")
        for stand_in in ("tests/run", ".ci/lint", "build/isopl"):
            self.write(f"project/{stand_in}", PASSES).chmod(0o755)
        script = self.write("project/.ci/run", (support.ROOT / ".ci" / "run").read_text())
        result = subprocess.run(["bash", script], capture_output=True, text=True, timeout=support.TIMEOUT)
        return result.stdout

    def test_their_absence_is_told_in_their_place_and_at_the_end(self):
        output = self.run_ci()
        self.assertIn(f"\n== The public conformance suites\nSKIPPED, {REASON}.\n", output)
        summary = output.split("\n\n")[-1]
        self.assertIn(f"Skipped: The public conformance suites, {REASON}\n", summary)
        self.assertRegex(summary, r"\d+ passed, \d+ failed, 1 skipped\n\Z")

    def test_they_run_where_they_are_found(self):
        for judge in ("wg17-syntax", "inria-suite"):
            self.write(f"shared/conformance/{judge}", f"print('{judge} has run')\n")
        output = self.run_ci()
        self.assertIn("wg17-syntax has run\n", output)
        self.assertIn("inria-suite has run\n", output)
        self.assertNotIn("skipped", output.lower())
