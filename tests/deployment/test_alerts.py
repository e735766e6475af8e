"""The alerts, by promtool."""

import re

import pytest
import yaml

from tests.deployment.programs import run
from tools.deployment.files import ROOT

FOLDER = ROOT / "deploy/prometheus"
[GROUP] = yaml.safe_load((FOLDER / "alerts.yaml").read_text())["groups"]
CASES = [
    case
    for test in yaml.safe_load((FOLDER / "alerts.test.yaml").read_text())["tests"]
    for case in test["alert_rule_test"]
]


def test_promtool_accepts_the_configuration_and_passes_the_cases():
    run("promtool", "check", "config", FOLDER / "prometheus.yaml")
    assert "SUCCESS" in run("promtool", "test", "rules", FOLDER / "alerts.test.yaml")


@pytest.mark.parametrize("rule", GROUP["rules"], ids=lambda rule: rule["alert"])
def test_each_alert_has_a_firing_case_a_quiet_case_and_a_runbook_entry(rule):
    cases = [each["exp_alerts"] for each in CASES if each["alertname"] == rule["alert"]]
    assert [] in cases
    assert rule["labels"]["severity"] in {a["exp_labels"]["severity"] for c in cases for a in c}

    page, anchor = rule["annotations"]["runbook_url"].split("#")
    sections = re.split(r"^#+ (.*)\n", (ROOT / page).read_text(), flags=re.MULTILINE)[1:]
    anchors = [title.lower().replace(" ", "-") for title in sections[::2]]
    assert rule["alert"] in dict(zip(anchors, sections[1::2], strict=True))[anchor]
