appId: app.uncross.terminal
icon: assets/icons/icon.png
directories:
  output: release
# Every library is bundled into out, so nothing from node_modules is needed.
files:
  - out/**
npmRebuild: false
linux:
  category: Office;Finance
