// All that Lacre asks of the runtime, from Node's modules. Bytes that it gives are Buffers.
export * from "./node/bytes.ts";
export * from "./node/hashes.ts";
export * from "./node/keys.ts";
export * from "./node/signatures.ts";
export * from "./node/streams.ts";
