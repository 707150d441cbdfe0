"""Full disks, closed pipes and other refusals give errors, and lose no output silently."""

import os
import resource
import subprocess
import unittest

import support


def caught(goal):
    return f"catch(({goal}), error(E, _), (writeq(user_error, E), nl(user_error)))"


class Faults(support.TestCase):
    def start(self, goal, **options):
        command = [support.ISOPL, "-q", "-g", goal, "-t", "halt"]
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        return subprocess.Popen(
            command, cwd=self.folder, env=support.environment(), text=True, **{**streams, **options}
        )

    def finish(self, goal, **options):
        with self.start(goal, **options) as process:
            output, errors = process.communicate(timeout=support.TIMEOUT)
        return process.returncode, output, errors

    def limited(self, goal, kind, amount):
        return self.finish(goal, preexec_fn=support.limit(kind, amount))

    def test_full_disk_at_each_step(self):
        for step in ("flush_output(S)", "close(S)", "repeat, write(S, abc), fail"):
            with self.subTest(step=step):
                goal = f"open('/dev/full', write, S), write(S, a), {caught(step)}, close(S, [force(true)])"
                self.assertEqual(self.finish(goal), (0, "", "resource_error(disk_space)\n"))

    def test_full_disk_at_halt(self):
        status, _, errors = self.finish("open('/dev/full', write, S), write(S, a)")
        self.assertNotEqual(status, 0)
        self.assertEqual(errors, "isopl: output to /dev/full was lost: No space left on device\n")

    def test_full_standard_output(self):
        with open("/dev/full", "w") as full:
            status, _, errors = self.finish("write(a)", stdout=full)
        self.assertNotEqual(status, 0)
        self.assertIn("output to standard output was lost", errors)

    def test_file_size_limit(self):
        goal = f"open(f, write, S), {caught('repeat, write(S, abcde), fail')}, close(S, [force(true)])"
        result = self.limited(goal, resource.RLIMIT_FSIZE, 1000)
        self.assertEqual(result, (0, "", "resource_error(disk_space)\n"))
        self.assertEqual((self.folder / "f").read_text(), "abcde" * 200)

    def test_closed_pipe(self):
        with self.start(caught("repeat, write(line), nl, fail")) as process:
            self.assertEqual(process.stdout.readline(), "line\n")
            process.stdout.close()
            errors = process.stderr.read()
        self.assertGreater(process.returncode, 0)
        self.assertEqual(errors, "system_error\nisopl: output to standard output was lost: Broken pipe\n")

    def test_full_standard_error(self):
        for goal in ("write(user_error, a)", "steps(true)", "print_message(warning, a)"):
            with self.subTest(goal), open("/dev/full", "w") as full:
                self.assertEqual(self.finish(f"{goal}, write(done)", stderr=full), (2, "done", None))

    def test_an_endless_trace_ends_when_nobody_reads_it(self):
        for goal in ("steps((repeat,fail))", "leash(off),trace,repeat,fail", "repeat,nl(user_error),fail"):
            with self.subTest(goal), self.start(f"write(kept), call_cleanup(({goal}), write(!))") as process:
                try:
                    process.stderr.readline()
                    process.stderr.close()
                    self.assertEqual((process.wait(support.TIMEOUT), process.stdout.read()), (2, "kept!"))
                finally:
                    process.kill()

    def test_closed_standard_descriptors_are_not_taken_by_files(self):
        goal = "open(f, write, S), write(S, mine), write(user_error, stray), close(S)"
        self.finish(goal, preexec_fn=lambda: os.close(2))
        self.assertEqual((self.folder / "f").read_text(), "mine")

    def test_too_many_open_files(self):
        goal = f"""{caught('repeat, open(f, write, _), fail')},
                   once(stream_property(S, file_name(_))), close(S), open(f, read, _), write(usable)"""
        result = self.limited(goal, resource.RLIMIT_NOFILE, 32)
        self.assertEqual(result, (0, "usable", "resource_error(open_files)\n"))

    @unittest.skipIf(os.geteuid() == 0, "root can read any file")
    def test_unreadable_file(self):
        self.write("f", "a.").chmod(0)
        result = self.finish(caught("open(f, read, _)"))
        self.assertEqual(result, (0, "", "permission_error(open,source_sink,f)\n"))

    def test_input_that_fails(self):
        with open(self.folder / "f", "w") as not_readable:
            result = self.finish(caught("get_char(_)"), stdin=not_readable)
        self.assertEqual(result, (0, "", "system_error\n"))

    def test_streams_in_a_loop_need_constant_memory(self):
        self.write("f", "a.")
        goal = """between(1, 30000, _), open(f, read, S, [alias(a)]), read(S, a), close(S),
                  with_output_to(atom(_), write(a)), open_null_stream(N), close(N), fail ; write(done)"""
        self.assertEqual(self.output(goal, "--memory-limit=32m"), "done")


class Order(support.TestCase):
    def test_output_and_messages_keep_their_order(self):
        command = [support.ISOPL, "-q", "-g", "write(a), write(user_error, b), write(c)", "-t", "halt"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        result = subprocess.run(command, env=support.environment(), **pipes)
        self.assertEqual(result.stdout, b"abc")

    def test_a_question_arrives_before_its_answer_is_awaited(self):
        command = [support.ISOPL, "-q", "-g", "write('name? '), read(X), write(X)", "-t", "halt"]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen(command, env=support.environment(), **pipes) as process:
            self.assertEqual(process.stdout.read(6), b"name? ")
            self.assertEqual(process.communicate(b"ada.\n", timeout=support.TIMEOUT)[0], b"ada")

    def test_reading_past_syntax_errors(self):
        for action, expected in (("dec10", "c"), ("fail", "none")):
            with self.subTest(action=action):
                goal = f"(read_term(X, [syntax_errors({action})]) -> write(X) ; write(none))"
                result = self.isopl("-q", "-g", goal, "-t", "halt", input="a b.\nc.\n")
                self.assertEqual(result.stdout, expected)
                self.assertIn("a b.", result.stderr)
