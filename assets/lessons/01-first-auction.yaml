# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2019-03-01
start: "9:10:30"
lesson:
  title:
    en: "HKEX's first example: the opening price"
    zh-HK: 港交所例子一：開市價
    zh-CN: 港交所例子一：开市价
  briefing:
    en: |-
      Before the open, orders collect without trading. The exchange keeps working out the one price at which the most shares would change hands: the IEP.
      This is the book of HKEX's first worked example, under the rules of 2019, with one buyer missing. You are that buyer. Orders with a price are taken until 09:15.
    zh-HK: |-
      開市前，買賣盤只會輪候而不會成交。交易所不斷計算可成交最多股數的單一價格，即參考平衡價格。
      這是港交所第一個例子的買賣盤紀錄，按 2019 年的規則進行，只欠一位買家，那就是你。有價格的買賣盤可輸入至 09:15。
    zh-CN: |-
      开市前，买卖盘只会轮候而不会成交。交易所不断计算可成交最多股数的单一价格，即参考平衡价格。
      这是港交所第一个例子的买卖盘记录，按 2019 年的规则进行，只欠一位买家，那就是你。有价格的买卖盘可输入至 09:15。
  instruction:
    en: Buy 8,000 Harbour in the opening auction, bidding 32.00 and no more.
    zh-HK: 在開市競價買入海港 8,000 股，出價 32.00，不可再高。
    zh-CN: 在开市竞价买入海港 8,000 股，出价 32.00，不可再高。
  debrief:
    en: |-
      With one such order, 11,000 shares match at 32.00 and only 10,000 at 31.90, so the market opens at 32.00.
      Everybody trades at that price, even the sellers who asked only 31.90. The order of the queue is at-auction orders, then better prices, then earlier times. That is why the later sellers at 32.00 get nothing.
    zh-HK: |-
      加入一個這樣的買盤後，32.00 可配對 11,000 股，31.90 只有 10,000 股，所以開市價是 32.00。
      所有人都以此價成交，即使只要價 31.90 的賣家也一樣。輪候次序是競價盤、較優價格、較早時間，因此較遲以 32.00 沽出的賣家一股也沒有成交。
    zh-CN: |-
      加入一个这样的买盘后，32.00 可配对 11,000 股，31.90 只有 10,000 股，所以开市价是 32.00。
      所有人都以此价成交，即使只要价 31.90 的卖家也一样。轮候次序是竞价盘、较优价格、较早时间，因此较迟以 32.00 沽出的卖家一股也没有成交。
  ends: "9:21"
  checks:
    - says:
        en: A bid for 8,000 at 32.00 was in the book at the match
        zh-HK: 對盤時有 8,000 股、32.00 的買盤在輪候
        zh-CN: 对盘时有 8,000 股、32.00 的买盘在轮候
      hint:
        en: It takes an at-auction limit order, entered before 09:15.
        zh-HK: 須於 09:15 前輸入競價限價盤。
        zh-CN: 须于 09:15 前输入竞价限价盘。
      expect: resting
      side: buy
      type: at-auction-limit
      lowest: "32.00"
      highest: "32.00"
      until: "9:19:59.999"
      least: 8000
      most: 8000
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
      until: "9:19:59.999"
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
    - { at: "9:11", do: new, id: C, code: "00101", side: buy, type: at-auction-limit, price: "32.00", qty: 8000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "31.80" }
actions:
  - { at: "9:00", do: new, id: B, code: "00101", broker: 1001, side: buy, type: at-auction-limit, price: "32.00", qty: 1000 }
  - { at: "9:01", do: new, id: P, code: "00101", broker: 1002, side: sell, type: at-auction-limit, price: "31.90", qty: 2000 }
  - { at: "9:01", do: new, id: H, code: "00101", broker: 1003, side: sell, type: at-auction-limit, price: "32.20", qty: 4000 }
  - { at: "9:02", do: new, id: D, code: "00101", broker: 1004, side: buy, type: at-auction-limit, price: "31.90", qty: 6000 }
  - { at: "9:05", do: new, id: A, code: "00101", broker: 1005, side: buy, type: at-auction, qty: 2000 }
  - { at: "9:05", do: new, id: M, code: "00101", broker: 1006, side: sell, type: at-auction-limit, price: "32.00", qty: 10000 }
  - { at: "9:08", do: new, id: I, code: "00101", broker: 1007, side: sell, type: at-auction-limit, price: "32.20", qty: 2000 }
  - { at: "9:10", do: new, id: Q, code: "00101", broker: 1008, side: sell, type: at-auction-limit, price: "31.90", qty: 8000 }
  - { at: "9:10", do: new, id: E, code: "00101", broker: 1009, side: buy, type: at-auction-limit, price: "31.90", qty: 3000 }
  - { at: "9:12", do: new, id: K, code: "00101", broker: 1010, side: sell, type: at-auction-limit, price: "32.10", qty: 6000 }
  - { at: "9:12", do: new, id: J, code: "00101", broker: 1011, side: sell, type: at-auction-limit, price: "32.20", qty: 1000 }
  - { at: "9:13", do: new, id: G, code: "00101", broker: 1012, side: buy, type: at-auction-limit, price: "31.80", qty: 2000 }
  - { at: "9:13", do: new, id: N, code: "00101", broker: 1013, side: sell, type: at-auction-limit, price: "32.00", qty: 4000 }
  - { at: "9:13", do: new, id: L, code: "00101", broker: 1014, side: sell, type: at-auction-limit, price: "32.10", qty: 2000 }
  - { at: "9:14", do: new, id: F, code: "00101", broker: 1015, side: buy, type: at-auction-limit, price: "31.90", qty: 2000 }
  - { at: "9:14", do: new, id: O, code: "00101", broker: 1016, side: sell, type: at-auction-limit, price: "32.00", qty: 2000 }
