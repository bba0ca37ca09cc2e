# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-04
pin: { match: "9:21", close: "16:09" }
start: "15:58:30"
lesson:
  title:
    en: An index-rebalance close
    zh-HK: 指數換馬日的收市
    zh-CN: 指数换马日的收市
  briefing:
    en: |-
      Harbour joins an index at today's closing price, so funds that track it must buy at that price and no other.
      The closing auction takes orders from 16:01, within 5% of a reference price fixed at 16:00. Cancelling stops at 16:06, and the close comes at random between 16:08 and 16:10.
    zh-HK: |-
      海港將按今日收市價納入指數，追蹤該指數的基金必須以收市價買入。
      收市競價由 16:01 起接受買賣盤，價格須在 16:00 所定參考價的上下 5% 之內。16:06 起不可取消，收市時刻則在 16:08 至 16:10 之間隨機決定。
    zh-CN: |-
      海港将按今日收市价纳入指数，追踪该指数的基金必须以收市价买入。
      收市竞价由 16:01 起接受买卖盘，价格须在 16:00 所定参考价的上下 5% 之内。16:06 起不可取消，收市时刻则在 16:08 至 16:10 之间随机决定。
  instruction:
    en: We track the index. Buy 10,000 Harbour at the closing price, whatever it is, and not before.
    zh-HK: 我們追蹤指數。請以收市價買入海港 10,000 股，不論價格，也不要提早買入。
    zh-CN: 我们追踪指数。请以收市价买入海港 10,000 股，不论价格，也不要提早买入。
  debrief:
    en: |-
      The funds' buying lifted the close well above the last trade. Buying earlier would have been cheaper, and wrong: a tracker's risk is to differ from the closing price.
      An at-auction order, sent before the random close can fall, is the way to be sure. A limit at the first IEP was left behind.
    zh-HK: |-
      基金的買盤令收市價遠高於最後成交價。提早買入雖然較便宜，卻是錯的：追蹤基金的風險在於偏離收市價。
      在隨機收市可能出現前發出競價盤，才最穩妥。按最初的參考平衡價格所下的限價盤則無法成交。
    zh-CN: |-
      基金的买盘令收市价远高于最后成交价。提早买入虽然较便宜，却是错的：追踪基金的风险在于偏离收市价。
      在随机收市可能出现前发出竞价盘，才最稳妥。按最初的参考平衡价格所下的限价盘则无法成交。
  ends: "16:10"
  checks:
    - says:
        en: Bought 10,000 at the close
        zh-HK: 在收市時買入 10,000 股
        zh-CN: 在收市时买入 10,000 股
      hint:
        en: An at-auction order goes before every limit order.
        zh-HK: 競價盤排在所有限價盤之前。
        zh-CN: 竞价盘排在所有限价盘之前。
      expect: filled
      side: buy
      from: "16:08"
      least: 10000
      most: 10000
      points: 3
    - says:
        en: Nothing was bought before it
        zh-HK: 收市前沒有買入
        zh-CN: 收市前没有买入
      expect: filled
      side: buy
      until: "16:00"
      most: 0
      points: 2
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
    - { at: "16:02", do: new, id: X, code: "00101", side: buy, type: at-auction, qty: 10000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "50.00" }
actions:
  - { at: "15:50", do: new, id: B, code: "00101", broker: 1001, side: buy, type: limit, price: "49.98", qty: 30000 }
  - { at: "15:50", do: new, id: S, code: "00101", broker: 1002, side: sell, type: limit, price: "50.00", qty: 60000 }
  - { at: "15:58", do: new, id: B2, code: "00101", broker: 1003, side: buy, type: limit, price: "50.00", qty: 10000 }
  - { at: "16:01:10", do: new, id: S2, code: "00101", broker: 1004, side: sell, type: at-auction-limit, price: "50.50", qty: 900000 }
  - { at: "16:01:20", do: new, id: F1, code: "00101", broker: 1005, side: buy, type: at-auction, qty: 600000 }
  - { at: "16:01:30", do: new, id: B3, code: "00101", broker: 1006, side: buy, type: at-auction-limit, price: "50.50", qty: 50000 }
  - { at: "16:03", do: new, id: S3, code: "00101", broker: 1007, side: sell, type: at-auction-limit, price: "51.00", qty: 1000000 }
  - { at: "16:04", do: new, id: F2, code: "00101", broker: 1008, side: buy, type: at-auction, qty: 2000000 }
  - { at: "16:05", do: new, id: S4, code: "00101", broker: 1009, side: sell, type: at-auction-limit, price: "51.50", qty: 3000000 }
  - { at: "16:05:10", do: new, id: S5, code: "00101", broker: 1010, side: sell, type: at-auction-limit, price: "51.50", qty: 3000000 }
  - { at: "16:05:30", do: new, id: B4, code: "00101", broker: 1011, side: buy, type: at-auction-limit, price: "51.50", qty: 100000 }
  - { at: "16:07", do: new, id: F3, code: "00101", broker: 1012, side: buy, type: at-auction, qty: 800000 }
