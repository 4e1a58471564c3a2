// The records that are read by a program as well as by people. Their types, tables and fields are part of the format of
// a trace, so they may be added to but not renamed.
export * from './check.ts'
export * from './elk.ts'
export * from './kind.ts'
export * from './moved.ts'
export * from './order.ts'
export * from './place.ts'
export * from './rank.ts'
export * from './route.ts'
export * from './sections.ts'
export * from './shared.ts'
