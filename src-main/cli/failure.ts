import { TraceError } from '../../src-shared/trace/sniff.ts'
import { FileError } from '../files/errors.ts'

export const STATUS = { success: 0, failure: 1, wrongCall: 2 } as const

/** Ends a command with one line on standard error: `where: error: message`. */
export class Failure extends Error {
  readonly where: string
  readonly status: number

  constructor(where: string, message: string, status: number = STATUS.failure) {
    super(message)
    this.where = where
    this.status = status
  }
}

export function wrongCall(message: string): Failure {
  return new Failure('limner', message, STATUS.wrongCall)
}

/** Puts a file's name to whatever `work` finds wrong with it. */
export async function concerning<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    const isForUsers = error instanceof FileError || error instanceof TraceError
    throw isForUsers ? new Failure(name, error.message) : error
  }
}
