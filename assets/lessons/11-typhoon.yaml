# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2019-07-31
pin: { close: "16:09" }
start: "13:38:30"
lesson:
  title:
    en: A typhoon afternoon
    zh-HK: 颱風襲港的下午
    zh-CN: 台风袭港的下午
  briefing:
    en: |-
      Until September 2024, typhoon signal 8 during trading closed the market fifteen minutes later, with no closing auction.
      It is July 2019, and a storm is near. Watch the session bar.
    zh-HK: |-
      2024 年 9 月之前，交易時段內發出八號颱風信號，市場會在十五分鐘後收市，亦沒有收市競價。
      現在是 2019 年 7 月，颱風正在逼近。請留意時段列。
    zh-CN: |-
      2024 年 9 月之前，交易时段内发出八号台风信号，市场会在十五分钟后收市，亦没有收市竞价。
      现在是 2019 年 7 月，台风正在逼近。请留意时段列。
  instruction:
    en: Sell 5,000 Harbour in the closing auction. If there is to be none, sell before the market shuts, at 19.80 or more.
    zh-HK: 在收市競價賣出海港 5,000 股。如沒有收市競價，便在停市前以 19.80 或以上賣出。
    zh-CN: 在收市竞价卖出海港 5,000 股。如没有收市竞价，便在停市前以 19.80 或以上卖出。
  debrief:
    en: |-
      The signal went up at 13:40, and trading ended at 13:55. The closing price was the median of the last minute's nominal prices, and every order left was cancelled.
      An order held for the closing auction would never have been sent. Today the market stays open in such weather, but complaints about earlier dates follow the earlier rule.
    zh-HK: |-
      八號信號於 13:40 發出，交易在 13:55 結束。收市價是最後一分鐘按盤價的中位數，餘下的買賣盤全部取消。
      為收市競價暫存的買賣盤永遠不會發出。如今市場在惡劣天氣下照常交易，但涉及較早日期的投訴仍按舊規則處理。
    zh-CN: |-
      八号信号于 13:40 发出，交易在 13:55 结束。收市价是最后一分钟按盘价的中位数，余下的买卖盘全部取消。
      为收市竞价暂存的买卖盘永远不会发出。如今市场在恶劣天气下照常交易，但涉及较早日期的投诉仍按旧规则处理。
  ends: "13:57"
  checks:
    - says:
        en: Sold 5,000 at 19.80 or more once the signal was up
        zh-HK: 信號發出後以 19.80 或以上賣出 5,000 股
        zh-CN: 信号发出后以 19.80 或以上卖出 5,000 股
      hint:
        en: There were fifteen minutes, from 13:40 to 13:55.
        zh-HK: 由 13:40 至 13:55，共有十五分鐘。
        zh-CN: 由 13:40 至 13:55，共有十五分钟。
      expect: filled
      side: sell
      lowest: "19.80"
      from: "13:40"
      least: 5000
      most: 5000
      points: 3
    - says:
        en: Nothing was sold before the signal
        zh-HK: 信號發出前沒有賣出
        zh-CN: 信号发出前没有卖出
      expect: filled
      side: sell
      until: "13:39:59.999"
      most: 0
  solution:
    - { at: "13:42", do: new, id: X, code: "00101", side: sell, type: enhanced-limit, price: "19.90", qty: 5000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "20.00", cas: true }
actions:
  - { at: "13:30", do: new, id: B, code: "00101", broker: 1001, side: buy, type: limit, price: "19.98", qty: 40000 }
  - { at: "13:30", do: new, id: B2, code: "00101", broker: 1002, side: buy, type: limit, price: "19.90", qty: 3000000 }
  - { at: "13:31", do: new, id: S, code: "00101", broker: 1003, side: sell, type: limit, price: "20.00", qty: 60000 }
  - { at: "13:35", do: new, id: B3, code: "00101", broker: 1004, side: buy, type: limit, price: "20.00", qty: 5000 }
  - { at: "13:40", do: weather, signal: typhoon-8, state: raised }
  - at: "13:40"
    do: news
    headline:
      en: Typhoon signal 8 is now in force.
      zh-HK: 八號颱風信號現正生效。
      zh-CN: 八号台风信号现正生效。
  - { at: "13:46", do: new, id: S2, code: "00101", broker: 1005, side: sell, type: enhanced-limit, price: "19.90", qty: 60000 }
