name: a-halt-deletes-what-is-not-persistent-and-takes-only-cancellations
source: ZSE ruling 19; market model 4.6
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 1, price: 99}
  - {order: b, side: buy, qty: 1, price: 98}
  - {order: fleeting, side: buy, qty: 1, price: 99, persistent: false}
  - {order: stop, side: buy, qty: 1, stop: 105, persistent: false}
  - {order: asleep, side: buy, qty: 1, only: closing, persistent: false}
  - {quote: q, bid: [1, 97], ask: [1, 103]}
  - status: halted
  - {order: c, side: sell, qty: 1, price: 99}
  - {amend: a, text: note}
  - {quote: r, bid: [1, 97], ask: [1, 103]}
  - cancel: b
  - cancel: stop
  - cancel: asleep
  - expect: {phase: halted, rejected: [c, a, r, stop, asleep], bids: [[a, 1, 99]], asks: []}
  - status: active
  - expect: {phase: continuous, bids: [[a, 1, 99]]}
---
name: a-halt-in-each-phase-resumes-in-that-phase
source: ZSE ruling 19
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - status: halted
  - status: active
  - expect: {phase: closed}
  - at: "08:30"
  - {order: a, side: buy, qty: 3, price: 100, trade_at_close: true}
  - {order: b, side: sell, qty: 1, price: 100, only: auction}
  - status: halted
  - status: active
  - expect: {phase: pre-trading}
  - at: "09:10"
  - status: halted
  - status: active
  - expect: {phase: opening-auction, asks: [[b, 1, 100]], trades: []}
  - at: "12:05"
  - status: halted
  - status: active
  - expect: {phase: intraday-auction, trades: [[a, b, 1, 100]]}
  - at: "15:56"
  - {order: c, side: sell, qty: 1, price: 100}
  - status: halted
  - status: active
  - expect: {phase: closing-auction}
  - at: "16:05"
  - status: halted
  - status: active
  - {order: d, side: sell, qty: 1, trade_at_close: true}
  - expect: {phase: trade-at-close, trades: [[a, c, 1, 100], [a, d, 1, 100]]}
  - at: "16:15"
  - status: halted
  - expect: {phase: halted}
  - status: active
  - expect: {phase: post-trading}
---
name: a-crossed-book-resumes-with-a-volatility-auction
source: ZSE rulings 17 and 19
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "09:10"
  - {order: a, side: buy, qty: 2, price: 100}
  - {order: b, side: sell, qty: 1, price: 100}
  - {order: c, side: sell, qty: 1, price: 100, only: opening}
  - status: halted
  - at: "10:00"
  - expect: {phase: halted, trades: []}
  - status: active
  - at: "10:04:59"
  - expect: {phase: volatility-auction, trades: [], asks: [[b, 1, 100]]}
  - at: "10:05:15"
  - expect: {phase: continuous, trades: [[a, b, 1, 100]]}
---
name: a-halt-ends-an-interruption
source: ZSE ruling 19
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 1, price: 130}
  - {order: b, side: sell, qty: 1, price: 130}
  - at: "10:04"
  - status: halted
  - at: "10:30"
  - status: active
  - expect: {phase: volatility-auction, trades: []}
  - at: "10:36"
  - expect: {phase: extended-volatility-auction}
  - status: halted
  - cancel: a
  - expect: {phase: halted}
  - status: active
  - expect: {phase: continuous, trades: []}
---
name: a-halt-over-the-close-leaves-no-closing-price-and-lasts-overnight
source: ZSE rulings 18, 19 and 29
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:56"
  - {order: a, side: buy, qty: 1, price: 101, validity: gtc}
  - {order: b, side: sell, qty: 1, price: 101}
  - status: halted
  - at: "16:05"
  - status: active
  - expect: {phase: post-trading, trades: []}
  - status: halted
  - at: "20:00"
  - cancel: a
  - expect: {phase: halted, rejected: [a]}
  - at: "2026-06-16 10:00"
  - expect: {phase: halted, bids: [[a, 1, 101]], asks: []}
  - status: active
  - expect: {phase: continuous, reference_price: 100}
---
name: a-halt-in-continuous-auctions-deletes-the-quote
source: ZSE ruling 19; continuous auction 4.1
instrument: {model: zse-continuous-auction, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {quote: q, bid: [10, 99], ask: [10, 101]}
  - {order: a, side: buy, qty: 20, price: 101}
  - {order: b, side: sell, qty: 5, price: 101}
  - status: halted
  - at: "10:01"
  - expect: {phase: halted, trades: [], bids: [[a, 20, 101]], asks: [[b, 5, 101]]}
  - status: active
  - at: "10:05"
  - expect: {phase: call, trades: []}
