import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Base64;
import javax.security.auth.x500.X500Principal;

/** For each line of certificate, issuer name and serial, says whether they agree, and gives Java's own spellings. */
public class Names {
  public static void main(String[] args) throws Exception {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] fields = line.split("\t");
      var der = new ByteArrayInputStream(Base64.getDecoder().decode(fields[0]));
      var certificate = (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(der);
      X500Principal issuer = certificate.getIssuerX500Principal();
      boolean agree = new X500Principal(fields[1]).equals(issuer) && new BigInteger(fields[2]).equals(certificate.getSerialNumber());
      System.out.println(agree + "\t" + encode(issuer.getName()) + "\t" + encode(issuer.toString()));
    }
  }

  static String encode(String text) throws Exception {
    return Base64.getEncoder().encodeToString(text.getBytes("UTF-8"));
  }
}
