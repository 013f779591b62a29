import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";

const INSTALLED = "/usr/lib/postgresql";

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
function programsFolder() {
  const versions = existsSync(INSTALLED) ? readdirSync(INSTALLED).sort((a, b) => Number(b) - Number(a)) : [];
  return versions.map((version) => join(INSTALLED, version, "bin")).find((bin) => existsSync(join(bin, "initdb")));
}

/** For `describeWith`. */
export const postgres = { name: "Debian's postgresql", isPresent: () => programsFolder() !== undefined };

/** PostgreSQL refuses to run as root. */
function serverAccount() {
  if (process.getuid() !== 0) return undefined;
  const id = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  return { uid: id("-u"), gid: id("-g") };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs SQL on a connection of its own, and gives the rows. */
export async function runSql(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** A server of its own, on loopback and in a temporary folder. `newDatabase` gives the URL of an empty database. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), "lacre-postgres-"));
  const account = serverAccount();
  if (account) chownSync(folder, account.uid, account.gid);
  const options = { ...account, cwd: folder, stdio: ["ignore", "ignore", "pipe"] };
  const program = (name) => join(programsFolder(), name);
  execFileSync(
    program("initdb"),
    ["-D", folder, "-U", "lacre", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"],
    options,
  );

  const port = await freePort();
  const server = spawn(program("postgres"), ["-D", folder, "-h", "127.0.0.1", "-p", String(port), "-k", ""], options);
  const urlOf = (database) => `postgres://lacre@127.0.0.1:${port}/${database}`;
  const stop = await whenReady(server, urlOf("postgres"), folder);

  let databases = 0;
  return {
    async newDatabase() {
      const name = `test_${++databases}`;
      await runSql(urlOf("postgres"), `CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    stop,
  };
}

const PGBOUNCER = "/usr/sbin/pgbouncer";

export const pgbouncer = { name: "Debian's pgbouncer", isPresent: () => existsSync(PGBOUNCER) };

/** PgBouncer in transaction mode before a database, with its default limits: 100 clients, and 20 servers. */
export async function startPgbouncer(databaseUrl) {
  const folder = mkdtempSync(join(tmpdir(), "lacre-pgbouncer-"));
  const account = serverAccount();
  if (account) chownSync(folder, account.uid, account.gid);
  const url = new URL(databaseUrl);
  const target = `* = host=127.0.0.1 port=${url.port} user=lacre`;
  url.port = await freePort();
  const own = [
    "listen_addr = 127.0.0.1",
    `listen_port = ${url.port}`,
    "unix_socket_dir =",
    "auth_type = any",
    "pool_mode = transaction",
  ];
  writeFileSync(join(folder, "pgbouncer.ini"), ["[databases]", target, "[pgbouncer]", ...own, ""].join("\n"));
  const server = spawn(PGBOUNCER, ["pgbouncer.ini"], { ...account, cwd: folder, stdio: ["ignore", "ignore", "pipe"] });
  return { url: String(url), stop: await whenReady(server, String(url), folder) };
}

/** Waits until a server answers, and gives the function that stops it. */
async function whenReady(server, url, folder) {
  const exited = once(server, "exit");
  let log = "";
  server.stderr.on("data", (text) => {
    log = (log + text).slice(-2000);
  });
  while (!(await runSql(url, "SELECT 1").catch(() => false))) {
    if (server.exitCode !== null) throw new Error(`${server.spawnfile} did not start:\n${log}`);
    await sleep(50);
  }
  return async () => {
    server.kill("SIGQUIT");
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
}
