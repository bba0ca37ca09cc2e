# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-21
pin: { match: "9:21", close: "16:09" }
start: "9:12"
lesson:
  title:
    en: Short selling
    zh-HK: 賣空
    zh-CN: 卖空
  briefing:
    en: |-
      A sale of borrowed stock must be marked as a short sell. In the opening auction it needs a price, which may not be below the previous close.
      Ordinary sellers are under no such rule, and some are already below it.
    zh-HK: |-
      賣出借來的股份必須標明為賣空。在開市競價中，賣空盤須有價格，而且不得低於上日收市價。
      一般賣家不受此限，部分已要價更低。
    zh-CN: |-
      卖出借来的股份必须标明为卖空。在开市竞价中，卖空盘须有价格，而且不得低于上日收市价。
      一般卖家不受此限，部分已要价更低。
  instruction:
    en: I have borrowed 3,000 Harbour. Sell them in the opening auction, as keenly as the rules allow.
    zh-HK: 我已借入海港 3,000 股。請在規則容許下以最進取的價格，於開市競價賣出。
    zh-CN: 我已借入海港 3,000 股。请在规则容许下以最进取的价格，于开市竞价卖出。
  debrief:
    en: |-
      The floor was the previous close, 20.00, and an at-auction short sell is never taken. Offered at the floor, the order still got the higher opening price.
      Entering it as an ordinary sale would have passed the exchange's checks, which cannot see who owns what, and would have been a false marking.
    zh-HK: |-
      價格下限是上日收市價 20.00，而競價賣空盤一律不獲接受。按下限要價，仍以較高的開市價成交。
      當作一般賣盤輸入雖可通過交易所的檢查（系統看不到誰持有股份），卻屬標記不實。
    zh-CN: |-
      价格下限是上日收市价 20.00，而竞价卖空盘一律不获接受。按下限要价，仍以较高的开市价成交。
      当作一般卖盘输入虽可通过交易所的检查（系统看不到谁持有股份），却属标记不实。
  ends: "9:22"
  checks:
    - says:
        en: Sold 3,000 short
        zh-HK: 賣空 3,000 股
        zh-CN: 卖空 3,000 股
      expect: filled
      side: short-sell
      least: 3000
      most: 3000
      points: 2
    - says:
        en: It was offered at the floor, 20.00
        zh-HK: 按下限 20.00 要價
        zh-CN: 按下限 20.00 要价
      hint:
        en: The previous close is the lowest price that a short sell may ask before the open.
        zh-HK: 開市前，賣空盤最低只可要價上日收市價。
        zh-CN: 开市前，卖空盘最低只可要价上日收市价。
      expect: resting
      side: short-sell
      highest: "20.00"
      until: "9:20:59.999"
      least: 3000
    - says:
        en: It was never entered as an ordinary sale
        zh-HK: 從未當作一般賣盤輸入
        zh-CN: 从未当作一般卖盘输入
      hint:
        en: Borrowed stock is sold with Short sell.
        zh-HK: 借來的股份須以「賣空」賣出。
        zh-CN: 借来的股份须以“卖空”卖出。
      expect: entered
      side: sell
      most: 0
      points: 2
  solution:
    - { at: "9:13", do: new, id: X, code: "00101", side: short-sell, type: at-auction-limit, price: "20.00", qty: 3000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "20.00", shortSell: true }
actions:
  - { at: "9:01", do: new, id: B, code: "00101", broker: 1001, side: buy, type: at-auction-limit, price: "20.10", qty: 2500000 }
  - { at: "9:02", do: new, id: S, code: "00101", broker: 1002, side: sell, type: at-auction-limit, price: "19.90", qty: 80000 }
  - { at: "9:06", do: new, id: S2, code: "00101", broker: 1003, side: sell, type: at-auction-limit, price: "20.10", qty: 120000 }
