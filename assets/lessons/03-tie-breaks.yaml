# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-21
pin: { match: "9:21", close: "16:09" }
start: "9:12"
lesson:
  title:
    en: Tie-breaks
    zh-HK: 平手時的規則
    zh-CN: 平手时的规则
  briefing:
    en: |-
      One buyer bids 60.20 and one seller asks 59.90, for the same size. Both prices match the same number of shares, so further rules must choose.
      Read "Why this price?" before and after you send your order. The ticket shows what each price would do before you commit to it.
    zh-HK: |-
      一位買家出價 60.20，一位賣家要價 59.90，數量相同。兩個價格可配對的股數一樣，須由其後的規則決定。
      落盤前後都請查看定價原因面板。發出之前，落盤面板會顯示每個價格的結果。
    zh-CN: |-
      一位买家出价 60.20，一位卖家要价 59.90，数量相同。两个价格可配对的股数一样，须由其后的规则决定。
      下单前后都请查看定价原因面板。发出之前，下单面板会显示每个价格的结果。
  instruction:
    en: Sell 1,000 Harbour in the opening auction. It must trade, but take no less than 59.85.
    zh-HK: 在開市競價賣出海港 1,000 股。必須成交，但不可低於 59.85。
    zh-CN: 在开市竞价卖出海港 1,000 股。必须成交，但不可低于 59.85。
  debrief:
    en: |-
      At first the prices tied on shares matched and on imbalance, so rule 4 chose 59.90, the nearer to the previous close. Your order left sellers over at both, so rule 3 chose the lower.
      An offer at 59.90 would have queued behind 500,000 shares and missed. One at 59.85 goes first, and still gets 59.90: your limit sets your place, and the auction sets your price.
    zh-HK: |-
      起初兩個價格的配對量及差額相同，於是由規則 4 選出較接近上日收市價的 59.90。你的賣盤令兩個價位都有賣盤剩餘，於是改由規則 3 選出較低者。
      要價 59.90 會排在 500,000 股之後而無法成交；要價 59.85 則排在最前，成交價仍是 59.90。限價決定次序，競價決定價格。
    zh-CN: |-
      起初两个价格的配对量及差额相同，于是由规则 4 选出较接近上日收市价的 59.90。你的卖盘令两个价位都有卖盘剩余，于是改由规则 3 选出较低者。
      要价 59.90 会排在 500,000 股之后而无法成交；要价 59.85 则排在最前，成交价仍是 59.90。限价决定次序，竞价决定价格。
  ends: "9:22"
  checks:
    - says:
        en: Sold 1,000 at 59.85 or more
        zh-HK: 以 59.85 或以上賣出 1,000 股
        zh-CN: 以 59.85 或以上卖出 1,000 股
      hint:
        en: At 59.90 the earlier seller takes every share. Better the price by a spread, before 09:15 fixes the limits.
        zh-HK: 在 59.90，較早的賣家會取去全部股數。請在 09:15 定下限價前，把要價調低一個價位。
        zh-CN: 在 59.90，较早的卖家会取去全部股数。请在 09:15 定下限价前，把要价调低一个价位。
      expect: filled
      side: sell
      lowest: "59.85"
      least: 1000
      most: 1000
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
      side: sell
      type: at-auction
      until: "9:20:59.999"
      most: 0
    - says:
        en: No offer was below 59.85
        zh-HK: 沒有低於 59.85 的賣盤
        zh-CN: 没有低于 59.85 的卖盘
      expect: resting
      side: sell
      highest: "59.80"
      until: "9:20:59.999"
      most: 0
  solution:
    - { at: "9:13", do: new, id: X, code: "00101", side: sell, type: at-auction-limit, price: "59.85", qty: 1000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "60.00" }
actions:
  - { at: "9:05", do: new, id: B, code: "00101", broker: 1001, side: buy, type: at-auction-limit, price: "60.20", qty: 500000 }
  - { at: "9:06", do: new, id: S, code: "00101", broker: 1002, side: sell, type: at-auction-limit, price: "59.90", qty: 500000 }
