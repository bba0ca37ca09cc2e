# The market that Uncross opens with, on the latest trading day. Every company and price here is made up.
format: 1
date: 2026-12-21
crowd: { shocks: 1 }
instruments:
  - {
      code: "00101",
      name: Harbour 海港,
      class: equity,
      lot: 1000,
      previousClose: "31.80",
      shortSell: true,
      cas: true,
      vcm: 10,
    }
  - {
      code: "00202",
      name: Peak 山頂,
      class: equity,
      lot: 500,
      previousClose: "64.00",
      shortSell: true,
      cas: true,
      vcm: 10,
    }
  - {
      code: "00303",
      name: Tram 電車,
      class: equity,
      lot: 1000,
      previousClose: "19.98",
      shortSell: true,
      cas: true,
      vcm: 15,
    }
  - {
      code: "00404",
      name: Orchid 蘭花,
      class: equity,
      lot: 100,
      previousClose: "433.20",
      shortSell: true,
      cas: true,
      vcm: 10,
    }
  - { code: "00505", name: Lantau 大嶼, class: equity, lot: 2000, previousClose: "4.62", vcm: 20 }
  - { code: "00606", name: Sampan 舢舨, class: equity, lot: 10000, previousClose: "0.248" }
  - {
      code: "00707",
      name: Lion 獅山,
      class: equity,
      lot: 200,
      previousClose: "118.50",
      shortSell: true,
      cas: true,
      vcm: 10,
    }
  - { code: "00808", name: Arcade 商廊, class: reit, lot: 1000, previousClose: "8.76", shortSell: true, vcm: 15 }
  - { code: "01909", name: Lantern 燈籠, class: equity, lot: 500 }
  - { code: "02404", name: Index 指數, class: etf, lot: 500, previousClose: "26.50", shortSell: true, vcm: 5 }
  - { code: "07505", name: 2× Index 槓桿, class: leveraged, lot: 100, previousClose: "6.25", shortSell: true }
  - {
      code: "61606",
      name: Harbour Bull,
      class: cbbc,
      lot: 10000,
      previousClose: "0.128",
      underlying: "00101",
      callPrice: "28.60",
      bull: true,
    }
  - { code: HSI, name: Hang Seng 恒指, class: future, month: spot, previousClose: "26000", vcm: 5 }
  - { code: MHI, name: Mini HSI 小恒指, class: future, month: spot, previousClose: "26000", vcm: 5 }
  - { code: HHI, name: H-shares 國指, class: future, month: spot, previousClose: "9200", vcm: 5 }
