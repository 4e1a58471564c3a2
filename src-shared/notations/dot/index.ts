export { read } from '../depict/index.ts'
