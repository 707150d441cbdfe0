"""The tree keeps its shape: its entries, the order and size of its folders, and one place for the host."""

import collections
import os
import re
import subprocess
import unittest

import support

SRC = support.ROOT / "src"

TOP_LEVEL = {"COPYING", "README", "boot", "iso-suite", "man", "meson.build", "src", "tests"}

# A folder of src/ includes only from itself and from those before it. Not all of them need exist.
ORDER = """
    platform term stream syntax arithmetic database engine constraint table explain terminal builtin web
    main.c
""".split()

# A folder should stay under about 25 source files. Beyond this number it is overdue for a split.
MOST_SOURCE_FILES = 30

# All that may be included outside src/platform/.
PORTABLE_HEADERS = {
    f"{name}.h"
    for group in (
        # ISO C, without its signals and threads
        "assert ctype errno fenv float inttypes limits locale math setjmp stdalign stdarg stdatomic stdbool",
        "stddef stdint stdio stdlib string time uchar wchar wctype",
        # the files, folders and names of POSIX
        "dirent fcntl langinfo libgen strings sys/stat sys/types sys/utsname unistd",
        # the libraries
        "gc/gc gc/gc_inline gc/gc_mark gmp histedit md5 termcap utf8proc",
    )
    for name in group.split()
}

# Patterns for the functions and other names that only src/platform/ may use, whichever header gives them.
HOST_FUNCTIONS = r"""
    mmap munmap mprotect madvise brk sbrk dl_iterate_phdr explicit_bzero reallocarray
    clock clock_gettime gettimeofday time times alarm setitimer timer_[a-z]+ sleep usleep nanosleep pause
    signal sigaction sigprocmask sigsetjmp siglongjmp raise kill killpg ppoll pselect ioctl tc[gs]etattr
    fork vfork exec[lv][ep]? posix_spawnp? system popen wait waitpid waitid _exit _Exit getp?pid
    setpgid setsid prctl [gs]etrlimit getrusage sysconf pthread_[a-z_]+
"""
HOST_NAMES = r"""
    environ st_[acm]tim CEOF MAP_[A-Z]+ CLOCKS?_[A-Z_]+ SIG(?!N)[A-Z_]+[0-9]? sig_atomic_t sigset_t pid_t
    _[A-Z]+_SOURCE __linux__ __APPLE__
"""
HOST_USE = re.compile(
    rf"(?<![\w.>])(?:{'|'.join(HOST_FUNCTIONS.split())})\(|\b(?:{'|'.join(HOST_NAMES.split())})\b"
)
PROC = r"/proc(?![\w.])"

COMMENT_OR_LITERAL = re.compile(r"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'""", re.DOTALL)


def host_uses(text):
    """What a C text uses that only src/platform/ may."""
    headers = [name for name in re.findall(r"#\s*include\s*<(.*?)>", text) if name not in PORTABLE_HEADERS]
    private = re.findall(rf"platform/features\.h|{PROC}", text)
    return headers + private + HOST_USE.findall(COMMENT_OR_LITERAL.sub(" ", text))


def c_files():
    """Each C file and header, as its path below src/ and its text."""
    return {path.relative_to(SRC): path.read_text() for path in sorted(SRC.rglob("*.[ch]"))}


class Folders(unittest.TestCase):
    @unittest.skipUnless((support.ROOT / ".git").exists(), "only git knows which files are ours")
    def test_the_top_level_has_exactly_its_entries(self):
        paths = subprocess.check_output(["git", "ls-files", "-z"], cwd=support.ROOT, text=True).split("\0")
        self.assertEqual({path.split("/")[0] for path in paths if path and path[0] != "."}, TOP_LEVEL)

    def test_each_entry_of_src_has_a_place_in_the_order(self):
        self.assertEqual({path.parts[0] for path in c_files()} - set(ORDER), set())

    def test_a_folder_includes_only_from_those_before_it(self):
        includes = [
            (path, header)
            for path, text in c_files().items()
            for header in re.findall(r'#\s*include\s*"(.*?)"', text)
        ]
        self.assertGreater(len(includes), 100)
        wrong = [
            f"{path} includes {header}"
            for path, header in includes
            if ".." in header or header.split("/")[0] not in ORDER[: ORDER.index(path.parts[0]) + 1]
        ]
        self.assertEqual(wrong, [])

    def test_the_plans_are_reached_through_one_header(self):
        users = {path.parent for path, text in c_files().items() if '#include "engine/plan/' in text}
        self.assertEqual([str(folder) for folder in users], ["engine/plan"])

    def test_no_folder_is_crowded(self):
        counts = collections.Counter(
            str(path.parent.relative_to(support.ROOT))
            for tree in ("src", "boot", "tests")
            for path in (support.ROOT / tree).rglob("*")
            if path.suffix in (".c", ".pl")
        )
        self.assertIn("src/term", counts)
        self.assertEqual([folder for folder, count in counts.items() if count > MOST_SOURCE_FILES], [])


class Platform(unittest.TestCase):
    maxDiff = None

    def test_the_search_finds_each_kind_of_use(self):
        text = """
            #include <signal.h>
            #include <string.h>
            /* fork() is only mentioned. */
            puts("kill()");
            open("/proc/self/exe", 0);
            return fork() + status.st_mtim.tv_sec + SIGINT;
        """
        self.assertEqual(host_uses(text), ["signal.h", "/proc", "fork(", "st_mtim", "SIGINT"])

    def test_only_platform_uses_the_host(self):
        uses = {str(path): host_uses(text) for path, text in c_files().items() if path.parts[0] != "platform"}
        self.assertEqual({path: found for path, found in uses.items() if found}, {})

    def test_neither_the_build_nor_the_prolog_assumes_linux(self):
        patterns = ("meson.build", "src/**/meson.build", "boot/**/*.pl")
        paths = [path for pattern in patterns for path in support.ROOT.glob(pattern)]
        self.assertEqual([path for path in paths if re.search(f"_GNU_SOURCE|{PROC}", path.read_text())], [])

    def test_the_rest_needs_no_declaration_beyond_posix(self):
        """The C library hides its own extensions from a program that asks for POSIX.1-2008 with XSI."""
        libraries = ["bdw-gc", "gmp", "libutf8proc", "libedit", "libmd", "tinfo"]
        folders = subprocess.check_output(["pkg-config", "--cflags-only-I", *libraries], text=True).split()
        options = ["-std=gnu11", "-D_XOPEN_SOURCE=700", '-DISOPL_VERSION=""', "-Werror"]
        files = [path for path in c_files() if path.suffix == ".c" and path.parts[0] != "platform"]
        command = [*os.environ.get("CC", "cc").split(), "-fsyntax-only", "-I.", *options, *folders, *files]
        result = subprocess.run(command, cwd=SRC, capture_output=True, text=True)
        self.assertEqual(result.returncode, 0, result.stderr)
