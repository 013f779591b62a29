import { LacreError, loadCertificates, type OptIn } from "lacre/core";
import { checkSignatures } from "./check.ts";
import { showRefusal, showVerified, visible } from "./report.ts";

type Slot = "document" | "certificate";

const files: Partial<Record<Slot, Uint8Array>> = {};
const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
let latest = 0;

async function take(file: File, slot?: Slot): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const place = slot ?? (isCertificate(bytes) ? "certificate" : "document");
  files[place] = bytes;
  byId(`${place}-name`).textContent = visible(file.name);
}

function isCertificate(bytes: Uint8Array): boolean {
  try {
    // An XML file may quote a certificate in PEM, so one that opens with a tag is the document.
    return !/^[^\w-]*</.test(new TextDecoder().decode(bytes.subarray(0, 64))) && loadCertificates(bytes).length > 0;
  } catch {
    return false;
  }
}

async function check(allow: OptIn[] = []): Promise<void> {
  // An earlier verdict must never stand beside the names of newer files.
  const turn = ++latest;
  byId("report").replaceChildren();
  if (!files.document || !files.certificate) return;
  const outcomes = await checkSignatures(files.document, files.certificate, allow);
  if (turn !== latest) return;
  byId("report").replaceChildren(
    ...outcomes.map((outcome, index) => {
      const title = outcomes.length > 1 ? `Signature ${index + 1} of ${outcomes.length}` : "The signature";
      if (outcome instanceof LacreError) return showRefusal(outcome, title, (optIn) => check([...allow, optIn]));
      return showVerified(outcome, title);
    }),
  );
}

async function receive(list: FileList | null | undefined, slot?: Slot): Promise<void> {
  for (const file of [...(list ?? [])]) await take(file, slot);
  await check();
}

for (const slot of ["document", "certificate"] as const) {
  const input = byId(slot) as HTMLInputElement;
  input.onchange = () => receive(input.files, slot);
  // So that choosing the same file again, after it has been edited, checks it again.
  input.onclick = () => {
    input.value = "";
  };
}
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  void receive(event.dataTransfer?.files);
});
