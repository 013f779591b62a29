// Other people's documents. test/conformance, test/saml and test/xades hold Node to the right outcome for each.
import { ALL_OPT_INS } from "@lacre/core";
import { addresseeOf } from "../saml/corpus-options.ts";
import { readShared, readSharedJson } from "../support/requirements.ts";

function vectorsOf(folder, toCall) {
  const manifest = readSharedJson(`${folder}/manifest.json`);
  return (manifest.cases ?? manifest.documents ?? manifest).map((vector) => ({
    id: `${folder} ${vector.id ?? vector.file}`,
    needs: vector.needs ?? [],
    call: toCall(vector, (path) => readShared(`${folder}/${path}`)),
  }));
}

const c14n = ({ file, algorithm, xpath, namespaces, prefixList }, read) => [
  "canonical",
  read(file),
  { algorithm, xpath, namespaces, inclusivePrefixes: prefixList },
];

function dsig({ file, key, idAttributes, resources = {} }, read) {
  const keys = [key.type === "hmac" ? { secret: read(key.file) } : read(key.file)];
  const contents = Object.fromEntries(Object.entries(resources).map(([uri, path]) => [uri, read(path)]));
  return ["verified", read(file), { keys, allow: ALL_OPT_INS, idAttributes, resources: contents }];
}

function enc({ file, compare, keys, idAttributes }, read) {
  const held = keys.map((key) => ({
    name: key.name,
    [key.type]: read(key.file),
    certificate: key.certificate && read(key.certificate),
  }));
  return [
    compare === "c14n" ? "decrypt" : "decryptBytes",
    read(file),
    { keys: held, allow: ALL_OPT_INS, idAttributes },
  ];
}

function saml(each, read) {
  const policy = { allow: ["sha1", "small-keys", "rsa-1_5", "tripledes"], now: each.now };
  const certificates = [read(each.idpCertificate)];
  if (each.kind === "metadata") return ["metadata", read(each.file), { ...policy, certificates }];
  const options = { ...policy, ...addresseeOf(each) };
  const method = each.kind === "response" ? "validateResponse" : "validateAssertion";
  return ["logIn", method, read(each.file).toString("base64"), options, each.inResponseTo];
}

const xades = ({ file, signerSha256, optIns }, read) => ["verifiedXades", read(file), signerSha256, optIns];

export const vectorJobs = () => [
  ...vectorsOf("conformance/c14n", c14n),
  ...vectorsOf("conformance/dsig", dsig),
  ...vectorsOf("conformance/enc", enc),
  ...vectorsOf("saml", saml),
  ...vectorsOf("xades", xades),
];
