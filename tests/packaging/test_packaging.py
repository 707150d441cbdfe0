"""isopl builds and installs from what is published, and then needs nothing of its source."""

import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import unittest
from pathlib import Path

import support

SCRIPT = """\
#!{binary} -q
:- initialization(main).
main :- current_prolog_flag(argv, Words), last(Words, Last), writeq(Words-Last), nl, halt(3).
"""

BINARY_TEST = """\
import support

class Binary(support.TestCase):
    def test_it(self):
        self.assertEqual((support.ISOPL, self.output("write(ok)")), ({binary!r}, "ok"))
"""


def call(*command, cwd=None, input=""):
    result = subprocess.run(list(map(str, command)), cwd=cwd, input=input, capture_output=True, text=True)
    if result.returncode:
        raise AssertionError(f"{command} gave {result.returncode}:\n{result.stdout}{result.stderr}")
    return result.stdout


def publish(folder):
    """Make a repository of the working tree as it is, and give its URL."""
    ignored = shutil.ignore_patterns(".git", "build", "build-*", "__pycache__", ".mypy_cache", "node_modules")
    shutil.copytree(support.ROOT, folder, ignore=ignored)
    call("git", "init", "-q", cwd=folder)
    call("git", "add", "-A", cwd=folder)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    call("git", *identity, "commit", "-qm", "Publish", cwd=folder)
    return folder.as_uri()


@unittest.skipIf(support.SANITIZED, "it makes builds of its own")
class Packaging(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        temporary = tempfile.TemporaryDirectory(prefix="isopl-package-")
        cls.addClassCleanup(temporary.cleanup)
        cls.folder = Path(temporary.name).resolve()
        work = cls.folder / "with a space"
        work.mkdir()
        clone, unpacked = work / "clone", work / "unpacked"
        call("git", "clone", "-q", publish(work / "origin"), clone)

        # boot/strap takes a build folder as it finds it, and without optimisation this one builds quickly.
        cls.configure(clone, "build", "from clone")
        cls.strapped = call(clone / "boot/strap", "-q", cwd=cls.folder, input="X is 6*7.\n")
        cls.status_after_build = call("git", "status", "--porcelain", cwd=clone)
        call("meson", "install", "-C", clone / "build")

        # With its tests, meson dist would run this file again, and so on without end.
        call("meson", "dist", "-C", clone / "build", "--no-tests")
        with tarfile.open(next((clone / "build/meson-dist").glob("isopl-*.tar.xz"))) as archive:
            archive.extractall(unpacked, **({"filter": "data"} if sys.version_info >= (3, 12) else {}))
        (source,) = unpacked.iterdir()
        cls.configure(source, "elsewhere", "from-archive")
        cls.run_meson_test(source, source / "elsewhere")
        call("meson", "install", "-C", source / "elsewhere")

        shutil.rmtree(work)
        cls.prefixes = [cls.folder / "from clone", cls.folder / "from-archive"]

    @classmethod
    def configure(cls, source, build, prefix):
        call("meson", "setup", "-Doptimization=0", f"--prefix={cls.folder / prefix}", build, cwd=source)

    @classmethod
    def run_meson_test(cls, source, build):
        """Run meson test before anything is built, on two small topics: a whole run would come back here."""
        cls.declared_tests = json.loads(call("meson", "introspect", "--tests", build))
        cls.meson_test = {}
        for topic, binary in (("right", build / "isopl"), ("wrong", support.ISOPL)):
            (source / "tests" / topic).mkdir()
            (source / "tests" / topic / "test_binary.py").write_text(BINARY_TEST.format(binary=str(binary)))
            command = ["meson", "test", "-C", build, "--verbose", f"--test-args={topic}"]
            cls.meson_test[topic] = subprocess.run(command, capture_output=True, text=True)

    def test_meson_test_builds_and_tests_the_binary_of_its_build_folder(self):
        result = self.meson_test["right"]
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        self.assertRegex(result.stdout, r"(?m)^1 passed, 0 failed$")

    def test_meson_test_fails_when_a_test_fails(self):
        result = self.meson_test["wrong"]
        self.assertEqual(result.returncode, 1, result.stdout + result.stderr)
        self.assertRegex(result.stdout, r"(?m)^0 passed, 1 failed$")

    def test_meson_test_runs_every_topic_with_no_time_out(self):
        (test,) = self.declared_tests
        self.assertEqual((Path(test["cmd"][-1]).parts[-2:], test["timeout"]), (("tests", "run"), 0))

    def test_strap_answers_a_query_on_its_standard_input(self):
        self.assertIn("X = 42", self.strapped)

    def test_building_leaves_the_clone_clean(self):
        self.assertEqual(self.status_after_build, "")

    def test_the_binary_and_every_page_are_installed_and_nothing_else(self):
        pages = [f"share/man/man{page.suffix[1:]}/{page.name}" for page in support.ROOT.glob("man/*.[1-9]")]
        self.assertIn("share/man/man1/isopl.1", pages)
        for prefix in self.prefixes:
            installed = [str(path.relative_to(prefix)) for path in prefix.rglob("*") if path.is_file()]
            self.assertCountEqual(installed, ["bin/isopl", *pages])

    def test_libraries_help_and_the_test_runner_work_with_the_source_gone(self):
        suite = self.folder / "one.quads"
        suite.write_text("?- sum_list([1,2], S).\n   S = 3.\n")
        for prefix in self.prefixes:
            binary = prefix / "bin/isopl"
            self.assertEqual(call(binary, "--test", suite, cwd="/"), "1 passed, 0 failed\n")
            self.assertIn("8.16.1", call(binary, "-q", "-g", "help(atom_length/2)", "-t", "halt", cwd="/"))

    def test_a_script_gets_its_arguments(self):
        script = self.folder / "script"
        programs = self.folder / "from-archive/bin"
        path = {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"}
        for binary in (programs / "isopl", "/usr/bin/env -S isopl"):
            script.write_text(SCRIPT.format(binary=binary))
            script.chmod(0o755)
            result = subprocess.run(
                [script, "one", "--test", "two words"],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                env=support.environment(**path),
            )
            expected = (3, "[one,'--test','two words']-'two words'\n", "")
            self.assertEqual((result.returncode, result.stdout, result.stderr), expected)
