package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.await;
import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.Reason;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ContactTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private static void fill(AssetBuffer buffer) {
        for (String status : List.of("AVAILABLE", "BROKEN")) {
            buffer.put(
                    tool(status, "<CutterStatus><Status>USED</Status><Status>" + status + "</Status></CutterStatus>"));
        }
    }

    private void assertRowsAreTheShops(AssetBuffer buffer) {
        Shop shop = Shop.builder()
                .add(Fixtures.everything(buffer))
                .contacts(buffer.getContacts())
                .build();
        assertThat(database.query("SELECT readiness, coalesce(reason_codes, '') FROM mtassets_current"))
                .containsExactlyInAnyOrderElementsOf(shop.getTools().stream()
                        .map(tool -> tool.getReadiness().getState() + "|"
                                + tool.getReadiness().getCodedReasons().stream()
                                        .map(Reason::getCode)
                                        .collect(Collectors.joining(" ")))
                        .toList());
    }

    @Test
    @Tag("slow")
    void aSilentMachinesToolsAreNotReadyInSqlEither() throws InterruptedException {
        AssetBuffer buffer = database.open().getBuffer();
        fill(buffer);
        for (Contact contact :
                List.of(Contact.unavailable(null), Contact.live(hour(1)), Contact.unreachable(hour(1)))) {
            buffer.setContact("mill", contact);
            await(() -> database.query("SELECT DISTINCT contact FROM mtassets_current")
                    .contains(contact.getState().name()));

            assertRowsAreTheShops(buffer);
        }
    }

    @Test
    void aWriterThatStopsHearsNoMachineAndTheNextKnowsWhenEachWasLastHeard() {
        try (DurableBuffer store = database.open()) {
            fill(store.getBuffer());
            store.getBuffer().setContact("mill", Contact.live(hour(1)));
        }
        assertThat(database.query("SELECT readiness FROM mtassets_current WHERE last_contact_at IS NOT NULL"))
                .containsExactlyInAnyOrder("UNKNOWN", "UNUSABLE");
        // As a writer that was killed leaves it.
        database.execute("UPDATE mtassets_machine SET contact = 'LIVE'");

        AssetBuffer buffer = database.open().getBuffer();

        assertThat(buffer.getContacts()).isEqualTo(Map.of("mill", Contact.unreachable(hour(1))));
        assertRowsAreTheShops(buffer);
    }
}
