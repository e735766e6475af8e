name: a-tick-without-an-order-has-the-least-surplus
source: ZSE ruling 1
note: 100 trade at every price from 99 to 103, and only 101 leaves no surplus.
instrument: {model: zse-continuous, reference_price: 99, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 100, price: 103}
  - {order: b, side: buy, qty: 50, price: 100}
  - {order: c, side: sell, qty: 100, price: 99}
  - {order: d, side: sell, qty: 70, price: 102}
  - at: "09:31"
  - expect: {trades: [[a, c, 100, 101]], bids: [[b, 50, 100]], asks: [[d, 70, 102]]}
---
name: volume-comes-before-surplus
source: ZSE ruling 1
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 101, price: 101}
  - {order: b, side: sell, qty: 100, price: 100}
  - {order: c, side: sell, qty: 900, price: 101}
  - at: "09:31"
  - expect: {trades: [[a, b, 100, 101], [a, c, 1, 101]]}
---
name: candidates-follow-the-tick-table-across-a-row
source: ZSE rulings 1 and 39
note: In band 1 the tick below 100 is 0.5, and from there on it is 1.
instrument: {model: zse-continuous, reference_price: 103, tick_band: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 100}
  - {order: b, side: sell, qty: 100}
  - {order: c, side: sell, qty: 100, price: 100}
  - at: "09:31"
  - expect: {trades: [[a, b, 100, 99.5]]}
  - cancel: c
  - at: "12:05"
  - {order: d, side: buy, qty: 100}
  - {order: e, side: sell, qty: 100}
  - {order: f, side: buy, qty: 100, price: 100}
  - at: "12:11"
  - expect: {trades: [[d, e, 100, 101]]}
---
name: least-surplus-comes-before-an-open-top
source: ZSE ruling 2
instrument: {model: zse-continuous, reference_price: 200, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 500}
  - {order: b, side: buy, qty: 100, price: 202}
  - {order: c, side: sell, qty: 300, price: 199}
  - at: "09:31"
  - expect: {trades: [[a, c, 300, 203]], bids: [[a, 200, market], [b, 100, 202]]}
---
name: least-surplus-comes-before-an-open-bottom
source: ZSE ruling 2
instrument: {model: zse-continuous, reference_price: 200, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: sell, qty: 500}
  - {order: b, side: sell, qty: 100, price: 198}
  - {order: c, side: buy, qty: 300, price: 201}
  - at: "09:31"
  - expect: {trades: [[c, a, 300, 197]]}
---
name: a-limit-closes-the-top-of-a-buy-surplus
source: ZSE ruling 2
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 500, price: 103}
  - {order: b, side: sell, qty: 300}
  - at: "09:31"
  - expect: {trades: [[a, b, 300, 103]]}
---
name: a-surplus-on-both-sides-takes-the-nearer-of-the-two-inner-prices
source: ZSE ruling 3; market model 7.1
note: 97 to 99 leave a buy surplus of 100, and 100 to 103 a sell surplus of 100.
instrument: {model: zse-continuous, reference_price: 99, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 100, price: 103}
  - {order: b, side: buy, qty: 100, price: 99}
  - {order: c, side: sell, qty: 100, price: 97}
  - {order: d, side: sell, qty: 100, price: 100}
  - at: "09:31"
  - expect: {trades: [[a, c, 100, 99]]}
  - {order: e, side: buy, qty: 1, price: 100}
  - {amend: d, qty: 100, price: 102}
  - {amend: b, price: 101}
  - at: "12:05"
  - {order: f, side: buy, qty: 100, price: 104}
  - {order: g, side: sell, qty: 100, price: 96}
  - at: "12:11"
  - expect: {trades: [[e, d, 1, 100], [f, g, 100, 101]]}
---
name: an-auction-pairs-by-priority-and-takes-an-iceberg-whole
source: ZSE rulings 4 and 10
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "08:30"
  - {order: a, side: buy, qty: 150, price: 100}
  - {order: b, side: buy, qty: 100, price: 101}
  - {order: c, side: buy, qty: 100}
  - {order: i, side: sell, qty: 500, price: 100, peak: 40}
  - {order: d, side: sell, qty: 100, price: 100}
  - {order: e, side: sell, qty: 30, price: 99}
  - expect: {phase: pre-trading, trades: []}
  - at: "09:31"
  - expect:
      trades: [[c, e, 30, 100], [c, i, 70, 100], [b, i, 100, 100], [a, i, 150, 100]]
      asks: [[i, 180, 100], [d, 100, 100]]
  - {order: f, side: buy, qty: 50, price: 100}
  - expect: {trades: [[f, i, 40, 100], [f, d, 10, 100]]}
---
name: without-a-reference-price-a-tie-takes-its-midpoint
source: ZSE ruling 5
instrument: {model: zse-continuous, reference_price: null, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 100, price: 151}
  - {order: b, side: sell, qty: 100, price: 50}
  - expect: {reference_price: null}
  - at: "09:31"
  - expect: {phase: continuous, trades: [[a, b, 100, 101]], reference_price: 101}
---
name: without-a-reference-price-an-open-tie-takes-its-closed-end
source: ZSE ruling 5
instrument: {model: zse-continuous, reference_price: null, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 500}
  - {order: b, side: sell, qty: 300, price: 77}
  - at: "09:31"
  - expect: {trades: [[a, b, 300, 77]]}
---
name: without-a-reference-price-market-orders-wait-for-a-limit
source: ZSE ruling 5
instrument: {model: zse-continuous, reference_price: null, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 100}
  - {order: b, side: sell, qty: 30}
  - at: "09:31"
  - {order: c, side: sell, qty: 20}
  - expect: {phase: continuous, trades: [], asks: [[b, 30, market], [c, 20, market]]}
  - {order: d, side: sell, qty: 10, price: 40}
  - expect: {trades: [[a, d, 10, 40], [a, b, 30, 40], [a, c, 20, 40]], bids: [[a, 40, market]]}
---
name: without-a-reference-price-the-limits-start-with-the-first-trade
source: ZSE ruling 5
instrument: {model: zse-continuous, reference_price: null, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: sell, qty: 10, price: 10}
  - {order: b, side: sell, qty: 10, price: 100}
  - {order: c, side: sell, qty: 10, price: 106}
  - {order: d, side: buy, qty: 20}
  - expect: {phase: continuous, trades: [[d, a, 10, 10], [d, b, 10, 100]]}
  - {order: e, side: buy, qty: 10}
  - expect: {phase: volatility-auction, trades: []}
---
name: a-reference-price-off-the-grid-rounds-half-up
source: ZSE ruling 5
instrument: {model: zse-continuous, reference_price: 100.5, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 10}
  - {order: b, side: sell, qty: 10}
  - expect: {reference_price: 100.5}
  - at: "09:31"
  - expect: {trades: [[a, b, 10, 101]], reference_price: 101}
---
name: a-reference-price-off-the-grid-rounds-down-below-the-half
source: ZSE ruling 5
instrument: {model: zse-continuous, reference_price: 100.49, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 10}
  - {order: b, side: sell, qty: 10}
  - expect: {trades: [[a, b, 10, 100]]}
