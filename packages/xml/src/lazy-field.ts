/**
 * Gives a function that adds the field `name` to a result, computed from `state` when it is first read. Like a getter in an
 * object literal, it survives `{ ...result }`. But V8 keeps such a getter, and all that it closes over, in the old
 * generation, so here all results share one.
 */
export function lazyField<Name extends string, State, Value>(
  name: Name,
  compute: (state: State) => Value,
): <Result extends object>(result: Result, state: State) => Result & { readonly [Key in Name]: Value } {
  const cell = Symbol(name);
  const field = {
    enumerable: true,
    configurable: true,
    get(this: { [cell]: { state: State; value?: Value } }): Value {
      this[cell].value ??= compute(this[cell].state);
      return this[cell].value;
    },
  };
  return (result, state) => {
    Object.defineProperty(result, cell, { value: { state, value: undefined } });
    return Object.defineProperty(result, name, field) as never;
  };
}
