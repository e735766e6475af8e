# Each alert has a firing and a quiet case in alerts.test.yaml, and an entry in the runbook.
# Every instance of a service follows the log, so most rules ask how the best of them is doing.
groups:
  - name: burza
    rules:
      - alert: BurzaNoLeader
        # A partition whose instances are all gone has no series, so it is looked for in the past.
        expr: |
          group by (service, partition) (last_over_time(burza_leader[1d]))
            unless max by (service, partition) (burza_leader) == 1
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: "Nobody writes for {{ $labels.service }}-{{ $labels.partition }}."
          runbook_url: docs/runbook.md#no-leader

      - alert: BurzaServiceDown
        expr: |
          group by (service) (last_over_time(burza_serving[1d]))
            unless group by (service) (burza_serving)
            or absent(burza_serving)
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: 'No instance of {{ or $labels.service "any service" }} is serving.'
          runbook_url: docs/runbook.md#a-service-is-down

      - alert: BurzaLagGrowing
        expr: |
          min by (service, partition) (burza_input_lag_records) > 1000
            and min by (service, partition) (deriv(burza_input_lag_records[2m])) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }}-{{ $labels.partition }} is falling behind its inbox."
          runbook_url: docs/runbook.md#growing-lag

      - alert: BurzaPhaseChangeLate
        expr: min by (partition) (burza_overdue_seconds{service="matching"}) > 5
        for: 15s
        labels: {severity: critical}
        annotations:
          summary: "A phase change in matching-{{ $labels.partition }} is late."
          runbook_url: docs/runbook.md#a-late-phase-change

      - alert: BurzaKillSwitchUnconfirmed
        expr: max(burza_kill_switch_unconfirmed_seconds) > 10
        for: 10s
        labels: {severity: critical}
        annotations:
          summary: The clearing house has used the kill switch, and has no answer yet.
          runbook_url: docs/runbook.md#an-unconfirmed-kill-switch

      - alert: BurzaSequenceGap
        expr: |
          group by (service, partition) (
            burza_parked == 1 and ignoring (fault) burza_faults_total{fault="gap"} > 0
          )
        labels: {severity: critical}
        annotations:
          summary: "Events are missing from the inbox of {{ $labels.service }}-{{ $labels.partition }}."
          runbook_url: docs/runbook.md#a-sequence-gap

      - alert: BurzaPartitionParked
        expr: |
          group by (service, partition) (
            burza_parked == 1 unless ignoring (fault) burza_faults_total{fault="gap"} > 0
          )
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }}-{{ $labels.partition }} waits for an operator."
          runbook_url: docs/runbook.md#an-unreadable-record

      - alert: BurzaNoticeUnsent
        expr: max(burza_unsent_notices) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: A notice to the regulator has waited for five minutes.
          runbook_url: docs/runbook.md#an-unsent-notice

      - alert: BurzaCertificateExpiring
        expr: min(burza_certificate_expiry_timestamp_seconds > 0) - time() < 14 * 86400
        labels: {severity: warning}
        annotations:
          summary: The servers' certificate, or its authority's, expires within 14 days.
          runbook_url: docs/runbook.md#an-expiring-certificate

      - alert: BurzaCertificateExpiring
        expr: min(burza_certificate_expiry_timestamp_seconds > 0) - time() < 2 * 86400
        labels: {severity: critical}
        annotations:
          summary: The servers' certificate, or its authority's, expires within 2 days.
          runbook_url: docs/runbook.md#an-expiring-certificate

      - alert: BurzaNoStandby
        expr: count by (service) (burza_leader{partition="0"}) == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} has only one instance."
          runbook_url: docs/runbook.md#no-standby
