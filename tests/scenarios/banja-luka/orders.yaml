name: blse-which-changes-cost-the-stamp
source: BLSE ruling 9
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 300, price: 100, peak: 100}
  - {order: b, side: buy, qty: 300, price: 100}
  - {amend: a, qty: 200, peak: 60, validity: gtc, text: later}
  - confirm: a
  - expect: {bids: [[a, 200, 100], [b, 300, 100]]}
  - {amend: a, peak: null}
  - expect: {bids: [[b, 300, 100], [a, 200, 100]]}
  - {amend: b, peak: 50}
  - expect: {bids: [[a, 200, 100], [b, 300, 100]]}
  - hold: a
  - {order: s, side: sell, qty: 10, price: 101}
  - {amend: a, price: 101}
  - expect: {trades: [], bids: [[b, 300, 100]]}
  - release: a
  - expect: {trades: [[a, s, 10, 101]], rejected: []}
---
name: blse-thresholds
source: BLSE ruling 10
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: small, side: buy, qty: 99, price: 100, peak: 50}
  - {order: small-peak, side: buy, qty: 100, price: 100, peak: 49}
  - {order: small-minimum, side: buy, qty: 100, price: 100, min_qty: 49}
  - {order: thin, side: buy, qty: 5051, price: 100, peak: 50}
  - {order: a, side: buy, qty: 100, price: 100, peak: 50}
  - {order: b, side: buy, qty: 5050, price: 100, min_qty: 50, peak: 1}
  - expect: {rejected: [small, small-peak, small-minimum, thin]}
  - {order: s, side: sell, qty: 30, price: 100}
  - {amend: a, validity: gtc}
  - expect: {rejected: [], bids: [[a, 70, 100], [b, 5050, 100]]}
  - {amend: a, price: 101}
  - expect: {rejected: [a]}
---
name: blse-forbidden-combinations
source: BLSE trading manual 1.1.1 and 1.5
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 200, validity: gtc}
  - {order: b, side: buy, qty: 200, all_or_none: true}
  - {order: c, side: buy, qty: 200, execution: ioc}
  - {order: d, side: buy, qty: 200, market_to_limit: true, stop: 101}
  - {order: e, side: buy, qty: 200, market_to_limit: true, price: 100}
  - {order: f, side: buy, qty: 200, price: 100, all_or_none: true, peak: 100}
  - {order: g, side: buy, qty: 200, price: 100, all_or_none: true, min_qty: 100}
  - {order: h, side: buy, qty: 200, price: 100, execution: fok, validity: gtc}
  - {order: i, side: buy, qty: 200, price: 100, execution: ioc, stop: 101}
  - {order: j, side: buy, qty: 200, price: 100, min_qty: 201}
  - {order: k, side: buy, qty: 200, stop: 101, peak: 100}
  - {order: allowed, side: buy, qty: 200, price: 100, stop: 101, peak: 100, validity: gtc}
  - {order: self, side: buy, qty: 1000000000, price: 100, member: M1}
  - {order: trade, side: sell, qty: 1000000000, price: 100, member: M1}
  - expect: {rejected: [a, b, c, d, e, f, g, h, i, j, k], trades: [[self, trade, 1000000000, 100]]}
---
name: blse-held-orders
source: BLSE ruling 19
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 10, price: 100}
  - {order: b, side: buy, qty: 10, price: 100, validity: gtc}
  - release: a
  - hold: a
  - hold: b
  - hold: b
  - confirm: b
  - {amend: b, qty: 20}
  - expect: {rejected: [a, b], bids: []}
  - at: "13:00"
  - release: b
  - cancel: b
  - expect: {rejected: [b, b]}
  - at: "2026-06-16 08:30"
  - release: a
  - release: b
  - expect: {rejected: [a], bids: [[b, 20, 100]]}
---
name: blse-an-order-lives-through-its-180th-day
source: BLSE ruling 20
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "2026-06-17 10:00"
  - {order: past, side: buy, qty: 10, price: 100, validity: 2026-06-16}
  - {order: far, side: buy, qty: 10, price: 100, validity: 2026-12-15}
  - {order: dated, side: buy, qty: 10, price: 100, validity: 2026-12-14}
  - {order: left, side: buy, qty: 10, price: 100, validity: gtc}
  - {order: confirmed, side: buy, qty: 10, price: 100, validity: gtc}
  - {order: amended, side: buy, qty: 10, price: 100, validity: gtc}
  - at: "2026-06-18 10:00"
  - confirm: dated
  - confirm: confirmed
  - {amend: amended, qty: 5}
  - at: "2026-12-14 12:59"
  - expect:
      rejected: [past, far]
      bids: [[dated, 10, 100], [left, 10, 100], [confirmed, 10, 100], [amended, 5, 100]]
  - at: "2026-12-15 08:30"
  - expect: {bids: [[confirmed, 10, 100], [amended, 5, 100]]}
  - at: "2026-12-16 08:30"
  - expect: {bids: []}
---
name: blse-held-and-halted-securities
source: BLSE ruling 21
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 10, price: 100}
  - status: halted
  - cancel: a
  - {order: b, side: sell, qty: 10, price: 100}
  - status: held
  - {order: c, side: sell, qty: 10, price: 100, execution: ioc}
  - {order: d, side: sell, qty: 10, price: 100, all_or_none: true}
  - expect: {phase: halted, rejected: [a, b, c], trades: []}
  - status: active
  - expect: {phase: continuous, trades: [[a, d, 10, 100]]}
  - status: held
  - {order: e, side: buy, qty: 10, price: 102}
  - {order: f, side: sell, qty: 10, price: 100}
  - at: "10:12"
  - status: active
  - at: "10:29:59"
  - expect: {phase: volatility-auction, trades: []}
  - at: "10:32:01"
  - expect: {phase: continuous, trades: [[e, f, 10, 101]], reference_price: 101}
---
name: blse-debt-has-one-tick
source: BLSE trading manual 1.1.2.1
instrument: {model: blse-continuous, kind: government-bond, reference_price: 0.5}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 10, price: 0.501}
  - {order: b, side: buy, qty: 10, price: 0.51}
  - expect: {rejected: [a], bids: [[b, 10, 0.51]]}
---
name: blse-the-thresholds-value-debt-by-its-principal
source: BLSE trading manual 1.5.2.2 and 1.5.2.3.2; BLSE ruling 10
note: At 80 percent, a principal of 12,500 KM is worth 10,000 KM.
instrument: {model: blse-continuous, kind: government-bond, reference_price: 80}
steps:
  - at: "10:01"
  - {order: small, side: buy, qty: 12499, price: 80, peak: 6250}
  - {order: small-peak, side: buy, qty: 12500, price: 80, peak: 6249}
  - {order: small-minimum, side: buy, qty: 12500, price: 80, min_qty: 6249}
  - {order: a, side: buy, qty: 12500, price: 80, peak: 6250}
  - {order: b, side: buy, qty: 12500, price: 80, min_qty: 6250}
  - expect: {rejected: [small, small-peak, small-minimum], bids: [[a, 12500, 80], [b, 12500, 80]]}
---
name: blse-a-peak-may-be-made-smaller-whatever-is-left
source: BLSE ruling 9
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: s, side: sell, qty: 350, price: 100}
  - {order: a, side: buy, qty: 500, price: 100, peak: 300}
  - {order: b, side: buy, qty: 10, price: 100}
  - {amend: a, peak: 200}
  - expect: {rejected: [], bids: [[a, 150, 100], [b, 10, 100]]}
  - {amend: a, peak: 201}
  - expect: {rejected: [a]}
---
name: blse-a-holiday-of-the-venue-file-is-closed
source: The venue file's calendar
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "2026-06-22 10:00"
  - expect: {phase: continuous}
  - at: "2027-01-07 10:00"
  - expect: {phase: closed}
