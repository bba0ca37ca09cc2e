# HKEX's first worked example under the 2020 rules, with the seller of 10,000 at 32.00 at the terminal.
format: 1
date: 2020-12-21
start: "09:14"
pin: { match: "09:21", close: "16:09" }
instruments:
  - { code: 101, name: Harbour 海港, class: equity, lot: 1000, previousClose: 31.80 }
  - { code: 202, name: Peak 山頂, class: equity, lot: 500, previousClose: 19.98 }
actions:
  - { at: "9:00", do: new, id: B, code: 101, broker: 4410, side: buy, type: at-auction-limit, price: 32.00, qty: 1000 }
  - { at: "9:01", do: new, id: P, code: 101, broker: 6998, side: sell, type: at-auction-limit, price: 31.90, qty: 2000 }
  - { at: "9:02", do: new, id: D, code: 101, broker: 1194, side: buy, type: at-auction-limit, price: 31.90, qty: 11000 }
  - { at: "9:05", do: new, id: A, code: 101, broker: 1021, side: buy, type: at-auction, qty: 2000 }
  - {
      at: "9:05",
      do: new,
      id: M,
      code: 101,
      broker: 1234,
      side: sell,
      type: at-auction-limit,
      price: 32.00,
      qty: 10000,
    }
  - { at: "9:10", do: new, id: Q, code: 101, broker: 3439, side: sell, type: at-auction-limit, price: 31.90, qty: 8000 }
  - { at: "9:11", do: new, id: C, code: 101, broker: 8137, side: buy, type: at-auction-limit, price: 32.00, qty: 8000 }
  - { at: "9:12", do: new, id: K, code: 101, broker: 4086, side: sell, type: at-auction-limit, price: 32.10, qty: 8000 }
  - { at: "9:13", do: new, id: N, code: 101, broker: 2846, side: sell, type: at-auction-limit, price: 32.00, qty: 6000 }
