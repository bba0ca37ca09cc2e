# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-21
pin: { match: "9:21", close: "16:09" }
start: "9:12"
lesson:
  title:
    en: No IEP
    zh-HK: 沒有參考平衡價格
    zh-CN: 没有参考平衡价格
  briefing:
    en: |-
      An auction has a price only when a limit bid reaches a limit ask. At-auction orders cannot make one, however many there are on both sides.
      This morning the best bid is 9.90 and the best ask is 10.00.
    zh-HK: |-
      只有限價買盤觸及限價賣盤，競價才會有價格。無論雙方有多少競價盤，都不能定價。
      今早最高買盤價是 9.90，最低賣盤價是 10.00。
    zh-CN: |-
      只有限价买盘触及限价卖盘，竞价才会有价格。无论双方有多少竞价盘，都不能定价。
      今早最高买盘价是 9.90，最低卖盘价是 10.00。
  instruction:
    en: Buy 5,000 Harbour in the opening auction, at no more than 10.00.
    zh-HK: 在開市競價買入海港 5,000 股，不可高於 10.00。
    zh-CN: 在开市竞价买入海港 5,000 股，不可高于 10.00。
  debrief:
    en: |-
      With no IEP nothing matches, and every at-auction order is cancelled. A bid at 10.00 crosses the book and gives the auction its price, which also lets the waiting at-auction orders trade.
      When the IEP is blank, do not count on an at-auction order.
    zh-HK: |-
      沒有參考平衡價格便不會對盤，所有競價盤都會被取消。出價 10.00 令買賣盤相交，競價因而有了價格，輪候中的競價盤也得以成交。
      參考平衡價格空白時，不要指望競價盤。
    zh-CN: |-
      没有参考平衡价格便不会对盘，所有竞价盘都会被取消。出价 10.00 令买卖盘相交，竞价因而有了价格，轮候中的竞价盘也得以成交。
      参考平衡价格空白时，不要指望竞价盘。
  ends: "9:22"
  checks:
    - says:
        en: Bought 5,000 with a limit order
        zh-HK: 以限價買入 5,000 股
        zh-CN: 以限价买入 5,000 股
      hint:
        en: The bid had to reach the ask at 10.00.
        zh-HK: 買盤須觸及 10.00 的賣盤。
        zh-CN: 买盘须触及 10.00 的卖盘。
      expect: filled
      side: buy
      type: at-auction-limit
      highest: "10.00"
      least: 5000
      most: 5000
      points: 3
    - says:
        en: The client's limit was respected
        zh-HK: 沒有違反客戶的限價
        zh-CN: 没有违反客户的限价
      hint:
        en: An at-auction order has no limit. It trades at whatever price the auction finds.
        zh-HK: 競價盤沒有限價，競價定出甚麼價格便以甚麼價格成交。
        zh-CN: 竞价盘没有限价，竞价定出甚么价格便以甚么价格成交。
      expect: resting
      side: buy
      type: at-auction
      until: "9:20:59.999"
      most: 0
  solution:
    - { at: "9:13", do: new, id: X, code: "00101", side: buy, type: at-auction-limit, price: "10.00", qty: 5000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "10.00" }
actions:
  - { at: "9:01", do: new, id: B, code: "00101", broker: 1001, side: buy, type: at-auction-limit, price: "9.90", qty: 40000 }
  - { at: "9:02", do: new, id: S, code: "00101", broker: 1002, side: sell, type: at-auction-limit, price: "10.00", qty: 3000000 }
  - { at: "9:04", do: new, id: A, code: "00101", broker: 1003, side: buy, type: at-auction, qty: 8000 }
  - { at: "9:06", do: new, id: A2, code: "00101", broker: 1004, side: sell, type: at-auction, qty: 6000 }
