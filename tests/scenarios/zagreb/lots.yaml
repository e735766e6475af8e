name: every-quantity-is-a-whole-number-of-lots
source: ZSE market model 2 and 4
checks: false
instrument: {model: zse-continuous, reference_price: 100, tick: 1, lot_size: 10}
steps:
  - at: "10:00"
  - {order: short, side: buy, qty: 9, price: 99}
  - {order: odd, side: buy, qty: 11, price: 99}
  - {order: stop, side: buy, qty: 11, stop: 101}
  - {order: peak, side: buy, qty: 100, price: 99, peak: 15}
  - {order: range, side: buy, qty: 100, price: 99, peak: 20, min_peak: 10, max_peak: 25}
  - {quote: bid, bid: [11, 98], ask: [10, 102]}
  - {quote: ask, bid: [10, 98], ask: [11, 102]}
  - {cross_request: cross, qty: 1001}
  - {block: block, side: buy, qty: 5001, price: 100, to: M2, settle_days: 2}
  - expect: {rejected: [short, odd, stop, peak, range, bid, ask, cross, block], bids: [], asks: []}
  - {order: a, side: buy, qty: 30, price: 99}
  - {amend: a, qty: 25}
  - {order: b, side: sell, qty: 10, price: 99}
  - expect: {rejected: [a], trades: [[a, b, 10, 99]], bids: [[a, 20, 99]]}
---
name: a-random-peak-is-a-whole-number-of-lots
source: ZSE market model 4 and 4.1.3
note: A peak between 100 and 200 would leave a part of a lot, and split a later trade.
instrument: {model: zse-continuous, reference_price: 100, tick: 1, lot_size: 100}
steps:
  - at: "10:00"
  - {order: i, side: sell, qty: 2000, price: 100, peak: 100, min_peak: 100, max_peak: 200}
  - {order: a, side: buy, qty: 100, price: 100}
  - {order: b, side: buy, qty: 100, price: 100}
  - {order: c, side: buy, qty: 100, price: 100}
  - {order: d, side: buy, qty: 100, price: 100}
  - expect:
      trades: [[a, i, 100, 100], [b, i, 100, 100], [c, i, 100, 100], [d, i, 100, 100]]
      asks: [[i, 1600, 100]]
