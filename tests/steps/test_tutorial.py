"""Runs the examples of isopl-tutorial(7), as its first paragraph describes them."""

import re
import shlex
import shutil
import subprocess

import support

ESCAPES = {r"\(->": "→", r"\(*S": "Σ", r"\[u2218]": "∘", r"\[u2026]": "…", r"\&": "", r"\e": "\\"}


def examples():
    page = (support.ROOT / "man" / "isopl-tutorial.7").read_text()
    escape = "|".join(map(re.escape, ESCAPES))
    for block in re.findall(r"^\.Bd -literal.*?\n(.*?)^\.Ed$", page, re.M | re.S):
        yield re.sub(escape, lambda match: ESCAPES[match[0]], block)


def pattern(shown):
    lines = shown.strip("\n").split("\n")
    return (
        r"\A" + "".join(r"(.*\n)+?" if line == "[...]" else re.escape(line) + r"\n" for line in lines) + r"\Z"
    )


class Tutorial(support.TestCase):
    def check(self, arguments, typed, shown):
        result = subprocess.run(
            [support.ISOPL, *arguments],
            input=typed,
            cwd=self.folder,
            env=support.environment(COLUMNS="68"),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=support.TIMEOUT,
        )
        if not re.match(pattern(shown), result.stdout.rstrip("\n") + "\n"):
            self.fail(f"The tutorial shows:\n{shown}\nbut isopl writes:\n{result.stdout}")

    def run_command(self, example):
        command, shown = example.split("\n", 1)
        _, program, *arguments = shlex.split(command)
        self.assertEqual(program, "isopl")
        peers = re.search(r"--compare=(\S+)", command)
        for peer in peers[1].split(",") if peers else []:
            if not shutil.which(peer):
                self.skipTest(f"{peer} is not installed")
        self.check(arguments, "", shown)

    def test_the_examples(self):
        kinds = set()
        for example in examples():
            kinds.add(example[0])
            if example.startswith("% "):
                latest = self.write(example.split()[1], example).name
            elif example.startswith("$ "):
                with self.subTest(example.split("\n")[0]):
                    self.run_command(example)
            else:
                for query, shown in re.findall(r"^\?- (.*\n)((?:(?!\?- ).*\n)*)", example, re.M):
                    with self.subTest(query):
                        self.check([latest], query, shown)
        self.assertEqual(kinds, {"%", "$", "?"})
        self.assertIn("join([H|T], L, [H|R])", (self.folder / "join.html").read_text())
