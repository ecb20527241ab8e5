package io.github.mtassets.systemtests.fuzz;

import static io.github.mtassets.systemtests.fuzz.Promises.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Times;
import java.math.BigDecimal;
import java.time.Instant;

/** Any text as a number and as a time. */
public final class ValuesTarget {
    private ValuesTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        Reading reading = new Reading();
        BigDecimal number = Decimals.parse(text, reading);
        require((number == null) == (reading.expected() != null), "a refusal and its reason do not go together", text);
        if (number != null) {
            require(reading.wasRepaired() || number.compareTo(new BigDecimal(text)) == 0, "another number", text);
            Reading again = new Reading();
            BigDecimal back = Decimals.parse(Decimals.print(number), again);
            require(back != null && back.compareTo(number) == 0 && !again.hasNotes(), "the number changes", text);
        }
        for (Times.Use use : Times.Use.values()) {
            Instant time = Times.parse(text, use, new Reading());
            if (time != null) {
                Reading again = new Reading();
                String printed = Times.print(time);
                require(time.equals(Times.parse(printed, use, again)) && !again.hasNotes(), "the time changes", text);
                require(time.equals(Instant.parse(printed)), "the JDK reads another time", text);
            }
        }
        // The model packs values in its own ways, so they also go through fields of each kind.
        Promises.holdForValue("""
                <CuttingTool assetId='T1' timestamp='@' removed='@'><CuttingToolLifeCycle>
                <ReconditionCount maximumCount='@'>@</ReconditionCount>
                <ToolLife type='MINUTES' countDirection='UP' limit='@' warning='1'>@</ToolLife>
                <Location type='POT' positiveOverlap='@'>@</Location>
                <Measurements><Weight minimum='@' nominal='2' significantDigits='@'>@</Weight></Measurements>
                </CuttingToolLifeCycle></CuttingTool>""", text);
    }
}
