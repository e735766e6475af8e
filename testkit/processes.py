"""Runs `burza` as a user does, as a process of its own."""

import json
import os
import signal
import subprocess
import sys
import time
import urllib.error
import urllib.request
from contextlib import suppress

from prometheus_client.parser import text_string_to_metric_families

BURZA = (sys.executable, "-m", "burza")
FREE_PORTS = ("--grpc-port=0", "--fix-port=0", "--web-port=0", "--metrics-port=0")
CONTINUOUS_TRADING = "--clock-start=2026-06-15 10:00"
# Only tells a hang from a busy machine. No test measures speed.
PATIENCE_S = 180


def clean_environment() -> dict[str, str]:
    """Without the settings of whoever runs the tests, or of the `make` that does."""
    return {k: v for k, v in os.environ.items() if not k.startswith(("BURZA_", "MAKE"))}


def wait_for(condition, every_s=0.01):
    deadline = time.monotonic() + PATIENCE_S
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(every_s)
    return result


class Process:
    def __init__(self, command, output_prefix, cwd, env):
        # Whether `stop` or `kill` has been called, as opposed to an end of its own.
        self.was_stopped = False
        self.directory = cwd
        self._stdout = output_prefix.with_suffix(".stdout")
        self._stderr = output_prefix.with_suffix(".stderr")
        with self._stdout.open("wb") as stdout, self._stderr.open("wb") as stderr:
            self._child = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=stdout,
                stderr=stderr,
                cwd=cwd,
                env=clean_environment() | env,
                start_new_session=True,
            )
        self.pid = self._child.pid

    @property
    def stdout(self):
        return self._stdout.read_text()

    @property
    def stderr(self):
        return self._stderr.read_text()

    @property
    def has_ended(self):
        return self._child.poll() is not None

    def wait(self, expected=0, timeout_s=PATIENCE_S):
        assert self._child.wait(timeout_s) == expected, self.stdout[-3000:] + self.stderr
        assert "Traceback" not in self.stderr, self.stderr
        return self

    def error(self, exit_code):
        """Wait for it to fail, and return its message."""
        _, found, message = self.wait(exit_code).stderr.partition("Error: ")
        assert found, self.stderr
        return message

    def signal(self, number):
        """Signal its children too, as a terminal does."""
        if not self.has_ended:
            with suppress(ProcessLookupError):
                os.killpg(self._child.pid, number)
        return self

    def stop(self):
        self.was_stopped = True
        return self.signal(signal.SIGTERM).wait()

    def kill(self):
        """Return whether it was still running."""
        self.was_stopped = True
        return self.signal(signal.SIGKILL)._child.wait() == -signal.SIGKILL

    def until(self, condition):
        """Wait for something that it has to be alive for."""

        def check():
            had_ended = self.has_ended
            result = condition()
            assert result or not had_ended, self.stderr
            return result

        return wait_for(check)

    def logged(self, event):
        whole_lines = self.stderr.split("\n")[:-1]
        entries = (json.loads(line) for line in whole_lines if line.startswith("{"))
        return [entry for entry in entries if entry["event"] == event]

    def ready(self):
        [entry] = self.until(lambda: self.logged("ready"))
        self.grpc_address, self.metrics_address = entry["grpc"], entry["metrics"]
        self.fix_address = entry["fix"]
        self.web_address = entry["web"]
        return self

    def get(self, path):
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            response = direct.open(f"http://{self.metrics_address}{path}", timeout=PATIENCE_S)
        except urllib.error.HTTPError as error:
            response = error
        with response:
            return response.status, response.read().decode()

    def samples(self):
        families = text_string_to_metric_families(self.get("/metrics")[1])
        return [sample for family in families for sample in family.samples]

    def metric(self, name, **labels):
        """The sum of the series that have these labels."""
        found = [s for s in self.samples() if s.name == name and labels.items() <= s.labels.items()]
        assert found, f"there is no {name} with {labels}"
        return sum(sample.value for sample in found)


class Shell:
    """Starts processes in one directory, and leaves none of them behind."""

    def __init__(self, directory, **env):
        self.directory = directory
        self._env = env
        self._started = []

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self._started:
            process.kill()

    def start(self, *command, **env):
        prefix = self.directory / f"process-{len(self._started)}"
        variables = {name: str(value) for name, value in (self._env | env).items()}
        self._started.append(Process([*map(str, command)], prefix, self.directory, variables))
        return self._started[-1]

    def burza(self, *arguments, **env):
        return self.start(*BURZA, *arguments, **env)

    def serve(self, log_url, *arguments, venue="sample", **env):
        options = (f"--log={log_url}", f"--venue={venue}", CONTINUOUS_TRADING, *FREE_PORTS)
        return self.burza("run", *options, *arguments, **env)

    def verify(self, log_url):
        assert self.burza("verify", f"--log={log_url}").wait().stdout.startswith("ok: ")
