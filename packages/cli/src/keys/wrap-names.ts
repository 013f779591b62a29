export const KEY_WRAPS = [
  "aes-kw",
  "aes-kwp",
  "tripledes-kw",
  "arx-kw-e",
  "arx-kw-g",
  "arx-kw-ex",
  "arx-kw-gx",
] as const;
