name: a-kill-takes-all-that-a-member-has-and-nothing-comes-back
source: ZSE ruling 45; trading manual 14.3
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 1, price: 99, validity: gtc}
  - {order: stop, side: buy, qty: 1, stop: 101}
  - {order: asleep, side: buy, qty: 1, only: closing}
  - {quote: q, member: M1, bid: [1, 98], ask: [1, 103]}
  - {block: made, side: buy, qty: 3000, price: 100, to: M2}
  - {block: received, side: sell, qty: 3000, price: 100, to: M1}
  - {order: other, side: sell, qty: 2, price: 101}
  - kill: M1-2
  - expect: {rejected: [], bids: [], asks: [[other, 2, 101]]}
  - {order: b, side: buy, qty: 1, price: 101}
  - {quote: r, member: M1, bid: [1, 98], ask: [1, 103]}
  - {cross_request: x, qty: 200}
  - {block: from-it, side: buy, qty: 3000, price: 100, to: M2}
  - {block: to-it, side: sell, qty: 3000, price: 100, to: M1}
  - expect: {rejected: [b, r, x, from-it, to-it], trades: []}
  - revive: M1-2
  - accept: made
  - accept: received
  - cancel: asleep
  - {order: c, side: buy, qty: 1, price: 101}
  - expect: {rejected: [made, received, asleep], trades: [[c, other, 1, 101]], bids: []}
---
name: a-member-trades-again-once-every-killed-account-is-revived
source: ZSE ruling 45; trading manual 14.3.2
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - revive: M1-1
  - kill: M1-3
  - expect: {rejected: [M1-1, M1-3]}
  - kill: M1-1
  - kill: M1-1
  - kill: M1-2
  - revive: M1-1
  - {order: a, side: buy, qty: 1, price: 99}
  - revive: M1-1
  - expect: {rejected: [a, M1-1]}
  - revive: M1-2
  - {order: b, side: buy, qty: 1, price: 99}
  - expect: {rejected: [], bids: [[b, 1, 99]]}
---
name: the-switch-moves-from-half-past-eight-to-before-four-and-holds-overnight
source: ZSE ruling 45; trading manual 14.1 and 14.2
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "08:29:59.999999"
  - {order: a, side: buy, qty: 1, price: 99}
  - kill: M1-1
  - expect: {rejected: [M1-1], bids: [[a, 1, 99]]}
  - at: "08:30"
  - kill: M1-1
  - expect: {rejected: [], bids: []}
  - at: "15:59:59.999999"
  - kill: M2-1
  - at: "16:00"
  - kill: M3-1
  - revive: M1-1
  - expect: {rejected: [M3-1, M1-1]}
  - at: "2026-06-16 08:29:59"
  - {order: b, side: buy, qty: 1, price: 99}
  - revive: M1-1
  - at: "08:30"
  - revive: M1-1
  - {order: c, side: buy, qty: 1, price: 99}
  - expect: {rejected: [b, M1-1], bids: [[c, 1, 99]]}
  - at: "2026-06-20 10:00"
  - revive: M2-1
  - at: "2026-06-22 10:00"
  - revive: M2-1
  - at: "2026-06-23 10:00"
  - {order: d, side: sell, qty: 1, price: 101}
  - expect: {rejected: [M2-1, M2-1, d]}
---
name: a-kill-acts-during-an-auction-and-during-a-halt
source: ZSE ruling 45; trading manual 14.1
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "09:10"
  - {order: a, side: buy, qty: 1, price: 101}
  - {order: b, member: M3, side: buy, qty: 2, price: 100}
  - {order: s, side: sell, qty: 1, price: 100}
  - kill: M1-1
  - at: "09:31"
  - expect: {trades: [[b, s, 1, 100]], bids: [[b, 1, 100]]}
  - status: halted
  - kill: M3-1
  - expect: {phase: halted, rejected: [], bids: []}
---
name: a-kill-takes-a-market-makers-quote-from-a-continuous-auction
source: ZSE ruling 45; trading manual 14.1
instrument: {model: zse-continuous-auction, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {quote: q, bid: [10, 99], ask: [10, 101]}
  - {order: b, side: buy, qty: 20, price: 101}
  - expect: {phase: call}
  - kill: MM-1
  - at: "10:01"
  - expect: {phase: pre-call, trades: [], bids: [[b, 20, 101]], asks: []}
