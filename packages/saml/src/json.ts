/** Says how `value` is written as JSON, without changing its class or its enumerable keys. */
export function withJson<Value extends object>(value: Value, toJSON: (this: Value) => unknown): Value {
  return Object.defineProperty(value, "toJSON", { value: toJSON, configurable: true, writable: true });
}
