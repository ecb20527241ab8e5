package io.github.mtassets.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** An empty database: a SQLite file, or a schema on the server that {@code .ci/with-postgres} names. */
public final class TestDatabase implements AutoCloseable, AfterEachCallback {
    static final String POSTGRES_VARIABLE = "MTASSETS_TEST_POSTGRES";
    private static final String POSTGRES = System.getenv(POSTGRES_VARIABLE);

    private final String schema = "t" + UUID.randomUUID().toString().replace("-", "");
    private final Path folder;
    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private final List<DurableBuffer> opened = new ArrayList<>();

    public TestDatabase() {
        try {
            folder = Files.createTempDirectory("mtassets-store");
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        if (isPostgres()) {
            execute("CREATE SCHEMA " + schema);
        }
    }

    static boolean isPostgres() {
        return POSTGRES != null;
    }

    Path file() {
        return folder.resolve("tools.db");
    }

    String url() {
        return isPostgres() ? POSTGRES + "&currentSchema=" + schema : "jdbc:sqlite:" + file();
    }

    static DataSource source(String url) {
        return proxy(DataSource.class, (self, method, arguments) -> DriverManager.getConnection(url));
    }

    public DataSource source() {
        return proxy(DataSource.class, (self, method, arguments) -> {
            Connection connection = source(url()).getConnection();
            connections.add(connection);
            return connection;
        });
    }

    static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(TestDatabase.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    DurableBuffer.Builder builder() {
        return DurableBuffer.builder(source());
    }

    public DurableBuffer open() {
        return open(builder());
    }

    /** The buffer is closed with the database. */
    DurableBuffer open(DurableBuffer.Builder builder) {
        DurableBuffer buffer = builder.open();
        opened.add(buffer);
        return buffer;
    }

    /** SQLite really has no page left. A server's disk is not ours to fill, so there a trigger gives the same error. */
    void fillDisk() {
        if (isPostgres()) {
            execute("CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS"
                    + " $$BEGIN RAISE disk_full USING MESSAGE = 'the disk is full'; END$$");
            execute("CREATE TRIGGER no_room BEFORE INSERT ON mtassets_version FOR EACH ROW EXECUTE FUNCTION no_room()");
        } else {
            limitPages(1);
        }
    }

    void freeDisk() {
        if (isPostgres()) {
            execute("DROP FUNCTION no_room CASCADE");
        } else {
            limitPages(1_000_000);
        }
    }

    private void limitPages(int pages) {
        try {
            for (Connection connection : connections) {
                if (!connection.isClosed()) {
                    try (Statement statement = connection.createStatement()) {
                        statement.execute("PRAGMA max_page_count = " + pages);
                    }
                }
            }
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    /** Makes a backup with the database's own tool, and returns what restores it in place. */
    Runnable backUp() {
        String copy = folder.resolve("backup").toString();
        if (!isPostgres()) {
            update("backup to '" + copy + "'");
            return () -> update("restore from '" + copy + "'");
        }
        String server = "--dbname=" + POSTGRES.substring("jdbc:".length());
        run("pg_dump", server, "--format=custom", "--table=" + schema + ".*", "--file=" + copy);
        return () -> run("pg_restore", server, "--clean", copy);
    }

    private void update(String command) {
        try (Connection connection = source(url()).getConnection();
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(command);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    private static void run(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Fills the empty database with a store that the first release wrote. */
    public void copyFormat1(String name) throws IOException {
        try (InputStream stored = getClass().getResourceAsStream(name + (isPostgres() ? ".sql" : ".db"))) {
            if (isPostgres()) {
                execute(new String(stored.readAllBytes(), StandardCharsets.UTF_8));
            } else {
                Files.copy(stored, file());
            }
        }
    }

    String schema() {
        return schema;
    }

    public void execute(String sql) {
        try (Connection connection = source(url()).getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    /** Each row as its values with bars between them. */
    public List<String> query(String sql) {
        try (Connection connection = source(url()).getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> found = new ArrayList<>();
            while (rows.next()) {
                List<String> values = new ArrayList<>();
                for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                    values.add(rows.getString(i));
                }
                found.add(String.join("|", values));
            }
            return found;
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        close();
    }

    @Override
    public void close() throws IOException {
        opened.forEach(DurableBuffer::close);
        if (isPostgres()) {
            execute("DROP SCHEMA " + schema + " CASCADE");
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
