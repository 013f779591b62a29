import type { Journal } from "../../store/journal.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";

/** Invoices that go in the same packages. */
type Group = Pick<InvoiceRecord, "channel" | "sector" | "eventId">;

/** SIAT's last word on a group's event or package, if it was no. */
export interface GroupRefusal {
  detail: string;
  at: number;
  /** It came after the deadline, so that trying again cannot help. */
  isFinal: boolean;
}

const nameOf = ({ channel, sector, eventId }: Group): string => `refused/${channel}/${sector}/${eventId ?? "massive"}`;

export const refusalOf = async (marks: Journal, group: Group): Promise<GroupRefusal | undefined> =>
  (await marks.value<GroupRefusal | null>(nameOf(group)))?.value ?? undefined;

export const saveRefusal = ({ marks, clock }: Context, group: Group, refusal: GroupRefusal | null): Promise<void> =>
  marks.saveValue(nameOf(group), refusal, clock.now());
