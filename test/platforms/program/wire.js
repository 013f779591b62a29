/** JSON that carries bytes, written with only what every platform has. */
export const write = (value) =>
  JSON.stringify(value, function (name, shown) {
    const own = this[name];
    return own instanceof Uint8Array
      ? { base64: btoa(Array.from(own, (byte) => String.fromCharCode(byte)).join("")) }
      : shown;
  });

export const read = (text, toBytes = (binary) => Uint8Array.from(binary, (character) => character.charCodeAt(0))) =>
  JSON.parse(text, (_, value) => (typeof value?.base64 === "string" ? toBytes(atob(value.base64)) : value));
