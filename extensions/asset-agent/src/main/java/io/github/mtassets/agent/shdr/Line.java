package io.github.mtassets.agent.shdr;

import io.github.mtassets.model.report.Position;

/**
 * One line of SHDR, without its line break.
 *
 * @param raw whether the bytes were no UTF-8, so that the text has one character for each byte
 * @param tooLong whether the text is only the start of a line that passes the limit
 * @param ended whether a line break followed
 */
record Line(int number, String text, boolean raw, boolean tooLong, boolean ended) {
    Position at(int index) {
        return Position.of(number, index + 1);
    }
}
