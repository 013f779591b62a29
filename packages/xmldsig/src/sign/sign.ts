import { LacreError, quote } from "@lacre/core";
import { randomUUID } from "@lacre/core/internal";
import { type Element, isElement, type Node, renderXml, rootElement, type XmlElement, type XmlInput } from "@lacre/xml";
import { bytesOf, privateEditor } from "@lacre/xml/internal";
import { Dereferencer, IdAttributes, readPointer, type XmlEditor } from "@lacre/xml/security";
import { readSignOptions } from "./check-options.ts";
import { complete, type Draft } from "./complete.ts";
import type { SignOptions } from "./options.ts";
import { findPlace, selectElement } from "./select.ts";
import { SigningKey } from "./signing-key.ts";
import { type PlannedReference, Template } from "./template.ts";
import { inOwnTurn } from "./turns.ts";

const DRAFTERS = { enveloped: draftEnveloped, enveloping: draftEnveloping, detached: draftDetached };

/**
 * Signs a document. Apart from the Signature, and an ID on a `target` that has none, its text stays as it was.
 * `input` may be null if the references name only Objects and outside URIs.
 *
 * @example
 * const signed = await sign(xml, { privateKey, certificate });
 */
export async function sign(input: XmlInput | null, options: SignOptions): Promise<string> {
  return (await signInEditor(input, options)).toString();
}

/**
 * `sign`, with the result in UTF-8. For a large document that is to be sent or stored, this saves making a string.
 *
 * @example
 * await writeFile("signed.xml", await signToBytes(await readFile("large.xml"), { privateKey, certificate }));
 */
export async function signToBytes(input: XmlInput | null, options: SignOptions): Promise<Uint8Array> {
  return bytesOf(await signInEditor(input, options));
}

function signInEditor(input: XmlInput | null, options: SignOptions): Promise<XmlEditor> {
  const settings = readSignOptions(options);
  const key = new SigningKey(settings);
  const template = new Template(settings, key);
  const draft = DRAFTERS[settings.placement ?? "enveloped"];
  // Read now, as the caller may go on to change its bytes or its tree while this waits for a turn.
  const source = input === null ? undefined : privateEditor(input, settings);
  return inOwnTurn(async () => complete(await draft(source, template, settings), key, settings));
}

async function draftEnveloped(editor: XmlEditor | undefined, template: Template, options: SignOptions): Promise<Draft> {
  if (!editor)
    throw new LacreError("invalid-option", 'With no document, `placement` must be "enveloping" or "detached".');
  const { parent, before } = await findPlace(editor.document, options);
  const references = await planReferences(editor, options, parent);
  const [signature] = editor.insert(parent, template.signature(references, options.objects ?? []), before);
  return { editor, signature: signature as Element, dereferencer: new Dereferencer(editor.document, options) };
}

async function draftEnveloping(
  source: XmlEditor | undefined,
  template: Template,
  options: SignOptions,
): Promise<Draft> {
  if (!source) return draftDetached(source, template, options);
  const id = newId();
  // The document's root moves into an Object, so a reference to the document becomes one to that Object.
  const references = (await planReferences(source, options)).map((each) => ({ ...each, uri: each.uri || `#${id}` }));
  return standAlone(
    template.signature(references, [{ id, content: source.document }, ...(options.objects ?? [])]),
    options,
  );
}

async function draftDetached(source: XmlEditor | undefined, template: Template, options: SignOptions): Promise<Draft> {
  return standAlone(template.signature(await planReferences(source, options), options.objects ?? []), options, source);
}

function standAlone(template: XmlElement, options: SignOptions, source?: XmlEditor): Draft {
  const editor = privateEditor(renderXml(template), options);
  const signature = rootElement(editor.document);
  return {
    editor,
    signature,
    dereferencer: new Dereferencer((source ?? editor).document, options, { companion: signature }),
  };
}

/** Settles each reference's URI. `signatureParent` is where an enveloped Signature is about to go. */
async function planReferences(
  source: XmlEditor | undefined,
  options: SignOptions,
  signatureParent?: Element,
): Promise<PlannedReference[]> {
  const planned: PlannedReference[] = [];
  for (const spec of options.references ?? [{}]) {
    let uri = spec.uri ?? "";
    if (source && spec.id && spec.uri === undefined && spec.target === undefined)
      refuseTargetAsId(source, spec.id, options);
    if (spec.target !== undefined) {
      if (!source || spec.uri !== undefined)
        throw new LacreError("invalid-option", "A reference's `target` needs a document, and no `uri`.");
      uri = `#${ensureId(source, await selectElement(source.document, spec.target, options), options)}`;
    }
    if (uri === "" && !source)
      throw new LacreError("invalid-option", "With no document, each reference needs a `uri`.");
    const holdsSignature = signatureParent !== undefined && encloses(uri, signatureParent, options);
    // V8 makes a new hidden class for each literal that starts with a spread and adds to it.
    planned.push(Object.assign({ uri, holdsSignature }, spec, { uri }));
  }
  if (planned.length === 0) throw new LacreError("invalid-option", "A signature needs at least one reference.");
  return planned;
}

/** `{ id: "a" }` reads like a choice of target, and would sign the whole document and repeat the ID. */
function refuseTargetAsId({ document }: XmlEditor, id: string, options: SignOptions): void {
  if (!new Dereferencer(document, options).ids.find(id)) return;
  const advice = `To sign that element, pass uri: ${quote(`#${id}`)}.`;
  throw new LacreError(
    "invalid-option",
    `A reference's \`id\` is its own Id, and an element has it already. ${advice}`,
  );
}

function ensureId(editor: XmlEditor, element: Element, { idAttributes, placement }: SignOptions): string {
  const ids = new IdAttributes(idAttributes);
  const [existing] = ids.valuesOn(element);
  if (existing) return existing;
  if (existing === "")
    throw new LacreError("invalid-option", `${quote(element.nodeName)} has an empty ID. Fill it or remove it.`);
  if (placement === "detached") {
    throw new LacreError(
      "invalid-option",
      `${quote(element.nodeName)} has no ID, and a detached signature cannot add one.`,
    );
  }
  const id = newId();
  const { name, namespace } = ids.nameToAdd(element);
  editor.addAttribute(element, name, id, namespace);
  return id;
}

function encloses(uri: string, inner: Element, { idAttributes }: SignOptions): boolean {
  const pointer = readPointer(uri);
  if (!pointer) return false;
  if (pointer.id === undefined) return true;
  const ids = new IdAttributes(idAttributes);
  for (let element: Node | null = inner; isElement(element); element = element.parentNode) {
    if (ids.valuesOn(element).includes(pointer.id)) return true;
  }
  return false;
}

const newId = (): string => `_${randomUUID()}`;
