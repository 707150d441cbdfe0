"""The names of the libraries, which do not show the folder of boot/library/ that each is kept in."""

import support

LIBRARY = support.ROOT / "boot" / "library"


class Names(support.TestCase):
    def test_every_file_is_a_library(self):
        paths = [path.relative_to(LIBRARY).with_suffix("") for path in LIBRARY.rglob("*.pl")]
        names = ["/".join(path.parts[1:]) for path in paths]
        self.assertLessEqual({"lists", "dcg/basics", "dif"}, set(names))
        self.assertEqual(len(names), len(set(names)))
        goal = f"forall(member(Name, [{','.join(names)}]), use_module(library(Name))), write(all)"
        self.assertEqual(self.output(goal), "all")

    def test_the_folder_is_no_part_of_the_name(self):
        goal = "catch(use_module(library(data/lists)), error(Error, _), write(Error))"
        self.assertEqual(self.output(goal), "existence_error(source_sink,library(data/lists))")

    def test_a_program_keeps_its_own_library_of_heaps(self):
        self.write("lib/heaps.pl", ":- module(heaps, [empty_heap/1]).\nempty_heap(mine).")
        self.write("p.pl", "library_directory(lib).\n:- use_module(library(heaps)).")
        self.assertEqual(self.output("empty_heap(H), write(H)", "p.pl"), "mine")
