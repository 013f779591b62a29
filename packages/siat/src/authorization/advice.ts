import type { LacreError } from "@lacre/core";
import { SiatError, SiatRefusedError } from "../client/errors.ts";
import type { AuthorizationCase } from "./types.ts";

const CAFC = "Check that cafc is the pilot's for this sector and branch 0, and is in force.";
const SAMPLE = "Give a sample sale of this sector, with values that are right for your business.";

/** The likely fix, by SIN's message codes. */
const FIXES: readonly (readonly [codes: readonly number[], fix: string])[] = [
  [
    [910, 911, 912, 919, 958, 975],
    "Check that nit, codigoSistema and the token are those of this system in the pilot.",
  ],
  [[917, 937], "Check that modality is one that the system was registered with."],
  [
    [921, 922, 927, 928, 965],
    "Sign with a valid certificate whose subject's serialNumber is the NIT, and register it in the portal.",
  ],
  [
    [931, 932, 940, 990, 1053],
    "Have this sector enabled for the NIT and the system in the portal, or leave it out of sectors.",
  ],
  [[933, 1008], "Check in the portal that point of sale 1 of branch 0 exists and is open."],
  [[935, 993, 1009, 1039], "Set this machine's clock right, and run this again."],
  [[955], "Stage IX is only for systems that declared massive issue. Declare it, or leave IX out of stages."],
  [[954, 956, 972], "Lower this stage's invoices in counts to what the portal asks."],
  [
    [974, 981, 984, 1040],
    "Let nothing else use points of sale 0 and 1, wait a few minutes, and run this again with a longer pauseMs.",
  ],
  [[1045, 1046], CAFC],
  [[1047], 'Give the CAFC with its range of numbers, as in "CODE:1-1000".'],
  [[977, 1016, 1017], `The activity or product is not one of this NIT's. ${SAMPLE}`],
  [[920, 939], "The XML does not fit SIN's schema. Check that generation is the one that the pilot now serves."],
  [[995], "The service is not available, or not for this sector. Run this again later."],
];

export function problemOf(error: LacreError): NonNullable<AuthorizationCase["problem"]> {
  const mensajesList = error instanceof SiatRefusedError ? error.mensajesList : [];
  return { code: error.code, message: error.message, mensajesList, fix: fixFor(error) };
}

function fixFor(error: LacreError): string {
  if (error instanceof SiatRefusedError) {
    const [, fix] = FIXES.find(([codes]) => error.has(...codes)) ?? [];
    if (fix) return fix;
    if (error.mensajesList.some(({ descripcion }) => /cafc/i.test(descripcion))) return CAFC;
    if (error.operation.startsWith("sincronizar"))
      return "SIN may limit synchronising to 1,000 calls a day. Run this again tomorrow.";
    if (error.mensajesList.some(({ codigo }) => codigo > 1000 && codigo < 2000)) return SAMPLE;
  }
  if (error instanceof SiatError && error.isOutage) {
    return "SIAT is out of reach, or a daily limit is spent. Run this again later, and it goes on from here.";
  }
  return error.code === "invalid-invoice" ? SAMPLE : "See to what the message says, and run this again.";
}
