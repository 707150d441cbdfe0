"""Drives headless Chromium through the DevTools protocol, over a pair of pipes."""

import fcntl
import json
import os
import select
import shutil
import subprocess
import tempfile

import support

OPTIONS = [
    "--headless",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--remote-debugging-pipe",
    # The pages are files, so the browser has no business on the network.
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND",
]

# Chromium will not start as root with its sandbox. Other users keep that protection.
if os.geteuid() == 0:
    OPTIONS.append("--no-sandbox")


def without_network() -> list[str]:
    """What to put before a command to give it an empty network, where the user may make one.

    Even with OPTIONS, Chromium looks for a route to a public address, to learn whether IPv6 works.
    """
    prefix = ["unshare", "--net"]
    if shutil.which("unshare") and subprocess.run([*prefix, "true"], capture_output=True).returncode == 0:
        return prefix
    return []


class Browser:
    """One tab. It keeps the exceptions of scripts and the addresses that pages ask for."""

    def __init__(self) -> None:
        self.profile = tempfile.TemporaryDirectory(prefix="isopl-browser-", ignore_cleanup_errors=True)
        their_input, self.commands = os.pipe()
        self.replies, their_output = os.pipe()

        def connect() -> None:
            spares = [fcntl.fcntl(end, fcntl.F_DUPFD, 5) for end in (their_input, their_output)]
            for number, spare in enumerate(spares, 3):
                os.dup2(spare, number)

        self.process = subprocess.Popen(
            [*without_network(), "chromium", *OPTIONS, f"--user-data-dir={self.profile.name}"],
            env=support.environment(),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            preexec_fn=connect,
            close_fds=False,
        )
        os.close(their_input)
        os.close(their_output)
        self.received = b""
        self.events: list[dict] = []
        self.session: dict[str, str] = {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Runtime", "Network"):
            self.call(f"{domain}.enable")

    def close(self):
        os.close(self.commands)
        self.process.terminate()
        self.process.wait()
        os.close(self.replies)
        self.profile.cleanup()

    def receive(self):
        while b"\0" not in self.received:
            ready = select.select([self.replies], [], [], 2 * support.TIMEOUT)[0]
            more = os.read(self.replies, 1 << 20) if ready else b""
            if not more:
                raise AssertionError("Chromium does not answer")
            self.received += more
        message, self.received = self.received.split(b"\0", 1)
        self.events.append(json.loads(message))
        return self.events[-1]

    def call(self, method, **parameters):
        command = {"id": 1, "method": method, "params": parameters, **self.session}
        os.write(self.commands, json.dumps(command).encode() + b"\0")
        while "id" not in (reply := self.receive()):
            pass
        if "error" in reply:
            raise AssertionError(reply["error"])
        return reply["result"]

    def seen(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]

    def open(self, address, width=1400, height=900, scheme="light"):
        self.call(
            "Emulation.setDeviceMetricsOverride",
            width=width,
            height=height,
            deviceScaleFactor=1,
            mobile=False,
        )
        self.call("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": scheme}])
        self.events = []
        self.call("Page.navigate", url=address)
        while not self.seen("Page.loadEventFired"):
            self.receive()

    def evaluate(self, expression):
        result = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        if "exceptionDetails" in result:
            raise AssertionError(result["exceptionDetails"])
        return result["result"].get("value")

    def texts(self, selector):
        return self.evaluate(
            f"[...document.querySelectorAll({json.dumps(selector)})].map(e => e.textContent)"
        )

    def press(self, *keys):
        for key in keys:
            self.call("Input.dispatchKeyEvent", type="keyDown", key=key)

    def click(self, selector, text=""):
        """Click with the mouse on the first element that matches and holds TEXT."""
        box = self.evaluate(
            f"[...document.querySelectorAll({json.dumps(selector)})]"
            f".find(e => e.textContent.includes({json.dumps(text)})).getBoundingClientRect().toJSON()"
        )
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)
