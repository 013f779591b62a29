/** Bun, Deno and workerd offer node:crypto too, with less in it and quirks of their own. */
export const isDeno = (): boolean => "Deno" in globalThis;
export const isWorkerd = (): boolean => "WebSocketPair" in globalThis;

/** Only on Node does a failure of node:crypto say that the input is bad. */
export const isNode = (): boolean => !("Bun" in globalThis) && !isDeno() && !isWorkerd();
