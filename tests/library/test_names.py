"""The names of the libraries, which do not show the folder of boot/library/ that each is kept in."""

import support

LIBRARY = support.ROOT / "boot" / "library"


class Names(support.TestCase):
    def test_every_file_is_a_library(self):
        paths = [path.relative_to(LIBRARY).with_suffix("") for path in LIBRARY.rglob("*.pl")]
        # The files fd_*.pl are parts of library(clpfd).
        names = ["/".join(path.parts[1:]) for path in paths if not path.match("constraints/fd_*")]
        self.assertLessEqual({"lists", "dcg/basics", "dif", "clpfd"}, set(names))
        self.assertEqual(len(names), len(set(names)))
        goal = f"forall(member(Name, [{','.join(names)}]), use_module(library(Name))), write(all)"
        self.assertEqual(self.output(goal), "all")

    def test_the_folder_is_no_part_of_the_name(self):
        goal = "catch(use_module(library(data/lists)), error(Error, _), write(Error))"
        self.assertEqual(self.output(goal), "existence_error(source_sink,library(data/lists))")

    def test_a_program_keeps_its_own_libraries(self):
        names = ["heaps", "shell", "date", "record", "arithmetic", "plunit"]
        for name in names:
            self.write(f"lib/{name}.pl", f":- module({name}, []).\n:- write({name}), nl.")
        imports = "".join(f":- use_module(library({name})).\n" for name in names)
        self.write("p.pl", "library_directory(lib).\n" + imports)
        self.assertEqual(self.output("true", "p.pl").split(), names)

    def test_a_module_finds_the_procedures_of_user(self):
        self.write("m.pl", ":- module(m, [go/0]).\n"
                           "go :- option(A, _), sleep(B), last([ours], C), write(A-B-C).")
        self.write("p.pl", ":- use_module(m).\noption(mine, _).\nsleep(mine).\nlast(_, mine).")
        self.assertEqual(self.output("go", "p.pl"), "mine-mine-ours")

    def test_a_module_gets_the_library_that_it_names(self):
        self.write("m.pl", ":- module(m, [go/0]).\n:- use_module(library(option)).\n"
                           "go :- option(a(X), [a(ours)]), write(X).")
        self.write("p.pl", ":- use_module(m).\noption(a(mine), _).")
        self.assertEqual(self.output("go, save_program(state)", "p.pl"), "ours")
        self.assertEqual(self.output("go", "-r", "state"), "ours")
