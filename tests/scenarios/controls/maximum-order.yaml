name: the-largest-order-in-a-share-of-tier-1
source: ZSE ruling 40; trading manual 12.2.1
instrument: {model: zse-continuous, kind: share, size_tier: 1, reference_price: 10, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 350000, price: 10}
  - {order: a-share-more, side: buy, qty: 350001, price: 10}
  - {order: a-tick-more, side: buy, qty: 350000, price: 10.01}
  - {order: quantity, side: buy, qty: 10000000, price: 0.01}
  - {order: one-more, side: buy, qty: 10000001, price: 0.01}
  - expect: {rejected: [a-share-more, a-tick-more, one-more]}
---
name: the-largest-order-in-a-share-of-tier-2
source: ZSE ruling 40; trading manual 12.2.1
instrument: {model: zse-continuous, kind: share, size_tier: 2, reference_price: 10, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 100000, price: 10}
  - {order: a-share-more, side: buy, qty: 100001, price: 10}
  - {order: a-tick-more, side: buy, qty: 100000, price: 10.01}
  - {order: quantity, side: buy, qty: 5000000, price: 0.01}
  - {order: one-more, side: buy, qty: 5000001, price: 0.01}
  - expect: {rejected: [a-share-more, a-tick-more, one-more]}
---
name: the-largest-order-in-a-share-of-tier-3
source: ZSE ruling 40; trading manual 12.2.1
instrument: {model: zse-continuous, kind: share, size_tier: 3, reference_price: 10, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 50000, price: 10}
  - {order: a-share-more, side: buy, qty: 50001, price: 10}
  - {order: a-tick-more, side: buy, qty: 50000, price: 10.01}
  - {order: quantity, side: buy, qty: 1000000, price: 0.01}
  - {order: one-more, side: buy, qty: 1000001, price: 0.01}
  - expect: {rejected: [a-share-more, a-tick-more, one-more]}
---
name: the-largest-order-in-an-etf-of-tier-1
source: ZSE ruling 40; trading manual 12.2.2
instrument: {model: zse-continuous, kind: etf, size_tier: 1, reference_price: 10, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 50000, price: 10}
  - {order: a-share-more, side: buy, qty: 50001, price: 10}
  - {order: a-tick-more, side: buy, qty: 50000, price: 10.01}
  - {order: quantity, side: buy, qty: 250000, price: 0.01}
  - {order: one-more, side: buy, qty: 250001, price: 0.01}
  - expect: {rejected: [a-share-more, a-tick-more, one-more]}
---
name: the-largest-order-in-an-etf-of-tier-2
source: ZSE ruling 40; trading manual 12.2.2
instrument: {model: zse-continuous, kind: etf, size_tier: 2, reference_price: 10, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 25000, price: 10}
  - {order: a-share-more, side: buy, qty: 25001, price: 10}
  - {order: a-tick-more, side: buy, qty: 25000, price: 10.01}
  - {order: quantity, side: buy, qty: 150000, price: 0.01}
  - {order: one-more, side: buy, qty: 150001, price: 0.01}
  - expect: {rejected: [a-share-more, a-tick-more, one-more]}
---
name: the-largest-order-in-a-government-bond
source: ZSE ruling 40; trading manual 12.2.3
instrument: {model: zse-continuous, kind: government-bond, reference_price: 80, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 12500000, price: 80}
  - {order: a-euro-more, side: buy, qty: 12500001, price: 80}
  - {order: quantity, side: buy, qty: 99000000, price: 1}
  - {order: one-more, side: buy, qty: 99000001, price: 1}
  - expect: {rejected: [a-euro-more, one-more]}
---
name: the-largest-order-in-a-corporate-bond
source: ZSE ruling 40; trading manual 12.2.3
instrument: {model: zse-continuous, kind: corporate-bond, reference_price: 80, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 2500000, price: 80}
  - {order: a-euro-more, side: buy, qty: 2500001, price: 80}
  - {order: quantity, side: buy, qty: 20000000, price: 1}
  - {order: one-more, side: buy, qty: 20000001, price: 1}
  - expect: {rejected: [a-euro-more, one-more]}
---
name: the-largest-order-in-a-commercial-paper
source: ZSE ruling 40; trading manual 12.2.3
instrument: {model: zse-continuous, kind: commercial-paper, reference_price: 80, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 2500000, price: 80}
  - {order: a-euro-more, side: buy, qty: 2500001, price: 80}
  - {order: quantity, side: buy, qty: 20000000, price: 1}
  - {order: one-more, side: buy, qty: 20000001, price: 1}
  - expect: {rejected: [a-euro-more, one-more]}
---
name: the-largest-order-in-a-treasury-bill
source: ZSE ruling 40; trading manual 12.2.3
instrument: {model: zse-continuous, kind: treasury-bill, reference_price: 80, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 2500000, price: 80}
  - {order: a-euro-more, side: buy, qty: 2500001, price: 80}
  - {order: quantity, side: buy, qty: 20000000, price: 1}
  - {order: one-more, side: buy, qty: 20000001, price: 1}
  - expect: {rejected: [a-euro-more, one-more]}
---
name: the-largest-order-in-a-municipal-bond
source: ZSE ruling 40; trading manual 12.2.3
instrument: {model: zse-continuous, kind: municipal-bond, reference_price: 80, tick: 0.01}
steps:
  - at: "10:00"
  - {order: value, side: buy, qty: 5000000, price: 80}
  - {order: a-euro-more, side: buy, qty: 5000001, price: 80}
  - {order: quantity, side: buy, qty: 50000000, price: 1}
  - {order: one-more, side: buy, qty: 50000001, price: 1}
  - expect: {rejected: [a-euro-more, one-more]}
---
name: sells-and-market-orders-are-valued-at-the-current-reference-price
source: ZSE ruling 40; trading manual 12.2
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: dear, side: sell, qty: 35000, price: 500}
  - {order: cheap, side: sell, qty: 35001, price: 1}
  - {order: market-sell, side: sell, qty: 35001}
  - {order: market-buy, side: buy, qty: 35001}
  - {order: low-buy, side: buy, qty: 70000, price: 50}
  - expect: {rejected: [cheap, market-sell, market-buy]}
  - {order: s, side: sell, qty: 1, price: 104}
  - {order: b, side: buy, qty: 1, price: 104}
  - {order: most, side: sell, qty: 33653, price: 500}
  - {order: more, side: sell, qty: 33654, price: 500}
  - expect: {reference_price: 104, rejected: [more]}
---
name: a-stop-is-valued-at-its-trigger-and-an-iceberg-whole
source: ZSE ruling 40; trading manual 12.2
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: buy-stop, side: buy, qty: 28000, stop: 125, price: 200}
  - {order: buy-stop-more, side: buy, qty: 28001, stop: 125, price: 100}
  - {order: sell-stop, side: sell, qty: 70000, stop: 50}
  - {order: sell-stop-more, side: sell, qty: 70001, stop: 50, price: 1}
  - {order: iceberg, side: buy, qty: 35000, price: 100, peak: 2000}
  - {order: iceberg-more, side: buy, qty: 35001, price: 100, peak: 2000}
  - expect: {rejected: [buy-stop-more, sell-stop-more, iceberg-more]}
---
name: amendments-and-quotes-keep-to-the-maximum
source: ZSE rulings 8 and 40
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: b, side: buy, qty: 1, price: 50}
  - {order: s, side: sell, qty: 1, price: 200}
  - {amend: b, qty: 70000}
  - {amend: s, qty: 35000}
  - expect: {rejected: []}
  - {amend: b, qty: 70001}
  - {amend: b, price: 51}
  - {amend: b, price: null}
  - {amend: s, qty: 35001}
  - expect: {rejected: [b, b, b, s], bids: [[b, 70000, 50]], asks: [[s, 35000, 200]]}
  - {quote: q, bid: [50000, 70], ask: [35000, 130]}
  - {quote: bid-more, bid: [50001, 70], ask: [1, 130]}
  - {quote: ask-more, bid: [1, 70], ask: [35001, 130]}
  - expect: {rejected: [bid-more, ask-more], bids: [[q, 50000, 70], [b, 70000, 50]]}
---
name: without-checks-there-is-no-maximum-order
source: ZSE ruling 40
checks: false
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: b, side: buy, qty: 10000001, price: 100}
  - {order: s, side: sell, qty: 10000001}
  - expect: {rejected: [], trades: [[b, s, 10000001, 100]]}
