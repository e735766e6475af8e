name: limits-are-exact-and-refuse-no-order
source: ZSE ruling 20
note: 5% around 110 is 104.5 to 115.5, which rounding to a tick would widen.
instrument: {model: zse-continuous, reference_price: 110, tick: 1}
steps:
  - at: "10:00"
  - {order: far, side: buy, qty: 1, price: 1}
  - {order: a, side: sell, qty: 1, price: 115}
  - {order: b, side: sell, qty: 1, price: 116}
  - {order: c, side: buy, qty: 2, price: 500}
  - expect: {rejected: [], phase: volatility-auction, trades: [[c, a, 1, 115]]}
---
name: the-reference-price-stands-still-during-a-sweep
source: ZSE ruling 21; trading manual 4.3
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 1, price: 97}
  - {order: b, side: buy, qty: 1, price: 95}
  - {order: c, side: buy, qty: 1, price: 94}
  - {order: s, side: sell, qty: 4}
  - expect:
      phase: volatility-auction
      trades: [[a, s, 1, 97], [b, s, 1, 95]]
      asks: [[s, 2, market]]
      reference_price: 95
  - at: "10:04:59"
  - expect: {phase: volatility-auction}
  - at: "10:05:15"
  - expect: {phase: continuous, trades: [[c, s, 1, 94]]}
---
name: an-auction-moves-the-static-reference-price
source: ZSE market model 6; trading manual 4.3
instrument: {model: zse-continuous, reference_price: 96, tick: 1,
             price_limits: {dynamic: 50, static: 10, extended: 60}}
steps:
  - at: "12:05"
  - {order: a, side: buy, qty: 1, price: 100}
  - {order: b, side: sell, qty: 1, price: 100}
  - at: "13:00"
  - {order: c, side: sell, qty: 1, price: 110}
  - {order: d, side: sell, qty: 1, price: 111}
  - {order: x, side: buy, qty: 1}
  - {order: y, side: buy, qty: 1}
  - expect: {phase: volatility-auction, trades: [[a, b, 1, 100], [x, c, 1, 110]]}
---
name: a-fok-or-a-boc-starts-no-auction
source: ZSE ruling 23
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: b, side: sell, qty: 1, price: 106}
  - {order: boc, side: buy, qty: 1, price: 106, execution: boc}
  - {order: a, side: sell, qty: 1, price: 105}
  - {order: fok, side: buy, qty: 2, price: 106, execution: fok}
  - expect: {phase: continuous, trades: [], bids: [], rejected: []}
  - {order: fits, side: buy, qty: 1, price: 106, execution: fok}
  - expect: {phase: continuous, trades: [[fits, a, 1, 105]]}
---
name: an-ioc-starts-the-auction-and-loses-its-rest
source: ZSE rulings 23 and 25
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: sell, qty: 1, price: 105}
  - {order: b, side: sell, qty: 1, price: 106}
  - {order: ioc, side: buy, qty: 2, price: 106, execution: ioc}
  - at: "10:04:59"
  - expect: {phase: volatility-auction, trades: [[ioc, a, 1, 105]], bids: []}
  - at: "10:05:15"
  - expect: {phase: continuous, trades: []}
---
name: the-extended-limit-lies-around-the-last-trade
source: ZSE ruling 24
note: 126 is 20% above the last trade, and 26% above the static reference price.
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: sell, qty: 1, price: 105}
  - {order: b, side: sell, qty: 1, price: 126}
  - {order: c, side: buy, qty: 2, price: 126}
  - at: "10:05:15"
  - expect: {phase: continuous, trades: [[c, a, 1, 105], [c, b, 1, 126]]}
---
name: a-scheduled-auction-on-and-past-the-dynamic-limit
source: ZSE rulings 20 and 25
instrument: {model: zse-continuous, reference_price: 100, tick: 0.01}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 1, price: 105}
  - {order: b, side: sell, qty: 1, price: 105}
  - at: "09:30:15"
  - expect: {phase: continuous, trades: [[a, b, 1, 105]]}
  - at: "12:05"
  - {order: c, side: buy, qty: 1, price: 99.74}
  - {order: d, side: sell, qty: 1, price: 99.74}
  - at: "12:14:59"
  - expect: {phase: volatility-auction, trades: []}
  - at: "12:15:30"
  - expect: {phase: continuous, trades: [[c, d, 1, 99.74]]}
---
name: an-extended-auction-trades-at-any-price
source: ZSE ruling 26
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 1, price: 900}
  - {order: b, side: sell, qty: 1, price: 900}
  - at: "10:09:59"
  - expect: {phase: extended-volatility-auction, trades: []}
  - at: "10:15:15"
  - expect: {phase: continuous, trades: [[a, b, 1, 900]]}
---
name: an-open-book-ends-an-extended-auction-except-at-noon-and-at-the-close
source: ZSE ruling 26
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 1, price: 130}
  - {order: b, side: sell, qty: 1, price: 130}
  - at: "09:36"
  - expect: {phase: extended-volatility-auction}
  - {amend: a, price: 129}
  - expect: {phase: continuous}
  - {amend: a, price: 130}
  - at: "09:42"
  - expect: {phase: extended-volatility-auction}
  - {amend: a, price: 129}
  - expect: {phase: continuous}
  - at: "12:05"
  - {amend: a, price: 130}
  - at: "12:16"
  - {amend: a, price: 129}
  - at: "12:19:59"
  - expect: {phase: extended-volatility-auction}
  - at: "12:25:30"
  - expect: {phase: continuous}
  - at: "15:56"
  - {amend: a, price: 130}
  - at: "16:06"
  - cancel: a
  - at: "16:09:59"
  - expect: {phase: extended-volatility-auction}
  - at: "16:15:30"
  - expect: {phase: post-trading, trades: []}
---
name: a-volatility-auction-becomes-the-intraday-auction-and-starts-again
source: ZSE ruling 27
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "11:58"
  - {order: noon, side: buy, qty: 1, price: 106, only: intraday}
  - {order: a, side: buy, qty: 1, price: 106}
  - {order: b, side: sell, qty: 2, price: 106}
  - at: "12:00"
  - expect: {phase: intraday-auction, bids: [[a, 1, 106], [noon, 1, 106]]}
  - at: "12:14:59"
  - expect: {phase: volatility-auction, trades: []}
  - at: "12:15:30"
  - expect: {phase: continuous, trades: [[a, b, 1, 106], [noon, b, 1, 106]]}
---
name: an-extended-auction-becomes-the-closing-auction
source: ZSE ruling 27
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:47"
  - {order: a, side: buy, qty: 1, price: 130}
  - {order: b, side: sell, qty: 1, price: 130}
  - at: "15:54:59"
  - expect: {phase: extended-volatility-auction}
  - at: "15:55"
  - {amend: b, price: 104}
  - expect: {phase: closing-auction}
  - at: "16:00:15"
  - expect: {phase: trade-at-close, trades: [[a, b, 1, 104]]}
