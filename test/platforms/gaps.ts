import { readText } from "../support/workspace.ts";

const uses = (pattern) => (needs) => needs.some((need) => pattern.test(need));
const both = (a, b) => (needs) => a(needs) && b(needs);

function isOddPadding(needs) {
  const hashIn = (prefix) =>
    needs
      .find((need) => need.startsWith(prefix) && need !== "oaep-params" && !need.includes("with"))
      ?.slice(prefix.length) ?? "sha1";
  const [digest, mask] = [hashIn("oaep-"), hashIn("mgf1")];
  return !needs.includes("encrypting") && (needs.includes("rsa-1_5") || digest !== mask || digest === "sha224");
}

/** Which jobs each row of the manual's table stands for, by the algorithms that they need. */
const ROWS = {
  "Diffie-Hellman (`dh`, `dh-es`)": uses(/^dh(-es)?$/),
  "ECDSA and ECDH on curves other than P-256, P-384 and P-521": uses(/^brainpool$/),
  "Key files encrypted with Camellia or ARIA": uses(/^camellia$/),
  DSA: uses(/^dsa-/),
  "Ed448 and X448": uses(/^(ed|x)448$/),
  "Keys of the type `rsa-pss`. An ordinary RSA key does PSS": uses(/^pss-key$/),
  "ECDSA with SHA-3 or RIPEMD-160": uses(/^ecdsa-(sha3-|ripemd)/),
  "RSA signatures with SHA-3 or RIPEMD-160": uses(/^rsa-(pss-)?(sha3-|ripemd)/),
  "ECDSA and RSA-PSS with SHA-224 or MD5": uses(/^(ecdsa|rsa-pss)-(sha224|md5)$/),
  "`rsa-sha224` and `rsa-md5`": uses(/^rsa-(sha224|md5)$/),
  "Decrypting `rsa-1_5`, or RSA-OAEP with SHA-224 or with two different hashes": isOddPadding,
  "SHA-3 and RIPEMD-160 in digests, HMAC, RSA-OAEP and key derivation": uses(
    /^(hmac-|oaep-|concatkdf-|dh-kdf-)?(sha3-|ripemd)/,
  ),
  "A `CryptoKey` that cannot be exported": uses(/^unexportable-key$/),
  "`aes192-gcm` and `aes192-cbc`": uses(/^aes192-/),
  "`ecdsa-sha1` on P-384": both(uses(/^ecdsa-sha1$/), uses(/^p384$/)),
  "`isSelfSigned` and `ecdsa-sha224` on P-521": both(uses(/^(self-signed|ecdsa-sha224)$/), uses(/^p521$/)),
};

/** The rows that say "no" in a column of the table in docs/platforms.md, each with its test of a job's needs. */
export function gapsOf(column) {
  const lines = readText("docs/platforms.md").match(/^\|.*\|$/gm);
  const [heads, , ...rows] = lines.map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return rows.filter((row) => row[heads.indexOf(column)] === "no").map(([label]) => ({ label, covers: ROWS[label] }));
}
