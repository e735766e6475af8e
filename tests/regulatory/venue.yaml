extends: zse
partitions: {members: 2, instruments: 2}
max_ratios: {by_number: 4, by_volume: 1000}
instruments:
  - {symbol: JADRAN, isin: HRJDRNRA0003, reference_price: 42.50, tick: 0.10, market_makers: [M3]}
  - {symbol: DRAVA, reference_price: 100, tick: 1}
members:
  - {member: M1, lei: 00000000000000FIRM28, position_accounts: [M1-1], traders: [ANA, IVO]}
  - {member: M2, position_accounts: [M2-1]}
  - {member: M3, position_accounts: [M3-1]}
