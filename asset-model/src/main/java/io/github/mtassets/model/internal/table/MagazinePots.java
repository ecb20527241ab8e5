package io.github.mtassets.model.internal.table;

import io.github.mtassets.model.tool.Magazine;
import java.util.SortedMap;

/**
 * What a control knows of one magazine and its tools' places do not show.
 *
 * @param name empty if the machine has one magazine, and no name for it
 * @param size the number of pots; 0 if it is not known
 * @param blocked the pots that take no tool, although none of the machine's tools may be in them
 * @param unlisted by its T number, the pot of each tool that the tool table lacks
 */
public record MagazinePots(
        String name, int size, SortedMap<Integer, Magazine.Obstacle> blocked, SortedMap<Integer, Integer> unlisted) {}
