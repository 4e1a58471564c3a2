export { FONT_FAMILY, fontOf, type Font, type Role, scaleOf, styledFont } from './font.ts'
export { measure, type Measured, measureListing, measureWithin } from './measure.ts'
export { fontOfSpan, SMALL, type Span, spansOf, widthOfSpans } from './spans.ts'
