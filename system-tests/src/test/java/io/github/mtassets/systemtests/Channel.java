package io.github.mtassets.systemtests;

import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.agent.shdr.ShdrWriter;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One way to write a document and read it back. */
record Channel(String name, Function<AssetDocument, List<Asset>> passage) {
    /** XML, both JSON forms and SHDR, in each profile and in the versions where what a tool can have differs. */
    static List<Channel> all() {
        List<Channel> all = new ArrayList<>();
        for (Profile profile : List.of(Profile.FAITHFUL, Profile.SCHEMA, Profile.AGENT)) {
            for (String number : List.of("1.2", "1.3", "1.4", "1.8", "2.5", "2.7")) {
                SchemaVersion version = SchemaVersion.of(number);
                all.add(of("XML", AssetXml.writer(), AssetXml.reader(), version, profile));
                all.add(of("JSON 1", AssetJson.version1Writer(), AssetJson.reader(), version, profile));
                all.add(of("JSON 2", AssetJson.writer(), AssetJson.reader(), version, profile));
                ShdrWriter shdr = ShdrWriter.standard().withVersion(version).withProfile(profile);
                all.add(new Channel(
                        "SHDR " + version + " " + profile,
                        document -> ShdrReader.standard()
                                .parse(shdr.format(document.getAssets()).getText())
                                .getAssets()));
            }
        }
        return all;
    }

    private static Channel of(
            String format, AssetWriter base, AssetReader reader, SchemaVersion version, Profile profile) {
        AssetWriter writer = base.withVersion(version).withProfile(profile);
        return new Channel(
                format + " " + version + " " + profile,
                document -> reader.parse(writer.format(document).getText()).getAssets());
    }

    List<Asset> pass(AssetDocument document) {
        return passage.apply(document);
    }

    /** Empty if the writer refuses the document. */
    Optional<List<Asset>> tryToPass(AssetDocument document) {
        try {
            return Optional.of(pass(document));
        } catch (AssetWriteException refused) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
