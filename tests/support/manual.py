"""Runs the examples of the manual, to see that isopl writes what they show.

An example is a literal display. Its first line tells its kind:

    % family.pl             a file of that name
    $ isopl ...             shell commands, each followed by what it writes
    ?- parent(ann, X).      queries to the latest file, each followed by its answers

A line "[...]" stands for one or more lines that are left out.
"""

import os
import re
import shutil
import subprocess

import support

ESCAPES = {r"\(->": "→", r"\(*S": "Σ", r"\[u2218]": "∘", r"\[u2026]": "…", r"\&": "", r"\e": "\\"}


def text(page: str) -> str:
    """The source of a page, with its escapes replaced by the characters that they stand for."""
    source = (support.ROOT / "man" / page).read_text()
    return re.sub("|".join(map(re.escape, ESCAPES)), lambda match: ESCAPES[match[0]], source)


def examples(page: str) -> list[str]:
    return re.findall(r"^\.Bd -literal.*?\n(.*?)^\.Ed$", text(page), re.M | re.S)


def exchanges(prompt: str, example: str) -> list[tuple[str, str]]:
    """Each line that is typed after PROMPT, with the lines that follow it."""
    start = re.escape(prompt)
    return re.findall(rf"^{start}(.*\n)((?:(?!{start}).*\n)*)", example, re.M)


class TestCase(support.TestCase):
    loaded: tuple[str, ...] = ()

    def check_example(self, example: str) -> None:
        if example.startswith("% "):
            self.loaded = (self.write(example.split()[1], example).name,)
        elif example.startswith("$ "):
            for command, shown in exchanges("$ ", example):
                self.need_peers(command)
                if support.SANITIZED and "ulimit -v" in command:
                    self.skipTest("sanitizers need all the address space")
                self.assert_shown(shown, self.transcript(["sh", "-c", command], ""))
        else:
            for query, shown in exchanges("?- ", example):
                self.assert_shown(shown, self.transcript([support.ISOPL, *self.loaded], query))

    def need_peers(self, command: str) -> None:
        peers = re.search(r"--(?:compare|system)=(\S+)", command)
        for peer in peers[1].split(",") if peers else []:
            if not shutil.which(peer):
                self.skipTest(f"{peer} is not installed")

    def transcript(self, command: list[str], typed: str) -> str:
        """What COMMAND writes, messages included. For it, "isopl" is the binary under test."""
        link = self.folder / "bin" / "isopl"
        if not link.exists():
            link.parent.mkdir()
            link.symlink_to(support.ISOPL)
        return subprocess.run(
            command,
            input=typed,
            cwd=self.folder,
            env=support.environment(COLUMNS="68", PATH=f"{link.parent}{os.pathsep}{os.environ['PATH']}"),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=support.TIMEOUT,
        ).stdout

    def assert_shown(self, shown: str, written: str) -> None:
        lines = shown.strip("\n").split("\n")
        pattern = "".join(r"(.*\n)+?" if line == "[...]" else re.escape(line) + r"\n" for line in lines)
        if not re.fullmatch(pattern, written.rstrip("\n") + "\n"):
            self.fail(f"The manual shows:\n{shown}\nbut isopl writes:\n{written}")
