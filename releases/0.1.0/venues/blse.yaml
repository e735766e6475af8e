# The Banja Luka Stock Exchange, by its trading manual. Numbers name its sections.
name: Banja Luka Stock Exchange
timezone: Europe/Sarajevo
currency: BAM  # The convertible mark, KM.

# Weekdays without trading. The manual has no calendar, so check each year's against the exchange's
# announcement. These are Republika Srpska's holidays (1, 2 and 9 January, 1, 2 and 9 May, and 21
# November), the Monday after a 2 January or 2 May that is a Sunday, and the Orthodox Christmas Eve,
# Christmas, Good Friday and Easter Monday.
holidays: [
  2026-01-01, 2026-01-02, 2026-01-06, 2026-01-07, 2026-01-09, 2026-04-10, 2026-04-13, 2026-05-01,
  2027-01-01, 2027-01-06, 2027-01-07, 2027-04-30, 2027-05-03,
  2028-01-03, 2028-01-06, 2028-01-07, 2028-04-14, 2028-04-17, 2028-05-01, 2028-05-02, 2028-05-09,
  2028-11-21,
  2029-01-01, 2029-01-02, 2029-01-09, 2029-04-06, 2029-04-09, 2029-05-01, 2029-05-02, 2029-05-09,
  2029-11-21,
  2030-01-01, 2030-01-02, 2030-01-07, 2030-01-09, 2030-04-26, 2030-04-29, 2030-05-01, 2030-05-02,
  2030-05-09, 2030-11-21,
]

max_orders_per_second: null
# The manual is silent on these two.
settle_days: 2
kill_switch_hours: ["08:30", "16:00"]

account_types:  # 1.1.1.4
  H: {for: own, number: optional}  # A member has one such account, so it goes without saying.
  C: {for: clients, number: required}
  P: {for: clients, number: required}  # A managed portfolio.
  U: {for: clients, number: required}  # Custody.
  G: {for: clients, number: required}  # A group of C or P.
  V: {for: clients, number: required}  # A group of U.
default_account_type: C  # 1.1.1

models:
  blse-continuous:
    kinds: &kinds [share, etf, government-bond, corporate-bond, municipal-bond, commercial-paper,
                   treasury-bill, structured-product]
    timetable:  # 3.1
      - {from: "08:30", phase: opening-auction}
      - {from: "09:30", phase: continuous, random_s: 120}
      - {from: "13:00", phase: closed}
    postponed_opening: ["09:50", "09:52"]  # 4.4
    interruption_s: [1200, 1320]  # From the last five-minute mark.
    # 1.5.2.2 and 1.5.2.3.2: for hidden quantities and minimum volumes alike.
    iceberg: &thresholds {min_value: 10_000, min_peak_value: 5_000, min_peak_percent: 1}
    order_life_days: 180  # 1.5.2.4.2
  blse-auction:
    kinds: *kinds
    timetable:  # 3.2
      - {from: "08:30", phase: opening-auction}
      - {from: "12:00", phase: closed, random_s: 120}
    postponed_opening: ["13:00", "13:02"]  # 4.4
    rerun_starts: ["12:45", "12:45"]  # 4.5
    rerun_opening: ["13:15", "13:17"]
    iceberg: *thresholds
    order_life_days: 180
  blse-package:
    kinds: [share]
    timetable:  # 6
      - {from: "08:30", phase: sell-entry}
      - {from: "08:55", phase: pause}
      - {from: "09:00", phase: bid-entry}
      - {from: "09:30", phase: bid-improvement}
      - {from: "10:00", phase: closed}
    package: {min_percent: 5, above_value: 200_000}
    extension_s: [180, 180]
    last_step_ends: ["16:00", "16:00:01"]  # Bidding stops at the first, and the trade is at the second.

# Ticks are from 1.1.2.1. The dynamic limit is the interval of 5.1, and the static the band of 5.2.
kinds:
  share:
    price_limits: &limits [{dynamic: 3, static: 20}]
    tick_table: {0: [0.0001], 0.01: [0.001], 1: [0.01]}
  etf: &in_marks {price_limits: *limits, tick: 0.01}
  structured-product: *in_marks
  government-bond: &debt {price_limits: *limits, tick: 0.01, in_percent: true}
  corporate-bond: *debt
  municipal-bond: *debt
  commercial-paper: *debt
  treasury-bill: *debt
