name: no-closing-price-means-no-trade-at-close
source: ZSE ruling 29
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "16:00:15"
  - {order: a, side: buy, qty: 1, price: 100, trade_at_close: true}
  - {order: b, side: sell, qty: 1, price: 100, trade_at_close: true}
  - expect: {phase: post-trading, trades: []}
  - at: "2026-06-16 09:31"
  - expect: {trades: [[a, b, 1, 100]]}
---
name: a-closing-price-before-ten-past-four-opens-trade-at-close
source: ZSE ruling 29
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:56"
  - {order: a, side: buy, qty: 2, price: 120, trade_at_close: true}
  - {order: b, side: sell, qty: 1, price: 120}
  - at: "16:05:30"
  - {order: c, side: sell, qty: 1, trade_at_close: true}
  - expect: {phase: trade-at-close, trades: [[a, b, 1, 120], [a, c, 1, 120]]}
---
name: a-closing-price-after-ten-past-four-does-not
source: ZSE ruling 29
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:56"
  - {order: a, side: buy, qty: 2, price: 121, trade_at_close: true}
  - {order: b, side: sell, qty: 1, price: 121}
  - at: "16:15:30"
  - expect: {phase: post-trading, trades: [[a, b, 1, 121]]}
---
name: orders-at-the-close-rank-by-time-and-keep-their-limits
source: ZSE ruling 30
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:56"
  - {order: x, side: buy, qty: 1, price: 100}
  - {order: y, side: sell, qty: 1, price: 100}
  - {order: a, side: buy, qty: 5, price: 100, trade_at_close: true, validity: gtc}
  - {order: no-flag, side: buy, qty: 5, price: 100, validity: gtc}
  - at: "16:01"
  - {order: poor, side: buy, qty: 5, price: 99, trade_at_close: true}
  - {order: b, side: buy, qty: 5, trade_at_close: true, validity: gtc}
  - {order: c, side: buy, qty: 5, price: 102, trade_at_close: true, validity: gtc}
  - {order: outside, side: sell, qty: 5, price: 90}
  - {order: poor-sell, side: sell, qty: 5, price: 101, trade_at_close: true}
  - expect:
      rejected: []
      trades: [[x, y, 1, 100]]
      bids: [[a, 5, 100], [b, 5, 100], [c, 5, 100]]
      asks: []
  - {order: d, side: sell, qty: 2, price: 95, trade_at_close: true}
  - expect: {trades: [[a, d, 2, 100]]}
  - at: "2026-06-16 08:00"
  - expect: {bids: [[b, 5, market], [c, 5, 102], [a, 3, 100], [no-flag, 5, 100]], asks: []}
---
name: ioc-fok-and-boc-at-the-close
source: ZSE rulings 13 and 30; market model 4.5
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:56"
  - {order: a, side: buy, qty: 11, price: 100, trade_at_close: true}
  - {order: y, side: sell, qty: 1, price: 100}
  - at: "16:01"
  - {order: no-flag, side: sell, qty: 1, execution: ioc}
  - {order: poor, side: sell, qty: 1, price: 101, execution: ioc, trade_at_close: true}
  - {order: boc, side: sell, qty: 1, execution: boc, trade_at_close: true}
  - {order: too-big, side: sell, qty: 11, execution: fok, trade_at_close: true}
  - {order: fok, side: sell, qty: 4, execution: fok, trade_at_close: true}
  - {order: ioc, side: sell, qty: 9, execution: ioc, trade_at_close: true}
  - {order: rests, side: sell, qty: 1, execution: boc, trade_at_close: true, validity: gtc}
  - expect:
      rejected: [no-flag]
      trades: [[a, y, 1, 100], [a, fok, 4, 100], [a, ioc, 6, 100]]
      asks: [[rests, 1, 100]]
  - at: "2026-06-16 08:59"
  - expect: {asks: [[rests, 1, market]]}
  - at: "09:00"
  - expect: {asks: []}
---
name: amendments-move-orders-into-and-out-of-trade-at-close
source: ZSE rulings 7, 8 and 30
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:56"
  - {order: x, side: buy, qty: 1, price: 100}
  - {order: y, side: sell, qty: 1, price: 100}
  - at: "16:01"
  - {order: a, side: buy, qty: 5, price: 100}
  - {order: b, side: buy, qty: 5, price: 99, trade_at_close: true}
  - {order: c, side: buy, qty: 5, price: 100, trade_at_close: true}
  - {order: d, side: buy, qty: 5, price: 100, trade_at_close: true}
  - {order: s, side: sell, qty: 6, price: 100}
  - {amend: b, price: 100}
  - {amend: a, trade_at_close: true}
  - {amend: d, trade_at_close: false}
  - expect: {trades: [[x, y, 1, 100]], bids: [[a, 5, 100], [c, 5, 100], [b, 5, 100]]}
  - {amend: s, trade_at_close: true}
  - expect: {trades: [[a, s, 5, 100], [c, s, 1, 100]]}
