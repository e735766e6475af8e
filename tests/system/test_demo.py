"""`burza demo`, and the example that its welcome names."""

import re
import socket
import sys

from tests.system.processes import FREE_PORTS


def test_simulated_members_trade_and_so_does_the_example(shell, pytestconfig):
    demo = shell.burza("demo", *FREE_PORTS, "--log=sqlite:demo.db")
    demo.until(lambda: len(re.findall(r"trade +\d+ +\d+ at ", demo.stdout)) >= 3)
    example, address = re.search(r"python (\S+) (\S+)", demo.stdout).groups()

    printed = shell.start(sys.executable, pytestconfig.rootpath / example, address).wait().stdout
    accepted, *fills = printed.splitlines()
    assert accepted.startswith("M1 report 1: accepted")
    assert sum(int(re.search(r"filled .*? quantity: (\d+)", fill)[1]) for fill in fills) == 100
    demo.stop()
    shell.verify("sqlite:demo.db")


def test_the_example_says_when_there_is_no_demo(shell, pytestconfig):
    with socket.socket() as refusing:
        refusing.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{refusing.getsockname()[1]}"
        example = shell.start(sys.executable, pytestconfig.rootpath / "examples/trade.py", address)
        assert "make run" in example.wait(1).stderr
