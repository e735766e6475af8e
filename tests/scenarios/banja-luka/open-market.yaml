name: blse-ordinary-orders-go-before-better-special-ones
source: BLSE ruling 1
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 10, price: 102, all_or_none: true}
  - {order: b, side: buy, qty: 10, price: 100}
  - {order: c, side: buy, qty: 10, price: 101}
  - {order: d, side: buy, qty: 10, market_to_limit: true}
  - {order: e, side: buy, qty: 10}
  - expect: {bids: [[d, 10, market], [e, 10, market], [c, 10, 101], [b, 10, 100], [a, 10, 102]]}
  - {order: s, side: sell, qty: 50, price: 100}
  - expect:
      trades: [[d, s, 10, 101.01], [e, s, 10, 101.01], [c, s, 10, 101], [b, s, 10, 100], [a, s, 10, 102]]
---
name: blse-the-price-beyond-the-best-limit-follows-the-tick-table
source: BLSE ruling 2
instrument: {model: blse-continuous, reference_price: 1}
steps:
  - at: "10:01"
  - {order: a, side: sell, qty: 10}
  - {order: b, side: sell, qty: 10, price: 1.00}
  - {order: c, side: buy, qty: 5, price: 1.00}
  - {order: d, side: buy, qty: 5, price: 0.995}
  - cancel: b
  - {order: e, side: buy, qty: 10}
  - {order: f, side: buy, qty: 10, price: 1.00}
  - {order: g, side: sell, qty: 10}
  - {order: off-tick, side: buy, qty: 10, price: 1.001}
  - expect:
      trades: [[c, a, 5, 0.999], [d, a, 5, 0.995], [e, g, 10, 1.01]]
      rejected: [off-tick]
---
name: blse-a-resting-market-to-limit-order-keeps-its-stamp
source: BLSE ruling 3
instrument: {model: blse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 30, market_to_limit: true}
  - {order: b, side: buy, qty: 10, price: 100}
  - {order: c, side: sell, qty: 10, price: 102}
  - expect: {trades: [[a, c, 10, 102]], bids: [[a, 20, 102], [b, 10, 100]]}
  - at: "2026-06-16 09:00"
  - {order: d, side: buy, qty: 10, price: 101}
  - {order: e, side: buy, qty: 30, market_to_limit: true}
  - {order: f, side: buy, qty: 10, price: 101}
  - {order: g, side: sell, qty: 10, price: 101}
  - at: "09:33"
  - expect: {trades: [[e, g, 10, 101]], bids: [[d, 10, 101], [e, 20, 101], [f, 10, 101]]}
---
name: blse-a-cancellation-frees-special-orders-and-the-older-takes
source: BLSE rulings 4 and 6
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 10, price: 100}
  - {order: b, side: sell, qty: 50, price: 100, all_or_none: true}
  - {order: c, side: buy, qty: 50, price: 101, all_or_none: true}
  - expect: {trades: []}
  - cancel: a
  - expect: {trades: [[c, b, 50, 100]], bids: [], asks: []}
---
name: blse-a-special-order-passes-over-special-ones-only
source: BLSE ruling 5
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: sell, qty: 500, price: 99, all_or_none: true}
  - {order: b, side: sell, qty: 100, price: 100, all_or_none: true}
  - {order: c, side: buy, qty: 100, price: 100, all_or_none: true}
  - expect: {trades: [[c, b, 100, 100]]}
  - cancel: a
  - {order: small, side: sell, qty: 10, price: 100}
  - {order: large, side: sell, qty: 100, price: 100}
  - {order: d, side: buy, qty: 100, price: 100, min_qty: 50}
  - expect: {trades: []}
  - hold: small
  - expect: {trades: [[d, large, 100, 100]]}
---
name: blse-a-minimum-holds-for-each-trade-and-shrinks
source: BLSE ruling 7
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: buy, qty: 100, price: 100, min_qty: 60}
  - {order: b, side: buy, qty: 100, price: 100, min_qty: 90}
  - {order: c, side: sell, qty: 70, price: 100}
  - {order: d, side: sell, qty: 29, price: 100}
  - expect: {trades: [[a, c, 70, 100]], bids: [[a, 30, 100], [b, 100, 100]], asks: [[d, 29, 100]]}
  - {amend: d, qty: 30}
  - expect: {trades: [[a, d, 30, 100]]}
---
name: blse-a-new-peak-goes-back-but-stays-older
source: BLSE ruling 8
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: sell, qty: 200, price: 100, peak: 60}
  - {order: b, side: sell, qty: 10, price: 100}
  - {order: whole, side: buy, qty: 210, price: 102, all_or_none: true}
  - expect:
      trades:
        - [whole, a, 60, 100]
        - [whole, b, 10, 100]
        - [whole, a, 60, 100]
        - [whole, a, 60, 100]
        - [whole, a, 20, 100]
  - {order: c, side: buy, qty: 130, price: 100}
  - {order: d, side: sell, qty: 300, price: 100, peak: 60}
  - {order: e, side: buy, qty: 70, price: 100, execution: fok}
  - expect: {trades: [[c, d, 130, 100], [e, d, 60, 100], [e, d, 10, 100]], asks: [[d, 100, 100]]}
---
name: blse-immediate-orders-never-interrupt
source: BLSE ruling 11
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "09:00"
  - {order: early, side: buy, qty: 10, price: 100, execution: ioc}
  - at: "10:01"
  - {order: high, side: buy, qty: 10, price: 103.01, execution: ioc}
  - {order: low, side: buy, qty: 10, price: 96.99, execution: fok}
  - {order: a, side: sell, qty: 10, price: 95}
  - {order: b, side: sell, qty: 10, price: 100}
  - {order: c, side: buy, qty: 20, price: 103, execution: ioc}
  - expect: {rejected: [early, high, low], trades: [], bids: [], phase: continuous}
  - cancel: a
  - {order: d, side: sell, qty: 5, price: 101, all_or_none: true}
  - {order: e, side: buy, qty: 20, price: 103, execution: ioc}
  - expect: {trades: [[e, b, 10, 100], [e, d, 5, 101]], bids: [], asks: []}
---
name: blse-stops-enter-oldest-first-after-a-later-trade
source: BLSE ruling 12
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:01"
  - {order: a, side: sell, qty: 35, price: 101}
  - {order: b, side: buy, qty: 10, price: 101}
  - {order: older, side: buy, qty: 10, price: 101, stop: 101}
  - {order: newer, side: buy, qty: 20, stop: 100, validity: gtc}
  - expect: {trades: [[b, a, 10, 101]], bids: []}
  - {order: c, side: buy, qty: 10, price: 101}
  - expect:
      trades: [[c, a, 10, 101], [older, a, 10, 101], [newer, a, 5, 101]]
      bids: [[newer, 15, market]]
  - at: "2026-06-16 08:31"
  - expect: {bids: []}
---
name: blse-an-auction-that-closes-the-market-sets-off-no-stop
source: BLSE rulings 12 and 16
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "12:59:59"
  - {order: stop, side: buy, qty: 10, price: 105, stop: 104, validity: gtc}
  - {order: a, side: sell, qty: 20, price: 105, validity: gtc}
  - {order: b, side: buy, qty: 10, price: 105}
  - at: "13:14:59"
  - {order: c, side: buy, qty: 1, price: 90}
  - expect: {phase: volatility-auction, rejected: []}
  - at: "13:17:01"
  - expect: {phase: closed, trades: [[b, a, 10, 105]]}
  - at: "2026-06-16 09:33"
  - expect: {trades: [], bids: [], asks: [[a, 10, 105]], reference_price: 105}
---
name: blse-each-all-or-none-order-counts-only-what-it-reaches-and-what-is-left
source: BLSE rulings 4, 5 and 7
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "09:00"
  - {order: x, side: sell, qty: 30, price: 100}
  - {order: y, side: sell, qty: 30, price: 102}
  - {order: too-large, side: buy, qty: 61, price: 102, all_or_none: true}
  - {order: too-low, side: buy, qty: 31, price: 101, all_or_none: true}
  - {order: fits, side: buy, qty: 20, price: 100, all_or_none: true}
  - {order: too-late, side: buy, qty: 11, price: 100, all_or_none: true}
  - {order: rest, side: buy, qty: 10, price: 100, all_or_none: true}
  - at: "09:33"
  - expect: {trades: [[fits, x, 20, 100], [rest, x, 10, 100]], asks: [[y, 30, 102]]}
