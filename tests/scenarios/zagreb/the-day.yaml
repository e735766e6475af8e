name: the-timetable-of-continuous-trading
source: ZSE trading manual 2.1
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "07:59:59"
  - expect: {phase: closed}
  - at: "08:00"
  - expect: {phase: pre-trading}
  - at: "08:59:59"
  - expect: {phase: pre-trading}
  - at: "09:00"
  - expect: {phase: opening-auction}
  - at: "09:29:59"
  - expect: {phase: opening-auction}
  - at: "09:30:15"
  - expect: {phase: continuous}
  - at: "11:59:59"
  - expect: {phase: continuous}
  - at: "12:00"
  - expect: {phase: intraday-auction}
  - at: "12:09:59"
  - expect: {phase: intraday-auction}
  - at: "12:10:15"
  - expect: {phase: continuous}
  - at: "15:54:59"
  - expect: {phase: continuous}
  - at: "15:55"
  - expect: {phase: closing-auction}
  - {order: a, side: buy, qty: 1, price: 100}
  - {order: b, side: sell, qty: 1, price: 100}
  - at: "15:59:59"
  - expect: {phase: closing-auction}
  - at: "16:00:15"
  - expect: {phase: trade-at-close}
  - at: "16:09:59"
  - expect: {phase: trade-at-close}
  - at: "16:10"
  - expect: {phase: post-trading}
  - at: "16:24:59"
  - expect: {phase: post-trading}
  - at: "16:25"
  - expect: {phase: closed}
---
name: weekends-and-holidays-are-closed
source: ZSE ruling 18
note: Monday 22 June is a public holiday.
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "2026-06-19 16:15"
  - {order: next-day, side: buy, qty: 1, price: 99}
  - {order: to-sunday, side: buy, qty: 1, price: 98, validity: 2026-06-21}
  - at: "2026-06-20 10:00"
  - expect: {phase: closed}
  - at: "2026-06-21 10:00"
  - expect: {phase: closed}
  - at: "2026-06-22 10:00"
  - expect: {phase: closed}
  - at: "2026-06-23 10:00"
  - expect: {phase: continuous, rejected: [], bids: [[next-day, 1, 99]]}
  - at: "2026-06-24 08:00"
  - expect: {bids: []}
---
name: the-timetable-keeps-venue-time-across-both-changes-of-the-clocks
source: ZSE trading manual 2.1
note: The clocks change on 25 October 2026 and on 28 March 2027, which is Easter.
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "2026-10-23 16:24:59"
  - expect: {phase: post-trading}
  - at: "2026-10-26 07:59:59"
  - expect: {phase: closed}
  - at: "08:00"
  - expect: {phase: pre-trading}
  - at: "16:24:59"
  - expect: {phase: post-trading}
  - at: "16:25"
  - expect: {phase: closed}
  - at: "2027-03-25 08:00"
  - expect: {phase: pre-trading}
  - at: "2027-03-30 07:59:59"
  - expect: {phase: closed}
  - at: "08:00"
  - expect: {phase: pre-trading}
  - at: "16:24:59"
  - expect: {phase: post-trading}
  - at: "16:25"
  - expect: {phase: closed}
---
name: validity
source: ZSE ruling 18
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - {order: early, side: buy, qty: 1, price: 99}
  - at: "10:00"
  - {order: past, side: buy, qty: 1, price: 99, validity: 2026-06-14}
  - {order: day, side: buy, qty: 1, price: 99}
  - {order: today, side: buy, qty: 1, price: 99, validity: 2026-06-15}
  - {order: tomorrow, side: buy, qty: 1, price: 99, validity: 2026-06-16}
  - {order: gtc, side: buy, qty: 1, price: 99, validity: gtc}
  - {order: stop, side: buy, qty: 1, stop: 101}
  - at: "16:20"
  - {order: evening, side: buy, qty: 1, price: 99}
  - expect:
      rejected: [early, past]
      bids: [[day, 1, 99], [today, 1, 99], [tomorrow, 1, 99], [gtc, 1, 99], [evening, 1, 99]]
  - at: "16:25"
  - {order: night, side: buy, qty: 1, price: 99}
  - {amend: gtc, qty: 2}
  - cancel: gtc
  - {quote: q, bid: [1, 99], ask: [1, 101]}
  - expect: {rejected: [night, gtc, gtc, q]}
  - at: "2026-06-16 16:24:59"
  - cancel: stop
  - expect: {rejected: [stop], bids: [[tomorrow, 1, 99], [gtc, 1, 99], [evening, 1, 99]]}
  - at: "2026-06-17 08:00"
  - expect: {bids: [[gtc, 1, 99]]}
---
name: orders-that-cross-in-post-trading-meet-in-the-next-opening
source: ZSE market model 5.1.3; ZSE ruling 18
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "16:15"
  - {order: a, side: buy, qty: 1, price: 101}
  - {order: b, side: sell, qty: 1, price: 99}
  - at: "2026-06-16 09:29"
  - expect: {trades: []}
  - at: "09:31"
  - expect: {trades: [[a, b, 1, 100]]}
---
name: the-last-price-is-both-reference-prices-next-morning
source: ZSE ruling 22
note: Around 105 the static limit is 115.5, where around 100 it would be 110.
instrument: {model: zse-continuous, reference_price: 100, tick: 0.01}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 1, price: 105}
  - {order: b, side: sell, qty: 1, price: 105}
  - at: "2026-06-16 10:00"
  - expect: {reference_price: 105, trades: [[a, b, 1, 105]]}
  - {order: c, side: sell, qty: 1, price: 110.25}
  - {order: d, side: sell, qty: 1, price: 115.5}
  - {order: e, side: sell, qty: 1, price: 115.51}
  - {order: x, side: buy, qty: 1}
  - {order: y, side: buy, qty: 2}
  - expect: {phase: volatility-auction, trades: [[x, c, 1, 110.25], [y, d, 1, 115.5]]}
---
name: the-closing-price-is-the-next-reference-price
source: ZSE ruling 22
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "15:56"
  - {order: a, side: buy, qty: 1, price: 97}
  - {order: b, side: sell, qty: 1, price: 97}
  - at: "2026-06-16 15:56"
  - expect: {reference_price: 97}
  - at: "16:01"
  - expect: {phase: post-trading}
