export { FONT_FAMILY, fontOf, type Font, type Role } from './font.ts'
export { measure, type Measured, measureListing } from './measure.ts'
