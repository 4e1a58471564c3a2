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
# The default runtime needs FUSE 2, and is started with --no-sandbox.
toolsets:
  appimage: '1.0.3'
linux:
  target: AppImage
  category: Graphics
  # The desktop finds a window's icon by `desktopName` in package.json, which the .desktop file must be named after.
  syncDesktopName: true
  fileAssociations:
    - &mermaid
      ext: [mmd, mermaid]
      name: Mermaid diagram
      description: Mermaid diagram
      mimeType: text/vnd.mermaid
      rank: Alternate
    - &dot
      ext: [dot, gv]
      name: DOT graph
      mimeType: text/vnd.graphviz
      rank: Alternate
mac:
  target: dmg
  category: public.app-category.graphics-design
  # Signed ad hoc, since macOS calls an app with no signature damaged. The hardened runtime is for notarised apps.
  identity: '-'
  hardenedRuntime: false
  fileAssociations: [*mermaid, *dot]
win:
  target: nsis
  # A claim here takes the ending over, and .dot is also Word's.
  fileAssociations:
    - *mermaid
    - ext: gv
      name: DOT graph
      description: DOT graph
# electron-builder registers file types on Windows only in an installation for all users.
nsis:
  perMachine: true
  oneClick: false
