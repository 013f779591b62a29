// Follows a certificate to its end. From cron, `lacre cert check` does the same with an exit code.
import { checkExpiry, createSelfSignedCertificate } from "lacre/core";

const { certificate } = await createSelfSignedCertificate({ commonName: "Example", days: 90 });

for (const days of [0, 70, 100]) {
  const { status, daysLeft } = checkExpiry(certificate, { at: new Date(Date.now() + days * 86_400_000), warnDays: 30 });
  console.log(`In ${days} days: ${status} (days left: ${daysLeft})`);
}
