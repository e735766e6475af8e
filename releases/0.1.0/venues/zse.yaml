# The Zagreb Stock Exchange, by its trading manual of 15 May 2026. Numbers name its sections.
name: Zagreb Stock Exchange
timezone: Europe/Zagreb
currency: EUR

# Weekdays without trading. Add each year's once the exchange has announced them.
holidays: [
  2026-01-01, 2026-01-06, 2026-04-03, 2026-04-06, 2026-05-01, 2026-06-04, 2026-06-22, 2026-08-05,
  2026-11-18, 2026-12-24, 2026-12-25, 2026-12-31,
  2027-01-01, 2027-01-06, 2027-03-26, 2027-03-29, 2027-05-27, 2027-06-22, 2027-08-05, 2027-11-01,
  2027-11-18, 2027-12-24, 2027-12-31,
  2028-01-06, 2028-04-14, 2028-04-17, 2028-05-01, 2028-05-30, 2028-06-15, 2028-06-22, 2028-08-15,
  2028-11-01, 2028-12-25, 2028-12-26,
  2029-01-01, 2029-03-30, 2029-04-02, 2029-05-01, 2029-05-30, 2029-05-31, 2029-06-22, 2029-08-15,
  2029-11-01, 2029-12-24, 2029-12-25, 2029-12-26, 2029-12-31,
  2030-01-01, 2030-04-19, 2030-04-22, 2030-05-01, 2030-05-30, 2030-06-20, 2030-08-05, 2030-08-15,
  2030-11-01, 2030-11-18, 2030-12-24, 2030-12-25, 2030-12-26, 2030-12-31,
]

max_orders_per_second: 20  # 11
settle_days: 2
kill_switch_hours: ["08:30", "16:00"]  # 14.1
short_sales_due: "15:00"  # 7
short_codes_due: "16:40"  # Annex 7
short_codes_grace_s: 1200  # To 17:00.

account_types:  # 8.1, and 3.3 of the model of continuous auctions
  A: {for: clients, number: optional}
  P: {for: own, number: never}
  M: {for: quotes, number: never}
  D: {for: quotes, number: never}
  I: {for: quotes, number: never}

groups:  # 5.2 of the market model. An instrument that names no segment is in the first.
  - {group: ZECR, model: zse-continuous, segments: [ZAR, ZAO, ZAP]}
  - {group: ZECS, model: zse-continuous, segments: [ZAS]}
  - {group: ZDCR, model: zse-continuous, debt: true, segments: [ZAR, ZAO, ZAP]}
  - {group: ZDCS, model: zse-continuous, debt: true, segments: [ZAS]}
  - {group: ZELR, model: zse-low-liquidity, segments: [ZAR]}
  - {group: ZELS, model: zse-low-liquidity, segments: [ZAS]}
  - {group: ZCXR, model: zse-continuous-auction, segments: [ZAR]}

reviews:
  daily_trades: 1  # 3.2
  daily_turnover: 2_000
  weekly_trades: 15  # 3.3
  weekly_turnover: 70_000
  classes: [{days_percent: 75, turnover: 15_000}, {days_percent: 50, turnover: 7_000}]  # 4.1
  max_override_days: 10
  band_trades: [0, 10, 80, 600, 2_000, 9_000]  # 6

models:
  zse-continuous:
    kinds: [share, etf, government-bond, corporate-bond, municipal-bond, commercial-paper,
            treasury-bill]
    timetable:  # 2.1
      - {from: "08:00", phase: pre-trading}
      - {from: "09:00", phase: opening-auction}
      - {from: "09:30", phase: continuous, random_s: 15}
      - {from: "12:00", phase: intraday-auction}
      - {from: "12:10", phase: continuous, random_s: 15}
      - {from: "15:55", phase: closing-auction}
      - {from: "16:00", phase: trade-at-close, random_s: 15}
      - {from: "16:10", phase: post-trading}
      - {from: "16:25", phase: closed}
    volatility_auction_s: [300, 315]  # 2.6
    extended_auction_s: [300, 600]
    extended_auction_after_split_s: [6600, 7200]
    iceberg: &iceberg {min_value: 10_000, min_peak_percent: 5}  # 5
    cross_request: &cross {above_value: 13_000, after_s: [40, 90]}  # 5.2.3 of the market model
  zse-low-liquidity:
    kinds: [share]  # 3
    timetable:  # 2.2
      - {from: "08:00", phase: pre-trading}
      - {from: "09:00", phase: opening-auction}
      - {from: "11:00", phase: continuous, random_s: 15}
      - {from: "12:00", phase: intraday-auction}
      - {from: "14:00", phase: continuous, random_s: 15}
      - {from: "15:00", phase: closing-auction}
      - {from: "16:00", phase: trade-at-close, random_s: 15}
      - {from: "16:10", phase: post-trading}
      - {from: "16:25", phase: closed}
    volatility_auction_s: [900, 915]  # 2.7
    extended_opening_ends: ["11:25", "11:30"]
    extended_auction_ends: ["16:16", "16:25"]
    iceberg: *iceberg
    cross_request: *cross
  zse-continuous-auction:
    kinds: [structured-product]
    timetable:  # 2.3
      - {from: "08:00", phase: pre-trading}
      - {from: "09:00", phase: pre-call}
      - {from: "16:00", phase: post-trading}
      - {from: "16:25", phase: closed}
    call_s: [30, 30]

# price_limits (4.2) has a row for each liquidity class, and max_order (12.2) for each size tier.
# block is from 2.4 and 10, with ruling 42.
kinds:
  share:
    price_limits: &equity_limits
      - {dynamic: 5, static: 10, extended: 20}
      - {dynamic: 7.5, static: 15, extended: 30}
      - {dynamic: 10, static: 20, extended: 40}
    max_order:
      - {value: 3_500_000, quantity: 10_000_000, min_market_cap: 35_000_000, min_turnover: 15_000}
      - {value: 1_000_000, quantity: 5_000_000, min_market_cap: 15_000_000, min_turnover: 1_500}
      - {value: 500_000, quantity: 1_000_000}
    block: &block {min_value: 300_000, hours: ["08:00", "16:00"], max_settle_days: 90}
    tick_table: &equity_ticks  # 6: from each price on, the ticks of liquidity bands 1 to 6.
      0: [0.0005, 0.0002, 0.0001, 0.0001, 0.0001, 0.0001]
      0.1: [0.001, 0.0005, 0.0002, 0.0001, 0.0001, 0.0001]
      0.2: [0.002, 0.001, 0.0005, 0.0002, 0.0001, 0.0001]
      0.5: [0.005, 0.002, 0.001, 0.0005, 0.0002, 0.0001]
      1: [0.01, 0.005, 0.002, 0.001, 0.0005, 0.0002]
      2: [0.02, 0.01, 0.005, 0.002, 0.001, 0.0005]
      5: [0.05, 0.02, 0.01, 0.005, 0.002, 0.001]
      10: [0.1, 0.05, 0.02, 0.01, 0.005, 0.002]
      20: [0.2, 0.1, 0.05, 0.02, 0.01, 0.005]
      50: [0.5, 0.2, 0.1, 0.05, 0.02, 0.01]
      100: [1, 0.5, 0.2, 0.1, 0.05, 0.02]
      200: [2, 1, 0.5, 0.2, 0.1, 0.05]
      500: [5, 2, 1, 0.5, 0.2, 0.1]
      1000: [10, 5, 2, 1, 0.5, 0.2]
      2000: [20, 10, 5, 2, 1, 0.5]
      5000: [50, 20, 10, 5, 2, 1]
      10000: [100, 50, 20, 10, 5, 2]
      20000: [200, 100, 50, 20, 10, 5]
      50000: [500, 200, 100, 50, 20, 10]
  etf:
    price_limits: *equity_limits
    max_order:
      - {value: 500_000, quantity: 250_000, min_market_cap: 10_000_000}
      - {value: 250_000, quantity: 150_000}
    block: {<<: *block, min_value: 3_000_000, free_of_maximums: true}
    tick_table: *equity_ticks
  government-bond:
    in_percent: true
    price_limits: [{dynamic: 3, static: 6, extended: 9}]
    max_order: [{value: 10_000_000, quantity: 99_000_000}]
    block: {<<: *block, min_value: 5_000_000}
  corporate-bond: &corporate_debt
    in_percent: true
    price_limits: [{dynamic: 15, static: 30, extended: 45}]
    max_order: [{value: 2_000_000, quantity: 20_000_000}]
    block: {<<: *block, min_value: 1_000_000}
  municipal-bond:
    <<: *corporate_debt
    max_order: [{value: 4_000_000, quantity: 50_000_000}]
    block: {<<: *block, min_value: 5_000_000, free_of_maximums: true}
  commercial-paper: *corporate_debt
  treasury-bill: *corporate_debt
  structured-product: {}
