name: a-resting-market-buy-takes-the-highest-of-three-prices
source: ZSE ruling 6
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: m, side: buy, qty: 40}
  - {order: l, side: buy, qty: 10, price: 99}
  - {order: a, side: sell, qty: 10, price: 98}
  - {amend: l, price: 101}
  - {order: b, side: sell, qty: 10, price: 98}
  - {order: c, side: sell, qty: 10, price: 103}
  - {order: d, side: sell, qty: 20, member: M1}
  - expect:
      trades: [[m, a, 10, 100], [m, b, 10, 101], [m, c, 10, 103], [m, d, 10, 103], [l, d, 10, 101]]
---
name: a-resting-market-sell-takes-the-lowest-of-three-prices
source: ZSE ruling 6
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: m, side: sell, qty: 30}
  - {order: l, side: sell, qty: 10, price: 101}
  - {order: a, side: buy, qty: 10, price: 102}
  - {amend: l, price: 99}
  - {order: b, side: buy, qty: 10, price: 102}
  - {order: c, side: buy, qty: 20, price: 97}
  - expect: {trades: [[a, m, 10, 100], [b, m, 10, 99], [c, m, 10, 97]], bids: [[c, 10, 97]]}
---
name: amendments-that-keep-priority
source: ZSE ruling 7
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 500, price: 99, peak: 100, validity: gtc}
  - {order: b, side: buy, qty: 10, price: 99}
  - {amend: a, qty: 499}
  - {amend: a, peak: 99}
  - {amend: a, validity: 2026-06-18}
  - {amend: a, validity: 2026-06-17}
  - {amend: a, validity: day}
  - {amend: a, text: note}
  - {amend: a, price: 99, qty: 499}
  - {order: s, side: sell, qty: 100, price: 99}
  - expect: {rejected: [], trades: [[a, s, 99, 99], [b, s, 1, 99]]}
---
name: amendments-that-lose-priority
source: ZSE ruling 7
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: price, side: buy, qty: 10, price: 99}
  - {order: more, side: buy, qty: 10, price: 99}
  - {order: peak, side: buy, qty: 500, price: 99, peak: 100}
  - {order: dated, side: buy, qty: 10, price: 99}
  - {order: later, side: buy, qty: 10, price: 99, validity: 2026-06-16}
  - {order: open, side: buy, qty: 10, price: 99, validity: 2026-06-16}
  - {order: still, side: buy, qty: 10, price: 99}
  - {amend: open, validity: gtc}
  - {amend: later, validity: 2026-06-17}
  - {amend: dated, validity: 2026-06-16}
  - {amend: peak, peak: 101}
  - {amend: more, qty: 11}
  - {amend: price, price: 98}
  - {amend: price, price: 99}
  - expect:
      rejected: []
      bids: [[still, 10, 99], [open, 10, 99], [later, 10, 99], [dated, 10, 99], [peak, 500, 99],
             [more, 11, 99], [price, 10, 99]]
---
name: any-change-to-a-stop-loses-priority
source: ZSE ruling 7; market model 4.1.4
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 10, price: 98, stop: 101}
  - {order: b, side: buy, qty: 10, price: 98, stop: 101}
  - {amend: a, qty: 9}
  - {order: c, side: buy, qty: 10, price: 98}
  - {order: x, side: sell, qty: 1, price: 101}
  - {order: y, side: buy, qty: 1, price: 101}
  - expect: {bids: [[c, 10, 98], [b, 10, 98], [a, 9, 98]]}
---
name: an-amendment-passes-a-new-orders-checks-or-changes-nothing
source: ZSE ruling 8
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 10, price: 100}
  - {order: b, side: buy, qty: 10, price: 100}
  - {order: s, side: sell, qty: 10, price: 120}
  - {amend: a, price: 99.5}
  - {amend: a, qty: 0}
  - {amend: a, qty: 35001}
  - {amend: a, validity: 2026-06-14}
  - {amend: a, peak: 5}
  - {amend: s, qty: 35001}
  - expect: {rejected: [a, a, a, a, a, s], bids: [[a, 10, 100], [b, 10, 100]], asks: [[s, 10, 120]]}
  - {amend: a, qty: 35000}
  - {amend: s, qty: 35000}
  - expect: {rejected: [], bids: [[b, 10, 100], [a, 35000, 100]], asks: [[s, 35000, 120]]}
---
name: an-amendment-that-crosses-trades-as-an-incoming-order
source: ZSE ruling 8
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 10, price: 99}
  - {order: b, side: buy, qty: 15, price: 98}
  - {order: s, side: sell, qty: 20, price: 101}
  - {amend: a, price: 103}
  - {amend: b, price: null}
  - expect: {trades: [[a, s, 10, 101], [b, s, 10, 101]], bids: [[b, 5, market]]}
  - {amend: a, qty: 5}
  - cancel: s
  - {cancel: b, member: M2}
  - cancel: b
  - cancel: b
  - expect: {rejected: [a, s, b, b], bids: []}
---
name: an-incoming-iceberg-trades-whole-and-rests-with-a-full-peak
source: ZSE ruling 9
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: sell, qty: 130, price: 100}
  - {order: b, side: sell, qty: 120, price: 101, peak: 70}
  - {order: i, side: buy, qty: 500, price: 101, peak: 40}
  - expect: {trades: [[i, a, 130, 100], [i, b, 70, 101], [i, b, 50, 101]], bids: [[i, 250, 101]]}
  - {order: c, side: sell, qty: 45, price: 101}
  - expect: {trades: [[i, c, 40, 101], [i, c, 5, 101]]}
---
name: each-new-peak-goes-last-at-its-price
source: ZSE ruling 10
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: i, side: sell, qty: 250, price: 100, peak: 100}
  - {order: a, side: sell, qty: 30, price: 100}
  - {order: b, side: sell, qty: 30, price: 101}
  - {order: x, side: buy, qty: 60, price: 101}
  - expect: {trades: [[x, i, 60, 100]], asks: [[i, 190, 100], [a, 30, 100], [b, 30, 101]]}
  - {order: y, side: buy, qty: 40, price: 101}
  - expect: {trades: [[y, i, 40, 100]], asks: [[a, 30, 100], [i, 150, 100], [b, 30, 101]]}
  - {order: big, side: buy, qty: 181, price: 100, execution: fok}
  - {order: z, side: buy, qty: 180, price: 100, execution: fok}
  - expect: {trades: [[z, a, 30, 100], [z, i, 100, 100], [z, i, 50, 100]], bids: [], rejected: []}
---
name: amending-an-iceberg
source: ZSE ruling 10
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: i, side: sell, qty: 500, price: 100, peak: 100}
  - {order: a, side: buy, qty: 30, price: 100}
  - {amend: i, qty: 200}
  - {order: b, side: buy, qty: 80, price: 100}
  - expect: {trades: [[a, i, 30, 100], [b, i, 70, 100], [b, i, 10, 100]], asks: [[i, 120, 100]]}
  - {amend: i, qty: 121}
  - {order: c, side: buy, qty: 110, price: 100}
  - expect: {trades: [[c, i, 100, 100], [c, i, 10, 100]], rejected: []}
---
name: the-end-of-an-auction-fills-up-a-peak-in-its-place
source: ZSE ruling 10
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "11:00"
  - {order: i, side: sell, qty: 500, price: 100, peak: 100}
  - {order: a, side: sell, qty: 50, price: 100}
  - {order: b, side: buy, qty: 70, price: 100}
  - at: "12:11"
  - {order: c, side: buy, qty: 110, price: 100}
  - expect: {trades: [[b, i, 70, 100], [c, i, 100, 100], [c, a, 10, 100]]}
---
name: iceberg-thresholds
source: ZSE ruling 11; trading manual 5
instrument: {model: zse-continuous, reference_price: 200, tick: 0.01}
steps:
  - at: "08:30"
  - {order: a, side: buy, qty: 100, price: 100, peak: 5}
  - {order: b, side: sell, qty: 100, price: 100, peak: 100}
  - {order: cheap, side: buy, qty: 100, price: 99.99, peak: 5}
  - {order: cheap-sell, side: sell, qty: 100, price: 99.99, peak: 5}
  - {order: thin, side: buy, qty: 101, price: 100, peak: 5}
  - {order: thick, side: buy, qty: 100, price: 100, peak: 101}
  - {order: market, side: buy, qty: 100, peak: 10}
  - expect: {rejected: [cheap, cheap-sell, thin, thick, market]}
  - {amend: a, qty: 101}
  - {amend: a, peak: 4}
  - {amend: a, peak: 101}
  - {amend: a, price: null}
  - expect: {rejected: [a, a, a, a]}
  - {amend: a, qty: 20, price: 50}
  - {amend: b, qty: 60}
  - expect: {rejected: [], bids: [[a, 20, 50]], asks: [[b, 60, 100]]}
---
name: a-debt-iceberg-is-valued-in-percent
source: ZSE ruling 11; market model 4.7
instrument: {model: zse-continuous, kind: government-bond, reference_price: 100, tick: 0.01}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 10000, price: 100, peak: 500}
  - {order: b, side: buy, qty: 10000, price: 99.99, peak: 500}
  - expect: {rejected: [b], bids: [[a, 10000, 100]]}
---
name: without-checks-an-iceberg-may-be-small
source: ZSE ruling 11
checks: false
instrument: {model: zse-continuous, reference_price: 1, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 100, price: 1, peak: 1}
  - {order: b, side: buy, qty: 100, price: 1, peak: 101}
  - expect: {rejected: [b], bids: [[a, 100, 1]]}
---
name: later-peaks-come-from-the-random-range
source: ZSE market model 4.1.3
note: A range of one size makes the draw known.
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: i, side: sell, qty: 200, price: 100, peak: 50, min_peak: 70, max_peak: 70}
  - {order: backwards, side: sell, qty: 200, price: 100, peak: 50, min_peak: 71, max_peak: 70}
  - {order: half, side: sell, qty: 200, price: 100, peak: 50, min_peak: 70}
  - {order: no-peak, side: sell, qty: 200, price: 100, min_peak: 70, max_peak: 70}
  - {order: thin, side: sell, qty: 200, price: 100, peak: 50, min_peak: 9, max_peak: 70}
  - {order: a, side: buy, qty: 200, price: 100}
  - expect:
      rejected: [backwards, half, no-peak, thin]
      trades: [[a, i, 50, 100], [a, i, 70, 100], [a, i, 70, 100], [a, i, 10, 100]]
---
name: intraday-only-combines-as-opening-only-does
source: ZSE ruling 12
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 200, price: 99, only: intraday, validity: gtc}
  - {order: b, side: buy, qty: 200, price: 99, only: intraday, peak: 50}
  - {order: c, side: buy, qty: 200, price: 99, only: intraday, trade_at_close: true}
  - {amend: a, stop: 101}
  - at: "12:00"
  - expect: {rejected: [b, c, a], bids: [[a, 200, 99]]}
---
name: ioc-fok-and-boc-in-continuous-trading
source: ZSE ruling 13; market model 4.3
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: s, side: sell, qty: 10, price: 100}
  - {order: t, side: sell, qty: 10, price: 101}
  - {order: touches, side: buy, qty: 5, price: 100, execution: boc}
  - {order: rests, side: buy, qty: 5, price: 99, execution: boc}
  - {order: no-limit, side: buy, qty: 5, execution: boc}
  - {order: too-big, side: buy, qty: 21, execution: fok}
  - expect: {trades: [], rejected: [no-limit], bids: [[rests, 5, 99]]}
  - {order: ioc, side: buy, qty: 15, price: 100, execution: ioc}
  - {order: fok, side: buy, qty: 10, execution: fok}
  - {order: nothing, side: buy, qty: 10, execution: ioc}
  - expect: {trades: [[ioc, s, 10, 100], [fok, t, 10, 101]], bids: [[rests, 5, 99]], rejected: []}
  - {order: u, side: sell, qty: 2, price: 99}
  - {order: v, side: sell, qty: 2, price: 100}
  - {amend: rests, price: 100}
  - expect: {trades: [[rests, u, 2, 99]], bids: [], asks: [[v, 2, 100]], rejected: []}
---
name: ioc-fok-and-boc-are-refused-in-other-phases
source: ZSE ruling 13
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "08:30"
  - &ioc {order: i, side: buy, qty: 5, price: 99, execution: ioc, trade_at_close: true}
  - &fok {order: f, side: buy, qty: 5, price: 99, execution: fok}
  - &boc {order: b, side: buy, qty: 5, price: 99, execution: boc}
  - at: "09:10"
  - *ioc
  - *fok
  - *boc
  - at: "11:00"
  - {order: x, side: buy, qty: 5, price: 110}
  - {order: y, side: sell, qty: 5, price: 110}
  - *ioc
  - *fok
  - *boc
  - expect: {phase: volatility-auction, rejected: [i, f, b, i, f, b, i, f, b]}
  - at: "12:05"
  - *boc
  - at: "15:57"
  - *ioc
  - at: "16:15"
  - *ioc
  - *fok
  - *boc
  - expect: {phase: post-trading, rejected: [b, i, i, f, b], bids: []}
---
name: every-auction-deletes-resting-bocs
source: ZSE ruling 13
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 5, price: 90, execution: boc, validity: gtc}
  - {order: x, side: buy, qty: 5, price: 106}
  - {order: y, side: sell, qty: 5, price: 106}
  - expect: {phase: volatility-auction, bids: [[x, 5, 106]]}
  - at: "11:59:59"
  - {order: b, side: buy, qty: 5, price: 90, execution: boc}
  - expect: {bids: [[b, 5, 90]]}
  - at: "12:00"
  - expect: {bids: []}
  - at: "15:54:59"
  - {order: c, side: buy, qty: 5, price: 90, execution: boc}
  - expect: {bids: [[c, 5, 90]]}
  - at: "15:55"
  - expect: {bids: []}
---
name: restricted-orders-wake-for-their-own-auctions
source: ZSE ruling 17
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "08:30"
  - {order: any, side: buy, qty: 1, price: 99, only: auction}
  - {order: open, side: buy, qty: 1, price: 99, only: opening, validity: gtc}
  - {order: noon, side: buy, qty: 1, price: 99, only: intraday}
  - {order: close, side: buy, qty: 1, price: 99, only: closing}
  - {order: plain, side: buy, qty: 1, price: 99}
  - expect: {bids: [[plain, 1, 99]]}
  - at: "09:00"
  - {order: late, side: buy, qty: 1, price: 99}
  - expect: {bids: [[plain, 1, 99], [any, 1, 99], [open, 1, 99], [late, 1, 99]]}
  - at: "10:00"
  - {order: s, side: sell, qty: 1, price: 99, only: opening}
  - expect: {trades: [], rejected: [], bids: [[plain, 1, 99], [late, 1, 99]], asks: []}
  - at: "12:00"
  - expect: {bids: [[plain, 1, 99], [late, 1, 99], [any, 1, 99], [noon, 1, 99]]}
  - at: "15:55"
  - expect: {bids: [[plain, 1, 99], [late, 1, 99], [any, 1, 99], [close, 1, 99]]}
  - at: "16:01"
  - expect: {bids: [[plain, 1, 99], [late, 1, 99]]}
  - at: "2026-06-16 09:00"
  - expect: {bids: [[open, 1, 99]], asks: [], trades: []}
---
name: restricted-orders-stay-for-extensions-and-miss-interruptions
source: ZSE ruling 17
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "09:05"
  - {order: a, side: buy, qty: 20, price: 121, only: auction}
  - {order: b, side: sell, qty: 10, price: 121, only: opening}
  - at: "09:36"
  - expect: {phase: extended-volatility-auction, bids: [[a, 20, 121]], asks: [[b, 10, 121]]}
  - at: "09:46"
  - expect: {phase: continuous, trades: [[a, b, 10, 121]], bids: []}
  - {order: c, side: buy, qty: 5, price: 110}
  - {order: d, side: sell, qty: 10, price: 110}
  - expect: {phase: volatility-auction, bids: [[c, 5, 110]]}
  - at: "09:52"
  - expect: {trades: [[c, d, 5, 110]], asks: [[d, 5, 110]]}
  - cancel: a
  - expect: {rejected: []}
---
name: a-quote-trades-as-two-orders-and-replaces-the-last
source: ZSE market model 4.1.5; ZSE ruling 32
instrument: {model: zse-continuous, reference_price: 100, tick: 1}
steps:
  - at: "08:30"
  - {quote: p, bid: [10, 99], ask: [10, 101]}
  - {order: a, side: buy, qty: 5, price: 99}
  - {order: b, side: buy, qty: 4, price: 101}
  - at: "10:00"
  - expect: {trades: [[b, p, 4, 101]], bids: [[p, 10, 99], [a, 5, 99]], asks: [[p, 6, 101]]}
  - {quote: q, bid: [10, 99], ask: [0, 99]}
  - {quote: locked, bid: [10, 100], ask: [10, 100]}
  - {quote: crossed, bid: [0, 101], ask: [0, 100]}
  - expect: {rejected: [locked, crossed], bids: [[a, 5, 99], [q, 10, 99]], asks: []}
  - {quote: r, bid: [10, 97], ask: [10, 98]}
  - expect: {trades: [[a, r, 5, 99]], bids: [[r, 10, 97]], asks: [[r, 5, 98]]}
  - at: "16:15"
  - {quote: late, bid: [10, 97], ask: [10, 98]}
  - at: "2026-06-16 08:00"
  - expect: {rejected: [late], bids: [], asks: []}
---
name: a-price-is-tested-in-its-own-row
source: ZSE ruling 39
instrument: {model: zse-continuous, reference_price: 100, tick_band: 1}
steps:
  - at: "08:30"
  - {order: a, side: buy, qty: 1, price: 99.5}
  - {order: b, side: buy, qty: 1, price: 100.5}
  - {order: c, side: buy, qty: 1, price: 101, stop: 99.5}
  - {order: d, side: buy, qty: 1, price: 99.5, stop: 100.5}
  - {quote: q, bid: [1, 99.5], ask: [1, 100.5]}
  - expect: {rejected: [b, d, q], bids: [[a, 1, 99.5]]}
---
name: debt-has-a-flat-tick
source: ZSE ruling 39
instrument: {model: zse-continuous, kind: corporate-bond, reference_price: 100, tick: 0.005}
steps:
  - at: "10:00"
  - {order: a, side: buy, qty: 1000, price: 100.005}
  - {order: b, side: buy, qty: 1000, price: 0.001}
  - {order: c, side: sell, qty: 1000, price: 99.995}
  - expect: {rejected: [b], trades: [[a, c, 1000, 100.005]]}
