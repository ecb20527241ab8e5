package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.shop.Machine;
import java.util.List;
import java.util.Optional;

/** A machine of the shop, and those of its tools that are not removed.
 *
 * @param home the address of its own page; empty if it is on this one
 */
record ShownMachine(Machine judged, String home, List<ShownTool> tools) {
    /** The empty name stands for none. */
    String device() {
        return judged.getDeviceUuid();
    }

    String name() {
        return device().isEmpty() ? "Machine" : Tag.shortened(device(), ShownTool.LONGEST_NAME);
    }

    /** The hash tells apart names that are too long to fit. */
    String id() {
        return "machine-" + ShownShop.fitForUrl(device())
                + (device().length() > ShownShop.LONGEST_ID ? "~" + device().hashCode() : "");
    }

    Tag link() {
        return tag("a").with("href", home.isEmpty() ? "#" + id() : home)
                .add(tag("bdi").text(name()));
    }

    Optional<Contact> contact() {
        return judged.getContact();
    }

    boolean isSilent() {
        return contact().filter(contact -> !contact.isLive()).isPresent();
    }

    /** How it is heard; nothing if nobody follows it. */
    Tag contactInWords() {
        return fragment().add(contact().stream().map(ShownMachine::inWords));
    }

    private static Tag inWords(Contact contact) {
        if (contact.isLive()) {
            return tag("span", "contact").text("In contact");
        }
        return tag("span", "contact silent")
                .text(contact.getState() == Contact.State.UNAVAILABLE ? "Unavailable" : "No contact")
                .add(contact.getLastContact()
                        .map(time -> fragment().text(", last heard ").add(Parts.time(time)))
                        .orElseGet(() -> fragment().text(", not heard yet")));
    }
}
