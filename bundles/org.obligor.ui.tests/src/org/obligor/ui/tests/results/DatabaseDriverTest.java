package org.obligor.ui.tests.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.obligor.tables.internal.database.Database;
import org.obligor.tables.internal.database.Query;

/**
 * The command line's tests have a real server. This one shows that the driver loads in OSGi too.
 */
class DatabaseDriverTest {
  @Test
  void theDriverSpeaksToAServerThatRefusesTheLogin() throws Exception {
    try (ServerSocket server =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      Thread refusing = new Thread(() -> refuse(server));
      refusing.start();
      String url =
          "jdbc:postgresql://127.0.0.1:"
              + server.getLocalPort()
              + "/risk?sslmode=disable&gssEncMode=disable";
      Query query = new Query(new Database("bank", Map.of("OBLIGOR_BANK_URL", url)), "select 1");

      assertThatThrownBy(() -> query.read(null)).hasMessageContaining("refused the login");
    }
  }

  private static void refuse(ServerSocket server) {
    try (Socket client = server.accept()) {
      byte[] fields = "SFATAL\0C28P01\0Mno\0\0".getBytes(UTF_8);
      client.getOutputStream().write(new byte[] {'E', 0, 0, 0, (byte) (4 + fields.length)});
      client.getOutputStream().write(fields);
      client.getInputStream().readAllBytes();
    } catch (IOException e) {
      // The driver hung up.
    }
  }
}
