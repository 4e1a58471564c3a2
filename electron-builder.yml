# `npm run dist` makes the installers for the system that it runs on.
appId: app.limner.Limner
productName: Limner
directories:
  output: release
  buildResources: resources
files:
  - out
  - resources/icon.png
  - LICENSE
  - '!out/.sources'
# The one native package comes prebuilt, and the system cannot load it from inside an archive.
npmRebuild: false
asarUnpack:
  - '**/*.node'
  - '**/icudtl.dat'
publish: null
fileAssociations:
  - ext: depict
    name: Limner description
    description: Limner description
    mimeType: text/x-depict
    role: Editor
linux:
  target: AppImage
  category: Graphics
mac:
  target: dmg
  category: public.app-category.graphics-design
win:
  target: nsis
# electron-builder registers file types on Windows only in an installation for all users.
nsis:
  perMachine: true
  oneClick: false
