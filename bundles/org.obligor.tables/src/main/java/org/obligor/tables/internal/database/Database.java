package org.obligor.tables.internal.database;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.obligor.engine.internal.data.DataException;
import org.obligor.tables.internal.PluginJars;

/** A database that the environment describes. Nothing that it says of it gets into a message. */
public final class Database {
  private static final String POSTGRESQL = "jdbc:postgresql:";
  // The driver would log a faulty address, with any password in it.
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private final String name;
  private final Map<String, String> environment;

  public Database(String name, Map<String, String> environment) {
    this.name = name;
    this.environment = environment;
  }

  /** As a model spells it. */
  String label() {
    return "@" + name;
  }

  private String variable(String ending) {
    return "OBLIGOR_" + name.toUpperCase(Locale.ROOT) + "_" + ending;
  }

  private String setting(String ending) {
    return environment.getOrDefault(variable(ending), "");
  }

  boolean isPostgresql() {
    return setting("URL").startsWith(POSTGRESQL);
  }

  DataException refusal(String problem) {
    return new DataException(label(), problem);
  }

  Connection connect() {
    String url = setting("URL");
    if (!url.startsWith("jdbc:")) {
      throw refusal(
          "The environment variable %s is %s. Set it to an address such as jdbc:postgresql://host/database, and set %s and %s."
              .formatted(
                  variable("URL"),
                  url.isEmpty() ? "not set" : "no JDBC address",
                  variable("USER"),
                  variable("PASSWORD")));
    }
    Properties login = new Properties();
    for (String part : List.of("USER", "PASSWORD")) {
      if (!setting(part).isEmpty()) {
        login.setProperty(part.toLowerCase(Locale.ROOT), setting(part));
      }
    }
    try {
      for (Driver driver : drivers(login)) {
        Connection connection = driver.acceptsURL(url) ? driver.connect(url, login) : null;
        if (connection != null) {
          return connection;
        }
      }
    } catch (SQLException e) {
      throw refusal(whyNot(Objects.requireNonNullElse(e.getSQLState(), "")));
    } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
      throw refusal(
          "The driver broke down. Check "
              + variable("URL")
              + ", and that the driver's jars are complete.");
    }
    throw refusal(
        isPostgresql()
            ? variable("URL") + " is malformed. Write it as jdbc:postgresql://host:port/database."
            : "No driver takes the address in "
                + variable("URL")
                + ". PostgreSQL's is included; name another's jar with --plugin or in"
                + " OBLIGOR_PLUGINS.");
  }

  private Iterable<Driver> drivers(Properties login) {
    if (!isPostgresql()) {
      return ServiceLoader.load(Driver.class, PluginJars.current(environment));
    }
    DRIVER_LOG.setLevel(Level.OFF);
    login.setProperty("loginTimeout", "30");
    login.setProperty("ApplicationName", "Obligor");
    return List.of(new org.postgresql.Driver());
  }

  // A driver's own words name the host and the user, so only its code is used.
  private String whyNot(String state) {
    if (state.startsWith("28") || state.equals("08004")) {
      return "The database refused the login. Check "
          + variable("USER")
          + " and "
          + variable("PASSWORD")
          + ".";
    }
    if (state.startsWith("3D")) {
      return "The server has no such database. Check " + variable("URL") + ".";
    }
    return "There is no connection to the database%s. Check %s, and that the server is running."
        .formatted(state.matches("\\w{5}") ? " (SQL state " + state + ")" : "", variable("URL"));
  }

  /**
   * The first line of what a server said of a query, without the login or any piece of the address.
   */
  String censored(String message) {
    String text = message;
    for (String whole : List.of(setting("URL"), setting("PASSWORD"))) {
      text = whole.isEmpty() ? text : text.replace(whole, "***");
    }
    String address = setting("URL").replaceFirst("^jdbc:\\w+:", "").replaceAll("[?&;]\\w+=", " ");
    for (String piece :
        Pattern.compile("[\\s/:@,;()=]+").splitAsStream(address + " " + setting("USER")).toList()) {
      text =
          piece.isEmpty()
              ? text
              : text.replaceAll("(?i)(?<!\\w)" + Pattern.quote(piece) + "(?!\\w)", "***");
    }
    return text.lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^ERROR: ", "")
        .replaceAll("\\p{Cc}", " ")
        .replaceFirst("\\.$", "");
  }
}
