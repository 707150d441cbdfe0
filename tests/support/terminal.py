"""Runs isopl on a pseudo-terminal, and keeps the screen that a user would see."""

import codecs
import contextlib
import fcntl
import os
import re
import select
import signal
import struct
import subprocess
import termios
import time

import support

CTRL_C, CTRL_D, CTRL_R, CTRL_Z = "\x03", "\x04", "\x12", "\x1a"
UP, LEFT, BACKSPACE = "\x1b[A", "\x1b[D", "\x7f"

CONTROL = re.compile(r"\x1b\[([0-9;?]*)([@-~])|\x1b[=>]|.", re.S)
UNFINISHED = re.compile(r"\x1b(\[[0-9;?]*)?$")


def screen_of(output):
    """The text that OUTPUT leaves on a wide screen which never scrolls."""
    lines, row, column = [[]], 0, 0
    for match in CONTROL.finditer(UNFINISHED.sub("", output)):
        char, command, line = match[0], match[2], lines[row]
        count = int(match[1]) if match[1] and match[1].isdigit() else 1
        if char == "\n":
            row += 1
            lines += [[]] * (row == len(lines))
        elif char == "\r":
            column = 0
        elif char == "\b" or command == "D":
            column = max(column - count, 0)
        elif command == "C":
            column += count
        elif command == "G":
            column = count - 1
        elif command == "A":
            row = max(row - count, 0)
        elif command == "K":
            del line[column:]
        elif command == "P":
            del line[column:column + count]
        elif command == "@":
            line[column:column] = " " * count
        elif len(char) == 1 and char >= " ":
            line += " " * (column + 1 - len(line))
            line[column] = char
            column += 1
    return "\n".join("".join(line).rstrip() for line in lines)


def take_terminal():
    for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGTSTP):
        signal.signal(number, signal.SIG_DFL)
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)


class Terminal:
    """A process that has a terminal of its own."""

    def __init__(self, command, cwd, env, echo):
        self.master, self.slave = os.openpty()
        if not echo:
            modes = self.modes()
            modes[3] &= ~termios.ECHO
            termios.tcsetattr(self.slave, termios.TCSANOW, modes)
        fcntl.ioctl(self.slave, termios.TIOCSWINSZ, struct.pack("HHHH", 50, 200, 0, 0))
        self.first_modes = self.modes()
        self.output = ""
        self.decoder = codecs.getincrementaldecoder("utf-8")("replace")
        self.process = subprocess.Popen(
            command, stdin=self.slave, stdout=self.slave, stderr=self.slave, cwd=cwd, env=env,
            start_new_session=True, preexec_fn=take_terminal,
        )

    def close(self):
        # Unlike SIGKILL, this lets the binary of tests/support/coverage write its counts.
        self.process.send_signal(signal.SIGUSR1)
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(2)
        self.process.kill()
        self.process.wait()
        os.close(self.master)
        os.close(self.slave)

    def modes(self):
        return termios.tcgetattr(self.slave)

    @property
    def screen(self):
        return screen_of(self.output)

    def receive(self, seconds):
        ready = select.select([self.master], [], [], seconds)[0]
        if ready:
            self.output += self.decoder.decode(os.read(self.master, 65536))
        return bool(ready)

    def wait_until(self, condition, awaited):
        deadline = time.monotonic() + support.TIMEOUT / 2
        while not condition():
            if time.monotonic() > deadline:
                raise AssertionError(f"{awaited} did not come, and the screen is:\n{self.screen}")
            self.receive(0.02)

    def let_run(self):
        """Wait until the process has had some CPU time, however busy the machine is."""
        enough = support.ticks(self.process) + 5
        self.wait_until(lambda: support.ticks(self.process) >= enough, "CPU time")

    def let_block(self):
        """Wait until the process has seen to all its signals, and waits in a system call."""
        self.wait_until(lambda: support.statistics(self.process)[0] == "S", "a wait")

    def type(self, keys):
        """A key's signal is sent before the key is echoed, and the process must not get between."""
        if keys not in (CTRL_C, CTRL_Z):
            os.write(self.master, keys.encode())
            return
        self.process.send_signal(signal.SIGSTOP)
        self.wait_until(lambda: support.statistics(self.process)[0] == "T", "a stop")
        os.write(self.master, keys.encode())
        select.select([self.slave], [], [], 0)  # returns when the terminal has dealt with the key
        self.process.send_signal(signal.SIGCONT)

    def press(self, keys, until="\n?-"):
        """Type KEYS, and wait for the screen to change and end in UNTIL. Give it from the line typed on."""
        before = self.screen
        self.type(keys)
        self.wait_until(lambda: self.screen != before and ("\n" + self.screen).endswith(until), repr(until))
        return self.screen[before.rfind("\n") + 1:]

    def status(self, keys=""):
        """Type KEYS, and wait for the process to end."""
        self.type(keys)
        status = self.process.wait(support.TIMEOUT)
        while self.receive(0):
            pass
        return status


class TestCase(support.TestCase):
    def spawn(self, command, until, echo=True, **variables):
        settings = {"HOME": str(self.folder), "TERM": "xterm", "NO_COLOR": "", "EDITRC": None, **variables}
        env = {name: value for name, value in support.environment(**settings).items() if value is not None}
        terminal = Terminal(command, self.folder, env, echo)
        self.addCleanup(terminal.close)
        terminal.press("", until)
        return terminal

    def start(self, *arguments, until="\n?-", **variables):
        """isopl at its first prompt, with the test's folder as its home."""
        return self.spawn([support.ISOPL, *arguments], until, **variables)
