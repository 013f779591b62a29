import type { Connection } from "./database.ts";
import type { Owner } from "./records.ts";

/** Every point of sale that has used the store, once for each generation and modality. None sells without a CUFD. */
export async function tillsIn(connection: Connection): Promise<Owner[]> {
  const rows = await connection.read("SELECT DISTINCT scope, channel FROM lacre_cufds");
  const tills = rows.map(({ scope, channel }) => ({ scope: String(scope), channel: String(channel) }));
  return tills.sort((one, other) => one.scope.localeCompare(other.scope, "en", { numeric: true }));
}
