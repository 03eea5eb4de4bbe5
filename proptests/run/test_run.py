"""./run, in a copy whose PATH has stand-ins for the package manager and for CMake."""

import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REAL_TOOLS = ["bash", "cat", "dirname", "env", "flock", "grep", "mkdir", "nproc", "readlink", "rm", "sed", "touch"]


class Run(unittest.TestCase):
    def setUp(self) -> None:
        self.home = Path(tempfile.mkdtemp(suffix=" with blank")).resolve()
        self.addCleanup(shutil.rmtree, self.home)
        for folder in ("tools", "project/build/bin"):
            (self.home / folder).mkdir(parents=True)
        for file in ("run", "CMakePresets.json"):
            shutil.copy2(ROOT / file, self.home / "project" / file)
        for tool in REAL_TOOLS:
            if path := shutil.which(tool):
                (self.home / "tools" / tool).symlink_to(path)
        self.stand_in("tools/id", "echo 0")
        self.stand_in("tools/sudo", '"$@"')
        self.stand_in("tools/apt-get", "cat; echo noise")
        self.stand_in(
            "tools/cmake", 'cat; echo "CMAKE_HOME_DIRECTORY:INTERNAL=$PWD/project" >project/build/CMakeCache.txt'
        )
        self.stand_in("project/build/bin/covrad", 'printf "[%s]" "$PWD" "$@"; cat; exit 3')
        self.lack("nothing")

    def stand_in(self, name: str, script: str) -> None:
        (self.home / name).write_text(f'#!/bin/sh\necho "{Path(name).name} $*" >>calls\n{script}\n')
        (self.home / name).chmod(0o755)

    def lack(self, package: str) -> None:
        self.stand_in("tools/dpkg-query", f'for p; do [ "$p" = {package} ] || echo "installed $p"; done')

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        (self.home / "calls").write_text("")
        environment = {"PATH": str(self.home / "tools")}
        command = ["project/run", *arguments]
        return subprocess.run(command, cwd=self.home, env=environment, input="input", text=True, capture_output=True)

    def calls(self, tool: str) -> list[str]:
        return [line for line in (self.home / "calls").read_text().splitlines() if line.startswith(f"{tool} ")]

    def test_the_command_gets_folder_arguments_and_input_and_owns_the_output(self) -> None:
        self.lack("libfmt-dev")
        result = self.call("solve", "a b", "-")
        self.assertEqual((result.stdout, result.returncode), (f"[{self.home}][solve][a b][-]input", 3))

    def test_only_what_is_missing_is_installed_and_named(self) -> None:
        self.lack("libfmt-dev")
        self.assertIn("libfmt-dev", self.call("build").stderr)
        self.assertTrue(self.calls("apt-get")[-1].endswith("--no-install-recommends libfmt-dev"))
        self.assertEqual(self.calls("sudo"), [])

    def test_solving_needs_nothing_of_the_tests(self) -> None:
        self.lack("librapidcheck-dev")
        self.call("solve")
        self.assertEqual(self.calls("apt-get"), [])

    def test_gdal_is_installed_only_for_a_file_that_needs_it(self) -> None:
        self.stand_in("tools/apt-cache", "echo libgdal-dev; echo libgdal36")
        self.lack("libgdal36")
        for name in ("a.csv", "a b.XLSX", "a.gpx.gz"):
            (self.home / name).touch()
        for arguments in (["build"], ["test"], ["solve", "a.csv", "missing.shp"]):
            self.call(*arguments)
            self.assertEqual(self.calls("apt-get"), [])
        for argument in ("a b.XLSX", "--ball=a.gpx.gz"):
            self.assertTrue(self.call("solve", argument).stdout.endswith("input"))
            self.assertTrue(self.calls("apt-get")[-1].endswith("--no-install-recommends libgdal36"))

    def test_a_second_call_is_silent_and_does_not_configure(self) -> None:
        self.call("build")
        self.assertEqual(self.call("build").stderr, "")
        self.assertEqual([line.split()[1] for line in self.calls("cmake")], ["--build"])

    def test_a_user_needs_sudo_only_to_install(self) -> None:
        self.stand_in("tools/id", "echo 1000")
        self.call("build")
        self.assertEqual(self.calls("sudo"), [])
        self.lack("libgmp-dev")
        self.call("build")
        self.assertIn("libgmp-dev", self.calls("sudo")[-1])
        (self.home / "tools/sudo").unlink()
        self.assertIn("As root, run: apt-get install libgmp-dev", self.call("build").stderr)

    def test_another_system_gets_the_list(self) -> None:
        (self.home / "tools/apt-get").unlink()
        (self.home / "tools/dpkg-query").unlink()
        self.stand_in("tools/cmake", "exit 1")
        result = self.call("solve")
        self.assertIn("libgmp-dev libmpfr-dev", result.stderr)
        self.assertEqual((result.stdout, result.returncode), ("", 2))

    def test_a_failed_build_does_not_run_the_old_program(self) -> None:
        self.stand_in("tools/cmake", '[ "$1" != --build ]')
        result = self.call("solve")
        self.assertEqual((result.stdout, result.returncode), ("", 2))
