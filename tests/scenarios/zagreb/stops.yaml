name: a-trigger-must-lie-beyond-the-best-limit-on-its-own-side
source: ZSE ruling 14
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "09:05"
  - {order: bid, side: buy, qty: 1, price: 98}
  - {order: ask, side: sell, qty: 1, price: 102}
  - {order: in-auction, side: buy, qty: 1, stop: 90}
  - at: "10:00"
  - {order: a, side: buy, qty: 1, stop: 98}
  - {order: b, side: buy, qty: 1, stop: 99}
  - {order: c, side: sell, qty: 1, stop: 102}
  - {order: d, side: sell, qty: 1, stop: 101}
  - {amend: b, stop: 98}
  - {amend: in-auction, qty: 2}
  - expect: {rejected: [a, c, b, in-auction], trades: [], bids: [[bid, 1, 98]]}
---
name: only-a-later-trade-triggers-a-stop
source: ZSE ruling 14
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: m, side: buy, qty: 1}
  - {order: s, side: buy, qty: 5, price: 90, stop: 98}
  - cancel: m
  - expect: {rejected: [], bids: []}
  - {order: a, side: sell, qty: 1, price: 97}
  - {order: b, side: sell, qty: 1, price: 98}
  - {order: c, side: buy, qty: 1}
  - expect: {trades: [[c, a, 1, 97]], bids: []}
  - {order: d, side: buy, qty: 1}
  - expect: {trades: [[d, b, 1, 98]], bids: [[s, 5, 90]]}
---
name: any-price-of-a-sweep-triggers-once-it-is-done
source: ZSE ruling 15
note: Buy stops go first, lowest trigger first; then sell stops, highest first.
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: s99, side: sell, qty: 1, stop: 99}
  - {order: s100, side: sell, qty: 1, stop: 100}
  - {order: s98, side: sell, qty: 1, stop: 98}
  - {order: b101, side: buy, qty: 1, stop: 101}
  - {order: b100, side: buy, qty: 1, stop: 100}
  - {order: b100-later, side: buy, qty: 1, stop: 100}
  - {order: b102, side: buy, qty: 1, stop: 102}
  - {order: bid, side: buy, qty: 10, price: 98}
  - {order: low, side: sell, qty: 10, price: 101}
  - {order: first, side: sell, qty: 1, price: 99}
  - {order: sweep, side: buy, qty: 2, price: 101}
  - expect:
      trades: [[sweep, first, 1, 99], [sweep, low, 1, 101], [b100, low, 1, 101],
               [b100-later, low, 1, 101], [b101, low, 1, 101], [bid, s100, 1, 98],
               [bid, s99, 1, 98], [bid, s98, 1, 98]]
---
name: stops-that-a-stop-triggers-join-the-end-of-the-queue
source: ZSE ruling 15
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: first, side: buy, qty: 1, stop: 100}
  - {order: third, side: buy, qty: 1, stop: 101}
  - {order: second, side: sell, qty: 1, stop: 100}
  - {order: bid, side: buy, qty: 1, price: 99}
  - {order: ask, side: sell, qty: 2, price: 101}
  - {order: a, side: sell, qty: 1, price: 100}
  - {order: b, side: buy, qty: 1, price: 100}
  - expect:
      trades: [[b, a, 1, 100], [first, ask, 1, 101], [bid, second, 1, 99], [third, ask, 1, 101]]
---
name: a-cascade-that-meets-a-limit-goes-into-the-auction
source: ZSE rulings 15 and 21
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: s, side: buy, qty: 2, stop: 100}
  - {order: t, side: buy, qty: 1, price: 107, stop: 100}
  - {order: a, side: sell, qty: 1, price: 100}
  - {order: b, side: sell, qty: 1, price: 105}
  - {order: c, side: sell, qty: 5, price: 106}
  - {order: x, side: buy, qty: 1, price: 100}
  - expect:
      phase: volatility-auction
      trades: [[x, a, 1, 100], [s, b, 1, 105]]
      bids: [[s, 1, market], [t, 1, 107]]
      reference_price: 105
---
name: an-auction-price-triggers-stops-into-the-next-phase
source: ZSE ruling 16
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "09:05"
  - {order: s, side: buy, qty: 5, stop: 101}
  - {order: far, side: buy, qty: 5, stop: 103}
  - {order: a, side: buy, qty: 10, price: 101}
  - {order: b, side: sell, qty: 10, price: 101}
  - {order: c, side: sell, qty: 10, price: 102}
  - expect: {bids: [[a, 10, 101]]}
  - at: "09:31"
  - expect: {trades: [[a, b, 10, 101], [s, c, 5, 102]], bids: []}
---
name: the-closing-price-triggers-stops-and-trade-at-close-does-not
source: ZSE ruling 16
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:56"
  - {order: s, side: buy, qty: 5, stop: 100, validity: gtc}
  - {order: a, side: buy, qty: 10, price: 100}
  - {order: b, side: sell, qty: 20, price: 100, trade_at_close: true}
  - at: "16:01"
  - {order: t, side: buy, qty: 5, stop: 100, validity: gtc}
  - {order: c, side: buy, qty: 1, trade_at_close: true}
  - expect: {trades: [[a, b, 10, 100], [c, b, 1, 100]], bids: []}
  - at: "16:10"
  - expect: {trades: [], bids: [[s, 5, market]], asks: [[b, 9, 100]]}
