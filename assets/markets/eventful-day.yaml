# Most things that can befall a day, close together. Every company here is made up.
format: 1
title: An eventful day
date: 2023-08-31
start: "09:49:30"
pin: { match: "09:21" }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "10.00", shortSell: true, vcm: 10 }
  - { code: "00202", name: Peak 山頂, class: equity, lot: 500, previousClose: "64.00", vcm: 10 }
  - {
      code: "61606",
      name: Harbour Bear,
      class: cbbc,
      lot: 10000,
      previousClose: "0.090",
      underlying: "00101",
      callPrice: "10.90",
      bull: false,
    }
actions:
  # Harbour opens at 10.00, so its volatility control allows 9.00 to 11.00.
  - {
      at: "09:05",
      do: new,
      id: A,
      code: "00101",
      broker: "4410",
      side: buy,
      type: at-auction-limit,
      price: "10.00",
      qty: 20000,
    }
  - {
      at: "09:06",
      do: new,
      id: B,
      code: "00101",
      broker: "6998",
      side: sell,
      type: at-auction-limit,
      price: "10.00",
      qty: 20000,
    }
  - { at: "09:47", do: new, id: C, code: "00101", broker: "4410", side: buy, type: limit, price: "10.60", qty: 30000 }
  - { at: "09:47", do: new, id: D, code: "00101", broker: "3439", side: sell, type: limit, price: "10.98", qty: 5000 }
  - { at: "09:48", do: new, id: E, code: "00101", broker: "2846", side: sell, type: limit, price: "11.04", qty: 8000 }
  - { at: "09:48", do: new, id: W, code: "61606", broker: "1234", side: buy, type: limit, price: "0.080", qty: 100000 }
  # This buyer's first fill calls the bear contract, and the next would break the band.
  - {
      at: "09:52",
      do: new,
      id: F,
      code: "00101",
      broker: "8137",
      side: buy,
      type: enhanced-limit,
      price: "11.04",
      qty: 10000,
    }
  # Another broker books a trade against you by mistake. Reject it under Trades.
  - { at: "10:00", do: manual-trade, id: M, code: "00202", buyer: "1234", seller: "5342", price: "66.00", qty: 50000 }
  - { at: "10:10", do: suspend, code: "00202" }
  - { at: "13:00", do: resume, code: "00202" }
  - { at: "14:40", do: weather, signal: typhoon-8, state: raised }
