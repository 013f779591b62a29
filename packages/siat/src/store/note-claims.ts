import type { Connection, Statement } from "./database.ts";
import { mustChange } from "./records.ts";

/**
 * Gives a statement that fails if another note for this invoice is stored first, by any point of sale of the taxpayer.
 * Ask for it before adding up the notes that there are.
 */
export async function claimNote(
  connection: Connection,
  taxpayer: string,
  cuf: string,
  now: number,
): Promise<Statement> {
  const name = `notes/${cuf}`;
  const sql = "SELECT value FROM lacre_values WHERE scope = ? AND channel = '' AND name = ?";
  const [row] = await connection.read(sql, [taxpayer, name]);
  const count = Number(row?.value ?? 0);
  return mustChange({
    sql: `INSERT INTO lacre_values (scope, channel, name, saved_at, value) VALUES (?, '', ?, ?, ?)
      ON CONFLICT (scope, channel, name) DO UPDATE SET saved_at = excluded.saved_at, value = excluded.value
      WHERE lacre_values.value = ?`,
    parameters: [taxpayer, name, now, String(count + 1), String(count)],
  });
}
