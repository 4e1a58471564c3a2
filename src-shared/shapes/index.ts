// What both engines need to know of boxes and arrows: the room that each takes, and how it is written into a drawing.
export { type Content, contentOf, drawnBox, keepsProportions } from './boxes.ts'
export { drawnArrow, drawnLabels, type LabelBlock, labelBlockOf } from './arrows.ts'
export { distanceToOutline, isOnOutline, meetOutlines } from './meeting.ts'
