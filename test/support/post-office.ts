import { simpleParser } from "mailparser";
import { createTransport } from "nodemailer";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished, vi } from "vitest";

/** A real SMTP server. `mood` makes it refuse each message, or hold it until `release`. */
export async function startPostOffice(password) {
  const office = { inbox: [], mood: "fine", release() {} };
  const server = new SMTPServer({
    authOptional: password === undefined,
    logger: false,
    closeTimeout: 1,
    onAuth: (given, _, done) => (given.password === password ? done(null, { user: 1 }) : done(new Error("No"))),
    async onData(stream, { envelope }, done) {
      const mail = await simpleParser(stream);
      if (office.mood === "refusing") return done(Object.assign(new Error("Mailbox busy"), { responseCode: 451 }));
      if (office.mood === "slow") await new Promise((resolve) => Object.assign(office, { release: resolve }));
      office.inbox.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  const { port } = server.server.address();
  const received = (count) => vi.waitFor(() => expect(office.inbox).toHaveLength(count), { timeout: 20_000 });
  return Object.assign(office, {
    port,
    received,
    transport: createTransport({ host: "127.0.0.1", port, ignoreTLS: true }),
  });
}
