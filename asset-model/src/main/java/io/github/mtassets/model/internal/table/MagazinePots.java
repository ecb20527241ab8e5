package io.github.mtassets.model.internal.table;

import java.util.Locale;
import java.util.SortedMap;

/**
 * What a control knows of one magazine and its tools' places do not show.
 *
 * @param name empty if the machine has one magazine, and no name for it
 * @param size the number of pots; 0 if it is not known
 * @param blocked the pots that take no tool, although none of the machine's tools may be in them
 */
public record MagazinePots(String name, int size, SortedMap<Integer, Obstacle> blocked) {
    /** Why a pot takes no tool. */
    public enum Obstacle {
        RESERVED("is reserved"),
        LOCKED("is locked"),
        FOREIGN("holds a tool that the table lacks");

        private final String text;

        Obstacle(String text) {
            this.text = text;
        }

        /** Goes on from "Pot 4". */
        public String text() {
            return text;
        }

        String attribute() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
