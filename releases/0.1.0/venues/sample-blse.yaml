# The market of `burza demo --venue blse`, and a start for a venue file of your own. The firms are
# made up.
extends: blse
name: Sample Banja Luka market

# So that the demo opens promptly. Leave this out for the exchange's own two minutes.
models:
  blse-continuous:
    timetable:
      - {from: "08:30", phase: opening-auction}
      - {from: "09:30", phase: continuous, random_s: 10}
      - {from: "13:00", phase: closed}

instruments:
  - {symbol: VRBAS, name: Vrbas Hydro, reference_price: 12.40}
  - {symbol: KOZARA, name: Kozara Telecom, reference_price: 0.850}
  - {symbol: RSBD31, name: State Bond 2031, kind: government-bond, reference_price: 97.20}
  - {symbol: SANA, name: Sana Timber, model: blse-auction, reference_price: 2.10}
  - {symbol: UKRINA, name: Ukrina Mills, model: blse-package, reference_price: 1.60}

members:
  - {member: M1, name: First Brokers, position_accounts: [M1-1, M1-2]}
  - {member: M2, name: Second Brokers, position_accounts: [M2-1, M2-2]}
  - {member: M3, name: Third Brokers, position_accounts: [M3-1]}
  - {member: M4, name: Fourth Brokers, position_accounts: [M4-1]}
  - {member: M5, name: Fifth Brokers, position_accounts: [M5-1]}
