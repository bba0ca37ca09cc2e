# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-21
pin: { futures: [ "9:09:30", "9:12:30" ] }
start: "9:07"
lesson:
  title:
    en: "Futures: an auction order converts"
    zh-HK: 期貨：競價盤的轉換
    zh-CN: 期货：竞价盘的转换
  briefing:
    en: |-
      On the securities market, what is left of an at-auction order is cancelled. On the futures market it lives on, as a limit order at the calculated opening price.
      HSI futures open at 09:15, and sellers are scarce. Auction orders are taken until a random instant between 09:12 and 09:13.
    zh-HK: |-
      在證券市場，競價盤未成交的部分會被取消；在期貨市場，則會轉為以擬定開市價為限價的限價盤。
      恒指期貨於 09:15 開市，賣家不多。競價盤可輸入至 09:12 與 09:13 之間的隨機時刻。
    zh-CN: |-
      在证券市场，竞价盘未成交的部分会被取消；在期货市场，则会转为以拟定开市价为限价的限价盘。
      恒指期货于 09:15 开市，卖家不多。竞价盘可输入至 09:12 与 09:13 之间的随机时刻。
  instruction:
    en: "Buy 10 HSI at the open, at any price. I want only what the open gives me: leave nothing working."
    zh-HK: 開市時買入 10 張恒指，不論價格。我只要開市時買到的，不要留下任何買盤。
    zh-CN: 开市时买入 10 张恒指，不论价格。我只要开市时买到的，不要留下任何买盘。
  debrief:
    en: |-
      The sellers had only three contracts. The rest became a limit order at 26010, marked Converted in the Order Book, and would have traded whenever a seller came.
      After a futures open, always look for what has been converted.
    zh-HK: |-
      賣家只有三張合約。餘下部分轉為 26010 的限價盤，並標示為已轉換；一有賣家便會成交。
      期貨開市後，務必查看有沒有已轉換的買賣盤。
    zh-CN: |-
      卖家只有三张合约。余下部分转为 26010 的限价盘，并标示为已转换；一有卖家便会成交。
      期货开市后，务必查看有没有已转换的买卖盘。
  ends: "9:17"
  checks:
    - says:
        en: An auction order for 10 was in the book at the open
        zh-HK: 開市時有 10 張的競價買盤在輪候
        zh-CN: 开市时有 10 张的竞价买盘在轮候
      expect: resting
      side: buy
      type: at-auction
      until: "9:14:59.999"
      least: 10
      most: 10
      points: 2
    - says:
        en: The converted remainder was cancelled
        zh-HK: 已取消轉換後的餘額
        zh-CN: 已取消转换后的余额
      hint:
        en: It does not cancel itself. You had until 09:17.
        zh-HK: 餘額不會自行取消，須在 09:17 前處理。
        zh-CN: 余额不会自行取消，须在 09:17 前处理。
      expect: cancelled
      side: buy
      from: "9:15"
      points: 2
    - says:
        en: Nothing was left working
        zh-HK: 沒有留下任何買賣盤
        zh-CN: 没有留下任何买卖盘
      expect: resting
      most: 0
    - says:
        en: Nothing was bought after the open
        zh-HK: 開市後沒有再買入
        zh-CN: 开市后没有再买入
      expect: filled
      from: "9:15:00.001"
      most: 0
      points: 2
  solution:
    - { at: "9:08", do: new, id: X, code: HSI, side: buy, type: at-auction, qty: 10 }
    - { at: "9:15:30", do: cancel, id: X }
instruments:
  - { code: HSI, name: Hang Seng 恒指, class: future, previousClose: "26000" }
actions:
  - { at: "8:50", do: new, id: B, code: HSI, broker: 1001, side: buy, type: limit, price: "26010", qty: 2 }
  - { at: "8:52", do: new, id: S, code: HSI, broker: 1002, side: sell, type: limit, price: "26010", qty: 3 }
  - { at: "8:55", do: new, id: S2, code: HSI, broker: 1003, side: sell, type: limit, price: "26060", qty: 20 }
  - { at: "8:58", do: new, id: B2, code: HSI, broker: 1004, side: buy, type: limit, price: "25990", qty: 8 }
