import { toText } from "./platform/bytes.ts";
import { fingerprintOf } from "./platform/fingerprint.ts";

/** Remembers what `compute` gives for an immutable object, for as long as that object lives. */
export function perObject<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/** Remembers what `parse` gives for the `capacity` most recent inputs. For public data only. */
export function perContent<V>(capacity: number, parse: (bytes: Uint8Array) => V): (bytes: Uint8Array) => V {
  const recent = new Map<string, V>();
  return (bytes) => {
    const digest = toText(fingerprintOf(bytes), "base64");
    const value = recent.get(digest) ?? parse(bytes);
    recent.delete(digest);
    recent.set(digest, value);
    const [oldest] = recent.keys();
    if (recent.size > capacity && oldest) recent.delete(oldest);
    return value;
  };
}
