"""The Grafana dashboards. Standbys show the same state as leaders, so most queries take one."""

import warnings
from typing import Any, Final

# The SDK urges its second format, which only the newest Grafana reads.
with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
    from grafana_foundation_sdk.builders import common as builders
    from grafana_foundation_sdk.builders import dashboard, prometheus, stat, timeseries
    from grafana_foundation_sdk.cog.encoder import JSONEncoder
    from grafana_foundation_sdk.models import common
    from grafana_foundation_sdk.models import dashboard as models

_SOURCE: Final = models.DataSourceRef(type_val="prometheus", uid="${datasource}")
_BY_RUNNER: Final = "by (service, partition)"
_RUNNER: Final = "{{service}}-{{partition}}"
_PER_SECOND: Final = "suffix: /s"


def as_json() -> dict[str, str]:
    boards = {
        "market": ("Market", _market()),
        "order-path": ("Order path", _order_path()),
        "log": ("Log and recovery", _log()),
    }
    encoder = JSONEncoder(sort_keys=True, indent=2)
    return {name: encoder.encode(_board(name, *each)) + "\n" for name, each in boards.items()}


def _market() -> list[Any]:
    volatile = 'burza_markets{phase=~".*volatility-auction"}'
    return [
        _leaderless(),
        _parked(),
        _light(
            "Phase change overdue",
            "How long the next step of a timetable has been due.",
            'max(min by (partition) (burza_overdue_seconds{service="matching"}))',
            "s",
            red_from=5,
        ),
        _light(
            "Kill switch unconfirmed",
            "The age of the oldest request that not every partition has confirmed.",
            "max(burza_kill_switch_unconfirmed_seconds)",
            "s",
            red_from=10,
        ),
        _light("Unsent notices", "Mail that the regulator is owed.", "max(burza_unsent_notices)"),
        _light(
            "Killed accounts",
            "Position accounts under the kill switch now.",
            "max(burza_killed_accounts)",
        ).thresholds(_thresholds("green", 1, "orange")),
        _graph(
            "Instruments by phase",
            "Phases that hold no instrument are left out.",
            {"{{phase}}": "sum by (phase) (max by (partition, phase) (burza_markets)) > 0"},
        ),
        _graph(
            "Orders and trades",
            "As stored in the log, from every gateway.",
            {
                "orders": "sum(" + _rate('burza_orders_total{event="accepted"}') + ")",
                "trades": f"sum({_rate('burza_trades_total')})",
                "refusals": f"sum({_rate('burza_refusals_total')})",
            },
            _PER_SECOND,
        ),
        _graph(
            "Volatility auctions",
            "Many at once point to the market, or to a wrong reference price.",
            {
                "running": f"sum(max by (partition, phase) ({volatile}))",
                "begun in an hour": "round(sum(increase(burza_volatility_auctions_total[1h])))",
            },
        ),
        _graph(
            "Kill switch",
            "Requests that took effect in the last hour.",
            {"{{action}}": "round(sum by (action) (increase(burza_kill_switches_total[1h])))"},
        ),
    ]


def _order_path() -> list[Any]:
    answers = f"sum by (le) ({_rate('burza_answer_seconds_bucket')})"
    refused = _rate('burza_answers_total{outcome!="OK"}')
    return [
        _light(
            "Acknowledgement, 99th percentile",
            "From a call's arrival at the gateway to its answers.",
            f"histogram_quantile(0.99, {answers})",
            "s",
            red_from=0.5,
        ).span(8),
        _light(
            "Worst lag",
            "Offsets that the best instance of the slowest partition has yet to read.",
            f"max(min {_BY_RUNNER} (burza_input_lag_records))",
            red_from=1000,
        ).span(8),
        _light(
            "Certificate expires in",
            "The soonest among the servers. Empty without TLS.",
            "min(burza_certificate_expiry_timestamp_seconds > 0) - time()",
            "dtdurations",
        )
        .thresholds(_thresholds("red", 14 * 86400, "green"))
        .span(8),
        _graph(
            "Acknowledgement latency",
            "From a call's arrival at the gateway to its answers: three commits.",
            {f"p{n}": f"histogram_quantile({n / 100}, {answers})" for n in (50, 90, 99)},
            "s",
        ),
        _graph(
            "Reports on orders",
            "Each side of a trade is one fill.",
            {"{{event}}": f"sum by (event) ({_rate('burza_orders_total')})"},
            _PER_SECOND,
        ),
        _graph(
            "Refusals by reason",
            "Those of risk, matching and negotiation. docs/members/refusals.md explains the codes.",
            {"{{reason}}": _those_above_zero("reason", _rate("burza_refusals_total"))},
            _PER_SECOND,
        ),
        _graph(
            "Refusals that members were given",
            "With repeats, and the requests that a gateway refused without storing them.",
            {"{{outcome}}": _those_above_zero("outcome", refused)},
            _PER_SECOND,
        ),
        _graph(
            "Lag by service",
            "The first service on the path that lags is the cause.",
            {"{{service}}": f"sum by (service) (min {_BY_RUNNER} (burza_input_lag_records))"},
        ),
        _graph(
            "Connections",
            "Open gRPC streams and FIX sessions.",
            {"{{protocol}}": "sum by (protocol) (burza_connections)"},
        ),
    ]


def _log() -> list[Any]:
    commits = f"sum by (service, le) ({_rate('burza_commit_seconds_bucket')})"
    return [
        _leaderless().span(6),
        _parked().span(6),
        _light(
            "Partitions without a standby",
            "These would have to wait for a recovery.",
            f"sum(count {_BY_RUNNER} (burza_leader) == bool 1)",
        )
        .thresholds(_thresholds("green", 1, "orange"))
        .span(6),
        _light(
            "Dead letters",
            "Records in a request inbox that were no request, since their reader started.",
            'sum(burza_records_written_total{topic="dead-letters"}) or 0 * sum(burza_leader)',
        ).span(6),
        _graph(
            "Partitions led",
            "A step is a hand-over.",
            {"{{service}} {{instance}}": "sum by (service, instance) (burza_leader)"},
        ),
        _graph(
            "Takeovers",
            "From a late leader. If no instance has failed, they are false alarms.",
            {"{{service}}": "sum by (service) (increase(burza_takeovers_total[5m]))"},
        ),
        _graph(
            "Lag of every instance",
            "A standby that lags would be slow to take over.",
            {"{{service}} {{instance}}": "sum by (service, instance) (burza_input_lag_records)"},
        ),
        _graph(
            "Commits",
            "A batch without outputs commits nothing.",
            {"{{service}}": f"sum by (service) ({_rate('burza_commit_seconds_count')})"},
            _PER_SECOND,
        ),
        _graph(
            "Commit time, 99th percentile",
            "If it rises for every service, look at Kafka.",
            {"{{service}}": f"histogram_quantile(0.99, {commits})"},
            "s",
        ),
        _graph(
            "Records written",
            "By the services, without the gateways' requests.",
            {"{{topic}}": f"sum by (topic) ({_rate('burza_records_written_total')})"},
            _PER_SECOND,
        ),
        _graph(
            "Faults and repeats",
            "In the last hour. A fault parks a partition, and a repeat is dropped.",
            {
                "{{fault}}": "round(sum by (fault) (increase(burza_faults_total[1h])))",
                "repeats": "round(sum(increase(burza_repeats_dropped_total[1h])))",
            },
        ),
        _graph(
            "Recovery time",
            "Of each partition's last recovery.",
            {_RUNNER: f"max {_BY_RUNNER} (burza_recovery_seconds)"},
            "s",
        ).span(8),
        _graph(
            "Snapshot age",
            "Known once a running instance has saved one.",
            {_RUNNER: f"time() - max {_BY_RUNNER} (burza_snapshot_timestamp_seconds > 0)"},
            "s",
        ).span(8),
        _graph(
            "Snapshot time",
            "A partition handles no input meanwhile.",
            {_RUNNER: f"max {_BY_RUNNER} (burza_snapshot_seconds)"},
            "s",
        ).span(8),
        _graph(
            "Processor",
            "A process can use one core.",
            {"{{service}} {{instance}}": _of_services(_rate("burza_process_cpu_seconds_total"))},
            "percentunit",
        ),
        _graph(
            "Memory",
            "Resident.",
            {"{{service}} {{instance}}": _of_services("burza_process_resident_memory_bytes")},
            "bytes",
        ),
    ]


def _leaderless() -> stat.Panel:
    known = f"group {_BY_RUNNER} (last_over_time(burza_leader[1d]))"
    query = f"count({known} unless max {_BY_RUNNER} (burza_leader) == 1) or 0 * sum(burza_leader)"
    return _light("Partitions without a leader", "Their inputs wait in the log.", query)


def _parked() -> stat.Panel:
    query = f"sum(max {_BY_RUNNER} (burza_parked))"
    return _light("Parked partitions", "They wait for an operator: see the runbook.", query)


def _rate(series: str) -> str:
    return f"rate({series}[$__rate_interval])"


def _those_above_zero(label: str, query: str) -> str:
    none = f'label_replace(sum({query}), "{label}", "none", "", "")'
    return f"sum by ({label}) ({query}) > 0 or on () {none}"


def _of_services(query: str) -> str:
    return f"burza_serving * on (instance) group_left {query}"


def _light(
    title: str, text: str, query: str, unit: str = "short", red_from: float = 1
) -> stat.Panel:
    """A number that is green while all is well."""
    return (
        _described(stat.Panel(), title, text, unit)
        .with_target(prometheus.Dataquery().ref_id("A").expr(query).instant())
        .thresholds(_thresholds("green", red_from, "red"))
        .color_mode(common.BigValueColorMode.BACKGROUND)
        .graph_mode(common.BigValueGraphMode.NONE)
        .reduce_options(builders.ReduceDataOptions().calcs(["lastNotNull"]))
        .span(4)
        .height(4)
    )


def _graph(title: str, text: str, queries: dict[str, str], unit: str = "short") -> timeseries.Panel:
    panel = _described(timeseries.Panel(), title, text, unit).min(0).span(12).height(8)
    legend = builders.VizLegendOptions().show_legend(True)
    panel.legend(legend.display_mode(common.LegendDisplayMode.LIST))
    for name, (label, query) in zip("ABC", queries.items(), strict=False):
        panel.with_target(prometheus.Dataquery().ref_id(name).expr(query).legend_format(label))
    return panel


def _described(panel: Any, title: str, text: str, unit: str) -> Any:
    return panel.title(title).description(text).unit(unit).datasource(_SOURCE)


def _thresholds(below: str, value: float, above: str) -> dashboard.ThresholdsConfig:
    steps = [models.Threshold(color=below), models.Threshold(value, above)]
    return dashboard.ThresholdsConfig().mode(models.ThresholdsMode.ABSOLUTE).steps(steps)


def _board(name: str, title: str, panels: list[Any]) -> models.Dashboard:
    others = dashboard.DashboardLink("Burza").type(models.DashboardLinkType.DASHBOARDS)
    board = (
        dashboard.Dashboard(f"Burza: {title}")
        .uid(f"burza-{name}")
        .tags(["burza"])
        .time("now-30m", "now")
        .refresh("5s")
        .tooltip(models.DashboardCursorSync.CROSSHAIR)
        .link(others.tags(["burza"]).keep_time(True).include_vars(True))
        .with_variable(dashboard.DatasourceVariable("datasource").type("prometheus"))
    )
    for number, panel in enumerate(panels, 1):
        board.with_panel(panel.id(number))
    return board.build()
