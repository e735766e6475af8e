name: blse-a-package-takes-one-seller-and-whole-bids
source: BLSE ruling 22
instrument: {model: blse-package, reference_price: 1}
steps:
  - at: "08:30"
  - {order: early, side: buy, qty: 1000, price: 2}
  - {order: lasting, side: sell, qty: 1000, price: 2, validity: gtc}
  - {order: p, side: sell, qty: 900, price: 3}
  - {order: second, side: sell, qty: 900, price: 2}
  - {amend: p, qty: 1000, price: 2}
  - at: "08:55"
  - cancel: p
  - expect: {phase: pause, rejected: [early, lasting, second, p]}
  - at: "09:00"
  - {amend: p, price: 1}
  - {order: part, side: buy, qty: 999, price: 2}
  - {order: low, side: buy, qty: 1000, price: 1.99}
  - {order: a, side: buy, qty: 1000, price: 9}
  - {order: b, side: buy, qty: 1000, price: 5}
  - {order: c, side: buy, qty: 1000, price: 8}
  - {amend: a, price: 5}
  - cancel: c
  - expect: {rejected: [p, part, low], bids: [[b, 1000, 5], [a, 1000, 5]]}
  - at: "09:30"
  - {order: late, side: buy, qty: 1000, price: 9}
  - cancel: a
  - {amend: b, price: 5}
  - hold: b
  - at: "10:00"
  - expect: {phase: closed, rejected: [late, a, b, b], trades: [[b, p, 1000, 5]]}
---
name: blse-a-package-without-a-bid-just-closes
source: BLSE ruling 22
instrument: {model: blse-package, reference_price: null}
steps:
  - at: "08:40"
  - {order: p, side: sell, qty: 1000, price: 2}
  - at: "10:00"
  - expect: {phase: closed, rejected: [], trades: []}
---
name: blse-late-raises-extend-in-fixed-steps
source: BLSE ruling 23
instrument: {model: blse-package, reference_price: 2}
steps:
  - at: "08:40"
  - {order: p, side: sell, qty: 1000, price: 2}
  - at: "09:10"
  - {order: a, side: buy, qty: 1000, price: 2}
  - {order: b, side: buy, qty: 1000, price: 2}
  - at: "09:57"
  - {amend: b, price: 2.01}
  - at: "09:59:59"
  - {amend: a, price: 2.02}
  - at: "10:00"
  - {amend: b, price: 2.03}
  - at: "10:05:59"
  - {amend: a, price: 2.03}
  - expect: {phase: bid-improvement, rejected: [a], trades: []}
  - at: "10:06"
  - expect: {phase: closed, trades: [[b, p, 1000, 2.03]]}
---
name: blse-a-package-is-a-twentieth-of-the-shares-or-worth-over-200000
source: BLSE trading manual 6
instrument: {model: blse-package, reference_price: 2, issued_shares: 1_000_001}
steps:
  - at: "08:40"
  - {order: a, side: sell, qty: 50000, price: 2}
  - {order: b, side: sell, qty: 50001, price: 2}
  - {amend: b, qty: 50000}
  - expect: {rejected: [a, b], asks: [[b, 50001, 2]]}
  - cancel: b
  - {order: c, side: sell, qty: 40000, price: 5}
  - {order: d, side: sell, qty: 40000, price: 5.01}
  - {amend: d, price: 5}
  - expect: {rejected: [c, d], asks: [[d, 40000, 5.01]]}
  - {amend: d, qty: 40001, price: 5}
  - expect: {rejected: [], asks: [[d, 40001, 5]]}
---
name: blse-exactly-a-twentieth-is-a-package
source: BLSE trading manual 6
instrument: {model: blse-package, reference_price: 1, issued_shares: 1000}
steps:
  - at: "08:40"
  - {order: a, side: sell, qty: 49, price: 1}
  - {order: b, side: sell, qty: 50, price: 1}
  - expect: {rejected: [a], asks: [[b, 50, 1]]}
