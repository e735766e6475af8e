name: twenty-orders-in-any-one-second
source: ZSE ruling 41; trading manual 11
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00:00.6"
  - {order: a1, side: buy, qty: 1, price: 90}
  - {order: a2, side: buy, qty: 1, price: 90}
  - {order: a3, side: buy, qty: 1, price: 90}
  - {order: a4, side: buy, qty: 1, price: 90}
  - {order: a5, side: buy, qty: 1, price: 90}
  - {order: a6, side: buy, qty: 1, price: 90}
  - {order: a7, side: buy, qty: 1, price: 90}
  - {order: a8, side: buy, qty: 1, price: 90}
  - {order: a9, side: buy, qty: 1, price: 90}
  - {order: a10, side: buy, qty: 1, price: 90}
  - {order: a11, side: buy, qty: 1, price: 90}
  - {order: a12, side: buy, qty: 1, price: 90}
  - {order: a13, side: buy, qty: 1, price: 90}
  - {order: a14, side: buy, qty: 1, price: 90}
  - {order: a15, side: buy, qty: 1, price: 90}
  - {order: a16, side: buy, qty: 1, price: 90}
  - {order: a17, side: buy, qty: 1, price: 90}
  - {order: a18, side: buy, qty: 1, price: 90}
  - at: "10:00:00.9"
  - {order: b1, side: buy, qty: 1, price: 90}
  - {order: b2, side: buy, qty: 1, price: 90}
  - {order: b3, side: buy, qty: 1, price: 90}
  - {order: another-member, side: sell, qty: 1, price: 110}
  - expect: {rejected: [b3]}
  - at: "10:00:01.599999"
  - {order: early, side: buy, qty: 1, price: 90}
  - expect: {rejected: [early]}
  - at: "10:00:01.6"
  - {order: c1, side: buy, qty: 1, price: 90}
  - {order: c2, side: buy, qty: 1, price: 90}
  - {order: c3, side: buy, qty: 1, price: 90}
  - {order: c4, side: buy, qty: 1, price: 90}
  - {order: c5, side: buy, qty: 1, price: 90}
  - {order: c6, side: buy, qty: 1, price: 90}
  - {order: c7, side: buy, qty: 1, price: 90}
  - {order: c8, side: buy, qty: 1, price: 90}
  - {order: c9, side: buy, qty: 1, price: 90}
  - {order: c10, side: buy, qty: 1, price: 90}
  - {order: c11, side: buy, qty: 1, price: 90}
  - {order: c12, side: buy, qty: 1, price: 90}
  - {order: c13, side: buy, qty: 1, price: 90}
  - {order: c14, side: buy, qty: 1, price: 90}
  - {order: c15, side: buy, qty: 1, price: 90}
  - {order: c16, side: buy, qty: 1, price: 90}
  - {order: c17, side: buy, qty: 1, price: 90}
  - {order: c18, side: buy, qty: 1, price: 90}
  - {order: c19, side: buy, qty: 1, price: 90}
  - expect: {rejected: [c19]}
  - at: "10:00:01.9"
  - {order: d1, side: buy, qty: 1, price: 90}
  - {order: d2, side: buy, qty: 1, price: 90}
  - {order: d3, side: buy, qty: 1, price: 90}
  - expect: {rejected: [d3]}
---
name: what-counts-towards-the-rate
source: ZSE ruling 41
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a1, side: buy, qty: 1, price: 90}
  - {order: a2, side: buy, qty: 1, price: 90}
  - {order: a3, side: buy, qty: 1, price: 90}
  - {order: a4, side: buy, qty: 1, price: 90}
  - {order: a5, side: buy, qty: 1, price: 90}
  - {order: a6, side: buy, qty: 1, price: 90}
  - {order: a7, side: buy, qty: 1, price: 90}
  - {order: a8, side: buy, qty: 1, price: 90}
  - {order: a9, side: buy, qty: 1, price: 90}
  - {order: a10, side: buy, qty: 1, price: 90}
  - {order: a11, side: buy, qty: 1, price: 90}
  - {order: a12, side: buy, qty: 1, price: 90}
  - {order: a13, side: buy, qty: 1, price: 90}
  - {order: a14, side: buy, qty: 1, price: 90}
  - {order: a15, side: buy, qty: 1, price: 90}
  # These count, though matching refuses the last two.
  - {amend: a1, qty: 2}
  - {quote: q, member: M1, bid: [1, 95], ask: [1, 105]}
  - cancel: a2
  - {amend: a2, qty: 2}
  - {order: past, side: buy, qty: 1, price: 90, validity: 2026-06-12}
  # These do not.
  - {order: off-tick, side: buy, qty: 1, price: 90.5}
  - {order: too-large, side: buy, qty: 40000, price: 90}
  - {cross_request: x, qty: 200}
  - {block: k, side: buy, qty: 3000, price: 100, to: M2}
  - {order: twentieth, side: buy, qty: 1, price: 90}
  - expect: {rejected: [a2, past, off-tick, too-large]}
  - {order: over, side: buy, qty: 1, price: 90}
  - {amend: a3, qty: 2}
  - {quote: r, member: M1, bid: [1, 95], ask: [1, 105]}
  - cancel: a4
  - cancel: q
  - expect: {rejected: [over, a3, r], asks: []}
---
name: without-checks-there-is-no-rate-limit
source: ZSE ruling 41
checks: false
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a1, side: buy, qty: 1, price: 90}
  - {order: a2, side: buy, qty: 1, price: 90}
  - {order: a3, side: buy, qty: 1, price: 90}
  - {order: a4, side: buy, qty: 1, price: 90}
  - {order: a5, side: buy, qty: 1, price: 90}
  - {order: a6, side: buy, qty: 1, price: 90}
  - {order: a7, side: buy, qty: 1, price: 90}
  - {order: a8, side: buy, qty: 1, price: 90}
  - {order: a9, side: buy, qty: 1, price: 90}
  - {order: a10, side: buy, qty: 1, price: 90}
  - {order: a11, side: buy, qty: 1, price: 90}
  - {order: a12, side: buy, qty: 1, price: 90}
  - {order: a13, side: buy, qty: 1, price: 90}
  - {order: a14, side: buy, qty: 1, price: 90}
  - {order: a15, side: buy, qty: 1, price: 90}
  - {order: a16, side: buy, qty: 1, price: 90}
  - {order: a17, side: buy, qty: 1, price: 90}
  - {order: a18, side: buy, qty: 1, price: 90}
  - {order: a19, side: buy, qty: 1, price: 90}
  - {order: a20, side: buy, qty: 1, price: 90}
  - {order: a21, side: buy, qty: 1, price: 90}
  - expect: {rejected: []}
