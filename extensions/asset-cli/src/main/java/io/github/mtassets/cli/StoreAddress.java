package io.github.mtassets.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** Where a STORE of the command line is. */
interface StoreAddress {
    String PASSWORD_VARIABLE = "MTASSETS_STORE_PASSWORD";

    /** A data source that creates nothing. */
    DataSource forReading();

    DataSource forWriting();

    static StoreAddress of(String store) {
        Failure.unless(!store.isEmpty(), "--store is empty");
        if (store.startsWith("jdbc:postgresql:")) {
            return new Server(store);
        }
        if (store.startsWith(File.SCHEME)) {
            String rest = store.substring(File.SCHEME.length());
            return rest.isEmpty() || rest.startsWith(":") || rest.startsWith("file:") || rest.contains("?")
                    ? new SqliteUrl(store)
                    : new File(Path.of(rest));
        }
        Failure.unless(
                !isUrl(store), "--store must be a file, or a URL that starts with jdbc:sqlite: or jdbc:postgresql:");
        return new File(Path.of(store));
    }

    private static boolean isUrl(String text) {
        return Pattern.compile("(?i)jdbc:|://").matcher(text).find();
    }

    /** Leaves a URL its host and database, unless those parts may hold a password too. */
    static String withoutSecrets(String store) {
        if (!isUrl(store)) {
            return store;
        }
        String start = store.split("\\?", 2)[0];
        boolean plain = start.matches("[^@=:]*+(:\\w++)?:[^@=:]*+(:\\d++/[^@=]*+)?");
        return plain ? start : store.substring(0, store.indexOf(':') + 1) + "...";
    }

    record File(Path path) implements StoreAddress {
        static final String SCHEME = "jdbc:sqlite:";

        @Override
        public DataSource forReading() {
            Failure.unless(Files.exists(path), path + ": No such file");
            Failure.unless(Files.isReadable(path), path + ": Permission denied");
            return new SqliteUrl(url()).forReading();
        }

        @Override
        public DataSource forWriting() {
            Failure.unless(Files.isDirectory(folder()), path + ": There is no folder " + folder());
            return sqlite(url(), new SQLiteConfig());
        }

        private Path folder() {
            return path.toAbsolutePath().resolveSibling("");
        }

        /** As a URI, in which no character of the name is taken for an option. */
        private String url() {
            Failure.unless(!Files.isDirectory(path), path + ": Is a directory");
            return SCHEME + path.toUri().toASCIIString();
        }
    }

    record SqliteUrl(String url) implements StoreAddress {
        @Override
        public DataSource forReading() {
            SQLiteConfig config = new SQLiteConfig();
            config.setReadOnly(true);
            return sqlite(url, config);
        }

        @Override
        public DataSource forWriting() {
            return sqlite(url, new SQLiteConfig());
        }
    }

    private static DataSource sqlite(String url, SQLiteConfig config) {
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl(url);
        return source;
    }

    record Server(String url) implements StoreAddress {
        /** The driver logs a wrong URL whole. A logger that nobody holds would forget its level. */
        private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

        private static final String FORM = "--store must have the form jdbc:postgresql://HOST:PORT/DATABASE?user=NAME";
        private static final int LOGIN_SECONDS = 20;

        @Override
        public DataSource forReading() {
            return forWriting();
        }

        @Override
        public DataSource forWriting() {
            DRIVER_LOG.setLevel(Level.OFF);
            Failure.unless(!url.split("\\?", 2)[0].matches("(?s).*[@=].*"), FORM);
            PGSimpleDataSource source = new PGSimpleDataSource();
            source.setApplicationName("mtassets");
            source.setLoginTimeout(LOGIN_SECONDS);
            source.setPassword(System.getenv(PASSWORD_VARIABLE));
            try {
                source.setUrl(url);
            } catch (IllegalArgumentException quotesTheUrl) {
                throw new Failure(FORM);
            }
            return source;
        }
    }
}
