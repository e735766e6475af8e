extends: zse
name: Chaos
partitions: {members: 2, instruments: 2}
max_orders_per_second: null
kill_switch_hours: ["00:00", "23:59"]

instruments:
  - {symbol: NORTH, reference_price: 100, tick: 1}
  - {symbol: SOUTH, reference_price: 100, tick: 1}

members:
  - {member: ALFA, position_accounts: [ALFA-ACCOUNT]}
  - {member: BRAVO, position_accounts: [BRAVO-ACCOUNT]}
  - {member: CHARLIE, position_accounts: [CHARLIE-ACCOUNT]}
  - {member: DELTA, position_accounts: [DELTA-ACCOUNT]}
