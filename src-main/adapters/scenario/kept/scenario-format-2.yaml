# Leaving out any one of the other orders changes what becomes of the order, or why.
# This is a simulation from an order log, not the market's record. Orders that the log lacks, such as other brokers', are not in it.
# In the record: Expired, none filled.

format: 2
title: "Simulation: Reproduction of order R1"
date: 2026-03-04
seed: 1
timetable: full
pin:
  match: 09:21:00.000
  close: 16:09:00.000
dealer: "1234"
start: 09:01:50.000
instruments:
  - { code: "00700", name: Tencent, class: equity, lot: 100, previousClose: "500.00", shortSell: true }
actions:
  - {
      at: 09:02:00.000,
      do: new,
      id: R1,
      code: "00700",
      broker: "1234",
      side: buy,
      type: at-auction-limit,
      price: "500.00",
      qty: 100,
    }
  - {
      at: 09:03:00.000,
      do: new,
      id: R2,
      code: "00700",
      broker: "1234",
      side: sell,
      type: at-auction-limit,
      price: "499.00",
      qty: 100,
    }
derived: '{"log":{"orders":[{"id":"R1","outcome":{"status":"expired","filled":0,"averagePrice":null,"fills":[],"rejectText":null,"cancelledAt":null},"discrepancies":["status","filled"]},{"id":"R2","outcome":{"status":"filled","filled":100,"averagePrice":"502","fills":[],"rejectText":null,"cancelledAt":null},"discrepancies":["price"],"averages":{"recorded":"502.00","simulated":"500.00"}}],"differing":[{"code":"00700","orders":2},{"code":"09988","orders":1}]}}'
