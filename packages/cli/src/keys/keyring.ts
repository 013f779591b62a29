import type { KeyObject, X509Certificate } from "node:crypto";
import {
  assertKeyMatchesCertificate,
  LacreError,
  type Limits,
  type LoadedKey,
  loadCertificate,
  loadCertificates,
  loadKeys,
  type TrustOptions,
} from "@lacre/core";
import { about, hasCode, wrongUse } from "../errors.ts";
import { readProtected } from "../io/read.ts";
import { decodeText } from "../io/text.ts";
import { readMoment } from "../policy.ts";
import type { Session } from "../session.ts";
import { foundPkcs12, type Held, narrow, readKeyFile } from "./key-file.ts";

export interface KeyFlags {
  key?: string[];
  cert?: string[];
  p12?: string[];
  p12Name?: string;
  secretFile?: string;
  passwordFile?: string;
}

export interface TrustFlags {
  ca?: string[];
  crl?: string[];
  requireCrls?: boolean;
  at?: string;
}

export interface SigningPair {
  privateKey: KeyObject;
  certificate: X509Certificate | undefined;
  chain: X509Certificate[];
}

/** Reads the key files that the flags name. What a file holds decides how it is read, so a .p12 fits any flag. */
export class Keyring {
  readonly #session: Session;
  readonly #flags: KeyFlags;
  readonly #limits: Limits | undefined;
  #password: string | undefined;

  /** `password` outranks LACRE_PASSWORD, and --password-file outranks both. */
  constructor(session: Session, flags: KeyFlags, limits?: Limits, password?: string) {
    this.#session = session;
    this.#flags = flags;
    this.#limits = limits;
    this.#password = flags.passwordFile === undefined ? (password ?? session.host.env.LACRE_PASSWORD) : undefined;
  }

  /** Every asymmetric key behind these flags. */
  async keys(...names: ("key" | "cert" | "p12")[]): Promise<LoadedKey[]> {
    return (await this.#files(names)).flatMap(({ keys }) => keys);
  }

  /** The same, with a private key among them if any file was named. */
  async withPrivateKey(...names: ("key" | "cert" | "p12")[]): Promise<LoadedKey[]> {
    const keys = await this.keys(...names);
    if (keys.length > 0 && !keys.some(({ privateKey }) => privateKey)) throw noPrivateKey();
    return keys;
  }

  /** One key for each file. Of a bundle it is the leaf's, so that its issuers cannot read along. */
  async recipients(): Promise<LoadedKey[]> {
    const files = await this.#filesFor("decryption", ["cert", "key", "p12"]);
    return files.flatMap(({ keys, certificates }) =>
      keys.length > 1 && certificates.length > 1 ? loadKeys(loadCertificate(certificates.join(""))) : keys,
    );
  }

  /** The one private key, with its certificate and the others. */
  async signingPair(): Promise<SigningPair> {
    const files = await this.#filesFor("signing", ["key", "p12", "cert"]);
    if (files.length === 0) throw wrongUse("There is no key to sign with. Give --key or --p12.");
    const [privateKey, ...others] = files.flatMap(({ keys }) => keys.flatMap((key) => key.privateKey ?? []));
    if (!privateKey) throw noPrivateKey();
    const isSame = (key: KeyObject): boolean =>
      key.asymmetricKeyType === privateKey.asymmetricKeyType && key.equals(privateKey);
    if (!others.every(isSame)) throw wrongUse("Several private keys were given, and a signature takes one.");
    const certificates = files.flatMap((file) => file.certificates);
    const certificate = certificates.findLast((each) => certifies(each, privateKey)) ?? certificates[0];
    if (certificate) assertKeyMatchesCertificate(privateKey, certificate);
    return { privateKey, certificate, chain: certificates.filter((each) => !certifies(each, privateKey)) };
  }

  /** The bytes of --secret-file, exactly. */
  async secret(): Promise<Buffer | undefined> {
    const { secretFile } = this.#flags;
    return secretFile === undefined ? undefined : readProtected(this.#session, secretFile, "--secret-file");
  }

  async trust({ ca = [], crl = [], requireCrls, at }: TrustFlags): Promise<TrustOptions | undefined> {
    if (ca.length === 0 && crl.length > 0) throw wrongUse("--crl needs --ca.");
    if (ca.length === 0 && requireCrls) throw wrongUse("--require-crls needs --ca.");
    if (ca.length === 0) return undefined;
    const roots: X509Certificate[][] = [];
    const crls: Buffer[] = [];
    for (const file of ca) {
      const bytes = await readProtected(this.#session, file, "--ca");
      roots.push(await about(file, () => this.certificatesIn(bytes, file)));
    }
    for (const file of crl) crls.push(await readProtected(this.#session, file, "--crl"));
    return { roots: roots.flat(), crls, requireCrls, at: readMoment(at) };
  }

  /** A file's certificates, the leaf first. A private key beside them stays shut. */
  async certificatesIn(bytes: Buffer, file: string): Promise<X509Certificate[]> {
    try {
      const leaf = loadCertificate(bytes);
      return [leaf, ...loadCertificates(bytes).filter(({ raw }) => !raw.equals(leaf.raw))];
    } catch (error) {
      if (!foundPkcs12(error)) throw error;
      return (await this.#open(bytes, file)).certificates;
    }
  }

  /** The password that was supplied, or else one that is asked for. */
  async password(question: string): Promise<string> {
    const { passwordFile } = this.#flags;
    if (passwordFile !== undefined)
      this.#password ??= await readSecretLine(this.#session, passwordFile, "--password-file");
    this.#session.progress();
    const password = this.#password ?? (await this.#session.host.askSecret(question));
    if (password !== undefined) return password;
    const advice = "Set LACRE_PASSWORD, give --password-file, or run this at a terminal.";
    throw new LacreError("password-required", `A password is needed. ${advice}`);
  }

  /** One that is typed is typed twice, since a slip would lock the result for good. */
  async newPassword(question: string): Promise<string> {
    const password = await this.password(question);
    if (password === "") throw wrongUse("The password is empty.");
    if (password !== (await this.password("The same again: "))) throw wrongUse("The two passwords differ.");
    return password;
  }

  async #files(names: readonly ("key" | "cert" | "p12")[]): Promise<Held[]> {
    const files: Held[] = [];
    const seen = new Set<string>();
    for (const name of names) {
      for (const file of this.#flags[name] ?? []) {
        if (seen.has(file)) continue;
        seen.add(file);
        const bytes = await readProtected(this.#session, file, `--${name}`);
        files.push(await about(file, () => this.#open(bytes, file)));
      }
    }
    return files;
  }

  /** The same, with each .p12 narrowed to its key for `usage`. */
  async #filesFor(usage: "signing" | "decryption", names: readonly ("key" | "cert" | "p12")[]): Promise<Held[]> {
    return (await this.#files(names)).map((held) => narrow(held, usage, this.#flags.p12Name));
  }

  async #open(bytes: Buffer, file: string): Promise<Held> {
    try {
      return await readKeyFile(bytes, undefined, this.#limits);
    } catch (error) {
      if (!hasCode(error, "password-required")) throw error;
      return readKeyFile(bytes, await this.password(`Password for ${file}: `), this.#limits);
    }
  }
}

/** A file's first line, without its line end. */
export async function readSecretLine(session: Session, file: string, flag: string): Promise<string> {
  const bytes = await readProtected(session, file, flag);
  return about(file, () => decodeText(bytes).split(/[\r\n]/, 1)[0] ?? "");
}

export function certifies(certificate: X509Certificate, privateKey: KeyObject): boolean {
  try {
    assertKeyMatchesCertificate(privateKey, certificate);
    return true;
  } catch (error) {
    if (hasCode(error, "key-mismatch")) return false;
    throw error;
  }
}

const noPrivateKey = (): Error =>
  wrongUse(
    "A private key is needed, and these files hold only certificates or public keys. Give it as --key or --p12.",
  );
