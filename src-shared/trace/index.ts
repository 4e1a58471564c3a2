// Import this lazily: it brings a validator and a CBOR codec. sniff.ts and location.ts are light.
export { readTrace, type Trace } from './read.ts'
export { TraceError, type TraceFormat } from './sniff.ts'
export { writeRecords, writeTrace } from './write.ts'
