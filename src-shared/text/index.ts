export { FONT_FAMILY, fontOf, type Font } from './font.ts'
export { measure } from './measure.ts'
