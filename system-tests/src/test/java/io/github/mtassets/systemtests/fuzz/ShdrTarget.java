package io.github.mtassets.systemtests.fuzz;

import static io.github.mtassets.systemtests.fuzz.Promises.require;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.agent.shdr.ShdrWriter;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Set;

/** Any bytes as an adapter's log. A bad line gives a finding, so nothing at all may be thrown. */
public final class ShdrTarget {
    private static final ShdrReader READER =
            ShdrReader.standard().withClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

    private ShdrTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        ReadResult result = READER.read(new ByteArrayInputStream(input));
        Promises.holdFor(result, Arrays.hashCode(input));
        AssetBuffer buffer = AssetBuffer.builder().capacity(2).build();
        READER.withDeviceUuid("m1")
                .withDevice("mill", "m2")
                .feed(new ByteArrayInputStream(input), buffer, finding -> {});
        require(buffer.getCount() <= 2, "the buffer overflows", buffer.getCount());
        String log;
        try {
            log = ShdrWriter.standard()
                    .withProfile(Profile.FAITHFUL)
                    .format(result.getAssets())
                    .getText();
        } catch (AssetWriteException refusal) {
            return;
        }
        ReadResult back = READER.parse(log);
        if (!Set.copyOf(back.getAssets()).equals(Set.copyOf(result.getAssets()))) {
            throw new AssertionError("SHDR changes an asset: "
                    + AssetDiff.between(result.getDocument(), back.getDocument()) + "\n" + log);
        }
    }
}
