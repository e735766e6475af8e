# promtool test rules deploy/prometheus/alerts.test.yaml
rule_files: [alerts.yaml]
evaluation_interval: 10s

tests:
  - name: a hand-over is quiet, but two standbys are not, and neither are none
    interval: 10s
    input_series:
      - {series: 'burza_leader{service="matching",partition="0",instance="a"}', values: 1x5 stale}
      - {series: 'burza_leader{service="matching",partition="0",instance="b"}', values: 0x7 1x30}
      - {series: 'burza_leader{service="matching",partition="1",instance="a"}', values: 1x11 0x30}
      - {series: 'burza_leader{service="matching",partition="1",instance="b"}', values: 0x40}
      - {series: 'burza_leader{service="risk",partition="0",instance="c"}', values: 1x11 stale}
    alert_rule_test:
      - {alertname: BurzaNoLeader, eval_time: 70s, exp_alerts: []}
      - {alertname: BurzaNoLeader, eval_time: 110s, exp_alerts: []}
      - alertname: BurzaNoLeader
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: critical, service: matching, partition: "1"}
            exp_annotations:
              summary: Nobody writes for matching-1.
              runbook_url: docs/runbook.md#no-leader
          - exp_labels: {severity: critical, service: risk, partition: "0"}
            exp_annotations:
              summary: Nobody writes for risk-0.
              runbook_url: docs/runbook.md#no-leader

  - name: a service is down once its last instance has gone
    interval: 10s
    input_series:
      - {series: 'burza_serving{service="order-entry",instance="a"}', values: 1x2 stale}
      - {series: 'burza_serving{service="order-entry",instance="b"}', values: 1x12 stale}
      - {series: 'burza_serving{service="risk",instance="c"}', values: 1x30}
    alert_rule_test:
      - {alertname: BurzaServiceDown, eval_time: 2m, exp_alerts: []}
      - alertname: BurzaServiceDown
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: critical, service: order-entry}
            exp_annotations:
              summary: No instance of order-entry is serving.
              runbook_url: docs/runbook.md#a-service-is-down

  - name: an exchange that has never been scraped is down
    alert_rule_test:
      - alertname: BurzaServiceDown
        eval_time: 1m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No instance of any service is serving.
              runbook_url: docs/runbook.md#a-service-is-down

  - name: a backlog that shrinks is quiet, and so is a slow standby
    interval: 10s
    input_series:
      - series: 'burza_input_lag_records{service="risk",partition="0",instance="a"}'
        values: 900000-1000x60
      - series: 'burza_input_lag_records{service="matching",partition="0",instance="b"}'
        values: 3x30 2000+500x30
      - series: 'burza_input_lag_records{service="matching",partition="0",instance="c"}'
        values: 2000+500x60
    alert_rule_test:
      - {alertname: BurzaLagGrowing, eval_time: 5m, exp_alerts: []}
      - alertname: BurzaLagGrowing
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: critical, service: matching, partition: "0"}
            exp_annotations:
              summary: matching-0 is falling behind its inbox.
              runbook_url: docs/runbook.md#growing-lag

  - name: a phase change that a failover delays is quiet
    interval: 10s
    input_series:
      - series: 'burza_overdue_seconds{service="matching",partition="0"}'
        values: 0 7 0 0 0 0 8+10x10
    alert_rule_test:
      - {alertname: BurzaPhaseChangeLate, eval_time: 10s, exp_alerts: []}
      - {alertname: BurzaPhaseChangeLate, eval_time: 30s, exp_alerts: []}
      - alertname: BurzaPhaseChangeLate
        eval_time: 80s
        exp_alerts:
          - exp_labels: {severity: critical, partition: "0"}
            exp_annotations:
              summary: A phase change in matching-0 is late.
              runbook_url: docs/runbook.md#a-late-phase-change

  - name: a kill switch that a failover delays is quiet
    interval: 10s
    input_series:
      - {series: 'burza_kill_switch_unconfirmed_seconds{instance="a"}', values: 7 7 0 0 5+10x10}
      - {series: 'burza_kill_switch_unconfirmed_seconds{instance="b"}', values: 0x15}
    alert_rule_test:
      - {alertname: BurzaKillSwitchUnconfirmed, eval_time: 10s, exp_alerts: []}
      - alertname: BurzaKillSwitchUnconfirmed
        eval_time: 1m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: The clearing house has used the kill switch, and has no answer yet.
              runbook_url: docs/runbook.md#an-unconfirmed-kill-switch

  - name: a parked partition raises one alert, by its fault, until it is unparked
    interval: 10s
    input_series:
      - {series: 'burza_parked{service="matching",partition="0"}', values: 0 1 1 0}
      - {series: 'burza_faults_total{service="matching",partition="0",fault="gap"}', values: 0 1 1 1}
      - {series: 'burza_parked{service="risk",partition="1"}', values: 0 1 1 0}
      - {series: 'burza_faults_total{service="risk",partition="1",fault="gap"}', values: 0x3}
    alert_rule_test:
      - {alertname: BurzaSequenceGap, eval_time: 30s, exp_alerts: []}
      - {alertname: BurzaPartitionParked, eval_time: 30s, exp_alerts: []}
      - alertname: BurzaSequenceGap
        eval_time: 10s
        exp_alerts:
          - exp_labels: {severity: critical, service: matching, partition: "0"}
            exp_annotations:
              summary: Events are missing from the inbox of matching-0.
              runbook_url: docs/runbook.md#a-sequence-gap
      - alertname: BurzaPartitionParked
        eval_time: 10s
        exp_alerts:
          - exp_labels: {severity: critical, service: risk, partition: "1"}
            exp_annotations:
              summary: risk-1 waits for an operator.
              runbook_url: docs/runbook.md#an-unreadable-record

  - name: a notice that goes on a retry is quiet
    interval: 1m
    input_series:
      - {series: burza_unsent_notices, values: 1 1 1 0 0 0 1x10}
    alert_rule_test:
      - {alertname: BurzaNoticeUnsent, eval_time: 2m, exp_alerts: []}
      - alertname: BurzaNoticeUnsent
        eval_time: 11m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: A notice to the regulator has waited for five minutes.
              runbook_url: docs/runbook.md#an-unsent-notice

  - name: a certificate with 15, 13 and 1 days left, beside a process without TLS
    interval: 1m
    input_series:
      - series: 'burza_certificate_expiry_timestamp_seconds{instance="a"}'
        values: 1296000 1123200 86400
      - {series: 'burza_certificate_expiry_timestamp_seconds{instance="b"}', values: 0x2}
    alert_rule_test:
      - {alertname: BurzaCertificateExpiring, eval_time: 0m, exp_alerts: []}
      - alertname: BurzaCertificateExpiring
        eval_time: 1m
        exp_alerts:
          - &warning
            exp_labels: {severity: warning}
            exp_annotations:
              summary: The servers' certificate, or its authority's, expires within 14 days.
              runbook_url: docs/runbook.md#an-expiring-certificate
      - alertname: BurzaCertificateExpiring
        eval_time: 2m
        exp_alerts:
          - *warning
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: The servers' certificate, or its authority's, expires within 2 days.
              runbook_url: docs/runbook.md#an-expiring-certificate

  - name: an instance that is being replaced is quiet
    interval: 1m
    input_series:
      - {series: 'burza_leader{service="risk",partition="0",instance="a"}', values: 1x30}
      - {series: 'burza_leader{service="risk",partition="0",instance="b"}', values: 0x5 stale}
    alert_rule_test:
      - {alertname: BurzaNoStandby, eval_time: 15m, exp_alerts: []}
      - alertname: BurzaNoStandby
        eval_time: 25m
        exp_alerts:
          - exp_labels: {severity: warning, service: risk}
            exp_annotations:
              summary: risk has only one instance.
              runbook_url: docs/runbook.md#no-standby
