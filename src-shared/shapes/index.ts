// What both engines need to know of boxes and arrows: the room that each takes, and how it is written into a drawing.
export {
  type Content,
  contentOf,
  drawnBox,
  even,
  type FieldPlace,
  isCornerless,
  keepsProportions,
  portsIn,
} from './boxes.ts'
export { drawnArrow, drawnLabels, type LabelBlock, labelBlockOf } from './arrows.ts'
export { distanceToOutline, isOnOutline, meetOutlines, Outlines } from './meeting.ts'

// What painting needs besides.
export { cornersOf, pointOn, radiusOf, type Shaped } from './outlines.ts'
export { FIELD_PADDING } from './records.ts'
export { RING_GAP } from './form.ts'
export { formOf } from './forms.ts'
export { SHARE_BEFORE } from './texts.ts'
