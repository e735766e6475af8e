name: the-timetable-of-low-liquidity
source: ZSE trading manual 2.2
instrument: {model: zse-low-liquidity, reference_price: 100, tick: 1}
steps:
  - at: "07:59:59"
  - expect: {phase: closed}
  - at: "08:00"
  - expect: {phase: pre-trading}
  - at: "09:00"
  - expect: {phase: opening-auction}
  - at: "10:59:59"
  - expect: {phase: opening-auction}
  - at: "11:00:15"
  - expect: {phase: continuous}
  - at: "11:59:59"
  - expect: {phase: continuous}
  - at: "12:00"
  - expect: {phase: intraday-auction}
  - at: "13:59:59"
  - expect: {phase: intraday-auction}
  - at: "14:00:15"
  - expect: {phase: continuous}
  - at: "14:59:59"
  - expect: {phase: continuous}
  - at: "15:00"
  - expect: {phase: closing-auction}
  - {order: a, side: buy, qty: 1, price: 100}
  - {order: b, side: sell, qty: 1, price: 100}
  - at: "15:59:59"
  - expect: {phase: closing-auction}
  - at: "16:00:15"
  - expect: {phase: trade-at-close}
  - at: "16:10"
  - expect: {phase: post-trading}
  - at: "16:25"
  - expect: {phase: closed}
---
name: a-low-liquidity-volatility-auction-lasts-a-quarter-of-an-hour
source: ZSE trading manual 2.7
instrument: {model: zse-low-liquidity, reference_price: 100, tick: 1, liquidity_class: 3}
steps:
  - at: "11:10"
  - {order: a, side: buy, qty: 1, price: 111}
  - {order: b, side: sell, qty: 1, price: 111}
  - at: "11:24:59"
  - expect: {phase: volatility-auction, trades: []}
  - at: "11:25:15"
  - expect: {phase: continuous, trades: [[a, b, 1, 111]]}
---
name: an-extended-low-liquidity-opening-ends-by-half-past-eleven
source: ZSE ruling 28
instrument: {model: zse-low-liquidity, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 1, price: 121}
  - {order: b, side: sell, qty: 1, price: 121}
  - at: "11:14:59"
  - expect: {phase: volatility-auction}
  - at: "11:24:59"
  - expect: {phase: extended-volatility-auction, trades: []}
  - at: "11:30"
  - expect: {phase: continuous, trades: [[a, b, 1, 121]]}
---
name: any-other-extended-low-liquidity-auction-runs-to-the-end-of-the-day
source: ZSE rulings 28 and 29
instrument: {model: zse-low-liquidity, reference_price: 100, tick: 1}
steps:
  - at: "11:05"
  - {order: a, side: buy, qty: 1, price: 121}
  - {order: b, side: sell, qty: 1, price: 121}
  - at: "12:30"
  - expect: {phase: extended-volatility-auction}
  - at: "15:30"
  - expect: {phase: extended-volatility-auction}
  - at: "16:15:59"
  - expect: {phase: extended-volatility-auction, trades: []}
  - at: "16:25"
  - expect: {phase: closed, trades: [[a, b, 1, 121]], reference_price: 121}
---
name: an-extended-low-liquidity-auction-that-uncrosses-joins-the-timetable
source: ZSE rulings 26 and 28
instrument: {model: zse-low-liquidity, reference_price: 100, tick: 1}
steps:
  - at: "11:05"
  - {order: a, side: buy, qty: 1, price: 121}
  - {order: b, side: sell, qty: 1, price: 121}
  - at: "12:30"
  - cancel: a
  - expect: {phase: intraday-auction, trades: []}
---
name: an-extended-low-liquidity-intraday-auction-outlasts-its-crossing
source: ZSE rulings 26 and 28
instrument: {model: zse-low-liquidity, reference_price: 100, tick: 1}
steps:
  - at: "13:00"
  - {order: a, side: buy, qty: 1, price: 121}
  - {order: b, side: sell, qty: 1, price: 121}
  - at: "14:20"
  - cancel: a
  - at: "16:15:59"
  - expect: {phase: extended-volatility-auction}
---
name: a-low-liquidity-volatility-auction-yields-to-the-closing-auction
source: ZSE rulings 27 and 29
instrument: {model: zse-low-liquidity, reference_price: 100, tick: 1}
steps:
  - at: "14:50"
  - {order: a, side: buy, qty: 1, price: 110}
  - {order: b, side: sell, qty: 1, price: 110}
  - at: "15:00"
  - expect: {phase: closing-auction}
  - at: "16:14:59"
  - expect: {phase: volatility-auction, trades: []}
  - at: "16:15:30"
  - expect: {phase: post-trading, trades: [[a, b, 1, 110]]}
