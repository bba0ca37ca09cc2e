# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-21
pin: { match: "9:21", close: "16:09" }
start: "9:51"
lesson:
  title:
    en: A cooling-off
    zh-HK: 冷靜期
    zh-CN: 冷静期
  briefing:
    en: |-
      A trade more than 10% from the price of five minutes before does not happen. It starts a five-minute cooling-off instead, in which trading goes on, but only inside that band.
      Harbour opened at 100.00, and buyers are chasing it.
    zh-HK: |-
      較五分鐘前的價格相差逾 10% 的交易不會成交，而是觸發五分鐘的冷靜期。期間交易繼續，但只限於該價格範圍之內。
      海港以 100.00 開市，買家正在追價。
    zh-CN: |-
      较五分钟前的价格相差逾 10% 的交易不会成交，而是触发五分钟的冷静期。期间交易继续，但只限于该价格范围之内。
      海港以 100.00 开市，买家正在追价。
  instruction:
    en: Do not chase Harbour. If it goes into a cooling-off, buy 500 while that lasts.
    zh-HK: 不要追入海港。如觸發冷靜期，便在期內買入 500 股。
    zh-CN: 不要追入海港。如触发冷静期，便在期内买入 500 股。
  debrief:
    en: |-
      The order that would have traded at 110.10 was stopped, and the band was 90.00 to 110.00 until 09:56:30.
      A cooling-off is not a suspension: orders inside the band are taken and trade as usual. Those outside it are refused, even if the book shows an ask there.
    zh-HK: |-
      本應以 110.10 成交的買盤被截停，價格範圍是 90.00 至 110.00，直至 09:56:30。
      冷靜期不是停牌：範圍內的買賣盤照常獲接受及成交；範圍外的則會被拒絕，即使該價位仍有賣盤。
    zh-CN: |-
      本应以 110.10 成交的买盘被截停，价格范围是 90.00 至 110.00，直至 09:56:30。
      冷静期不是停牌：范围内的买卖盘照常获接受及成交；范围外的则会被拒绝，即使该价位仍有卖盘。
  ends: "9:57"
  checks:
    - says:
        en: Bought 500 during the cooling-off
        zh-HK: 在冷靜期內買入 500 股
        zh-CN: 在冷静期内买入 500 股
      hint:
        en: From 09:52 there was a seller at 110.00, the top of the band.
        zh-HK: 由 09:52 起，範圍上限 110.00 有賣盤。
        zh-CN: 由 09:52 起，范围上限 110.00 有卖盘。
      expect: filled
      side: buy
      from: "9:51:30"
      until: "9:56:29.999"
      least: 500
      most: 500
      points: 3
    - says:
        en: Nothing was bought before it
        zh-HK: 冷靜期前沒有買入
        zh-CN: 冷静期前没有买入
      expect: filled
      side: buy
      until: "9:51:29.999"
      most: 0
    - says:
        en: Nothing of yours was refused
        zh-HK: 你的指示全部沒有被拒絕
        zh-CN: 你的指示全部没有被拒绝
      hint:
        en: The session bar shows what is allowed now, and the ticket shows the prices that will be taken.
        zh-HK: 時段列顯示現時可以做甚麼，落盤面板則顯示可接受的價格。
        zh-CN: 时段列显示现时可以做甚么，下单面板则显示可接受的价格。
      expect: refused
      most: 0
  solution:
    - { at: "9:53", do: new, id: X, code: "00101", side: buy, type: limit, price: "110.00", qty: 500 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 100, previousClose: "100.00", vcm: 10 }
actions:
  - { at: "9:01", do: new, id: A, code: "00101", broker: 1001, side: buy, type: at-auction-limit, price: "100.00", qty: 100 }
  - { at: "9:01", do: new, id: B, code: "00101", broker: 1002, side: sell, type: at-auction-limit, price: "100.00", qty: 100 }
  - { at: "9:50", do: new, id: C, code: "00101", broker: 1003, side: buy, type: limit, price: "105.00", qty: 100 }
  - { at: "9:50", do: new, id: D, code: "00101", broker: 1004, side: sell, type: limit, price: "110.00", qty: 100 }
  - { at: "9:50", do: new, id: E, code: "00101", broker: 1005, side: sell, type: limit, price: "110.10", qty: 20000 }
  - { at: "9:51:30", do: new, id: F, code: "00101", broker: 1006, side: buy, type: enhanced-limit, price: "110.10", qty: 5000 }
  - { at: "9:52", do: new, id: G, code: "00101", broker: 1007, side: sell, type: limit, price: "110.00", qty: 300000 }
