# The market of `burza demo`, and a start for a venue file of your own. The firms are made up.
extends: zse
name: Sample market

partitions: {members: 2, instruments: 2}

instruments:
  - {symbol: JADRAN, name: Jadran Shipping, reference_price: 42.50, tick: 0.10}
  - {symbol: VELEBIT, name: Velebit Energy, reference_price: 186.00, tick: 0.50}
  - {symbol: DRAVA, name: Drava Foods, reference_price: 7.80, tick_band: 4, size_tier: 2}
  - {symbol: RHMF31, name: State Bond 2031, kind: government-bond, reference_price: 98.40, tick: 0.01}
  - symbol: TURBO1
    name: Jadran Turbo Long
    model: zse-continuous-auction
    reference_price: 3.20
    tick: 0.01
    market_makers: [M1]

members:
  - {member: M1, name: First Brokers, position_accounts: [M1-1, M1-2]}
  - {member: M2, name: Second Brokers, position_accounts: [M2-1, M2-2]}
  - {member: M3, name: Third Brokers, position_accounts: [M3-1]}
  - {member: M4, name: Fourth Brokers, position_accounts: [M4-1]}
  - {member: M5, name: Fifth Brokers, position_accounts: [M5-1]}
