"""How boot/strap deals with missing packages, tried with stand-ins for the system's tools."""

import shutil
import subprocess

import support


class Setup(support.TestCase):
    def setUp(self):
        super().setUp()
        self.tools = self.folder / "tools"
        self.tools.mkdir()
        for name in ("sed", "sort", "grep", "dirname", "env", "cat"):
            (self.tools / name).symlink_to(shutil.which(name))
        for name in ("cc", "python3", "meson"):
            self.tool(name, "")
        self.tool("ninja", "echo 'ninja: no work to do.'")
        self.tool("pkg-config", 'test "$2" != gmp')
        self.project = self.folder / "a project"
        self.project.joinpath("boot").mkdir(parents=True)
        shutil.copy(support.ROOT / "boot/strap", self.project / "boot")
        shutil.copytree(support.ROOT / "boot/setup", self.project / "boot/setup")
        self.write("a project/build/isopl", '#!/bin/sh\necho "$PWD|$1|$2"; cat').chmod(0o755)

    def tool(self, name, body):
        self.write(f"tools/{name}", f"#!/bin/sh\n{body}\n").chmod(0o755)

    def strap(self, user):
        self.tool("id", f"echo {user}")
        return subprocess.run(
            [self.project / "boot/strap", "-g", "two words"],
            cwd=self.folder,
            env={"PATH": str(self.tools)},
            input="query.\n",
            capture_output=True,
            text=True,
        )

    def test_root_installs_what_is_missing_and_isopl_keeps_its_input(self):
        self.tool("apt-get", 'cat; echo "apt-get $*"')
        result = self.strap(user=0)
        self.assertEqual((result.returncode, result.stdout), (0, f"{self.folder}|-g|two words\nquery.\n"))
        self.assertIn("missing: libgmp-dev\n", result.stderr)
        self.assertRegex(result.stderr, r"apt-get .*install .* libgmp-dev\n")

    def test_others_use_sudo(self):
        self.tool("apt-get", "")
        self.tool("sudo", 'echo "sudo $*"')
        self.assertRegex(self.strap(user=1000).stderr, r"sudo .*apt-get .*install .* libgmp-dev\n")

    def test_without_apt_it_names_the_packages_and_stops(self):
        result = self.strap(user=0)
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("missing: libgmp-dev\n", result.stderr)

    def test_a_failed_installation_stops_it(self):
        self.tool("apt-get", "exit 100")
        result = self.strap(user=0)
        self.assertEqual((result.returncode, result.stdout), (1, ""))

    def test_with_nothing_missing_it_says_nothing(self):
        self.tool("pkg-config", "")
        result = self.strap(user=1000)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
