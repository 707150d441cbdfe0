"""The files and pages that the manual names exist, and its map leaves out no folder."""

import re
from pathlib import Path

import support
from support import manual

PAGES = {path.name: manual.text(path.name) for path in (support.ROOT / "man").glob("*.[1-9]")}
README = (support.ROOT / "README").read_text()
TEXTS = {**PAGES, "README": README}

# A path from the top of the project. It does not take the full stop that may end its sentence.
FULL_PATH = re.compile(r"(?<![\w/.~-])(?:src|boot|tests|man|iso-suite|\.ci)/(?:[\w/.*-]*[\w/*])?")

# A file of C that is named by the end of its path, such as engine/literal.c.
C_FILE = re.compile(r"(?<![\w/.-])[\w/]*\w\w\.[ch]\b")


def exists(pattern: str) -> bool:
    return any(support.ROOT.glob(pattern.rstrip("/")))


def folders(top: str) -> list[Path]:
    return [path for path in (support.ROOT / top).iterdir() if path.is_dir() and path.name != "__pycache__"]


class Paths(support.TestCase):
    def test_every_path_exists(self):
        named = {(page, path) for page, text in TEXTS.items() for path in FULL_PATH.findall(text)}
        self.assertIn(("isopl-hacking.7", "src/term/value.h"), named)
        self.assertEqual({(page, path) for page, path in named if not exists(path)}, set())

    def test_every_file_of_c_exists(self):
        sources = [str(path) for top in ("src", "tests") for path in (support.ROOT / top).rglob("*.[ch]")]
        named = {(page, name) for page, text in TEXTS.items() for name in C_FILE.findall(text)}
        self.assertIn(("isopl-hacking.7", "src/main.c"), named)
        missing = {(page, name) for page, name in named if not any(s.endswith(f"/{name}") for s in sources)}
        self.assertEqual(missing, set())

    def test_every_page_that_is_referred_to_exists(self):
        references = re.findall(r"\bXr (isopl\S*) (\d)", "".join(PAGES.values()))
        named = {f"{name}.{section}" for name, section in references}
        self.assertIn("isopl-hacking.7", named)
        self.assertEqual(named - set(PAGES), set())

    def test_the_readme_lists_the_pages(self):
        listed = re.findall(r"^    (isopl\S*\.\d) ", README, re.M)
        self.assertCountEqual(listed, [page for page in PAGES if not page.startswith("isopl-reference-")])

    def test_the_map_has_every_folder(self):
        tops = ("src", "src/builtin", "boot", "boot/library", "boot/tools", "tests")
        present = {f"{folder.relative_to(support.ROOT)}/" for top in tops for folder in folders(top)}
        self.assertEqual(present - set(FULL_PATH.findall(PAGES["isopl-hacking.7"])), set())
