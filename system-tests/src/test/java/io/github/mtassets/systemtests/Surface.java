package io.github.mtassets.systemtests;

import static io.github.mtassets.testing.AssetAssertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.mtassets.cli.Command;
import io.github.mtassets.jdbc.DurableBuffer;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.sqlite.SQLiteDataSource;

/** Each place where a user reads an answer about a tool, read as that user would. */
enum Surface {
    SHOP {
        @Override
        void read(String xml, Map<String, Answer> answers) {
            for (ShopTool tool : Shop.of(parse(xml).getAssets()).getTools()) {
                answers.put(id(tool.getTool()), Answer.of(tool.getReadiness().getState(), tool.getTool()));
            }
        }
    },
    SHOW {
        @Override
        void read(String xml, Map<String, Answer> answers) {
            List<String> table = Command.run(xml, "show", "-")
                    .lines()
                    .dropWhile(line -> !line.startsWith("PLACE"))
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            String headings = table.get(0);
            for (String row : table.subList(1, table.size())) {
                answers.put(
                        cell(headings, row, "TOOL"),
                        new Answer(
                                Readiness.State.valueOf(cell(headings, row, "READINESS")),
                                number(SIZE, cell(headings, row, "DIAMETER")),
                                number(SIZE, cell(headings, row, "LENGTH")),
                                number(MINUTES, cell(headings, row, "LIFE LEFT"))));
            }
        }
    },
    PAGE {
        @Override
        void read(String xml, Map<String, Answer> answers) {
            for (Element row : Jsoup.parse(Command.run(xml, "report", "-")).select("tr[id^=row-]")) {
                row.select(".in, small").remove();
                answers.put(
                        row.id().substring("row-".length()),
                        new Answer(
                                Readiness.State.valueOf(row.attr("data-is")
                                        .split(" ", -1)[0]
                                        .replace("removed", "unusable")
                                        .toUpperCase(Locale.ROOT)),
                                number(SIZE, row.select(".diameter").text()),
                                number(SIZE, row.select(".length").text()),
                                number(MINUTES, row.select(".lasts").text())));
            }
        }
    },
    CSV {
        @Override
        void read(String xml, Map<String, Answer> answers) throws IOException {
            String csv = Command.run(xml, "convert", "--to", "csv", "-");
            Map<String, CuttingTool> tools = new TreeMap<>();
            CsvReader.standard().parse(csv).getAssets(CuttingTool.class).forEach(tool -> tools.put(id(tool), tool));
            for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
                if (tools.containsKey(row.get(0))) {
                    answers.put(
                            row.get(0),
                            Answer.of(Readiness.State.valueOf(row.get("readiness")), tools.get(row.get(0))));
                }
            }
        }
    },
    SQL {
        @Override
        void read(String xml, Map<String, Answer> answers) throws IOException, SQLException {
            Path file = Files.createTempFile("surface", ".db");
            SQLiteDataSource source = new SQLiteDataSource();
            source.setUrl("jdbc:sqlite:" + file);
            try (DurableBuffer store = DurableBuffer.open(source);
                    Connection connection = source.getConnection();
                    Statement query = connection.createStatement()) {
                parse(xml).getAssets().forEach(store.getBuffer()::put);
                ResultSet row = query.executeQuery("SELECT asset_id, readiness, diameter_mm, length_mm, minutes_left"
                        + " FROM mtassets_current WHERE asset_type = 'CuttingTool'");
                while (row.next()) {
                    answers.put(
                            row.getString(1),
                            new Answer(
                                    Readiness.State.valueOf(row.getString(2)),
                                    plain(row.getBigDecimal(3)),
                                    plain(row.getBigDecimal(4)),
                                    plain(row.getBigDecimal(5))));
                }
            } finally {
                Files.delete(file);
            }
        }
    },
    TEST_KIT {
        @Override
        void read(String xml, Map<String, Answer> answers) {
            AssetDocument document = parse(xml);
            SHOP.answers(xml).forEach((id, expected) -> {
                Readiness.State state = Arrays.stream(Readiness.State.values())
                        .filter(each -> catchThrowable(() ->
                                        assertThat(document).cuttingTool(id).hasReadiness(each))
                                == null)
                        .findFirst()
                        .orElseThrow();
                if (expected.minutes() != null) {
                    assertThat(document)
                            .cuttingTool(id)
                            .hasRemainingLife(LifeType.MINUTES, new BigDecimal(expected.minutes()));
                }
                answers.put(id, new Answer(state, expected.diameter(), expected.length(), expected.minutes()));
            });
        }
    };

    private static final Pattern SIZE = Pattern.compile("^([0-9.]+)$");
    private static final Pattern MINUTES = Pattern.compile("(?<![0-9.]|used )([0-9.]+) min");

    /** The measured sizes and the minutes left; null where there is no number. */
    record Answer(Readiness.State state, String diameter, String length, String minutes) {
        static Answer of(Readiness.State state, CuttingTool tool) {
            return new Answer(
                    state,
                    plain(tool.getDiameter().orElse(null)),
                    plain(tool.getFunctionalLength().orElse(null)),
                    plain(tool.getRemainingLife(LifeType.MINUTES).orElse(null)));
        }

        /** A person reads "none" where a tool has ended, and no counter. */
        Answer withoutSpentLife() {
            return "0".equals(minutes) ? new Answer(state, diameter, length, null) : this;
        }
    }

    abstract void read(String xml, Map<String, Answer> answers) throws IOException, SQLException;

    /** By asset id. */
    Map<String, Answer> answers(String xml) {
        Map<String, Answer> answers = new TreeMap<>();
        try {
            read(xml, answers);
        } catch (IOException | SQLException e) {
            throw new AssertionError(e);
        }
        answers.replaceAll((unused, answer) -> answer.withoutSpentLife());
        return answers;
    }

    private static AssetDocument parse(String xml) {
        return AssetXml.reader().parse(xml).getDocument();
    }

    private static String id(CuttingTool tool) {
        return tool.getAssetId().orElseThrow();
    }

    private static String cell(String headings, String row, String heading) {
        int start = headings.indexOf(heading);
        int end = start + heading.length();
        while (end < headings.length() && headings.charAt(end) == ' ') {
            end++;
        }
        return row.substring(start, end == headings.length() ? row.length() : end)
                .strip();
    }

    private static String number(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .findFirst()
                .map(found -> plain(new BigDecimal(found.group(1))))
                .orElse(null);
    }

    private static String plain(BigDecimal number) {
        return Optional.ofNullable(number)
                .map(any -> any.stripTrailingZeros().toPlainString())
                .orElse(null);
    }
}
