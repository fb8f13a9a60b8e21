/** Why a request was refused. The codes are stable: scripts may branch on them. */
export type ErrorCode =
  | "UNKNOWN_PARAMETER"
  | "MISSING_PARAMETER"
  | "CONFLICTING_PARAMETERS"
  | "WRONG_TYPE"
  | "OUT_OF_RANGE"
  | "UNKNOWN_MODE"
  | "START_TOO_CLOSE"
  | "UNBOUND_ORBIT"
  | "TOO_LONG"
  | "ABOVE_NYQUIST"
  | "EVOLUTION_FAILED";

export interface ErrorDetails {
  /** The parameter at fault. */
  parameter?: string;
  /** Its value, as it was given. */
  value?: unknown;
  /** The bound or the form that the value must keep. */
  limit?: number | string;
  /** Parameters with which this refusal goes away, such as `{ fLower: 12 }`. */
  remedy?: Record<string, number | boolean>;
}

/** A refusal. Its fields are plain data, so `toJSON()` carries it out of a worker. */
export class WaveformError extends Error implements ErrorDetails {
  override readonly name = "WaveformError";
  readonly code: ErrorCode;
  readonly parameter?: string;
  readonly value?: unknown;
  readonly limit?: number | string;
  readonly remedy?: Record<string, number | boolean>;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code;
    this.parameter = details.parameter;
    this.value = details.value;
    this.limit = details.limit;
    this.remedy = details.remedy;
  }

  toJSON(): ErrorDetails & { name: string; code: ErrorCode; message: string } {
    const { name, code, message, parameter, value, limit, remedy } = this;
    return { name, code, message, parameter, value, limit, remedy };
  }
}
