export { FONT_FAMILY, fontOf, type Font, type Role } from './font.ts'
export { measure, type Measured } from './measure.ts'
export { graphemes } from './width.ts'
