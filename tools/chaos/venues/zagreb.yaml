extends: zse
name: Chaos in Zagreb
partitions: {members: 2, instruments: 2}
max_orders_per_second: null
kill_switch_hours: ["00:00", "23:59"]

models:
  zse-continuous:
    volatility_auction_s: [1, 3]

# Members bid and offer from 98 to 102, so NORTH is mostly in an auction, and SOUTH at times.
instruments:
  - {symbol: NORTH, reference_price: 100, tick: 1, price_limits: {dynamic: 0.1, static: 10, extended: 20}}
  - {symbol: SOUTH, reference_price: 100, tick: 1, price_limits: {dynamic: 2, static: 10, extended: 20}}

members:
  - {member: ALFA, position_accounts: [ALFA-ACCOUNT]}
  - {member: BRAVO, position_accounts: [BRAVO-ACCOUNT]}
  - {member: CHARLIE, position_accounts: [CHARLIE-ACCOUNT]}
  - {member: DELTA, position_accounts: [DELTA-ACCOUNT]}
