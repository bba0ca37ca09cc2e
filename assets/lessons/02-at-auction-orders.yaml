# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2019-03-01
start: "9:15:30"
lesson:
  title:
    en: "HKEX's second example: at-auction orders"
    zh-HK: 港交所例子二：競價盤
    zh-CN: 港交所例子二：竞价盘
  briefing:
    en: |-
      An at-auction order has no price. It counts at every price and goes to the front of the queue, so a large one moves the IEP.
      This is HKEX's second worked example, under the rules of 2019. It is past 09:15. Watch the IEP at 09:16, when a seller arrives. The match is at 09:20.
    zh-HK: |-
      競價盤沒有價格，在每個價位都會計算，並排在最前，因此大額競價盤會推動參考平衡價格。
      這是港交所的第二個例子，按 2019 年的規則進行。現已過了 09:15；09:16 有賣家入場，請留意參考平衡價格。對盤時間是 09:20。
    zh-CN: |-
      竞价盘没有价格，在每个价位都会计算，并排在最前，因此大额竞价盘会推动参考平衡价格。
      这是港交所的第二个例子，按 2019 年的规则进行。现已过了 09:15；09:16 有卖家入场，请留意参考平衡价格。对盘时间是 09:20。
  instruction:
    en: Buy 10,000 Harbour at the opening price, whatever it is.
    zh-HK: 以開市價買入海港 10,000 股，不論價格。
    zh-CN: 以开市价买入海港 10,000 股，不论价格。
  debrief:
    en: |-
      The seller's 5,000 took the IEP from 64.00 down to 63.75. One order to buy 10,000 then lifts it to 64.25, where 11,000 match.
      An at-auction order buys certainty of place with uncertainty of price, and your own size is part of that price. Under these rules it was the only type taken after 09:15.
    zh-HK: |-
      賣家的 5,000 股把參考平衡價格由 64.00 推低至 63.75；一個 10,000 股的買盤再把它推高至 64.25，配對 11,000 股。
      競價盤以價格的不確定換取優先次序，而你自己的數量也會影響價格。按當時的規則，09:15 後只接受競價盤。
    zh-CN: |-
      卖家的 5,000 股把参考平衡价格由 64.00 推低至 63.75；一个 10,000 股的买盘再把它推高至 64.25，配对 11,000 股。
      竞价盘以价格的不确定换取优先次序，而你自己的数量也会影响价格。按当时的规则，09:15 后只接受竞价盘。
  ends: "9:21"
  checks:
    - says:
        en: An at-auction order for 10,000 was in the book at the match
        zh-HK: 對盤時有 10,000 股的競價買盤在輪候
        zh-CN: 对盘时有 10,000 股的竞价买盘在轮候
      hint:
        en: No other type is taken between 09:15 and 09:20, and it cannot be changed once sent.
        zh-HK: "09:15 至 09:20 不接受其他類別，而且發出後不能更改。"
        zh-CN: "09:15 至 09:20 不接受其他类别，而且发出后不能更改。"
      expect: resting
      side: buy
      type: at-auction
      until: "9:19:59.999"
      least: 10000
      most: 10000
      points: 3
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
    - { at: "9:18", do: new, id: I, code: "00101", side: buy, type: at-auction, qty: 10000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "64.00" }
actions:
  - { at: "9:02", do: new, id: B, code: "00101", broker: 1001, side: buy, type: at-auction-limit, price: "64.00", qty: 5000 }
  - { at: "9:03", do: new, id: F, code: "00101", broker: 1002, side: sell, type: at-auction-limit, price: "64.25", qty: 2000 }
  - { at: "9:06", do: new, id: A, code: "00101", broker: 1003, side: buy, type: at-auction-limit, price: "64.25", qty: 1000 }
  - { at: "9:08", do: new, id: E, code: "00101", broker: 1004, side: sell, type: at-auction-limit, price: "64.00", qty: 3000 }
  - { at: "9:09", do: new, id: D, code: "00101", broker: 1005, side: sell, type: at-auction-limit, price: "63.75", qty: 2000 }
  - { at: "9:10", do: new, id: G, code: "00101", broker: 1006, side: sell, type: at-auction-limit, price: "64.25", qty: 2000 }
  - { at: "9:12", do: new, id: C, code: "00101", broker: 1007, side: buy, type: at-auction-limit, price: "63.75", qty: 2000 }
  - { at: "9:16", do: new, id: H, code: "00101", broker: 1008, side: sell, type: at-auction, qty: 5000 }
