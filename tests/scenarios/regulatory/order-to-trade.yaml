# Model-labelled: each figure is worked out from the annex of Regulation (EU) 2017/566 and the rulings.
name: otr-entry-amendment-and-cancellation
source: ZSE rulings 46 and 47; EU annex, limit orders
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 100, price: 99}
  - expect:
      otr:
        M1: {orders: 1, order_volume: 100, transactions: 0, transaction_volume: 0}
        M9: {orders: 0, order_volume: 0, transactions: 0, transaction_volume: 0}
  - {amend: a, qty: 60}
  - expect: {otr: {M1: {orders: 3, order_volume: 260}}}
  - {amend: a, text: no new quantity}
  - expect: {otr: {M1: {orders: 5, order_volume: 380}}}
  - {order: s, side: sell, qty: 10, price: 99}
  - {amend: a, price: 98}
  - expect: {otr: {M1: {orders: 7, order_volume: 480}}}
  - cancel: a
  - expect:
      otr:
        M1: {orders: 8, order_volume: 530, transactions: 1, transaction_volume: 10}
        M2: {orders: 1, order_volume: 10, transactions: 1, transaction_volume: 10}
---
name: otr-orders-cancelled-on-entry
source: ZSE rulings 46 and 47; EU annex, immediate and book-or-cancel orders
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: s, side: sell, qty: 50, price: 100}
  - {order: whole, side: buy, qty: 10, price: 100, execution: ioc, member: A}
  - {order: none, side: buy, qty: 10, price: 99, execution: ioc, member: B}
  - {order: killed, side: buy, qty: 41, price: 100, execution: fok, member: C}
  - {order: filled, side: buy, qty: 10, price: 100, execution: fok, member: D}
  - {order: crossing, side: buy, qty: 10, price: 100, execution: boc, member: E}
  - {order: booked, side: buy, qty: 10, price: 98, execution: boc, member: F}
  - {order: part, side: buy, qty: 100, price: 100, execution: ioc, member: G}
  - expect:
      otr:
        A: {orders: 1, order_volume: 10, transactions: 1, transaction_volume: 10}
        B: {orders: 2, order_volume: 20, transactions: 0, transaction_volume: 0}
        C: {orders: 2, order_volume: 82, transactions: 0, transaction_volume: 0}
        D: {orders: 1, order_volume: 10, transactions: 1, transaction_volume: 10}
        E: {orders: 2, order_volume: 20, transactions: 0, transaction_volume: 0}
        F: {orders: 1, order_volume: 10, transactions: 0, transaction_volume: 0}
        G: {orders: 2, order_volume: 170, transactions: 1, transaction_volume: 30}
        M2: {orders: 1, order_volume: 50, transactions: 1, transaction_volume: 50}
  - at: "12:01"
  - expect: {phase: intraday-auction, bids: [], otr: {F: {orders: 1, order_volume: 10}}}
---
name: otr-an-ioc-that-starts-an-auction
source: ZSE rulings 23 and 46
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: near, side: sell, qty: 10, price: 101}
  - {order: far, side: sell, qty: 10, price: 108}
  - {order: a, side: buy, qty: 25, price: 110, execution: ioc}
  - expect:
      phase: volatility-auction
      otr: {M1: {orders: 2, order_volume: 40, transactions: 1, transaction_volume: 10}}
---
name: otr-an-ioc-cancelled-by-self-match-prevention
source: ZSE ruling 46
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: s, side: sell, qty: 10, price: 100, member: M1, self_match_id: 7}
  - {order: a, side: buy, qty: 10, price: 100, execution: ioc, self_match_id: 7}
  - expect: {asks: [], otr: {M1: {orders: 3, order_volume: 30, transactions: 0}}}
---
name: otr-quotes
source: ZSE rulings 46 to 48; EU annex, quotes
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {quote: q1, bid: [100, 99], ask: [200, 101]}
  - expect: {otr: {MM: {orders: 2, order_volume: 300, transactions: 0, transaction_volume: 0}}}
  - {order: a, side: buy, qty: 10, price: 101}
  - {order: b, side: buy, qty: 20, price: 101}
  - {order: c, side: sell, qty: 100, price: 99}
  - expect: {otr: {MM: {orders: 2, order_volume: 300, transactions: 2, transaction_volume: 130}}}
  - {quote: q2, bid: [50, 99], ask: [50, 101]}
  - expect: {otr: {MM: {orders: 6, order_volume: 570}}}
  - {order: d, side: buy, qty: 5, price: 101}
  - cancel: q2
  - expect: {otr: {MM: {orders: 8, order_volume: 665, transactions: 3, transaction_volume: 135}}}
  - {quote: q3, bid: [10, 99], ask: [10, 101]}
  - expect: {otr: {MM: {orders: 10, order_volume: 685}}}
---
name: otr-quotes-in-continuous-auctions
source: ZSE rulings 46 to 48
instrument: {model: zse-continuous-auction, reference_price: 200, tick: 1}
steps:
  - at: "10:00"
  - {quote: q1, bid: [100, 199], ask: [100, 201]}
  - {order: a, side: buy, qty: 30, price: 201}
  - {quote: q2, bid: [70, 198], ask: [0, 202]}
  - expect:
      trades: [[a, q1, 30, 201]]
      otr: {MM: {orders: 6, order_volume: 440, transactions: 1, transaction_volume: 30}}
  - status: knocked-out
  - expect: {bids: [], otr: {MM: {orders: 6, order_volume: 440}}}
---
name: otr-triggers-and-new-peaks-add-nothing
source: ZSE rulings 46 to 48; EU annex, stop and iceberg orders
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: ice, side: sell, qty: 1000, price: 101, peak: 100}
  - {order: stop, side: buy, qty: 150, stop: 101, member: S}
  - {order: a, side: buy, qty: 250}
  - expect:
      asks: [[ice, 600, 101]]
      otr:
        M1: {orders: 1, order_volume: 250, transactions: 1, transaction_volume: 250}
        M2: {orders: 1, order_volume: 1000, transactions: 1, transaction_volume: 400}
        S: {orders: 1, order_volume: 150, transactions: 1, transaction_volume: 150}
  - cancel: ice
  - expect: {otr: {M2: {orders: 2, order_volume: 1600}}}
---
name: otr-refusals-blocks-and-cross-requests-add-nothing
source: ZSE ruling 46; EU article 2
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: off-tick, side: buy, qty: 10, price: 99.5}
  - {order: a, side: buy, qty: 10, price: 99}
  - {amend: a, price: 98.5}
  - cancel: a
  - cancel: a
  - {cross_request: x, qty: 1000}
  - {block: k, side: buy, qty: 5000, price: 100}
  - accept: k
  - expect:
      rejected: [off-tick, a, a]
      trades: [[k, k, 5000, 100]]
      otr:
        M1: {orders: 2, order_volume: 20, transactions: 0, transaction_volume: 0}
        M2: {orders: 0, order_volume: 0, transactions: 0, transaction_volume: 0}
---
name: otr-what-the-exchange-deletes-adds-nothing
source: ZSE ruling 46; EU article 1(a)
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: killed, side: buy, qty: 10, price: 99}
  - {order: fleeting, side: sell, qty: 20, price: 102, persistent: false}
  - {order: expiring, side: sell, qty: 30, price: 103}
  - {quote: q, bid: [5, 98], ask: [5, 104]}
  - kill: M1-1
  - status: halted
  - status: active
  - at: "23:59"
  - expect:
      bids: []
      asks: []
      otr:
        M1: {orders: 1, order_volume: 10}
        M2: {orders: 2, order_volume: 50}
        MM: {orders: 2, order_volume: 10}
---
name: otr-an-order-is-a-transaction-once-a-day
source: ZSE ruling 48; EU articles 1(b) and 3(2)
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "08:30"
  - {order: a, side: buy, qty: 100, price: 100, validity: gtc}
  - {order: in-the-auction, side: sell, qty: 10, price: 100}
  - at: "10:00"
  - {amend: a, price: 101}
  - {order: later, side: sell, qty: 20, price: 101}
  - at: "16:15"
  - {order: for-tomorrow, side: sell, qty: 5, price: 110}
  - expect:
      otr:
        M1: {orders: 3, order_volume: 280, transactions: 1, transaction_volume: 30}
        M2: {orders: 3, order_volume: 35, transactions: 2, transaction_volume: 30}
  - at: "2026-06-16 10:00"
  - expect: {otr: {M1: {orders: 0, order_volume: 0, transactions: 0, transaction_volume: 0}}}
  - {order: next-day, side: sell, qty: 30, price: 101}
  - expect: {otr: {M1: {orders: 0, order_volume: 0, transactions: 1, transaction_volume: 30}}}
---
name: otr-a-member-that-trades-with-itself
source: ZSE rulings 6 and 48
instrument: {model: zse-continuous, kind: government-bond, reference_price: 100, tick: 0.01}
note: The volume of debt is its nominal value, by EU article 1(c).
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 10000, price: 99.5}
  - {order: b, side: sell, qty: 4000, price: 99.5, member: M1}
  - expect: {otr: {M1: {orders: 2, order_volume: 14000, transactions: 2, transaction_volume: 8000}}}
---
name: holding-releasing-and-confirming-count-one-each-and-no-volume
source: EU article 3(4); annex, withheld orders
instrument: {model: blse-continuous, reference_price: 100}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 10, price: 100}
  - hold: a
  - release: a
  - confirm: a
  - expect:
      otr: {M1: {orders: 4, order_volume: 10, transactions: 0, transaction_volume: 0}}
