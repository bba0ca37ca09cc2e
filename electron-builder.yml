appId: app.uncross.terminal
icon: assets/icons/icon.png
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  output: release
# Every library is bundled into out, so nothing from node_modules is needed.
files:
  - out/**
  - "!out/main/cli.js"
  - LICENSE
npmRebuild: false
electronLanguages: [en, en-US, en-GB, zh-TW, zh_TW, zh-CN, zh_CN]

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature, without which Apple silicon will not run the app.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: uncross
    name: Uncross journal
    description: Uncross journal
    mimeType: application/x-uncross-journal
    role: Viewer

win:
  target: nsis
nsis:
  oneClick: false
  # Windows takes a file association only from an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.finance

linux:
  target: [AppImage, deb]
  # The command line is `uncross`.
  executableName: uncross-terminal
  category: Office;Finance
  maintainer: The Uncross authors
  synopsis: A trading terminal for the Hong Kong exchange's auctions
