// SIN's payment methods, as its catalogue stood in February 2024. A mixed payment has a code of its own.

const MEANS: Readonly<Record<string, string>> = {
  A: "DEBITO AUTOMATICO",
  B: "TRANSFERENCIA BANCARIA",
  C: "CHEQUE",
  D: "DEPOSITO EN CUENTA",
  E: "EFECTIVO",
  G: "GIFT-CARD",
  L: "PAGO ONLINE",
  M: "BILLETERA MOVIL",
  N: "CANAL DE PAGO",
  O: "OTROS",
  P: "PAGO POSTERIOR",
  S: "TRANSFERENCIA SWIFT",
  T: "TARJETA",
  V: "VALES",
};

/** The means of each method, from code 1 on and 25 to a row. A dash is a code that is not in use. */
const METHODS = `
  E T C V O P B D S ET EC EV EB ED ES TC TV TB TD TS VB VD VS BD BS
  DS G - - GO N M L EP EG EN EM EL TP TG TN TM TL CV CP CB CD CS CG CN
  CM CL VG VN VM VL PB PD PS PG PN PM PL BG BN BM BL DG DN DM DL SG SN SM SL
  GN GM GL NM NL ML ETP ETB ETD ETS ETG ETN ETM ETL ECP ECB ECD ECS ECG ECN ECM ECL EVP EVB EVD
  EVS EVG EVN EVM EVL EPB EPD EPS EPG EPN EPM EPL EBD EBS EBG EBN EBM EBL EDS EDG EDN EDM EDL ESG ESN
  ESM ESL EGN EGM EGL ENM ENL EML TCP TCB TCD TCS TCG TCN TCM TCL TVP TVB TVD TVS TVG TVN TVM TVL TPB
  TPD TPS TPG TPN TPM TPL TBD TBS TBG TBN TBM TBL TDS TDG TDN TDM TDL TSG TSN TSM TSL TGN TGM TGL TNM
  TNL TML CVP CVB CVD CVS CVG CVN CVM CVL CPB CPD CPS CPG CPN CPM CPL CBD CBS CBG CBN CBM CBL CDS CDG
  CDN CDM CDL CSG CSN CSM CSL CGN CGM CGL CNM CNL CML VSB VSD VSS VSG VSN VSM VSL VGD VGS VGT VGN VGM
  VGL VNS VNG VNN VNM VNL VMG VMN VMM VML VLN VLM VLL PBD PBS PBG PBN PBM PBL PDS PDG PDN PDM PDL PSG
  PSN PSM PSL PGN PGM PGL PNM PNL PML BDS BDG BDN BDM BDL BSG BSN BSM BSL BGN BGM BGL BNM BNL BML DSG
  DSN DSM DSL DGN DGM DGL DNM DNL DML SGN SGM SGL SNM SNL SML GNM GNL GML NML A AE AT AC AV AP
  AB AD AS AG AN AM AL AO`
  .trim()
  .split(/\s+/);

/** Which means a method includes. Nothing, for a method that is not known. */
export function paymentMethod(code: number): { hasCard: boolean; hasGiftCard: boolean } | undefined {
  const means = METHODS[code - 1];
  return means && means !== "-" ? { hasCard: means.includes("T"), hasGiftCard: means.includes("G") } : undefined;
}

export function paymentMethodNames(): Record<number, string> {
  const names = METHODS.map((means, index) => [index + 1, [...means].map((letter) => MEANS[letter]).join(" - ")]);
  return Object.fromEntries(names.filter(([, name]) => name));
}
