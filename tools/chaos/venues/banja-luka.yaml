extends: blse
name: Chaos in Banja Luka
partitions: {members: 2, instruments: 2}
max_orders_per_second: null
kill_switch_hours: ["00:00", "23:59"]

models:
  blse-continuous:
    # This counts from the last five-minute mark. So an interrupted auction gathers orders for
    # many seconds if it starts soon after a mark, and otherwise uncrosses at once.
    interruption_s: [1, 90]

# Members bid and offer from 98 to 102, so NORTH is interrupted by any new price, and SOUTH never.
instruments:
  - {symbol: NORTH, reference_price: 100, tick: 1, price_limits: {dynamic: 0.1, static: 20}}
  - {symbol: SOUTH, reference_price: 100, tick: 1}

members:
  - {member: ALFA, position_accounts: [ALFA-ACCOUNT]}
  - {member: BRAVO, position_accounts: [BRAVO-ACCOUNT]}
  - {member: CHARLIE, position_accounts: [CHARLIE-ACCOUNT]}
  - {member: DELTA, position_accounts: [DELTA-ACCOUNT]}
